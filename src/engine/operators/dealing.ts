/**
 * The first step of a large sort: every column is dealt into buckets of the first key, stably. That reads in sequence,
 * where gathering would miss the cache on each row, and leaves parts that can each be sorted inside the cache.
 */
import { isFloating, LONG } from '../../core/data-type.js';
import { once } from '../../core/once.js';
import { PackedStrings } from '../../core/packed-strings.js';
import { ReorderedVector } from '../../core/reordered-vector.js';
import { NumberVector, ObjectVector, SequenceVector, type Vector } from '../../core/vector.js';
import type { Batch } from '../expressions/batch.js';
import { bucketsBy } from '../kernels/ordering/buckets.js';
import { RisingRuns } from '../kernels/ordering/rising-runs.js';
import { ASCENDING, sortKeys } from '../kernels/ordering/sort-keys.js';
import type { SortKey } from '../kernels/ordering/sort-rows.js';

/** Below this the columns fit the processor's cache as they are. */
const MIN_ROWS = 1 << 16;
const PART_ROWS = 1 << 14;
const MAX_COLUMNS_CUT = 3;

export interface KeyedRows {
  readonly batch: Batch;
  readonly keys: readonly SortKey[];
  /** Its numbers were copied when they were dealt, so nothing else reads them. */
  readonly isCopy?: boolean;
}

/** Rows with equal first keys lie in one bucket, and the buckets are in order. */
interface DealtRows extends KeyedRows {
  readonly bucketEnds: Iterable<number>;
}

/** The rows, nearer to their order. Sorting them gives what sorting the input would. */
export function dealt(rows: KeyedRows): KeyedRows {
  const { batch, keys } = deal(rows, true);
  return { batch, keys };
}

/** The rows as runs of whole buckets, in order. Read a part's columns through `reordering`, and use its keys only to sort. */
export function* inParts(rows: KeyedRows): Iterable<KeyedRows> {
  const { batch, keys, bucketEnds, isCopy } = deal(rows, false);
  let start = 0;
  for (const end of bucketEnds) {
    if (end - start < PART_ROWS && end < batch.length) continue;
    if (end - start === batch.length) return yield { batch, keys };
    const cut = onceEach((vector) => vector.slice(start, end));
    yield {
      batch: batch.mapColumns(end - start, cut),
      keys: keys.map((key) => ({ ...key, vector: cut(key.vector) })),
      isCopy,
    };
    if (end === batch.length) return;
    start = end;
  }
}

function deal({ batch, keys }: KeyedRows, keepsFirstKey: boolean): DealtRows {
  const asGiven = { batch, keys, bucketEnds: [batch.length] };
  if (keys.length === 0 || batch.length < MIN_ROWS || keys[0].vector instanceof SequenceVector) return asGiven;
  // With one key, where its nulls stand decides the order of ties: see tie-order.ts.
  if (keys.length === 1 && keys[0].vector.validity() !== null) return asGiven;
  const [first, ...rest] = keys.map(withRanksForText);
  const buckets = bucketsBy(sortKeys(first.vector, first), !isFloating(first.vector.type));
  // Rows in order may well need no move at all, and then cutting a wide batch up and joining it is all cost.
  if (!buckets || (!buckets.places && batch.columns.size > MAX_COLUMNS_CUT))
    return { ...asGiven, keys: [first, ...rest] };
  const { places, ends, firstKey } = buckets;
  const move = places ? dealerTo(places) : (vector: Vector): Vector => vector;
  const moved = (key: SortKey): SortKey => ({ ...key, vector: move(key.vector) });
  const runs = firstKey === undefined || keepsFirstKey ? undefined : new RisingRuns(first.vector.type, firstKey, ends);
  const keyColumn = first.ascending && first.vector instanceof NumberVector && !first.vector.valid && first.vector;
  return {
    batch: batch.mapColumns(batch.length, (vector) => (runs && vector === keyColumn ? runs : move(vector))),
    keys: [runs ? { ...ASCENDING, vector: runs } : moved(first), ...rest.map(moved)],
    bucketEnds: ends,
    isCopy: places !== undefined,
  };
}

/** Puts a part's columns or keys in `order`. A copy changes in place, so that its parts still form one array. */
export function reordering({ isCopy }: KeyedRows, order: Int32Array | null): (vector: Vector) => Vector {
  return onceEach((vector) => {
    // Rows move only within the runs of the first key.
    if (vector instanceof RisingRuns) return vector.expanded();
    if (!order) return vector;
    const taken = vector.take(order);
    if (!isCopy || !(vector instanceof NumberVector)) return taken;
    const { values, valid } = taken as NumberVector;
    vector.values.set(values);
    if (valid) vector.valid?.set(valid);
    return vector;
  });
}

/** A key is often a column too, and must stay the same vector as that column. */
function onceEach(change: (vector: Vector) => Vector): (vector: Vector) => Vector {
  const changed = new Map<Vector, Vector>();
  return (vector) => {
    if (!changed.has(vector)) changed.set(vector, change(vector));
    return changed.get(vector) as Vector;
  };
}

/** Each part would otherwise rank the strings again, or a whole dictionary of them. */
function withRanksForText(key: SortKey): SortKey {
  if (key.vector.type.kind !== 'string') return key;
  return { ...ASCENDING, vector: new NumberVector(LONG, sortKeys(key.vector, key)) };
}

function dealerTo(places: Int32Array): (vector: Vector) => Vector {
  const order = once(() => {
    const rows = new Int32Array(places.length);
    for (let row = 0; row < places.length; row++) rows[places[row]] = row;
    return rows;
  });
  return onceEach((vector) => {
    if (vector instanceof NumberVector) return scatter(vector, places);
    const holdsObjects = vector instanceof ObjectVector || vector instanceof PackedStrings;
    return holdsObjects ? new ReorderedVector(vector, order()) : vector.take(order());
  });
}

function scatter({ type, values, valid }: NumberVector, places: Int32Array): NumberVector {
  const moved = scatterDoubles(values, places, new Float64Array(places.length));
  if (!valid) return new NumberVector(type, moved);
  const movedValid = new Uint8Array(places.length);
  for (let row = 0; row < places.length; row++) movedValid[places[row]] = valid[row];
  return new NumberVector(type, moved, movedValid);
}

function scatterDoubles(values: Float64Array, places: Int32Array, moved: Float64Array): Float64Array {
  for (let row = 0; row < places.length; row++) moved[places[row]] = values[row];
  return moved;
}
