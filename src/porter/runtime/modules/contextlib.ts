/** Python's `contextlib` module. */
import { host } from '../../../core/host.js';
import { toTuple } from '../builtins/sequences.js';
import { named } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { isinstance } from '../protocols/types.js';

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
