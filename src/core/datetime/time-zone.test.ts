import { expect, test } from 'vitest';
import type { Long } from '../long.js';
import { formatWallClock, parseWallClock } from './text.js';
import { TimeZone } from './time-zone.js';

const micros = (text: string): Long => parseWallClock(text)?.micros ?? NaN;

test.each([
  ['America/New_York', '2024-03-10 02:30:00', '2024-03-10 07:30:00'],
  ['America/New_York', '2024-11-03 01:30:00', '2024-11-03 05:30:00'],
  ['Australia/Lord_Howe', '2024-04-07 01:45:00', '2024-04-06 14:45:00'],
  ['Pacific/Apia', '2011-12-30 12:00:00', '2011-12-30 22:00:00'],
])('in %s, the skipped or repeated time %s takes the offset from before the change', (id, wallClock, instant) => {
  expect(formatWallClock(TimeZone.of(id).toInstant(micros(wallClock)))).toBe(instant);
});

test('keeps its summer time beyond the years that Date has', () => {
  const zone = TimeZone.of('Europe/Paris');
  const noons = ['280000-01-15 12:00:00', '280000-07-15 12:00:00'].map(micros);
  expect(noons.map((noon) => formatWallClock(zone.toWallClock(noon)).slice(-8))).toEqual(['13:00:00', '14:00:00']);
});

test.each(['europe/paris', 'Europe/PARIS', 'EDT', '+18:01', '+05:60', ''])('has no zone named "%s"', (id) => {
  expect(TimeZone.find(id)).toBeUndefined();
});
