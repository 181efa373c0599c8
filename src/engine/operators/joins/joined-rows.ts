/** Makes the output of a join from the rows whose keys match. */
import { rowsWhere } from '../../../core/vector-builder.js';
import type { Batch } from '../../expressions/batch.js';
import { evaluateCondition } from '../../expressions/evaluate.js';
import { checkRowCount } from '../../expressions/limits.js';
import type { Node } from '../../expressions/node.js';
import { addReferences } from '../../expressions/tree.js';
import { stacked, type KeyColumns } from '../../kernels/matching/joint-groups.js';
import {
  concatPairs,
  keepPairs,
  nextPairs,
  pairChunks,
  withUnmatched,
  type KeyMatches,
  type PairChunk,
  type Pairs,
} from '../../kernels/matching/pairs.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';

/** Rows of one input, with the values of their keys. */
export interface KeyedBatch extends KeyColumns {
  readonly batch: Batch;
}

/** The two sides of one batch of a join, and the conditions that each pair with equal keys must meet. */
export interface Meeting {
  readonly probe: KeyedBatch;
  readonly build: KeyedBatch;
  readonly matches: KeyMatches;
  readonly residual: readonly Node[];
}

/** The most pairs to test at once while looking for any match. */
const PAIRS_PER_ROUND = 1 << 16;

export function paired({ probe, build }: Meeting, pairs: Pairs, columns: ReadonlySet<number>): Batch {
  return probe.batch.only(columns).take(pairs.probe).withColumns(build.batch.only(columns).take(pairs.build).columns);
}

function meetingConditions<Given extends Pairs>(meeting: Meeting, pairs: Given): Given {
  return meeting.residual.reduce((kept, condition) => {
    const candidates = paired(meeting, kept, addReferences([condition], new Set()));
    return keepPairs(kept, evaluateCondition(condition, candidates));
  }, pairs);
}

/** The pairs with equal keys that also meet the other conditions. */
export function* passingPairs(meeting: Meeting): Iterable<PairChunk> {
  for (const chunk of pairChunks(meeting.matches)) yield meetingConditions(meeting, chunk);
}

/** 1 for each probe row that has a match. As in Spark, a row's search ends with its first, or soon after. */
export function hasMatch(meeting: Meeting): Uint8Array {
  const { heads, next } = meeting.matches;
  const found = new Uint8Array(heads.length);
  for (let row = 0; row < heads.length; row++) found[row] = ~heads[row] >>> 31;
  if (meeting.residual.length === 0) return found;
  const cursors = heads.slice();
  let open = rowsWhere(found);
  found.fill(0);
  for (let steps = 1; open.length > 0; steps = Math.min(2 * steps, Math.ceil(PAIRS_PER_ROUND / open.length))) {
    const passed = meetingConditions(meeting, nextPairs(open, cursors, next, steps)).probe;
    for (let pair = 0; pair < passed.length; pair++) found[passed[pair]] = 1;
    let count = 0;
    for (let i = 0; i < open.length; i++) {
      const row = (open[count] = open[i]);
      count += (found[row] ^ 1) & (~cursors[row] >>> 31);
    }
    open = open.subarray(0, count);
  }
  return found;
}

/** Every row of both sides. `isSorted` asks for Spark's order, which comes of sorting and merging them. */
export function fullOuterRows(meeting: Meeting, columns: ReadonlySet<number>, isSorted: boolean): Batch {
  const pairs = fullOuterPairs(passingPairs(meeting), meeting.build);
  return paired(meeting, isSorted ? inKeyOrder(pairs, meeting) : pairs, columns);
}

function fullOuterPairs(chunks: Iterable<PairChunk>, build: KeyedBatch): Pairs {
  const matched = new Uint8Array(build.length);
  const parts: Pairs[] = [];
  let total = 0;
  for (const chunk of chunks) {
    for (let pair = 0; pair < chunk.build.length; pair++) matched[chunk.build[pair]] = 1;
    checkRowCount((total += chunk.build.length), 'a full join');
    parts.push(withUnmatched(chunk));
  }
  const unmatched = rowsWhere(matched, 0);
  return concatPairs([...parts, { probe: new Int32Array(unmatched.length).fill(-1), build: unmatched }]);
}

function inKeyOrder(pairs: Pairs, { probe, build }: Meeting): Pairs {
  const keyRows = pairs.probe.map((row, pair) => (row >= 0 ? row : probe.length + pairs.build[pair]));
  const keys = probe.keys.map((key, i) => ({ ...ASCENDING, vector: stacked(key, build.keys[i]).take(keyRows) }));
  const { order } = sortRows(keys, keyRows.length);
  return order
    ? { probe: order.map((pair) => pairs.probe[pair]), build: order.map((pair) => pairs.build[pair]) }
    : pairs;
}
