/** From the user's arrays to columns, with pandas' rules: NaN is missing, and integers with a gap are floats. */
import * as is from '../core/checkers.js';
import { DOUBLE, isFloating, LONG } from '../core/data-type.js';
import { ValueError } from '../core/errors.js';
import { Float } from '../core/float.js';
import type { Input } from '../core/value.js';
import { NumberVector, SequenceVector, type Vector } from '../core/vector.js';
import { columnFromValues } from '../sql/local-data/create-table.js';
import { inferCommonType } from '../sql/local-data/infer-type.js';
import { isNumericArray, vectorFromTypedArray, type NumericArray } from '../sql/local-data/typed-arrays.js';
import type { LocalSlot } from './internal-frame.js';

export type ArrayLike = readonly Input[] | NumericArray;

export const arrayLike = is.satisfying<ArrayLike>('an array', (value) => Array.isArray(value) || isNumericArray(value));

function isMissing(value: unknown): boolean {
  return value === null || value === undefined || Number.isNaN(value instanceof Float ? value.value : value);
}

function withNaNAsNull(vector: Vector): Vector {
  if (!(vector instanceof NumberVector) || !isFloating(vector.type)) return vector;
  const { values } = vector;
  let valid: Uint8Array | null = null;
  for (let row = 0; row < values.length; row++) {
    if (values[row] !== values[row]) (valid ??= new Uint8Array(values.length).fill(1))[row] = 0;
  }
  return new NumberVector(vector.type, values, valid);
}

/** A copy of the values. `name` is the column's, for errors. */
export function localColumn(values: ArrayLike, name: string): Vector {
  if (isNumericArray(values)) return withNaNAsNull(vectorFromTypedArray(values, `The column ${name}`));
  const present = values.filter((value) => !isMissing(value));
  const inferred = inferCommonType(present, `The column ${name}`);
  const isAllNaN = inferred.kind === 'void' && values.some((value) => value !== null && value !== undefined);
  const type = isAllNaN || (inferred.kind === 'long' && present.length < values.length) ? DOUBLE : inferred;
  return columnFromValues({ name, type, nullable: true }, values.length, (row) =>
    isMissing(values[row]) ? null : values[row],
  );
}

/** The given labels, or 0, 1, 2 and so on. */
export function localIndex(labels: ArrayLike | undefined, length: number): LocalSlot[] {
  if (labels && labels.length !== length) {
    throw new ValueError(`Length of values (${length}) does not match length of index (${labels.length})`);
  }
  return [{ label: null, values: labels ? localColumn(labels, 'index') : new SequenceVector(LONG, 0, 1, length) }];
}
