/** Reads and prints Spark's JSON form of types. */
import { arrayType, mapType, structType, type DataType, type Field } from '../../core/data-type.js';
import { ParseException, PySparkValueError } from '../../core/errors.js';
import { isPlainObject } from '../../core/value.js';
import { parseDataType } from '../../parser/data-types.js';

/** As Python writes it when told to sort keys: compact, and with only ASCII. */
export function sortedJson(value: unknown): string {
  const sorted = (item: unknown): unknown =>
    isPlainObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
  return JSON.stringify(value, (_, item: unknown) => sorted(membersOf(item) ?? item)).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function membersOf(json: unknown): Record<string, unknown> | undefined {
  if (json instanceof Map) return Object.fromEntries(json) as Record<string, unknown>;
  return isPlainObject(json) ? json : undefined;
}

function unreadable(json: unknown): PySparkValueError {
  return new PySparkValueError('CANNOT_PARSE_DATATYPE', `${JSON.stringify(json)} is not the JSON form of a data type.`);
}

export function fieldFromJson(json: unknown): Field {
  const { name, type, nullable, metadata } = membersOf(json) ?? {};
  if (typeof name !== 'string') throw unreadable(json);
  return { name, type: typeFromJson(type), nullable: nullable !== false, metadata: membersOf(metadata) };
}

/** `kind` stands in for the member `type`, where the caller knows it. */
export function typeFromJson(json: unknown, kind: unknown = membersOf(json)?.type): DataType {
  if (typeof json === 'string' && kind === undefined) return namedType(json);
  const { fields, elementType, containsNull, keyType, valueType, valueContainsNull } = membersOf(json) ?? {};
  if (kind === 'array') return arrayType(typeFromJson(elementType), containsNull !== false);
  if (kind === 'map') return mapType(typeFromJson(keyType), typeFromJson(valueType), valueContainsNull !== false);
  if (kind === 'struct' && Array.isArray(fields)) return structType(fields.map(fieldFromJson));
  throw unreadable(json);
}

function namedType(name: string): DataType {
  try {
    return parseDataType(name);
  } catch (error) {
    throw error instanceof ParseException ? unreadable(name) : error;
  }
}
