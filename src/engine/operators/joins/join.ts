import { LimitExceededError } from '../../../core/errors.js';
import { hasMissingRow } from '../../../core/gather.js';
import { rowsWhere } from '../../../core/vector-builder.js';
import type { JoinType } from '../../../plan/relation.js';
import { Batch, type RunState } from '../../expressions/batch.js';
import { evaluate, evaluateCondition } from '../../expressions/evaluate.js';
import type { Attribute, Node } from '../../expressions/node.js';
import { addReferences } from '../../expressions/tree.js';
import { checkRowCount } from '../../expressions/limits.js';
import { idsOf, Operator, run, type Demand } from '../operator.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import { stacked, type KeyColumns } from '../../kernels/matching/joint-groups.js';
import { buildsLeft } from '../../optimize/rules/choose-build-sides.js';
import { splitConditions, type JoinKey } from './condition.js';
import { keyIndex } from '../../kernels/matching/key-index.js';
import { concatPairs, keepPairs, pairChunks, probeRowsMatched, withUnmatched } from '../../kernels/matching/pairs.js';
import type { KeyMatches, PairChunk, Pairs } from '../../kernels/matching/pairs.js';

/** Testing more pairs than this one by one would take many minutes. */
const MAX_PAIRS_TESTED = 10_000_000_000;
/** Few enough that a batch's matches stay in the processor's cache. */
const PROBE_ROWS = 1 << 15;

/** One input during a run. */
interface Side {
  readonly operator: Operator;
  readonly columns: ReadonlySet<number>;
  readonly keys: readonly Node[];
}

/** Rows of one input, with the values of their keys. */
interface Rows extends KeyColumns {
  readonly batch: Batch;
}

function joinedColumns(how: JoinType, left: readonly Attribute[], right: readonly Attribute[]): readonly Attribute[] {
  if (how === 'semi' || how === 'anti') return left;
  const padded = (columns: readonly Attribute[], side: JoinType): readonly Attribute[] =>
    how === 'full' || how === side ? columns.map((column) => ({ ...column, nullable: true })) : columns;
  return [...padded(left, 'right'), ...padded(right, 'left')];
}

/** Holds one side in memory and streams the other past it. No id may belong to both sides. */
export class Join extends Operator {
  readonly keys: readonly JoinKey[];
  /** The conditions that are tested on each pair of rows with equal keys. */
  readonly residual: readonly Node[];

  constructor(
    readonly left: Operator,
    readonly right: Operator,
    readonly how: JoinType,
    /** All of these must hold. */
    readonly conditions: readonly Node[],
  ) {
    const isProduct = conditions.length === 0 && (how === 'inner' || how === 'cross');
    const rowCount = isProduct ? left.rowCount && right.rowCount && left.rowCount * right.rowCount : undefined;
    super(joinedColumns(how, left.output, right.output), rowCount);
    this.hidden = joinedColumns(how, left.hidden, right.hidden);
    ({ keys: this.keys, rest: this.residual } = splitConditions(conditions, left, right));
  }

  override get inputs(): readonly Operator[] {
    return [this.left, this.right];
  }

  *batches(demand: Demand): Iterable<Batch> {
    const { how, keys } = this;
    const needed = addReferences(this.conditions, new Set(demand.columns));
    const sides = [this.side('left', needed), this.side('right', needed)];
    const [probeSide, buildSide] = buildsLeft(how, this.left, this.right, keys.length > 0) ? sides.reverse() : sides;
    const [held] = gathered(buildSide, Infinity);
    const build = keyed(held, buildSide);
    if (demand.rows === Infinity) this.checkWork(build.length * (probeSide.operator.rowCount ?? 0));
    const state: RunState = new Map();
    const isSorted = how === 'full' && demand.order !== 'any';
    const index = keyIndex(build, {
      nullSafe: keys.map((key) => key.nullSafe),
      lastFirst: keys.length > 0 && !isSorted,
    });
    const isStreamed = index.isReusable && how !== 'full';
    const probeBatches = isStreamed
      ? inSlices(gathered(probeSide, 0))
      : gathered(probeSide, how === 'full' ? Infinity : build.length);
    for (const batch of probeBatches) {
      const probe = keyed(batch.withState(state), probeSide);
      yield* this.joined(index.match(probe), probe, build, demand.columns, isSorted);
    }
  }

