import type { Datum } from '../../core/datum.js';
import { AnalysisException, PySparkException } from '../../core/errors.js';
import { asBooleans, bothValid, rowsWhere, vectorOf } from '../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import { emptyRow, type Batch } from './batch.js';
import type { Node } from './node.js';
import { QueryContext } from './query-context.js';
import { isFoldable, isVolatile } from './tree.js';

export function evaluate(node: Node, batch: Batch): Vector {
  switch (node.kind) {
    case 'attribute':
      return batch.column(node.attribute.id);
    case 'literal':
      return new ConstantVector(node.type, node.value, batch.length);
    case 'compute':
      if (batch.length === 0) return vectorOf(node.type, []);
      if (isFoldable(node)) return new ConstantVector(node.type, constantValue(node, batch.query), batch.length);
      return node.compute(node.children, batch);
    default:
      throw new AnalysisException('UNSUPPORTED_EXPR_FOR_OPERATOR', `"${node.sql}" cannot be used in this position.`);
  }
}

/** The value of a foldable node. */
export function constantValue(node: Node, query = new QueryContext()): Datum {
  const row = emptyRow(query);
  return (node.kind === 'compute' ? node.compute(node.children, row) : evaluate(node, row)).get(0);
}

/** 1 where a vector of booleans is true; 0 where it is false or null. */
export function trueMask(booleans: Vector): Uint8Array {
  const { values, valid } = asBooleans(booleans);
  return bothValid(values, valid) as Uint8Array;
}

export function evaluateCondition(node: Node, batch: Batch): Uint8Array {
  return trueMask(evaluate(node, batch));
}

/**
 * Evaluates a node whose value matters only where `wanted` holds 1. Spark never evaluates the other rows, so an
 * error there must not surface. Trying every row first is faster, and errors are rare.
 */
export function evaluateWhere(node: Node, batch: Batch, wanted: () => Uint8Array | null): Vector {
  let failure: PySparkException | undefined;
  if (!isVolatile(node)) {
    try {
      return evaluate(node, batch);
    } catch (error) {
      if (!(error instanceof PySparkException)) throw error;
      failure = error;
    }
  }
  const mask = wanted();
  if (mask === null || !mask.includes(0)) {
    if (failure) throw failure;
    return evaluate(node, batch);
  }
  const rows = rowsWhere(mask);
  const positions = new Int32Array(batch.length).fill(-1);
  rows.forEach((row, position) => (positions[row] = position));
  return evaluate(node, batch.view(rows)).take(positions);
}

/** Evaluates the arguments of a function that gives null for any null: each only where those before it are not. */
export function evaluateStrict(nodes: readonly Node[], batch: Batch): Vector[] {
  const inputs: Vector[] = [];
  const noneNull = (): Uint8Array | null => inputs.map((input) => input.validity()).reduce(bothValid, null);
  for (const node of nodes) inputs.push(evaluateWhere(node, batch, noneNull));
  return inputs;
}
