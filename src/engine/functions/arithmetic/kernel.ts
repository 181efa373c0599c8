import { isIntegral, type DataType } from '../../../core/data-type.js';
import { INTEGRAL_BITS } from '../../../core/long.js';
import { asNumbers, bothValid } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import type { Operator } from './errors.js';

type Loop = (left: Float64Array, right: Float64Array, out: Float64Array) => void;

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

/** Arithmetic on whole vectors. It declines where a row needs care: a zero divisor, or a result out of range. */
export function arithmeticKernel(
  operator: Operator,
  type: DataType,
): (left: Vector, right: Vector) => Vector | undefined {
  const loop = type.kind === 'double' || isIntegral(type) ? LOOPS[operator] : undefined;
  return (leftVector, rightVector) => {
    const left = loop && asNumbers(leftVector);
    const right = left && asNumbers(rightVector);
    if (!loop || !left || !right) return undefined;
    const valid = bothValid(left.valid, right.valid);
    if ((operator === '/' || operator === '%') && hasZero(right.values, valid)) return undefined;
    const values = new Float64Array(left.length);
    loop(left.values, right.values, values);
    if (isIntegral(type) && !settleIntegers(values, valid, 2 ** Math.min(INTEGRAL_BITS[type.kind] - 1, 53))) {
      return undefined;
    }
    return new NumberVector(type, values, valid);
  };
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
