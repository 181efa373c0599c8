/** What the percentiles and the histogram share: they take numbers, intervals or times, and work in doubles. */
import {
  arrayType,
  DOUBLE,
  isDateOrTimestamp,
  isIntegral,
  isInterval,
  type DataType,
} from '../../../core/data-type.js';
import { decimalToNumber } from '../../../core/decimal.js';
import type { Long } from '../../../core/long.js';
import { asNumbers, buildVector } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import { doubleToDecimal, fitDecimal, saturate } from '../casts/numeric-casts.js';
import { withAllUnits } from '../casts/wider-type.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { constantArgument, siteText, type CallSite } from '../definition.js';

export const probabilityArgument = arg.either(arg.double, arg.ofType(arrayType(DOUBLE, false)));
export const measure = arg.either(arg.numeric, arg.interval);

export const measureOrTime = arg.either(measure, arg.matching('a date or timestamp', isDateOrTimestamp));

export function probabilitiesOf(site: CallSite, node: Node): number[] {
  const probabilities = [constantArgument(site, node, 'percentage')].flat() as number[];
  const wrong = probabilities.find((probability) => probability === null || !(probability >= 0 && probability <= 1));
  if (wrong === undefined) return probabilities;
  throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), `the percentage must be from 0 to 1, not ${wrong}`);
}

export function asDoubles(values: Vector): Float64Array {
  const { type } = values;
  const toNumber = type.kind === 'decimal' ? (value: Long) => decimalToNumber(value as bigint, type.scale) : Number;
  return asNumbers(values)?.values ?? Float64Array.from(values.toArray() as Long[], (value) => toNumber(value));
}

export function fromDoubles(type: DataType, doubles: Float64Array, valid: Uint8Array | null): Vector {
  const vector = new NumberVector(type, doubles, valid);
  if (type.kind === 'double' || type.kind === 'float') return vector;
  // A percentile of integers is one of them, which a double holds as it is.
  if (isIntegral(type) && doubles.every(Number.isSafeInteger)) return vector;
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

/** One value for a single percentage, or an array for a list of them. */
export function resultFor(percentage: Node, element: DataType): DataType {
  return percentage.type.kind === 'array' ? arrayType(element, false) : element;
}

/** The type of a value between two of the input's. */
export function interpolatedType({ type }: Node): DataType {
  return isInterval(type) ? withAllUnits(type) : DOUBLE;
}
