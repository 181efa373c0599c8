/** The `with` statement. */
import { PythonTypeError } from '../../../core/errors.js';
import { isObject, methodOf, type Callback, type Dynamic } from '../dynamic.js';
import { caught } from '../exceptions.js';
import { typeName } from './types.js';

/** A context manager that has been entered. */
export interface Entered {
  readonly value: Dynamic;
  /** Shows the manager an error, and throws it again unless the manager swallows it. */
  fail(thrown: unknown): void;
  exit(): void;
}

function protocolOf(manager: unknown): [start: Callback, finish: Callback] {
  const [start, finish] = [methodOf(manager, '__enter__'), methodOf(manager, '__exit__')];
  if (start && finish) return [start, finish];
  const stop = methodOf(manager, 'stop');
  if (stop) return [() => manager, () => stop()];
  if (isObject(manager) && Symbol.dispose in manager) {
    return [() => null, () => (manager as Disposable)[Symbol.dispose]()];
  }
  throw new PythonTypeError(`'${typeName(manager)}' object does not support the context manager protocol`);
}

/** Starts a `with` statement. */
export function enter(manager: unknown): Entered {
  const [start, finish] = protocolOf(manager);
  let isOpen = true;
  return {
    value: start(),
    fail(thrown) {
      const error = caught(thrown) as Error;
      isOpen = false;
      if (finish(error.constructor, error, null) !== true) throw thrown;
    },
    exit() {
      if (isOpen) finish(null, null, null);
    },
  };
}
