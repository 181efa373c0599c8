/** A function's result as its declared type. */
import { isFloating, isIntegral, type DataType } from '../../core/data-type.js';
import { Decimal, rescale } from '../../core/decimal.js';
import { PySparkTypeError } from '../../core/errors.js';
import { float, Float, isWholeNumber } from '../../core/float.js';
import { str } from '../../core/python-repr.js';
import { resultType } from '../../core/result-types.js';
import { CalendarDate } from '../../core/temporal-values.js';
import { dictEntries } from '../../core/value.js';
import { datumWriter, fieldValues, type DatumWriter } from '../local-data/to-datum.js';

/** Converts a result of another type where it can, as Spark does by default, through Arrow. */
export function resultWriter(type: DataType): DatumWriter {
  const write = datumWriter(type, 'The result');
  return (value) => write(converted(value, type));
}

/** Without Arrow, a result of another type is null. An integer is no double, where `marksFloats` tells them apart. */
export function exactResultWriter(type: DataType, marksFloats: boolean): DatumWriter {
  const write = datumWriter(type, 'The result');
  return (value) => {
    if (marksFloats && isFloating(type) && typeof value === 'number' && isWholeNumber(value)) return null;
    try {
      return write(value);
    } catch (error) {
      if (error instanceof PySparkTypeError) return null;
      throw error;
    }
  };
}

/** A value that cannot be converted is left for the writer to refuse. */
function converted(value: unknown, type: DataType, heldAs?: DataType): unknown {
  if (value === null || value === undefined) return null;
  if (type.kind === 'string') return typeof value === 'boolean' ? String(value) : str(value, heldAs);
  if (isIntegral(type)) return wholePart(value) ?? value;
  if (isFloating(type)) return typeof value === 'string' ? float(value) : (numberOf(value) ?? value);
  switch (type.kind) {
    case 'boolean': {
      const number = value instanceof Decimal ? undefined : numberOf(value);
      return number === undefined ? value : number !== 0;
    }
    case 'date': {
      const days = typeof value === 'string' ? undefined : wholePart(value);
      return days === undefined ? value : new CalendarDate(Number(days));
    }
    case 'array': {
      if (!Array.isArray(value)) return value;
      const source = resultType(value);
      return Array.from(value, (item) =>
        converted(item, type.element, source?.kind === 'array' ? source.element : undefined),
      );
    }
    case 'map': {
      const entries = dictEntries(value)?.map(
        ([key, item]) => [converted(key, type.key), converted(item, type.value)] as const,
      );
      return entries ? new Map(entries) : value;
    }
    case 'struct':
      return fieldValues(value, type.fields)?.map((item, i) => converted(item, type.fields[i].type)) ?? value;
    default:
      return value;
  }
}

function numberOf(value: unknown): number | undefined {
  if (value instanceof Decimal) return value.toNumber();
  return ['number', 'bigint', 'boolean'].includes(typeof value) || value instanceof Float ? Number(value) : undefined;
}

function wholePart(value: unknown): number | bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (value instanceof Decimal) return rescale(value.unscaled, value.scale, 0, 'down');
  if (typeof value === 'string') return /^-?\d+$/.test(value) ? BigInt(value) : undefined;
  const whole = typeof value === 'boolean' ? NaN : Math.trunc(numberOf(value) ?? NaN);
  if (!Number.isFinite(whole)) return undefined;
  return Number.isSafeInteger(whole) ? whole : BigInt(whole);
}
