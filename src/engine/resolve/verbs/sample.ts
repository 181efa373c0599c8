/** `sample`, `randomSplit` and `sampleBy`. A seed gives the rows that it gives in Spark on one partition. */
import { DOUBLE, isOrderable, LONG } from '../../../core/data-type.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { Sample as SampleRelation, SampleBy } from '../../../plan/verb-relation.js';
import { binderFor } from '../relations/basic-relations.js';
import type { Context } from '../names/context.js';
import { literalNode } from '../../expressions/literal.js';
import { reference } from '../../expressions/node.js';
import { XorShiftRandom } from '../../kernels/random/xorshift.js';
import { checkRowCount } from '../../expressions/limits.js';
import { Filter } from '../../operators/filter.js';
import { Stage, type Demand, type Operator, type Step } from '../../operators/operator.js';
import { Sort } from '../../operators/sort.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { callFunction } from '../../functions/call-function.js';
import { poissonCounts } from '../../kernels/random/poisson.js';

/** Spark lets a fraction stray this far outside its range. */
const ROUNDING_ERROR = 1e-6;

class Sample extends Stage {
  constructor(
    input: Operator,
    private readonly relation: SampleRelation,
  ) {
    super(input, input.output);
  }

  protected step(demand: Demand): Step {
    const nextCount = this.counts();
    return {
      input: { columns: demand.columns, rows: Infinity },
      process(batch) {
        const rows: number[] = [];
        for (let row = 0; row < batch.length && rows.length < demand.rows; row++) {
          for (let copies = nextCount(); copies > 0; copies--) checkRowCount(rows.push(row), 'a sample');
        }
        return batch.take(Int32Array.from(rows));
      },
    };
  }

  /** How many times to take each row, in turn. */
  private counts(): () => number {
    const { lowerBound, upperBound, withReplacement, seed } = this.relation;
    if (withReplacement) return poissonCounts(upperBound - lowerBound, seed);
    const random = new XorShiftRandom(seed);
    return () => {
      const draw = random.nextDouble();
      return Number(draw >= lowerBound && draw < upperBound);
    };
  }
}

function checkFraction(fraction: number, mayExceedOne: boolean): void {
  if (fraction >= -ROUNDING_ERROR && (mayExceedOne || fraction <= 1 + ROUNDING_ERROR)) return;
  const range = mayExceedOne ? 'at least 0' : 'from 0 to 1';
  throw new IllegalArgumentException(null, `The fraction to sample must be ${range}, not ${fraction}.`);
}

export function resolveSample(relation: SampleRelation, context: Context): Operator {
  checkFraction(relation.upperBound - relation.lowerBound, relation.withReplacement);
  const input = context.resolve(relation.input);
  if (!relation.deterministicOrder) return new Sample(input, relation);
  const orderable = input.output.filter(({ type }) => isOrderable(type));
  const keys = orderable.map((column) => ({ ...ASCENDING, node: reference(column) }));
  return new Sample(new Sort(input, keys), relation);
}

export function resolveSampleBy({ input: relation, column, fractions, seed }: SampleBy, context: Context): Operator {
  const { settings } = context;
  const input = context.resolve(relation);
  const stratum = binderFor(input, context).bind(column);
  const branches = fractions.flatMap(([{ type, value }, fraction]) => {
    checkFraction(fraction, false);
    return [callFunction('<=>', [stratum, literalNode(type, value)], settings), literalNode(DOUBLE, fraction)];
  });
  const none = literalNode(DOUBLE, 0);
  const chance = branches.length > 0 ? callFunction('when', [...branches, none], settings) : none;
  const draw = callFunction('rand', [literalNode(LONG, seed)], settings);
  return new Filter(input, callFunction('<', [draw, chance], settings));
}
