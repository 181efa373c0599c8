/** Functions of theta and tuple sketches. The aggregates that make them are in `aggregates/sketches/theta.ts`. */
import { BINARY, DOUBLE, LONG } from '../../../core/data-type.js';
import * as arg from '../arguments.js';
import { scalar, scalarNode, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { capacityOf, modeArgument, sizeArgument, SummaryMode, THETA, tupleFamily, type Family } from './families.js';
import { kllFunctions } from './kll.js';
import { readTheta, type Summary, type SummaryKind } from './sketch-bytes.js';
import { difference, estimate, intersection, sampledShare, SketchBuilder, type Sketch } from './theta-sketch.js';

/** Reads the second argument of a set operation, which may be a sketch of another family. */
type Reader<Entry> = (bytes: Uint8Array, site: CallSite, mode?: string) => Sketch<Entry>;

const PAIR = [arg.binary, arg.binary] as const;

function setOperations<Entry>(
  nameOf: (operation: string) => string,
  family: Family<Entry>,
  readSecond: Reader<Entry> = (bytes) => family.read(bytes),
): FunctionTable {
  const union: FunctionDefinition = (site) =>
    scalarNode(site, [...PAIR, sizeArgument, ...family.modeArguments], BINARY, (left, right, size, mode) => {
      const builder = new SketchBuilder(capacityOf(site, size), family.combiner(site, mode));
      return family.write(
        builder
          .unite(family.read(left))
          .unite(readSecond(right, site, mode))
          .trimmed(),
      );
    });
  const common: FunctionDefinition = (site) =>
    scalarNode(site, [...PAIR, ...family.modeArguments], BINARY, (left, right, mode) =>
      family.write(intersection(family.read(left), readSecond(right, site, mode), family.combiner(site, mode))),
    );
  const without: FunctionDefinition = (site) =>
    scalarNode(site, PAIR, BINARY, (left, right) =>
      family.write(difference(family.read(left), readSecond(right, site))),
    );
  return { [nameOf('union')]: union, [nameOf('intersection')]: common, [nameOf('difference')]: without };
}

function tupleFunctions(kind: SummaryKind): FunctionTable {
  const family = tupleFamily(kind);
  const readWithoutSummaries: Reader<Summary> = (bytes, site, mode = 'sum') => {
    const { theta, entries } = readTheta(bytes);
    const neutral = new SummaryMode(site, mode, kind).neutral();
    return { theta, entries: new Map(Array.from(entries.keys(), (hash) => [hash, neutral])) };
  };
  const summary: FunctionDefinition = (site) =>
    scalarNode(site, [arg.binary, modeArgument], kind === 'double' ? DOUBLE : LONG, (bytes, mode) =>
      new SummaryMode(site, mode, kind).total(Array.from(family.read(bytes).entries.values(), ({ value }) => value)),
    );
  return {
    ...setOperations((operation) => `tuple_${operation}_${kind}`, family),
    ...setOperations((operation) => `tuple_${operation}_theta_${kind}`, family, readWithoutSummaries),
    [`tuple_sketch_estimate_${kind}`]: scalar([arg.binary], DOUBLE, (bytes) => estimate(family.read(bytes))),
    [`tuple_sketch_theta_${kind}`]: scalar([arg.binary], DOUBLE, (bytes) => sampledShare(family.read(bytes))),
    [`tuple_sketch_summary_${kind}`]: summary,
  };
}

export function sketchFunctions(): FunctionTable {
  return {
    ...kllFunctions(),
    theta_sketch_estimate: scalar([arg.binary], LONG, (bytes) => Math.round(estimate(readTheta(bytes)))),
    ...setOperations((operation) => `theta_${operation}`, THETA),
    ...tupleFunctions('double'),
    ...tupleFunctions('integer'),
  };
}
