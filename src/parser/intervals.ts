/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1 day 2 hours'` and `INTERVAL '1 02' DAY TO HOUR`. */
import type { DataType } from '../core/data-type.js';
import { IllegalArgumentException } from '../core/errors.js';
import {
  intervalFields,
  intervalTerms,
  scaledAmount,
  sumOfFields,
  unitNamed,
} from '../core/datetime/interval-parsing.js';
import type { IntervalTerm, IntervalUnit } from '../core/datetime/interval-parsing.js';
import { fitsIntegral, toLong } from '../core/long.js';
import { literal, type Literal } from '../plan/expression.js';
import { constantText } from './names.js';
import type { SqlText } from './sql-text.js';
import { stringLiteral } from './strings.js';

/** Whether an amount and its unit start that many tokens ahead. */
function seesTerm(text: SqlText, ahead: number): boolean {
  const start = ['+', '-'].includes(text.keyword(ahead)) ? ahead + 1 : ahead;
  const isValue = ['number', 'string'].includes(text.peek(start).kind) || text.keyword(start) === '?';
  if (!isValue && text.keyword(start) !== ':') return false;
  return unitNamed(text.keyword(start + (isValue ? 1 : 2))) !== undefined;
}

export function seesInterval(text: SqlText): boolean {
  return text.sees('INTERVAL') && (seesTerm(text, 1) || text.peek(1).kind === 'string');
}

export function intervalLiteral(text: SqlText): Literal {
  text.expect('INTERVAL');
  if (!seesTerm(text, 0)) return sumOf(quotedTerms(text), text);
  const terms: IntervalTerm[] = [];
  while (seesTerm(text, 0)) {
    const isNegative = text.acceptAny('+', '-') === '-';
    const written = amountText(text).trim();
    const amount = isNegative ? negated(written) : written;
    const unit = unitNamed(text.next().text) as IntervalUnit;
    if (terms.length === 0 && text.accept('TO')) return unitRange(amount, unit, text);
    if (/[a-z]/i.test(amount)) throw text.error(`'${amount}' is not a number`, '_LEGACY_ERROR_TEMP_0026');
    terms.push({ amount, unit });
  }
  return sumOf(terms, text);
}

function negated(amount: string): string {
  return amount.startsWith('-') ? amount.slice(1) : `-${amount.replace(/^\+/, '')}`;
}

function amountText(text: SqlText): string {
  if (text.peek().kind === 'number') return text.next().text;
  const parameter = text.parameter();
  if (!parameter) return stringLiteral(text);
  if (parameter.kind === 'literal') return String(parameter.value);
  throw text.error("an interval's amount must be a literal");
}

function quotedTerms(text: SqlText): IntervalTerm[] {
  const token = text.peek();
  const terms = intervalTerms(constantText(text));
  if (terms) return terms;
  throw text.error('expected amounts and units, such as 1 day 2 hours', 'INVALID_TYPED_LITERAL', token);
}

function sumOf(terms: readonly IntervalTerm[], text: SqlText): Literal {
  const { family } = terms[0].unit;
  if (terms.some(({ unit }) => unit.family !== family)) {
    throw text.error('an interval cannot mix years or months with smaller units', '_LEGACY_ERROR_TEMP_0029');
  }
  const type = { kind: family, start: Infinity, end: 0 };
  let total = 0n;
  for (const { amount, unit } of terms) {
    const value = scaledAmount(amount, unit.size);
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

/** `'1 02:03' DAY TO MINUTE`, after its TO. */
function unitRange(amount: string, first: IntervalUnit, text: SqlText): Literal {
  const { family, field: start } = first;
  const last = unitNamed(text.keyword());
  if (last?.family !== family || last.field <= start) {
    throw text.error(
      'expected a smaller unit of the same kind',
      'INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION',
    );
  }
  const type = { kind: family, start, end: last.field };
  const fields = intervalFields(amount, type);
  const total = fields && sumOfFields(fields, type);
  if (total === undefined) {
    const isYearMonth = family === 'year_month_interval';
    const condition = isYearMonth ? 'INVALID_INTERVAL_FORMAT.INTERVAL_PARSING' : '_LEGACY_ERROR_TEMP_0063';
    throw text.error(`'${amount}' does not fit these units`, condition);
  }
  text.next();
  return checkedInterval(type, amount.startsWith('-') ? -total : total);
}
