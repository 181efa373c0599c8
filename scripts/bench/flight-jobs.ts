/** Jobs that go from a file of flights to one number, as each library's users would write them. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { DataFrame, ps as pandas } from '../../src/index.js';
import { F, ps, SparkSession, Window } from './flintframe.js';
import { pl } from './polars.js';

export interface FlightFiles {
  readonly parquet: string;
  readonly csv: string;
  readonly json: string;
  /** A folder to write into. */
  readonly scratch: string;
}

export interface FileJob {
  ours(files: FlightFiles): number;
  polars(files: FlightFiles): number;
  /** For a job that writes: the number to compare, read back afterwards. */
  written?(files: FlightFiles, side: 'ours' | 'polars'): number;
  readonly tolerance?: number;
}

const WINDOW = 101;
const spark = SparkSession.builder.getOrCreate();
const delay = pl.col('delay');

type PolarsFrame = ReturnType<typeof pl.scanParquet>;

const total = (frame: DataFrame, column = 'delay'): number => Number(frame.agg(F.sum(column)).collect()[0].get(0));
const polarsTotal = (frame: PolarsFrame, column = delay): number =>
  Number(frame.select(column.cast(pl.Float64).sum()).collectSync().row(0)[0]);

type Series = pandas.Series;
type Rolling = ReturnType<Series['rolling']>;

function rollingJob(ours: (window: Rolling) => Series, theirs: typeof delay): FileJob {
  return {
    ours: ({ parquet }) => Number(ours(ps.read_parquet(parquet).getitem('delay').rolling(WINDOW)).sum()),
    polars: ({ parquet }) => polarsTotal(pl.scanParquet(parquet), theirs),
  };
}

const rollingMedian = delay.rollingMedian(WINDOW);

export const WINDOW_JOBS: Readonly<Record<string, FileJob>> = {
  'rolling median': rollingJob((window) => window.quantile(0.5), rollingMedian),
  'the same by origin, `ps`': {
    ours: ({ parquet }) =>
      Number(ps.read_parquet(parquet).groupby('origin').getitem('delay').rolling(WINDOW).quantile(0.5).sum()),
    polars: ({ parquet }) => polarsTotal(pl.scanParquet(parquet), rollingMedian.over('origin')),
  },
  'the same ordered by date, `Window`': {
    ours({ parquet }) {
      const flights = Window.partitionBy('origin').orderBy('date');
      const median = F.percentile_approx('delay', 0.5).over(flights.rowsBetween(1 - WINDOW, 0));
      return total(
        spark.read.parquet(parquet).select(F.when(F.row_number().over(flights).geq(WINDOW), median).alias('delay')),
      );
    },
    polars: ({ parquet }) =>
      polarsTotal(pl.scanParquet(parquet).sort({ by: 'date', maintainOrder: true }), rollingMedian.over('origin')),
  },
  'rolling mean': rollingJob((window) => window.mean(), delay.rollingMean(WINDOW)),
  'rolling std': rollingJob((window) => window.std(), delay.rollingStd(WINDOW)),
  'rolling max': rollingJob((window) => window.max(), delay.rollingMax(WINDOW)),
  '90th percentile by origin': {
    ours: ({ parquet }) =>
      total(spark.read.parquet(parquet).groupBy('origin').agg(F.percentile('delay', 0.9).alias('delay'))),
    polars: ({ parquet }) => polarsTotal(pl.scanParquet(parquet).groupBy('origin').agg(delay.quantile(0.9))),
    // Polars picks the nearest value, where Spark interpolates.
    tolerance: 0.01,
  },
};

export const OTHER_JOBS: Readonly<Record<string, FileJob>> = {
  'filter on a string, and sum': {
    ours: ({ parquet }) => total(spark.read.parquet(parquet).filter(F.col('origin').equalTo('SFO'))),
    polars: ({ parquet }) => polarsTotal(pl.scanParquet(parquet).filter(pl.col('origin').eq(pl.lit('SFO')))),
  },
  'group by route and month': {
    ours({ parquet }) {
      const groups = spark.read
        .parquet(parquet)
        .groupBy(F.concat('origin', F.lit('-'), 'destination'), F.month('date'));
      return total(groups.agg(F.avg('delay').alias('delay')));
    },
    polars({ parquet }) {
      const keys = [pl.concatString([pl.col('origin'), pl.col('destination')], '-'), pl.col('date').dt.month()];
      return polarsTotal(pl.scanParquet(parquet).groupBy(keys).agg(delay.mean()));
    },
  },
  'read CSV': {
    ours: ({ csv }) => total(spark.read.csv(csv, { header: true, inferSchema: true })),
    polars: ({ csv }) => polarsTotal(pl.readCSV(csv).lazy()),
  },
  'read 1M JSON lines': {
    ours: ({ json }) => total(spark.read.json(json)),
    polars: ({ json }) => polarsTotal(pl.scanJson(json)),
  },
  'copy to Parquet': {
    ours({ parquet, scratch }) {
      spark.read.parquet(parquet).write.mode('overwrite').parquet(join(scratch, 'ours.parquet'));
      return 0;
    },
    polars({ parquet, scratch }) {
      pl.readParquet(parquet).writeParquet(join(scratch, 'polars.parquet'), { compression: 'snappy' });
      return 0;
    },
    written: ({ scratch }, side) => polarsTotal(pl.scanParquet(partsOf(join(scratch, `${side}.parquet`)))),
  },
  'copy to CSV': {
    ours({ parquet, scratch }) {
      spark.read.parquet(parquet).write.mode('overwrite').csv(join(scratch, 'ours.csv'), { header: true });
      return 0;
    },
    polars({ parquet, scratch }) {
      pl.readParquet(parquet).writeCSV(join(scratch, 'polars.csv'));
      return 0;
    },
    written: ({ scratch }, side) => polarsTotal(pl.scanCSV(partsOf(join(scratch, `${side}.csv`)))),
  },
};

function partsOf(path: string): string {
  return statSync(path).isDirectory() ? join(path, 'part-*') : path;
}
