import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { host } from '../src/core/host.js';
import '../src/index.js';
import type { CellResult, RunOptions } from '../src/porter/execute.js';

export type Job =
  | { readonly language: 'python'; readonly cells: readonly string[]; readonly options: RunOptions }
  | { readonly language: 'typescript'; readonly code: string };

export interface WorkerOptions {
  readonly timeoutSeconds: number;
  /** A Spark Connect URL. Without it, jobs run on the embedded engine. */
  readonly remote?: string;
}

/** Runs jobs one at a time on another thread, so that one which hangs or crashes can be ended. It is no sandbox. */
export class CaseWorker {
  private worker: Worker | undefined;

  constructor(private readonly options: WorkerOptions) {}

  async run(job: Job): Promise<CellResult[]> {
    const { timeoutSeconds, remote = '' } = this.options;
    const worker = (this.worker ??= new Worker(host.workerUrl('case'), {
      env: { ...process.env, SPARK_REMOTE: remote },
    }));
    const stop = new AbortController();
    const timer = setTimeout(
      () => stop.abort(new Error(`The case ran past its limit of ${timeoutSeconds} s`)),
      timeoutSeconds * 1000,
    );
    const onExit = (code: number): void => stop.abort(new Error(`The case ended the thread with code ${code}`));
    worker.once('exit', onExit).postMessage(job);
    try {
      return ((await once(worker, 'message', { signal: stop.signal })) as [CellResult[]])[0];
    } catch (error) {
      const { message } = (stop.signal.reason ?? error) as Error;
      await this.close();
      return [{ stdout: '', error: { class: 'Aborted', message } }];
    } finally {
      clearTimeout(timer);
      worker.off('exit', onExit);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
