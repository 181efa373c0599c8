import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import { refuseArguments } from '../calling/keywords.js';
import { anyOf } from '../columns/conditions.js';
import { partLiterals } from '../columns/literal.js';
import { InternalFrame } from '../model/internal-frame.js';
import { compareLabels, distinctLabels, labelText, partsOf, sameLabel, type Label } from '../model/labels.js';
import { frameOf, PandasObject, seriesOf } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import { lengthened, transposed, unstacked, withExploded } from '../operations/reshaping.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

export const MELT = pythonSignature(
  'melt',
  optional('id_vars', arg.labels, []),
  optional('value_vars', arg.labels, []),
  optional('var_name', arg.scalar),
  optional('value_name', arg.scalar, 'value'),
);

const UNSTACK = pythonSignature('unstack', pandasOnly('level', arg.name), pandasOnly('fill_value', arg.scalar));
const EXPLODE = pythonSignature('explode', required('column', arg.name), arg.IGNORE_INDEX);

function slotsFrom(labels: readonly Label[], columns: readonly Column[]): Slot[] {
  return labels.map((label, at) => ({ label, column: columns[at] }));
}

/** Moving values between columns and rows, without aggregating them. */
export abstract class Reshaping extends PandasObject<DataFrame> {
  /** Rows for columns. */
  transpose(): DataFrame {
    return frameOf(transposed(this._internal));
  }

  get T(): DataFrame {
    return this.transpose();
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
    const isText = internal.flavor === 'spark' && melted.some(({ type }) => type.kind === 'string');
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
    const data = [...flat, ...slotsFrom([...names, [value_name]], fields)];
    return frameOf(InternalFrame.over(frame, [], data, { ...internal, columnNames: [null] }));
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
  unstack(...args: Call<typeof UNSTACK>): Series | DataFrame {
    const { level = -1, fill_value } = this._bind(UNSTACK, args);
    const internal = this._internal;
    const { index, data, columnNames, flavor } = internal;
    if (index.length > 1) {
      const values = internal.typed();
      if (flavor === 'spark') values.sort((left, right) => compareLabels(left.label, right.label));
      return frameOf(unstacked(internal, level, { values, keepsLabels: true, fill: fill_value }));
    }
    const records = data.map(({ label, column }, at) => [F.lit(at), column, ...partLiterals(label)]);
    const [rows, [position, value, ...parts]] = lengthened(internal, records);
    const { frame } = flavor === 'pandas' ? rows.sorted([position]) : rows;
    const levels = [...slotsFrom(columnNames, parts), ...index];
    return seriesOf(InternalFrame.over(frame, levels, slotsFrom([null], [value]), { flavor, columnNames: [null] }));
  }

  /** A row for each element of the lists in a column. */
  explode(...args: Call<typeof EXPLODE>): DataFrame {
    const { column, ignore_index } = this._bind(EXPLODE, args);
    const rows = withExploded(this._internal, this._internal.slot(partsOf(column)));
    return frameOf(ignore_index ? rows.renumbered() : rows);
  }
}
