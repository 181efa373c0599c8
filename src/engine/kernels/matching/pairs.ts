/** Pairs of row numbers: a row of the probe side with a row of the build side. */
import { gatherIntegers } from '../../../core/gather.js';
import { rowsWhere } from '../../../core/vector-builder.js';

/** The matches as linked lists of build rows, in which -1 is the end. */
export interface KeyMatches {
  /** The first match of each probe row. */
  readonly heads: Int32Array;
  /** The match after each build row, or `null` if no key occurs twice. */
  readonly next: Int32Array | null;
}

/** Row -1 stands for the nulls of an outer join. */
export interface Pairs {
  readonly probe: Int32Array;
  readonly build: Int32Array;
}

/** Every pair of the probe rows from `start` up to `end`, in the order of those rows. */
export interface PairChunk extends Pairs {
  readonly start: number;
  readonly end: number;
}

const FIRST_CHUNK = 1 << 12;
const LARGEST_CHUNK = 1 << 16;

/** Lists the matches as pairs. Chunks start small, so that a limit stops early, and never split a probe row. */
export function* pairChunks({ heads, next }: KeyMatches): Iterable<PairChunk> {
  let [start, capacity] = [0, FIRST_CHUNK];
  do {
    const chunk = nextChunk(heads, next, start, capacity);
    yield chunk;
    [start, capacity] = [chunk.end, Math.min(8 * capacity, LARGEST_CHUNK)];
  } while (start < heads.length);
}

function nextChunk(heads: Int32Array, next: Int32Array | null, start: number, capacity: number): PairChunk {
  let end = start;
  let total = 0;
  for (; end < heads.length && total < capacity; end++) {
    for (let match = heads[end]; match >= 0; match = next ? next[match] : -1) total++;
  }
  const [probe, build] = [new Int32Array(total), new Int32Array(total)];
  for (let row = start, pair = 0; row < end; row++) {
    for (let match = heads[row]; match >= 0; match = next ? next[match] : -1) {
      probe[pair] = row;
      build[pair++] = match;
    }
  }
  return { start, end, probe, build };
}

/** The pairs at which a mask holds 1. */
export function keepPairs<Given extends Pairs>(chunk: Given, mask: Uint8Array): Given {
  if (!mask.includes(0)) return chunk;
  const kept = rowsWhere(mask);
  return { ...chunk, probe: gatherIntegers(chunk.probe, kept), build: gatherIntegers(chunk.build, kept) };
}

/** Adds, in its place, each probe row that has no match. */
export function withUnmatched({ start, end, probe, build }: PairChunk): Pairs {
  const capacity = probe.length + end - start;
  const [probeRows, buildRows] = [new Int32Array(capacity), new Int32Array(capacity)];
  let [pair, next] = [0, 0];
  for (let row = start; row < end; row++) {
    do {
      probeRows[next] = row;
      buildRows[next++] = pair < probe.length && probe[pair] === row ? build[pair++] : -1;
    } while (pair < probe.length && probe[pair] === row);
  }
  return { probe: probeRows.subarray(0, next), build: buildRows.subarray(0, next) };
}

/** Up to `steps` more matches of each of the probe `rows`. `cursors` holds each row's next match, and moves on. */
export function nextPairs(rows: Int32Array, cursors: Int32Array, next: Int32Array | null, steps: number): Pairs {
  const [probe, build] = [new Int32Array(rows.length * steps), new Int32Array(rows.length * steps)];
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    let match = cursors[row];
    for (let step = 0; step < steps && match >= 0; step++, match = next ? next[match] : -1) {
      probe[count] = row;
      build[count++] = match;
    }
    cursors[row] = match;
  }
  return { probe: probe.subarray(0, count), build: build.subarray(0, count) };
}

export function concatPairs(parts: readonly Pairs[]): Pairs {
  const total = parts.reduce((sum, part) => sum + part.probe.length, 0);
  const all = { probe: new Int32Array(total), build: new Int32Array(total) };
  let offset = 0;
  for (const { probe, build } of parts) {
    all.probe.set(probe, offset);
    all.build.set(build, offset);
    offset += probe.length;
  }
  return all;
}
