/** Nodes that compute each row's value from that row's inputs. */
import type { DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { buildVector } from '../../core/vector-builder.js';
import { ConstantVector, DictionaryVector, type Vector } from '../../core/vector.js';
import { evaluate, evaluateStrict } from './evaluate.js';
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
    return kernel?.(...inputs) ?? buildVector(type, batch.length, valueAt);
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

/** A function of one column of repeated strings is computed once for each string. */
function mapRows(type: DataType, inputs: readonly Vector[], length: number, valueAt: (row: number) => Datum): Vector {
  const [first] = inputs;
  const dependsOnOneString =
    first instanceof DictionaryVector &&
    first.dictionary.length < length / 2 &&
    inputs.every((input) => input === first || input instanceof ConstantVector);
  if (!dependsOnOneString) return buildVector(type, length, valueAt);
  const byCode = new Array<Datum | undefined>(first.dictionary.length + 1);
  return buildVector(type, length, (row) => (byCode[first.codes[row] + 1] ??= valueAt(row)));
}
