/** Questions about an array or a map: its size, what it holds and where. */
import { arrayType, BOOLEAN, INTEGER, LONG, STRING } from '../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { ArrayIndexOutOfBoundsException } from '../../../core/errors.js';
import { coerce } from '../casts/cast.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import { comparatorFor } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import { checkOrderable, extremeFinder } from '../basic/comparison.js';
import {
  scalar,
  scalarNode,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { itemMayBeNull, mapLookup } from '../basic/extraction.js';
import { array, arrayAndElement, arrayTypeOf, checkNotZero, commonType, map, mapTypeOf } from './arguments.js';
import { refuseUntypedNull, smallInteger, type Items } from './arguments.js';

/** Without ANSI the size of a null is -1, unless the session says otherwise. */
const size: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.either(array, map)]);
  const { settings } = site;
  const ofNull = settings.ansi || settings.get('spark.sql.legacy.sizeOfNull')?.toLowerCase() === 'false' ? null : -1;
  const isMap = children[0].type.kind === 'map';
  return nullAwareNode({
    type: INTEGER,
    sql: siteText(site),
    children,
    nullable: ofNull === null && children[0].nullable,
    compute: (value: Datum) => (value === null ? ofNull : (isMap ? (value as MapDatum).keys : (value as Items)).length),
  });
};

/** A map and a key to look for in it, brought to one key type. */
function mapAndKey(site: CallSite, entries: Node, key: Node, fit: 'exact' | 'wide'): [Node, Node] {
  const type = commonType(site, mapTypeOf(entries).key, key.type, fit, 'MAP_FUNCTION_DIFF_TYPES');
  return [coerce(entries, { ...mapTypeOf(entries), key: type }, site.settings), coerce(key, type, site.settings)];
}

const elementAt: FunctionDefinition = (site) => {
  const [collection, key] = arg.check(site, [arg.either(array, map), arg.any]);
  const sql = siteText(site);
  if (collection.type.kind === 'map') {
    const children = mapAndKey(site, collection, key, 'exact');
    return strictNode({
      type: collection.type.value,
      sql,
      children,
      nullable: true,
      compute: mapLookup(children[1].type),
    });
  }
  const throws = site.settings.ansi && site.name === 'element_at';
  const toOffset = (position: number): number => (position > 0 ? position - 1 : collection.children.length + position);
  return strictNode({
    type: arrayTypeOf(collection).element,
    sql,
    children: [collection, arg.accept(site, key, smallInteger)],
    nullable: itemMayBeNull(collection, key, throws, toOffset),
    compute(items: Items, position: number) {
      checkNotZero(position);
      if (!throws || Math.abs(position) <= items.length)
        return items.at(position > 0 ? position - 1 : position) ?? null;
      const problem = `Position ${position} is outside an array of ${items.length} elements.`;
      throw new ArrayIndexOutOfBoundsException(
        'INVALID_ARRAY_INDEX_IN_ELEMENT_AT',
        `${problem} try_element_at gives NULL instead.`,
      );
    },
  });
};

/** The array and the value that a function searches it for, with the test for an item that equals the value. */
export function search(
  site: CallSite,
  fit: 'exact' | 'wide',
): { children: Node[]; equalTo: (value: Datum) => (item: Datum) => boolean } {
  const [items, value] = arg.check(site, [array, arg.any]);
  const children = arrayAndElement(site, items, value, fit);
  checkOrderable(children[1].type, siteText(site));
  const compare = comparatorFor(children[1].type);
  return { children, equalTo: (wanted) => (item) => item !== null && compare(item, wanted) === 0 };
}

function extreme(sign: 1 | -1): FunctionDefinition {
  return (site) => {
    const { element } = arrayTypeOf(arg.check(site, [array])[0]);
    return scalarNode(site, [array], element, extremeFinder(element, sign, siteText(site)), { nullable: true });
  };
}

function join(items: readonly (string | null)[], delimiter: string, nullText?: string): string {
  return items.flatMap((item) => item ?? nullText ?? []).join(delimiter);
}

export const lookupFunctions: FunctionTable = {
  size,
  cardinality: size,
  array_size: scalar([array], INTEGER, (items) => items.length),
  element_at: elementAt,
  try_element_at: elementAt,
  get(site) {
    const children = arg.check(site, [array, arg.integer]);
    const [type, nullable] = [arrayTypeOf(children[0]).element, itemMayBeNull(children[0], children[1], false)];
    const compute = (items: Items, index: number): Datum => items[index] ?? null;
    return strictNode({ type, sql: siteText(site), children, nullable, compute });
  },
  array_contains(site) {
    refuseUntypedNull(site);
    const { children, equalTo } = search(site, 'wide');
    const nullable = arrayTypeOf(children[0]).containsNull || undefined;
    const compute = (items: Items, value: Datum): Datum =>
      items.some(equalTo(value)) || (items.includes(null) ? null : false);
    return strictNode({ type: BOOLEAN, sql: siteText(site), children, nullable, compute });
  },
  array_position(site) {
    const { children, equalTo } = search(site, 'exact');
    const compute = (items: Items, value: Datum): number => items.findIndex(equalTo(value)) + 1;
    return strictNode({ type: LONG, sql: siteText(site), children, compute });
  },
  map_contains_key(site) {
    refuseUntypedNull(site);
    const [entries, key] = arg.check(site, [map, arg.any]);
    const children = mapAndKey(site, entries, key, 'wide');
    const compare = comparatorFor(children[1].type);
    const compute = ({ keys }: MapDatum, wanted: Datum): boolean => keys.some((other) => compare(other, wanted) === 0);
    return strictNode({ type: BOOLEAN, sql: siteText(site), children, nullable: true, compute });
  },
  array_max: extreme(1),
  array_min: extreme(-1),
  array_join: scalar(
    [arg.ofType<(string | null)[]>(arrayType(STRING)), arg.exactString, arg.omittable(arg.exactString)],
    STRING,
    join,
  ),
};
