/** Aggregates that skip some rows, and must not fail in those. */
import { AnalysisException } from '../../../core/errors.js';
import { rowsWhere } from '../../../core/vector-builder.js';
import type { Batch } from '../../expressions/batch.js';
import { evaluateCondition, evaluateWhere, trueMask } from '../../expressions/evaluate.js';
import { serialNumber } from '../../expressions/identity.js';
import type { AggregateNode, Node } from '../../expressions/node.js';
import { framesOverValid } from '../../kernels/frames/frames.js';

/** The node, which cannot fail in a row that `wanted` leaves out. `wanted` makes its mask from `guard`. */
export function guarded(node: Node, guard: Node, wanted: (guard: Node, batch: Batch) => Uint8Array | null): Node {
  if (node.kind !== 'compute') return node;
  const { type, sql } = node;
  return {
    kind: 'compute',
    type,
    sql,
    call: 'guarded',
    variant: String(serialNumber(wanted)),
    nullable: true,
    children: [node, guard],
    compute: ([value, test], batch) => evaluateWhere(value, batch, () => wanted(test, batch)),
  };
}

/** The aggregate of the rows where the condition holds. */
export function filtered(node: AggregateNode, condition: Node): AggregateNode {
  const sql = `${node.sql} FILTER (WHERE ${condition.sql})`;
  if (condition.type.kind !== 'boolean') {
    throw new AnalysisException('INVALID_AGGREGATE_FILTER.NOT_BOOLEAN', `The filter of "${sql}" is not BOOLEAN.`);
  }
  return {
    ...node,
    sql,
    children: [...node.children.map((child) => guarded(child, condition, evaluateCondition)), condition],
    isFiltered: true,
    accumulator: undefined,
    over(inputs, frames) {
      const mask = trueMask(inputs[inputs.length - 1]);
      const rows = rowsWhere(mask);
      const kept = inputs.slice(0, -1).map((input) => input.take(rows));
      return node.over(kept, framesOverValid(frames, mask));
    },
  };
}
