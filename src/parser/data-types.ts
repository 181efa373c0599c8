/** Type names and DDL schemas: `array<int>`, `a int, b string not null`. */
import * as types from '../core/data-type.js';
import type { DataType, Field } from '../core/data-type.js';
import { ArithmeticException, ParseException } from '../core/errors.js';
import { stringLiteral } from './strings.js';
import { Tokens } from './tokens.js';

const SPELLINGS: readonly (readonly [DataType, string])[] = [
  [types.VOID, 'VOID'],
  [types.BOOLEAN, 'BOOLEAN'],
  [types.BYTE, 'BYTE TINYINT'],
  [types.SHORT, 'SHORT SMALLINT'],
  [types.INTEGER, 'INT INTEGER'],
  [types.LONG, 'LONG BIGINT'],
  [types.FLOAT, 'FLOAT REAL'],
  [types.DOUBLE, 'DOUBLE'],
  [types.STRING, 'STRING'],
  [types.BINARY, 'BINARY'],
  [types.DATE, 'DATE'],
  [types.TIMESTAMP, 'TIMESTAMP TIMESTAMP_LTZ'],
  [types.TIMESTAMP_NTZ, 'TIMESTAMP_NTZ'],
];

export function parseDataType(text: string): DataType {
  const tokens = new Tokens(text);
  const type = dataType(tokens);
  tokens.expectEnd();
  return type;
}

/** A list of fields, as a struct, or else a single type. */
export function parseSchema(text: string): DataType {
  const tokens = new Tokens(text);
  const isType =
    tokens.peek(1).kind === 'end' || ['<', '(', '<>'].includes(tokens.peek(1).text) || isIntervalType(text);
  const type = isType ? dataType(tokens) : types.structType(tokens.list(() => field(tokens)));
  tokens.expectEnd();
  return type;
}

function isIntervalType(text: string): boolean {
  return /^\s*interval\s+(year|month|day|hour|minute|second)\b/i.test(text);
}

export function dataType(tokens: Tokens): DataType {
  const token = tokens.peek();
  const name = tokens.identifier().toUpperCase();
  const simple = SPELLINGS.find(([, spellings]) => spellings.split(' ').includes(name));
  if (simple) return simple[0];
  if (['DECIMAL', 'DEC', 'NUMERIC'].includes(name)) return decimal(tokens);
  if (name === 'INTERVAL') return intervalQualifier(tokens) ?? types.CALENDAR_INTERVAL;
  if (['ARRAY', 'MAP', 'STRUCT'].includes(name)) return tokens.nested(() => nestedType(name, tokens));
  if (name === 'VARCHAR' || name === 'CHAR') {
    if (sizes(tokens).length === 1) return types.STRING;
    throw tokens.error(`give a length, as in ${name}(10), or use STRING`, 'DATATYPE_MISSING_SIZE', token);
  }
  throw tokens.error('this data type is unknown, or not supported yet', 'UNSUPPORTED_DATATYPE', token);
}

function sizes(tokens: Tokens): number[] {
  if (!tokens.accept('(')) return [];
  const numbers = tokens.list(() => {
    if (!/^\d+$/.test(tokens.peek().text)) throw tokens.error('expected a whole number');
    return Number(tokens.next().text);
  });
  tokens.expect(')');
  return numbers;
}

function decimal(tokens: Tokens): DataType {
  const [precision = 10, scale = 0] = sizes(tokens);
  if (precision > types.MAX_DECIMAL_PRECISION) {
    throw new ArithmeticException(
      'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION',
      `A decimal has at most 38 digits, not ${precision}.`,
    );
  }
  if (scale > precision) throw new ParseException(null, `A decimal's scale (${scale}) cannot exceed its precision.`);
  return types.decimalType(precision, scale);
}

/** `DAY TO SECOND`, `MONTH`, or `undefined` if no unit comes next. */
function intervalQualifier(tokens: Tokens): types.DayTimeIntervalType | types.YearMonthIntervalType | undefined {
  const families = [
    ['day_time_interval', types.DAY_TIME_UNITS],
    ['year_month_interval', types.YEAR_MONTH_UNITS],
  ] as const;
  for (const [kind, units] of families) {
    const unit = (): number => units.findIndex((name) => tokens.accept(name.toUpperCase()));
    const start = unit();
    if (start < 0) continue;
    if (!tokens.accept('TO')) return { kind, start, end: start };
    const end = unit();
    if (end <= start) throw tokens.error('expected a smaller unit');
    return { kind, start, end };
  }
  return undefined;
}

function nestedType(name: string, tokens: Tokens): DataType {
  if (name === 'STRUCT' && (tokens.accept('<>') || tokens.accept('<', '>'))) return types.structType([]);
  tokens.expect('<');
  let type: DataType;
  if (name === 'STRUCT') type = types.structType(tokens.list(() => field(tokens)));
  else if (name === 'ARRAY') type = types.arrayType(dataType(tokens));
  else {
    const key = dataType(tokens);
    tokens.expect(',');
    type = types.mapType(key, dataType(tokens));
  }
  tokens.expect('>');
  return type;
}

export function field(tokens: Tokens): Field {
  const name = tokens.identifier();
  tokens.accept(':');
  const parsed = { name, type: dataType(tokens), nullable: !tokens.accept('NOT', 'NULL') };
  if (!tokens.accept('COMMENT')) return parsed;
  return { ...parsed, metadata: { comment: stringLiteral(tokens) } };
}
