/** Python's `time` module. */
import { asFloat } from '../../builtins/numbers.js';
import type { Dynamic } from '../../dynamic.js';
import { invoke } from '../../protocols/dispatch.js';
import { list } from '../../protocols/iteration.js';
import { datetime } from './values.js';

const elapsed = (): Dynamic => asFloat(performance.now() / 1000);

function timeAt(seconds: unknown = null): Dynamic {
  return invoke(seconds === null ? datetime.now() : datetime.fromtimestamp(seconds), 'timetuple');
}

function momentOf(fields: unknown): Date {
  return datetime(...list(fields).slice(0, 6));
}

export const time = {
  time: (): Dynamic => asFloat(Date.now() / 1000),
  perf_counter: elapsed,
  monotonic: elapsed,
  time_ns: (): Dynamic => BigInt(Date.now()) * 1_000_000n,
  gmtime: timeAt,
  localtime: timeAt,
  mktime: (fields: unknown): Dynamic => invoke(momentOf(fields), 'timestamp'),
  strftime: (pattern: string, fields: unknown = timeAt()): string => invoke(momentOf(fields), 'strftime', pattern),
  strptime: (text: string, pattern: string): Dynamic => invoke(datetime.strptime(text, pattern), 'timetuple'),
  sleep: (seconds: unknown): void =>
    void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(seconds) * 1000),
};
