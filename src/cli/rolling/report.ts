/** `--report`: a few answers about the table, each printed as Spark prints it. */
import { F, Window, type DataFrame } from '../../index.js';
import { print } from '../../porter/runtime/index.js';
import { quoted } from './columns.js';
import type { Subjects } from './subjects.js';

interface RollingSettings {
  readonly window: number;
  readonly quantile: number;
  readonly minPeriods: number;
}

const PROBABILITIES = [0.05, 0.5, 0.95];
const RELATIVE_ERROR = 0.01;

function heading(text: string): void {
  console.log(`\n== ${text}\n`);
}

function printRollingQuantile(table: DataFrame, { rolling, time }: Subjects, settings: RollingSettings): void {
  const { window, quantile, minPeriods } = settings;
  heading(`Rolling ${quantile} quantile over ${window} rows: where it starts, and where it ends`);
  const values = table.pandas_api(time).getitem([...rolling]);
  const quantiles = values.rolling(window, { min_periods: minPeriods }).quantile(quantile);
  console.log(quantiles.head(minPeriods + 2).tail(5));
  console.log(quantiles.tail(3));
}

function printWeeklyMean(table: DataFrame, { mean, time }: Subjects): void {
  heading(`Mean of ${mean} over 7 rows${time ? `, by ${time}` : ''}`);
  const week = Window.orderBy(time ? quoted(time) : F.monotonically_increasing_id()).rowsBetween(-6, 0);
  const shown = (time ? [time, mean] : [mean]).map(quoted);
  table.select(...shown, F.avg(quoted(mean)).over(week).alias('week_mean')).show(10);
}

function printTopQuartile(table: DataFrame, { ranked, group }: Subjects): void {
  heading(`Mean of the top quartile of ${ranked}${group ? ` for each ${group}` : ''}`);
  const keys = group ? [quoted(group)] : [];
  const present = table.filter(F.col(quoted(ranked)).isNotNull());
  const top = present
    .withColumn('_percentile', F.cume_dist().over(Window.partitionBy(keys).orderBy(quoted(ranked))))
    .filter(F.col('_percentile').gt(0.75));
  const means = top.groupBy(keys).agg(F.avg(quoted(ranked)));
  (group ? means.orderBy(keys) : means).show();
}

export function printReport(table: DataFrame, subjects: Subjects, settings: RollingSettings): void {
  printRollingQuantile(table, subjects, settings);
  heading(`Approximate quantiles ${PROBABILITIES.join(', ')} of ${subjects.quantiles.join(' and of ')}`);
  print(table.approxQuantile(subjects.quantiles.map(quoted), PROBABILITIES, RELATIVE_ERROR));
  printWeeklyMean(table, subjects);
  printTopQuartile(table, subjects);
}
