/** Nodes that compute each row's value from that row's inputs. */
import type { DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { buildVector } from '../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import { evaluate, evaluateStrict } from './evaluate.js';
import { mapRows } from './map-rows.js';
import type { ComputeNode, Node } from './node.js';

export type RowFunction = (...values: never[]) => Datum;

export interface RowWise {
  readonly type: DataType;
  readonly sql: string;
  /** Needed only where the node is no mere part of the function that a query named. */
  readonly call?: string;
  readonly children: readonly Node[];
  /** By default, whether any child is. */
  readonly nullable?: boolean;
  readonly compute: RowFunction;
  /** It is called for every row, even one like another, as a user's function is. */
  readonly seesEachRow?: boolean;
  /** A faster way for whole vectors. It may decline with `undefined`, and must agree with `compute`. */
  readonly kernel?: (...inputs: Vector[]) => Vector | undefined;
}

type Apply = (...values: Datum[]) => Datum;

function computeNode({ type, sql, call, children, nullable }: RowWise, compute: ComputeNode['compute']): ComputeNode {
  return {
    kind: 'compute',
    type,
    sql,
    call,
    children,
    nullable: nullable ?? children.some((child) => child.nullable),
    compute,
  };
}

/** Null if any input is null; `compute` sees no nulls. */
export function strictNode(definition: RowWise): ComputeNode {
  const { type, compute, kernel } = definition;
  return computeNode(definition, (operands, batch) => {
    const inputs = evaluateStrict(operands, batch);
    if (inputs.some((input) => input instanceof ConstantVector && input.value === null)) {
      return new ConstantVector(type, null, batch.length);
    }
    return kernel?.(...inputs) ?? mapRows(type, inputs, batch.length, strictReader(inputs, compute as Apply));
  });
}

/** `compute` sees nulls too. */
export function nullAwareNode(definition: RowWise): ComputeNode {
  const { type, compute, kernel } = definition;
  return computeNode(definition, (operands, batch) => {
    const inputs = operands.map((operand) => evaluate(operand, batch));
    const valueAt = (row: number): Datum => (compute as Apply)(...inputs.map((input) => input.get(row)));
    if (definition.seesEachRow) return buildVector(type, batch.length, valueAt);
    return kernel?.(...inputs) ?? mapRows(type, inputs, batch.length, valueAt);
  });
}

/** One or two inputs, which most functions have, need no array for each row. */
function strictReader(inputs: readonly Vector[], compute: Apply): (row: number) => Datum {
  const [first, second] = inputs;
  if (inputs.length === 1) {
    return (row) => {
      const value = first.get(row);
      return value === null ? null : compute(value);
    };
  }
  if (inputs.length === 2) {
    return (row) => {
      const left = first.get(row);
      const right = second.get(row);
      return left === null || right === null ? null : compute(left, right);
    };
  }
  return (row) => {
    const values = inputs.map((input) => input.get(row));
    return values.includes(null) ? null : compute(...values);
  };
}
