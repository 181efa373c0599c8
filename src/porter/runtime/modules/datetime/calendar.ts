/** Python's `calendar` module. */
import { daysFromCivil, daysInMonth, weekdayOf } from '../../../../core/datetime/calendar.js';
import { DAY_NAMES, MONTH_NAMES } from '../../../../core/datetime/pattern/names.js';
import { tuple } from '../../../../core/value.js';

export const calendar = {
  day_name: DAY_NAMES,
  day_abbr: DAY_NAMES.map((name) => name.slice(0, 3)),
  month_name: ['', ...MONTH_NAMES],
  month_abbr: ['', ...MONTH_NAMES.map((name) => name.slice(0, 3))],
  isleap: (year: number): boolean => daysInMonth(year, 2) === 29,
  monthrange: (year: number, month: number): number[] =>
    tuple(weekdayOf(daysFromCivil(year, month, 1)), daysInMonth(year, month)),
};
