/** Time zones and offsets, as the letters `V`, `z`, `O`, `X`, `x` and `Z` write and read them. */
import { civilFromMicros, daysFromCivil, SECONDS_PER_DAY } from '../calendar.js';
import { zeroPad } from '../text.js';
import { NotSupportedError } from '../../errors.js';
import { millisForIntl, TimeZone } from '../time-zone.js';
import type { FieldToken } from './tokens.js';

/** Regions with their short and long names, in winter and then in summer. A shared name reads as its first region. */
const NAMED_REGIONS = [
  'UTC,UTC,Coordinated Universal Time',
  'Etc/GMT,GMT,Greenwich Mean Time',
  'America/Los_Angeles,PST,Pacific Standard Time,PDT,Pacific Daylight Time',
  'America/Denver,MST,Mountain Standard Time,MDT,Mountain Daylight Time',
  'America/Chicago,CST,Central Standard Time,CDT,Central Daylight Time',
  'America/New_York,EST,Eastern Standard Time,EDT,Eastern Daylight Time',
  'America/Halifax,AST,Atlantic Standard Time,ADT,Atlantic Daylight Time',
  'America/Juneau,AKST,Alaska Standard Time,AKDT,Alaska Daylight Time',
  'America/Sao_Paulo,BRT,Brasilia Standard Time,BRST,Brasilia Summer Time',
  'Pacific/Honolulu,HST,Hawaii-Aleutian Standard Time',
  'Europe/London,GMT,Greenwich Mean Time,BST,British Summer Time',
  'Atlantic/Canary,WET,Western European Standard Time,WEST,Western European Summer Time',
  'Europe/Paris,CET,Central European Standard Time,CEST,Central European Summer Time',
  'Europe/Bucharest,EET,Eastern European Standard Time,EEST,Eastern European Summer Time',
  'Europe/Moscow,MSK,Moscow Standard Time',
  'Africa/Johannesburg,SAST,South Africa Standard Time',
  'Africa/Lagos,WAT,West Africa Standard Time',
  'Africa/Maputo,CAT,Central Africa Time',
  'Africa/Nairobi,EAT,East Africa Time',
  'America/Argentina/Buenos_Aires,ART,Argentina Standard Time',
  'Asia/Jerusalem,IST,Israel Standard Time,IDT,Israel Daylight Time',
  'Asia/Karachi,PKT,Pakistan Standard Time',
  'Asia/Bangkok,ICT,Indochina Time',
  'Asia/Jakarta,WIB,Western Indonesia Time',
  'Australia/Perth,AWST,Australian Western Standard Time',
  'Asia/Kolkata,IST,India Standard Time',
  'Asia/Shanghai,CST,China Standard Time',
  'Asia/Hong_Kong,HKT,Hong Kong Standard Time',
  'Asia/Singapore,SGT,Singapore Standard Time',
  'Asia/Tokyo,JST,Japan Standard Time',
  'Asia/Seoul,KST,Korean Standard Time',
  'Australia/Sydney,AEST,Australian Eastern Standard Time,AEDT,Australian Eastern Daylight Time',
  'Pacific/Auckland,NZST,New Zealand Standard Time,NZDT,New Zealand Daylight Time',
];

/** Java reads BST and IST as other regions than those that it writes them for. */
const REGIONS_READ_FOR: Readonly<Record<string, string>> = { bst: 'Pacific/Bougainville', ist: 'Africa/Abidjan' };

const FIXED_ZONE_ID = /(?:UTC|GMT|UT)?[+-]\d\d:\d\d(?::\d\d)?|UTC|GMT|UT|Z/y;
const REGION_ID = /[A-Z][A-Za-z]+\/[\w/+-]{1,30}/y;
const LOCALIZED_OFFSETS = {
  short: /GMT(?:[+-]\d\d?(?::\d\d(?::\d\d)?)?|(?![+-]))/iy,
  full: /GMT(?:[+-]\d\d:\d\d(?::\d\d)?|(?![+-]))/iy,
};
/** By the number of letters `X`. */
const OFFSETS = [
  /[+-]\d\d(?:\d\d)?/y,
  /[+-]\d{4}/y,
  /[+-]\d\d:\d\d/y,
  /[+-]\d{4}(?:\d\d)?/y,
  /[+-]\d\d:\d\d(?::\d\d)?/y,
];

/** `Z` is a shorthand for a form of `x`, `O` or `X`. */
function withoutShorthand(token: FieldToken): FieldToken {
  if (token.letter !== 'Z') return token;
  return token.count < 4 ? { ...token, letter: 'x', count: 2 } : { ...token, letter: token.count === 4 ? 'O' : 'X' };
}

function offsetText(offset: number, { letter, count }: FieldToken): string {
  if (offset === 0 && letter !== 'x') return letter === 'O' ? 'GMT' : 'Z';
  const size = Math.abs(offset);
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const parts = [zeroPad(hours, letter === 'O' && count === 1 ? 1 : 2)];
  const showsSeconds = seconds > 0 && (letter === 'O' || count > 3);
  if (count > 1 || minutes > 0 || showsSeconds) parts.push(zeroPad(minutes, 2));
  if (showsSeconds) parts.push(zeroPad(seconds, 2));
  const separator = letter === 'O' || count === 3 || count === 5 ? ':' : '';
  return `${letter === 'O' ? 'GMT' : ''}${offset < 0 ? '-' : '+'}${parts.join(separator)}`;
}

const nameFormats = new Map<string, Intl.DateTimeFormat>();

