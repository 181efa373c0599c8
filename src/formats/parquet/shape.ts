/** How the leaf columns of a Parquet file nest. */
import type { SchemaTree } from 'hyparquet';
import { arrayType, mapType, structType, type DataType } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { primitiveOf } from './primitives.js';

/** A node of the file's schema, with Dremel's levels at which it is present and at which it repeats. */
export interface Place {
  readonly tree: SchemaTree;
  /** From the root down to `tree`. */
  readonly path: readonly SchemaTree[];
  readonly definition: number;
  readonly repetition: number;
}

export type Shape = { readonly place: Place } & (
  | { readonly kind: 'leaf' }
  | { readonly kind: 'struct'; readonly fields: readonly Shape[] }
  | { readonly kind: 'array'; readonly entries: Place; readonly element: Shape }
  | { readonly kind: 'map'; readonly entries: Place; readonly key: Shape; readonly value: Shape }
);

function childrenOf(parent: Place): Place[] {
  return parent.tree.children.map((tree) => {
    const { repetition_type: repetition = 'REQUIRED' } = tree.element;
    return {
      tree,
      path: [...parent.path, tree],
      definition: parent.definition + (repetition === 'REQUIRED' ? 0 : 1),
      repetition: parent.repetition + (repetition === 'REPEATED' ? 1 : 0),
    };
  });
}

export function leavesOf(place: Place): Place[] {
  return place.tree.element.type ? [place] : childrenOf(place).flatMap(leavesOf);
}

/** Older writers repeat the element itself, where the standard has a group around it. */
function elementOf(list: Place, entries: Place): Shape {
  const { name } = entries.tree.element;
  const members = childrenOf(entries);
  const isBare = members.length !== 1 || name === 'array' || name === `${list.tree.element.name}_tuple`;
  return isBare ? singleShape(entries) : shapeOf(members[0]);
}

/** The shape of one occurrence of the node. */
function singleShape(place: Place): Shape {
  const { type, logical_type: logical, converted_type: converted } = place.tree.element;
  if (type) return { kind: 'leaf', place };
  const annotation = logical?.type ?? converted;
  const children = childrenOf(place);
  const [entries] = children;
  if (annotation === undefined) return { kind: 'struct', place, fields: children.map(shapeOf) };
  if (annotation === 'LIST') return { kind: 'array', place, entries, element: elementOf(place, entries) };
  if (annotation !== 'MAP' && annotation !== 'MAP_KEY_VALUE')
    throw new NotSupportedError(`Parquet's ${annotation} type`);
  const [key, value] = childrenOf(entries).map(shapeOf);
  return { kind: 'map', place, entries, key, value };
}

function shapeOf(place: Place): Shape {
  if (place.tree.element.repetition_type !== 'REPEATED') return singleShape(place);
  const list = { ...place, definition: place.definition - 1 };
  return { kind: 'array', place: list, entries: place, element: singleShape(place) };
}

export function columnShapes(root: SchemaTree): Shape[] {
  return childrenOf({ tree: root, path: [root], definition: 0, repetition: 0 }).map(shapeOf);
}

export function nameOf(shape: Shape): string {
  return shape.place.tree.element.name;
}

/** Spark reads every part of a file as nullable. */
export function typeOf(shape: Shape): DataType {
  switch (shape.kind) {
    case 'leaf':
      return primitiveOf(shape.place.tree.element).type;
    case 'array':
      return arrayType(typeOf(shape.element));
    case 'map':
      return mapType(typeOf(shape.key), typeOf(shape.value));
    case 'struct':
      return structType(shape.fields.map((field) => ({ name: nameOf(field), type: typeOf(field), nullable: true })));
  }
}
