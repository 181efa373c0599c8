/** Works out from its first rows how a person or a spreadsheet saved a CSV file that has a header. */
import { decodeUtf8 } from '../../core/datum-text.js';
import type { FormatOptions } from '../options.js';
import { dialectOf } from './dialect.js';
import { leadingRecords } from './tokenizer.js';
import { DECIMAL_COMMA_NUMBER } from './values.js';

const SAMPLE_ROWS = 1000;
const MAX_TITLE_ROWS = 20;
const SEPARATORS = [',', ';', '\t'];
const FIGURE = /^[+-]?\d[\d.,:/ -]*$/;
const POINT_DECIMAL = /^[+-]?[\d,]*\.\d+$/;
const COMMA_THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+$/;

export interface Assumption {
  readonly option: string;
  readonly value: string;
  readonly reason: string;
}

type Row = readonly string[];

interface Layout {
  readonly separator: string;
  readonly titleRows: number;
  readonly width: number;
  /** The row under the header is as wide as it is. */
  readonly isFollowed: boolean;
}

/** The first records, with their cells trimmed. */
export function sampleRows(sample: Uint8Array, options: FormatOptions): Row[] {
  const cells = leadingRecords(sample, { ...dialectOf(options), unescapedQuotes: 'stop_at_delimiter' }, SAMPLE_ROWS);
  return Array.from({ length: cells.length }, (_, row) => cells.texts(row).map((text) => text?.trim() ?? ''));
}

/** The values of each column under the header, without the nulls. */
export function sampleColumns(rows: readonly Row[], options: FormatOptions): Row[] {
  const [header = [], ...body] = rows.slice(options.count('skipRows', 0));
  const nullValue = options.get('nullValue');
  return header.map((_, column) => body.map((row) => row[column]).filter((text) => text && text !== nullValue));
}

function filledCount(row: Row): number {
  return row.filter((text) => text !== '').length;
}

function isHeader(row: Row, body: readonly Row[]): boolean {
  const fitting = body.filter((other) => other.length === row.length).length;
  return row.length > 1 && filledCount(row) > 0 && fitting >= body.length * 0.6;
}

/** A title fills little of its row, unless a gap sets it apart. */
function isTitle(row: Row, width: number, isSetApart: boolean): boolean {
  const filled = filledCount(row);
  if (filled === 0 || row[0] === '') return filled === 0;
  return filled === 1 || 2 * filled < width || (isSetApart && row.length < width);
}

/** It takes names above figures, or a gap, to tell a title from a sparse header. */
function countTitleRows(rows: readonly Row[], hasGap: boolean): number {
  for (let count = 1; count <= MAX_TITLE_ROWS && count < rows.length - 1; count++) {
    const [above, names, body] = [rows.slice(0, count), rows[count], rows.slice(count + 1)];
    const isSetApart = hasGap || above.some((row) => filledCount(row) === 0);
    const areNames = filledCount(names) >= Math.max(2, names.length - 1) && !FIGURE.test(names[0]);
    if (!areNames || !above.every((row) => isTitle(row, names.length, isSetApart)) || !isHeader(names, body)) continue;
    const hasFigures = (row: Row): boolean => row.some((text) => FIGURE.test(text));
    // A name may be a year, but a row with any other figure is data.
    const hasValues = names.some((name) => FIGURE.test(name) && !/^(19|20)\d\d$/.test(name));
    const isAboveFigures = hasFigures(body[0].filter((_, column) => !FIGURE.test(names[column] ?? '0')));
    if (!hasValues && (isSetApart || isAboveFigures)) return count;
  }
  return 0;
}

function layoutWith(separator: string, sample: Uint8Array, options: FormatOptions): Layout | undefined {
  const rows = sampleRows(sample, options.withDefaults({ sep: separator }));
  const hasGap = /^([^\r\n]+\r?\n){1,5}\r?\n/.test(decodeUtf8(sample.subarray(0, 1024)));
  const titleRows = options.count('skipRows', countTitleRows(rows, hasGap));
  const [header, ...body] = rows.slice(titleRows);
  if (!header || !isHeader(header, body)) return undefined;
  return { separator, titleRows, width: header.length, isFollowed: body[0]?.length === header.length };
}

/** The separator, and the rows above the header. */
export function detectLayout(sample: Uint8Array, options: FormatOptions): Assumption[] {
  const givenSeparator = options.get('sep', 'delimiter');
  const declared = /^"?sep=(.)"?[\r\n]/.exec(decodeUtf8(sample.subarray(0, 16)))?.[1];
  const known = givenSeparator ?? declared;
  const layouts = (known === undefined ? SEPARATORS : [known]).flatMap((sep) => layoutWith(sep, sample, options) ?? []);
  const [best] = layouts.sort((left, right) => right.width - left.width);
  const commas = layouts.find((layout) => layout.separator === ',');
  // Lists in a cell, such as a;b;c, can look like a wider table under a title.
  const layout = commas?.isFollowed && commas.titleRows < best.titleRows ? commas : best;
  const separator = layout?.separator ?? declared ?? ',';
  const titleRows = Math.max(layout?.titleRows ?? 0, declared ? 1 : 0);
  const assumptions: Assumption[] = [];
  if (givenSeparator === undefined && separator !== ',') {
    assumptions.push({ option: 'sep', value: separator, reason: 'that splits the header and the rows alike' });
  }
  if (options.get('skipRows') === undefined && titleRows > 0) {
    assumptions.push({ option: 'skipRows', value: String(titleRows), reason: 'the header is not the first row' });
  }
  return assumptions;
}

/** A comma is the decimal mark if some number can be read in no other way, and none has a decimal point. */
export function detectDecimalComma(columns: readonly Row[], options: FormatOptions): Assumption[] {
  if (options.get('decimal', 'locale') !== undefined) return [];
  const numeric = columns.filter((values) =>
    values.every((text) => DECIMAL_COMMA_NUMBER.test(text) || POINT_DECIMAL.test(text)),
  );
  const values = numeric.flat();
  const witness = values.find((text) => text.includes(',') && !COMMA_THOUSANDS.test(text));
  if (witness === undefined || !values.every((text) => DECIMAL_COMMA_NUMBER.test(text))) return [];
  return [{ option: 'decimal', value: ',', reason: `it has numbers such as ${witness}` }];
}
