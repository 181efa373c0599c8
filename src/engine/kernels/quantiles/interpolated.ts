/** The exact `percentile`, which interpolates between the two nearest values. */
import { IllegalArgumentException } from '../../../core/errors.js';
import type { Frames } from '../frames/frames.js';
import { rankAll, selectRanks } from './select-ranks.js';
import { hasNaNOrNegativeZero } from '../ordering/irregular-values.js';

function interpolate(position: number, below: number, above: number): number {
  const lower = Math.floor(position);
  return lower === position || below === above ? below : below + (position - lower) * (above - below);
}

/** For each probability, each frame's percentile. `values` holds no nulls, and each counts `weights` times. */
export function interpolatedQuantiles(
  values: Float64Array,
  frames: Frames,
  probabilities: readonly number[],
  { weights, ascending = true }: { weights?: Float64Array; ascending?: boolean } = {},
): Float64Array[] {
  if (weights) return weightedQuantiles(values, weights, frames, probabilities);
  const rules = probabilities.flatMap((probability) =>
    [Math.floor, Math.ceil].map((round) => (count: number) => {
      const rank = round((count - 1) * probability);
      return ascending ? rank : count - 1 - rank;
    }),
  );
  const neighbours = selectRanks(values, frames, rules, hasNaNOrNegativeZero(values));
  const { starts, ends } = frames;
  return probabilities.map((probability, position) => {
    const [below, above] = neighbours.slice(2 * position);
    for (let i = 0; i < below.length; i++)
      below[i] = interpolate((ends[i] - starts[i] - 1) * probability, below[i], above[i]);
    return below;
  });
}

/** Keeps the frame's weights in a Fenwick tree over the ranks of all values. */
function weightedQuantiles(
  values: Float64Array,
  weights: Float64Array,
  { starts, ends }: Frames,
  probabilities: readonly number[],
): Float64Array[] {
  const negative = weights.find((weight) => weight < 0);
  if (negative !== undefined) {
    throw new IllegalArgumentException('NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION', `A frequency is ${negative}.`);
  }
  const { sorted, ranks } = rankAll(values);
  const tree = new Float64Array(values.length + 1);
  let total = 0;
  const change = (row: number, amount: number): void => {
    total += amount;
    for (let node = ranks[row] + 1; node < tree.length; node += node & -node) tree[node] += amount;
  };
  const valueAt = (position: number): number => {
    let rank = 0;
    for (let step = 1 << 30, left = position; step > 0; step >>= 1) {
      if (rank + step < tree.length && tree[rank + step] <= left) left -= tree[(rank += step)];
    }
    return sorted[rank];
  };
  const results = probabilities.map(() => new Float64Array(starts.length));
  for (let i = 0, from = 0, to = 0; i < starts.length; i++) {
    for (; to < ends[i]; to++) change(to, weights[to]);
    for (; from < starts[i]; from++) change(from, -weights[from]);
    probabilities.forEach((probability, column) => {
      const position = (total - 1) * probability;
      results[column][i] = interpolate(position, valueAt(Math.floor(position)), valueAt(Math.ceil(position)));
    });
  }
  return results;
}
