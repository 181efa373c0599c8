/** Spark's types to Arrow's and back. */
import * as types from '../../core/data-type.js';
import type { DataType, Field } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { INTEGRAL_BITS } from '../../core/long.js';
import { flechette, type ArrowField, type ArrowType } from './flechette.js';

export function toArrowField({ name, type, nullable }: Field): ArrowField {
  // Arrow does not allow a field of nulls to be required.
  return flechette().field(name, toArrowType(type), nullable || type.kind === 'void');
}

function toArrowType(type: DataType): ArrowType {
  const arrow = flechette();
  switch (type.kind) {
    case 'void':
      return arrow.nullType();
    case 'boolean':
      return arrow.bool();
    case 'byte':
    case 'short':
    case 'integer':
    case 'long':
      return arrow.int(INTEGRAL_BITS[type.kind] as 8 | 16 | 32 | 64);
    case 'float':
      return arrow.float32();
    case 'double':
      return arrow.float64();
    case 'decimal':
      return arrow.decimal128(type.precision, type.scale);
    case 'string':
      return arrow.utf8();
    case 'binary':
      return arrow.binary();
    case 'date':
      return arrow.dateDay();
    case 'timestamp':
      return arrow.timestamp(arrow.TimeUnit.MICROSECOND, 'UTC');
    case 'timestamp_ntz':
      return arrow.timestamp(arrow.TimeUnit.MICROSECOND);
    case 'day_time_interval':
      return arrow.duration(arrow.TimeUnit.MICROSECOND);
    case 'year_month_interval':
      return arrow.interval(arrow.IntervalUnit.YEAR_MONTH);
    case 'calendar_interval':
      return arrow.interval(arrow.IntervalUnit.MONTH_DAY_NANO);
    case 'array':
      return arrow.list(toArrowField({ name: 'element', type: type.element, nullable: type.containsNull }));
    case 'map':
      return arrow.map(
        toArrowField({ name: 'key', type: type.key, nullable: false }),
        toArrowField({ name: 'value', type: type.value, nullable: type.valueContainsNull }),
      );
    case 'struct':
      return arrow.struct(type.fields.map(toArrowField));
  }
}

export function fromArrowField({ name, type, nullable }: ArrowField): Field {
  return { name, type: fromArrowType(type), nullable };
}

/** An unsigned integer becomes the next wider type. */
function integerType(bits: number, isSigned: boolean): DataType {
  const widening = [types.BYTE, types.SHORT, types.INTEGER, types.LONG, types.decimalType(20, 0)];
  return widening[Math.log2(bits / 8) + (isSigned ? 0 : 1)];
}

function fromArrowType(type: ArrowType): DataType {
  const { Type, Precision, IntervalUnit } = flechette();
  switch (type.typeId) {
    case Type.Null:
      return types.VOID;
    case Type.Bool:
      return types.BOOLEAN;
    case Type.Int:
      return integerType(type.bitWidth, type.signed);
    case Type.Float:
      return type.precision === Precision.DOUBLE ? types.DOUBLE : types.FLOAT;
    case Type.Decimal:
      if (type.precision > types.MAX_DECIMAL_PRECISION || type.scale < 0 || type.scale > type.precision) {
        throw new NotSupportedError(`The Arrow type decimal(${type.precision},${type.scale})`);
      }
      return types.decimalType(type.precision, type.scale);
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return types.STRING;
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return types.BINARY;
    case Type.Date:
      return types.DATE;
    case Type.Timestamp:
      return type.timezone ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
    case Type.Duration:
      return types.DAY_TIME_INTERVAL;
    case Type.Interval:
      if (type.unit === IntervalUnit.DAY_TIME) throw new NotSupportedError('The Arrow type interval[day_time]');
      return type.unit === IntervalUnit.YEAR_MONTH ? types.YEAR_MONTH_INTERVAL : types.CALENDAR_INTERVAL;
    case Type.List:
    case Type.LargeList:
    case Type.FixedSizeList:
      return types.arrayType(fromArrowType(type.children[0].type), type.children[0].nullable);
    case Type.Map: {
      const [key, value] = (fromArrowType(type.children[0].type) as types.StructType).fields;
      return types.mapType(key.type, value.type, value.nullable);
    }
    case Type.Struct:
      return types.structType(type.children.map(fromArrowField));
    case Type.Dictionary:
      return fromArrowType(type.dictionary);
    default:
      throw new NotSupportedError(`The Arrow type ${Object.entries(Type).find(([, id]) => id === type.typeId)?.[0]}`);
  }
}
