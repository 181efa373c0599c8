/** Functions that apply a lambda to the entries of maps. */
import { mapType, type MapType } from '../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { coerce } from '../casts/cast.js';
import { widerType } from '../casts/wider-type.js';
import type { Node } from '../../expressions/node.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../definition.js';
import { commonType, mapTypeOf, type Items } from './arguments.js';
import { asPredicate } from './array-lambdas.js';
import { applyToItems, firstLambda, higherOrderNode, leadingArguments, type Apply, type Lambda } from './lambda.js';
import { entryFields, mapBuilder } from './maps.js';
import { distinct } from './sets.js';

type Maps = readonly (MapDatum | null)[];

const typedMap = arg.ofKind('a map', 'map');

function leadingMaps(site: CallSite, count: number): Node[] {
  arg.checkCount(site, count + 1);
  return leadingArguments(site, count).map((node) => arg.accept(site, node, typedMap));
}

/** What a function does with a map and the lambda's result for each of its entries. */
interface EntryWise {
  readonly lambda: Lambda;
  readonly type: MapType;
  readonly rebuild: (map: MapDatum, results: Items) => MapDatum;
}

function entryWise(describe: (lambda: Lambda, type: MapType, site: CallSite) => EntryWise): FunctionDefinition {
  return (site) => {
    const args = leadingMaps(site, 1);
    const given = mapTypeOf(args[0]);
    const { lambda, type, rebuild } = describe(firstLambda(site, entryFields(given)), given, site);
    const compute = ([maps]: Datum[][], apply: Apply): Items => {
      const entries = (maps as Maps).map((map) => map && [map.keys, map.values]);
      return applyToItems(apply, entries, 2).map((results, row) => results && rebuild(maps[row] as MapDatum, results));
    };
    return higherOrderNode(site, { type, nullable: args[0].nullable, args, lambdas: [lambda], compute });
  };
}

/** The keys of both maps, and each map's values for them. */
function alignMaps(...maps: MapDatum[]): Items[] {
  const keys = distinct(maps.flatMap((map) => map.keys));
  const valuesOf = (map: MapDatum): Items => {
    const byKey = new Map(map.keys.map((key, i) => [equalityKey(key), map.values[i]]));
    return keys.map((key) => byKey.get(equalityKey(key)) ?? null);
  };
  return [keys, ...maps.map(valuesOf)];
}

const zipWith: FunctionDefinition = (site) => {
  const maps = leadingMaps(site, 2);
  const [left, right] = maps.map(mapTypeOf);
  const lenientKey = site.settings.ansi ? undefined : widerType(left.key, right.key, false);
  const key = lenientKey ?? commonType(site, left.key, right.key, 'wide', 'MAP_ZIP_WITH_DIFF_TYPES');
  const args = maps.map((node) => coerce(node, { ...mapTypeOf(node), key }, site.settings));
  const values = [left, right].map(({ value }) => ({ type: value, nullable: true }));
  const lambda = firstLambda(site, [{ type: key, nullable: false }, ...values]);
  return higherOrderNode(site, {
    type: mapType(key, lambda.body.type, lambda.body.nullable),
    nullable: args.some((node) => node.nullable),
    args,
    lambdas: [lambda],
    compute([lefts, rights], apply) {
      const aligned = (lefts as Maps).map((map, row) =>
        map && rights[row] ? alignMaps(map, rights[row] as MapDatum) : null,
      );
      return applyToItems(apply, aligned, 3).map(
        (results, row) => results && { keys: (aligned[row] as Items[])[0], values: results },
      );
    },
  });
};

export const mapLambdaFunctions: FunctionTable = {
  transform_keys: entryWise((lambda, type, site) => {
    const build = mapBuilder(site, lambda.body.type);
    return { lambda, type: { ...type, key: lambda.body.type }, rebuild: ({ values }, keys) => build(keys, values) };
  }),
  transform_values: entryWise((lambda, { key }) => ({
    lambda,
    type: mapType(key, lambda.body.type, lambda.body.nullable),
    rebuild: ({ keys }, values) => ({ keys, values }),
  })),
  map_filter: entryWise((lambda, type, site) => ({
    lambda: asPredicate(site, lambda),
    type,
    rebuild: ({ keys, values }, keeps) => ({
      keys: keys.filter((_, i) => keeps[i]),
      values: values.filter((_, i) => keeps[i]),
    }),
  })),
  map_zip_with: zipWith,
};
