import { arrayType, DOUBLE, INTEGER, isDateOrTimestamp, isInterval, LONG } from '../../core/data-type.js';
import type { DataType } from '../../core/data-type.js';
import { decimalToNumber } from '../../core/decimal.js';
import type { Long } from '../../core/long.js';
import { asNumbers, bothValid, buildVector, rowsWhere } from '../../core/vector-builder.js';
import { ConstantVector, NumberVector, type Vector } from '../../core/vector.js';
import { doubleToDecimal, fitDecimal, saturate } from '../casts/numeric-casts.js';
import { literalNode } from '../expressions/literal.js';
import { mismatch } from '../expressions/mismatch.js';
import { withAllUnits } from '../casts/wider-type.js';
import type { AggregateNode, Node } from '../expressions/node.js';
import * as arg from '../functions/arguments.js';
import { callText, constantArgument, positiveConstant, siteText } from '../functions/definition.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../functions/definition.js';
import { approximateQuantiles } from '../quantiles/approximate.js';
import { interpolatedQuantiles } from '../quantiles/interpolated.js';
import { framesOverValid, nonEmptyFrames } from '../windows/frames.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';

export const probabilityArgument = arg.either(arg.double, arg.ofType(arrayType(DOUBLE, false)));
export const measure = arg.either(arg.numeric, arg.interval);

export function probabilitiesOf(site: CallSite, node: Node): number[] {
  const probabilities = [constantArgument(site, node, 'percentage')].flat() as number[];
  const wrong = probabilities.find((probability) => probability === null || !(probability >= 0 && probability <= 1));
  if (wrong === undefined) return probabilities;
  throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), `the percentage must be from 0 to 1, not ${wrong}`);
}

/** Spark's percentiles work in doubles whatever the input's type. */
export function asDoubles(values: Vector): Float64Array {
  const { type } = values;
  const toNumber = type.kind === 'decimal' ? (value: Long) => decimalToNumber(value as bigint, type.scale) : Number;
  return asNumbers(values)?.values ?? Float64Array.from(values.toArray() as Long[], (value) => toNumber(value));
}

export function fromDoubles(type: DataType, doubles: Float64Array, valid: Uint8Array | null): Vector {
  const vector = new NumberVector(type, doubles, valid);
  if (type.kind === 'double' || type.kind === 'float') return vector;
  return buildVector(type, doubles.length, (i) => {
    const value = vector.get(i);
    if (value === null) return null;
    return type.kind === 'decimal' ? fitDecimal(doubleToDecimal(value), type) : saturate(value, 64);
  });
}

/** One column for a single probability, or an array for a list of them. */
export function shaped(
  type: DataType,
  results: readonly Float64Array[],
  valid: Uint8Array | null,
  length: number,
): Vector {
  if (type.kind !== 'array') return fromDoubles(type, results[0], valid);
  const columns = results.map((result) => fromDoubles(type.element, result, valid));
  const isNull = (i: number): boolean => columns.length === 0 || valid?.[i] === 0;
  return buildVector(type, length, (i) => (isNull(i) ? null : columns.map((column) => column.get(i))));
}

const approximate: FunctionDefinition = (site) => {
  const args = arg.check(site, [
    arg.either(measure, arg.matching('a date or timestamp', isDateOrTimestamp)),
    probabilityArgument,
    arg.optional(arg.integral, INTEGER, 10_000),
  ]);
  const probabilities = probabilitiesOf(site, args[1]);
  const accuracy = positiveConstant(site, args[2], 'accuracy');
  const type = args[1].type.kind === 'array' ? arrayType(args[0].type, false) : args[0].type;
  return aggregateNode(site, [args[0]], {
    type,
    sql: callText(site.name, args, site.distinct),
    buffer: 'object',
    over([all], allFrames) {
      const [values, frames] = withoutNulls(all, allFrames);
      const results = approximateQuantiles(asDoubles(values), frames, probabilities, accuracy);
      return shaped(type, results, nonEmptyFrames(frames), frames.starts.length);
    },
  });
};

function exactPercentile(site: CallSite, [input, percentage, frequency]: readonly Node[], sql: string): AggregateNode {
  const probabilities = probabilitiesOf(site, percentage);
  const element = isInterval(input.type) ? withAllUnits(input.type) : DOUBLE;
  const type = percentage.type.kind === 'array' ? arrayType(element, false) : element;
  return aggregateNode(site, [input, frequency], {
    type,
    sql,
    buffer: 'object',
    over([all, frequencies], allFrames) {
      const isWeighted = !(frequencies instanceof ConstantVector && frequencies.value === 1);
      const counts = isWeighted ? Uint8Array.from(frequencies.toArray(), (count) => Number(Boolean(count))) : null;
      const kept = bothValid(all.validity(), counts);
      const [values, weights] = [all, frequencies].map((vector) => (kept ? vector.take(rowsWhere(kept)) : vector));
      const frames = framesOverValid(allFrames, kept);
      const results = interpolatedQuantiles(asDoubles(values), frames, probabilities, {
        weights: isWeighted ? asDoubles(weights) : undefined,
      });
      return shaped(type, results, nonEmptyFrames(frames), frames.starts.length);
    },
  });
}

export const percentileAggregates: FunctionTable = {
  percentile_approx: approximate,
  approx_percentile: approximate,
  percentile(site) {
    const args = arg.check(site, [measure, probabilityArgument, arg.optional(arg.integral, LONG, 1)]);
    return exactPercentile(site, args, callText('percentile', args, site.distinct));
  },
  median(site) {
    const [input] = arg.check(site, [measure]);
    const args = [input, literalNode(DOUBLE, 0.5), literalNode(LONG, 1)];
    return { ...exactPercentile(site, args, siteText(site)), needsWholePartition: true };
  },
};
