/** Plans that grow in a loop, whose time must grow no faster than they do, and a join that is written in two orders. */
import { strict as assert } from 'node:assert';
import { F, ps, SparkSession } from './flintframe.js';
import { bestInTurns, printTable } from './timing.js';

const RUNS = 7;
const ROUNDS = [5, 20, 80];
const TABLE_ROWS = 100_000;

const spark = SparkSession.builder.getOrCreate();
const g = Array.from({ length: 1000 }, (_, row) => row % 7);
const v = g.map((_, row) => ((row * 7919) % 1009) + 0.5);

/** Each gives its number of rows. */
const LOOPS: Readonly<Record<string, (rounds: number) => number>> = {
  'a rolling quantile by group, assigned back'(rounds) {
    const frame = ps.DataFrame({ g, v });
    for (let round = 0; round < rounds; round++) {
      const medians = frame
        .groupby('g')
        .getitem('v')
        .rolling(round + 2)
        .quantile(0.5);
      frame.setitem(`q${round}`, medians.reset_index({ level: 0, drop: true }));
    }
    return frame.to_spark().collect().length;
  },
  'a frame joined to its own aggregate'(rounds) {
    let frame = spark.createDataFrame(
      g.map((key, row) => [key, v[row]]),
      ['g', 'm0'],
    );
    for (let round = 0; round < rounds; round++) {
      frame = frame.join(frame.groupBy('g').agg(F.avg(`m${round}`).alias(`m${round + 1}`)), 'g');
    }
    return frame.collect().length;
  },
};

export async function loops(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, loop] of Object.entries(LOOPS)) {
    const timed = await bestInTurns<number[]>(
      ROUNDS.map((rounds) => () => loop(rounds)),
      RUNS,
    );
    for (const { result } of timed) assert.equal(result, g.length);
    const growth = timed.slice(1).map(({ milliseconds }, at) => milliseconds / timed[at].milliseconds);
    rows.push([name, ...timed.map(({ milliseconds }) => milliseconds.toFixed(0)), Math.max(...growth).toFixed(1)]);
  }
  printTable(
    'Loops over 1,000 rows',
    ['loop', ...ROUNDS.map((n) => `${n} rounds, ms`), 'most growth for 4 times'],
    rows,
  );

  for (const name of 'abc') spark.range(TABLE_ROWS).createOrReplaceTempView(name);
  const orders = ['a, b, c', 'a, c, b'];
  const count = (tables: string) => (): number =>
    spark.sql(`SELECT * FROM ${tables} WHERE a.id = c.id AND b.id = c.id`).count();
  const timed = await bestInTurns<number[]>(orders.map(count), 3 * RUNS);
  for (const { result } of timed) assert.equal(result, TABLE_ROWS);
  printTable('A comma join of three tables of 100,000 rows, ms', orders, [
    timed.map((one) => one.milliseconds.toFixed(1)),
  ]);
}
