/** The patterns of `java.text.DecimalFormat`, such as `#,##0.00`. */
import { zeroPad } from '../../../../core/datetime/text.js';
import { Decimal, digitCount } from '../../../../core/decimal.js';
import { IllegalArgumentException, NotSupportedError } from '../../../../core/errors.js';
import { doubleToDecimal } from '../../casts/numeric-casts.js';
import { exponentOf, isNegative, splitDigits, withGrouping, type Exact } from './digits.js';

/** Java's limit on the places of a double. */
const MAX_PLACES = 340;

/** Text around the digits, in which quotes protect any character. */
const AFFIX = "((?:'[^']*'|[^#0,.;'])*)";
const SUBPATTERN = `${AFFIX}([#,]*[0,]*)(\\.0*#*)?(?:E(0+)|(?!E))${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);

type Affixes = readonly [prefix: string, suffix: string];

interface DecimalFormat {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** 100 with a percent sign, and 1000 with a per mille sign. */
  readonly multiplier: number;
  /** Infinity for none. */
  readonly groupSize: number;
  readonly minWholeDigits: number;
  readonly minPlaces: number;
  readonly maxPlaces: number;
  readonly alwaysHasPoint: boolean;
  /** 0 for no exponent. */
  readonly exponentDigits: number;
}

export function groupedFormat(places: number): DecimalFormat {
  return parseDecimalFormat(places === 0 ? '#,##0' : `#,##0.${'0'.repeat(Math.min(places, MAX_PLACES))}`);
}

function affixText(affix: string): string {
  return affix.replace(/''|'((?:[^']|'')*)'|¤¤?/g, (token, quoted?: string) => {
    if (token.startsWith('¤')) return token.length === 1 ? '$' : 'USD';
    return quoted === undefined ? "'" : quoted.replaceAll("''", "'");
  });
}

function multiplierOf(affixes: string): number {
  const unquoted = affixes.replace(/'[^']*'/g, '');
  if (unquoted.includes('%')) return 100;
  return unquoted.includes('‰') ? 1000 : 1;
}

export function parseDecimalFormat(pattern: string): DecimalFormat {
  if (pattern === '') return groupedFormat(0);
  const match = PATTERN.exec(pattern);
  if (!match || match[2].endsWith(','))
    throw new IllegalArgumentException(null, `The format '${pattern}' is malformed.`);
  const [
    ,
    prefix,
    whole,
    fraction = '',
    exponent = '',
    suffix,
    negativePrefix = '',
    negativeWhole,
    ,
    ,
    negativeSuffix = '',
  ] = match;
  if (whole + fraction === '' || (exponent && whole !== '0'))
    throw new NotSupportedError(`The number format '${pattern}'`);
  const positive = [affixText(prefix), affixText(suffix)] as const;
  const hasOwnNegative =
    Boolean(negativePrefix || negativeWhole || negativeSuffix) &&
    (negativePrefix !== prefix || negativeSuffix !== suffix);
  const zerosIn = (part: string): number => part.replace(/[^0]/g, '').length;
  // In a pattern with a point and no zero, Java takes the # next to the point for one.
  const lacksZero = fraction !== '' && zerosIn(whole + fraction) === 0;
  return {
    positive,
    negative: hasOwnNegative
      ? [affixText(negativePrefix), affixText(negativeSuffix)]
      : [`-${positive[0]}`, positive[1]],
    multiplier: multiplierOf(prefix + suffix),
    groupSize: whole.includes(',') ? whole.length - 1 - whole.lastIndexOf(',') : Infinity,
    minWholeDigits: lacksZero && whole !== '' ? 1 : zerosIn(whole),
    minPlaces: lacksZero && whole === '' ? 1 : zerosIn(fraction),
    maxPlaces: Math.max(fraction.length - 1, 0),
    alwaysHasPoint: fraction === '.',
    exponentDigits: exponent.length,
  };
}

/** A double's shortest digits, unless they end in a half: then its exact value decides the rounding. */
function digitsToRound(value: number, { maxPlaces, exponentDigits }: DecimalFormat): Exact {
  const shortest = doubleToDecimal(value);
  // Java takes the digits of a whole number for inexact, so a half rounds away from zero.
  if (exponentDigits > 0 && Number.isInteger(value))
    return new Decimal(shortest.unscaled * 10n + BigInt(Math.sign(value)), shortest.scale + 1);
  const places = exponentDigits > 0 ? maxPlaces + shortest.scale + 1 - digitCount(shortest.unscaled) : maxPlaces;
  const endsInHalf = shortest.scale === places + 1 && shortest.unscaled % 5n === 0n && shortest.unscaled % 2n !== 0n;
  return endsInHalf ? new Decimal(value.toPrecision(100)) : shortest;
}

function plainText(value: Exact, format: DecimalFormat): string {
  const [whole, allPlaces] = splitDigits(value, format.maxPlaces, 'half_even');
  const places = allPlaces.replace(/0+$/, '').padEnd(format.minPlaces, '0');
  const grouped = withGrouping(whole.padStart(format.minWholeDigits || Number(places === ''), '0'), format.groupSize);
  return places !== '' || format.alwaysHasPoint ? `${grouped}.${places}` : grouped;
}

function digitsText(value: Exact, format: DecimalFormat): string {
  if (format.exponentDigits === 0) return plainText(value, format);
  const exponent = exponentOf(value, format.maxPlaces + 1, 'half_even');
  const mantissa = plainText({ unscaled: value.unscaled, scale: value.scale + exponent }, format);
  return `${mantissa}E${exponent < 0 ? '-' : ''}${zeroPad(Math.abs(exponent), format.exponentDigits)}`;
}

export function formatNumber(value: number | Exact, format: DecimalFormat): string {
  const signed = (digits: string, isBelowZero: boolean): string =>
    (isBelowZero ? format.negative : format.positive).join(digits);
  if (typeof value !== 'number') {
    const unscaled = value.unscaled * BigInt(format.multiplier);
    return signed(digitsText({ unscaled, scale: value.scale }, format), unscaled < 0n);
  }
  if (Number.isNaN(value)) return 'NaN';
  const scaled = value * format.multiplier;
  return signed(Number.isFinite(scaled) ? digitsText(digitsToRound(scaled, format), format) : '∞', isNegative(value));
}
