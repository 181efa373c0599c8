import type { Vector } from '../../../core/vector.js';
import { idsOf, type Attribute } from '../../expressions/node.js';
import { bufferFor } from '../../functions/aggregates/aggregate-node.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import { hashedOrder } from '../../kernels/ordering/hashed-order.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import { namesText } from '../description.js';
import type { Demand, Operator } from '../operator.js';
import { Stage, type Step } from '../stage.js';
import { withoutNegativeZero } from './aggregation.js';

/** Puts rows that stand for groups, which are as first met, in the order that Spark's aggregation gives them. */
export function inGroupOrder(keys: readonly Vector[], rows: Int32Array, isSorted = false): Int32Array {
  const values = keys.map((key) => key.take(rows));
  const order = isSorted
    ? sortRows(
        values.map((vector) => ({ ...ASCENDING, vector })),
        rows.length,
      ).order
    : hashedOrder(values);
  return order?.map((place) => rows[place]) ?? rows;
}

/** The first row for each value of the keys. */
export class Deduplicate extends Stage {
  constructor(
    input: Operator,
    readonly keys: readonly Attribute[] = input.output,
  ) {
    super(input);
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Deduplicate(input, this.keys);
  }

  describe(): string {
    return `Deduplicate by ${namesText(this.keys)}`;
  }

  protected step(demand: Demand): Step {
    const keyIds = idsOf(this.keys);
    const carried = this.output.filter(({ id }) => demand.columns.has(id) && !keyIds.has(id));
    // Spark takes the other columns with `first`, and has to sort to do that for a string.
    const comesOutSorted = bufferFor(...carried.map(({ type }) => type)) !== undefined;
    const order = this.output.every(({ id }) => keyIds.has(id)) ? 'any' : undefined;
    return {
      input: { columns: new Set([...demand.columns, ...keyIds]), rows: Infinity, order },
      holdsAllRows: 'the input of distinct',
      effect: `sorted ${comesOutSorted}`,
      process(batch) {
        const keys = [...keyIds].map((id) => batch.column(id));
        const rows = inGroupOrder(keys, groupRows(keys, batch.length).firstRows, comesOutSorted);
        const kept = batch.only(demand.columns).take(rows.subarray(0, demand.rows));
        const shownKeys = [...kept.columns].filter(([id]) => keyIds.has(id));
        return kept.withColumns(shownKeys.map(([id, key]) => [id, withoutNegativeZero(key)]));
      },
    };
  }
}
