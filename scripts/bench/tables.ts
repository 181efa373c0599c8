import { DuckDBInstance } from '@duckdb/node-api';
import { strict as assert } from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { F, SparkSession } from './flintframe.js';
import { pl } from './polars.js';
import { salesColumns, sparkFrame, TABLE_JOBS, type Columns, type TableJob } from './table-jobs.js';
import { bestInTurns, printTable, type Timed } from './timing.js';

const ROWS = 1_000_000;
const RUNS = 20;
const INFERRED = { header: true, inferSchema: true };

function writeCsv(path: string, { store, day, sales }: Columns): void {
  const lines = Array.from(sales, (amount, row) => `${store[row]},${day[row]},${amount.toFixed(2)}\n`);
  writeFileSync(path, `store,day,sales\n${lines.join('')}`);
}

function csvJob(path: string): TableJob {
  const total = F.sum(F.col('store').plus(F.col('day')).plus(F.col('sales')));
  return {
    ours: () => SparkSession.active().read.csv(path, INFERRED).agg(total).collect()[0].get<number>(0),
    polars: () =>
      Number(
        pl
          .readCSV(path)
          .select(pl.col('store').add(pl.col('day')).add(pl.col('sales')).sum())
          .row(0)[0],
      ),
  };
}

/** As an application would export orders: a unique name, a repeated one, a date, and a double with all its digits. */
function writeMixedCsv(path: string, { store, day, sales }: Columns): void {
  const dateOf = (row: number): string => new Date((day[row] % 2000) * 86_400_000).toISOString().slice(0, 10);
  const lines = Array.from(
    sales,
    (amount, row) => `order-${day[row]},Store ${store[row]},${dateOf(row)},${amount / 7}\n`,
  );
  writeFileSync(path, `name,store,date,sales\n${lines.join('')}`);
}

function mixedCsvJob(path: string): TableJob {
  return {
    ours(): number {
      const orders = SparkSession.active().read.csv(path, INFERRED);
      return orders.agg(F.sum('sales'), F.count('name'), F.count('store'), F.count('date')).collect()[0].get<number>(0);
    },
    polars: () => pl.readCSV(path, { tryParseDates: true }).getColumn('sales').sum(),
  };
}

export async function tables(): Promise<void> {
  const columns = salesColumns(ROWS);
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-bench-'));
  const path = join(folder, 'sales.csv');
  const mixedPath = join(folder, 'orders.csv');
  writeCsv(path, columns);
  writeMixedCsv(mixedPath, columns);
  const frame = sparkFrame(columns);
  const polarsFrame = pl.DataFrame(Object.entries(columns).map(([name, values]) => pl.Series(name, values)));
  const duckdb = await (await DuckDBInstance.create()).connect();
  await duckdb.run('create table t as select * from read_csv($path)', { path });
  const rows = [];
  for (const [name, { ours, polars, duckdb: sql, tolerance = 1e-9 }] of Object.entries({
    ...TABLE_JOBS,
    'CSV read, three numbers': csvJob(path),
    'CSV read, text, dates and doubles': mixedCsvJob(mixedPath),
  })) {
    const sides = [
      () => ours(frame),
      () => polars?.(polarsFrame, pl),
      async () => (sql ? Number((await duckdb.runAndReadAll(sql)).getRows()[0][0]) : undefined),
    ];
    const timed = await bestInTurns<(number | undefined)[]>(sides, RUNS);
    const mine = timed[0] as Timed<number>;
    const peers = timed.slice(1).map((peer) => (peer.result === undefined ? undefined : (peer as Timed<number>)));
    for (const peer of peers)
      assert(!peer || Math.abs(peer.result / mine.result - 1) <= tolerance, `${name}: the answers differ`);
    const fastest = Math.min(...peers.map((peer) => peer?.milliseconds ?? Infinity));
    rows.push([
      name,
      ...[mine, ...peers].map((side) => side?.milliseconds.toFixed(1) ?? ''),
      (mine.milliseconds / fastest).toFixed(2),
    ]);
  }
  rmSync(folder, { recursive: true });
  printTable(
    'Tables, 1M rows, in ms',
    ['work', 'flintframe', 'nodejs-polars', 'DuckDB', "our time over the faster peer's"],
    rows,
  );
}
