/** C's date formats, such as `%Y-%m-%d`, in Spark's terms. */
import { withoutShorthands } from '../../core/datetime/c-format.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';

const PADDED_NUMBERS: Readonly<Record<string, string>> = {
  m: 'MM',
  d: 'dd',
  j: 'DDD',
  H: 'HH',
  I: 'hh',
  M: 'mm',
  S: 'ss',
};
const OTHER_FIELDS: Readonly<Record<string, string>> = { Y: 'yyyy', y: 'yy', f: 'SSSSSS', b: 'MMM', B: 'MMMM', p: 'a' };

/** Directives and the text between them. */
function piecesOf(format: string): string[] {
  return withoutShorthands(format).match(/%-?[^]|[^%]+|%/g) ?? [];
}

function isLiteral(piece: string): boolean {
  return piece === '%%' || piece.length === 1 || !piece.startsWith('%');
}

function fieldText(time: Column, piece: string): Column {
  const letter = piece.slice(-1);
  const pattern = PADDED_NUMBERS[letter]?.slice(0, piece[1] === '-' ? 1 : 3) ?? OTHER_FIELDS[letter];
  if (pattern) return F.date_format(time, pattern);
  const padded = (number: Column, filler = '0'): Column => F.lpad(number.cast('string'), 2, filler);
  const weekOfYear = (daysIntoWeek: Column): Column =>
    padded(F.floor(F.dayofyear(time).plus(6).minus(daysIntoWeek).divide(7)));
  const computed: Readonly<Record<string, () => Column>> = {
    a: () => F.date_format(time, 'E'),
    A: () => F.date_format(time, 'EEEE'),
    e: () => padded(F.dayofmonth(time), ' '),
    u: () => F.weekday(time).plus(1),
    w: () => F.dayofweek(time).minus(1),
    U: () => weekOfYear(F.dayofweek(time).minus(1)),
    W: () => weekOfYear(F.weekday(time)),
    V: () => padded(F.weekofyear(time)),
    G: () => isoYear(time),
  };
  if (!Object.hasOwn(computed, letter)) throw new NotSupportedError(`The date format ${piece}`);
  return computed[letter]().cast('string');
}

/** A week belongs to the year of its Thursday. */
export function isoYear(time: Column): Column {
  return F.year(F.date_add(time, F.lit(3).minus(F.weekday(time))));
}

export function formatted(time: Column, format: string): Column {
  const parts = piecesOf(format).map((piece) =>
    isLiteral(piece) ? F.lit(piece.replace('%%', '%')) : fieldText(time, piece),
  );
  return F.when(time.isNotNull(), F.concat(F.lit(''), ...parts));
}

/** Null where the text does not fit. As in Python, a number needs its leading zero only next to another number. */
export function parsed(text: Column, format: string): Column {
  const pieces = piecesOf(format);
  const isNumber = (piece?: string): boolean => /^%[YymdjHIMSf]$/.test(piece ?? '');
  const letters = pieces.map((piece, at) => {
    if (isLiteral(piece)) return `'${piece.replace('%%', '%').replaceAll("'", "''")}'`;
    const width = isNumber(pieces[at - 1]) || isNumber(pieces[at + 1]) ? 3 : 1;
    const pattern = PADDED_NUMBERS[piece[1]]?.slice(0, width) ?? OTHER_FIELDS[piece[1]];
    if (!pattern) throw new NotSupportedError(`Reading dates with ${piece}`);
    return pattern;
  });
  const time = F.try_to_timestamp(text, F.lit(letters.join('')));
  if (pieces.includes('%Y')) return time;
  // Spark puts a short year in this century and no year in 1970; Python's range from 1969, and its default is 1900.
  const yearsBack = pieces.includes('%y') ? F.when(F.year(time).geq(2069), 100).otherwise(0) : F.lit(70);
  return F.timestamp_add('YEAR', F.negative(yearsBack), time);
}

const TIME = /(?:(T|,? )\d\d?:\d\d(:\d\d(\.\d{1,9})?)?( ?[ap]m)?)?$/i;

function dateFormatOf(text: string, dayfirst: boolean): string | undefined {
  const [, first, separator, year] = /^(\d\d?)([-/.])\d\d?\2(\d{4}|\d\d)$/.exec(text) ?? [];
  if (first !== undefined) {
    const isDayFirst = Number(first) > 12 || (dayfirst && Number(text.split(separator)[1]) <= 12);
    return [...(isDayFirst ? ['%d', '%m'] : ['%m', '%d']), year.length === 4 ? '%Y' : '%y'].join(separator);
  }
  if (/^\d{8}$/.test(text)) return '%Y%m%d';
  const numbers = /^\d{4}(?:([-/.])\d\d?(\1\d\d?)?)?$/.exec(text);
  if (numbers) return ['%Y', '%m', '%d'].slice(0, numbers.filter(Boolean).length).join(numbers[1]);
  if (!/^(?:\d\d?[- ][a-z]{3,9},?[- ]|[a-z]{3,9} (?:\d\d?,? )?)\d{4}$/i.test(text)) return undefined;
  return text.replace(/\d+|[a-z]+/gi, (part) => {
    if (/\d/.test(part)) return part.length === 4 ? '%Y' : '%d';
    return part.length === 3 ? '%b' : '%B';
  });
}

/** The format that pandas infers from one value, for the common ways to write a date. */
export function guessFormat(text: string, dayfirst: boolean): string | undefined {
  const match = TIME.exec(text) as RegExpExecArray;
  const [, gap, seconds, fraction, half] = match;
  const date = dateFormatOf(text.slice(0, match.index), dayfirst);
  if (date === undefined || gap === undefined) return date;
  return `${date}${gap}${half ? '%I' : '%H'}:%M${seconds ? ':%S' : ''}${fraction ? '.%f' : ''}${half?.replace(/\S+/, '%p') ?? ''}`;
}
