import type { Sample as SampleRelation } from '../../plan/verb-relation.js';
import { checkRowCount } from '../expressions/limits.js';
import { poissonCounts } from '../kernels/random/poisson.js';
import { XorShiftRandom } from '../kernels/random/xorshift.js';
import type { Demand, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** A seed gives the rows that it gives in Spark on one partition. */
export class Sample extends Stage {
  constructor(
    input: Operator,
    private readonly relation: SampleRelation,
  ) {
    super(input);
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Sample(input, this.relation);
  }

  describe(): string {
    return `Sample ${this.relation.lowerBound} to ${this.relation.upperBound}`;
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
