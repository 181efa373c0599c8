/** Functions of KLL sketches. The aggregates that make them are in `aggregates/sketches/kll.ts`. */
import { arrayType, BINARY, DOUBLE, LONG, STRING, type DataType } from '../../../core/data-type.js';
import { datumFormatter } from '../../../core/datum-text.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { constantOrNull, scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { DOUBLES, FLOATS, FULL_PREAMBLE, invalidKll, LONGS, readKll, writeKll, type ItemKind } from './kll-bytes.js';
import { MIN_LEVEL_CAPACITY, type KllSketch } from './kll-sketch.js';

/** Asks a sketch about a constant, or about each of an array of them. */
function query(
  kind: ItemKind,
  from: DataType,
  to: DataType,
  ask: (sketch: KllSketch, point: Long) => Long,
): FunctionDefinition {
  const points = arg.either<Long | Long[]>(arg.ofType(from), arg.ofType(arrayType(from, false)));
  const returns = ([, { type }]: readonly Node[]): DataType => (type.kind === 'array' ? arrayType(to, false) : to);
  const definition = scalar([arg.binary, points], returns, (bytes, asked) => {
    const sketch = readKll(bytes, kind);
    if (sketch.count === 0) throw invalidKll('An empty KLL sketch has no ranks or quantiles.');
    return Array.isArray(asked) ? asked.map((point) => ask(sketch, point)) : ask(sketch, asked);
  });
  return (site) => {
    const node = definition(site);
    constantOrNull(site, node.children[1], 'the second argument');
    return node;
  };
}

function quantile(sketch: KllSketch, rank: Long): Long {
  if (rank >= 0 && rank <= 1) return sketch.quantile(Number(rank));
  throw new SparkRuntimeException('KLL_SKETCH_INVALID_QUANTILE_RANGE', `A rank is from 0 to 1, not ${rank}.`);
}

function describe(sketch: KllSketch, kind: ItemKind): string {
  const { k, minK, count, levels } = sketch;
  const itemText = (item: Long): string =>
    count === 0 ? 'NaN' : datumFormatter(kind.type, TimeZone.UTC, 'cast')(item);
  const facts = {
    K: k,
    'Dynamic min K': minK,
    M: MIN_LEVEL_CAPACITY,
    N: count,
    // The library's fitted bounds on the rank error.
    Epsilon: `${(229.6 / minK ** 0.9723).toFixed(3)}%`,
    'Epsilon PMF': `${(244.6 / minK ** 0.9433).toFixed(3)}%`,
    Empty: count === 0,
    'Estimation Mode': levels.length > 1,
    Levels: levels.length,
    'Level 0 Sorted': false,
    'Capacity Items': sketch.capacity(),
    'Retained Items': sketch.retained(),
    'Free Space': sketch.capacity() - sketch.retained(),
    ReadOnly: false,
    'Updatable Storage Bytes': FULL_PREAMBLE + 4 * (levels.length + 1) + kind.width * (sketch.capacity() + 2),
    'Compact Storage Bytes': writeKll(sketch, kind).length,
    'Min Item': itemText(sketch.min),
    'Max Item': itemText(sketch.max),
  };
  const lines = Object.entries(facts).map(([label, value]) => `   ${label.padEnd(23)}: ${value}\n`);
  return `\n### KllKll${kind.plural}Sketch Summary:\n${lines.join('')}### End sketch summary\n`;
}

function functionsFor(kind: ItemKind): FunctionTable {
  const read = (bytes: Uint8Array): KllSketch => readKll(bytes, kind);
  return {
    [`kll_sketch_get_n_${kind.suffix}`]: scalar([arg.binary], LONG, (bytes) => read(bytes).count),
    [`kll_sketch_get_quantile_${kind.suffix}`]: query(kind, DOUBLE, kind.type, quantile),
    [`kll_sketch_get_rank_${kind.suffix}`]: query(kind, kind.type, DOUBLE, (sketch, item) => sketch.rank(item)),
    [`kll_sketch_to_string_${kind.suffix}`]: scalar([arg.binary], STRING, (bytes) => describe(read(bytes), kind)),
    [`kll_sketch_merge_${kind.suffix}`]: scalar([arg.binary, arg.binary], BINARY, (left, right) =>
      writeKll(read(left).merge(read(right)), kind),
    ),
  };
}

export function kllFunctions(): FunctionTable {
  return { ...functionsFor(LONGS), ...functionsFor(FLOATS), ...functionsFor(DOUBLES) };
}
