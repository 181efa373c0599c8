import type { DataType } from './data-type.js';
import type { Datum } from './datum.js';
import { gatherDoubles, hasMissingRow } from './gather.js';

/**
 * An immutable column. `get` works on every subclass; a kernel that wants speed asks `asNumbers` or tests
 * `instanceof`, and falls back on `get`.
 */
export abstract class Vector {
  // Only declared: V8 is slow to define the fields of a class that has many subclasses.
  declare readonly type: DataType;
  declare readonly length: number;

  constructor(type: DataType, length: number) {
    this.type = type;
    this.length = length;
  }

  abstract get(row: number): Datum;

  /** The given rows, in their order. Row -1 gives null. */
  abstract take(rows: Int32Array): Vector;

  abstract slice(start: number, end: number): Vector;

  /** The same storage under a type that holds its values in the same way. */
  abstract withType(type: DataType): Vector;

  /** 1 for each value and 0 for each null, or `null` where the vector is known to hold no null. */
  abstract validity(): Uint8Array | null;

  toArray(): Datum[] {
    const values = new Array<Datum>(this.length);
    for (let row = 0; row < this.length; row++) values[row] = this.get(row);
    return values;
  }
}

function takeValidity(valid: Uint8Array | null, rows: Int32Array): Uint8Array | null {
  if (valid === null && !hasMissingRow(rows)) return null;
  const taken = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = rows[i] < 0 ? 0 : valid === null ? 1 : valid[rows[i]];
  return taken;
}

/** Any row will do for a null. */
function withoutMissing(rows: Int32Array): Int32Array {
  if (!hasMissingRow(rows)) return rows;
  const present = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) present[i] = Math.max(rows[i], 0);
  return present;
}

/** Numbers, dates, timestamps and intervals that are all exact as doubles. A null's slot holds any value. */
export class NumberVector extends Vector {
  constructor(
    type: DataType,
    readonly values: Float64Array,
    readonly valid: Uint8Array | null = null,
  ) {
    super(type, values.length);
  }

  get(row: number): number | null {
    return this.valid === null || this.valid[row] ? this.values[row] : null;
  }

  take(rows: Int32Array): NumberVector {
    const valid = takeValidity(this.valid, rows);
    if (this.length === 0) return new NumberVector(this.type, new Float64Array(rows.length), valid);
    return new NumberVector(this.type, gatherDoubles(this.values, valid ? withoutMissing(rows) : rows), valid);
  }

  slice(start: number, end: number): NumberVector {
    return new NumberVector(this.type, this.values.subarray(start, end), this.valid?.subarray(start, end));
  }

  withType(type: DataType): NumberVector {
    return new NumberVector(type, this.values, this.valid);
  }

  validity(): Uint8Array | null {
    return this.valid;
  }
}

/** `values` holds 0 or 1 in every slot, a null's too. */
export class BooleanVector extends Vector {
  constructor(
    readonly values: Uint8Array,
    readonly valid: Uint8Array | null = null,
  ) {
    super({ kind: 'boolean' }, values.length);
  }

  get(row: number): boolean | null {
    return this.valid === null || this.valid[row] ? this.values[row] === 1 : null;
  }

  take(rows: Int32Array): BooleanVector {
    const taken = new Uint8Array(rows.length);
    for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) taken[i] = this.values[rows[i]];
    return new BooleanVector(taken, takeValidity(this.valid, rows));
  }

  slice(start: number, end: number): BooleanVector {
    return new BooleanVector(this.values.subarray(start, end), this.valid?.subarray(start, end));
  }

  withType(): BooleanVector {
    return this;
  }

  validity(): Uint8Array | null {
    return this.valid;
  }
}

/** Values of any type, one JavaScript value each. */
export class ObjectVector extends Vector {
  constructor(
    type: DataType,
    readonly values: readonly Datum[],
  ) {
    super(type, values.length);
  }

  get(row: number): Datum {
    return this.values[row];
  }

  take(rows: Int32Array): ObjectVector {
    const taken = new Array<Datum>(rows.length);
    for (let i = 0; i < rows.length; i++) taken[i] = rows[i] < 0 ? null : this.values[rows[i]];
    return new ObjectVector(this.type, taken);
  }

  slice(start: number, end: number): ObjectVector {
    return new ObjectVector(this.type, this.values.slice(start, end));
  }

  withType(type: DataType): ObjectVector {
    return new ObjectVector(type, this.values);
  }

  override toArray(): Datum[] {
    return this.values.slice();
  }

  validity(): Uint8Array | null {
    if (!this.values.includes(null)) return null;
    const valid = new Uint8Array(this.length);
    for (let row = 0; row < valid.length; row++) valid[row] = this.values[row] === null ? 0 : 1;
    return valid;
  }
}

/** Strings as positions in a list of distinct strings, with -1 for null. */
export class DictionaryVector extends Vector {
  constructor(
    readonly codes: Int32Array,
    readonly dictionary: readonly string[],
  ) {
    super({ kind: 'string' }, codes.length);
  }

  get(row: number): string | null {
    const code = this.codes[row];
    return code < 0 ? null : this.dictionary[code];
  }

  take(rows: Int32Array): DictionaryVector {
    const taken = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) taken[i] = rows[i] < 0 ? -1 : this.codes[rows[i]];
    return new DictionaryVector(taken, this.dictionary);
  }

  slice(start: number, end: number): DictionaryVector {
    return new DictionaryVector(this.codes.subarray(start, end), this.dictionary);
  }

  withType(): DictionaryVector {
    return this;
  }

  validity(): Uint8Array | null {
    return takeValidity(null, this.codes);
  }
}

export class ConstantVector extends Vector {
  constructor(
    type: DataType,
    readonly value: Datum,
    length: number,
  ) {
    super(type, length);
  }

  get(): Datum {
    return this.value;
  }

  take(rows: Int32Array): Vector {
    if (this.value === null || !hasMissingRow(rows)) return new ConstantVector(this.type, this.value, rows.length);
    return new ObjectVector(
      this.type,
      Array.from(rows, (row) => (row < 0 ? null : this.value)),
    );
  }

  slice(start: number, end: number): ConstantVector {
    return new ConstantVector(this.type, this.value, end - start);
  }

  withType(type: DataType): ConstantVector {
    return new ConstantVector(type, this.value, this.length);
  }

  validity(): Uint8Array | null {
    return this.value === null ? new Uint8Array(this.length) : null;
  }
}

/** Evenly spaced safe integers, such as row numbers. It takes no memory and is known to be in order. */
export class SequenceVector extends Vector {
  constructor(
    type: DataType,
    readonly start: number,
    readonly step: number,
    length: number,
  ) {
    super(type, length);
  }

  get(row: number): number {
    return this.start + row * this.step;
  }

  take(rows: Int32Array): NumberVector {
    const taken = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) taken[i] = this.start + rows[i] * this.step;
    return new NumberVector(this.type, taken, takeValidity(null, rows));
  }

  slice(start: number, end: number): SequenceVector {
    return new SequenceVector(this.type, this.get(start), this.step, end - start);
  }

  withType(type: DataType): SequenceVector {
    return new SequenceVector(type, this.start, this.step, this.length);
  }

  validity(): null {
    return null;
  }
}
