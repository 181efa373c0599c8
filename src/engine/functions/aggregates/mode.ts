import { BOOLEAN, isOrderable } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException, NotSupportedError } from '../../../core/errors.js';
import type { Vector } from '../../../core/vector.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { checkOrderable } from '../basic/comparison.js';
import { constantArgument, siteText, type CallSite, type FunctionTable } from '../definition.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import type { Frames } from '../../kernels/frames/frames.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';
import { inOpenHashOrder, javaHash } from './jvm/hash-order.js';
import { slideFrames } from './slide.js';
import { soleOrderKey } from './within-group.js';

/** Which of the values that tie wins. `any` leaves it to the order of Spark's hash table. */
type TieRule = 'lowest' | 'highest' | 'any';

/** Finding the hash table's order takes a pass over the frame, so wider frames that overlap take the lowest value. */
const MAX_REHASHED_ROWS = 128;

/** A count for each rank, under a tournament tree that knows the largest. */
class Tally {
  private readonly leaves: number;
  private readonly tree: Int32Array;

  constructor(size: number) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(size, 1)));
    this.tree = new Int32Array(2 * this.leaves);
  }

  add(rank: number, step: number): void {
    const { tree } = this;
    let node = this.leaves + rank;
    tree[node] += step;
    while ((node >>= 1) > 0) tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
  }

  isLeader(rank: number): boolean {
    return this.tree[this.leaves + rank] === this.tree[1];
  }

  /** The lowest rank with the largest count for side 0, and the highest for side 1. */
  leader(side: 0 | 1): number {
    let node = 1;
    while (node < this.leaves) node = 2 * node + (this.tree[2 * node + side] === this.tree[1] ? side : 1 - side);
    return node - this.leaves;
  }
}

/** The distinct values in order, and each row's place among them. */
function ranked(values: Vector): { distinct: Vector; ranks: Int32Array } {
  const { ids, firstRows } = groupRows([values], values.length);
  const distinct = values.take(firstRows);
  const { order } = sortRows([{ vector: distinct, ascending: true, nullsFirst: true }], distinct.length);
  if (order === null) return { distinct, ranks: ids };
  const places = new Int32Array(order.length);
  order.forEach((id, place) => (places[id] = place));
  return { distinct: distinct.take(order), ranks: ids.map((id) => places[id]) };
}

function modes(values: Vector, frames: Frames, rule: TieRule, isShuffled: boolean): Vector {
  const { starts, ends } = frames;
  const { distinct, ranks } = ranked(values);
  const tally = new Tally(distinct.length);
  // Spark counts -0 as 0.
  const valueOf = (rank: number): Datum => (distinct.get(rank) === 0 ? 0 : distinct.get(rank));
  const hashOf = (rank: number): number => javaHash(valueOf(rank), values.type);
  const winner = (i: number): number => {
    const [lowest, highest] = [tally.leader(0), tally.leader(1)];
    if (rule !== 'any' || lowest === highest) return rule === 'highest' ? highest : lowest;
    if (i > 0 && starts[i] < ends[i - 1] && ends[i] - starts[i] > MAX_REHASHED_ROWS) return lowest;
    let candidates = inOpenHashOrder(new Set(ranks.subarray(starts[i], ends[i])), hashOf);
    // A group's table is filled anew when it is read after the shuffle, and again when it is merged.
    if (isShuffled) candidates = inOpenHashOrder(inOpenHashOrder(candidates, hashOf), hashOf);
    return candidates.find((rank) => tally.isLeader(rank)) as number;
  };
  return slideFrames(values.type, frames, {
    move: (row, step) => tally.add(ranks[row], step),
    result: (i) => (starts[i] === ends[i] ? null : valueOf(winner(i))),
  });
}

function inputAndRule(site: CallSite): [Node, TieRule] {
  if (site.args.length === 0) {
    const { node, ascending } = soleOrderKey(site);
    return [node, ascending ? 'lowest' : 'highest'];
  }
  if (site.withinGroup.length > 0) {
    const condition = 'INVALID_WITHIN_GROUP_EXPRESSION.WRONG_NUM_ORDERINGS';
    throw new AnalysisException(condition, '`mode` takes an argument or WITHIN GROUP, not both.');
  }
  const [input, flag] = arg.check(site, [arg.any, arg.optional(arg.boolean, BOOLEAN, false)]);
  return [input, constantArgument(site, flag, 'deterministic') ? 'lowest' : 'any'];
}

export const modeAggregates: FunctionTable = {
  mode(site) {
    const [input, rule] = inputAndRule(site);
    if (site.withinGroup.length > 0) checkOrderable(input.type, siteText(site));
    if (rule !== 'any' && !isOrderable(input.type)) throw new NotSupportedError('A deterministic mode of maps');
    // Spark's generated name has the direction the wrong way round.
    const ordered = `mode() WITHIN GROUP (ORDER BY ${input.sql}${rule === 'lowest' ? ' DESC' : ''})`;
    return aggregateNode(site, [input], {
      type: input.type,
      ...(rule !== 'any' && { sql: ordered }),
      buffer: 'object',
      over: ([values], frames, _grouping, isShuffled = false) =>
        modes(...withoutNulls(values, frames), rule, isShuffled),
    });
  },
};
