/** Functions of arrays of floats, such as embeddings. Spark sums in doubles and rounds once. */
import { arrayType, FLOAT } from '../../../core/data-type.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';

type Components = readonly (number | null)[];

const { fround } = Math;

export const floatVector = arg.matching<Components>(
  'ARRAY<FLOAT>',
  (type) => type.kind === 'array' && type.element.kind === 'float',
);

export function isComplete(vector: Components): vector is readonly number[] {
  return !vector.includes(null);
}

export function checkDimensions(left: Components, right: Components): void {
  if (left.length === right.length) return;
  const problem = `The vectors have ${left.length} and ${right.length} dimensions.`;
  throw new SparkRuntimeException('VECTOR_DIMENSION_MISMATCH', problem);
}

function total(terms: readonly number[]): number {
  return terms.reduce((sum, term) => sum + term, 0);
}

function innerProduct(left: readonly number[], right: readonly number[]): number {
  return total(left.map((value, at) => value * right[at]));
}

function norm(vector: readonly number[], degree: number): number {
  if (degree === 1) return total(vector.map(Math.abs));
  if (degree === 2) return Math.sqrt(innerProduct(vector, vector));
  if (degree === Infinity) return vector.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  throw new SparkRuntimeException('INVALID_VECTOR_NORM_DEGREE', `The degree must be 1, 2 or infinity, not ${degree}.`);
}

function cosine(left: readonly number[], right: readonly number[]): number | null {
  const scale = Math.sqrt(innerProduct(left, left) * innerProduct(right, right));
  return scale === 0 ? null : innerProduct(left, right) / scale;
}

function distance(left: readonly number[], right: readonly number[]): number {
  const difference = left.map((value, at) => value - right[at]);
  return norm(difference, 2);
}

function normalized(vector: Components, degree: number): Components | null {
  if (!isComplete(vector)) return null;
  const length = norm(vector, degree);
  return length === 0 && vector.length > 0 ? null : vector.map((value) => fround(value / length));
}

const NULLABLE = { nullable: true };

function ofPair(compute: (left: readonly number[], right: readonly number[]) => number | null): FunctionDefinition {
  const checked = (left: Components, right: Components): number | null => {
    checkDimensions(left, right);
    const result = isComplete(left) && isComplete(right) ? compute(left, right) : null;
    return result === null ? null : fround(result);
  };
  return scalar([floatVector, floatVector], FLOAT, checked, NULLABLE);
}

const withDegree = [floatVector, arg.optional(arg.ofKind<number>('FLOAT', 'float'), FLOAT, 2)] as const;

export const vectorFunctions: FunctionTable = {
  vector_inner_product: ofPair(innerProduct),
  vector_cosine_similarity: ofPair(cosine),
  vector_l2_distance: ofPair(distance),
  vector_norm: scalar(
    withDegree,
    FLOAT,
    (vector, degree) => (isComplete(vector) ? fround(norm(vector, degree)) : null),
    NULLABLE,
  ),
  vector_normalize: scalar(withDegree, arrayType(FLOAT), normalized, NULLABLE),
};
