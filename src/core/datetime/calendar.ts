/** The proleptic Gregorian calendar, over a wider range of years than `Date` has. */
import { addLongs, floorDivide, multiplyLongs, type Long } from '../long.js';

export const MICROS_PER_SECOND = 1_000_000;
export const MICROS_PER_MINUTE = 60 * MICROS_PER_SECOND;
export const MICROS_PER_HOUR = 60 * MICROS_PER_MINUTE;
export const MICROS_PER_DAY = 24 * MICROS_PER_HOUR;

export const SECONDS_PER_DAY = 86_400;

const MEAN_DAYS_PER_YEAR = 365.2425;
const MARCH_OF_YEAR_0_TO_EPOCH = 719_468;

/** `month` and `day` count from 1. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface CivilTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

/** Days from March 1st of year 0 to March 1st of a year. Years that start in March end with their leap day. */
function daysBeforeMarch(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** From March on, every five months have 153 days. */
function daysBeforeMonth(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5);
}

/** Days since 1970-01-01. A month or day out of range carries over. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const years = Math.floor((month - 3) / 12);
  return daysBeforeMarch(year + years) + daysBeforeMonth(month - 3 - years * 12) + day - 1 - MARCH_OF_YEAR_0_TO_EPOCH;
}

export function civilFromDays(days: number): CivilDate {
  const total = days + MARCH_OF_YEAR_0_TO_EPOCH;
  const estimate = Math.floor((total + 2) / MEAN_DAYS_PER_YEAR);
  const year = daysBeforeMarch(estimate) > total ? estimate - 1 : estimate;
  const sinceMarch = total - daysBeforeMarch(year);
  const months = Math.floor((5 * sinceMarch + 2) / 153);
  const day = sinceMarch - daysBeforeMonth(months) + 1;
  return { year: months < 10 ? year : year + 1, month: ((months + 2) % 12) + 1, day };
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** Moves by whole months, stopping at the end of a shorter month. */
export function addMonths(days: number, months: number): number {
  const { year, month, day } = civilFromDays(days);
  const [newYear, monthIndex] = floorDivide(year * 12 + month - 1 + months, 12);
  return daysFromCivil(newYear, monthIndex + 1, Math.min(day, daysInMonth(newYear, monthIndex + 1)));
}

/** Reads wall-clock microseconds; see `TimeZone` to get them from an instant. */
export function civilFromMicros(micros: Long): CivilTime {
  const [days, rest] = floorDivide(micros, MICROS_PER_DAY);
  const { year, month, day } = civilFromDays(days);
  return {
    year,
    month,
    day,
    hour: Math.floor(rest / MICROS_PER_HOUR),
    minute: Math.floor(rest / MICROS_PER_MINUTE) % 60,
    second: Math.floor(rest / MICROS_PER_SECOND) % 60,
    microsecond: rest % MICROS_PER_SECOND,
  };
}

export function microsFromCivil(time: CivilTime): Long {
  const seconds = (time.hour * 60 + time.minute) * 60 + time.second;
  const midnight = multiplyLongs(daysFromCivil(time.year, time.month, time.day), MICROS_PER_DAY);
  return addLongs(midnight, seconds * MICROS_PER_SECOND + time.microsecond);
}

/** 0 for Monday, up to 6 for Sunday. */
export function weekdayOf(days: number): number {
  return floorDivide(days + 3, 7)[1];
}

/** From 1. */
export function dayOfYear({ year, month, day }: CivilDate): number {
  return daysFromCivil(year, month, day) - daysFromCivil(year, 1, 1) + 1;
}

export function quarterOf({ month }: CivilDate): number {
  return Math.ceil(month / 3);
}

/** ISO 8601's week, which belongs to the year that holds its Thursday. */
export function isoWeekOf(days: number): { year: number; week: number } {
  const thursday = civilFromDays(days - weekdayOf(days) + 3);
  return { year: thursday.year, week: Math.ceil(dayOfYear(thursday) / 7) };
}
