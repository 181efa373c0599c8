/** The PLAIN bytes and the bounds of a column that is not nested, straight from its typed array. */
import type { SchemaElement } from 'hyparquet-writer';
import type { Statistics } from 'hyparquet/src/types.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import { asStoredNumbers } from '../../core/decimal-vector.js';
import type { Vector } from '../../core/vector.js';
import { readerOf } from './plain-values.js';

/** Values without nulls, in a form that can be written. */
export type FlatValues = Float64Array | readonly string[];

/** Nothing for a type, or a size of number, that only the library writes. */
export function flatValues(present: Vector, { type }: SchemaElement): FlatValues | undefined {
  if (present.type.kind === 'string') return present.toArray() as string[];
  return type === 'INT32' || type === 'INT64' || type === 'FLOAT' || type === 'DOUBLE'
    ? asStoredNumbers(present)?.values
    : undefined;
}

function longBytes(values: Float64Array): Uint8Array {
  const words = new Int32Array(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    const high = Math.floor(values[i] / 2 ** 32);
    words[2 * i] = values[i] - high * 2 ** 32;
    words[2 * i + 1] = high;
  }
  return new Uint8Array(words.buffer);
}

function stringBytes(values: readonly string[]): Uint8Array {
  const whole = `\0\0\0\0${values.join('\0\0\0\0')}`;
  const bytes = values.length === 0 ? new Uint8Array() : encodeUtf8(whole);
  const { view } = readerOf(bytes);
  for (let i = 0, at = 0; i < values.length; i++) {
    const { length } = bytes.length === whole.length ? values[i] : encodeUtf8(values[i]);
    view.setUint32(at, length, true);
    at += 4 + length;
  }
  return bytes;
}

export function plainBytes(values: FlatValues, { type }: SchemaElement): Uint8Array {
  if (!(values instanceof Float64Array)) return stringBytes(values);
  if (type === 'INT64') return longBytes(values);
  const stored = type === 'INT32' ? new Int32Array(values) : type === 'FLOAT' ? new Float32Array(values) : values;
  return new Uint8Array(stored.buffer, stored.byteOffset, stored.byteLength);
}

export function boundsOf(
  values: FlatValues,
  { type, converted_type }: SchemaElement,
): Pick<Statistics, 'min_value' | 'max_value'> {
  if (values.length === 0) return {};
  let [min, max] = [values[0], values[0]];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    // Parquet's bounds leave NaN out, but in Spark it is the largest number: a filter would skip rows that match.
    // JavaScript orders the halves of a character beyond U+FFFF otherwise than UTF-8 does.
    if (typeof value === 'string' ? /[\ud800-\udfff]/.test(value) : value !== value) return {};
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (type === 'INT64' || converted_type === 'DECIMAL') return { min_value: BigInt(min), max_value: BigInt(max) };
  const isFloat = type === 'FLOAT' || type === 'DOUBLE';
  return { min_value: isFloat && min === 0 ? -0 : min, max_value: isFloat && max === 0 ? 0 : max };
}
