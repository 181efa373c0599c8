import { cellTexts, hasNames, indexColumns, type CellStyle } from './cell-text.js';
import { endsOf, type Cells, type Level } from './cells.js';
import { adjoin, alignLeft, alignRight, evened, widthOf } from './text-columns.js';

export interface SeriesLayout extends CellStyle {
  /** The last line, such as `Name: a, dtype: int64`; empty for none. */
  readonly footer: string;
  readonly showsIndex: boolean;
  readonly showsHeader: boolean;
  readonly maxCellWidth: number;
  /** Shows only this many rows at each end. */
  readonly rowsAtEachEnd?: number;
}

/** Python's `str.center`, which puts the odd space on the left when the width is odd. */
function centred(text: string, width: number): string {
  const spare = Math.max(0, width - text.length);
  return alignLeft(' '.repeat((spare >> 1) + (spare & width & 1)) + text, width);
}

export function seriesText(index: readonly Level[], cells: Cells, layout: SeriesLayout): string {
  const { footer, rowsAtEachEnd: half } = layout;
  if (cells.values.length === 0) return `Series([], ${footer})`;
  const shown = <T extends Cells>(all: T): T => (half === undefined ? all : endsOf(all, half));
  const levels = indexColumns(index.map(shown), layout.precision);
  const [header, ...labels] = levels.length === 1 ? levels[0] : adjoin(2, levels);
  const values = evened(cellTexts(shown(cells), layout), alignRight, layout.maxCellWidth);
  if (half !== undefined) {
    const width = widthOf(values[0]);
    values.splice(half, 0, centred(width > 3 ? '...' : '..', width));
    labels.splice(half, 0, '');
  }
  const lines = layout.showsIndex ? adjoin(3, [labels, values]) : values;
  return [...(layout.showsHeader && hasNames(index) ? [header] : []), ...lines, ...(footer ? [footer] : [])].join('\n');
}
