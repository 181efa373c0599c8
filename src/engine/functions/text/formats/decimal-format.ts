/** The patterns of `java.text.DecimalFormat`, such as `#,##0.00`. */
import { Decimal } from '../../../../core/decimal.js';
import { IllegalArgumentException, NotSupportedError } from '../../../../core/errors.js';
import { doubleToDecimal } from '../../../casts/numeric-casts.js';
import { isNegative, splitDigits, withGrouping, type Exact } from './digits.js';

/** Java's limit on the places of a double. */
const MAX_PLACES = 340;

export interface DecimalFormat {
  readonly prefix: string;
  readonly suffix: string;
  /** Infinity for none. */
  readonly groupSize: number;
  readonly minWholeDigits: number;
  readonly minPlaces: number;
  readonly maxPlaces: number;
  readonly alwaysHasPoint: boolean;
}

export function groupedFormat(places: number): DecimalFormat {
  return parseDecimalFormat(places === 0 ? '#,##0' : `#,##0.${'0'.repeat(Math.min(places, MAX_PLACES))}`);
}

export function parseDecimalFormat(pattern: string): DecimalFormat {
  if (pattern === '') return groupedFormat(0);
  const match = /^([^#0,.]*)([#,]*[0,]*)(\.0*#*)?([^#0,.]*)$/.exec(pattern);
  if (/[;'¤‰]|[#0]E/.test(pattern) || !/[#0]/.test(pattern))
    throw new NotSupportedError(`The number format '${pattern}'`);
  if (!match || match[2].endsWith(','))
    throw new IllegalArgumentException(null, `The format '${pattern}' is malformed.`);
  const [, prefix, whole, fraction = '', suffix] = match;
  const zerosIn = (part: string): number => part.replace(/[^0]/g, '').length;
  // In a pattern with a point and no zero, Java takes the # next to the point for one.
  const lacksZero = fraction !== '' && !pattern.includes('0');
  return {
    prefix,
    suffix,
    groupSize: whole.includes(',') ? whole.length - 1 - whole.lastIndexOf(',') : Infinity,
    minWholeDigits: lacksZero && whole !== '' ? 1 : zerosIn(whole),
    minPlaces: lacksZero && whole === '' ? 1 : zerosIn(fraction),
    maxPlaces: Math.max(fraction.length - 1, 0),
    alwaysHasPoint: fraction === '.',
  };
}

/** A double's shortest digits, unless they end in a half: then its exact value decides the rounding. */
function digitsToRound(value: number, places: number): Exact {
  const shortest = doubleToDecimal(value);
  const endsInHalf = shortest.scale === places + 1 && shortest.unscaled % 5n === 0n && shortest.unscaled % 2n !== 0n;
  return endsInHalf ? new Decimal(value.toPrecision(100)) : shortest;
}

function digitsText(value: Exact, format: DecimalFormat): string {
  const [whole, allPlaces] = splitDigits(value, format.maxPlaces, 'half_even');
  const places = allPlaces.replace(/0+$/, '').padEnd(format.minPlaces, '0');
  const grouped = withGrouping(whole.padStart(format.minWholeDigits || Number(places === ''), '0'), format.groupSize);
  return places !== '' || format.alwaysHasPoint ? `${grouped}.${places}` : grouped;
}

export function formatNumber(value: number | Exact, format: DecimalFormat): string {
  const { prefix, suffix } = format;
  const isPercent = (prefix + suffix).includes('%');
  if (typeof value !== 'number') {
    const digits = digitsText({ unscaled: value.unscaled * (isPercent ? 100n : 1n), scale: value.scale }, format);
    return `${value.unscaled < 0n ? '-' : ''}${prefix}${digits}${suffix}`;
  }
  if (Number.isNaN(value)) return 'NaN';
  const scaled = isPercent ? value * 100 : value;
  const digits = Number.isFinite(scaled) ? digitsText(digitsToRound(scaled, format.maxPlaces), format) : '∞';
  return `${isNegative(value) ? '-' : ''}${prefix}${digits}${suffix}`;
}
