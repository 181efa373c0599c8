/** Numbers, and typed literals such as `DATE '2024-01-31'`. */
import * as types from '../core/data-type.js';
import { parseDate, parseTimestamp, parseWallClock } from '../core/datetime/text.js';
import { digitCount, parseDecimal, rescale } from '../core/decimal.js';
import { ArithmeticException, NotSupportedError } from '../core/errors.js';
import { fitsIntegral, toLong } from '../core/long.js';
import { call, literal, type Expression, type Literal } from '../plan/expression.js';
import { parseDataType } from './data-types.js';
import { constantText } from './names.js';
import type { SqlText } from './sql-text.js';
import { stringLiteral } from './strings.js';
import type { Token, Tokens } from './tokens.js';

const INTEGRAL_SUFFIXES: Readonly<Record<string, types.IntegralKind>> = { Y: 'byte', S: 'short', L: 'long' };

export function textLiteral(value: string): Literal {
  return literal(types.STRING, value);
}

/** The sign is part of the literal, so that -2147483648 is an int. */
export function numberLiteral(tokens: Tokens): Literal {
  const sign = tokens.accept('-') ? '-' : '';
  const token = tokens.next();
  const written = token.text.toUpperCase();
  const suffix = /(BD|[LSYDF])?$/.exec(written.slice(-2))?.[0] ?? '';
  const digits = sign + written.slice(0, written.length - suffix.length);
  const isWhole = !/[.E]/.test(digits);
  if (suffix === 'D' || suffix === 'F' || (suffix === '' && digits.includes('E'))) {
    const value = suffix === 'F' ? Math.fround(Number(digits)) : Number(digits);
    if (!Number.isFinite(value)) throw outOfRange(tokens, token);
    return literal(suffix === 'F' ? types.FLOAT : types.DOUBLE, value);
  }
  if (suffix === 'BD' || (suffix === '' && !isWhole)) return decimalLiteral(digits);
  if (!isWhole) throw tokens.error('this suffix needs a whole number', undefined, token);
  const value = toLong(BigInt(digits));
  const kinds = suffix === '' ? (['integer', 'long'] as const) : [INTEGRAL_SUFFIXES[suffix]];
  const kind = kinds.find((candidate) => fitsIntegral(value, candidate));
  if (kind) return literal({ kind }, value);
  if (suffix === '') return decimalLiteral(digits);
  throw outOfRange(tokens, token);
}

function outOfRange(tokens: Tokens, token: Token): Error {
  return tokens.error('the number does not fit its type', 'INVALID_NUMERIC_LITERAL_RANGE', token);
}

function decimalLiteral(digits: string): Literal {
  const { unscaled, scale: writtenScale } = parseDecimal(digits) ?? { unscaled: 0n, scale: Infinity };
  const scale = Math.max(writtenScale, 0);
  const precision = Math.max(digitCount(unscaled) - Math.min(writtenScale, 0), scale);
  if (precision > types.MAX_DECIMAL_PRECISION) {
    throw new ArithmeticException(
      'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION',
      `A decimal has at most 38 digits, not ${precision}.`,
    );
  }
  return literal(types.decimalType(precision, scale), rescale(unscaled, writtenScale, scale));
}

/** Whether a type's name and its text, or a parameter for that, come next. */
export function seesTypedLiteral(text: SqlText): boolean {
  if (text.peek().kind !== 'word') return false;
  const takesParameter = /^(DATE|TIMESTAMP(_[LN]TZ)?)$/.test(text.keyword());
  return text.peek(1).kind === 'string' || (takesParameter && [':', '?'].includes(text.keyword(1)));
}

export function typedLiteral(text: SqlText): Expression {
  const token = text.next();
  const typeName = token.text.toUpperCase();
  const value = text.peek().kind === 'string' ? stringLiteral(text) : constantText(text);
  if (typeName === 'TIME') throw new NotSupportedError('The TIME type');
  if (!/^(X|DATE|TIMESTAMP(_[LN]TZ)?)$/.test(typeName)) {
    throw text.error('no literal has this type', 'UNSUPPORTED_TYPED_LITERAL', token);
  }
  const parsed = typeName === 'X' ? binaryLiteral(value) : temporalLiteral(typeName, value, text);
  if (parsed) return parsed;
  throw text.error(`'${value}' is not a value of this type`, 'INVALID_TYPED_LITERAL', token);
}

function binaryLiteral(hex: string): Literal | undefined {
  if (/[^\da-f]/i.test(hex)) return undefined;
  const pairs = (hex.length % 2 === 0 ? hex : `0${hex}`).match(/../g) ?? [];
  return literal(
    types.BINARY,
    Uint8Array.from(pairs, (pair) => parseInt(pair, 16)),
  );
}

const DAYS_FROM_TODAY = ['yesterday', 'today', 'tomorrow'];

function temporalLiteral(typeName: string, value: string, { zone }: SqlText): Expression | undefined {
  const type = parseDataType(typeName);
  const word = value.trim().toLowerCase();
  if (word === 'epoch') return literal(type, 0);
  if (word === 'now') return { kind: 'cast', child: call('current_timestamp'), type };
  if (DAYS_FROM_TODAY.includes(word)) {
    const offset = literal(types.INTEGER, DAYS_FROM_TODAY.indexOf(word) - 1);
    return { kind: 'cast', child: call('date_add', call('current_date'), offset), type };
  }
  if (type === types.TIMESTAMP_NTZ) {
    const wallClock = parseWallClock(value);
    return wallClock && !wallClock.zone ? literal(type, wallClock.micros) : undefined;
  }
  const parsed = type === types.DATE ? parseDate(value) : parseTimestamp(value, zone);
  return parsed === null ? undefined : literal(type, parsed);
}
