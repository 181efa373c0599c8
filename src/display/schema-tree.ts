import type { DataType, Field } from '../core/data-type.js';
import { typeName } from '../core/type-names.js';

/** A part of a type: its name, its type, and what to say of its nullability. */
type Branch = readonly [name: string, type: DataType, note: string];

function branchesOf(type: DataType): Branch[] {
  if (type.kind === 'struct')
    return type.fields.map((field) => [field.name, field.type, ` (nullable = ${field.nullable})`]);
  if (type.kind === 'array') return [['element', type.element, ` (containsNull = ${type.containsNull})`]];
  if (type.kind !== 'map') return [];
  return [
    ['key', type.key, ''],
    ['value', type.value, ` (valueContainsNull = ${type.valueContainsNull})`],
  ];
}

function linesOf(type: DataType, prefix: string, depth: number): string[] {
  if (depth === 0) return [];
  return branchesOf(type).flatMap(([name, part, note]) => [
    `${prefix}-- ${name}: ${typeName(part)}${note}\n`,
    ...linesOf(part, `${prefix}    |`, depth - 1),
  ]);
}

/** The text of `printSchema()`, to `depth` levels if that is positive. */
export function schemaTree(fields: readonly Field[], depth = 0): string {
  return `root\n${linesOf({ kind: 'struct', fields }, ' |', depth > 0 ? depth : Infinity).join('')}`;
}
