/** The text of `DataFrame.show()`. */
import { datumFormatter } from '../core/datum-text.js';
import type { Table } from '../core/table.js';
import type { TimeZone } from '../core/datetime/time-zone.js';

export interface ShowOptions {
  /** Rows to print. If the table has more, a footer says so. */
  readonly rows: number;
  /** The widest cell, or 0 for no limit, which also aligns cells to the left. */
  readonly truncate: number;
  readonly vertical: boolean;
  readonly zone: TimeZone;
}

const MIN_WIDTH = 3;
const WIDE =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;
const ESCAPES = new Map([...'\n\r\t\f\b\v\x07'].map((character, i) => [character, `\\${'nrtfbva'[i]}`]));

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => ESCAPES.get(character) ?? character);
}

/** East Asian characters take two cells of a terminal. */
function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), MIN_WIDTH);
}

function padded(text: string, width: number, side: 'start' | 'end'): string {
  const padding = ' '.repeat(width - widthOf(text));
  return side === 'start' ? padding + text : text + padding;
}

function truncated(text: string, limit: number): string {
  if (limit <= 0 || text.length <= limit) return text;
  // Java writes half of a surrogate pair as a question mark.
  const kept = text.slice(0, limit < 4 ? limit : limit - 3).replace(/[\uD800-\uDBFF]$/, '?');
  return limit < 4 ? kept : `${kept}...`;
}

export function shownCells(
  table: Table,
  { rows, truncate, zone }: Omit<ShowOptions, 'vertical'>,
): { names: string[]; columns: string[][]; count: number } {
  const count = Math.min(rows, table.length);
  const names = table.fields.map((field) => escaped(field.name));
  const columns = table.columns.map((column, position) => {
    const format = datumFormatter(table.fields[position].type, zone, 'show');
    return Array.from({ length: count }, (_, row) => truncated(escaped(format(column.get(row))), truncate));
  });
  return { names, columns, count };
}

export function truncationNote(table: Table, rows: number): string {
  return table.length > rows ? `only showing top ${rows} ${rows === 1 ? 'row' : 'rows'}` : '';
}

export function showTable(table: Table, options: ShowOptions): string {
  const { rows, truncate, vertical } = options;
  const { names, columns, count } = shownCells(table, options);
  const lines = vertical ? records(names, columns, count) : grid(names, columns, count, truncate > 0 ? 'start' : 'end');
  if (vertical && count === 0) return '(0 rows)';
  return [...lines, truncationNote(table, rows)].join('\n');
}

function grid(names: string[], columns: string[][], count: number, side: 'start' | 'end'): string[] {
  const widths = columns.map((cells, position) => Math.max(widest(cells), widthOf(names[position])));
  const rule = `+${widths.map((width) => '-'.repeat(width)).join('+')}+`;
  const line = (cells: string[]): string => `|${cells.map((cell, i) => padded(cell, widths[i], side)).join('|')}|`;
  const body = Array.from({ length: count }, (_, row) => line(columns.map((cells) => cells[row])));
  return [rule, line(names), rule, ...body, rule];
}

function records(names: string[], columns: string[][], count: number): string[] {
  const [nameWidth, cellWidth] = [widest(names), widest(columns.flat())];
  return Array.from({ length: count }, (_, row) => [
    `-RECORD ${row}`.padEnd(nameWidth + cellWidth + 5, '-'),
    ...names.map((name, i) => ` ${padded(name, nameWidth, 'end')} | ${padded(columns[i][row], cellWidth, 'end')} `),
  ]).flat();
}
