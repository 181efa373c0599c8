import { gatherIntegers } from '../../core/gather.js';
import { rowsWhere } from '../../core/vector-builder.js';
import type { Batch } from '../expressions/batch.js';
import { conjuncts } from '../expressions/conditions.js';
import { evaluateCondition } from '../expressions/evaluate.js';
import type { Node } from '../expressions/node.js';
import { addReferences, isVolatile } from '../expressions/tree.js';
import { conditionsText } from './description.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** Keeps the rows where all its conditions hold. As in Spark, each is tested only on the rows that passed those before. */
export class Filter extends Stage {
  readonly conditions: readonly Node[];

  constructor(input: Operator, conditions: readonly Node[]) {
    super(input);
    this.conditions = conditions.flatMap(conjuncts);
  }

  override get expressions(): readonly Node[] {
    return this.conditions;
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new Filter(input, this.conditions.map(change));
  }

  describe(): string {
    return `Filter ${conditionsText(this.conditions)}`;
  }

  protected step(demand: Demand): Step {
    const order = this.conditions.some(isVolatile) ? undefined : demand.order;
    return {
      input: { columns: addReferences(this.conditions, new Set(demand.columns)), rows: Infinity, order },
      process: (batch) => {
        const rows = rowsPassing(this.conditions, batch);
        const kept = batch.only(demand.columns);
        return rows ? kept.take(rows.subarray(0, demand.rows)) : kept.slice(0, demand.rows);
      },
    };
  }
}

/** Nothing if every row passes. */
export function rowsPassing(conditions: readonly Node[], batch: Batch): Int32Array | undefined {
  let rows: Int32Array | undefined;
  for (const condition of conditions) {
    const mask = evaluateCondition(condition, rows ? batch.view(rows) : batch);
    if (!mask.includes(0)) continue;
    const kept = rowsWhere(mask);
    rows = rows ? gatherIntegers(rows, kept, kept) : kept;
  }
  return rows;
}

export function filteredBy(input: Operator, conditions: readonly Node[]): Operator {
  return conditions.length === 0 ? input : new Filter(input, conditions);
}
