/** Order statistics of frames of any shape. */
import type { Frames } from '../frames/frames.js';
import { selectInGroups } from './group-ranks.js';
import { RankTable, type RankRule } from './rank-table.js';
import { slideInStretches } from './stretches.js';

/** The values in their total order, with -0 before 0 and NaN last, and each one's place in it. */
export function rankAll(values: Float64Array): { sorted: Float64Array; ranks: Float64Array } {
  const sorted = values.slice().sort();
  const isBefore = (a: number, b: number): boolean => a < b || (a === a && b !== b) || (a === b && 1 / a < 1 / b);
  const ranks = values.map((value) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (isBefore(sorted[middle], value)) low = middle + 1;
      else high = middle;
    }
    return low;
  });
  return { sorted, ranks };
}

/** For each rule, each frame's value at that rank. `isIrregular` says that the values include NaN or -0. */
export function selectRanks(
  values: Float64Array,
  frames: Frames,
  rules: readonly RankRule[],
  isIrregular: boolean,
): Float64Array[] {
  if (isIrregular) {
    const { sorted, ranks } = rankAll(values);
    return selectRanks(ranks, frames, rules, false).map((result) => result.map((rank) => sorted[rank]));
  }
  const results = rules.map(() => new Float64Array(frames.starts.length));
  const tables = rules.map((rule) => new RankTable(rule, values.length));
  if (frames.shape === 'groups') selectInGroups(values, frames, tables, results);
  else slideInStretches(values, frames, tables, results);
  return results;
}
