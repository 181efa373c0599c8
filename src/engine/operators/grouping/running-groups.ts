/** Aggregates batches as they come, so that it holds the groups and not the rows. */
import { gatherIntegers } from '../../../core/gather.js';
import type { Vector } from '../../../core/vector.js';
import { Batch, type RunState } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import { checkRowCount } from '../../expressions/limits.js';
import type { Accumulator, AggregateNode, Node } from '../../expressions/node.js';
import { stacked } from '../../kernels/matching/joint-groups.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';

/** Each round goes over the groups so far, so it waits for this many rows for each of them. */
const ROWS_PER_GROUP = 2;

export class RunningGroups {
  /** A row for each group, as first met. */
  private keyValues: readonly Vector[] = [];
  private count = 0;
  private readonly accumulators: readonly Accumulator[];

  /** Every aggregate must have an accumulator. */
  constructor(
    private readonly keys: readonly Node[],
    private readonly aggregates: readonly AggregateNode[],
  ) {
    this.accumulators = aggregates.map(
      (node) => node.accumulator?.(keys.length > 0 ? 'hashed' : 'streamed') as Accumulator,
    );
  }

  consume(batches: Iterable<Batch>, state: RunState): { count: number; keys: readonly Vector[]; values: Vector[] } {
    let waiting: Batch[] = [];
    let rows = 0;
    for (const batch of batches) {
      waiting.push(batch);
      if ((rows += batch.length) < ROWS_PER_GROUP * this.count) continue;
      this.add(Batch.concat(waiting).withState(state));
      [waiting, rows] = [[], 0];
    }
    if (waiting.length > 0) this.add(Batch.concat(waiting).withState(state));
    return {
      count: this.count,
      keys: this.keyValues,
      values: this.accumulators.map((accumulator) => accumulator.result()),
    };
  }

  private add(batch: Batch): void {
    const ids = this.groupIds(
      this.keys.map((key) => evaluate(key, batch)),
      batch.length,
    );
    this.aggregates.forEach(({ children }, position) => {
      this.accumulators[position].add(
        children.map((child) => evaluate(child, batch)),
        ids,
        this.count,
      );
    });
  }

  /** Groups the batch alone, and then matches only its distinct keys with those known. */
  private groupIds(keys: readonly Vector[], length: number): Int32Array {
    const { ids, firstRows } = groupRows(keys, length);
    const distinct = keys.map((key) => key.take(firstRows));
    if (keys.length === 0 || this.count === 0) {
      [this.keyValues, this.count] = [distinct, keys.length === 0 ? 1 : firstRows.length];
      return ids;
    }
    const both = distinct.map((key, position) => stacked(this.keyValues[position], key));
    const all = groupRows(both, this.count + firstRows.length);
    gatherIntegers(all.ids.subarray(this.count), ids, ids);
    if (all.firstRows.length > this.count) this.keyValues = both.map((key) => key.take(all.firstRows));
    checkRowCount((this.count = all.firstRows.length), 'the groups of an aggregation');
    return ids;
  }
}
