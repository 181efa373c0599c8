/** Runs one query in a process of its own, so that it can be stopped and its peak memory is its own. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { SparkSession } from '../flintframe.js';
import { bestOf } from '../timing.js';
import { answerOf, withTables, type Answer } from './answers.js';
import type { Workload } from './workloads.js';

interface Job {
  readonly tables: Workload['tables'];
  readonly text: string;
  readonly runs: number;
}

export interface Outcome {
  readonly answer: Answer;
  readonly milliseconds: number;
  /** At the end of the first run. */
  readonly peakBytes: number;
}

/** Nothing if it fails, or if its runs take longer than `seconds` each. */
export async function runApart(job: Job, seconds: number): Promise<Outcome | undefined> {
  const child = fork(fileURLToPath(import.meta.url), { timeout: 1000 * seconds * job.runs, killSignal: 'SIGKILL' });
  let outcome: Outcome | undefined;
  child.once('message', (message) => (outcome = message as Outcome)).send(job);
  await once(child, 'close');
  return outcome;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [{ tables, text, runs }] = (await once(process, 'message')) as [Job];
  const spark = withTables(SparkSession.builder.getOrCreate(), tables);
  let peakBytes = 0;
  const { milliseconds, result } = await bestOf(() => {
    const rows = spark.sql(text).collect();
    peakBytes ||= process.resourceUsage().maxRSS * 1024;
    return rows;
  }, runs);
  process.send?.({ answer: answerOf(result), milliseconds, peakBytes } satisfies Outcome, () => process.disconnect());
}
