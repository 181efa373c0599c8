import { LimitExceededError } from '../../../core/errors.js';
import { hasMissingRow } from '../../../core/gather.js';
import { rowsWhere } from '../../../core/vector-builder.js';
import { BooleanVector } from '../../../core/vector.js';
import type { JoinType } from '../../../plan/relation.js';
import { Batch, RunState } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import { idsOf, type Attribute, type Node } from '../../expressions/node.js';
import type { QueryContext } from '../../expressions/query-context.js';
import { addReferences } from '../../expressions/tree.js';
import { keyIndex } from '../../kernels/matching/key-index.js';
import { withUnmatched } from '../../kernels/matching/pairs.js';
import { collect } from '../collect.js';
import { nodesText } from '../description.js';
import { Operator, type Demand, type NodeChange, type Reading } from '../operator.js';
import { splitConditions, type JoinKey } from './condition.js';
import { fullOuterRows, hasMatch, paired, passingPairs, type KeyedBatch, type Meeting } from './joined-rows.js';

/** Testing more pairs than this one by one would take many minutes. */
const MAX_PAIRS_TESTED = 10_000_000_000;
/** Few enough that a batch's matches stay in the processor's cache. */
const PROBE_ROWS = 1 << 15;

export type Side = 'left' | 'right';

export interface JoinOptions {
  /** The side to hold in memory, where either will do. Rows come out in the order of the other. */
  readonly builds?: Side;
  /** It stands for a subquery, so it repeats no row of its left side, and a sort beneath that stays. */
  readonly isSubquery?: boolean;
  /** For a semi join: keep every row, and say in this column whether it has a match. */
  readonly marker?: Attribute;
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
    readonly options: JoinOptions = {},
  ) {
    const isProduct = conditions.length === 0 && (how === 'inner' || how === 'cross');
    const rowCount = isProduct ? left.rowCount && right.rowCount && left.rowCount * right.rowCount : undefined;
    const output = joinedColumns(how, left.output, right.output);
    super(
      options.marker ? [...output, options.marker] : output,
      rowCount,
      joinedColumns(how, left.hidden, right.hidden),
    );
    ({ keys: this.keys, rest: this.residual } = splitConditions(conditions, left, right));
  }

  get inputs(): readonly Operator[] {
    return [this.left, this.right];
  }

  override get expressions(): readonly Node[] {
    return this.conditions;
  }

  get isInner(): boolean {
    return this.how === 'inner' || this.how === 'cross';
  }

  get isSubquery(): boolean {
    return this.options.isSubquery ?? false;
  }

  private get builds(): Side {
    return this.how === 'right' ? 'left' : (this.options.builds ?? 'right');
  }

  rebuilt([left, right]: readonly Operator[], change: NodeChange): Operator {
    return new Join(left, right, this.how, this.conditions.map(change), this.options);
  }

  describe(): string {
    const how = this.options.marker ? 'marking' : this.isInner && this.conditions.length > 0 ? 'inner' : this.how;
    const holding = this.builds === 'left' ? ', holding the left' : '';
    return `${this.keys.length > 0 ? 'HashJoin' : 'NestedLoopJoin'} ${how} ${nodesText(this.conditions)}${holding}`;
  }

  reading(demand: Demand): Reading {
    const needed = addReferences(this.conditions, new Set(demand.columns));
    const demandOn = ({ output, hidden }: Operator, order: Demand['order'], rows = Infinity): Demand => ({
      columns: idsOf([...output, ...hidden].filter(({ id }) => needed.has(id))),
      rows,
      order,
    });
    const keepsEachRow = this.isSubquery && (this.how === 'left' || this.options.marker !== undefined);
    return {
      inputs: [
        [this.left, demandOn(this.left, this.isSubquery ? demand.order : 'any', keepsEachRow ? demand.rows : Infinity)],
        [this.right, demandOn(this.right, 'any')],
      ],
      effect: this.isSorted(demand) ? 'sorted' : undefined,
    };
  }

  *batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const { how, keys, builds, residual } = this;
    const { inputs } = this.reading(demand);
    const [probeSide, buildSide] = builds === 'left' ? inputs.toReversed() : inputs;
    const keyed = (batch: Batch, side: Side): KeyedBatch => ({
      batch,
      length: batch.length,
      keys: keys.map((key) => evaluate(key[side], batch)),
    });
    const build = keyed(collect(...buildSide, query, 'one side of a join'), builds);
    if (demand.rows === Infinity) this.checkWork(build.length * (probeSide[0].rowCount ?? 0));
    const isSorted = this.isSorted(demand);
    const index = keyIndex(build, {
      nullSafe: keys.map((key) => key.nullSafe),
      lastFirst: keys.length > 0 && !isSorted,
    });
    const probeBatches =
      how === 'full'
        ? [collect(...probeSide, query, 'one side of a join')]
        : resized(probeSide[0].batches(probeSide[1], query), index.isReusable ? undefined : build.length);
    const state = new RunState(query);
    for (const batch of probeBatches) {
      const probe = keyed(batch.withState(state), builds === 'left' ? 'right' : 'left');
      const meeting = { probe, build, matches: index.match(probe), residual };
      if (how === 'full') yield fullOuterRows(meeting, demand.columns, isSorted);
      else if (how === 'semi' || how === 'anti') yield this.probeRows(meeting, demand.columns);
      else yield* this.pairedRows(meeting, demand.columns, query);
    }
  }

  private isSorted({ order }: Demand): boolean {
    return this.how === 'full' && order !== 'any';
  }

  private probeRows(meeting: Meeting, columns: ReadonlySet<number>): Batch {
    const { marker } = this.options;
    const [rows, found] = [meeting.probe.batch.only(columns), hasMatch(meeting)];
    if (!marker) return rows.take(rowsWhere(found, this.how === 'semi' ? 1 : 0));
    return columns.has(marker.id) ? rows.withColumns([[marker.id, new BooleanVector(found)]]) : rows;
  }

  private *pairedRows(meeting: Meeting, columns: ReadonlySet<number>, query: QueryContext): Iterable<Batch> {
    const { probe, build, matches } = meeting;
    // As in a lookup by a unique key, where the probe side's columns need no copy.
    if (matches.next === null && this.residual.length === 0 && !(this.isInner && hasMissingRow(matches.heads))) {
      yield probe.batch.only(columns).withColumns(build.batch.only(columns).take(matches.heads).columns);
      return;
    }
    for (const chunk of passingPairs(meeting)) {
      query.throwIfAborted();
      yield paired(meeting, this.isInner ? chunk : withUnmatched(chunk), columns);
    }
  }

  private checkWork(pairs: number): void {
    if (this.keys.length > 0 || this.residual.length === 0 || pairs <= MAX_PAIRS_TESTED) return;
    throw new LimitExceededError('The number of pairs of rows in a join without an equality', MAX_PAIRS_TESTED);
  }
}

/** The rows in batches of at least `minimum`, but for the last; without one, in slices that fit the processor's cache. */
function* resized(batches: Iterable<Batch>, minimum: number | undefined): Iterable<Batch> {
  let pending: Batch[] = [];
  let rows = 0;
  for (const batch of batches) {
    if (minimum === undefined) {
      let start = 0;
      do yield batch.slice(start, start + PROBE_ROWS);
      while ((start += PROBE_ROWS) < batch.length);
      continue;
    }
    pending.push(batch);
    if ((rows += batch.length) < minimum) continue;
    yield Batch.concat(pending);
    [pending, rows] = [[], 0];
  }
  if (pending.length > 0) yield Batch.concat(pending);
}
