/** Arrays as sets. Items keep the order in which they are first met. */
import { arrayType, BOOLEAN } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import { checkOrderable } from '../basic/comparison.js';
import { scalarNode, siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { array, arrayTypeOf, commonType, withElementType, type Items } from './arguments.js';

function keysOf(items: Items): Set<unknown> {
  return new Set(items.map(equalityKey));
}

function withoutNegativeZero(item: Datum): Datum {
  return item === 0 ? 0 : item;
}

/** The first of each item that is not among `seen`. */
export function distinct(items: Items, seen = new Set<unknown>()): Items {
  return items.filter((item) => seen.size < seen.add(equalityKey(item)).size).map(withoutNegativeZero);
}

function intersect(left: Items, right: Items): Items {
  const wanted = keysOf(right);
  return left.filter((item) => wanted.delete(equalityKey(item))).map(withoutNegativeZero);
}

/** Unknown if nothing is shared but a null might be. */
function overlap(left: Items, right: Items): boolean | null {
  if (intersect(left, right).some((item) => item !== null)) return true;
  return left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null)) ? null : false;
}

function twoArrays(site: CallSite): Node[] {
  arg.checkCount(site, 2);
  if (site.args.some(({ type }) => type.kind !== 'array')) {
    throw mismatch('BINARY_ARRAY_DIFF_TYPES', siteText(site), `${typesOf(site.args)} are not two arrays`);
  }
  const [left, right] = site.args.map((node) => arrayTypeOf(node).element);
  const element = commonType(site, left, right, 'exact', 'BINARY_ARRAY_DIFF_TYPES');
  checkOrderable(element, siteText(site));
  return site.args.map((node) => withElementType(site, node, element));
}

/** `keepsNull` says whether the result may hold a null, from whether each side may. */
function setOperation(
  compute: (left: Items, right: Items) => Items,
  keepsNull: (left: boolean, right: boolean) => boolean,
): FunctionDefinition {
  return (site) => {
    const children = twoArrays(site);
    const [left, right] = children.map(arrayTypeOf);
    const type = arrayType(left.element, keepsNull(left.containsNull, right.containsNull));
    return strictNode({ type, sql: siteText(site), children, compute });
  };
}

export const setFunctions: FunctionTable = {
  array_distinct(site) {
    const [{ type }] = arg.check(site, [array]);
    checkOrderable(type, siteText(site));
    return scalarNode(site, [array], type, (items) => distinct(items));
  },
  array_union: setOperation(
    (left, right) => distinct(left.concat(right)),
    (left, right) => left || right,
  ),
  array_intersect: setOperation(intersect, (left, right) => left && right),
  array_except: setOperation(
    (left, right) => distinct(left, keysOf(right)),
    (left) => left,
  ),
  arrays_overlap(site) {
    const children = twoArrays(site);
    const nullable = children.some((node) => node.nullable || arrayTypeOf(node).containsNull);
    return strictNode({ type: BOOLEAN, sql: siteText(site), children, nullable, compute: overlap });
  },
};
