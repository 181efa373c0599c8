import {
  decimalType,
  DOUBLE,
  isFloating,
  isIntegral,
  isInterval,
  LONG,
  MAX_DECIMAL_PRECISION,
  type DataType,
} from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { fromStoredNumbers } from '../../../core/decimal-vector.js';
import { divideRounding, fitsPrecision, powerOfTen } from '../../../core/decimal.js';
import { addLongs, fitsIntegral, toLong, type Long } from '../../../core/long.js';
import { asNumbers, buildVector } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import type { Accumulator, GroupState } from '../../expressions/node.js';
import { groupFrames, nonEmptyFrames, type Frames } from '../../kernels/frames/frames.js';
import * as arg from '../arguments.js';
import { decimalOverflow, fitInteger, sumOverflow, type OverflowMode } from '../arithmetic/errors.js';
import { coerce } from '../casts/cast.js';
import { doubleToDecimal, fitDecimal } from '../casts/numeric-casts.js';
import { withAllUnits } from '../casts/wider-type.js';
import { callText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';
import { foldFrames } from './fold.js';
import { areWhole, sumFrames, sumsExactly, sumWholeFrames } from './frame-sums.js';
import { ExactGroupSums, GroupCounts, GroupSums } from './group-totals.js';

type Statistic = 'sum' | 'avg';

/** Frames up to this width are added afresh as quickly as the values could be tested for being whole. */
const FEW_ROWS = 8;
const MAX_DIGITS_AVERAGED_AS_DOUBLES = 11;

const timestampAsSeconds: arg.Argument<number> = {
  expected: 'TIMESTAMP',
  target: (type) => (type.kind === 'timestamp' ? DOUBLE : undefined),
};

function resultType(statistic: Statistic, input: DataType): DataType {
  if (input.kind === 'decimal') {
    const [moreDigits, moreScale] = statistic === 'sum' ? [10, 0] : [4, 4];
    const bounded = (digits: number): number => Math.min(digits, MAX_DECIMAL_PRECISION);
    return decimalType(bounded(input.precision + moreDigits), bounded(input.scale + moreScale));
  }
  if (!isInterval(input)) return statistic === 'sum' && isIntegral(input) ? LONG : DOUBLE;
  return statistic === 'sum' ? input : withAllUnits(input);
}

/** The values as doubles, if adding them as doubles gives the answer. */
function summable(values: Vector, type: DataType): NumberVector | undefined {
  const numbers = type.kind === 'double' || type.kind === 'long' ? asNumbers(values) : undefined;
  return numbers && (type.kind === 'double' || sumsExactly(numbers.values)) ? numbers : undefined;
}

function sumsOfParts(values: Float64Array, { ends }: Frames, parts: Int32Array): Float64Array {
  const partSums = sumFrames(values, groupFrames(parts));
  const sums = new Float64Array(ends.length);
  for (let group = 0, part = 0; group < sums.length; group++) {
    for (; parts[part] < ends[group]; part++) sums[group] += partSums[part];
  }
  return sums;
}

function numberSums(statistic: Statistic, type: DataType, values: Float64Array, frames: Frames): Vector {
  const { starts, ends, parts } = frames;
  const isWide = frames.shape === 'sliding' && (frames.maxWidth ?? Infinity) > FEW_ROWS;
  const sumEach =
    type.kind === 'long' || (isWide && areWhole(values) && sumsExactly(values)) ? sumWholeFrames : sumFrames;
  const sums = parts ? sumsOfParts(values, frames, parts) : sumEach(values, frames);
  if (statistic === 'avg') for (let i = 0; i < sums.length; i++) sums[i] /= ends[i] - starts[i];
  return new NumberVector(type, sums, nonEmptyFrames(frames));
}

interface ExactRules {
  /** Spark fails at the first partial sum out of range, so the total stays there once it is. */
  hasOverflowed(total: Long): boolean;
  finish(total: Long, count: number): Datum;
}

/** For longs, decimals and intervals. */
function exactRules(
  statistic: Statistic,
  input: DataType,
  type: DataType,
  mode: OverflowMode,
  grouping?: GroupState,
): ExactRules {
  const totalType = resultType('sum', input);
  const outgrows = (total: Long): boolean =>
    totalType.kind === 'decimal' && !fitsPrecision(BigInt(total), totalType.precision);
  const kind = type.kind === 'year_month_interval' ? 'integer' : 'long';
  const integerMode = isInterval(type) && mode === 'legacy' ? 'ansi' : mode;
  const finish = (total: Long, count: number): Datum => {
    if (type.kind !== 'decimal' || input.kind !== 'decimal') {
      const sum = fitInteger(total, kind, integerMode);
      return sum === null || statistic === 'sum' ? sum : toLong(divideRounding(BigInt(sum), BigInt(count)));
    }
    if (grouping && outgrows(total)) return sumOverflow(mode);
    if (statistic === 'avg' && input.precision <= MAX_DIGITS_AVERAGED_AS_DOUBLES) {
      return fitDecimal(doubleToDecimal(Number(total) / count / 10 ** input.scale), type);
    }
    const scaled = BigInt(total) * powerOfTen(type.scale - input.scale);
    const value = statistic === 'sum' ? scaled : divideRounding(scaled, BigInt(count));
    return fitsPrecision(value, type.precision) ? value : decimalOverflow(type, mode);
  };
  const hasOverflowed = (total: Long): boolean =>
    type.kind === 'decimal'
      ? grouping === 'hashed' && outgrows(total)
      : integerMode !== 'legacy' && !fitsIntegral(total, kind);
  return { hasOverflowed, finish };
}

function exactSums(type: DataType, values: Vector, frames: Frames, { hasOverflowed, finish }: ExactRules): Vector {
  return foldFrames(type, frames, {
    create: () => ({ total: 0 as Long, count: 0 }),
    add(state, row) {
      if (!hasOverflowed(state.total)) state.total = addLongs(state.total, values.get(row) as Long);
      state.count++;
    },
    merge(state, later) {
      state.total = addLongs(state.total, later.total);
      state.count += later.count;
    },
    result: ({ total, count }) => (count === 0 ? null : finish(total, count)),
  });
}

function doubleAccumulator(statistic: Statistic): Accumulator {
  const [rows, totals] = [new GroupCounts(), new GroupSums()];
  return {
    add([input], ids, groupCount) {
      const numbers = asNumbers(input) as NumberVector;
      rows.add(numbers.valid, ids, groupCount);
      totals.add(numbers, ids, groupCount);
    },
    result() {
      const values = statistic === 'sum' ? totals.sums : totals.sums.map((sum, group) => sum / rows.counts[group]);
      return new NumberVector(DOUBLE, values, rows.nonEmpty());
    },
  };
}

/** `isPlainSum` says that a total which is exact as a double is the result. */
function exactAccumulator(type: DataType, isPlainSum: boolean, { hasOverflowed, finish }: ExactRules): Accumulator {
  const [rows, totals] = [new GroupCounts(), new ExactGroupSums(hasOverflowed)];
  return {
    add([input], ids, groupCount) {
      rows.add(input.validity(), ids, groupCount);
      totals.add(input, ids, groupCount);
    },
    result() {
      const [{ counts }, { small }] = [rows, totals];
      if (isPlainSum && small) return fromStoredNumbers(type, small, rows.nonEmpty());
      return buildVector(type, counts.length, (group) =>
        counts[group] === 0 ? null : finish(totals.total(group), counts[group]),
      );
    },
  };
}

function summing(statistic: Statistic, lenient = false): FunctionDefinition {
  return (site) => {
    const [given] = arg.check(site, [arg.either(arg.numeric, arg.interval, timestampAsSeconds)]);
    const type = resultType(statistic, given.type);
    const input = type.kind === 'double' ? coerce(given, DOUBLE, site.settings) : given;
    const mode = lenient ? 'try' : site.settings.ansi ? 'ansi' : 'legacy';
    const rulesFor = (grouping?: GroupState): ExactRules => exactRules(statistic, input.type, type, mode, grouping);
    return aggregateNode(site, [input], {
      type,
      sql: callText(site.name, [input], site.distinct),
      buffer:
        given.type.kind === 'decimal' && given.type.precision > MAX_DIGITS_AVERAGED_AS_DOUBLES ? 'wide' : undefined,
      ignoresOrder: !isFloating(given.type),
      over([all], allFrames, grouping) {
        const [values, frames] = withoutNulls(all, allFrames);
        const numbers = summable(values, type);
        return numbers
          ? numberSums(statistic, type, numbers.values, frames)
          : exactSums(type, values, frames, rulesFor(grouping));
      },
      // A sum of intervals has a narrower range of its own.
      accumulator: isInterval(type)
        ? undefined
        : (grouping) =>
            type.kind === 'double'
              ? doubleAccumulator(statistic)
              : exactAccumulator(type, statistic === 'sum', rulesFor(grouping)),
    });
  };
}

export const sumAggregates: FunctionTable = {
  sum: summing('sum'),
  avg: summing('avg'),
  mean: summing('avg'),
  try_sum: summing('sum', true),
  try_avg: summing('avg', true),
};
