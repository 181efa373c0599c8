import fc from 'fast-check';
import { expect, test } from 'vitest';
import { F, SparkSession, Window } from '../../../index.js';

const spark = SparkSession.builder.getOrCreate();

const doubles = fc.double({ min: -1e6, max: 1e6, noNaN: true });
const COLUMNS = [
  ['double', doubles],
  [
    'double',
    fc.option(
      fc.oneof({ weight: 20, arbitrary: doubles }, { weight: 1, arbitrary: fc.constantFrom(NaN, -0, 0, Infinity) }),
      { freq: 30 },
    ),
  ],
  ['int', fc.integer()],
];

test.each(['sum', 'avg', 'min', 'max', 'var_samp', 'stddev_pop'])(
  'a sliding %s has the bits of each frame on its own',
  (name) => {
    const columns = fc
      .constantFrom(...COLUMNS)
      .chain(([type, values]) => fc.tuple(fc.constant(type), fc.array(values, { minLength: 60, maxLength: 150 })));
    const property = fc.property(columns, fc.nat(30), fc.nat(3), ([type, values], before, after) => {
      const rows = spark.createDataFrame(
        values.map((x, id) => [id, x]),
        `id int, x ${type}`,
      );
      const sliding = rows.select(F[name]('x').over(Window.orderBy('id').rowsBetween(-before, after)));
      const members = values.flatMap((_, id) =>
        values.slice(Math.max(0, id - before), id + after + 1).map((x) => [id, x]),
      );
      // A frame of a whole partition is folded once, by the plain loop.
      const alone = spark
        .createDataFrame(members, `id int, x ${type}`)
        .select('id', F[name]('x').over(Window.partitionBy('id')).alias('result'));
      const expected = new Map(alone.collect().map((row) => [row[0], row[1]]));
      expect(sliding.collect().map((row) => row[0])).toEqual(values.map((_, id) => expected.get(id)));
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  },
);
