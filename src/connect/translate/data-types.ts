import type { MessageInitShape } from '@bufbuild/protobuf';
import * as types from '../../core/data-type.js';
import type { AtomicType, DataType, Field } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import type * as proto from '../gen/spark/connect/types_pb.js';

type ProtoType = MessageInitShape<typeof proto.DataTypeSchema>;

const ATOMIC_CASES = {
  void: 'null',
  boolean: 'boolean',
  byte: 'byte',
  short: 'short',
  integer: 'integer',
  long: 'long',
  float: 'float',
  double: 'double',
  string: 'string',
  binary: 'binary',
  date: 'date',
  timestamp: 'timestamp',
  timestamp_ntz: 'timestampNtz',
  calendar_interval: 'calendarInterval',
} as const satisfies Record<AtomicType['kind'], string>;

const ATOMIC_TYPES = new Map<string | undefined, DataType>(
  Object.entries(ATOMIC_CASES).map(([kind, protoCase]) => [protoCase, { kind } as AtomicType]),
);

export function toProtoType(type: DataType): ProtoType {
  return { kind: protoKind(type) };
}

function protoKind(type: DataType): ProtoType['kind'] {
  switch (type.kind) {
    case 'decimal':
      return { case: 'decimal', value: { precision: type.precision, scale: type.scale } };
    case 'day_time_interval':
      return { case: 'dayTimeInterval', value: { startField: type.start, endField: type.end } };
    case 'year_month_interval':
      return { case: 'yearMonthInterval', value: { startField: type.start, endField: type.end } };
    case 'array':
      return { case: 'array', value: { elementType: toProtoType(type.element), containsNull: type.containsNull } };
    case 'map': {
      const [keyType, valueType] = [toProtoType(type.key), toProtoType(type.value)];
      return { case: 'map', value: { keyType, valueType, valueContainsNull: type.valueContainsNull } };
    }
    case 'struct': {
      const fields = type.fields.map(({ name, type: fieldType, nullable, metadata }) => {
        return { name, dataType: toProtoType(fieldType), nullable, metadata: metadata && JSON.stringify(metadata) };
      });
      return { case: 'struct', value: { fields } };
    }
    default:
      return { case: ATOMIC_CASES[type.kind], value: {} };
  }
}

function fromProtoField({ name, dataType, nullable, metadata }: proto.DataType_StructField): Field {
  const field = { name, type: fromProtoType(dataType), nullable };
  return metadata ? { ...field, metadata: JSON.parse(metadata) as Field['metadata'] } : field;
}

export function fromProtoType(type: proto.DataType | undefined): DataType {
  const kind = type?.kind;
  switch (kind?.case) {
    case 'char':
    case 'varChar':
      return types.STRING;
    case 'decimal':
      return types.decimalType(kind.value.precision ?? 10, kind.value.scale ?? 0);
    case 'dayTimeInterval':
      return { kind: 'day_time_interval', start: kind.value.startField ?? 0, end: kind.value.endField ?? 3 };
    case 'yearMonthInterval':
      return { kind: 'year_month_interval', start: kind.value.startField ?? 0, end: kind.value.endField ?? 1 };
    case 'array':
      return types.arrayType(fromProtoType(kind.value.elementType), kind.value.containsNull);
    case 'map': {
      const { keyType, valueType, valueContainsNull } = kind.value;
      return types.mapType(fromProtoType(keyType), fromProtoType(valueType), valueContainsNull);
    }
    case 'struct':
      return types.structType(kind.value.fields.map(fromProtoField));
    case 'udt':
      return fromProtoType(kind.value.sqlType);
    default: {
      const atomic = ATOMIC_TYPES.get(kind?.case);
      if (!atomic) throw new NotSupportedError(`A column of type ${kind?.case}`);
      return atomic;
    }
  }
}
