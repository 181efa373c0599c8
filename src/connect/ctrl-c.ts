/** Ctrl-C first interrupts the query on the server, and then does whatever it would have done. */
import type * as Vm from 'node:vm';
import type * as Threads from 'node:worker_threads';
import { host } from '../core/host.js';
import { interrupted } from './errors.js';

let watched: { script: Vm.Script; context: Vm.Context } | undefined;
const interrupters = new Set<() => void>();

/** Signals belong to the main thread. */
function getsSignals(): boolean {
  return host.load<typeof Threads>('node:worker_threads').isMainThread;
}

/** A blocked thread runs no signal listener, but `vm` can break into it. */
export function blockInterruptibly<Result>(block: () => Result, interrupt: () => void): Result {
  if (!getsSignals()) return block();
  const vm = host.load<typeof Vm>('node:vm');
  const { script, context } = (watched ??= { script: new vm.Script('block()'), context: vm.createContext() });
  context.block = block;
  try {
    return script.runInContext(context, { breakOnSigint: true, displayErrors: false }) as Result;
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    interrupt();
    process.kill(process.pid, 'SIGINT');
    throw interrupted();
  } finally {
    context.block = undefined;
  }
}

function interruptAll(): void {
  process.off('SIGINT', interruptAll);
  for (const interrupt of interrupters) interrupt();
  interrupters.clear();
  if (process.listenerCount('SIGINT') === 0) process.kill(process.pid, 'SIGINT');
}

/** For work that leaves the event loop free. Gives the function that ends the watch. */
export function watchForCtrlC(interrupt: () => void): () => void {
  // Going first, it still sees the program's own listeners that fire only once.
  if (interrupters.size === 0 && getsSignals()) process.prependListener('SIGINT', interruptAll);
  interrupters.add(interrupt);
  return () => {
    interrupters.delete(interrupt);
    if (interrupters.size === 0) process.off('SIGINT', interruptAll);
  };
}
