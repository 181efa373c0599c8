/** Python's `time` module. */
import { asFloat } from '../../builtins/numbers.js';
import type { Dynamic } from '../../dynamic.js';

const elapsed = (): Dynamic => asFloat(performance.now() / 1000);

export const time = {
  time: (): Dynamic => asFloat(Date.now() / 1000),
  perf_counter: elapsed,
  monotonic: elapsed,
  sleep: (seconds: unknown): void =>
    void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(seconds) * 1000),
};
