import * as is from '../../core/checkers.js';
import { DOUBLE, VOID } from '../../core/data-type.js';
import { PySparkTypeError, PySparkValueError } from '../../core/errors.js';
import { Float } from '../../core/float.js';
import { isMarkedKeywords, optional, required, signature, type Call } from '../../core/signature.js';
import { dictEntries, isPlainObject } from '../../core/value.js';
import { literal, type Literal } from '../../plan/expression.js';
import { literalOf } from '../column/literals.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';
import { DataFrameNaFunctions } from './namespaces.js';

type Plain = number | bigint | Float | string | boolean;

function isPlain(value: unknown): value is Plain {
  return ['number', 'bigint', 'string', 'boolean'].includes(typeof value) || value instanceof Float;
}

const plain = is.satisfying<Plain>('a number, a string or a boolean', isPlain);
const plainOrNull = is.satisfying<Plain | null>(
  `${plain.expected}, or null`,
  (value) => value === null || isPlain(value),
);
const replacementDict: is.Checker<
  ReadonlyMap<Plain, Plain | null> | Readonly<Record<string, Plain | null>>,
  Map<unknown, unknown>
> = {
  expected: 'a dict',
  takesDict: true,
  accept: (value) => (dictEntries(value) ? new Map(dictEntries(value)) : is.REJECTED),
};
const subset = optional('subset', is.oneOrMany(is.string));

const DROPNA = signature('dropna', optional('how', is.string, 'any'), optional('thresh', is.integer), subset);
const FILLNA = signature('fillna', required('value', is.either(plain, is.dictOf(plain))), subset);
const REPLACE = signature(
  'replace',
  required('to_replace', is.either(is.oneOrMany(plain), replacementDict)),
  optional('value', is.either(plain, is.listOf(plainOrNull))),
  subset,
);

/** Spark compares and replaces all numbers as doubles. */
function replacementLiteral(value: unknown): Literal {
  if (value === null) return literal(VOID, null);
  const isNumber = isPlain(value) && typeof value !== 'string' && typeof value !== 'boolean';
  return isNumber ? literal(DOUBLE, Number(value)) : literalOf(value);
}

/** `null` is a replacement like any other, so it must be told apart from leaving `value` out. */
function givesValue(args: readonly unknown[]): boolean {
  const last = args.at(-1);
  const hasKeywords = isPlainObject(last) && (args.length > 1 || isMarkedKeywords(last));
  if (hasKeywords && last.value !== undefined) return true;
  return args.length > (hasKeywords ? 2 : 1) && args[1] !== undefined;
}

function replacementPairs(args: Call<typeof REPLACE>): [unknown, unknown][] {
  const { to_replace: from, value = null } = REPLACE.bind(args);
  if (from instanceof Map) return [...from];
  if (!givesValue(args))
    throw new PySparkTypeError('ARGUMENT_REQUIRED', "replace() needs a 'value' unless it is given a dict.");
  if (Array.isArray(value) && Array.isArray(args[0]) && value.length !== from.length) {
    throw new PySparkValueError(
      'LENGTH_SHOULD_BE_THE_SAME',
      `replace() got ${value.length} values for ${from.length}.`,
    );
  }
  return [...new Map(from.map((old, i) => [old, Array.isArray(value) ? value[i] : value]))];
}

/** Dropping, filling and replacing values. */
export abstract class MissingValues extends DataFrameBase {
  /** These methods under their other names: `df.na.fill` is `df.fillna`. */
  get na(): DataFrameNaFunctions {
    return new DataFrameNaFunctions(this._self);
  }

  /** Drops rows in which `any` or `all` of the columns are null or NaN, or fewer than `thresh` are neither. */
  dropna(...args: Call<typeof DROPNA>): DataFrame {
    const { how, thresh, subset: columns } = DROPNA.bind(args);
    if (how !== 'any' && how !== 'all') {
      throw new PySparkValueError('VALUE_NOT_ALLOWED', `dropna(): 'how' must be 'any' or 'all', not '${how}'.`);
    }
    const minNonNulls = thresh ?? (how === 'all' ? 1 : undefined);
    if (columns?.length === 0) return (minNonNulls ?? 0) > 0 ? this._self.limit(0) : this._self;
    return this._derive({ kind: 'drop_nulls', input: this._plan, columns: columns ?? [], minNonNulls });
  }

  /** Puts a value in place of null and NaN, in the columns whose type suits it. A dict gives each column its own. */
  fillna(...args: Call<typeof FILLNA>): DataFrame {
    const { value, subset: columns } = FILLNA.bind(args);
    const input = this._plan;
    if (value instanceof Map) {
      if (value.size === 0) return this._self;
      const values = [...value.values()].map(literalOf);
      return this._derive({ kind: 'fill_nulls', input, columns: [...value.keys()], values, perColumn: true });
    }
    if (columns?.length === 0) return this._self;
    return this._derive({ kind: 'fill_nulls', input, columns: columns ?? [], values: [replacementLiteral(value)] });
  }

  /** Swaps values for others of their kind, or for null. To replace numbers by a dict, pass a `Map`. */
  replace(...args: Call<typeof REPLACE>): DataFrame {
    const replacements = replacementPairs(args).map(
      ([from, to]) => [replacementLiteral(from), replacementLiteral(to)] as const,
    );
    const kinds = new Set(
      replacements.flatMap(([from, to]) => [from.type.kind, (to.value === null ? from : to).type.kind]),
    );
    if (kinds.size > 1 || kinds.has('void')) {
      throw new PySparkValueError(
        'MIXED_TYPE_REPLACEMENT',
        'replace() takes only numbers, only strings or only booleans.',
      );
    }
    const { subset: columns } = REPLACE.bind(args);
    if (columns?.length === 0) return this._self;
    return this._derive({ kind: 'replace', input: this._plan, columns: columns ?? [], replacements });
  }
}