function longName(zone: TimeZone, epochSecond: number): string {
  const format =
    nameFormats.get(zone.id) ?? new Intl.DateTimeFormat('en-US', { timeZone: zone.id, timeZoneName: 'long' });
  nameFormats.set(zone.id, format);
  // Intl names zones only from 1970, so an earlier time borrows the name of a recent one with its offset.
  const offset = zone.offsetAt(epochSecond);
  const lenders = [1, 7].map((month) => daysFromCivil(2000, month, 1) * SECONDS_PER_DAY);
  const second = epochSecond > 0 ? epochSecond : (lenders.find((time) => zone.offsetAt(time) === offset) ?? lenders[0]);
  const parts = format.formatToParts(millisForIntl(second));
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? zone.id;
}

function zoneName(zone: TimeZone, epochSecond: number, count: number): string {
  if (/^(?:UTC|GMT|UT)?[+-]/.test(zone.id)) return zone.id;
  const name = longName(zone, epochSecond);
  if (count === 4) return name;
  const names = NAMED_REGIONS.flatMap((line) => line.split(','));
  if (!names.includes(name)) throw new NotSupportedError(`The short name of the time zone ${zone.id}`);
  return names[names.indexOf(name) - 1];
}

export function zoneWriter(field: FieldToken): (zone: TimeZone, epochSecond: number) => string {
  const token = withoutShorthand(field);
  if (token.letter === 'V') return (zone) => zone.id;
  if (token.letter === 'z') return (zone, epochSecond) => zoneName(zone, epochSecond, token.count);
  return (zone, epochSecond) => offsetText(zone.offsetAt(epochSecond), token);
}

export interface ZoneMatch {
  readonly zone: TimeZone;
  readonly length: number;
}

export type ZoneReader = (text: string, position: number) => ZoneMatch | undefined;

function readerOf(expression: RegExp): ZoneReader {
  return (text, position) => {
    expression.lastIndex = position;
    const id = expression.exec(text)?.[0];
    const zone = id === undefined ? undefined : TimeZone.find(id.replace(/^gmt/i, 'GMT'));
    return id !== undefined && zone ? { zone, length: id.length } : undefined;
  };
}

/** The longest region id that starts here, as the next field may follow without a gap. */
const readRegion: ZoneReader = (text, position) => {
  REGION_ID.lastIndex = position;
  for (let id = REGION_ID.exec(text)?.[0] ?? ''; id.includes('/'); id = id.slice(0, -1)) {
    const zone = TimeZone.find(id);
    if (zone) return { zone, length: id.length };
  }
  return undefined;
};

/** Java knows many more short names, so one that we lack must not pass for malformed text. */
const refuseShortName: ZoneReader = (text, position) => {
  const name = /^[A-Z]{2,4}T\b/.exec(text.slice(position))?.[0];
  if (name) throw new NotSupportedError(`The time zone name ${name}`);
  return undefined;
};

function firstOf(...readers: ZoneReader[]): ZoneReader {
  return (text, position) =>
    readers.reduce<ZoneMatch | undefined>((found, read) => found ?? read(text, position), undefined);
}

interface ZoneName {
  readonly name: string;
  readonly region: string;
  readonly isSummer: boolean;
}

function nameReader(isLong: boolean, zoneOf: (found: ZoneName) => TimeZone): ZoneReader {
  const known = NAMED_REGIONS.flatMap((line) => {
    const [region, ...names] = line.split(',');
    const ofLength = names.filter((_, i) => i % 2 === Number(isLong));
    return ofLength.map((name, season) => ({ region, name: name.toLowerCase(), isSummer: season === 1 }));
  });
  return (text, position) => {
    const found = known.find(({ name }) => text.slice(position, position + name.length).toLowerCase() === name);
    return found && { zone: zoneOf(found), length: found.name.length };
  };
}

function regionZone({ name, region }: ZoneName): TimeZone {
  return TimeZone.of(REGIONS_READ_FOR[name] ?? region);
}

/** The offset that a region now has in its summer or its winter. */
function seasonalZone({ region, isSummer }: ZoneName): TimeZone {
  const { year } = civilFromMicros(Date.now() * 1000);
  const offsets = [1, 7].map((month) => TimeZone.of(region).offsetAt(daysFromCivil(year, month, 1) * SECONDS_PER_DAY));
  const offset = isSummer ? Math.max(...offsets) : Math.min(...offsets);
  return TimeZone.of(offsetText(offset, { kind: 'field', letter: 'x', count: 3 }));
}

/** To Spark 2's parser `z` and `Z` are alike, and a name such as EST is one offset all year. */
export function legacyZoneReader(field: FieldToken): ZoneReader {
  if (field.letter === 'X' && field.count > 1) return zoneReader(field);
  if (field.letter === 'X') return readerOf(/Z|[+-]\d\d/y);
  const byOffset = readerOf(/[+-]\d{4}|GMT[+-]\d\d?:\d\d/y);
  return firstOf(byOffset, nameReader(true, seasonalZone), nameReader(false, seasonalZone), refuseShortName);
}

export function zoneReader(field: FieldToken): ZoneReader {
  const { letter, count } = withoutShorthand(field);
  if (letter === 'V') return firstOf(readRegion, readerOf(FIXED_ZONE_ID));
  if (letter === 'O') return readerOf(count === 1 ? LOCALIZED_OFFSETS.short : LOCALIZED_OFFSETS.full);
  if (letter === 'z') {
    const byName = count === 4 ? nameReader(true, regionZone) : firstOf(nameReader(false, regionZone), refuseShortName);
    return firstOf(readRegion, readerOf(FIXED_ZONE_ID), byName);
  }
  const byOffset = readerOf(OFFSETS[count - 1]);
  if (letter === 'x') return byOffset;
  return (text, position) =>
    text[position]?.toUpperCase() === 'Z' ? { zone: TimeZone.UTC, length: 1 } : byOffset(text, position);
}
