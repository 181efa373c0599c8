/** Frames and Series as HTML tables, with the cell text that `show()` and printing give. */
import type { Table } from '../core/table.js';
import { htmlTable } from './html.js';
import { cellTexts, hasNames, indexColumns, levelTexts, objectText, type CellStyle } from './pandas/cell-text.js';
import { endsOf, type Cells } from './pandas/cells.js';
import type { Grid } from './pandas/frame-text.js';
import { sparsified } from './pandas/text-columns.js';
import { shownCells, truncationNote, type ShowOptions } from './show-table.js';

export interface GridLayout extends CellStyle {
  /** Shows only this many rows at each end. */
  readonly rowsAtEachEnd?: number;
  readonly footer?: string;
}

function rowsOf(columns: readonly (readonly string[])[]): string[][] {
  return (columns[0] ?? []).map((_, row) => columns.map((cells) => cells[row].trim()));
}

export function tableHtml(table: Table, options: Omit<ShowOptions, 'vertical'>): string {
  const { names, columns } = shownCells(table, options);
  const footer = truncationNote(table, options.rows);
  return htmlTable({ headings: [names], rows: rowsOf(columns), labelCount: 0, footer });
}

function gridHeadings({ index, columns, data }: Grid, precision: number): string[][] {
  const title = (name: unknown): string => (name === null ? '' : objectText(name));
  const margin = index.slice(1).map(() => '');
  const labels = sparsified(levelTexts(columns, precision));
  const headings = labels.map((texts, depth) => [...margin, title(columns[depth].name), ...texts]);
  return hasNames(index) ? [...headings, [...index.map(({ name }) => title(name)), ...data.map(() => '')]] : headings;
}

export function gridHtml(grid: Grid, layout: GridLayout): string {
  const { precision, rowsAtEachEnd: half, footer } = layout;
  const shown = <T extends Cells>(cells: T): T => (half === undefined ? cells : endsOf(cells, half));
  const labels = indexColumns(grid.index.map(shown), precision).map((texts) => texts.slice(1));
  const values = grid.data.map((cells) => cellTexts(shown(cells), layout));
  const rows = rowsOf([...labels, ...values]);
  if (half !== undefined) rows.splice(half, 0, Array<string>(rows[0].length).fill('...'));
  return htmlTable({ headings: gridHeadings(grid, precision), rows, labelCount: labels.length, footer });
}
