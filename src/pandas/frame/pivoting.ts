import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { allOf, anyOf, isAbsent } from '../columns/conditions.js';
import { partLiterals } from '../columns/literal.js';
import { namedAggregate, STATISTICS } from '../columns/statistics.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { compareLabels, entryFor, isName, partsOf, type Name } from '../model/labels.js';
import { frameOf, PandasObject } from '../model/pandas-object.js';
import { columnsOf, type Slot, type TypedSlot } from '../model/slots.js';
import { firstPresent, widened, withGapsSettled } from '../operations/reshaping.js';
import { areUnique } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const oneOrList = is.either(arg.name, arg.names);

export const PIVOT_TABLE = pythonSignature(
  'pivot_table',
  optional('values', oneOrList),
  optional('index', oneOrList),
  optional('columns', oneOrList),
  optional(
    'aggfunc',
    is.either(is.string, is.callable<(values: Series) => unknown>(), arg.mappingOf(is.string)),
    'mean',
  ),
  arg.FILL_VALUE,
);
const PIVOT = pythonSignature(
  'pivot',
  optional('index', arg.labels),
  optional('columns', arg.name),
  optional('values', oneOrList),
);
function slotsNamed(internal: InternalFrame, names: Name | Name[]): Slot[] {
  return (isName(names) ? [names] : names).map((name) => internal.slot(partsOf(name)));
}

type TableOptions = ReturnType<typeof PIVOT_TABLE.bind>;

function checkAsInSpark(internal: InternalFrame, { values, index, columns, aggfunc }: TableOptions): void {
  if (columns === undefined) throw new ValueError('columns should be set.');
  if (!isName(columns)) throw new PythonTypeError('columns should be one column name.');
  if (values === undefined) throw new PythonTypeError('values should be one column or list of columns.');
  if (typeof aggfunc === 'function')
    throw new PythonTypeError('aggfunc must be the name of a function, or a dict of them.');
  if (!internal.typed(slotsNamed(internal, values)).every(({ type }) => isNumeric(type)))
    throw new PythonTypeError('values should be a numeric type.');
  if (isName(index)) throw new PythonTypeError('index should be a None or a list of columns.');
}

/** pandas takes a function such as NumPy's `sum` for its own aggregate of that name. */
function aggregateName(aggfunc: TableOptions['aggfunc'], slot: Slot): string {
  if (typeof aggfunc === 'function') {
    if (Object.hasOwn(STATISTICS, aggfunc.name)) return aggfunc.name;
    throw new NotSupportedError('pivot_table() with a function of your own');
  }
  const name = typeof aggfunc === 'string' ? aggfunc : entryFor(aggfunc, slot);
  if (name === undefined) throw new ValueError('Columns in aggfunc must be the same as values.');
  if (name === 'size') throw new NotSupportedError("pivot_table(aggfunc='size')");
  return name;
}

function withoutMissingKeys(internal: InternalFrame, keys: readonly Slot[]): InternalFrame {
  return internal.filtered(allOf(keys.map(({ column }) => column.isNotNull())));
}

function pivotTable(
  internal: InternalFrame,
  { values: names, index, columns = [], aggfunc }: TableOptions,
): InternalFrame {
  const { flavor } = internal;
  const [pivot, ...further] = slotsNamed(internal, columns);
  if (further.length > 0) throw new NotSupportedError('pivot_table() with several columns to spread');
  if (index === undefined && !(pivot && isName(names) && !Array.isArray(aggfunc))) {
    throw new NotImplementedError('Without an index, pivot_table takes one column of values and one function.');
  }
  const rows = slotsNamed(internal, index ?? []);
  const isFree = (slot: Slot): boolean =>
    slot !== pivot && !rows.includes(slot) && (!Array.isArray(aggfunc) || entryFor(aggfunc, slot) !== undefined);
  const values = internal
    .typed(names === undefined ? internal.data.filter(isFree) : slotsNamed(internal, names))
    .sort((left, right) => compareLabels(left.label, right.label));
  const aggregate = (slot: TypedSlot): Column => {
    const name = aggregateName(aggfunc, slot);
    return name === 'first' || name === 'last' ? F[name](slot.column, true) : namedAggregate(name, slot, flavor);
  };
  if (pivot) {
    const keys = index === undefined ? partLiterals(values[0].label).map((column) => ({ label: null, column })) : rows;
    const labelled = flavor === 'pandas' ? withoutMissingKeys(internal, [...rows, pivot]) : internal;
    return widened(labelled, { keys, pivot, values, aggregate, keepsLabels: !isName(names) });
  }
  const cells = values.map((slot) => ({ label: slot.label, column: aggregate(slot) }));
  const table = withoutMissingKeys(internal, rows).aggregated(rows, cells);
  return table.sorted(columnsOf(table.index));
}

function withoutEmptyLines(table: InternalFrame): InternalFrame {
  const present = table.typed().map((slot) => isAbsent(slot).not());
  if (present.length === 0) return table;
  const counts = table.compute(present.map((isPresent) => F.count_if(isPresent))).columns;
  return table.filtered(anyOf(present)).with({ data: table.data.filter((_, at) => counts[at].get(0) !== 0) });
}

/** From long to wide. */
export abstract class Pivoting extends PandasObject<DataFrame> {
  /** Aggregates `values` with a row for each of `index`, a list, and a column for each value of `columns`. */
  pivot_table(...args: Call<typeof PIVOT_TABLE>): DataFrame {
    const options = this._bind(PIVOT_TABLE, args);
    const isSpark = this._internal.flavor === 'spark';
    if (isSpark) checkAsInSpark(this._internal, options);
    const table = pivotTable(this._internal, options);
    return frameOf(withGapsSettled(isSpark ? table : withoutEmptyLines(table), options.fill_value));
  }

  /** `pivot_table` without aggregating: each cell takes the first value. */
  pivot(...args: Call<typeof PIVOT>): DataFrame {
    const { index, columns, values: names } = this._bind(PIVOT, args);
    if (columns === undefined || names === undefined) throw new ValueError('columns and values should be set.');
    const internal = this._internal;
    const keys = index?.map((label) => internal.slot(label)) ?? internal.index;
    const [pivot, values] = [internal.slot(partsOf(columns)), internal.typed(slotsNamed(internal, names))];
    if (internal.flavor === 'pandas' && !areUnique(internal, [...keys, pivot]))
      throw new ValueError('Index contains duplicate entries, cannot reshape');
    const table = widened(internal, { keys, pivot, values, aggregate: firstPresent, keepsLabels: !isName(names) });
    return frameOf(withGapsSettled(table, undefined));
  }
}
