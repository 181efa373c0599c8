/** Runs the jobs of a `CaseWorker`, each in a new session. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { host } from '../src/core/host.js';
import { pd, SparkSession } from '../src/index.js';
import { runCells, type CellResult } from '../src/porter/execute.js';
import type { Job } from './case-worker.js';
import { runTypeScript } from './run-typescript.js';

// Cases compare standard output alone, and notices would only bury the report.
host.notice = host.deprecationWarning = () => {};

async function run(job: Job): Promise<CellResult[]> {
  // Tables that a case leaves behind must not reach the next one, or the user's own folder.
  const warehouse = mkdtempSync(join(tmpdir(), 'flintframe-warehouse-'));
  try {
    if (!process.env.SPARK_REMOTE) SparkSession.builder.config('spark.sql.warehouse.dir', warehouse).getOrCreate();
    return job.language === 'python' ? runCells(job.cells, job.options) : [await runTypeScript(job.code)];
  } finally {
    SparkSession.getActiveSession()?.stop();
    pd.reset_option('all');
    rmSync(warehouse, { recursive: true, force: true });
  }
}

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await run(job)));
