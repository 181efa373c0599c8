import type { Batch } from '../expressions/batch.js';
import type { QueryContext } from '../expressions/query-context.js';
import { jointGroups } from '../kernels/matching/joint-groups.js';
import { collect } from './collect.js';
import { inGroupOrder } from './grouping/deduplicate.js';
import { Operator, wholeOf, type Demand, type Reading } from './operator.js';

function countsOf(ids: Int32Array, groupCount: number): Int32Array {
  const counts = new Int32Array(groupCount);
  for (let row = 0; row < ids.length; row++) counts[ids[row]]++;
  return counts;
}

/** The left rows that the right side has, or lacks. With `all`, a row counts as often as it appears. */
export class IntersectOrExcept extends Operator {
  constructor(
    readonly left: Operator,
    readonly right: Operator,
    readonly operation: 'intersect' | 'except',
    readonly all: boolean,
  ) {
    super(
      left.output.map((column, position) =>
        operation === 'intersect' && !right.output[position].nullable ? { ...column, nullable: false } : column,
      ),
    );
  }

  get inputs(): readonly Operator[] {
    return [this.left, this.right];
  }

  rebuilt([left, right]: readonly Operator[]): Operator {
    return new IntersectOrExcept(left, right, this.operation, this.all);
  }

  describe(): string {
    return `${this.operation === 'intersect' ? 'Intersect' : 'Except'}${this.all ? ' all' : ''}`;
  }

  reading(): Reading {
    // Spark makes a join of the forms without `all`, and a join drops a sort beneath it.
    return { inputs: this.inputs.map((side) => [side, { ...wholeOf(side), order: this.all ? undefined : 'any' }]) };
  }

  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const [left, right] = this.reading().inputs.map(([side, whole]) => {
      const batch = collect(side, whole, query, this.operation);
      return { batch, length: batch.length, keys: side.output.map(({ id }) => batch.column(id)) };
    });
    const { firstIds, secondIds, count } = jointGroups(left, right);
    const [onLeft, onRight] = [countsOf(firstIds, count), countsOf(secondIds, count)];
    const copiesOf = (row: number): number => this.copies(onLeft[firstIds[row]], onRight[firstIds[row]]);
    const firstRows = new Int32Array(left.length);
    let [groups, group] = [0, 0];
    for (let row = 0; row < left.length; row++) {
      if (firstIds[row] !== group) continue;
      if (copiesOf(row) > 0) firstRows[groups++] = row;
      group++;
    }
    const rows = new Int32Array(left.length);
    let kept = 0;
    for (const row of inGroupOrder(left.keys, firstRows.subarray(0, groups))) {
      for (let copies = copiesOf(row); copies > 0; copies--) rows[kept++] = row;
    }
    return [left.batch.only(demand.columns).take(rows.subarray(0, Math.min(kept, demand.rows)))];
  }

  private copies(onLeft: number, onRight: number): number {
    const available = this.all ? onLeft : 1;
    return this.operation === 'intersect' ? Math.min(available, onRight) : available - onRight;
  }
}
