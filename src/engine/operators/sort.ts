import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import type { Node } from '../expressions/node.js';
import { orderText, withKeyNodes, type OrderKey } from '../expressions/order-key.js';
import { addReferences, isFoldable } from '../expressions/tree.js';
import { sortAsSpark, topRows } from '../kernels/ordering/tie-order.js';
import { inParts, reordering, type KeyedRows } from './dealing.js';
import { listText } from './description.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { passing, Stage, type Step } from './stage.js';

export class Sort extends Stage {
  constructor(
    input: Operator,
    readonly keys: readonly OrderKey[],
  ) {
    super(input, { rowCount: input.rowCount });
  }

  override get expressions(): readonly Node[] {
    return this.keys.map((key) => key.node);
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new Sort(input, withKeyNodes(this.keys, change));
  }

  describe(): string {
    return `Sort ${listText(this.keys.map(orderText))}`;
  }

  protected step(demand: Demand): Step {
    const varying = this.keys.filter((key) => !isFoldable(key.node));
    if (demand.order === 'any' || varying.length === 0) return passing(demand);
    const nodes = varying.map((key) => key.node);
    return {
      input: { columns: addReferences(nodes, new Set(demand.columns)), rows: Infinity, order: 'any' },
      holdsAllRows: 'a sort',
      effect: 'sorted',
      process: (batch) => {
        const keys = varying.map((key) => ({ ...key, vector: evaluate(key.node, batch) }));
        const kept = batch.only(demand.columns);
        if (demand.rows < Infinity) return kept.take(topRows(keys, batch.length, demand.rows));
        return sortedParts(inParts({ batch: kept, keys }));
      },
    };
  }
}

function* sortedParts(parts: Iterable<KeyedRows>): Iterable<Batch> {
  for (const part of parts) {
    const { batch, keys } = part;
    yield batch.mapColumns(batch.length, reordering(part, sortAsSpark(keys, batch.length).order));
  }
}
