// Ported from top-quartile.ipynb by flintframe.
import { F, SparkSession, Window } from 'flintframe';
import { cellResult, getattr } from 'flintframe/python';

const spark = SparkSession.builder.getOrCreate();

// ---- Cell 1 ----
// # The top quartile by cume_dist
// The best quarter of each class. `cume_dist` is the share of rows at or below this one, so ties stay together.

// ---- Cell 2 ----
const scores = spark.createDataFrame(
  [
    ['a', 'Imani', 71],
    ['a', 'Jon', 88],
    ['a', 'Kaito', 64],
    ['a', 'Lena', 93],
    ['a', 'Mo', 79],
    ['b', 'Nia', 90],
    ['b', 'Omar', 90],
    ['b', 'Pia', 55],
    ['b', 'Quinn', 68],
  ],
  ['group', 'pupil', 'score'],
);
const ranked = scores.withColumn('share', F.cume_dist().over(Window.partitionBy('group').orderBy('score')));
ranked.orderBy('group', 'score', 'pupil').show();

// ---- Cell 3 ----
const top = ranked.filter(ranked.share.gt(0.75)).orderBy('group', 'pupil');
top.show();

// ---- Cell 4 ----
cellResult(top.collect().map((row) => getattr(row, 'pupil')));
