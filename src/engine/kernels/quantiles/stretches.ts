/** Shares a long rolling window among threads. Workers take stretches from its end, and the caller from its start. */
import { allRows } from '../../../core/vector-builder.js';
import type { Frames } from '../frames/frames.js';
import { readyWorkers } from '../threads/pool.js';
import type { Task } from '../threads/protocol.js';
import { RankTable } from './rank-table.js';
import { slideRanks } from './slide-ranks.js';

const MIN_FRAMES = 1 << 18;
const STRETCH_FRAMES = 1 << 16;
/** The values of one window are sent with each stretch. */
const MAX_WIDTH = 1 << 14;
/** Each job holds a copy of its values, so no more than this many frames are shared out at a time. */
const ROUND_FRAMES = 1 << 21;

interface Stretch {
  readonly values: Float64Array;
  readonly width: number;
  readonly ranks: readonly number[];
}

export const STEADY_RANKS: Task<Stretch, Float64Array[]> = {
  name: 'ranks of steady frames',
  run({ values, width, ranks }) {
    const [count, edges] = [values.length - width + 1, allRows(values.length + 1)];
    const frames: Frames = {
      starts: edges.subarray(0, count),
      ends: edges.subarray(width),
      shape: 'sliding',
      maxWidth: width,
      steadyUntil: count,
    };
    const results = ranks.map(() => new Float64Array(count));
    slideRanks(
      values,
      frames,
      ranks.map((rank) => new RankTable(() => rank, width)),
      results,
    );
    return [results, results.map(({ buffer }) => buffer)];
  },
};

export function slideInStretches(
  values: Float64Array,
  frames: Frames,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): void {
  const { starts, ends, maxWidth: width = Infinity, steadyUntil = 0, threads = 1 } = frames;
  const workers = steadyUntil >= MIN_FRAMES && width <= MAX_WIDTH ? readyWorkers(threads) : [];
  if (workers.length === 0) return slideRanks(values, frames, tables, results);
  const slideHere = (from: number, to: number): void => {
    const part = {
      ...frames,
      starts: starts.subarray(from, to),
      ends: ends.subarray(from, to),
      steadyUntil: steadyUntil - from,
    };
    slideRanks(
      values,
      part,
      tables,
      results.map((result) => result.subarray(from, to)),
    );
  };
  const ranks = tables.map((table) => table.rankAmong(width));
  for (let from = 0; from < steadyUntil; from += ROUND_FRAMES) {
    const to = Math.min(from + ROUND_FRAMES, steadyUntil);
    const count = Math.floor(
      ((to - Math.max(from, width)) / STRETCH_FRAMES) * (workers.length / (workers.length + 0.8)),
    );
    const jobs = Array.from({ length: count }, (_, turn) => {
      const first = to - (turn + 1) * STRETCH_FRAMES;
      const own = values.slice(starts[first], ends[first + STRETCH_FRAMES - 1]);
      return {
        first,
        job: workers[turn % workers.length].submit(STEADY_RANKS, { values: own, width, ranks }, [own.buffer]),
      };
    });
    slideHere(from, to - count * STRETCH_FRAMES);
    // What no worker has got to is done here.
    while (jobs.at(-1)?.job.withdraw()) {
      const [{ first }] = jobs.splice(-1);
      slideHere(first, first + STRETCH_FRAMES);
    }
    for (const { first, job } of jobs) {
      const output = job.result();
      if (output) output.forEach((result, position) => results[position].set(result, first));
      else slideHere(first, first + STRETCH_FRAMES);
    }
  }
  slideHere(steadyUntil, starts.length);
}
