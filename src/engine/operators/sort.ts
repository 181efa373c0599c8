import { evaluate } from '../expressions/evaluate.js';
import { addReferences } from '../expressions/tree.js';
import { sortRows } from '../ordering/sort-rows.js';
import type { OrderKey } from '../windows/bind-window.js';
import { Stage, type Demand, type Operator, type Step } from './operator.js';

export class Sort extends Stage {
  constructor(
    input: Operator,
    readonly keys: readonly OrderKey[],
  ) {
    super(input, input.output, input.rowCount);
  }

  protected step(demand: Demand): Step {
    const nodes = this.keys.map((key) => key.node);
    return {
      input: { columns: addReferences(nodes, new Set(demand.columns)), rows: Infinity },
      holdsAllRows: 'a sort',
      process: (batch) => {
        const keys = this.keys.map((key) => ({ ...key, vector: evaluate(key.node, batch) }));
        const { order } = sortRows(keys, batch.length);
        const kept = batch.only(demand.columns);
        return order ? kept.take(order.subarray(0, demand.rows)) : kept.slice(0, demand.rows);
      },
    };
  }
}
