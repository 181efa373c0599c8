/** Reads text by a pattern, as Java's strict `DateTimeFormatter` does: left to right, with no second tries. */
import type { TimeZone } from '../time-zone.js';
import { resolveDate, resolveTimeOfDay, type Fields, type ParsedTime } from './fields.js';
import { eraNames, HALF_DAY_NAMES, MONTH_NAMES, namesAtWidth } from './names.js';
import type { FieldToken, Token } from './tokens.js';
import { zoneReader, type ZoneReader } from './zone-text.js';

export interface Cursor {
  readonly text: string;
  position: number;
  fields: Fields;
  zone: TimeZone | undefined;
}

/** Moves the cursor past what it reads, and says whether it could. */
export type Reader = (cursor: Cursor) => boolean;

interface NumberShape {
  readonly minDigits: number;
  readonly maxDigits: number;
  /** `when long` needs a plus on a number with more than `minDigits` digits. */
  readonly sign: 'never' | 'minus' | 'when long';
}

const MAX_DIGITS = 19;

function numberShape(token: Token | undefined): NumberShape | undefined {
  if (token?.kind !== 'field' || !'yMLdDgHkKhms'.includes(token.letter)) return undefined;
  const { letter, count } = token;
  if (count > 2 && 'ML'.includes(letter)) return undefined;
  if (letter === 'y' && count >= 4) return { minDigits: count, maxDigits: MAX_DIGITS, sign: 'when long' };
  if (count === 1 || letter === 'g' || (letter === 'y' && count === 3)) {
    return { minDigits: count, maxDigits: MAX_DIGITS, sign: 'minus' };
  }
  return { minDigits: count, maxDigits: letter === 'D' ? 3 : count, sign: 'never' };
}

/** The digits that the number at `position` leaves for fixed-width numbers right after it, as in `yyyyMMdd`. */
function digitsReservedAfter(tokens: readonly Token[], position: number): number {
  let reserved = 0;
  for (let shape; (shape = numberShape(tokens[++position])); reserved += shape.maxDigits) {
    if (shape.minDigits !== shape.maxDigits) return 0;
  }
  return reserved;
}

function countDigits(text: string, start: number, limit: number): number {
  let end = start;
  while (end - start < limit && text.charCodeAt(end) >= 48 && text.charCodeAt(end) <= 57) end++;
  return end - start;
}

/** A field that is read twice must have one value. */
function store(cursor: Cursor, letter: string, value: number, end: number): boolean {
  cursor.position = end;
  return (cursor.fields[letter === 'L' ? 'M' : letter] ??= value) === value;
}

function numberReader({ letter, count }: FieldToken, shape: NumberShape, reserved: number): Reader {
  const base = letter === 'y' && count === 2 ? 2000 : 0;
  return (cursor) => {
    const { text, position } = cursor;
    const isNegative = text[position] === '-' && shape.sign !== 'never';
    const hasPlus = text[position] === '+' && shape.sign === 'when long';
    const start = isNegative || hasPlus ? position + 1 : position;
    const available = countDigits(text, start, shape.maxDigits + reserved);
    if (available < shape.minDigits) return false;
    const digits = Math.max(shape.minDigits, available - reserved);
    if (shape.sign === 'when long' && !isNegative && hasPlus !== digits > shape.minDigits) return false;
    let value = 0;
    for (let i = start; i < start + digits; i++) value = value * 10 + text.charCodeAt(i) - 48;
    if (isNegative && value === 0) return false;
    return store(cursor, letter, isNegative ? -value : base + value, start + digits);
  };
}

function fractionReader(maxDigits: number): Reader {
  return (cursor) => {
    const { text, position } = cursor;
    const digits = countDigits(text, position, maxDigits);
    const micros = text.slice(position, position + Math.min(digits, 6)).padEnd(6, '0');
    return digits > 0 && store(cursor, 'S', Number(micros), position + digits);
  };
}

function continuesWith({ text, position }: Cursor, word: string): boolean {
  return (
    text.startsWith(word, position) || text.slice(position, position + word.length).toLowerCase() === word.toLowerCase()
  );
}

function textReader(word: string): Reader {
  return (cursor) => {
    if (!continuesWith(cursor, word)) return false;
    cursor.position += word.length;
    return true;
  };
}

export function nameReader(letter: string, names: readonly string[], firstValue: number): Reader {
  return (cursor) => {
    const found = names.findIndex((name) => continuesWith(cursor, name));
    return found >= 0 && store(cursor, letter, firstValue + found, cursor.position + names[found].length);
  };
}

function optionalReader(tokens: readonly Token[]): Reader {
  const read = sequenceReader(tokens);
  return (cursor) => {
    const attempt = { ...cursor, fields: { ...cursor.fields } };
    if (read(attempt)) Object.assign(cursor, attempt);
    return true;
  };
}

function wordReader(token: FieldToken): Reader {
  const { letter, count } = token;
  if (letter === 'G') return nameReader(letter, eraNames(count), 0);
  if (letter === 'a') return nameReader(letter, HALF_DAY_NAMES, 0);
  if (letter === 'M' || letter === 'L') return nameReader(letter, namesAtWidth(MONTH_NAMES, count), 1);
  return zoneFieldReader(zoneReader(token), 'Vz'.includes(letter));
}

/** Where the text has both, a zone's name or id `overrides` an offset. */
export function zoneFieldReader(readZone: ZoneReader, overrides = true): Reader {
  return (cursor) => {
    const found = readZone(cursor.text, cursor.position);
    if (!found) return false;
    if (overrides || !cursor.zone) cursor.zone = found.zone;
    cursor.position += found.length;
    return true;
  };
}

function sequenceReader(tokens: readonly Token[]): Reader {
  const readers = tokens.map((token, position) => {
    if (token.kind === 'text') return textReader(token.text);
    if (token.kind === 'optional') return optionalReader(token.tokens);
    if (token.letter === 'S') return fractionReader(token.count);
    const shape = numberShape(token);
    return shape ? numberReader(token, shape, digitsReservedAfter(tokens, position)) : wordReader(token);
  });
  return (cursor) => readers.every((read) => read(cursor));
}

export function compileParser(tokens: readonly Token[]): (text: string) => ParsedTime | null {
  const read = sequenceReader(tokens);
  return (text) => {
    const cursor: Cursor = { text, position: 0, fields: {}, zone: undefined };
    if (!read(cursor) || cursor.position < text.length) return null;
    const days = resolveDate(cursor.fields);
    const microOfDay = resolveTimeOfDay(cursor.fields);
    return days === null || microOfDay === null ? null : { days, microOfDay, zone: cursor.zone };
  };
}
