/** What `toString` gives. pandas-on-Spark shows the first rows in full; pandas shows the ends, and fits the line. */
import { DOUBLE } from '../../core/data-type.js';
import { scalarResult } from '../../core/result-types.js';
import type { Timestamp } from '../../core/temporal-values.js';
import { gridHtml } from '../../display/html-tables.js';
import { cellTexts, DEFAULT_STYLE, objectText, type CellStyle } from '../../display/pandas/cell-text.js';
import { DATETIME, type Cells, type Level } from '../../display/pandas/cells.js';
import { frameText, type FrameLayout, type Grid } from '../../display/pandas/frame-text.js';
import { indexText } from '../../display/pandas/index-text.js';
import { seriesText, type SeriesLayout } from '../../display/pandas/series-text.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { nameOf, type Label } from '../model/labels.js';
import { pandasDisplay } from '../options/pd-options.js';
import { get_option } from '../options/ps-options.js';
import { followsFrequency } from '../time/ticks.js';
import { gridOf } from './grid.js';

/** The user's function, given each number as a double even if it is whole. */
export function floatFormatter(format: ((value: number) => string) | null | undefined): CellStyle['floatFormat'] {
  return format ? (value) => format(scalarResult(value, DOUBLE)) : undefined;
}

export function plainLayout(): FrameLayout {
  const { precision, float_format } = pandasDisplay;
  const floatFormat = floatFormatter(float_format);
  return { ...DEFAULT_STYLE, precision, floatFormat, showsIndex: true, showsHeader: true, maxCellWidth: Infinity };
}

/** The name of the frequency of an index of times, if it was made with one and still keeps to it. */
function frequencyName({ flavor, index }: InternalFrame, [{ values, dtype }]: readonly Level[]): string | undefined {
  const { frequency } = index[0];
  if (flavor === 'spark' || index.length > 1 || !frequency || dtype !== DATETIME || values.includes(null))
    return undefined;
  const times = (values as Timestamp[]).map((time) => time.epochMicros);
  return followsFrequency(frequency, times) ? frequency.name : undefined;
}

/** The option `float_format` reaches labels too. */
function withFloatLabelsFormatted<Computed extends Grid>(grid: Computed): Computed {
  const { floatFormat } = plainLayout();
  const formatted = (level: Level): Level =>
    floatFormat && level.dtype.startsWith('float')
      ? { ...level, dtype: 'object', values: cellTexts(level, { ...DEFAULT_STYLE, floatFormat }) }
      : level;
  return { ...grid, index: grid.index.map(formatted), columns: grid.columns.map(formatted) };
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
  const { index, data, isCut } = withFloatLabelsFormatted(gridOf(internal, limit));
  const [{ label }] = internal.data;
  if (internal.flavor === 'pandas') return localSeriesText(index, data[0], label, frequencyName(internal, index));
  const text = seriesText(index, data[0], seriesLayout([nameFooter(label), `dtype: ${data[0].dtype}`]));
  return isCut ? `${text}\nShowing only the first ${limit}` : text;
}

export function printFrame(internal: InternalFrame): string {
  const limit = rowLimit(internal);
  const grid = withFloatLabelsFormatted(gridOf(internal, limit));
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
  const grid = withFloatLabelsFormatted(gridOf(internal, limit));
  const [height, width] = [grid.index[0].values.length, grid.data.length];
  const half = internal.flavor === 'pandas' ? rowsAtEachEnd(height) : undefined;
  const size = half === undefined ? undefined : `${height} rows × ${width} columns`;
  const footer = grid.isCut ? `Showing only the first ${limit} rows` : size;
  const isUnnamed = internal.data[0]?.label === null;
  const columns = isUnnamed ? [{ name: null, dtype: 'object', values: [''] }] : grid.columns;
  return gridHtml({ ...grid, columns }, { ...plainLayout(), rowsAtEachEnd: half, footer });
}
