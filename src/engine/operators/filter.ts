import { rowsWhere } from '../../core/vector-builder.js';
import { evaluateCondition } from '../expressions/evaluate.js';
import type { Node } from '../expressions/node.js';
import { addReferences, isVolatile } from '../expressions/tree.js';
import { Stage, type Demand, type Operator, type Step } from './operator.js';

export class Filter extends Stage {
  constructor(
    input: Operator,
    readonly condition: Node,
  ) {
    super(input, input.output);
  }

  protected step(demand: Demand): Step {
    const order = isVolatile(this.condition) ? undefined : demand.order;
    return {
      input: { columns: addReferences([this.condition], new Set(demand.columns)), rows: Infinity, order },
      process: (batch) => {
        const mask = evaluateCondition(this.condition, batch);
        const kept = batch.only(demand.columns);
        return mask.includes(0) ? kept.take(rowsWhere(mask).subarray(0, demand.rows)) : kept.slice(0, demand.rows);
      },
    };
  }
}
