/** Aggregates that make theta and tuple sketches, from items or from other sketches. */
import type { Vector } from '../../../../core/vector.js';
import type { Node } from '../../../expressions/node.js';
import * as arg from '../../arguments.js';
import { constantArgument } from '../../definition.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../../definition.js';
import { capacityOf, modeArgument, sizeArgument, SummaryMode } from '../../sketches/families.js';
import { THETA, tupleFamily, type Family } from '../../sketches/families.js';
import { itemHash, sketchItem } from '../../sketches/item-hash.js';
import type { Summary, SummaryKind } from '../../sketches/sketch-bytes.js';
import { EMPTY_SKETCH, intersection, SketchBuilder, type Sketch } from '../../sketches/theta-sketch.js';
import { sketching } from './sketching.js';

/** Each sliding frame is added afresh, so the costly part of a row is done once. */
function hashesOf(items: Vector): (bigint | undefined)[] {
  return items.toArray().map((item) => itemHash(item, items.type));
}

function capacityArgument(site: CallSite, node: Node): number {
  return capacityOf(site, constantArgument(site, node, 'lgNomEntries') as number);
}

function modeName(site: CallSite, node: Node | undefined): string {
  return node ? (constantArgument(site, node, 'mode') as string) : 'sum';
}

const thetaOfItems: FunctionDefinition = (site) => {
  const args = arg.check(site, [sketchItem, sizeArgument]);
  const capacity = capacityArgument(site, args[1]);
  return sketching<SketchBuilder<null>>(site, args, 1, ([items]) => {
    const hashes = hashesOf(items);
    return {
      create: () => new SketchBuilder(capacity, THETA.combiner(site)),
      add(builder, row) {
        const hash = hashes[row];
        if (hash) builder.add(hash, null);
      },
      result: (builder) => THETA.write(builder.trimmed()),
    };
  });
};

function tupleOfItems(kind: SummaryKind): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [sketchItem, arg[kind], sizeArgument, modeArgument]);
    const capacity = capacityArgument(site, args[2]);
    const mode = new SummaryMode(site, modeName(site, args[3]), kind);
    return sketching<SketchBuilder<Summary>>(site, args, 2, ([items, values]) => {
      const hashes = hashesOf(items);
      return {
        create: () => new SketchBuilder(capacity, mode.combine),
        add(builder, row) {
          const hash = hashes[row];
          const value = values.get(row) as number | null;
          if (hash && value !== null) builder.add(hash, mode.of(value));
        },
        result: (builder) => tupleFamily(kind).write(builder),
      };
    });
  };
}

function unionOfSketches<Entry>(family: Family<Entry>): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [arg.binary, sizeArgument, ...family.modeArguments]);
    const capacity = capacityArgument(site, args[1]);
    const combine = family.combiner(site, modeName(site, args[2]));
    return sketching<SketchBuilder<Entry>>(site, args, 1, ([sketches]) => ({
      create: () => new SketchBuilder(capacity, combine),
      add(builder, row) {
        const bytes = sketches.get(row) as Uint8Array | null;
        if (bytes) builder.unite(family.read(bytes));
      },
      result: (builder) => family.write(builder.trimmed()),
    }));
  };
}

function intersectionOfSketches<Entry>(family: Family<Entry>): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [arg.binary, ...family.modeArguments]);
    const combine = family.combiner(site, modeName(site, args[1]));
    return sketching<{ common?: Sketch<Entry> }>(site, args, 1, ([sketches]) => ({
      create: () => ({}),
      add(state, row) {
        const bytes = sketches.get(row) as Uint8Array | null;
        if (!bytes) return;
        state.common = state.common ? intersection(state.common, family.read(bytes), combine) : family.read(bytes);
      },
      result: (state) => family.write(state.common ?? EMPTY_SKETCH),
    }));
  };
}

export const thetaAggregates: FunctionTable = {
  theta_sketch_agg: thetaOfItems,
  theta_union_agg: unionOfSketches(THETA),
  theta_intersection_agg: intersectionOfSketches(THETA),
  tuple_sketch_agg_double: tupleOfItems('double'),
  tuple_sketch_agg_integer: tupleOfItems('integer'),
  tuple_union_agg_double: unionOfSketches(tupleFamily('double')),
  tuple_union_agg_integer: unionOfSketches(tupleFamily('integer')),
  tuple_intersection_agg_double: intersectionOfSketches(tupleFamily('double')),
  tuple_intersection_agg_integer: intersectionOfSketches(tupleFamily('integer')),
};
