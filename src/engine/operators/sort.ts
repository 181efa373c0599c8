import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import { addReferences, isFoldable } from '../expressions/tree.js';
import { inParts, reordering, type KeyedRows } from './dealing.js';
import { sortAsSpark, topRows } from '../kernels/ordering/tie-order.js';
import type { OrderKey } from '../resolve/expressions/bind-window.js';
import { Stage, type Demand, type Operator, type Step } from './operator.js';

export class Sort extends Stage {
  constructor(
    input: Operator,
    readonly keys: readonly OrderKey[],
  ) {
    super(input, input.output, input.rowCount);
  }

  protected step(demand: Demand): Step {
    const varying = this.keys.filter((key) => !isFoldable(key.node));
    if (demand.order === 'any' || varying.length === 0) return { input: demand, process: (batch) => batch };
    const nodes = varying.map((key) => key.node);
    return {
      input: { columns: addReferences(nodes, new Set(demand.columns)), rows: Infinity, order: 'any' },
      holdsAllRows: 'a sort',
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
