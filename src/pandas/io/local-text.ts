/** CSV and JSON as pandas itself writes them. */
import { NotSupportedError } from '../../core/errors.js';
import { floatRepr } from '../../core/float.js';
import { str } from '../../core/python-repr.js';
import { Duration } from '../../core/temporal-values.js';
import { durationTexts, timestampTexts } from '../../display/pandas/cell-text.js';
import { DATETIME, TIMEDELTA, type Cells } from '../../display/pandas/cells.js';
import { isMissing } from '../local/from-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { gridOf } from './grid.js';

export interface CsvStyle {
  readonly sep: string;
  readonly na_rep: string;
  readonly quotechar: string;
  readonly header: boolean | readonly string[];
  readonly index: boolean;
}

function columnNames({ data, columnNames }: InternalFrame): string[] {
  if (columnNames.length > 1) throw new NotSupportedError('Writing text with several levels of column labels');
  return data.map(({ label }) => labelText(label ?? [0]));
}

function csvTexts({ dtype, values }: Cells): string[] {
  if (dtype === DATETIME) return timestampTexts(values as (Date | null)[]);
  if (dtype === TIMEDELTA) return durationTexts(values as (Duration | null)[]);
  return values.map((value) => (dtype.startsWith('float') ? floatRepr(value as number) : str(value)));
}

export function csvText(internal: InternalFrame, { sep, na_rep, quotechar, header, index }: CsvStyle): string {
  const grid = gridOf(internal, null);
  const levels = index ? grid.index : [];
  const columns = [...levels, ...grid.data].map((cells) =>
    csvTexts(cells).map((text, row) => (isMissing(cells.values[row]) ? na_rep : text)),
  );
  const field = (text: string): string => {
    const needsQuotes =
      [sep, quotechar, '\n', '\r'].some((mark) => text.includes(mark)) || (text === '' && columns.length === 1);
    return needsQuotes ? quotechar + text.replaceAll(quotechar, quotechar + quotechar) + quotechar : text;
  };
  const names = [
    ...levels.map(({ name }) => str(name ?? '')),
    ...(typeof header === 'boolean' ? columnNames(internal) : header),
  ];
  const rows = grid.index[0].values.map((_, row) => columns.map((column) => column[row]));
  return [...(header ? [names] : []), ...rows].map((row) => `${row.map(field).join(sep)}\n`).join('');
}

/** pandas keeps ten decimals, and turns to an exponent far from 1. */
function jsonFloat(value: number): string {
  const size = Math.abs(value);
  if (size > 1e16 - 1 || (size !== 0 && size < 1e-15)) return String(Number(value.toPrecision(10)).toExponential());
  return value.toFixed(10).replace(/(?<=\.\d+?)0+$/, '');
}

function jsonValue(value: unknown, isFloat = false): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return 'null';
    return isFloat || !Number.isInteger(value) ? jsonFloat(value) : String(value);
  }
  if (typeof value === 'string') {
    const escape = (character: string): string =>
      character === '/' ? '\\/' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(value).replace(/[/\x80-\uffff]/g, escape);
  }
  if (value instanceof Date) return String(value.getTime());
  if (value instanceof Duration) return String(BigInt(value.micros) / 1000n);
  if (Array.isArray(value)) return `[${value.map((item) => jsonValue(item)).join(',')}]`;
  if (value === null || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  throw new NotSupportedError('to_json() without a path, of decimals, bytes, maps or structs');
}

/** A JSON object for each row. */
export function jsonRecords(internal: InternalFrame): string[] {
  const { index, data } = gridOf(internal, null);
  const keys = columnNames(internal).map((name) => jsonValue(name));
  const member = ({ dtype, values }: Cells, at: number, row: number): string =>
    `${keys[at]}:${jsonValue(values[row], dtype.startsWith('float'))}`;
  return index[0].values.map((_, row) => `{${data.map((cells, at) => member(cells, at, row)).join(',')}}`);
}
