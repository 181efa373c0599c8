import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { frameText } from '../../display/pandas/frame-text.js';
import { seriesText } from '../../display/pandas/series-text.js';
import * as arg from '../calling/arguments.js';
import { gridOf } from '../io/grid.js';
import {
  floatFormatter,
  nameFooter,
  plainLayout,
  printFrame,
  printHtml,
  printSeries,
  seriesLayout,
} from '../io/printing.js';
import { isSeries, PandasObject } from '../model/pandas-object.js';
import { pandasDisplay } from '../options/pd-options.js';

const TO_STRING = pythonSignature(
  'to_string',
  optional('columns', arg.labels),
  optional('header', is.boolean, true),
  optional('index', is.boolean, true),
  optional('na_rep', is.string, 'NaN'),
  optional('float_format', is.callable<(value: number) => string>()),
  optional('max_rows', is.integer),
  optional('length', is.boolean, false),
  optional('dtype', is.boolean, false),
  optional('name', is.boolean, false),
);

export abstract class TextOutput<Self> extends PandasObject<Self> {
  /** pandas' layout, of the first `display.max_rows` rows. */
  override toString(): string {
    return (isSeries(this._self) ? printSeries : printFrame)(this._internal);
  }

  /** pandas' layout, of every row or the first `max_rows`. */
  to_string(options?: Extract<Call<typeof TO_STRING>, [{ header?: unknown }]>[0]): string {
    const { columns, header, index, na_rep, float_format, max_rows, ...footer } = this._bind(TO_STRING, [
      options ?? {},
    ]);
    const internal = columns
      ? this._internal.with({ data: columns.map((label) => this._internal.slot(label)) })
      : this._internal;
    if (max_rows !== undefined && internal.flavor === 'pandas')
      throw new NotSupportedError('to_string(max_rows) on a pandas object');
    const grid = gridOf(max_rows === undefined ? internal : internal.limited(max_rows), null);
    const floatFormat = floatFormatter(float_format ?? pandasDisplay.float_format);
    const style = { showsHeader: header, showsIndex: index, leadingSpace: index, missing: na_rep, floatFormat };
    if (!isSeries(this._self)) return frameText(grid, { ...plainLayout(), ...style });
    const [cells] = grid.data;
    const parts = [
      footer.name && nameFooter(internal.data[0].label),
      footer.length && `Length: ${cells.values.length}`,
      footer.dtype && `dtype: ${cells.dtype}`,
    ];
    return seriesText(grid.index, cells, { ...seriesLayout(parts), ...style });
  }

  /** @internal What a notebook shows. */
  _toHtml(): string {
    return printHtml(this._internal);
  }
}
