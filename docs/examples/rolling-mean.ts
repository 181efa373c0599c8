// Ported from rolling-mean.ipynb by flintframe.
import { type DataFrame, F, SparkSession, Window, type WindowSpec } from 'flintframe';
import { cellResult, float } from 'flintframe/python';

const spark = SparkSession.builder.getOrCreate();

// ---- Cell 1 ----
// # Rolling mean
// Each shop's sales, averaged over its last three rows and over its last three days.

// ---- Cell 2 ----
const sales = spark.createDataFrame(
  [
    ['north', 1, float(12)],
    ['north', 2, float(9)],
    ['north', 3, float(15)],
    ['north', 7, float(6)],
    ['south', 1, float(4)],
    ['south', 2, null],
    ['south', 4, float(10)],
  ],
  'shop string, day int, amount double',
);
sales.printSchema();

// ---- Cell 3 ----
// A frame of rows reaches back over a gap in the days. A range does not. Both skip nulls.

// ---- Cell 4 ----
function with_mean(df: DataFrame, name: string, window: WindowSpec): DataFrame {
  return df.withColumn(name, F.round(F.avg('amount').over(window), 2));
}

const by_day = Window.partitionBy('shop').orderBy('day');
let smoothed = with_mean(sales, 'last_3_rows', by_day.rowsBetween(-2, 0));
smoothed = with_mean(smoothed, 'last_3_days', by_day.rangeBetween(-2, 0));
smoothed.orderBy('shop', 'day').show();

// ---- Cell 5 ----
cellResult(smoothed.filter(smoothed.last_3_rows.notEqual(smoothed.last_3_days)).count());
