/** From the cells of a column to a vector. */
import { BOOLEAN, isIntegral, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { INTEGRAL_BITS } from '../../core/long.js';
import { buildVector } from '../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../core/vector.js';
import type { FormatOptions } from '../options.js';
import { patternFor, zoneOf } from '../temporal-text.js';
import { dateScanner, doubleScanner, integerScanner, timestampScanner, type Scanner } from './byte-scanners.js';
import type { Cells } from './cells.js';
import { delimiterOf } from './dialect.js';
import { stringColumn } from './string-column.js';
import { hasDecimalComma, textParser, type TextParser } from './values.js';

/** Reads a cell that is not null and that no scanner takes. */
export type CellParser = (text: string, row: number) => Datum;

function scannerFor(type: DataType, options: FormatOptions): Scanner | undefined {
  const names = ['nullValue', 'nanValue', 'positiveInf', 'negativeInf'].map((name) => options.get(name) ?? '');
  // Only the text can tell a null written as -999 from the number -999.0.
  if (names.some((name) => /\d/.test(name))) return undefined;
  if (isIntegral(type)) return integerScanner(2 ** (INTEGRAL_BITS[type.kind] - 1));
  if (type.kind === 'double') return doubleScanner((hasDecimalComma(options) ? ',' : '.').charCodeAt(0));
  if (type.kind === 'date' && (patternFor('date', options) ?? 'yyyy-MM-dd') === 'yyyy-MM-dd') return dateScanner();
  if (type.kind === 'timestamp' && !patternFor('timestamp', options)) return timestampScanner(zoneOf(options));
  return undefined;
}

/** Fills in the cells that are still NaN and that the scanner takes, and lists the rows of the others. */
function scanRest(cells: Cells, column: number, scan: Scanner, values: Float64Array): number[] {
  const { bytes, bounds, stride } = cells;
  const offset = cells.offsetOf(column);
  const declined: number[] = [];
  for (let row = 0; row < values.length; row++) {
    while (row + 4 < values.length && !Number.isNaN(values[row] + values[row + 1] + values[row + 2] + values[row + 3]))
      row += 4;
    if (!Number.isNaN(values[row])) continue;
    const start = bounds[row * stride + offset];
    const end = bounds[row * stride + offset + 1];
    if (start < 0 || start === end || scan(bytes, start, values, row) !== end) declined.push(row);
  }
  return declined;
}

/** Whether the cell is this word of ASCII letters, in any case. */
function spells({ bytes }: Cells, start: number, end: number, word: string): boolean {
  if (start < 0 || end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) if ((bytes[start + i] | 0x20) !== word.charCodeAt(i)) return false;
  return true;
}

function booleanColumn(cells: Cells, column: number, valueAt: (row: number) => Datum): Vector {
  const { bounds, stride } = cells;
  const offset = cells.offsetOf(column);
  return buildVector(BOOLEAN, cells.length, (row) => {
    const start = bounds[row * stride + offset];
    const end = bounds[row * stride + offset + 1];
    return spells(cells, start, end, 'true') || (!spells(cells, start, end, 'false') && valueAt(row));
  });
}

/** Reads columns of one type. */
export class ColumnReader {
  readonly parse: TextParser;
  /** For the tokenizer, unless the scanner could run on through a separator. */
  readonly earlyScanner: Scanner | undefined;
  private readonly scanner: Scanner | undefined;
  private readonly nullValue: string;

  constructor(
    readonly type: DataType,
    readonly options: FormatOptions,
  ) {
    this.parse = textParser(type, options);
    this.scanner = scannerFor(type, options);
    this.nullValue = options.get('nullValue') ?? '';
    const boundaries = delimiterOf(options) + (options.get('lineSep') ?? '');
    const mayRunOn = /[\d .:TZ-]/.test(boundaries) || (hasDecimalComma(options) && boundaries.includes(','));
    this.earlyScanner = mayRunOn ? undefined : this.scanner;
  }

  read(cells: Cells, column: number, parseCell: CellParser): Vector {
    const { type, scanner, nullValue } = this;
    const { length } = cells;
    if (type.kind === 'string') return stringColumn(cells, column, nullValue);
    const valueAt = (row: number): Datum => {
      const text = cells.text(row, column);
      return text === null || text === nullValue ? null : parseCell(text, row);
    };
    if (type.kind === 'boolean' && nullValue === '') return booleanColumn(cells, column, valueAt);
    if (!scanner) return buildVector(type, length, valueAt);

    const scanned = cells.scanned[column];
    const values = scanned?.scanner === scanner ? scanned.values.slice(0, length) : new Float64Array(length).fill(NaN);
    const beyondDoubles = new Map<number, Datum>();
    let valid: Uint8Array | null = null;
    for (const row of scanRest(cells, column, scanner, values)) {
      const value = valueAt(row);
      values[row] = typeof value === 'number' ? value : 0;
      if (value === null) (valid ??= new Uint8Array(length).fill(1))[row] = 0;
      else if (typeof value !== 'number') beyondDoubles.set(row, value);
    }
    const numbers = new NumberVector(type, values, valid);
    if (beyondDoubles.size === 0) return numbers;
    return buildVector(type, length, (row) => beyondDoubles.get(row) ?? numbers.get(row));
  }
}
