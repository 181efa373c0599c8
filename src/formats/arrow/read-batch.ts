/** Arrow's buffers to vectors. The library's own accessors are used only where they lose nothing. */
import type { ArrayType, DataType, MapType, StructType } from '../../core/data-type.js';
import { decodeUtf8 } from '../../core/datum-text.js';
import type { Datum } from '../../core/datum.js';
import { ValueError } from '../../core/errors.js';
import { fitsIntegral, toLong, type Long } from '../../core/long.js';
import { concatVectors } from '../../core/concat-vectors.js';
import { buildVector } from '../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import { flechette, type ArrowBatch } from './flechette.js';

type Reader = (row: number) => Datum;

const MILLISECONDS_PER_DAY = 86_400_000;
/** The high halves of the longs that are surely exact as doubles. */
const SAFE_HIGH_WORD = 2 ** 21 - 1;
/** Well under the longest string that V8 can make. */
const MAX_TEXT_DECODED_AT_ONCE = 2 ** 27;

export function readBatch(batch: ArrowBatch, type: DataType): Vector {
  if (type.kind === 'void') return new ConstantVector(type, null, batch.length);
  const read = valueReader(batch, type);
  return buildVector(type, batch.length, batch.nullCount ? (row) => (batch.isValid(row) ? read(row) : null) : read);
}

function valueReader(batch: ArrowBatch, type: DataType): Reader {
  const { Type, DateUnit } = flechette();
  const arrowType = batch.type;
  if (arrowType.typeId === Type.Dictionary) return dictionaryReader(batch, type);
  if (arrowType.typeId === Type.Utf8) return textReader(batch);
  if (arrowType.typeId === Type.Timestamp || arrowType.typeId === Type.Duration) {
    return microsecondReader(batch, arrowType.unit);
  }
  if (arrowType.typeId === Type.Date) {
    if (arrowType.unit === DateUnit.DAY) return (row) => batch.values[row];
    return (row) => Math.floor(Number(batch.values[row]) / MILLISECONDS_PER_DAY);
  }
  switch (type.kind) {
    case 'long':
      return batch.values instanceof BigInt64Array ? longReader(batch.values) : (row) => batch.values[row];
    case 'decimal':
      return (row) => BigInt(batch.value(row) as Long);
    case 'binary':
      return (row) => new Uint8Array(batch.value(row) as Uint8Array);
    case 'calendar_interval':
      return calendarIntervalReader(batch);
    case 'array':
      return arrayReader(batch, type);
    case 'map':
      return mapReader(batch, type);
    case 'struct':
      return structReader(batch, type);
    default:
      return (row) => batch.value(row) as Datum;
  }
}

/** Reads the two halves, since making a bigint for every row is slow. */
function longReader(values: BigInt64Array): (row: number) => Long {
  const words = new Int32Array(values.buffer, values.byteOffset, values.length * 2);
  return (row) => {
    const high = words[2 * row + 1];
    return Math.abs(high) <= SAFE_HIGH_WORD ? high * 2 ** 32 + (words[2 * row] >>> 0) : toLong(values[row]);
  };
}

function microseconds(nanoseconds: bigint): Long {
  if (nanoseconds % 1000n !== 0n || !fitsIntegral(nanoseconds / 1000n, 'long')) {
    throw new ValueError(`The Arrow time of ${nanoseconds} ns does not fit Spark's whole microseconds without loss.`);
  }
  return toLong(nanoseconds / 1000n);
}

function microsecondReader(batch: ArrowBatch, unit: number): Reader {
  const { TimeUnit } = flechette();
  const values = batch.values as BigInt64Array;
  if (unit === TimeUnit.MICROSECOND) return longReader(values);
  const nanosecondsPerUnit = 1000n ** BigInt(TimeUnit.NANOSECOND - unit);
  return (row) => microseconds(values[row] * nanosecondsPerUnit);
}

function calendarIntervalReader(batch: ArrowBatch): Reader {
  const bytes = batch.values as Uint8Array;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return (row) => [
    view.getInt32(16 * row, true),
    view.getInt32(16 * row + 4, true),
    microseconds(view.getBigInt64(16 * row + 8, true)),
  ];
}

/** Where all of the text is ASCII, byte offsets are string offsets, and one decoding serves every row. */
function textReader(batch: ArrowBatch): Reader {
  const bytes = batch.values as Uint8Array;
  const offsets = batch.offsets as Int32Array;
  const text = bytes.length <= MAX_TEXT_DECODED_AT_ONCE ? decodeUtf8(bytes) : '';
  if (text.length !== bytes.length) return (row) => batch.value(row) as string;
  return (row) => text.slice(offsets[row], offsets[row + 1]);
}

function dictionaryReader(batch: ArrowBatch, type: DataType): Reader {
  const { dictionary } = batch as ArrowBatch & { dictionary: { data: ArrowBatch[] } };
  const entries = concatVectors(
    type,
    dictionary.data.map((part) => readBatch(part, type)),
  );
  return (row) => entries.get(Number(batch.values[row]));
}

/** Cuts a row's part out of a list's or a map's flattened items. */
function itemSlicer(batch: ArrowBatch, items: ArrowBatch, type: DataType): (row: number) => Datum[] {
  const all = readBatch(items, type).toArray();
  if (batch.type.typeId !== flechette().Type.FixedSizeList) {
    return (row) => all.slice(Number(batch.offsets[row]), Number(batch.offsets[row + 1]));
  }
  const { stride } = batch.type as { stride: number };
  return (row) => all.slice(row * stride, (row + 1) * stride);
}

function arrayReader(batch: ArrowBatch, type: ArrayType): Reader {
  return itemSlicer(batch, batch.children[0], type.element);
}

function mapReader(batch: ArrowBatch, type: MapType): Reader {
  const [keyItems, valueItems] = batch.children[0].children;
  const [keys, values] = [itemSlicer(batch, keyItems, type.key), itemSlicer(batch, valueItems, type.value)];
  return (row) => ({ keys: keys(row), values: values(row) });
}

function structReader(batch: ArrowBatch, type: StructType): Reader {
  const fields = type.fields.map((field, position) => readBatch(batch.children[position], field.type));
  return (row) => fields.map((field) => field.get(row));
}
