/** Variance and higher moments. The updates follow Spark's order of operations, because the last bits depend on it. */
import { DOUBLE } from '../../../core/data-type.js';
import { asNumbers } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import type { Frames } from '../../kernels/frames/frames.js';
import { refoldedSquares } from '../../kernels/frames/refolding.js';
import * as arg from '../arguments.js';
import { constantArgument, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';
import { foldFrames, MAX_REFOLDED_ROWS } from './fold.js';

/** The count, the mean, and the sums of the deviations from it to the second, third and fourth power. */
class Moments {
  n = 0;
  mean = 0;
  m2 = 0;
  m3 = 0;
  m4 = 0;

  add(value: number, isHigher: boolean): void {
    const delta = value - this.mean;
    const step = delta / ++this.n;
    this.mean += step;
    this.m2 += delta * (delta - step);
    if (!isHigher) return;
    this.m3 = this.m3 - 3 * step * this.m2 + delta * (delta * delta - step * step);
    this.m4 =
      this.m4 -
      4 * step * this.m3 -
      6 * (step * step) * this.m2 +
      delta * (delta * (delta * delta) - step * (step * step));
  }

  merge(other: Moments): void {
    if (other.n === 0) return;
    if (this.n === 0) return void Object.assign(this, other);
    const { n: a, m2, m3 } = this;
    const b = other.n;
    const delta = other.mean - this.mean;
    const step = delta / (this.n = a + b);
    this.mean += step * b;
    this.m2 = m2 + other.m2 + delta * step * a * b;
    this.m3 = m3 + other.m3 + step * step * delta * a * b * (a - b) + 3 * step * (a * other.m2 - b * m2);
    this.m4 =
      this.m4 +
      other.m4 +
      step * step * step * delta * a * b * (a * a - a * b + b * b) +
      6 * step * step * (a * a * other.m2 + b * b * m2) +
      4 * step * (a * other.m3 - b * m3);
  }
}

type Statistic = (moments: Moments, ddof: number) => number | null;

/** For a statistic of the count and the second moment alone. */
function ofNarrowFrames(values: Float64Array, frames: Frames, statistic: Statistic, ddof: number): Vector {
  const [squares, moments] = [refoldedSquares(values, frames), new Moments()];
  let valid: Uint8Array | null = null;
  for (let frame = 0; frame < squares.length; frame++) {
    moments.n = frames.ends[frame] - frames.starts[frame];
    moments.m2 = squares[frame];
    const result = moments.n === 0 ? null : statistic(moments, ddof);
    if (result === null) (valid ??= new Uint8Array(squares.length).fill(1))[frame] = 0;
    else squares[frame] = result;
  }
  return new NumberVector(DOUBLE, squares, valid);
}

function moment(statistic: Statistic, options: { isHigher?: boolean; takesDdof?: boolean } = {}): FunctionDefinition {
  const { isHigher = false, takesDdof = false } = options;
  return (site) => {
    const [input, ddofNode] = arg.check(site, takesDdof ? [arg.double, arg.integer] : [arg.double]);
    const ddof = takesDdof ? (constantArgument(site, ddofNode, 'ddof') as number) : 0;
    return aggregateNode(site, [input], {
      type: DOUBLE,
      variant: String(ddof),
      over([all], allFrames) {
        const [present, frames] = withoutNulls(all, allFrames);
        const { values } = asNumbers(present) as NumberVector;
        if (!isHigher && (frames.maxWidth ?? Infinity) <= MAX_REFOLDED_ROWS)
          return ofNarrowFrames(values, frames, statistic, ddof);
        return foldFrames(DOUBLE, frames, {
          create: () => new Moments(),
          add: (state, row) => state.add(values[row], isHigher),
          merge: (state, later) => state.merge(later),
          result: (state) => (state.n === 0 ? null : statistic(state, ddof)),
        });
      },
    });
  };
}

const variance: Statistic = ({ n, m2 }, ddof) => (n <= ddof ? null : m2 / (n - ddof));
const deviation: Statistic = ({ n, m2 }, ddof) => (n <= ddof ? null : Math.sqrt(m2 / (n - ddof)));
const sampleVariance = moment((moments) => variance(moments, 1));
const sampleDeviation = moment((moments) => deviation(moments, 1));
const HIGHER = { isHigher: true };

export const momentAggregates: FunctionTable = {
  variance: sampleVariance,
  var_samp: sampleVariance,
  var_pop: moment(variance),
  std: sampleDeviation,
  stddev: sampleDeviation,
  stddev_samp: sampleDeviation,
  stddev_pop: moment(deviation),
  skewness: moment(({ n, m2, m3 }) => (m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2)), HIGHER),
  kurtosis: moment(({ n, m2, m4 }) => (m2 === 0 ? null : (n * m4) / (m2 * m2) - 3), HIGHER),
};

/** pandas takes sums this small for rounding noise. */
function denoised(value: number): number {
  return Math.abs(value) < 1e-14 ? 0 : value;
}

function pandasSkewness({ n, m2, m3 }: Moments): number | null {
  if (n < 3) return null;
  return denoised(m2) === 0 ? 0 : (Math.sqrt(n - 1) * (n / (n - 2)) * denoised(m3)) / Math.sqrt(m2 * m2 * m2);
}

function pandasKurtosis({ n, m2, m4 }: Moments): number | null {
  if (n < 4) return null;
  const denominator = denoised((n - 2) * (n - 3) * m2 * m2);
  const adjustment = ((n - 1) / (n - 2)) * ((n - 1) / (n - 3)) * 3;
  return denominator === 0 ? 0 : denoised(n * (n + 1) * (n - 1) * m4) / denominator - adjustment;
}

export const pandasMomentAggregates: FunctionTable = {
  pandas_var: moment(variance, { takesDdof: true }),
  pandas_stddev: moment(deviation, { takesDdof: true }),
  pandas_skew: moment(pandasSkewness, HIGHER),
  pandas_kurt: moment(pandasKurtosis, HIGHER),
};
