/** `percentile_approx` over groups and frames. docs/quantiles.md says where it is Spark's very value. */
import { host } from '../../../core/host.js';
import type { Frames } from '../frames/frames.js';
import { hasNaNOrNegativeZero } from '../ordering/irregular-values.js';
import type { RankRule } from './rank-table.js';
import { selectRanks } from './select-ranks.js';
import { exactRank, secondSampleRank, sketchRank } from './sketch-rank.js';
import { BUFFER_SIZE, QuantileSketch } from './sketch.js';

/** Samples that one partition's growing sketch may visit: about 20,000 rows at the default accuracy. */
const GROWING_BUDGET = 2e8;
/** Values that fresh sketches of sliding frames wider than a buffer may take in all. */
const SLIDING_BUDGET = 2e7;

let hasNoticed = false;

function noticeRankBound(): void {
  if (!hasNoticed) {
    host.notice(
      "percentile_approx over this frame would take quadratic time to match Spark's sketch, so some rows hold " +
        "the exact quantile instead, which is within Spark's error bound but may not be its very value.",
    );
  }
  hasNoticed = true;
}

/** For each probability, each frame's quantile. `values` holds no nulls. */
export function approximateQuantiles(
  values: Float64Array,
  frames: Frames,
  probabilities: readonly number[],
  accuracy: number,
): Float64Array[] {
  const error = 1 / accuracy;
  const { starts, ends, shape } = frames;
  const isOneBuffer = (count: number): boolean => count < BUFFER_SIZE && shape !== 'growing';
  const rules = probabilities.map((probability): RankRule => {
    return (count) => (isOneBuffer(count) ? sketchRank : exactRank)(count, probability, error);
  });
  const isIrregular = hasNaNOrNegativeZero(values);
  if (isIrregular)
    rules.push((count) => (isOneBuffer(count) ? secondSampleRank(count, error) : Math.min(count - 1, 1)));
  const isOneLargeGroup = shape === 'groups' && starts.length === 1 && ends[0] - starts[0] >= BUFFER_SIZE;
  const results = isOneLargeGroup
    ? rules.map(() => new Float64Array(1))
    : selectRanks(values, frames, rules, isIrregular);
  if (isIrregular) {
    // Spark's compression loses the minimum when the next sample is NaN.
    (results.pop() as Float64Array).forEach(
      (second, i) => second !== second && results.forEach((result) => (result[i] = NaN)),
    );
  }
  const answer = (i: number, sketch: QuantileSketch): void =>
    results.forEach((result, position) => (result[i] = sketch.query(probabilities[position])));
  if (shape === 'growing') followGrowingSketch(values, frames, error, isIrregular, answer);
  else sketchWideFrames(values, frames, error, answer);
  return results;
}

type Answer = (frame: number, sketch: QuantileSketch) => void;

function sketchWideFrames(values: Float64Array, frames: Frames, error: number, answer: Answer): void {
  const { starts, ends, shape, maxWidth = values.length } = frames;
  if (maxWidth < BUFFER_SIZE) return;
  let budget = shape === 'groups' ? Infinity : SLIDING_BUDGET;
  let sketch: QuantileSketch | undefined;
  for (let i = 0; i < starts.length; i++) {
    if (ends[i] - starts[i] < BUFFER_SIZE) continue;
    if (!sketch || starts[i] !== starts[i - 1] || ends[i] !== ends[i - 1]) {
      if (budget < 0) return noticeRankBound();
      budget -= ends[i] - starts[i];
      sketch = new QuantileSketch(error);
      sketch.addAll(values.subarray(starts[i], ends[i]));
    }
    answer(i, sketch);
  }
}

/** Spark compresses a growing frame's one sketch after every row, so its answers depend on all that came before. */
function followGrowingSketch(
  values: Float64Array,
  { starts, ends }: Frames,
  error: number,
  isIrregular: boolean,
  answer: Answer,
): void {
  for (let first = 0, next = 0; first < starts.length; first = next) {
    const start = starts[first];
    while (next < starts.length && starts[next] === start) next++;
    if (!isIrregular && 2 * error * (ends[next - 1] - start) < 1) continue;
    const sketch = new QuantileSketch(error);
    for (let i = first, added = start, budget = GROWING_BUDGET; i < next; added = ends[i++]) {
      if ((budget -= sketch.size) < 0) {
        noticeRankBound();
        break;
      }
      sketch.addAll(values.subarray(added, ends[i]));
      if (ends[i] > start) answer(i, sketch);
    }
  }
}
