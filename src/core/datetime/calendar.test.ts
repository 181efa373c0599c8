import fc from 'fast-check';
import { expect, it } from 'vitest';
import { civilFromDays, daysFromCivil, weekdayOf } from './calendar.js';

const MILLIS_PER_DAY = 86_400_000;

it('agrees with Date on every day of a 400-year cycle', () => {
  const differing: number[] = [];
  for (let days = -73_000; days < 73_100; days++) {
    const date = new Date(days * MILLIS_PER_DAY);
    const { year, month, day } = civilFromDays(days);
    const isSameDay = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && day === date.getUTCDate();
    if (!isSameDay || (weekdayOf(days) + 1) % 7 !== date.getUTCDay()) differing.push(days);
  }
  expect(differing).toEqual([]);
});

it('converts any 32-bit day there and back', () => {
  const roundTrip = fc.property(fc.integer(), (days) => {
    const { year, month, day } = civilFromDays(days);
    expect(daysFromCivil(year, month, day)).toBe(days);
  });
  fc.assert(roundTrip, { seed: 3, numRuns: 1000 });
});
