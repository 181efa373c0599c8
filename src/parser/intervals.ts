/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1 day 2 hours'` and `INTERVAL '1 02' DAY TO HOUR`. */
import { MICROS_PER_DAY, MICROS_PER_SECOND } from '../core/calendar.js';
import { DAY_TIME_UNITS, YEAR_MONTH_UNITS, type DataType } from '../core/data-type.js';
import { IllegalArgumentException } from '../core/errors.js';
import { MICROS_PER_UNIT } from '../core/interval-text.js';
import { fitsIntegral, toLong } from '../core/long.js';
import { literal, type Literal } from '../plan/expression.js';
import { constantText } from './names.js';
import type { SqlText } from './sql-text.js';
import { stringLiteral } from './strings.js';

type Family = 'year_month_interval' | 'day_time_interval';

/** `size` is in months or microseconds, and `field` is the position among its family's units. */
interface Unit {
  readonly family: Family;
  readonly field: number;
  readonly size: number;
}

interface Term {
  readonly amount: string;
  readonly unit: Unit;
}

const SECOND_FIELD = DAY_TIME_UNITS.indexOf('second');
const MONTHS_PER_UNIT = [12, 1];

function unitNamed(written: string): Unit | undefined {
  const name = written.toLowerCase().replace(/s$/, '');
  const dayTime = (field: number, size: number): Unit => ({ family: 'day_time_interval', field, size });
  if (name === 'week') return dayTime(0, 7 * MICROS_PER_DAY);
  if (name === 'millisecond') return dayTime(SECOND_FIELD, 1000);
  if (name === 'microsecond') return dayTime(SECOND_FIELD, 1);
  const timeField = DAY_TIME_UNITS.findIndex((unit) => unit === name);
  if (timeField >= 0) return dayTime(timeField, MICROS_PER_UNIT[timeField]);
  const field = YEAR_MONTH_UNITS.findIndex((unit) => unit === name);
  return field < 0 ? undefined : { family: 'year_month_interval', field, size: MONTHS_PER_UNIT[field] };
}

/** Whether an amount and its unit start that many tokens ahead. */
function seesTerm(text: SqlText, ahead: number): boolean {
  const start = ['+', '-'].includes(text.keyword(ahead)) ? ahead + 1 : ahead;
  const isValue = ['number', 'string'].includes(text.peek(start).kind) || text.keyword(start) === '?';
  const length = isValue ? 1 : text.keyword(start) === ':' ? 2 : 0;
  return length > 0 && unitNamed(text.keyword(start + length)) !== undefined;
}

export function seesInterval(text: SqlText): boolean {
  return text.sees('INTERVAL') && (seesTerm(text, 1) || text.peek(1).kind === 'string');
}

export function intervalLiteral(text: SqlText): Literal {
  text.expect('INTERVAL');
  if (!seesTerm(text, 0)) return sumOf(quotedTerms(text), text);
  const terms: Term[] = [];
  while (seesTerm(text, 0)) {
    const isNegative = text.acceptAny('+', '-') === '-';
    const written = amountText(text).trim();
    const amount = isNegative
      ? written.startsWith('-')
        ? written.slice(1)
        : `-${written.replace(/^\+/, '')}`
      : written;
    const unit = unitNamed(text.next().text) as Unit;
    if (terms.length === 0 && text.accept('TO')) return unitRange(amount, unit, text);
    if (/[a-z]/i.test(amount)) throw text.error(`'${amount}' is not a number`, '_LEGACY_ERROR_TEMP_0026');
    terms.push({ amount, unit });
  }
  return sumOf(terms, text);
}

function amountText(text: SqlText): string {
  if (text.peek().kind === 'number') return text.next().text;
  const parameter = text.parameter();
  if (!parameter) return stringLiteral(text);
  if (parameter.kind === 'literal') return String(parameter.value);
  throw text.error("an interval's amount must be a literal");
}

