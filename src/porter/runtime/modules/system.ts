/** The modules that deal with the running process: `sys`, `time`, `logging`, `warnings` and `contextlib`. */
import { host } from '../../../core/host.js';
import { asFloat } from '../builtins/numbers.js';
import { toTuple } from '../builtins/sequences.js';
import { named, readsKeywords, splitArguments } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { exception, SystemExit } from '../exceptions.js';
import { isinstance } from '../protocols/types.js';
import { percentFormat } from '../text/interpolation.js';
import { str } from '../text/printing.js';

export function exit(...status: unknown[]): never {
  throw exception(SystemExit, ...status);
}

function stream(write: (text: string) => unknown): Dynamic {
  return {
    write(text: string): number {
      write(text);
      return [...text].length;
    },
    flush: () => null,
  };
}

export const sys = {
  argv: [''],
  executable: 'python',
  maxsize: 2n ** 63n - 1n,
  float_info: { max: Number.MAX_VALUE, min: 2 ** -1022, epsilon: Number.EPSILON },
  stdout: stream((text) => host.write(text)),
  stderr: stream((text) => process.stderr.write(text)),
  exit,
};

const elapsed = (): Dynamic => asFloat(performance.now() / 1000);

export const time = {
  time: (): Dynamic => asFloat(Date.now() / 1000),
  perf_counter: elapsed,
  monotonic: elapsed,
  sleep: (seconds: unknown): void =>
    void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(seconds) * 1000),
};

const LEVELS = { DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, CRITICAL: 50 };
let threshold: number = LEVELS.WARNING;

function setLevel(level: number | keyof typeof LEVELS = threshold): void {
  threshold = typeof level === 'string' ? LEVELS[level] : level;
}

function logAt(level: keyof typeof LEVELS): Callback {
  return readsKeywords((...args) => {
    const [[message, ...values]] = splitArguments(args);
    if (LEVELS[level] >= threshold) {
      host.notice(`${level}: ${values.length > 0 ? percentFormat(message, toTuple(values)) : str(message)}`);
    }
  });
}

const logger = {
  debug: logAt('DEBUG'),
  info: logAt('INFO'),
  warning: logAt('WARNING'),
  error: logAt('ERROR'),
  exception: logAt('ERROR'),
  critical: logAt('CRITICAL'),
  setLevel,
};

/** One logger, which writes to standard error. */
export const logging = {
  ...LEVELS,
  ...logger,
  getLogger: (_name?: string): Dynamic => logger,
  basicConfig: readsKeywords((...args): void => setLevel(splitArguments(args)[1].level)),
};

export const warnings = { warn: readsKeywords((message): void => host.notice(str(message))) };

function contextmanager(define: Callback): Callback {
  return named(define.name, (...args) => {
    const steps: Generator<unknown> = define(...args);
    return {
      __enter__: () => steps.next().value,
      // If the generator does not handle the error, it comes out of `throw` again.
      __exit__: (_: unknown, error: unknown) =>
        (error ? steps.throw(error) : steps.next()).done === true && error !== null,
    };
  });
}

function redirect_stdout(target: Dynamic): Dynamic {
  const { write } = host;
  return {
    __enter__() {
      host.write = (text) => void target.write(text);
      return target;
    },
    __exit__: () => void (host.write = write),
  };
}

export const contextlib = {
  contextmanager,
  redirect_stdout,
  suppress: (...classes: unknown[]): Dynamic => ({
    __enter__: () => null,
    __exit__: (_: unknown, error: unknown) => isinstance(error, toTuple(classes)),
  }),
};
