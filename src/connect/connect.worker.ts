/** Translates plans and speaks to the server, so that the calling thread is free to block. */
import { workerData } from 'node:worker_threads';
import { parseConnectionString } from './client/connection-string.js';
import { Job } from './client/job.js';
import { Session } from './client/session.js';
import { interrupted, toFailure } from './errors.js';
import { PULSE_MS, type Operations, type Reply, type Request, type WorkerSetup } from './messages.js';

type Handlers = {
  [Name in keyof Operations]: (...args: Parameters<Operations[Name]>) => Promise<ReturnType<Operations[Name]>>;
};

const { port, pulse } = workerData as WorkerSetup;
const sessions = new Map<number, Session>();
const jobs = new Map<number, Job>();

function beat(): void {
  Atomics.add(pulse, 0, 1);
  Atomics.notify(pulse, 0);
}

function post(reply: Reply): void {
  const piece = reply.kind === 'result' ? (reply.value as { arrow?: Uint8Array } | undefined) : undefined;
  port.postMessage(reply, piece?.arrow ? [piece.arrow.buffer as ArrayBuffer] : []);
  beat();
}

/** A session or a job is missing only if it was ended while an asynchronous call was under way. */
function find<Item>(items: Map<number, Item>, id: number): Item {
  const item = items.get(id);
  if (!item) throw interrupted();
  return item;
}

const handlers: Handlers = {
  async open(session, url, environment) {
    sessions.set(session, new Session(parseConnectionString(url, environment)));
  },
  schema: (session, plan) => find(sessions, session).schema(plan),
  explain: (session, plan, mode) => find(sessions, session).explain(plan, mode),
  inputFiles: (session, plan) => find(sessions, session).inputFiles(plan),
  getConfig: (session, key) => find(sessions, session).getConfig(key),
  setConfig: (session, key, value, ifModifiable) => find(sessions, session).setConfig(key, value, ifModifiable),
  async start(session, job, work) {
    jobs.set(job, new Job(find(sessions, session), work, (progress) => post({ kind: 'progress', progress })));
  },
  next: (job) => find(jobs, job).next(),
  async finish(id) {
    await jobs.get(id)?.finish();
    jobs.delete(id);
  },
  async close(id) {
    const session = find(sessions, id);
    sessions.delete(id);
    await Promise.all([...jobs].map(([job, { session: owner }]) => owner === session && handlers.finish(job)));
    await session.close();
  },
};

port.on('message', async ({ id, operation, args }: Request) => {
  try {
    const handle = handlers[operation] as (...args: readonly unknown[]) => Promise<unknown>;
    post({ kind: 'result', id, value: await handle(...args) });
  } catch (error) {
    post({ kind: 'failure', id, failure: toFailure(error) });
  }
});

setInterval(beat, PULSE_MS);
