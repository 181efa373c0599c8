/** A random rolling, expanding or exponential window of a pandas-on-Spark Series. */
import { DOUBLE } from '../../src/core/data-type.js';
import { repr } from '../../src/core/python-repr.js';
import type { Table } from '../../src/core/table.js';
import { vectorOf } from '../../src/core/vector-builder.js';
import { float, ps, type Float, type SparkSession } from '../../src/index.js';
import type { Random } from './random.js';
import { shorterLists, type Trial } from './trial.js';

type Step = readonly [method: string, ...args: (number | Float)[]];

const METHODS = ['sum', 'mean', 'min', 'max', 'count', 'std', 'var', 'skew', 'kurt', 'median', 'sem'];
const SPECIAL_VALUES = [NaN, NaN, Infinity, -Infinity, -0, 1e16];

function randomSteps(random: Random): Step[] {
  if (random.chance(10)) return [['ewm', float(random.pick([0, 0.5, 9]))], ['mean']];
  const width = random.pick([1, 2, 3, 5, 10, 25, 100]);
  const minPeriods = random.chance(50) ? [random.below(width + 2)] : [];
  const window: Step = random.chance(80) ? ['rolling', width, ...minPeriods] : ['expanding', ...minPeriods];
  if (random.chance(45)) return [window, [random.pick(METHODS)]];
  return [window, ['quantile', float(random.below(101) / 100), random.pick([1, 2, 3, 7, 10, 50, 10_000, 10_000])]];
}

export class RollingTrial implements Trial {
  readonly settings = { 'spark.sql.ansi.enabled': 'true' };
  readonly isOrdered = true;
  readonly isApproximate = false;

  constructor(
    private readonly values: readonly Float[],
    private readonly steps: readonly Step[],
  ) {}

  static random(random: Random): RollingTrial {
    const [distinct, specialPercent] = [random.pick([3, 1000]), random.pick([0, 5, 40])];
    const values = random.list(random.pick([1, 6, 30, 200]), () =>
      float(random.chance(specialPercent) ? random.pick(SPECIAL_VALUES) : random.below(distinct) / 10 - 5),
    );
    return new RollingTrial(values, randomSteps(random));
  }

  prepare(spark: SparkSession): () => Table {
    spark._activate();
    type Chain = Record<string, (...args: unknown[]) => Chain>;
    const series = this.steps.reduce(
      (chain, [method, ...args]) => chain[method](...args),
      ps.Series(this.values) as unknown as Chain,
    );
    return () => {
      const values = series.tolist() as unknown as number[];
      const fields = [{ name: 'value', type: DOUBLE, nullable: true }];
      return { fields, columns: [vectorOf(DOUBLE, values)], length: values.length };
    };
  }

  *smaller(): Generator<Trial> {
    if (this.values.length > 1)
      for (const fewer of shorterLists(this.values)) yield new RollingTrial(fewer, this.steps);
  }

  python(): string {
    const calls = this.steps.map(([method, ...args]) => `.${method}(${args.map((value) => repr(value)).join(', ')})`);
    return `print(ps.Series(${repr(this.values)})${calls.join('')}.tolist())`;
  }
}
