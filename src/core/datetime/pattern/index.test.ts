import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PythonError } from '../../errors.js';
import { TimeZone } from '../time-zone.js';
import { compilePattern } from './index.js';
import { compileLegacyPattern } from './legacy/index.js';

const SEEDED = { seed: 7, numRuns: 2000 };
const zones = fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata', '-03:30').map((id) => TimeZone.of(id));
const recentInstants = fc.integer({ min: 0, max: 4e15 });

const letterRuns = fc
  .tuple(fc.constantFrom(...'GyMLdDgQqEFaHkKhmsSVzOXxZYwbT'), fc.integer({ min: 1, max: 5 }))
  .map(([letter, count]) => letter.repeat(count));
const patterns = fc
  .array(fc.oneof({ weight: 3, arbitrary: letterRuns }, fc.constantFrom(..."'[]-: .#{é😀")), { maxLength: 5 })
  .map((parts) => parts.join(''));

describe('datetime patterns', () => {
  it.each([compilePattern, compileLegacyPattern])('%o throws only our own errors, whatever it is given', (compile) => {
    const instants = fc.oneof(recentInstants, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }));
    const texts = fc.oneof(fc.string(), fc.stringMatching(/^[+-]?\d{0,22}$/));
    const property = fc.property(patterns, instants, texts, zones, (source, instant, text, zone) => {
      try {
        const pattern = compile(source);
        const written = pattern.formatTimestamp(instant, zone);
        expect(written).not.toMatch(/NaN|undefined/);
        expect([pattern.parseTimestamp(written, zone), pattern.parseTimestamp(text, zone)]).not.toContain(NaN);
      } catch (error) {
        if (!(error instanceof PythonError)) throw error;
      }
    });
    fc.assert(property, SEEDED);
  });

  it.each(["yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX", 'MMMM d, y h:m:s.SSSSSS a O', 'yyyyDDD kkmmss.SSSSSSSSS Z'])(
    'reads back what %s wrote',
    (source) => {
      const pattern = compilePattern(source);
      const property = fc.property(recentInstants, zones, (instant, zone) => {
        expect(pattern.parseTimestamp(pattern.formatTimestamp(instant, zone), TimeZone.UTC)).toBe(instant);
      });
      fc.assert(property, { ...SEEDED, numRuns: 200 });
    },
  );

  it('refuses optional sections that nest without end', () => {
    expect(() => compilePattern('['.repeat(100_000))).toThrow(PythonError);
  });
});
