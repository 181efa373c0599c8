/**
 * Which value a sketch of one buffer returns. That depends on the count alone, never on the values, so a rolling
 * quantile needs no sketch: it is the value at this rank.
 */

/** Samples at the 1-based ranks `lowest`, `lowest + step`, ... `highest`, all with the same delta. */
interface Run {
  readonly lowest: number;
  readonly highest: number;
  readonly step: number;
  readonly delta: number;
}

/** What compression keeps of `count` sorted values, lowest first. Equal deltas give equal steps, so it goes by runs. */
function compressedRuns(count: number, error: number): { runs: Run[]; widest: number } {
  const threshold = 2 * error * count;
  const deltaAt = (rank: number): number => (rank === count ? 0 : Math.floor(2 * error * rank));
  const runs: Run[] = [];
  let widest = 1;
  for (let highest = count; highest > 1;) {
    const delta = deltaAt(highest);
    const step = Math.max(1, Math.ceil(threshold) - delta - 1);
    let bandStart = highest;
    if (highest < count) {
      bandStart = Math.min(highest, Math.max(2, Math.floor(delta / (2 * error)) - 1));
      while (deltaAt(bandStart) < delta) bandStart++;
    }
    const lowest = highest - Math.floor((highest - bandStart) / step) * step;
    runs.push({ lowest, highest, step, delta });
    widest = Math.max(widest, Math.min(step, highest - 1) + delta);
    highest = lowest - step;
  }
  runs.push({ lowest: 1, highest: 1, step: 1, delta: 0 });
  return { runs: runs.reverse(), widest };
}

/** The rank from 0 of the exact quantile, which is also the sketch's answer while it has merged nothing. */
export function exactRank(count: number, probability: number, error: number): number {
  if (probability <= error) return 0;
  return probability >= 1 - error ? count - 1 : Math.ceil(probability * count) - 1;
}

/** The rank from 0 of the sketch's answer. */
export function sketchRank(count: number, probability: number, error: number): number {
  const exact = exactRank(count, probability, error);
  if (2 * error * count < 1 || probability <= error || probability >= 1 - error) return exact;
  const { runs, widest } = compressedRuns(count, error);
  const slack = Math.floor(widest / 2);
  const rank = exact + 1;
  for (const { lowest, highest, step, delta } of runs) {
    const candidate = lowest + Math.max(0, Math.ceil((rank - slack - lowest) / step)) * step;
    if (candidate <= highest && candidate + delta - slack <= rank) return candidate - 1;
  }
  return count - 1;
}

/** The rank from 0 of the sample after the minimum. */
export function secondSampleRank(count: number, error: number): number {
  return count < 2 ? 0 : compressedRuns(count, error).runs[1].lowest - 1;
}
