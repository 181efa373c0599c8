/** `java.util.Formatter`, on values as Spark holds them. */
import { isFloating, isInterval, type DataType, type IntegralKind } from '../../../../core/data-type.js';
import { datumFormatter } from '../../../../core/datum-text.js';
import type { Datum } from '../../../../core/datum.js';
import { IllegalArgumentException, NotSupportedError } from '../../../../core/errors.js';
import { INTEGRAL_BITS, type Long } from '../../../../core/long.js';
import { TimeZone } from '../../../../core/datetime/time-zone.js';
import { sqlTypeName } from '../../../../core/type-names.js';
import { doubleToDecimal } from '../../casts/numeric-casts.js';
import { exponentOf, isNegative, splitDigits, withGrouping, type Exact } from './digits.js';

const SPECIFIER = /%(\d+\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([a-zA-Z%]?)/g;

/** The flags that each conversion takes, and `.` if it takes a precision. */
const ALLOWED: Readonly<Record<string, string>> = {
  s: '-.',
  b: '-.',
  c: '-',
  d: '-+ 0,(',
  o: '-#0',
  x: '-#0',
  e: '-#+ 0(.',
  f: '-#+ 0,(.',
  g: '-+ 0,(.',
  '%': '-',
  n: '',
};

interface Specifier {
  readonly text: string;
  /** The argument's position, from 0; -1 for `%%` and `%n`. */
  readonly position: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

export type PrintfFormat = readonly (string | Specifier)[];

function illegal(text: string, problem: string): IllegalArgumentException {
  return new IllegalArgumentException(null, `In the format, '${text}' ${problem}.`);
}

function checkSpecifier({ text, flags, width, precision, conversion, isUpperCase }: Specifier): void {
  if (/^[aht]$/.test(conversion)) throw new NotSupportedError(`The format conversion ${text}`);
  if (!Object.hasOwn(ALLOWED, conversion) || (isUpperCase && /[dofn]/.test(conversion))) {
    throw illegal(text, 'is no known conversion');
  }
  const used = flags + (precision === undefined ? '' : '.');
  const conflicts = /(.).*\1|-.*0|0.*-|\+.* | .*\+/.test(flags) || (width === 0 && /[-0]/.test(flags));
  if (conflicts || Array.from(used).some((flag) => !ALLOWED[conversion].includes(flag))) {
    throw illegal(text, 'has flags, a width or a precision that do not go together');
  }
}

export function parsePrintf(format: string): PrintfFormat {
  const parts: (string | Specifier)[] = [];
  let [end, next, previous] = [0, 0, Infinity];
  for (const match of format.matchAll(SPECIFIER)) {
    const [text, index, flags, width = '0', precision, letter] = match;
    const takesArgument = letter !== '%' && letter !== 'n';
    if (takesArgument && !flags.includes('<')) previous = index ? parseInt(index) - 1 : next++;
    const specifier = {
      text,
      position: takesArgument ? previous : -1,
      flags: flags.replace('<', ''),
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion: letter.toLowerCase(),
      isUpperCase: letter !== letter.toLowerCase(),
    };
    checkSpecifier(specifier);
    parts.push(format.slice(end, match.index), specifier);
    end = match.index + text.length;
  }
  return [...parts, format.slice(end)];
}

function signed(digits: string, isBelowZero: boolean, { flags, width }: Specifier, radixPrefix = ''): string {
  const [minus, closing] = flags.includes('(') ? '()' : ['-', ''];
  const [before, after] = isBelowZero ? [minus, closing] : [/[+ ]/.exec(flags)?.[0] ?? radixPrefix, ''];
  return before + digits.padStart(flags.includes('0') ? width - before.length - after.length : 0, '0') + after;
}

function formatInteger(value: bigint, bits: number, specifier: Specifier): string {
  const { conversion, flags } = specifier;
  if (conversion === 'd') {
    const digits = String(value).replace('-', '');
    return signed(flags.includes(',') ? withGrouping(digits) : digits, value < 0n, specifier);
  }
  const [radix, prefix] = conversion === 'o' ? [8, '0'] : [16, '0x'];
  return signed(BigInt.asUintN(bits, value).toString(radix), false, specifier, flags.includes('#') ? prefix : '');
}

function fixed(value: Exact, places: number, flags: string): string {
  const [whole, fraction] = splitDigits(value, places, 'half_up');
  const point = places > 0 || flags.includes('#') ? '.' : '';
  return ((flags.includes(',') ? withGrouping(whole) : whole) || '0') + point + fraction;
}

function formatExact(value: Exact, { conversion, flags, precision = 6 }: Specifier): string {
  if (conversion === 'f') return fixed(value, precision, flags);
  const digits = conversion === 'e' ? precision + 1 : Math.max(precision, 1);
  const exponent = exponentOf(value, digits, 'half_up');
  if (conversion === 'g' && exponent >= -4 && exponent < digits) return fixed(value, digits - 1 - exponent, flags);
  const mantissa = fixed({ unscaled: value.unscaled, scale: value.scale + exponent }, digits - 1, flags);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function formatDouble(value: number, specifier: Specifier): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return signed('Infinity', value < 0, { ...specifier, width: 0 });
  return signed(formatExact(doubleToDecimal(value), specifier), isNegative(value), specifier);
}

/** Dates, timestamps and intervals reach the formatter as their counts of days, months or microseconds. */
function integerWidth(type: DataType): number | undefined {
  if (type.kind === 'date' || type.kind === 'year_month_interval') return 32;
  return type.kind.startsWith('timestamp') || isInterval(type) ? 64 : INTEGRAL_BITS[type.kind as IntegralKind];
}

function plainText(value: Datum, type: DataType): string {
  if (value === null || integerWidth(type)) return String(value as Long | null);
  if (typeof value === 'object') throw new NotSupportedError(`Formatting ${sqlTypeName(type)} with %s`);
  return datumFormatter(type, TimeZone.UTC, 'lenient cast')(value);
}

function formatValue(value: Datum, type: DataType, specifier: Specifier): string {
  const { conversion, precision, text } = specifier;
  const bits = integerWidth(type);
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return plainText(value, type).slice(0, precision);
  if (bits && 'dox'.includes(conversion)) return formatInteger(BigInt(value as Long), bits, specifier);
  if (isFloating(type) && 'efg'.includes(conversion)) return formatDouble(value as number, specifier);
  const isCodePoint = bits !== undefined && bits <= 32 && (value as number) >= 0 && (value as number) <= 0x10ffff;
  if (conversion === 'c' && isCodePoint) return String.fromCodePoint(value as number);
  throw illegal(text, `cannot format this ${sqlTypeName(type)}`);
}

export function printf(format: PrintfFormat, values: readonly Datum[], types: readonly DataType[]): string {
  const fill = (specifier: Specifier): string => {
    const { position, conversion, flags, width } = specifier;
    if (position >= values.length) throw illegal(specifier.text, 'has no argument');
    const constant = conversion === 'n' ? '\n' : '%';
    const text = position < 0 ? constant : formatValue(values[position], types[position], specifier);
    const cased = specifier.isUpperCase ? text.toUpperCase() : text;
    return flags.includes('-') ? cased.padEnd(width) : cased.padStart(width);
  };
  return format.map((part) => (typeof part === 'string' ? part : fill(part))).join('');
}
