/** Python's built-in exceptions, and what `raise` and `except` need. */
import { AttributeError, KeyError, NotSupportedError, PythonError, PythonTypeError } from '../../core/errors.js';
import { repr, str } from '../../core/python-repr.js';
import { tuple } from '../../core/value.js';
import type { Dynamic } from './dynamic.js';

type ErrorClass = typeof PythonError;

function errorClass(name: string, base: ErrorClass = PythonError): ErrorClass {
  const lineage = [name, ...base.lineage];
  return class extends base {
    static override readonly lineage = lineage;
  };
}

export const ArithmeticError = errorClass('ArithmeticError');
export const ZeroDivisionError = errorClass('ZeroDivisionError', ArithmeticError);
export const OverflowError = errorClass('OverflowError', ArithmeticError);
export const LookupError = errorClass('LookupError');
export const RuntimeError = errorClass('RuntimeError');
export const RecursionError = errorClass('RecursionError', RuntimeError);
export const NameError = errorClass('NameError');
export const StopIteration = errorClass('StopIteration');
export const ImportError = errorClass('ImportError');
export const ModuleNotFoundError = errorClass('ModuleNotFoundError', ImportError);
export const OSError = errorClass('OSError');
export const FileNotFoundError = errorClass('FileNotFoundError', OSError);
export const FileExistsError = errorClass('FileExistsError', OSError);
export const PermissionError = errorClass('PermissionError', OSError);
export const KeyboardInterrupt = errorClass('KeyboardInterrupt');
export const SystemExit = errorClass('SystemExit');
export const Warning = errorClass('Warning');
export const UserWarning = errorClass('UserWarning', Warning);
export const FutureWarning = errorClass('FutureWarning', Warning);
export const DeprecationWarning = errorClass('DeprecationWarning', Warning);

const argumentsOf = new WeakMap<Error, unknown[]>();

/** Gives an error Python's `args`, and the message that follows from them. */
export function setArguments<Raised extends Error>(error: Raised, args: readonly unknown[]): Raised {
  if (args.length === 1) error.message = error instanceof KeyError ? repr(args[0]) : str(args[0]);
  else error.message = args.length === 0 ? '' : repr(tuple(...args));
  argumentsOf.set(error, tuple(...args));
  return error;
}

export function errorArguments(error: Error): unknown[] {
  return argumentsOf.get(error) ?? (error.message === '' ? tuple() : tuple(error.message));
}

/** Python's `ErrorClass(*args)`. */
export function exception(Class: new (...args: Dynamic[]) => Error, ...args: unknown[]): Error {
  return setArguments(new Class(null, ''), args);
}

/** What `raise value from cause` throws. */
export function raised(value: unknown, cause?: unknown): Error {
  const isClass = typeof value === 'function' && value.prototype instanceof Error;
  const error = isClass ? new (value as ErrorClass)() : value;
  if (!(error instanceof Error)) return new PythonTypeError('exceptions must derive from BaseException');
  return Object.assign(error, { cause });
}

/** JavaScript's own errors for a missing name or member, as Python would raise them. */
export function asPythonError(thrown: unknown): Error {
  if (!(thrown instanceof Error)) return new PythonError(String(thrown));
  if (thrown instanceof PythonError) return thrown;
  const { message } = thrown;
  const unbound = /^Cannot access '(.+)' before|^(.+) is not defined/.exec(message);
  if (unbound) return new NameError(`name '${unbound[1] ?? unbound[2]}' is not defined`);
  if (message.includes('call stack size')) return new RecursionError('maximum recursion depth exceeded');
  const ofNone = /^Cannot read properties of (?:null|undefined) \(reading '(.+)'\)/.exec(message);
  if (ofNone) return new AttributeError(`'NoneType' object has no attribute '${ofNone[1]}'`);
  const missing = /^(?:.*\.(\w+)|(\w+)) is not a function/s.exec(message);
  if (missing?.[1]) return new AttributeError(`object has no method '${missing[1]}'`);
  return missing ? new PythonTypeError(`'${missing[2]}' is not callable`) : thrown;
}

/** What `traceback` describes. */
export const lastCaught: { error?: Error } = {};

/**
 * The error that an `except` clause for these classes, or for all, sees. What we lack, and any fault of ours, goes on
 * up: Python would not have raised it, so a handler would give a wrong answer in silence.
 */
export function caught(thrown: unknown, ...classes: unknown[]): Dynamic {
  const error = asPythonError(thrown);
  if (!(error instanceof PythonError) || error instanceof NotSupportedError) throw thrown;
  if (error instanceof SystemExit && !classes.includes(SystemExit)) throw thrown;
  const takes = (Class: unknown): boolean =>
    Array.isArray(Class) ? Class.some(takes) : (error as Error) instanceof (Class as ErrorClass);
  if (classes.length > 0 && !takes(classes)) throw thrown;
  lastCaught.error = error;
  return error;
}

/** Stands where the porter met something that it cannot port. */
export function notPorted(what: string): Dynamic {
  throw new NotSupportedError(what);
}

export function undefinedName(id: string): Dynamic {
  throw new NameError(`name '${id}' is not defined`);
}

/** Reads a variable that `del` may have emptied. */
export function defined<Value>(value: Value, id: string): Value {
  return value === undefined ? undefinedName(id) : value;
}
