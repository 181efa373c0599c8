/** TPC-H beside DuckDB and TPC-DS beside Spark, each from Parquet files. `QUERIES=q1,q6` chooses some. */
import { DuckDBInstance } from '@duckdb/node-api';
import { startConnectServer } from '../../spark-server.js';
import { SparkSession } from '../flintframe.js';
import { bestOf, geometricMean, printTable, type Timed } from '../timing.js';
import { answerOf, isSameAnswer, withTables, type Answer } from './answers.js';
import { runApart } from './query-process.js';
import { tpcdsWorkload, tpchWorkload, type Workload } from './workloads.js';

interface Contest {
  readonly title: string;
  readonly workload: Workload;
  readonly peer: string;
  /** Nothing for a query that the peer refuses. */
  ask(text: string): Promise<Timed<Answer> | undefined>;
  tolerance(value: number): number;
  readonly runs: number;
  readonly seconds: number;
}

async function hold({
  title,
  workload: { tables, queries },
  peer,
  ask,
  tolerance,
  runs,
  seconds,
}: Contest): Promise<void> {
  const rows: string[][] = [];
  const ratios: number[] = [];
  for (const [name, text] of Object.entries(queries)) {
    const theirs = await ask(text);
    const ours = theirs && (await runApart({ tables, text, runs }, seconds));
    if (!theirs) rows.push([name, '', '', '', '', `${peer} refuses it`]);
    else if (!ours) rows.push([name, '', theirs.milliseconds.toFixed(0), '', '', `NONE within ${seconds} s`]);
    else {
      ratios.push(ours.milliseconds / theirs.milliseconds);
      const times = [ours, theirs].map(({ milliseconds }) => milliseconds.toFixed(0));
      const verdict = isSameAnswer(ours.answer, theirs.result, tolerance)
        ? `the same ${ours.answer.length}`
        : 'DIFFERENT';
      rows.push([name, ...times, ratios[ratios.length - 1].toFixed(2), (ours.peakBytes / 1e6).toFixed(0), verdict]);
    }
  }
  printTable(title, ['query', 'flintframe, ms', `${peer}, ms`, 'ratio', 'our peak, MB', 'rows'], rows);
  console.log(`\nGeometric mean of the ratios: ${geometricMean(ratios).toFixed(2)}`);
  if (rows.some((row) => /^(NONE|DIFFERENT)/.test(row[5]))) process.exitCode = 1;
}

export async function tpch(): Promise<void> {
  const workload = await tpchWorkload('1');
  const duckdb = await (await DuckDBInstance.create()).connect();
  for (const [name, path] of Object.entries(workload.tables)) {
    await duckdb.run(`create view ${name} as select * from read_parquet('${path.replaceAll("'", "''")}')`);
  }
  const runs = 3;
  const ask = (text: string): Promise<Timed<Answer>> =>
    bestOf(async () => answerOf((await duckdb.runAndReadAll(text)).getRows()), runs);
  // DuckDB divides decimals as doubles, and Spark keeps six places.
  const tolerance = (value: number): number => 1e-6 + 1e-12 * Math.abs(value);
  await hold({ title: 'TPC-H at scale 1', workload, peer: 'DuckDB', ask, tolerance, runs, seconds: 40 });
}

export async function tpcds(): Promise<void> {
  const workload = await tpcdsWorkload('0.1');
  const server = await startConnectServer({ longRunning: true });
  const spark = withTables(SparkSession.builder.remote(server.url).create(), workload.tables);
  const ask = (text: string): Promise<Timed<Answer> | undefined> =>
    bestOf(() => answerOf(spark.sql(text).collect()), 1).catch((error: Error) => {
      if ('condition' in error) return undefined;
      throw error;
    });
  try {
    const tolerance = (value: number): number => 1e-12 * Math.abs(value);
    await hold({ title: 'TPC-DS at scale 0.1', workload, peer: 'Spark', ask, tolerance, runs: 1, seconds: 20 });
  } finally {
    spark.stop();
    await server.stop();
  }
}
