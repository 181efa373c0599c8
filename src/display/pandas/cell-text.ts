/** The text of each value in a column or an index. */
import type { DataType } from '../../core/data-type.js';
import { MICROS_PER_DAY } from '../../core/datetime/calendar.js';
import { formatWallClock } from '../../core/datetime/text.js';
import { Float, isWholeNumber } from '../../core/float.js';
import { floorDivide } from '../../core/long.js';
import { asTimestamp, repr, str } from '../../core/python-repr.js';
import { resultType } from '../../core/result-types.js';
import { Row } from '../../core/row.js';
import type { Duration } from '../../core/temporal-values.js';
import { Tuple } from '../../core/value.js';
import { DATETIME, TIMEDELTA, type Cells, type Level } from './cells.js';
import { floatTexts, loneFloatText } from './float-text.js';
import { alignLeft, evened, sparsified } from './text-columns.js';

export const MAX_ITEMS = 100;

export interface CellStyle {
  readonly precision: number;
  /** Whether a value starts with the space that a minus sign would take. */
  readonly leadingSpace: boolean;
  readonly missing: string;
  readonly floatFormat?: (value: number) => string;
}

export const DEFAULT_STYLE: CellStyle = { precision: 6, leadingSpace: true, missing: 'NaN' };

/** Like Python's `str`, but the strings in a list go without quotes and line breaks are escaped. */
export function objectText(value: unknown, type?: DataType): string {
  if (value instanceof Row) return repr(value.asDict());
  if (!Array.isArray(value)) return str(value, type).replace(/[\t\r\n]/g, (control) => repr(control).slice(1, -1));
  const listType = resultType(value);
  const element = listType?.kind === 'array' ? listType.element : undefined;
  const items = value.slice(0, MAX_ITEMS).map((item) => objectText(item, element));
  const body = [...items, ...(value.length > MAX_ITEMS ? ['...'] : [])].join(', ');
  return value instanceof Tuple ? `(${body}${value.length === 1 ? ',' : ''})` : `[${body}]`;
}

/** How much of the end of `2024-01-31 00:00:00.000000` says nothing, for times that are multiples of a unit. */
const SPARE_CHARACTERS = [
  [MICROS_PER_DAY, 16],
  [1e6, 7],
  [1e3, 3],
];

/** As few parts as show every value in full: the date, the time, milliseconds, microseconds. */
export function timestampTexts(values: readonly (Date | null)[]): string[] {
  const times = values.map((value) => value && asTimestamp(value).epochMicros);
  const areAllMultiples = (unit: number): boolean =>
    times.every((time) => time === null || floorDivide(time, unit)[1] === 0);
  const spare = SPARE_CHARACTERS.find(([unit]) => areAllMultiples(unit))?.[1] ?? 0;
  return times.map((time) => {
    if (time === null) return 'NaT';
    const [seconds, fraction = ''] = formatWallClock(time).split('.');
    const text = `${seconds}.${fraction.padEnd(6, '0')}`;
    return text.slice(0, text.length - spare);
  });
}

export function durationTexts(values: readonly (Duration | null)[]): string[] {
  const parts = values.map((value) => value && floorDivide(value.micros, MICROS_PER_DAY));
  const areWholeDays = parts.every((part) => part === null || part[1] === 0);
  return parts.map((part) => {
    if (part === null) return 'NaT';
    const [days, rest] = part;
    const clock = formatWallClock(rest)
      .slice(11)
      .replace(/(?<=\.)\d+$/, (fraction) => fraction.padEnd(6, '0'));
    return areWholeDays ? `${days} days` : `${days} days ${days < 0 ? '+' : ''}${clock}`;
  });
}

export function cellTexts({ dtype, values }: Cells, style: CellStyle): string[] {
  const { precision, missing, floatFormat } = style;
  const plus = style.leadingSpace ? ' ' : '';
  if (dtype === DATETIME) return timestampTexts(values as (Date | null)[]);
  if (dtype === TIMEDELTA) return durationTexts(values as (Duration | null)[]);
  if (dtype.startsWith('int')) return values.map((value) => ((value as number) < 0 ? '' : plus) + String(value));
  if (dtype.startsWith('float')) {
    const numbers = values as number[];
    if (!floatFormat) return floatTexts(numbers, { precision, plus, missing });
    return numbers.map((value) => (Number.isNaN(value) ? missing : floatFormat(value)));
  }
  return values.map((value) => {
    const isFloat = value instanceof Float || (typeof value === 'number' && !isWholeNumber(value));
    if (!isFloat) return plus + objectText(value);
    if (Number.isNaN(Number(value))) return plus + missing;
    return floatFormat?.(Number(value)) ?? loneFloatText(Number(value), precision);
  });
}

/** One level's labels, flush left. */
export function labelTexts(level: Cells, precision: number): string[] {
  const written = cellTexts(level, {
    precision,
    leadingSpace: true,
    missing: level.dtype === 'object' ? 'NaN' : ' NaN',
  });
  let texts = level.dtype === 'object' ? written : evened(written, alignLeft);
  while (texts.length > 0 && texts.every((text) => text.startsWith(' '))) texts = texts.map((text) => text.slice(1));
  return texts;
}

/** The labels of each level. In a MultiIndex, a missing label is NaN whatever its type. */
export function levelTexts(levels: readonly Level[], precision: number): string[][] {
  if (levels.length === 1) return [labelTexts(levels[0], precision)];
  return levels.map((level) => {
    const values = level.dtype === 'object' ? level.values.map((value) => value ?? NaN) : level.values;
    return labelTexts({ ...level, values }, precision);
  });
}

export function hasNames(levels: readonly Level[]): boolean {
  return levels.some((level) => level.name !== null);
}

function levelName({ name }: Level): string {
  return name === null ? '' : objectText(name);
}

/** Each level of an index as a column of text, under its name. */
export function indexColumns(levels: readonly Level[], precision: number): string[][] {
  return sparsified(levelTexts(levels, precision)).map((texts, depth) => [levelName(levels[depth]), ...texts]);
}
