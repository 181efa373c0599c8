import { isIntegral, type DataType } from '../../../core/data-type.js';
import { asStoredNumbers, fromStoredNumbers } from '../../../core/decimal-vector.js';
import { INTEGRAL_BITS } from '../../../core/long.js';
import { bothValid } from '../../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import { scaledExactly } from '../casts/kernels.js';
import type { Operator } from './errors.js';

type Loop = (left: Float64Array, right: Float64Array, out: Float64Array) => void;

/** A block is checked while it is still in the processor's cache, and one block serves for a constant. */
const BLOCK_ROWS = 4096;

// One loop for each operator, so that the compiler sees a single operation in each.
const LOOPS: Partial<Record<Operator, Loop>> = {
  '+'(left, right, out) {
    for (let i = 0; i < out.length; i++) out[i] = left[i] + right[i];
  },
  '-'(left, right, out) {
    for (let i = 0; i < out.length; i++) out[i] = left[i] - right[i];
  },
  '*'(left, right, out) {
    for (let i = 0; i < out.length; i++) out[i] = left[i] * right[i];
  },
  '/'(left, right, out) {
    for (let i = 0; i < out.length; i++) out[i] = left[i] / right[i];
  },
  '%'(left, right, out) {
    for (let i = 0; i < out.length; i++) out[i] = left[i] % right[i];
  },
};

/** The size from which a whole number, or an unscaled decimal, is out of range or inexact. */
function limitOf(type: DataType): number | undefined {
  if (type.kind === 'decimal') return Math.min(10 ** type.precision, 2 ** 53);
  return isIntegral(type) ? 2 ** Math.min(INTEGRAL_BITS[type.kind] - 1, 53) : undefined;
}

/** What to multiply each operand by, if the operation on those numbers is the result without any rounding. */
function factorsFor(operator: Operator, left: DataType, right: DataType, result: DataType): number[] | undefined {
  if (left.kind !== 'decimal' || right.kind !== 'decimal')
    return result.kind === 'double' || isIntegral(result) ? [1, 1] : undefined;
  if (result.kind !== 'decimal') return undefined;
  if (operator === '*') return result.scale === left.scale + right.scale ? [1, 1] : undefined;
  const isExact = (operator === '+' || operator === '-') && result.scale === Math.max(left.scale, right.scale);
  return isExact ? [left, right].map(({ scale }) => 10 ** (result.scale - scale)) : undefined;
}

/** Arithmetic on whole vectors. It declines where a row needs care: a zero divisor, or a result out of range. */
export function arithmeticKernel(
  operator: Operator,
  [leftType, rightType]: readonly DataType[],
  type: DataType,
): (left: Vector, right: Vector) => Vector | undefined {
  const factors = factorsFor(operator, leftType, rightType, type);
  const loop = factors && LOOPS[operator];
  const limit = limitOf(type);
  const divides = operator === '/' || operator === '%';
  return (leftVector, rightVector) => {
    const left = factors && loop && operandOf(leftVector, factors[0]);
    const right = factors && left && operandOf(rightVector, factors[1]);
    if (!loop || !left || !right) return undefined;
    const valid = bothValid(left.valid, right.valid);
    const values = new Float64Array(leftVector.length);
    for (let start = 0; start < values.length; start += BLOCK_ROWS) {
      const end = Math.min(start + BLOCK_ROWS, values.length);
      const block = values.subarray(start, end);
      const blockValid = valid && valid.subarray(start, end);
      const rightBlock = right.block(start, end);
      if (divides && hasZero(rightBlock, blockValid)) return undefined;
      loop(left.block(start, end), rightBlock, block);
      if (limit !== undefined && !settleIntegers(block, blockValid, limit)) return undefined;
    }
    return fromStoredNumbers(type, values, valid);
  };
}

interface Operand {
  readonly valid: Uint8Array | null;
  block(start: number, end: number): Float64Array;
}

function operandOf(vector: Vector, factor: number): Operand | undefined {
  const isConstant = vector instanceof ConstantVector && vector.value !== null;
  const stored = asStoredNumbers(isConstant ? vector.slice(0, Math.min(vector.length, BLOCK_ROWS)) : vector);
  const numbers = stored && scaledExactly(stored, factor);
  if (!numbers) return undefined;
  const { values, valid } = numbers;
  return { valid, block: (start, end) => (isConstant ? values.subarray(0, end - start) : values.subarray(start, end)) };
}

function hasZero(values: Float64Array, valid: Uint8Array | null): boolean {
  for (let row = 0; row < values.length; row++) if (values[row] === 0 && (valid === null || valid[row])) return true;
  return false;
}

/** Turns -0 into 0, and says whether every value is smaller in size than `limit`. */
function settleIntegers(values: Float64Array, valid: Uint8Array | null, limit: number): boolean {
  for (let row = 0; row < values.length; row++) {
    if (!(Math.abs((values[row] += 0)) < limit) && (valid === null || valid[row])) return false;
  }
  return true;
}
