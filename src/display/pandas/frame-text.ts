import { float } from '../../core/float.js';
import { str } from '../../core/python-repr.js';
import { tuple } from '../../core/value.js';
import { cellTexts, hasNames, indexColumns, levelTexts, objectText, type CellStyle } from './cell-text.js';
import { endsOf, type Cells, type Level } from './cells.js';
import { adjoin, alignLeft, alignRight, evened, sparsified, widest, widthOf } from './text-columns.js';

/** A computed frame. */
export interface Grid {
  readonly index: readonly Level[];
  readonly columns: readonly Level[];
  readonly data: readonly Cells[];
}

export interface FrameLayout extends CellStyle {
  readonly showsIndex: boolean;
  readonly showsHeader: boolean;
  readonly maxCellWidth: number;
  /** Shows only this many rows at each end. */
  readonly rowsAtEachEnd?: number;
  /** Leaves out the middle columns of a frame that has more. */
  readonly maxColumns?: number;
  /** What happens to a frame wider than `lineWidth`: its middle columns are left out, or it goes on below. */
  readonly overflow?: 'elide' | 'wrap';
  readonly lineWidth?: number;
}

/** Each label as one value: a tuple where there are several levels. */
function labelValues(levels: readonly Level[]): readonly unknown[] {
  if (levels.length === 1) return levels[0].values;
  return levels[0].values.map((_, at) => tuple(...levels.map((level) => level.values[at])));
}

/** The heading of each column, a line for each level. */
function headings({ columns, data }: Grid, precision: number): string[][] {
  const isSpaced = (at: number): boolean => columns.length === 1 && /^(int|float|bool)/.test(data[at].dtype);
  const spaced = levelTexts(columns, precision).map((texts) =>
    texts.map((text, at) => (isSpaced(at) ? ` ${text}` : text)),
  );
  const levels = sparsified(spaced);
  return data.map((_, at) => levels.map((texts) => texts[at]));
}

/** The index, if it is shown, and then each column, as lines of text. */
function textColumns(grid: Grid, layout: FrameLayout): string[][] {
  const hasNamesLine = layout.showsIndex && layout.showsHeader && hasNames(grid.index);
  const titles = headings(grid, layout.precision);
  const columns = grid.data.map((cells, at) => {
    const values = evened(cellTexts(cells, layout), alignRight, layout.maxCellWidth);
    return evened([...(layout.showsHeader ? titles[at] : []), ...(hasNamesLine ? [''] : []), ...values], alignRight);
  });
  if (!layout.showsIndex) return columns;
  const levels = indexColumns(grid.index, layout.precision).map((texts) =>
    evened(texts.slice(hasNamesLine ? 0 : 1), alignLeft, layout.maxCellWidth),
  );
  return [
    [
      ...(layout.showsHeader ? grid.columns.map(({ name }) => (name === null ? '' : str(name))) : []),
      ...adjoin(1, levels),
    ],
    ...columns,
  ];
}

/** The text columns, with dots where rows or columns are left out. */
function elidedColumns(grid: Grid, layout: FrameLayout, maxColumns: number): string[][] {
  const { rowsAtEachEnd: rows, showsIndex } = layout;
  const side = grid.data.length > maxColumns ? Math.max(maxColumns >> 1, 1) : undefined;
  const someRows = <T extends Cells>(cells: T): T => (rows === undefined ? cells : endsOf(cells, rows));
  const shown = {
    index: grid.index.map(someRows),
    columns: grid.columns.map((level) => (side === undefined ? level : endsOf(level, side))),
    data: (side === undefined ? grid.data : [...grid.data.slice(0, side), ...grid.data.slice(-side)]).map(someRows),
  };
  const columns = textColumns(shown, layout);
  if (side !== undefined)
    columns.splice(
      side + Number(showsIndex),
      0,
      columns[0].map(() => ' ...'),
    );
  if (rows === undefined) return columns;
  return columns.map((texts, at) => {
    const width = widthOf(texts[rows]);
    const dots = (at === 0 && showsIndex ? alignLeft : alignRight)(width > 3 ? '...' : '..', width);
    return texts.toSpliced(texts.length - rows, 0, dots);
  });
}

/** How many data columns fit a line once the middle ones are dropped. */
function fittingColumnCount(columns: readonly string[][], { lineWidth = Infinity, showsIndex }: FrameLayout): number {
  const widths = columns.map(widest);
  let excess = widths.reduce((total, width) => total + width + 1, 0) - lineWidth;
  while (excess > 0 && widths.length > 1) {
    // Python's round(n / 2), which takes a half to the even side.
    const middle = (widths.length >> 1) + Number(widths.length % 4 === 3);
    excess -= widths.splice(middle, 1)[0] + 1;
  }
  return Math.max(widths.length - Number(showsIndex), 2);
}

function wrapped(columns: readonly string[][], { lineWidth = Infinity, showsIndex }: FrameLayout): string {
  const index = columns.slice(0, Number(showsIndex));
  const room = lineWidth - index.reduce((total, texts) => total + widest(texts) + 1, 0);
  const blocks: string[][][] = [[]];
  let used = 0;
  columns.slice(index.length).forEach((texts, at, all) => {
    const width = widest(texts) + 1;
    if (at > 0 && used + width + (at === all.length - 1 ? 1 : 2) > room) {
      blocks.push([]);
      used = 0;
    }
    blocks[blocks.length - 1].push(texts);
    used += width;
  });
  const margin = (block: number): string[] =>
    block === blocks.length - 1 ? columns[0].map(() => ' ') : columns[0].map((_, line) => (line === 0 ? ' \\' : '  '));
  return blocks
    .map((block, at) => adjoin(1, [...index, ...block, ...(blocks.length > 1 ? [margin(at)] : [])]).join('\n'))
    .join('\n\n');
}

/** A frame with rows or columns left out ends with its size. */
export function frameText(grid: Grid, layout: FrameLayout): string {
  const [height, width] = [grid.index[0].values.length, grid.data.length];
  if (height === 0 || width === 0) {
    const list = (levels: readonly Level[]): string =>
      objectText(
        levels.length === 1 && levels[0].dtype === 'float64'
          ? levels[0].values.map((value) => float(value as number))
          : labelValues(levels),
      );
    return `Empty DataFrame\nColumns: ${list(grid.columns)}\nIndex: ${list(grid.index)}`;
  }
  let { maxColumns = Infinity } = layout;
  if (layout.overflow === 'elide') maxColumns = fittingColumnCount(elidedColumns(grid, layout, Infinity), layout);
  const columns = elidedColumns(grid, layout, maxColumns);
  const text = layout.overflow === 'wrap' ? wrapped(columns, layout) : adjoin(1, columns).join('\n');
  const isElided = layout.rowsAtEachEnd !== undefined || width > maxColumns;
  return isElided ? `${text}\n\n[${height} rows x ${width} columns]` : text;
}
