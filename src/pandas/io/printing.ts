/** What `toString` gives. pandas-on-Spark shows the first rows in full; pandas shows the ends, and fits the line. */
import { DOUBLE, isFloating } from '../../core/data-type.js';
import { TimeZone } from '../../core/datetime/time-zone.js';
import { float } from '../../core/float.js';
import { scalarResult } from '../../core/result-types.js';
import type { Timestamp } from '../../core/temporal-values.js';
import { Vector } from '../../core/vector.js';
import { gridHtml } from '../../display/html-tables.js';
import { DEFAULT_STYLE, objectText, type CellStyle } from '../../display/pandas/cell-text.js';
import { cellsOf, DATETIME, inferredCells, type Cells, type Level } from '../../display/pandas/cells.js';
import { frameText, type FrameLayout, type Grid } from '../../display/pandas/frame-text.js';
import { indexText } from '../../display/pandas/index-text.js';
import { seriesText, type SeriesLayout } from '../../display/pandas/series-text.js';
import { isMixed, unmixed } from '../local/mixed-values.js';
import type { InternalFrame, LocalSlot } from '../model/internal-frame.js';
import { labelsOf, nameOf, type Label } from '../model/labels.js';
import { pandasDisplay } from '../options/pd-options.js';
import { get_option } from '../options/ps-options.js';
import { followsFrequency } from '../time/ticks.js';

/** The user's function, given each number as a double even if it is whole. */
export function floatFormatter(format: ((value: number) => string) | null | undefined): CellStyle['floatFormat'] {
  return format ? (value) => format(scalarResult(value, DOUBLE)) : undefined;
}

export function plainLayout(): FrameLayout {
  const { precision, float_format } = pandasDisplay;
  const floatFormat = floatFormatter(float_format);
  return { ...DEFAULT_STYLE, precision, floatFormat, showsIndex: true, showsHeader: true, maxCellWidth: Infinity };
}

export function labelLevels(labels: readonly Label[], names: readonly Label[]): Level[] {
  return names.map((name, depth) => ({
    name: nameOf(name),
    ...inferredCells(labels.map((label) => label?.[depth] ?? null)),
  }));
}

/** The name of the frequency of an index of times, if it was made with one and still keeps to it. */
function frequencyName({ flavor, index }: InternalFrame, [{ values, dtype }]: readonly Level[]): string | undefined {
  const { frequency } = index[0];
  if (flavor === 'spark' || index.length > 1 || !frequency || dtype !== DATETIME || values.includes(null))
    return undefined;
  const times = (values as Timestamp[]).map((time) => time.epochMicros);
  return followsFrequency(frequency, times) ? frequency.name : undefined;
}

function mixedCells(vector: Vector, zone: TimeZone): Cells {
  const values = unmixed(vector).map((cell) => {
    const [value] = cellsOf(cell, zone).values;
    return isFloating(cell.type) ? float(value as number) : value;
  });
  return { dtype: 'object', values };
}

/** Computes the frame, or only its first `limit` rows; `isCut` says whether there were more. */
export function gridOf(internal: InternalFrame, limit: number | null): Grid & { readonly isCut: boolean } {
  const { index, data } = (limit === null ? internal : internal.limited(limit + 1)).collect();
  const { length } = index[0].values;
  const shown = Math.min(length, limit ?? length);
  const cells = ({ values }: LocalSlot): Cells => {
    const zone = values.type.kind === 'timestamp' ? internal.frame.sparkSession._zone : TimeZone.UTC;
    const all = isMixed(values.type) ? mixedCells(values, zone) : cellsOf(values, zone);
    return { ...all, values: all.values.slice(0, shown) };
  };
  return {
    index: index.map((level) => ({ name: nameOf(level.label), ...cells(level) })),
    columns: labelLevels(labelsOf(data), internal.columnNames),
    data: data.map(cells),
    isCut: shown < length,
  };
}

