/** The type that PySpark infers for local values. Whole numbers beside fractions make a double: `1.0` is `1` here. */
import * as types from '../../core/data-type.js';
import type { DataType, Field } from '../../core/data-type.js';
import { Decimal } from '../../core/decimal.js';
import { PySparkTypeError } from '../../core/errors.js';
import { Float, isWholeNumber } from '../../core/float.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { resultType } from '../../core/result-types.js';
import { Row, rowLayout } from '../../core/row.js';
import { CalendarDate, Duration } from '../../core/temporal-values.js';
import { simpleString } from '../../core/type-names.js';
import { dictEntries, Tuple } from '../../core/value.js';

const INFERRED_DECIMAL = types.decimalType(38, 18);

/** `name` says where the value is, for errors. */
export function inferType(value: unknown, name: string): DataType {
  if (value === null || value === undefined) return types.VOID;
  if (typeof value === 'number') return isWholeNumber(value) ? types.LONG : types.DOUBLE;
  if (typeof value === 'string') return types.STRING;
  if (typeof value === 'boolean') return types.BOOLEAN;
  if (typeof value === 'bigint') return types.LONG;
  if (value instanceof Float) return types.DOUBLE;
  if (value instanceof Date) return value instanceof CalendarDate ? types.DATE : types.TIMESTAMP;
  if (value instanceof Decimal) return INFERRED_DECIMAL;
  if (value instanceof Duration) return types.DAY_TIME_INTERVAL;
  if (value instanceof Uint8Array) return types.BINARY;
  if (value instanceof Row || value instanceof Tuple) return types.structType(inferFields(value));
  const known = resultType(value);
  if (Array.isArray(value)) {
    return types.arrayType(
      withKnownDoubles(inferCommonType(value, name), known?.kind === 'array' ? known.element : undefined),
    );
  }
  const entries = dictEntries(value);
  if (!entries) {
    throw new PySparkTypeError(
      'CANNOT_INFER_TYPE_FOR_FIELD',
      `${name} holds a ${pythonTypeName(value)}, which has no Spark type.`,
    );
  }
  const [key, item] = [0, 1].map((side) =>
    inferCommonType(
      entries.map((entry) => entry[side]),
      name,
    ),
  );
  const map = known?.kind === 'map' ? known : undefined;
  return types.mapType(withKnownDoubles(key, map?.key), withKnownDoubles(item, map?.value));
}

/** A row, list or map that came out of a frame still knows which of its whole numbers are doubles. */
function withKnownDoubles(inferred: DataType, known: DataType | undefined): DataType {
  return inferred.kind === 'long' && known && types.isFloating(known) ? types.DOUBLE : inferred;
}

/** The fields of a row or a tuple. Python's named tuples have `_fields`. */
export function inferFields(row: Row | readonly unknown[]): Field[] {
  const { names, types: known } =
    row instanceof Row ? rowLayout(row) : { names: (row as { _fields?: string[] })._fields, types: undefined };
  return [...row].map((value, position) => {
    const name = names?.[position] ?? `_${position + 1}`;
    const type = withKnownDoubles(inferType(value, `The field \`${name}\``), known?.[position]);
    return { name, type, nullable: true };
  });
}

export function inferCommonType(values: Iterable<unknown>, name: string): DataType {
  let type = types.VOID;
  for (const value of values) type = mergeTypes(type, inferType(value, name), name);
  return type;
}

export function mergeTypes(left: DataType, right: DataType, name: string): DataType {
  if (left === right || right.kind === 'void') return left;
  if (left.kind === 'void') return right;
  if (left.kind === 'array' && right.kind === 'array')
    return types.arrayType(mergeTypes(left.element, right.element, name));
  if (left.kind === 'map' && right.kind === 'map') {
    return types.mapType(mergeTypes(left.key, right.key, name), mergeTypes(left.value, right.value, name));
  }
  if (left.kind === 'struct' && right.kind === 'struct')
    return types.structType(mergeFields(left.fields, right.fields));
  const kinds = [left.kind, right.kind];
  if (kinds.includes('long') && kinds.includes('double')) return types.DOUBLE;
  if (kinds.includes('string') && !types.isNested(left) && !types.isNested(right)) return types.STRING;
  throw new PySparkTypeError(
    'CANNOT_MERGE_TYPE',
    `${name} holds both ${simpleString(left)} and ${simpleString(right)}.`,
  );
}

export function mergeFields(left: readonly Field[], right: readonly Field[]): Field[] {
  const merged = [...left];
  right.forEach((field, position) => {
    const place =
      merged[position]?.name === field.name ? position : merged.findIndex(({ name }) => name === field.name);
    if (place < 0) merged.push(field);
    else merged[place] = { ...field, type: mergeTypes(merged[place].type, field.type, `The field \`${field.name}\``) };
  });
  return merged;
}

export function hasUnknownType(type: DataType): boolean {
  if (type.kind === 'array') return hasUnknownType(type.element);
  if (type.kind === 'map') return hasUnknownType(type.key) || hasUnknownType(type.value);
  return type.kind === 'struct' ? type.fields.some((field) => hasUnknownType(field.type)) : type.kind === 'void';
}
