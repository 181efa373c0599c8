/** Spark's JSON form of types. */
import type { DataType } from './data-type.js';
import { typeName } from './type-names.js';

export type TypeJson =
  | string
  | { type: 'array'; elementType: TypeJson; containsNull: boolean }
  | { type: 'map'; keyType: TypeJson; valueType: TypeJson; valueContainsNull: boolean }
  | { type: 'struct'; fields: FieldJson[] };

export interface FieldJson {
  name: string;
  type: TypeJson;
  nullable: boolean;
  metadata: Record<string, unknown>;
}

export function typeJson(type: DataType): TypeJson {
  switch (type.kind) {
    case 'array':
      return { type: 'array', elementType: typeJson(type.element), containsNull: type.containsNull };
    case 'map': {
      const { key, value, valueContainsNull } = type;
      return { type: 'map', keyType: typeJson(key), valueType: typeJson(value), valueContainsNull };
    }
    case 'struct': {
      const fields = type.fields.map(({ name, type: fieldType, nullable, metadata = {} }) => {
        return { name, type: typeJson(fieldType), nullable, metadata };
      });
      return { type: 'struct', fields };
    }
    default:
      return typeName(type);
  }
}
