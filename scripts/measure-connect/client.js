/** One measured job of main.ts. Plain JavaScript on the built package, so that no compiler adds to its memory. */
import console from 'node:console';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { F, SparkSession, Window } from '../../dist/index.js';

const spark = SparkSession.builder.getOrCreate();

const jobs = {
  collect(size) {
    return spark.range(size).selectExpr('id', 'id / 7 AS share', "concat('row ', id) AS label").collect().length;
  },
  window(size) {
    const recent = Window.partitionBy(F.col('id').mod(1000)).orderBy('id').rowsBetween(-3, 0);
    let rows = 0;
    for (const { id, mean } of spark.range(size).withColumn('mean', F.avg('id').over(recent)).toLocalIterator()) {
      if (mean === id - 500 * Math.min(Math.floor(id / 1000), 3)) rows++;
    }
    return rows;
  },
};

const [job, size] = process.argv.slice(2);
jobs[job](10);
const started = performance.now();
const rows = jobs[job](Number(size));
const seconds = (performance.now() - started) / 1000;
console.log(JSON.stringify({ seconds, rows, megabytes: process.resourceUsage().maxRSS / 1024 }));
