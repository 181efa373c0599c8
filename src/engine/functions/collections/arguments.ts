/** Arrays and maps as arguments, and how Spark matches other arguments to what they hold. */
import {
  arrayType,
  INTEGER,
  mapType,
  VOID,
  type ArrayType,
  type DataType,
  type MapType,
} from '../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { sameType } from '../../../core/type-names.js';
import { coerce } from '../casts/cast.js';
import { widerType } from '../casts/wider-type.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { siteText, type CallSite } from '../definition.js';

export type Items = readonly Datum[];

export const array = arg.orNullAs(arrayType(VOID), arg.ofKind<Items>('an array', 'array'));
export const map = arg.orNullAs(mapType(VOID, VOID), arg.ofKind<MapDatum>('a map', 'map'));

/** An integer that Spark widens to INT but never narrows to it. */
export const smallInteger: arg.Argument<number> = {
  expected: 'INT',
  target: ({ kind }) => (['integer', 'short', 'byte', 'void'].includes(kind) ? INTEGER : undefined),
};

/** The type of an argument that `array` has accepted. */
export function arrayTypeOf(node: Node): ArrayType {
  return node.type as ArrayType;
}

/** The type of an argument that `map` has accepted. */
export function mapTypeOf(node: Node): MapType {
  return node.type as MapType;
}

function mixesTextWithOther(left: DataType, right: DataType): boolean {
  if (left.kind === 'array' && right.kind === 'array') return mixesTextWithOther(left.element, right.element);
  if (left.kind === 'struct' && right.kind === 'struct') {
    return left.fields.some((field, i) => mixesTextWithOther(field.type, right.fields[i].type));
  }
  const kinds = [left.kind, right.kind];
  return left.kind !== right.kind && kinds.includes('string') && !kinds.includes('void');
}

/** Text never meets other types here. `exact` also refuses to widen a decimal. */
export function commonType(
  site: CallSite,
  left: DataType,
  right: DataType,
  fit: 'exact' | 'wide',
  subCondition: string,
): DataType {
  const type = widerType(left, right, site.settings.ansi);
  const decimals = [left, right].filter(({ kind }) => kind === 'decimal');
  const isNewDecimal = type?.kind === 'decimal' && decimals.some((side) => !sameType(type, side));
  if (type && !mixesTextWithOther(left, right) && !(fit === 'exact' && isNewDecimal)) return type;
  throw mismatch(subCondition, siteText(site), `${typesOf(site.args)} do not match`);
}

export function withElementType(site: CallSite, items: Node, element: DataType): Node {
  return coerce(items, arrayType(element, arrayTypeOf(items).containsNull), site.settings);
}

/** An array and a value to look for or to put in it, brought to one element type. */
export function arrayAndElement(
  site: CallSite,
  items: Node,
  value: Node,
  fit: 'exact' | 'wide' = 'exact',
): [Node, Node] {
  const element = commonType(site, arrayTypeOf(items).element, value.type, fit, 'ARRAY_FUNCTION_DIFF_TYPES');
  return [withElementType(site, items, element), coerce(value, element, site.settings)];
}

export function refuseUntypedNull(site: CallSite): void {
  if (site.args.some(({ type }) => type.kind === 'void')) {
    throw mismatch('NULL_TYPE', siteText(site), 'an argument is a NULL without a type');
  }
}

export function checkNotZero(position: number): void {
  if (position !== 0) return;
  throw new SparkRuntimeException('INVALID_INDEX_OF_ZERO', 'Positions count from 1, or from -1 at the end; 0 is none.');
}
