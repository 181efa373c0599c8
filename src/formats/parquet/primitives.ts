/** Parquet's primitive columns as Spark's types and values. */
import type { SchemaElement } from 'hyparquet';
import { MICROS_PER_DAY } from '../../core/datetime/calendar.js';
import { BINARY, BOOLEAN, BYTE, DATE, DOUBLE, FLOAT, INTEGER, LONG, SHORT, STRING } from '../../core/data-type.js';
import { decimalType, MAX_DECIMAL_PRECISION, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { AnalysisException } from '../../core/errors.js';
import { addLongs, multiplyLongs, toLong } from '../../core/long.js';
import { buildVector, isHeldAsNumber } from '../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../core/vector.js';

const JULIAN_DAY_OF_1970 = 2_440_588;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export interface Primitive {
  readonly type: DataType;
  /** Left out where the stored value is the datum. */
  readonly convert?: (stored: never) => Datum;
  /** Present where the value, or a decimal's unscaled one, is the stored signed number times this. */
  readonly factor?: number;
}

/** One name for the annotation, whether the file has it in the older form or in the newer. */
function annotationOf({ logical_type: logical, converted_type: converted }: SchemaElement): string | undefined {
  if (logical?.type === 'INTEGER') return `${logical.isSigned ? 'INT' : 'UINT'}_${logical.bitWidth}`;
  if (logical?.type === 'TIMESTAMP') return `TIMESTAMP_${logical.unit}`;
  return logical?.type ?? converted;
}

function unscaled(stored: number | bigint | Uint8Array): bigint {
  if (typeof stored !== 'object') return BigInt(stored);
  const magnitude = stored.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(8 * stored.length, magnitude);
}

/** A Julian day above the nanoseconds of that day. */
function int96Micros(stored: bigint): Datum {
  const days = Number(stored >> 64n) - JULIAN_DAY_OF_1970;
  return addLongs(multiplyLongs(days, MICROS_PER_DAY), Number(BigInt.asIntN(64, stored) / 1000n));
}

function unannotated({ type }: SchemaElement): Primitive {
  if (type === 'BOOLEAN') return { type: BOOLEAN };
  if (type === 'INT32') return { type: INTEGER, factor: 1 };
  if (type === 'INT64') return { type: LONG, convert: toLong, factor: 1 };
  if (type === 'INT96') return { type: TIMESTAMP, convert: int96Micros };
  if (type === 'FLOAT' || type === 'DOUBLE') return { type: type === 'FLOAT' ? FLOAT : DOUBLE, factor: 1 };
  return { type: BINARY, convert: (bytes: Uint8Array) => new Uint8Array(bytes) };
}

function annotated(annotation: string, element: SchemaElement): Primitive | undefined {
  const { logical_type: logical } = element;
  const timestamp = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC ? TIMESTAMP_NTZ : TIMESTAMP;
  switch (annotation) {
    case 'STRING':
    case 'UTF8':
    case 'ENUM':
    case 'JSON':
      return { type: STRING, convert: (bytes: Uint8Array) => decoder.decode(bytes) };
    case 'BSON':
    case 'NULL':
    case 'INT_32':
    case 'INT_64':
      return unannotated(element);
    case 'INT_8':
      return { type: BYTE, factor: 1 };
    case 'INT_16':
    case 'UINT_8':
      return { type: SHORT, factor: 1 };
    case 'UINT_16':
      return { type: INTEGER, factor: 1 };
    case 'UINT_32':
      return { type: LONG, convert: (value: number) => value >>> 0 };
    case 'UINT_64':
      return { type: decimalType(20, 0), convert: (value: bigint) => BigInt.asUintN(64, value) };
    case 'DATE':
      return { type: DATE, factor: 1 };
    case 'TIMESTAMP_MICROS':
      return { type: timestamp, convert: toLong, factor: 1 };
    case 'TIMESTAMP_MILLIS':
      return { type: timestamp, convert: (millis: bigint) => toLong(millis * 1000n), factor: 1000 };
    case 'DECIMAL': {
      const { precision = Infinity, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
      return precision > MAX_DECIMAL_PRECISION
        ? undefined
        : { type: decimalType(precision, scale), convert: unscaled, factor: 1 };
    }
    default:
      return undefined;
  }
}

export function primitiveOf(element: SchemaElement): Primitive {
  const annotation = annotationOf(element);
  const primitive = annotation === undefined ? unannotated(element) : annotated(annotation, element);
  if (primitive) return primitive;
  const problem = `Spark has no type for \`${element.name}\`, which is Parquet's ${element.type} (${annotation}).`;
  throw new AnalysisException('PARQUET_TYPE_ILLEGAL', problem);
}

/** The longs as doubles if those are exact, read without making a bigint of each. */
function exactDoubles({ buffer, byteOffset, length }: BigInt64Array): Float64Array | undefined {
  const words = new Int32Array(buffer, byteOffset, 2 * length);
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    values[i] = words[2 * i + 1] * 2 ** 32 + (words[2 * i] >>> 0);
    if (Math.abs(values[i]) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return values;
}

export function storedVector({ type, convert }: Primitive, stored: ArrayLike<unknown>): Vector {
  if (!convert && isHeldAsNumber(type)) return new NumberVector(type, new Float64Array(stored as ArrayLike<number>));
  const doubles = convert === toLong && stored instanceof BigInt64Array ? exactDoubles(stored) : undefined;
  if (doubles) return new NumberVector(type, doubles);
  return buildVector(type, stored.length, (i) => (convert ? convert(stored[i] as never) : (stored[i] as Datum)));
}