function rowLimit(internal: InternalFrame): number | null {
  return internal.flavor === 'spark' ? get_option('display.max_rows') : null;
}

function rowsAtEachEnd(length: number): number | undefined {
  const { max_rows, min_rows } = pandasDisplay;
  return max_rows && length > max_rows ? Math.max(Math.min(min_rows ?? max_rows, max_rows) >> 1, 1) : undefined;
}

export function seriesLayout(footer: readonly (string | false)[]): SeriesLayout {
  const maxCellWidth = pandasDisplay.max_colwidth ?? Infinity;
  return { ...plainLayout(), maxCellWidth, footer: footer.filter(Boolean).join(', ') };
}

export function nameFooter(label: Label): string | false {
  return label !== null && `Name: ${objectText(nameOf(label))}`;
}

/** A Series as pandas prints it. */
export function localSeriesText(index: readonly Level[], cells: Cells, label: Label, frequency?: string): string {
  const half = rowsAtEachEnd(cells.values.length);
  const footer = [
    frequency !== undefined && `Freq: ${frequency}`,
    nameFooter(label),
    half !== undefined && `Length: ${cells.values.length}`,
    `dtype: ${cells.dtype}`,
  ];
  return seriesText(index, cells, { ...seriesLayout(footer), rowsAtEachEnd: half });
}

export function printSeries(internal: InternalFrame): string {
  const limit = rowLimit(internal);
  const { index, data, isCut } = gridOf(internal, limit);
  const [{ label }] = internal.data;
  if (internal.flavor === 'pandas') return localSeriesText(index, data[0], label, frequencyName(internal, index));
  const text = seriesText(index, data[0], seriesLayout([nameFooter(label), `dtype: ${data[0].dtype}`]));
  return isCut ? `${text}\nShowing only the first ${limit}` : text;
}

export function printFrame(internal: InternalFrame): string {
  const limit = rowLimit(internal);
  const grid = gridOf(internal, limit);
  if (internal.flavor === 'spark') {
    const footer = grid.isCut ? `\n\n[Showing only the first ${limit} rows x ${grid.data.length} columns]` : '';
    return frameText(grid, plainLayout()) + footer;
  }
  const { max_columns, max_colwidth, width, expand_frame_repr } = pandasDisplay;
  const overflow = expand_frame_repr ? 'wrap' : undefined;
  return frameText(grid, {
    ...plainLayout(),
    maxCellWidth: max_colwidth ?? Infinity,
    rowsAtEachEnd: rowsAtEachEnd(grid.index[0].values.length),
    maxColumns: max_columns || Infinity,
    overflow: max_columns === 0 ? 'elide' : overflow,
    lineWidth: width ?? 80,
  });
}

export function printIndex(internal: InternalFrame): string {
  const limit = rowLimit(internal);
  const { index, isCut } = gridOf(internal, limit);
  const [{ dtype, values, name }] = index;
  const isRange = index.length === 1 && name === null && dtype === 'int64' && values.every((value, at) => value === at);
  if (internal.flavor === 'pandas' && isRange) return `RangeIndex(start=0, stop=${values.length}, step=1)`;
  return indexText(index, frequencyName(internal, index)) + (isCut ? `\nShowing only the first ${limit}` : '');
}

/** The rows that printing shows, as a table. */
export function printHtml(internal: InternalFrame): string {
  const limit = rowLimit(internal);
  const grid = gridOf(internal, limit);
  const [height, width] = [grid.index[0].values.length, grid.data.length];
  const half = internal.flavor === 'pandas' ? rowsAtEachEnd(height) : undefined;
  const size = half === undefined ? undefined : `${height} rows × ${width} columns`;
  const footer = grid.isCut ? `Showing only the first ${limit} rows` : size;
  const isUnnamed = internal.data[0]?.label === null;
  const columns = isUnnamed ? [{ name: null, dtype: 'object', values: [''] }] : grid.columns;
  return gridHtml({ ...grid, columns }, { ...plainLayout(), rowsAtEachEnd: half, footer });
}
