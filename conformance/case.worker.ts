/** Runs the jobs of a `CaseWorker`, each in a new session. */
import { parentPort } from 'node:worker_threads';
import { host } from '../src/core/host.js';
import { SparkSession } from '../src/index.js';
import { runCells, type CellResult } from '../src/porter/execute.js';
import type { Job } from './case-worker.js';
import { runTypeScript } from './run-typescript.js';

// Cases compare standard output alone, and notices would only bury the report.
host.notice = host.deprecationWarning = () => {};

async function run(job: Job): Promise<CellResult[]> {
  try {
    return job.language === 'python' ? runCells(job.cells, job.options) : [await runTypeScript(job.code)];
  } finally {
    SparkSession.getActiveSession()?.stop();
  }
}

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await run(job)));
