import type { MessageInitShape } from '@bufbuild/protobuf';
import { isNested, type DataType } from '../../core/data-type.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import { formatDecimal } from '../../core/decimal.js';
import type { Long } from '../../core/long.js';
import type { Expression_LiteralSchema } from '../gen/spark/connect/expressions_pb.js';
import { toProtoType } from './data-types.js';

type ProtoLiteral = MessageInitShape<typeof Expression_LiteralSchema>;

export function translateLiteral({ type, value }: { type: DataType; value: Datum }): ProtoLiteral {
  return { literalType: literalValue(type, value), dataType: isNested(type) ? toProtoType(type) : undefined };
}

function items(type: DataType, values: Datum): ProtoLiteral[] {
  return (values as readonly Datum[]).map((value) => translateLiteral({ type, value }));
}

function literalValue(type: DataType, value: Datum): ProtoLiteral['literalType'] {
  if (value === null || type.kind === 'void') return { case: 'null', value: toProtoType(type) };
  switch (type.kind) {
    case 'boolean':
      return { case: 'boolean', value: value as boolean };
    case 'string':
      return { case: 'string', value: value as string };
    case 'binary':
      return { case: 'binary', value: value as Uint8Array };
    case 'byte':
    case 'short':
    case 'integer':
    case 'float':
    case 'double':
    case 'date':
      return { case: type.kind, value: value as number };
    case 'long':
    case 'timestamp':
      return { case: type.kind, value: BigInt(value as Long) };
    case 'timestamp_ntz':
      return { case: 'timestampNtz', value: BigInt(value as Long) };
    case 'day_time_interval':
      return { case: 'dayTimeInterval', value: BigInt(value as Long) };
    case 'year_month_interval':
      return { case: 'yearMonthInterval', value: value as number };
    case 'calendar_interval': {
      const [months, days, micros] = value as [number, number, Long];
      return { case: 'calendarInterval', value: { months, days, microseconds: BigInt(micros) } };
    }
    case 'decimal': {
      const { precision, scale } = type;
      return { case: 'decimal', value: { value: formatDecimal(value as bigint, scale), precision, scale } };
    }
    case 'array':
      return { case: 'array', value: { elements: items(type.element, value) } };
    case 'map': {
      const { keys, values } = value as MapDatum;
      return { case: 'map', value: { keys: items(type.key, keys), values: items(type.value, values) } };
    }
    case 'struct': {
      const elements = type.fields.map((field, i) => translateLiteral({ ...field, value: (value as Datum[])[i] }));
      return { case: 'struct', value: { elements } };
    }
  }
}
