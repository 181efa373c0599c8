/** Functions that build maps and take them apart. */
import { holdsMap, type DataType, type Field, type MapType, type StructType } from '../../../core/data-type.js';
import { arrayType, mapType, STRING, structType } from '../../../core/data-type.js';
import { datumFormatter } from '../../../core/datum-text.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { unify } from '../casts/cast.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import {
  scalar,
  scalarNode,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { JavaPattern } from '../text/regex/java-pattern.js';
import { array, arrayTypeOf, map, mapTypeOf, type Items } from './arguments.js';
import { splitPairs, zipItems } from './constructors.js';

/** Makes the function that checks the keys of each new map. A repeated key fails, unless the session lets the last win. */
export function mapBuilder(site: CallSite, keyType: DataType): (keys: Items, values: Items) => MapDatum {
  if (holdsMap(keyType)) throw mismatch('INVALID_MAP_KEY_TYPE', siteText(site), 'a key cannot hold a map');
  const lastWins = site.settings.get('spark.sql.mapKeyDedupPolicy')?.toUpperCase() === 'LAST_WIN';
  return (keys, values) => {
    const positions = new Map<unknown, number>();
    keys.forEach((key, position) => {
      if (key === null) throw new SparkRuntimeException('NULL_MAP_KEY', 'The key of a map cannot be null.');
      if (positions.size < positions.set(equalityKey(key), position).size || lastWins) return;
      const text = datumFormatter(keyType, site.settings.zone, 'cast')(key);
      const advice = 'Set spark.sql.mapKeyDedupPolicy to LAST_WIN to keep the last.';
      throw new SparkRuntimeException('DUPLICATED_MAP_KEY', `The key ${text} is in the map twice. ${advice}`);
    });
    if (positions.size === keys.length) return { keys, values };
    const kept = [...positions.values()];
    return { keys: kept.map((position) => keys[position]), values: kept.map((position) => values[position]) };
  };
}

const createMap: FunctionDefinition = (site) => {
  const sql = siteText(site);
  const [keyNodes, valueNodes] = splitPairs(site);
  const keys = unify(keyNodes, sql, site.settings, 'CREATE_MAP_KEY_DIFF_TYPES');
  const values = unify(valueNodes, sql, site.settings, 'CREATE_MAP_VALUE_DIFF_TYPES');
  const build = mapBuilder(site, keys.type);
  return nullAwareNode({
    type: mapType(
      keys.type,
      values.type,
      values.nodes.some((node) => node.nullable),
    ),
    sql,
    children: [...keys.nodes, ...values.nodes],
    nullable: false,
    compute: (...items: Datum[]) => build(items.slice(0, keyNodes.length), items.slice(keyNodes.length)),
  });
};

const fromArrays: FunctionDefinition = (site) => {
  const [keyList, valueList] = arg.check(site, [array, array]).map(arrayTypeOf);
  const build = mapBuilder(site, keyList.element);
  return scalarNode(
    site,
    [array, array],
    mapType(keyList.element, valueList.element, valueList.containsNull),
    (keys, values) => {
      if (keys.length === values.length) return build(keys, values);
      throw new SparkRuntimeException(
        '_LEGACY_ERROR_TEMP_2128',
        `There are ${keys.length} keys for ${values.length} values.`,
      );
    },
  );
};

const pairs = arg.matching<readonly (Items | null)[]>(
  'an array of structs with two fields',
  (type) => type.kind === 'array' && type.element.kind === 'struct' && type.element.fields.length === 2,
);

function mapOfEntries(build: ReturnType<typeof mapBuilder>, entries: readonly Items[]): MapDatum {
  return build(
    entries.map(([key]) => key),
    entries.map(([, value]) => value ?? null),
  );
}

const fromEntries: FunctionDefinition = (site) => {
  const { element, containsNull } = arrayTypeOf(arg.check(site, [pairs])[0]);
  const [key, value] = (element as StructType).fields;
  const build = mapBuilder(site, key.type);
  const compute = (entries: readonly (Items | null)[]): Datum =>
    entries.includes(null) ? null : mapOfEntries(build, entries as Items[]);
  return scalarNode(site, [pairs], mapType(key.type, value.type, value.nullable), compute, {
    nullable: containsNull || undefined,
  });
};

const concatenate: FunctionDefinition = (site) => {
  const sql = siteText(site);
  if (site.args.some(({ type }) => type.kind !== 'map')) {
    throw mismatch('MAP_CONCAT_DIFF_TYPES', sql, `${typesOf(site.args)} are not all maps`);
  }
  const { type: common, nodes: children } = unify(site.args, sql, site.settings);
  const type = common.kind === 'map' ? common : mapType(STRING, STRING);
  const build = mapBuilder(site, type.key);
  const compute = (...maps: MapDatum[]): MapDatum =>
    build(
      maps.flatMap(({ keys }) => keys),
      maps.flatMap(({ values }) => values),
    );
  return strictNode({ type, sql, children, compute });
};

const fromText: FunctionDefinition = (site) => {
  const compile = cachedCompiler((source) => new JavaPattern(source, site.name));
  const build = mapBuilder(site, STRING);
  const parameters = [
    arg.exactString,
    arg.optional(arg.exactString, STRING, ','),
    arg.optional(arg.exactString, STRING, ':'),
  ] as const;
  return scalarNode(site, parameters, mapType(STRING, STRING), (text, betweenPairs, withinPair) => {
    const entries = compile(betweenPairs)
      .split(text, -1)
      .map((entry) => compile(withinPair).split(entry, 2));
    return mapOfEntries(build, entries);
  });
};

export function entryFields({ key, value, valueContainsNull }: MapType): Field[] {
  return [
    { name: 'key', type: key, nullable: false },
    { name: 'value', type: value, nullable: valueContainsNull },
  ];
}

export const mapFunctions: FunctionTable = {
  map: createMap,
  map_from_arrays: fromArrays,
  map_from_entries: fromEntries,
  map_concat: concatenate,
  str_to_map: fromText,
  map_keys: scalar(
    [map],
    ([entries]) => arrayType(mapTypeOf(entries).key),
    ({ keys }) => keys,
  ),
  map_values: scalar(
    [map],
    ([entries]) => arrayType(mapTypeOf(entries).value),
    ({ values }) => values,
  ),
  map_entries: scalar(
    [map],
    ([entries]) => arrayType(structType(entryFields(mapTypeOf(entries))), false),
    ({ keys, values }) => zipItems(keys, values),
  ),
};
