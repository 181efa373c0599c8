/** PLAIN values as a vector, with no JavaScript value for each where the type allows. */
import type { ParquetType, SchemaElement } from 'hyparquet';
import { fromStoredNumbers } from '../../core/decimal-vector.js';
import { PackedStrings } from '../../core/packed-strings.js';
import type { Vector } from '../../core/vector.js';
import { libraries } from './libraries.js';
import { storedVector, type Primitive } from './primitives.js';

const LENGTH_BYTES = 4;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export function readerOf(bytes: Uint8Array): { view: DataView; offset: number } {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

/** A typed array must start at a multiple of its width. */
function aligned(bytes: Uint8Array, count: number, width: number): [ArrayBufferLike, number] {
  if (bytes.length < count * width) throw new Error('a page has fewer values than it says');
  const own = bytes.byteOffset % width === 0 ? bytes : new Uint8Array(bytes.subarray(0, count * width));
  return [own.buffer, own.byteOffset];
}

/** Nothing if one is not exact as a double. */
function longsAsDoubles(view: DataView, count: number, factor: number): Float64Array | undefined {
  const values = new Float64Array(count);
  let isInexact = false;
  for (let i = 0; i < count; i++) {
    const value = (view.getInt32(8 * i + 4, true) * 2 ** 32 + view.getUint32(8 * i, true)) * factor;
    values[i] = value;
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) isInexact = true;
  }
  return isInexact ? undefined : values;
}

/** Decimals, stored with the most significant byte first. */
function bytesAsDoubles(view: DataView, count: number, width: number): Float64Array | undefined {
  const values = new Float64Array(count);
  for (let i = 0, at = 0; i < count; i++) {
    let value = view.getInt8(at++);
    for (let byte = 1; byte < width; byte++) value = 256 * value + view.getUint8(at++);
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER - 256) return undefined;
    values[i] = value;
  }
  return values;
}

function storedNumbers(
  bytes: Uint8Array,
  count: number,
  element: SchemaElement,
  factor: number,
): Float64Array | undefined {
  const { view } = readerOf(bytes);
  switch (element.type) {
    case 'INT32':
      return new Float64Array(new Int32Array(...aligned(bytes, count, 4), count));
    case 'FLOAT':
      return new Float64Array(new Float32Array(...aligned(bytes, count, 4), count));
    case 'DOUBLE':
      return new Float64Array(...aligned(bytes, count, 8), count);
    case 'INT64':
      return longsAsDoubles(view, count, factor);
    case 'FIXED_LEN_BYTE_ARRAY':
      return element.type_length ? bytesAsDoubles(view, count, element.type_length) : undefined;
    default:
      return undefined;
  }
}

/** ASCII is decoded in one piece, with each string's length left in as a gap. */
function asciiStrings(page: Uint8Array, count: number): Vector | undefined {
  const bytes = new Uint8Array(page);
  const { view } = readerOf(bytes);
  const edges = new Int32Array(count + 1);
  for (let i = 0, at = 0; i < count; i++) {
    const length = view.getUint32(at, true);
    // A long string's length would not be ASCII itself.
    if (length >= 128) view.setUint32(at, 0);
    edges[i + 1] = at += LENGTH_BYTES + length;
    if (at > bytes.length) throw new Error('a page has fewer values than it says');
  }
  const text = utf8.decode(bytes.subarray(0, edges[count]));
  return text.length === edges[count] && !text.includes('\ufffd')
    ? new PackedStrings(text, edges, LENGTH_BYTES)
    : undefined;
}

export function plainVector(bytes: Uint8Array, count: number, element: SchemaElement, primitive: Primitive): Vector {
  const { type, factor } = primitive;
  const numbers = factor === undefined ? undefined : storedNumbers(bytes, count, element, factor);
  if (numbers) return fromStoredNumbers(type, numbers);
  const strings = type.kind === 'string' && element.type === 'BYTE_ARRAY' ? asciiStrings(bytes, count) : undefined;
  return (
    strings ??
    storedVector(
      primitive,
      libraries.plain().readPlain(readerOf(bytes), element.type as ParquetType, count, element.type_length),
    )
  );
}
