/** Pairs of row numbers: a row of the streamed ("probe") side with a row of the side in memory ("build"). */
import { bothValid, rowsWhere } from '../../../core/vector-builder.js';
import { rowsByGroup } from '../../ordering/group-rows.js';
import { jointGroups, type KeyColumns } from '../joint-groups.js';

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

export interface Matching {
  /** For each key, whether null matches null. */
  readonly nullSafe: readonly boolean[];
  /** Spark's hash tables give the rows of a key last first. */
  readonly lastFirst: boolean;
  /** One match for each probe row is enough. */
  readonly firstOnly: boolean;
}

const FIRST_CHUNK = 1 << 12;
const LARGEST_CHUNK = 1 << 20;

/** The pairs whose keys are equal; without keys, all pairs. Chunks start small, so that a limit stops early. */
export function* equalKeyPairs(probe: KeyColumns, build: KeyColumns, matching: Matching): Iterable<PairChunk> {
  const { firstIds: buildIds, secondIds: probeIds, count } = jointGroups(build, probe);
  const unmatchable = count;
  const valid = probe.keys.map((key, i) => (matching.nullSafe[i] ? null : key.validity())).reduce(bothValid, null);
  if (valid) for (const row of rowsWhere(valid, 0)) probeIds[row] = unmatchable;
  const { rows, offsets } = rowsByGroup(buildIds, count + 1);
  const most = matching.firstOnly ? 1 : build.length;
  let [start, capacity] = [0, FIRST_CHUNK];
  do {
    let [end, total] = [start, 0];
    for (; end < probe.length && total < capacity; end++) {
      total += Math.min(most, offsets[probeIds[end] + 1] - offsets[probeIds[end]]);
    }
    const chunk = { start, end, probe: new Int32Array(total), build: new Int32Array(total) };
    fillChunk(chunk, probeIds, { rows, offsets }, most, matching.lastFirst);
    yield chunk;
    [start, capacity] = [end, Math.min(8 * capacity, LARGEST_CHUNK)];
  } while (start < probe.length);
}

function fillChunk(
  { start, end, probe, build }: PairChunk,
  probeIds: Int32Array,
  { rows, offsets }: ReturnType<typeof rowsByGroup>,
  most: number,
  lastFirst: boolean,
): void {
  let next = 0;
  for (let row = start; row < end; row++) {
    const from = offsets[probeIds[row]];
    const size = Math.min(most, offsets[probeIds[row] + 1] - from);
    for (let i = 0; i < size; i++) {
      probe[next] = row;
      build[next++] = rows[lastFirst ? from + size - 1 - i : from + i];
    }
  }
}

/** The pairs at which a mask holds 1. */
export function keepPairs(chunk: PairChunk, mask: Uint8Array): PairChunk {
  if (!mask.includes(0)) return chunk;
  const kept = rowsWhere(mask);
  return { ...chunk, probe: kept.map((pair) => chunk.probe[pair]), build: kept.map((pair) => chunk.build[pair]) };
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

/** The probe rows that have a match (1) or have none (0). */
export function probeRowsMatched({ start, end, probe }: PairChunk, flag: 0 | 1): Int32Array {
  const matched = new Uint8Array(end - start);
  for (let pair = 0; pair < probe.length; pair++) matched[probe[pair] - start] = 1;
  return rowsWhere(matched, flag).map((row) => row + start);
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
