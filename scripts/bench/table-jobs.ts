/** The same jobs for flintframe, Polars and DuckDB. Each gives one number, which is how the answers are checked. */
import type { DataFrame as PolarsFrame } from 'nodejs-polars';
import type { DataFrame } from '../../src/index.js';
import { randomStream } from './data-shapes.js';
import { F, ps, Window } from './flintframe.js';
import type { pl as polars } from './polars.js';

const STORES = 1000;
/** A prime, so that multiplying by it shuffles the row numbers. */
const SHUFFLE = 7_368_787;

export type Columns = Record<'store' | 'day', Int32Array> & { sales: Float64Array };

/** `day` is unique and out of order. */
export function salesColumns(length: number): Columns {
  const random = randomStream(2);
  const columns = { store: new Int32Array(length), day: new Int32Array(length), sales: new Float64Array(length) };
  for (let row = 0; row < length; row++) {
    columns.store[row] = random() * STORES;
    columns.day[row] = (row * SHUFFLE) % length;
    columns.sales[row] = Math.round(random() * 1e7) / 100;
  }
  return columns;
}

export function sparkFrame(columns: Readonly<Record<string, Int32Array | Float64Array>>): DataFrame {
  return ps.DataFrame(columns).to_spark();
}

export interface TableJob {
  readonly ours: (df: DataFrame) => number;
  readonly polars?: (df: PolarsFrame, pl: typeof polars) => number;
  /** Over the table `t`. */
  readonly duckdb?: string;
  /** How far the answers may differ, as a share. */
  readonly tolerance?: number;
}

const only = (df: DataFrame): number => df.collect()[0].get<number>(0);
const onlyInPolars = (df: PolarsFrame): number => Number(df.row(0)[0]);
const byStore = Window.partitionBy('store');

export const TABLE_JOBS: Readonly<Record<string, TableJob>> = {
  '4-row mean by day in 1,000 partitions': {
    ours: (df) =>
      only(df.select(F.avg('sales').over(byStore.orderBy('day').rowsBetween(-3, 0)).alias('m')).agg(F.sum('m'))),
    polars: (df, pl) =>
      onlyInPolars(
        df.sort('day').select(pl.col('sales').rollingMean({ windowSize: 4, minPeriods: 1 }).over('store').sum()),
      ),
    duckdb: 'select sum(m) from (select avg(sales) over (partition by store order by day rows 3 preceding) m from t)',
  },
  'top quartile by cume_dist': {
    ours(df) {
      const ranked = df.withColumn('p', F.cume_dist().over(byStore.orderBy('sales')));
      return only(ranked.filter(ranked.p.gt(0.75)).groupBy('store').agg(F.avg('sales').alias('m')).agg(F.sum('m')));
    },
    polars(df, pl) {
      // Polars divides by multiplying with the reciprocal, which moves rows that lie right on the cut.
      const isTop = pl.col('sales').rank('max').mul(4).gt(pl.col('sales').count().mul(3)).over('store');
      return onlyInPolars(df.filter(isTop).groupBy('store').agg(pl.col('sales').mean()).select(pl.col('sales').sum()));
    },
    duckdb: `select sum(m) from (select avg(sales) m from (select *, cume_dist() over (partition by store order by sales) p from t)
      where p > 0.75 group by store)`,
  },
  'approxQuantile, three probabilities': {
    ours: (df) => df.approxQuantile('sales', [0.25, 0.5, 0.75], 0.001).reduce((total, value) => total + value),
    duckdb: 'select list_sum(approx_quantile(sales, [0.25, 0.5, 0.75])) from t',
    tolerance: 0.01,
  },
  'group-by, sum and mean': {
    ours: (df) =>
      only(
        df
          .groupBy('store')
          .agg(F.sum('sales').alias('s'), F.avg('day').alias('d'))
          .agg(F.max(F.col('s').plus(F.col('d')))),
      ),
    polars: (df, pl) =>
      onlyInPolars(
        df
          .groupBy('store')
          .agg(pl.col('sales').sum(), pl.col('day').mean())
          .select(pl.col('sales').add(pl.col('day')).max()),
      ),
  },
  'join on a unique key': {
    ours(df) {
      const other = df.select(F.col('day').plus(1).alias('day'), F.col('sales').alias('before'));
      return only(df.join(other, 'day').agg(F.sum(F.col('sales').multiply(F.col('before')))));
    },
    polars(df, pl) {
      const other = df.select(pl.col('day').add(1).cast(pl.Int32), pl.col('sales').alias('before'));
      return onlyInPolars(df.join(other, { on: 'day' }).select(pl.col('sales').mul(pl.col('before')).sum()));
    },
  },
  'sort by a double': {
    ours: (df) => df.orderBy('sales').tail(1)[0].get<number>('sales'),
    polars: (df) =>
      Number(
        df
          .sort('sales')
          .getColumn('sales')
          .get(df.height - 1),
      ),
  },
};
