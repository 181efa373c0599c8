import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STRING } from '../../../core/data-type.js';
import { groupFrames } from '../../kernels/frames/frames.js';
import { foldFrames, type Fold } from './fold.js';

/** Lists the rows in the order in which it met them, with `separator` wherever two states were merged. */
function listing(separator: string): Fold<string[]> {
  return {
    create: () => [],
    add: (rows, row) => void rows.push(String(row)),
    merge: (rows, later) => void rows.push(separator, ...later),
    result: (rows) => rows.join(''),
  };
}

test('frames that slide, grow, shrink or jump each get their own rows in order', () => {
  const steps = fc.array(fc.tuple(fc.nat(6), fc.nat(9)), { maxLength: 30 });
  const property = fc.property(steps, (moves) => {
    const [starts, ends] = [new Int32Array(moves.length), new Int32Array(moves.length)];
    moves.forEach(([startStep, endStep], at) => {
      starts[at] = (starts[at - 1] ?? 0) + startStep;
      ends[at] = Math.max(starts[at], (ends[at - 1] ?? 0) + endStep);
    });
    const folded = foldFrames(STRING, { starts, ends, shape: 'sliding' }, { ...listing(''), mergesExactly: true });
    const rowsOf = (start: number, at: number): string =>
      Array.from({ length: ends[at] - start }, (_, offset) => start + offset).join('');
    expect(folded.toArray()).toEqual(Array.from(starts, rowsOf));
  });
  fc.assert(property, { seed: 1 });
});

test('parts are added apart and merged into their own group', () => {
  const frames = { ...groupFrames(Int32Array.of(0, 3, 3, 6)), parts: Int32Array.of(0, 2, 3, 4, 6) };
  expect(foldFrames(STRING, frames, listing('|')).toArray()).toEqual(['|01|2', '', '|3|45']);
});
