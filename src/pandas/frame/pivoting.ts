import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { refuseArguments } from '../calling/keywords.js';
import { anyOf } from '../columns/conditions.js';
import { namedAggregate } from '../columns/statistics.js';
import { InternalFrame, type Slot, type TypedSlot } from '../model/internal-frame.js';
import {
  compareLabels,
  distinctLabels,
  entryFor,
  isName,
  labelText,
  partsOf,
  sameLabel,
  type Label,
} from '../model/labels.js';
import { frameOf, PandasObject, seriesOf } from '../model/pandas-object.js';
import { firstPresent, lengthened, transposed, widened, withExploded } from '../operations/reshaping.js';
import { areUnique } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const oneOrList = is.either(arg.name, arg.names);

const PIVOT_TABLE = pythonSignature(
  'pivot_table',
  required('values', oneOrList),
  optional('index', oneOrList),
  required('columns', arg.name),
  optional('aggfunc', is.either(is.string, arg.mappingOf(is.string)), 'mean'),
  arg.FILL_VALUE,
);
const PIVOT = pythonSignature(
  'pivot',
  optional('index', arg.labels),
  optional('columns', arg.name),
  optional('values', oneOrList),
);
export const MELT = pythonSignature(
  'melt',
  optional('id_vars', arg.labels, []),
  optional('value_vars', arg.labels, []),
  optional('var_name', arg.scalar),
  optional('value_name', arg.scalar, 'value'),
);
const EXPLODE = pythonSignature('explode', required('column', arg.name), arg.IGNORE_INDEX);

function slotsNamed(internal: InternalFrame, names: ReturnType<typeof PIVOT_TABLE.bind>['values']): Slot[] {
  return (isName(names) ? [names] : names).map((name) => internal.slot(partsOf(name)));
}

function partLiterals(label: Label): Column[] {
  return (label ?? [null]).map((part) => F.lit(part));
}

function slotsFrom(labels: readonly Label[], columns: readonly Column[]): Slot[] {
  return labels.map((label, at) => ({ label, column: columns[at] }));
}

/** Reshaping between long and wide. */
export abstract class Pivoting extends PandasObject<DataFrame> {
  /** Rows for columns. */
  transpose(): DataFrame {
    return frameOf(transposed(this._internal));
  }

  get T(): DataFrame {
    return this.transpose();
  }

  /** Aggregates `values` with a row for each of `index`, a list, and a column for each value of `columns`. */
  pivot_table(...args: Call<typeof PIVOT_TABLE>): DataFrame {
    const { values: names, index, columns, aggfunc, fill_value } = this._bind(PIVOT_TABLE, args);
    const internal = this._internal;
    const { flavor } = internal;
    const values = internal
      .typed(slotsNamed(internal, names))
      .sort((left, right) => compareLabels(left.label, right.label));
    if (flavor === 'spark' && !values.every(({ type }) => isNumeric(type)))
      throw new PythonTypeError('values should be a numeric type.');
    if (flavor === 'spark' && isName(index)) throw new PythonTypeError('index should be a None or a list of columns.');
    if (index === undefined && !(isName(names) && typeof aggfunc === 'string')) {
      throw new NotImplementedError('Without an index, pivot_table takes one column of values and one function.');
    }
    const aggregate = (slot: TypedSlot): Column => {
      const name = typeof aggfunc === 'string' ? aggfunc : entryFor(aggfunc, slot);
      if (name === undefined) throw new ValueError('Columns in aggfunc must be the same as values.');
      if (name === 'size') throw new NotSupportedError("pivot_table(aggfunc='size')");
      return name === 'first' || name === 'last' ? F[name](slot.column, true) : namedAggregate(name, slot, flavor);
    };
    const keys =
      index === undefined
        ? partLiterals(values[0].label).map((column) => ({ label: null, column }))
        : slotsNamed(internal, index);
    const wide = widened(internal, {
      keys,
      pivot: internal.slot(partsOf(columns)),
      values,
      aggregate,
      keepsLabels: !isName(names),
    });
    const table = frameOf(
      flavor === 'pandas' ? wide.filtered(anyOf(wide.data.map(({ column }) => column.isNotNull()))) : wide,
    );
    return fill_value === undefined ? table : table.fillna(fill_value);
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
    return frameOf(widened(internal, { keys, pivot, values, aggregate: firstPresent, keepsLabels: !isName(names) }));
  }

