/** The many forms of `agg`'s argument, as a list of the columns to compute. */
import * as is from '../../core/checkers.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { isMarkedKeywords, pythonSignature, required, type Call } from '../../core/signature.js';
import { dictEntries, isPlainObject, tuple, Tuple } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { STATISTICS } from '../columns/statistics.js';
import type { Flavor, InternalFrame } from '../model/internal-frame.js';
import { isName, partsOf, sameLabel, type Label, type Name } from '../model/labels.js';
import type { TypedSlot } from '../model/slots.js';
import type { Series } from '../series/series.js';
import type { Groups } from './groups.js';

/** An aggregate's name. On pandas' own objects it may be a function of each group's values. */
export type Aggregate = string | ((values: Series) => unknown);

export type NamedAggregations = Readonly<Record<string, readonly [column: Name, aggregate: Aggregate]>>;

/** One column of the result. */
export interface Request {
  readonly label: Label;
  readonly slot: TypedSlot;
  readonly aggregate: Aggregate;
}

const NAMED_AGG = pythonSignature(
  'NamedAgg',
  required('column', arg.name),
  required('aggfunc', is.either(is.string, is.callable<Exclude<Aggregate, string>>())),
);

/** A column and an aggregate of it, for a named result of `agg`. */
export function NamedAgg(...args: Call<typeof NAMED_AGG>): [column: Name, aggregate: Aggregate] {
  const { column, aggfunc } = NAMED_AGG.bind(args);
  return tuple(column, aggfunc);
}

/** Python tells `total=('v', 'sum')` from `{'v': ['min', 'max']}` by its syntax. Here the first must name a column. */
function isNamedAggregation(spec: unknown, { data }: InternalFrame): spec is NamedAggregations {
  const hasColumn = (name: unknown): boolean =>
    isName(name) && data.some((slot) => sameLabel(slot.label, partsOf(name)));
  const isPair = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && (value instanceof Tuple || hasColumn(value[0]));
  if (!isPlainObject(spec) || !Object.values(spec).every(isPair)) return false;
  const isListOfAggregates = ([name, value]: [string, unknown]): boolean =>
    hasColumn(name) && !(value instanceof Tuple);
  return isMarkedKeywords(spec) || !Object.entries(spec).every(isListOfAggregates);
}

/** pandas takes a function such as NumPy's `std` for its own aggregate of that name. */
function aggregateOf(value: unknown, flavor: Flavor): Aggregate {
  if (typeof value === 'string') return value;
  if (flavor === 'spark' || typeof value !== 'function') {
    throw new ValueError(
      'aggs must be a dict mapping from column name to aggregate functions (string or list of strings).',
    );
  }
  return Object.hasOwn(STATISTICS, value.name) ? value.name : (value as Aggregate);
}

function aggregateName(aggregate: Aggregate): string {
  return typeof aggregate === 'string' ? aggregate : aggregate.name || '<lambda>';
}

export function requestsOf({ internal, selected, isSeries }: Groups, spec: unknown): Request[] {
  const slots = internal.typed(selected);
  const slotNamed = (name: unknown): TypedSlot => internal.typed([internal.slot(partsOf(name as Name))])[0];
  const checked = (value: unknown): Aggregate => aggregateOf(value, internal.flavor);
  if (!isSeries && isNamedAggregation(spec, internal)) {
    return Object.entries(spec).map(([name, [column, value]]) => ({
      label: [name],
      slot: slotNamed(column),
      aggregate: checked(value),
    }));
  }
  const entries = dictEntries(spec);
  if (isSeries && (entries || Array.isArray(spec))) {
    const named = entries ?? (spec as unknown[]).map((value) => [aggregateName(checked(value)), value]);
    return named.map(([name, value]) => ({ label: partsOf(name as Name), slot: slots[0], aggregate: checked(value) }));
  }
  const columns =
    entries?.map(([name, value]) => [slotNamed(name), value] as const) ?? slots.map((slot) => [slot, spec] as const);
  if (columns.length === 0) throw new PythonTypeError('agg() needs at least one column to aggregate');
  const hasLists = columns.some(([, value]) => Array.isArray(value));
  return columns.flatMap(([slot, values]) =>
    [values]
      .flat()
      .map(checked)
      .map((aggregate) => ({
        label: hasLists ? [...(slot.label ?? []), aggregateName(aggregate)] : slot.label,
        slot,
        aggregate,
      })),
  );
}
