import { AnalysisException, NotSupportedError } from '../../../core/errors.js';
import { nearestNames } from '../../../core/nearest-names.js';
import { quoteIdentifier } from '../../../core/type-names.js';
import type { Attribute } from '../../expressions/node.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import type { Operator } from '../../operators/operator.js';
import { FILE_METADATA } from '../../sources/file-metadata.js';

const MAX_TABLE_PARTS = 3;

/** Whether the column belongs to `table`, `database.table` or `spark_catalog.database.table`. */
export function isInTable({ database, qualifier }: Attribute, table: readonly string[], settings: Settings): boolean {
  const parts = ['spark_catalog', database, qualifier].slice(-table.length);
  return (
    parts.length === table.length &&
    parts.every((part, at) => part !== undefined && sameName(part, table[at], settings))
  );
}

/** The column that a path starts with, under the name as the user spelt it, and the struct fields after it. */
export interface Match {
  readonly attribute: Attribute;
  readonly name: string;
  readonly fields: readonly string[];
}

/** Up to this many searches, reading through a scope is cheaper than indexing it. */
const SEARCHES_BEFORE_INDEXING = 8;

/** Finds attributes by some key, in constant time once it has been asked often. */
class Lookup<Key> {
  private searches = 0;
  private index?: Map<Key, Attribute[]>;

  constructor(
    private readonly attributes: readonly Attribute[],
    private readonly keyOf: (attribute: Attribute) => Key,
  ) {}

  all(key: Key): readonly Attribute[] {
    const { attributes, keyOf } = this;
    if (this.searches++ < SEARCHES_BEFORE_INDEXING) return attributes.filter((other) => keyOf(other) === key);
    if (!this.index) {
      this.index = new Map();
      for (const other of attributes) this.index.set(keyOf(other), [...(this.index.get(keyOf(other)) ?? []), other]);
    }
    return this.index.get(key) ?? [];
  }
}

/** The columns that an expression can name. `fallback` is searched only for a name that these lack. */
export class Scope {
  private readonly byName: Lookup<string>;
  private readonly byId: Lookup<number>;

  constructor(
    readonly attributes: readonly Attribute[],
    readonly fallback?: () => Scope | undefined,
    /** Columns that only a table alias or `df.col` can reach: see `Operator.hidden`. */
    readonly hidden: readonly Attribute[] = [],
  ) {
    this.byName = new Lookup(attributes, ({ name }) => name.toLowerCase());
    this.byId = new Lookup(attributes, ({ id }) => id);
  }

  /** This scope and then its fallbacks. */
  *chain(): Iterable<Scope> {
    yield this;
    for (let scope = this.fallback?.(); scope; scope = scope.fallback?.()) yield scope;
  }

  /** This scope's own columns of that name, whatever their table. */
  named(name: string, settings: Settings): readonly Attribute[] {
    return this.byName.all(name.toLowerCase()).filter((attribute) => sameName(attribute.name, name, settings));
  }

  find(path: readonly string[], settings: Settings): Match | undefined {
    for (const scope of this.chain()) {
      const match = scope.matchQualified(path, settings) ?? scope.matchBare(path, settings);
      if (match) return match;
    }
    return undefined;
  }

  require(path: readonly string[], settings: Settings): Match {
    const match = this.find(path, settings);
    if (match) return match;
    if (path[0] === FILE_METADATA)
      throw new NotSupportedError('`_metadata` of anything but a frame that spark.read made');
    const names = this.attributes.map((attribute) => attribute.name);
    const suggestions = nearestNames(path.join('.'), names, 5).map(quoteIdentifier).join(', ');
    const problem = `There is no column named ${path.map(quoteIdentifier).join('.')}.`;
    if (names.length === 0) throw new AnalysisException('UNRESOLVED_COLUMN.WITHOUT_SUGGESTION', problem);
    throw new AnalysisException(
      'UNRESOLVED_COLUMN.WITH_SUGGESTION',
      `${problem} Did you mean one of [${suggestions}]?`,
    );
  }

  findById(id: number): Attribute | undefined {
    for (const scope of this.chain()) {
      const attribute = scope.byId.all(id)[0] ?? scope.hidden.find((candidate) => candidate.id === id);
      if (attribute) return attribute;
    }
    return undefined;
  }

  /** The longest prefix of the path that names a table wins. */
  private matchQualified(path: readonly string[], settings: Settings): Match | undefined {
    for (let length = Math.min(path.length - 1, MAX_TABLE_PARTS); length > 0; length--) {
      const [table, rest] = [path.slice(0, length), path.slice(length)];
      const isMeant = (attribute: Attribute): boolean =>
        sameName(attribute.name, rest[0], settings) && isInTable(attribute, table, settings);
      const match =
        onlyMatch(this.named(rest[0], settings).filter(isMeant), rest) ?? onlyMatch(this.hidden.filter(isMeant), rest);
      if (match) return match;
    }
    return undefined;
  }

  private matchBare(path: readonly string[], settings: Settings): Match | undefined {
    const match = onlyMatch(this.named(path[0], settings), path);
    if (match || !sameName(path[0], FILE_METADATA, settings)) return match;
    return onlyMatch(
      this.hidden.filter(({ name }) => name === FILE_METADATA),
      path,
    );
  }
}

function onlyMatch(found: readonly Attribute[], [name, ...fields]: readonly string[]): Match | undefined {
  if (found.some((attribute) => attribute.id !== found[0].id)) {
    throw new AnalysisException('AMBIGUOUS_REFERENCE', `${found.length} columns are named ${quoteIdentifier(name)}.`);
  }
  return found[0] && { attribute: found[0], name, fields };
}

const scopes = new WeakMap<Operator, Scope>();

/** The columns of an operator. */
export function scopeOf(operator: Operator): Scope {
  const scope = scopes.get(operator) ?? new Scope(operator.output, undefined, operator.hidden);
  scopes.set(operator, scope);
  return scope;
}
