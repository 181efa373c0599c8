/** The kinds of argument that many pandas methods take. */
import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, ValueError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { toLong } from '../../core/long.js';
import { repr } from '../../core/python-repr.js';
import { optional } from '../../core/signature.js';
import { dictEntries, Tuple, type Input, type Scalar } from '../../core/value.js';
import { isNumericArray, type NumericArray } from '../../sql/local-data/typed-arrays.js';
import { isName, isScalar, partsOf, type Name } from '../model/labels.js';
import { pandasOnly } from './flavors.js';

export type Axis = 0 | 1 | 'index' | 'columns' | 'rows';

/** A Python dict: an object, or a `Map` where the keys are not all strings. */
export type Mapping<T> = Readonly<Record<string, T>> | ReadonlyMap<Name, T>;

/** Values in order: an array, a typed array, an Index, or any other iterable but a string. */
export type ListLike<T = Input> = readonly T[] | NumericArray | (Iterable<T> & object);

/** What a method returns: its result, or null if it was called with `{ inplace: true }`. */
export type Updated<Args, Result> = Args extends [...unknown[], { inplace: true }] ? null : Result;

export const axisArgument = is.checker<Axis, 0 | 1>('an axis', (value) => {
  if (value === 0 || value === 'index' || value === 'rows') return 0;
  if (value === 1 || value === 'columns') return 1;
  throw new ValueError(`No axis named ${repr(value)}`);
});

export const AXIS = optional('axis', axisArgument, 0);
export const INPLACE = optional('inplace', is.boolean, false);
export const SKIPNA = optional('skipna', is.boolean, true);
export const DROPNA = optional('dropna', is.boolean, true);
export const IGNORE_INDEX = optional('ignore_index', is.boolean, false);
export const COPY = optional('copy', is.boolean);

/** The `axis` of a method that only works down the rows. */
export const ROW_AXIS = optional(
  'axis',
  is.mapped(axisArgument, (axis) => {
    if (axis === 1) throw new NotImplementedError('axis should be either 0 or "index" currently.');
    return axis;
  }),
);

/** The same, where pandas-on-Spark's method has no `axis`. */
export const PANDAS_ROW_AXIS = pandasOnly(
  'axis',
  is.mapped(axisArgument, (axis) => {
    if (axis === 1) throw new NotSupportedError('This method with axis=1');
    return axis;
  }),
);

export const scalar = is.satisfying<Scalar>('a single value', isScalar);

export const name = is.satisfying<Name>('a name', isName);

export function isListLike(value: unknown): value is ListLike {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !(value instanceof Map);
}

/** The items as an array, with a 64-bit integer as a number where that is exact. */
export function itemsOf(values: ListLike<unknown>): unknown[] {
  if (!isNumericArray(values)) return Array.from(values);
  return Array.from(values as Iterable<number | bigint>, (value) =>
    typeof value === 'bigint' ? toLong(value) : value,
  );
}

export const listLike = is.satisfying<ListLike>('a list', isListLike);

export const scalars = is.checker<ListLike<Scalar>, Scalar[]>('a list of values', (value) => {
  const items = isListLike(value) ? itemsOf(value) : undefined;
  return items?.every(isScalar) ? items : is.REJECTED;
});

/** One name or a list of them, as a list. */
export const names = is.checker<Name | ListLike<Name>, Name[]>('a name or a list of names', (value) => {
  if (isScalar(value) || value instanceof Tuple) return isName(value) ? [value] : is.REJECTED;
  const items = isListLike(value) ? itemsOf(value) : undefined;
  return items?.every(isName) ? items : is.REJECTED;
});

export const labels = is.mapped(names, (list) => list.map(partsOf));

/** A dict as its entries, whatever the type of its keys. */
export function mappingOf<In, Out>(item: is.Checker<In, Out>): is.Checker<Mapping<In>, [key: Name, value: Out][]> {
  return {
    expected: `a dict, each value ${item.expected}`,
    takesDict: true,
    accept(value) {
      const entries = dictEntries(value)?.map(([key, entry]) => [key, item.accept((entry ?? null) as In)]);
      return !entries || entries.some(([, entry]) => entry === is.REJECTED) ? is.REJECTED : (entries as [Name, Out][]);
    },
  };
}

/** One of some words, where any other is a `ValueError`, as in pandas. */
export function choice<const T extends readonly (string | boolean)[]>(...choices: T): is.Checker<T[number]> {
  return is.checker(`one of ${repr(choices)}`, (value) => {
    if (choices.includes(value as string)) return value as T[number];
    throw new ValueError(`Expected one of ${repr(choices)}, but got ${repr(value)}`);
  });
}

/** A name for each level, where a tuple is a list too. */
export const levelNameList = is.either(is.listOf(name), names);

/** A probability, as `quantile` and `describe` take it. */
export const fraction = is.mapped(is.number, (q) => {
  if (!(q >= 0 && q <= 1)) throw new ValueError('percentiles should all be in the interval [0, 1].');
  return q;
});

export const NUMERIC_ONLY = optional('numeric_only', is.boolean, false);
export const DDOF = optional('ddof', is.integer, 1);
export const ACCURACY = optional('accuracy', is.integer, 10_000);
export const PERIODS = optional('periods', is.integer, 1);
export const LIMIT = optional('limit', is.integer);
export const FILL_VALUE = optional('fill_value', scalar);
export const INCLUSIVE = optional('inclusive', choice('both', 'left', 'right', 'neither'), 'both');
export const RANK_METHOD = optional('method', choice('average', 'min', 'max', 'first', 'dense'), 'average');

/** `fillna`'s `method`, as the direction in which values are carried. */
export const FILL_METHOD = optional(
  'method',
  is.mapped(choice('ffill', 'pad', 'bfill', 'backfill'), (method) =>
    method === 'ffill' || method === 'pad' ? 'forward' : 'backward',
  ),
);

/** A dtype's name, such as `'float64'`, or something that has one, such as `float` or `String`. */
export type Dtype = string | { readonly name: string };

export const dtypeName = is.checker<Dtype, string>('a dtype', (value) => {
  if (value === float) return 'float';
  const name = typeof value === 'string' ? value : (value as { name?: unknown } | null)?.name;
  return typeof name === 'string' ? name : is.REJECTED;
});
