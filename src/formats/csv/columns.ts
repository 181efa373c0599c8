/** From the cells of a column to a vector. */
import { isIntegral, type DataType } from '../../core/data-type.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import type { Datum } from '../../core/datum.js';
import { INTEGRAL_BITS } from '../../core/long.js';
import { buildVector } from '../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../core/vector.js';
import type { FormatOptions } from '../options.js';
import { patternFor, zoneOf } from '../temporal-text.js';
import { doubleScanner, integerScanner, scanDate, timestampScanner, type Scanner } from './byte-scanners.js';
import type { Cells } from './cells.js';
import { stringColumn } from './string-column.js';
import { hasDecimalComma } from './values.js';

/** Reads a cell that is not null and has no fast path. */
export type CellParser = (text: string, row: number) => Datum;

function scannerFor(type: DataType, options: FormatOptions): Scanner | undefined {
  if (isIntegral(type)) return integerScanner(2 ** (INTEGRAL_BITS[type.kind] - 1));
  if (type.kind === 'double') {
    const hasNumericName = ['nanValue', 'positiveInf', 'negativeInf'].some((name) =>
      /\d/.test(options.get(name) ?? ''),
    );
    return hasNumericName ? undefined : doubleScanner((hasDecimalComma(options) ? ',' : '.').charCodeAt(0));
  }
  if (type.kind === 'date' && (patternFor('date', options) ?? 'yyyy-MM-dd') === 'yyyy-MM-dd') return scanDate;
  if (type.kind === 'timestamp' && !patternFor('timestamp', options)) return timestampScanner(zoneOf(options));
  return undefined;
}

/** Fills in the cells that the scanner takes, and lists the rows of the others. */
function scanColumn(
  cells: Cells,
  column: number,
  scan: Scanner,
  nullBytes: Uint8Array,
  values: Float64Array,
): number[] {
  const { bytes, bounds, stride, length } = cells;
  const nullLength = nullBytes.length;
  const declined: number[] = [];
  for (let row = 0, at = cells.offsetOf(column); row < length; row++, at += stride) {
    const start = bounds[at];
    const end = bounds[at + 1];
    const mayBeNull = start === end || (end - start === nullLength && bytes[start] === nullBytes[0]);
    if (start < 0 || mayBeNull || !scan(bytes, start, end, values, row)) declined.push(row);
  }
  return declined;
}

export function readColumn(
  cells: Cells,
  column: number,
  type: DataType,
  options: FormatOptions,
  parse: CellParser,
): Vector {
  const { length } = cells;
  const nullValue = options.get('nullValue') ?? '';
  if (type.kind === 'string') return stringColumn(cells, column, nullValue);
  const valueAt = (row: number): Datum => {
    const text = cells.text(row, column);
    return text === null || text === nullValue ? null : parse(text, row);
  };
  const scan = scannerFor(type, options);
  if (!scan) return buildVector(type, length, valueAt);

  const values = new Float64Array(length);
  const beyondDoubles = new Map<number, Datum>();
  let valid: Uint8Array | null = null;
  for (const row of scanColumn(cells, column, scan, encodeUtf8(nullValue), values)) {
    const value = valueAt(row);
    if (typeof value === 'number') values[row] = value;
    else if (value === null) (valid ??= new Uint8Array(length).fill(1))[row] = 0;
    else beyondDoubles.set(row, value);
  }
  const numbers = new NumberVector(type, values, valid);
  if (beyondDoubles.size === 0) return numbers;
  return buildVector(type, length, (row) => beyondDoubles.get(row) ?? numbers.get(row));
}
