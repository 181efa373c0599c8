import { AnalysisException } from '../../core/errors.js';
import { nearestNames } from '../../core/nearest-names.js';
import { quoteIdentifier } from '../../core/type-names.js';
import type { Attribute } from '../expressions/node.js';
import type { Settings } from '../settings.js';

export function sameName(left: string, right: string, settings: Settings): boolean {
  return left === right || (!settings.caseSensitive && left.toLowerCase() === right.toLowerCase());
}

/** The column that a path starts with, under the name as the user spelt it, and the struct fields after it. */
export interface Match {
  readonly attribute: Attribute;
  readonly name: string;
  readonly fields: readonly string[];
}

/** The columns that an expression can name. `fallback` is searched only for a name that these lack. */
export class Scope {
  constructor(
    readonly attributes: readonly Attribute[],
    readonly fallback?: () => Scope | undefined,
  ) {}

  /** This scope and then its fallbacks. */
  *chain(): Iterable<Scope> {
    yield this;
    for (let scope = this.fallback?.(); scope; scope = scope.fallback?.()) yield scope;
  }

  find(path: readonly string[], settings: Settings): Match | undefined {
    for (const scope of this.chain()) {
      const match = (path.length > 1 ? scope.match(path, 1, settings) : undefined) ?? scope.match(path, 0, settings);
      if (match) return match;
    }
    return undefined;
  }

  require(path: readonly string[], settings: Settings): Match {
    const match = this.find(path, settings);
    if (match) return match;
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
      const attribute = scope.attributes.find((candidate) => candidate.id === id);
      if (attribute) return attribute;
    }
    return undefined;
  }

  /** `namePosition` is 1 if the path starts with a table alias. */
  private match(path: readonly string[], namePosition: 0 | 1, settings: Settings): Match | undefined {
    const name = path[namePosition];
    const found = this.attributes.filter(
      (attribute) =>
        sameName(attribute.name, name, settings) &&
        (namePosition === 0 || sameName(attribute.qualifier ?? '', path[0], settings)),
    );
    if (found.some((attribute) => attribute.id !== found[0].id)) {
      throw new AnalysisException('AMBIGUOUS_REFERENCE', `${found.length} columns are named ${quoteIdentifier(name)}.`);
    }
    return found[0] && { attribute: found[0], name, fields: path.slice(namePosition + 1) };
  }
}
