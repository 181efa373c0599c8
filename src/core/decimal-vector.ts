import { LONG, type DataType } from './data-type.js';
import type { Datum } from './datum.js';
import { asNumbers } from './vector-builder.js';
import { ConstantVector, NumberVector, Vector } from './vector.js';

/** Decimals whose unscaled values are all exact as doubles, so that kernels need no bigint. */
export class DecimalVector extends Vector {
  constructor(
    type: DataType,
    readonly unscaled: NumberVector,
  ) {
    super(type, unscaled.length);
  }

  get(row: number): bigint | null {
    const value = this.unscaled.get(row);
    return value === null ? null : BigInt(value);
  }

  take(rows: Int32Array): DecimalVector {
    return new DecimalVector(this.type, this.unscaled.take(rows));
  }

  slice(start: number, end: number): DecimalVector {
    return new DecimalVector(this.type, this.unscaled.slice(start, end));
  }

  withType(type: DataType): DecimalVector {
    return new DecimalVector(type, this.unscaled);
  }

  validity(): Uint8Array | null {
    return this.unscaled.valid;
  }
}

/** The number that stands for a value in `asStoredNumbers`. */
export function storedNumber(value: Datum): number | undefined {
  if (typeof value !== 'bigint') return typeof value === 'number' ? value : undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}

/** Like `asNumbers`, but it also gives decimals, unscaled. Those keep their order and their equality. */
export function asStoredNumbers(vector: Vector): NumberVector | undefined {
  if (vector instanceof DecimalVector) return vector.unscaled;
  if (vector.type.kind !== 'decimal') return asNumbers(vector);
  const constant = vector instanceof ConstantVector ? storedNumber(vector.value) : undefined;
  if (constant !== undefined) return new NumberVector(LONG, new Float64Array(vector.length).fill(constant));
  const values = new Float64Array(vector.length);
  for (let row = 0; row < values.length; row++) {
    const value = storedNumber(vector.get(row) ?? 0);
    if (value === undefined) return undefined;
    values[row] = value;
  }
  return new NumberVector(LONG, values, vector.validity());
}

/** The reverse of `asStoredNumbers`. */
export function fromStoredNumbers(type: DataType, values: Float64Array, valid: Uint8Array | null = null): Vector {
  if (type.kind !== 'decimal') return new NumberVector(type, values, valid);
  return new DecimalVector(type, new NumberVector(LONG, values, valid));
}