  private *joined(
    matches: KeyMatches,
    probe: Rows,
    build: Rows,
    columns: ReadonlySet<number>,
    isSorted: boolean,
  ): Iterable<Batch> {
    if (this.keepsEachRowOnce(matches)) {
      yield probe.batch.only(columns).withColumns(build.batch.only(columns).take(matches.heads).columns);
    } else if (this.how === 'full') {
      const pairs = fullOuterPairs(this.passing(matches, probe, build), build);
      yield paired(probe, build, isSorted ? inKeyOrder(pairs, probe, build) : pairs, columns);
    } else {
      for (const chunk of this.passing(matches, probe, build))
        yield paired(probe, build, this.outputPairs(chunk), columns);
    }
  }

  /** As in a lookup by a unique key, where the probe side's columns need no copy. */
  private keepsEachRowOnce({ heads, next }: KeyMatches): boolean {
    if (next !== null || this.residual.length > 0) return false;
    return this.how === 'left' || this.how === 'right' || (this.how === 'inner' && !hasMissingRow(heads));
  }

  private side(name: 'left' | 'right', needed: ReadonlySet<number>): Side {
    const operator = this[name];
    const columns = idsOf([...operator.output, ...operator.hidden].filter(({ id }) => needed.has(id)));
    return { operator, columns, keys: this.keys.map((key) => key[name]) };
  }

  private checkWork(pairs: number): void {
    if (this.keys.length > 0 || this.residual.length === 0 || pairs <= MAX_PAIRS_TESTED) return;
    throw new LimitExceededError('The number of pairs of rows in a join without an equality', MAX_PAIRS_TESTED);
  }

  /** The pairs with equal keys that also meet the other conditions. */
  private *passing({ heads, next }: KeyMatches, probe: Rows, build: Rows): Iterable<PairChunk> {
    const { how, residual } = this;
    const oneIsEnough = (how === 'semi' || how === 'anti') && residual.length === 0;
    const meeting = (chunk: PairChunk, condition: Node): PairChunk => {
      const candidates = paired(probe, build, chunk, addReferences([condition], new Set()));
      return keepPairs(chunk, evaluateCondition(condition, candidates));
    };
    for (const chunk of pairChunks({ heads, next: oneIsEnough ? null : next })) yield residual.reduce(meeting, chunk);
  }

  private outputPairs(chunk: PairChunk): Pairs {
    const { how } = this;
    if (how === 'inner' || how === 'cross') return chunk;
    if (how === 'left' || how === 'right') return withUnmatched(chunk);
    return { probe: probeRowsMatched(chunk, how === 'semi' ? 1 : 0), build: new Int32Array() };
  }
}

function keyed(batch: Batch, side: Side): Rows {
  return { batch, length: batch.length, keys: side.keys.map((key) => evaluate(key, batch)) };
}

/** The rows of a side in batches of at least `minimum`, but for the last. */
function* gathered({ operator, columns }: Side, minimum: number): Iterable<Batch> {
  if (minimum === Infinity) checkRowCount(operator.rowCount ?? 0, 'one side of a join');
  let pending: Batch[] = [];
  let rows = 0;
  for (const batch of run(operator, { columns, rows: Infinity, order: 'any' })) {
    pending.push(batch.only(columns));
    checkRowCount((rows += batch.length), 'one side of a join');
    if (rows < minimum) continue;
    yield Batch.concat(pending);
    [pending, rows] = [[], 0];
  }
  if (pending.length > 0) yield Batch.concat(pending);
}

function* inSlices(batches: Iterable<Batch>): Iterable<Batch> {
  for (const batch of batches) {
    let start = 0;
    do yield batch.slice(start, start + PROBE_ROWS);
    while ((start += PROBE_ROWS) < batch.length);
  }
}

function paired(probe: Rows, build: Rows, pairs: Pairs, columns: ReadonlySet<number>): Batch {
  return probe.batch.only(columns).take(pairs.probe).withColumns(build.batch.only(columns).take(pairs.build).columns);
}

function fullOuterPairs(chunks: Iterable<PairChunk>, build: Rows): Pairs {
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

/** Spark has to sort and merge for a full join, so its rows come out in the order of their keys. */
function inKeyOrder(pairs: Pairs, probe: Rows, build: Rows): Pairs {
  const keyRows = pairs.probe.map((row, pair) => (row >= 0 ? row : probe.length + pairs.build[pair]));
  const keys = probe.keys.map((key, i) => ({ ...ASCENDING, vector: stacked(key, build.keys[i]).take(keyRows) }));
  const { order } = sortRows(keys, keyRows.length);
  return order
    ? { probe: order.map((pair) => pairs.probe[pair]), build: order.map((pair) => pairs.build[pair]) }
    : pairs;
}
