/** Aggregates that make KLL sketches, from items or from other sketches. */
import type { Long } from '../../../../core/long.js';
import { mismatch } from '../../../expressions/mismatch.js';
import type { Node } from '../../../expressions/node.js';
import * as arg from '../../arguments.js';
import { constantArgument, siteText } from '../../definition.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../../definition.js';
import { DOUBLES, FLOATS, LONGS, readKll, writeKll, type ItemKind } from '../../sketches/kll-bytes.js';
import { DEFAULT_K, KllSketch, MIN_LEVEL_CAPACITY } from '../../sketches/kll-sketch.js';
import { sketching } from './sketching.js';

const MAX_K = 65535;

function givenK(site: CallSite, node: Node | undefined): number | undefined {
  if (!node) return undefined;
  const k = constantArgument(site, node, 'k') as number;
  if (k >= MIN_LEVEL_CAPACITY && k <= MAX_K) return k;
  throw mismatch('TYPE_CHECK_FAILURE_WITH_HINT', siteText(site), `k must be from ${MIN_LEVEL_CAPACITY} to ${MAX_K}`);
}

function ofItems(kind: ItemKind): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [kind.input, arg.omittable(arg.integer)]);
    const k = givenK(site, args[1]) ?? DEFAULT_K;
    return sketching<KllSketch>(site, args, 1, ([items]) => ({
      create: () => new KllSketch(k),
      add(sketch, row) {
        const item = items.get(row) as Long | null;
        if (item !== null && !Number.isNaN(item)) sketch.add(item);
      },
      result: (sketch) => writeKll(sketch, kind),
    }));
  };
}

/** Without a `k` of its own, the result takes that of the first sketch. */
function ofSketches(kind: ItemKind): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [arg.binary, arg.omittable(arg.integer)]);
    const k = givenK(site, args[1]);
    return sketching<{ merged?: KllSketch }>(site, args, 1, ([sketches]) => ({
      create: () => ({}),
      add(state, row) {
        const bytes = sketches.get(row) as Uint8Array | null;
        if (!bytes) return;
        const sketch = readKll(bytes, kind);
        (state.merged ??= new KllSketch(k ?? sketch.k)).merge(sketch);
      },
      result: (state) => writeKll(state.merged ?? new KllSketch(k ?? DEFAULT_K), kind),
    }));
  };
}

export const kllAggregates: FunctionTable = {
  kll_sketch_agg_bigint: ofItems(LONGS),
  kll_sketch_agg_float: ofItems(FLOATS),
  kll_sketch_agg_double: ofItems(DOUBLES),
  kll_merge_agg_bigint: ofSketches(LONGS),
  kll_merge_agg_float: ofSketches(FLOATS),
  kll_merge_agg_double: ofSketches(DOUBLES),
};
