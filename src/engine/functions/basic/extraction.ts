/** `column[key]` and `column.field`. */
import {
  arrayType,
  INTEGER,
  STRING,
  type ArrayType,
  type DataType,
  type Field,
  type MapType,
} from '../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { AnalysisException, ArrayIndexOutOfBoundsException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { constantValue } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { unexpectedInput } from '../../expressions/mismatch.js';
import { named, type Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import { isFoldable } from '../../expressions/tree.js';
import { comparatorFor } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import { coerce } from '../casts/cast.js';

function findField(fields: readonly Field[], name: string, settings: Settings): number {
  const matches = fields.filter((field) => sameName(field.name, name, settings));
  if (matches.length === 1) return fields.indexOf(matches[0]);
  const names = fields.map((field) => `\`${field.name}\``).join(', ');
  const [condition, problem] =
    matches.length === 0 ? ['FIELD_NOT_FOUND', 'no field'] : ['AMBIGUOUS_REFERENCE_TO_FIELDS', 'more than one field'];
  throw new AnalysisException(condition, `There is ${problem} named \`${name}\` among ${names}.`);
}

export function structField(child: Node, position: number, field: Field, name = field.name): Node {
  const node = strictNode({
    type: field.type,
    sql: `${child.sql}.${name}`,
    call: 'field',
    children: [child],
    nullable: child.nullable || field.nullable,
    compute: (items: Datum[]) => items[position],
  });
  return { ...node, variant: field.name, constants: [literalNode(INTEGER, position)], metadata: field.metadata };
}

/** The name of the field, if the node takes one out of a struct or an array of structs. */
export function extractedFieldName({ call, variant }: Node): string | undefined {
  return call === 'field' ? variant : undefined;
}

/** Spark knows that a constant index into `array(...)` is safe. The index counts from 0. */
export function itemMayBeNull(
  array: Node,
  index: Node,
  failsOnMiss: boolean,
  toOffset = (value: number): number => value,
): boolean {
  if (array.call !== 'array' || !isFoldable(index) || index.nullable) return true;
  return array.children[toOffset(Number(constantValue(index)))]?.nullable ?? !failsOnMiss;
}

export function mapLookup(keyType: DataType): (map: MapDatum, key: Datum) => Datum {
  const compare = comparatorFor(keyType);
  return ({ keys, values }, wanted) => values[keys.findIndex((key) => compare(key, wanted) === 0)] ?? null;
}

function fieldOfEach(
  child: Node,
  { containsNull }: ArrayType,
  fields: readonly Field[],
  name: string,
  settings: Settings,
): Node {
  const position = findField(fields, name, settings);
  const field = fields[position];
  const node = strictNode({
    type: arrayType(field.type, containsNull || field.nullable),
    sql: `${child.sql}.${name}`,
    call: 'field',
    children: [child],
    compute: (items: (Datum[] | null)[]) => items.map((item) => item && item[position]),
  });
  return { ...node, variant: field.name };
}

function lookUp(child: Node, type: ArrayType | MapType, key: Node, settings: Settings): Node {
  const sql = `${child.sql}[${key.sql}]`;
  const expected = type.kind === 'array' ? arg.anyInteger : arg.ofType(type.key);
  const keyType = expected.target(key.type, settings.ansi);
  if (!keyType) throw unexpectedInput(sql, key, expected.expected);
  const children = [child, coerce(key, keyType, settings)];
  if (type.kind === 'map')
    return strictNode({ type: type.value, sql, call: 'item', children, nullable: true, compute: mapLookup(type.key) });
  return strictNode({
    type: type.element,
    sql,
    call: 'item',
    children,
    nullable: itemMayBeNull(child, key, settings.ansi),
    compute: (items: Datum[], at: number) => itemAt(items, at, settings),
  });
}

export function extract(child: Node, key: Node, settings: Settings): Node {
  const { type } = child;
  const name = key.kind === 'literal' && typeof key.value === 'string' ? key.value : undefined;
  if (type.kind === 'struct') {
    if (name === undefined) {
      throw new AnalysisException('INVALID_EXTRACT_FIELD_TYPE', `A field's name is a string, not "${key.sql}".`);
    }
    const position = findField(type.fields, name, settings);
    return structField(child, position, type.fields[position], name);
  }
  if (type.kind === 'array' && type.element.kind === 'struct' && name !== undefined) {
    return fieldOfEach(child, type, type.element.fields, name, settings);
  }
  if (type.kind === 'array' || type.kind === 'map') return lookUp(child, type, key, settings);
  throw new AnalysisException(
    'INVALID_EXTRACT_BASE_FIELD_TYPE',
    `"${child.sql}" is ${sqlTypeName(type)}; only a struct, an array or a map has parts.`,
  );
}

function itemAt(items: readonly Datum[], index: number, settings: Settings): Datum {
  if (!settings.ansi || (index >= 0 && index < items.length)) return items[index] ?? null;
  throw new ArrayIndexOutOfBoundsException(
    'INVALID_ARRAY_INDEX',
    `Index ${index} is outside an array of ${items.length} elements. get() gives NULL instead.`,
  );
}

/** `column.a.b`, named after its last field. */
export function extractPath(root: Node, names: readonly string[], settings: Settings): Node {
  return names.reduce((node, name) => named(extract(node, literalNode(STRING, name), settings), name, true), root);
}
