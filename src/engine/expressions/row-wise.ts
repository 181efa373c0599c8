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
  readonly children: readonly Node[];
  /** By default, whether any child is. */
  readonly nullable?: boolean;
  readonly compute: RowFunction;
  /** A faster way for whole vectors. It may decline with `undefined`, and must agree with `compute`. */
  readonly kernel?: (...inputs: Vector[]) => Vector | undefined;
}

/** Null if any input is null; `compute` sees no nulls. */
export function strictNode({ type, sql, children, nullable, compute, kernel }: RowWise): ComputeNode {
  return {
    kind: 'compute',
    type,
    sql,
    children,
    nullable: nullable ?? children.some((child) => child.nullable),
    compute(operands, batch) {
      const inputs = evaluateStrict(operands, batch);
      if (inputs.some((input) => input instanceof ConstantVector && input.value === null)) {
        return new ConstantVector(type, null, batch.length);
      }
      return kernel?.(...inputs) ?? mapStrict(type, inputs, batch.length, compute as (...values: Datum[]) => Datum);
    },
  };
}

/** `compute` sees nulls too. */
export function nullAwareNode({ type, sql, children, nullable, compute, kernel }: RowWise): ComputeNode {
  const apply = compute as (...values: Datum[]) => Datum;
  return {
    kind: 'compute',
    type,
    sql,
    children,
    nullable: nullable ?? children.some((child) => child.nullable),
    compute(operands, batch) {
      const inputs = operands.map((operand) => evaluate(operand, batch));
      return (
        kernel?.(...inputs) ?? buildVector(type, batch.length, (row) => apply(...inputs.map((input) => input.get(row))))
      );
    },
  };
}

function mapStrict(type: DataType, inputs: Vector[], length: number, compute: (...values: Datum[]) => Datum): Vector {
  const [first, second] = inputs;
  const valueAt = (row: number): Datum => {
    if (inputs.length === 1 || inputs.length === 2) {
      const left = first.get(row);
      if (left === null || !second) return left === null ? null : compute(left);
      const right = second.get(row);
      return right === null ? null : compute(left, right);
    }
    const values = inputs.map((input) => input.get(row));
    return values.includes(null) ? null : compute(...values);
  };
  const dependsOnOneString =
    first instanceof DictionaryVector &&
    first.dictionary.length < length / 2 &&
    inputs.every((input) => input === first || input instanceof ConstantVector);
  if (!dependsOnOneString) return buildVector(type, length, valueAt);
  const byCode = new Array<Datum | undefined>(first.dictionary.length + 1);
  return buildVector(type, length, (row) => (byCode[first.codes[row] + 1] ??= valueAt(row)));
}
