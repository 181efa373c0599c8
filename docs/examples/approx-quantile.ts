// Ported from approx-quantile.ipynb by flintframe.
import { F, SparkSession } from 'flintframe';
import { cellResult, enumerate, float, list, print, str, unpack } from 'flintframe/python';

const spark = SparkSession.builder.getOrCreate();

// ---- Cell 1 ----
// # Outliers by approxQuantile
// Deliveries more than one and a half interquartile ranges outside the quartiles.

// ---- Cell 2 ----
const minutes = [22, 25, 19, 31, 27, 24, 95, 26, 23, 2, 28, 30];
const deliveries = spark.createDataFrame(list(enumerate(minutes)), ['order', 'minutes']);
cellResult(deliveries.approxQuantile('minutes', [0.25, 0.5, 0.75], 0));

// ---- Cell 3 ----
// A larger relative error gives other ranks, and they are the same ones as Spark's.

// ---- Cell 4 ----
for (const error of [0.01, 0.1, 0.25]) {
  print(error, deliveries.approxQuantile('minutes', [0.25, 0.75], error));
}

// ---- Cell 5 ----
const [q1, q3] = unpack(deliveries.approxQuantile('minutes', [0.25, 0.75], 0), 2).map(Number);
const reach = 1.5 * (q3 - q1);
print(`usual: ${str(float(q1 - reach))} to ${str(float(q3 + reach))} minutes`);
deliveries
  .filter(
    F.col('minutes')
      .between(float(q1 - reach), float(q3 + reach))
      .not(),
  )
  .show();
