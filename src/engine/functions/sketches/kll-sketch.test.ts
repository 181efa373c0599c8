import { expect, test } from 'vitest';
import { LONGS, readKll, writeKll } from './kll-bytes.js';
import { KllSketch } from './kll-sketch.js';

const COUNT = 50_000;

test('merged and reread sketches keep every rank within the promised error', () => {
  const parts = [new KllSketch(200), new KllSketch(200), new KllSketch(200)];
  for (let step = 0; step < COUNT; step++) parts[(step % 7) % 3].add((step * 7919) % COUNT);
  const whole = parts.map((part) => readKll(writeKll(part, LONGS), LONGS)).reduce((left, right) => left.merge(right));
  expect([whole.count, whole.min, whole.max, whole.rank(COUNT)]).toEqual([COUNT, 0, COUNT - 1, 1]);
  expect(whole.retained()).toBeLessThanOrEqual(whole.capacity());
  for (let percent = 1; percent < 100; percent++) {
    expect(Math.abs(Number(whole.quantile(percent / 100)) / COUNT - percent / 100)).toBeLessThan(0.0133);
  }
});