function quotedTerms(text: SqlText): Term[] {
  const token = text.peek();
  const words = constantText(text)
    .trim()
    .replace(/^interval\s+/i, '')
    .replace(/([+-])\s+/g, '$1')
    .split(/\s+/);
  const terms: Term[] = [];
  for (let position = 0; position < words.length; position += 2) {
    const term = { amount: words[position], unit: unitNamed(words[position + 1] ?? '') };
    if (!term.unit || scaled(term.amount, term.unit) === undefined) {
      throw text.error('expected amounts and units, such as 1 day 2 hours', 'INVALID_TYPED_LITERAL', token);
    }
    terms.push(term as Term);
  }
  return terms;
}

/** The amount in months or microseconds. Only seconds may have a fraction. */
function scaled(amount: string, unit: Unit): bigint | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d{0,9}))?$/.exec(amount);
  if (!match || (match[3] !== undefined && unit.size !== MICROS_PER_SECOND)) return undefined;
  const [, sign, whole, fraction = ''] = match;
  const magnitude = BigInt(whole) * BigInt(unit.size) + BigInt(fraction.slice(0, 6).padEnd(6, '0'));
  return sign === '-' ? -magnitude : magnitude;
}

function sumOf(terms: readonly Term[], text: SqlText): Literal {
  const { family } = terms[0].unit;
  if (terms.some(({ unit }) => unit.family !== family)) {
    throw text.error('an interval cannot mix years or months with smaller units', '_LEGACY_ERROR_TEMP_0029');
  }
  const type = { kind: family, start: Infinity, end: 0 };
  let total = 0n;
  for (const { amount, unit } of terms) {
    const value = scaled(amount, unit);
    if (value === undefined) {
      const condition = `INVALID_INTERVAL_FORMAT.${amount.includes('.') ? 'INVALID_FRACTION' : 'INVALID_VALUE'}`;
      throw new IllegalArgumentException(condition, `'${amount}' is not a valid amount of this unit.`);
    }
    total += value;
    type.start = Math.min(type.start, unit.field);
    type.end = Math.max(type.end, unit.field);
  }
  return checkedInterval(type, total);
}

function checkedInterval(type: DataType, total: bigint): Literal {
  if (fitsIntegral(total, type.kind === 'year_month_interval' ? 'integer' : 'long'))
    return literal(type, toLong(total));
  throw new IllegalArgumentException('INVALID_INTERVAL_FORMAT.ARITHMETIC_EXCEPTION', 'The interval is too long.');
}

/** `'1 02:03' DAY TO MINUTE`: each field after the first stays below one of the unit before it. */
function unitRange(amount: string, first: Unit, text: SqlText): Literal {
  const { family, field: start } = first;
  const last = unitNamed(text.keyword());
  if (last?.family !== family || last.field <= start) {
    throw text.error(
      'expected a smaller unit of the same kind',
      'INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION',
    );
  }
  const isYearMonth = family === 'year_month_interval';
  const sizes = (isYearMonth ? MONTHS_PER_UNIT : MICROS_PER_UNIT).slice(start, last.field + 1);
  const separators = isYearMonth ? ['-'] : [' ', ':', ':'].slice(start, last.field);
  const pattern = `^[+-]?(\\d+)${separators.map((separator) => `${separator}(\\d+(?:\\.\\d+)?)`).join('')}$`;
  const fields = new RegExp(pattern).exec(amount)?.slice(1) ?? [''];
  let total = 0n;
  for (const [position, field] of fields.entries()) {
    const value = scaled(field, { ...first, size: sizes[position] });
    if (value === undefined || value >= (sizes[position - 1] ?? Infinity)) {
      const condition = isYearMonth ? 'INVALID_INTERVAL_FORMAT.INTERVAL_PARSING' : '_LEGACY_ERROR_TEMP_0063';
      throw text.error(`'${amount}' does not fit these units`, condition);
    }
    total += value;
  }
  text.next();
  return checkedInterval({ kind: family, start, end: last.field }, amount.startsWith('-') ? -total : total);
}