  /** From wide to long: a row for each cell of `value_vars`, with its column's name and the row's `id_vars`. */
  melt(...args: Call<typeof MELT>): DataFrame {
    const { id_vars, value_vars, var_name, value_name } = this._bind(MELT, args);
    const internal = this._internal;
    const { columnNames } = internal;
    const ids = id_vars.map((label) => internal.slot(label));
    const listed = value_vars.map((label) => internal.slot(label));
    const unordered =
      listed.length > 0 && internal.flavor === 'pandas'
        ? listed
        : internal.data.filter((slot) => listed.length === 0 || listed.includes(slot));
    const melted = internal.typed(unordered.filter((slot) => !ids.includes(slot)));
    if (melted.length === 0) throw new ValueError('melt() has no columns to turn into rows');
    const isText = melted.some(({ type }) => type.kind === 'string');
    const names =
      var_name !== undefined
        ? [[var_name]]
        : columnNames.map((name, depth) => name ?? [columnNames.length === 1 ? 'variable' : `variable_${depth}`]);
    const records = melted.map(({ label, column }, at) => [
      ...partLiterals(label).slice(0, names.length),
      isText ? column.cast('string') : column,
      F.lit(at),
    ]);
    const [rows, fields] = lengthened(internal, records);
    const flat = ids.map(({ label, column }) => ({ label: label?.length === 1 ? label : [labelText(label)], column }));
    // Spark goes row by row, and pandas column by column.
    const { frame } = internal.flavor === 'pandas' ? rows.sorted(fields.slice(-1)) : rows;
    return frameOf(
      InternalFrame.over(frame, [], [...flat, ...slotsFrom([...names, [value_name]], fields)], {
        ...internal,
        columnNames: [null],
      }),
    );
  }

  /** Moves the last level of the column labels into the index. With only one level, the result is a Series. */
  stack(...args: []): Series | DataFrame {
    refuseArguments('stack', args);
    const internal = this._internal;
    const { data, columnNames, flavor } = internal;
    const outer = distinctLabels(data.map(({ label }) => label?.slice(0, -1) ?? []));
    const inner = distinctLabels(data.map(({ label }) => label?.slice(-1) ?? [null]));
    const cell = (label: Label): Column => data.find((slot) => sameLabel(slot.label, label))?.column ?? F.lit(null);
    const records = inner.map((last) => [
      ...partLiterals(last),
      ...outer.map((first) => cell([...(first ?? []), ...(last ?? [])])),
    ]);
    const [all, [level, ...values]] = lengthened(internal, records);
    const { frame } = flavor === 'pandas' ? all.filtered(anyOf(values.map((value) => value.isNotNull()))) : all;
    const index = [...internal.index, { label: columnNames[columnNames.length - 1], column: level }];
    if (columnNames.length === 1)
      return seriesOf(InternalFrame.over(frame, index, slotsFrom([null], values), { flavor, columnNames: [null] }));
    return frameOf(
      InternalFrame.over(frame, index, slotsFrom(outer, values), { flavor, columnNames: columnNames.slice(0, -1) }),
    );
  }

  /** Moves the last level of a MultiIndex into the column labels. With only one level, the result is a Series. */
  unstack(...args: []): Series | DataFrame {
    refuseArguments('unstack', args);
    const internal = this._internal;
    const { index, data, columnNames, flavor } = internal;
    if (index.length > 1) {
      const values = internal.typed();
      if (flavor === 'spark') values.sort((left, right) => compareLabels(left.label, right.label));
      return frameOf(
        widened(internal, {
          keys: index.slice(0, -1),
          pivot: index[index.length - 1],
          values,
          aggregate: firstPresent,
          keepsLabels: true,
        }),
      );
    }
    const [rows, [position, value, ...parts]] = lengthened(
      internal,
      data.map(({ label, column }, at) => [F.lit(at), column, ...partLiterals(label)]),
    );
    const { frame } = flavor === 'pandas' ? rows.sorted([position]) : rows;
    return seriesOf(
      InternalFrame.over(frame, [...slotsFrom(columnNames, parts), ...index], slotsFrom([null], [value]), {
        flavor,
        columnNames: [null],
      }),
    );
  }

  /** A row for each element of the lists in a column. */
  explode(...args: Call<typeof EXPLODE>): DataFrame {
    const { column, ignore_index } = this._bind(EXPLODE, args);
    const rows = withExploded(this._internal, this._internal.slot(partsOf(column)));
    return frameOf(ignore_index ? rows.renumbered() : rows);
  }
}
