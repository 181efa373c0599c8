/** Statistics of two columns, over the rows where both are present. The updates follow Spark's order of operations. */
import { DOUBLE } from '../../../core/data-type.js';
import { asNumbers, bothValid, rowsWhere } from '../../../core/vector-builder.js';
import type { NumberVector, Vector } from '../../../core/vector.js';
import type { AggregateNode, Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { framesOverValid, type Frames } from '../../kernels/frames/frames.js';
import { aggregateNode } from './aggregate-node.js';
import { countingAggregates } from './counting.js';
import { foldFrames } from './fold.js';
import { sumAggregates } from './sums.js';

/** The count, the means, and the sums of the products of deviations from them. */
class CoMoments {
  n = 0;
  meanX = 0;
  meanY = 0;
  xy = 0;
  xx = 0;
  yy = 0;
  /** `xx` with the rounding of Spark's variance, which its regression line uses. */
  spreadX = 0;

  add(x: number, y: number): void {
    const dx = x - this.meanX;
    const dy = y - this.meanY;
    this.meanX += dx / ++this.n;
    this.meanY += dy / this.n;
    this.xy += dx * (y - this.meanY);
    this.xx += dx * (x - this.meanX);
    this.yy += dy * (y - this.meanY);
    this.spreadX += dx * (dx - dx / this.n);
  }

  merge(other: CoMoments): void {
    if (other.n === 0) return;
    if (this.n === 0) return void Object.assign(this, other);
    const [a, b] = [this.n, other.n];
    const dx = other.meanX - this.meanX;
    const dy = other.meanY - this.meanY;
    this.n = a + b;
    const [stepX, stepY] = [dx / this.n, dy / this.n];

    this.meanX += stepX * b;
    this.meanY += stepY * b;
    this.xy = this.xy + other.xy + dx * stepY * a * b;
    this.xx = this.xx + other.xx + dx * stepX * a * b;
    this.yy = this.yy + other.yy + dy * stepY * a * b;
    this.spreadX = this.spreadX + other.spreadX + dx * stepX * a * b;
  }
}

function completePairs(inputs: readonly Vector[], frames: Frames): [inputs: readonly Vector[], frames: Frames] {
  const valid = bothValid(inputs[0].validity(), inputs[1].validity());
  if (valid === null) return [inputs, frames];
  const rows = rowsWhere(valid);
  return [inputs.map((input) => input.take(rows)), framesOverValid(frames, valid)];
}

type Statistic = (moments: CoMoments) => number | null;

/** Spark evaluates the second argument only where the first is not null, so it cannot fail elsewhere. */
function lazyPair([first, second]: readonly Node[]): Node[] {
  const latter = <Value>(_: Value, value: Value): Value => value;
  return [
    first,
    strictNode({ type: DOUBLE, sql: second.sql, children: [first, second], compute: latter, kernel: latter }),
  ];
}

/** `xPosition` says which argument is the `x` of the moments. */
function paired(xPosition: 0 | 1, statistic: Statistic): FunctionDefinition {
  return (site) =>
    aggregateNode(site, lazyPair(arg.check(site, [arg.double, arg.double])), {
      type: DOUBLE,
      over(all, allFrames) {
        const [inputs, frames] = completePairs(all, allFrames);
        const [x, y] = [xPosition, 1 - xPosition].map((at) => (asNumbers(inputs[at]) as NumberVector).values);
        return foldFrames(DOUBLE, frames, {
          create: () => new CoMoments(),
          add: (state, row) => state.add(x[row], y[row]),
          merge: (state, later) => state.merge(later),
          result: (state) => (state.n === 0 ? null : statistic(state)),
        });
      },
    });
}

function pairedAverage(position: 0 | 1): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [arg.numeric, arg.numeric]);
    const average = sumAggregates.avg({ ...site, args: [children[position]] }) as AggregateNode;
    return aggregateNode(site, children.with(position, average.children[0]), {
      type: average.type,
      over(all, allFrames) {
        const [inputs, frames] = completePairs(all, allFrames);
        return average.over([inputs[position]], frames);
      },
    });
  };
}

const correlation: Statistic = ({ n, xy, xx, yy }) =>
  n === 1 || [xx, yy, xx * yy].includes(0) ? null : xy / Math.sqrt(xx * yy);

const determination: Statistic = ({ xy, xx, yy }) => {
  if (yy === 0) return null;
  return xx === 0 ? 1 : (xy / Math.sqrt(xx * yy)) ** 2;
};

const intercept: Statistic = ({ meanX, meanY, xy, spreadX }) => (spreadX === 0 ? null : meanY - (xy / spreadX) * meanX);

export const correlationAggregates: FunctionTable = {
  corr: paired(0, correlation),
  covar_pop: paired(0, ({ n, xy }) => xy / n),
  covar_samp: paired(0, ({ n, xy }) => (n === 1 ? null : xy / (n - 1))),
  regr_count: (site) => ({
    ...countingAggregates.count({ ...site, args: arg.check(site, [arg.numeric, arg.numeric]) }),
    sql: siteText(site),
  }),
  regr_avgy: pairedAverage(0),
  regr_avgx: pairedAverage(1),
  regr_syy: paired(0, ({ spreadX }) => spreadX),
  regr_sxx: paired(1, ({ spreadX }) => spreadX),
  regr_sxy: paired(0, ({ xy }) => xy),
  regr_r2: paired(0, determination),
  regr_slope: paired(1, ({ xy, spreadX }) => (spreadX === 0 ? null : xy / spreadX)),
  regr_intercept: paired(1, intercept),
};
