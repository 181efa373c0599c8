import type { Batch } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import { attributeFor, reference, type AggregateNode, type Node } from '../../expressions/node.js';
import { addReferences, isFoldable, isVolatile } from '../../expressions/tree.js';

export interface EarlyInputs {
  readonly prepare: (batch: Batch) => Batch;
  /** What to read from a prepared batch in place of each computed input. */
  readonly references: ReadonlyMap<Node, Node>;
}

/** Computes the aggregates' inputs batch by batch, unless that leaves more columns to gather than the `read` ones. */
export function earlyInputs(
  keys: readonly Node[],
  aggregates: readonly AggregateNode[],
  read: ReadonlySet<number>,
): EarlyInputs | undefined {
  const inputs = aggregates.flatMap(({ children }) => children);
  const isEarly = (node: Node): boolean => node.kind === 'compute' && !isFoldable(node) && !isVolatile(node);
  const computed = new Map(inputs.filter(isEarly).map((node) => [node, attributeFor(node)]));
  const kept = addReferences([...keys, ...inputs.filter((node) => !computed.has(node))], new Set());
  if (computed.size === 0 || computed.size + kept.size > read.size) return undefined;
  return {
    prepare: (batch) =>
      batch.only(kept).withColumns(Array.from(computed, ([node, { id }]) => [id, evaluate(node, batch)])),
    references: new Map(Array.from(computed, ([node, attribute]) => [node, reference(attribute)])),
  };
}
