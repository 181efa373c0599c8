/**
 * The root of every error that flintframe throws on purpose. `name` is the class that Python would report.
 * Python's classes have several bases, so `instanceof` reads `lineage` as well as the prototype chain.
 */
export class PythonError extends Error {
  /** The Python class, then those of its bases that are not in the prototype chain. */
  static readonly lineage: readonly string[] = ['Exception'];

  constructor(message = '', options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.lineage[0];
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    const lineage = (value as { constructor?: { lineage?: readonly string[] } } | null)?.constructor?.lineage;
    return Object.hasOwn(this, 'lineage') && lineage?.includes(this.lineage[0]) === true;
  }
}

export class ValueError extends PythonError {
  static override readonly lineage: readonly string[] = ['ValueError'];
}

/** Python's `TypeError`, kept apart from JavaScript's, which would mean a fault in the library. */
export class PythonTypeError extends PythonError {
  static override readonly lineage: readonly string[] = ['TypeError'];
}

export class KeyError extends PythonError {
  static override readonly lineage: readonly string[] = ['KeyError', 'LookupError'];
}

export class IndexError extends PythonError {
  static override readonly lineage: readonly string[] = ['IndexError', 'LookupError'];
}

export class AttributeError extends PythonError {
  static override readonly lineage: readonly string[] = ['AttributeError'];
}

export class AssertionError extends PythonError {
  static override readonly lineage: readonly string[] = ['AssertionError'];
}

export class NotImplementedError extends PythonError {
  static override readonly lineage: readonly string[] = ['NotImplementedError', 'RuntimeError'];
}

/** An error with one of Spark's conditions, such as `UNRESOLVED_COLUMN.WITH_SUGGESTION`. */
export class PySparkException extends PythonError {
  static override readonly lineage: readonly string[] = ['PySparkException'];

  constructor(
    readonly condition: string | null,
    message: string,
    options?: ErrorOptions,
  ) {
    super(condition === null ? message : `[${condition}] ${message}`, options);
  }

  getCondition(): string | null {
    return this.condition;
  }

  /** The older name of `getCondition`. */
  getErrorClass(): string | null {
    return this.condition;
  }
}

export class AnalysisException extends PySparkException {
  static override readonly lineage: readonly string[] = ['AnalysisException'];
}

export class ParseException extends AnalysisException {
  static override readonly lineage: readonly string[] = ['ParseException'];
}

export class IllegalArgumentException extends PySparkException {
  static override readonly lineage: readonly string[] = ['IllegalArgumentException'];
}

export class NumberFormatException extends IllegalArgumentException {
  static override readonly lineage: readonly string[] = ['NumberFormatException'];
}

export class ArithmeticException extends PySparkException {
  static override readonly lineage: readonly string[] = ['ArithmeticException'];
}

export class DateTimeException extends PySparkException {
  static override readonly lineage: readonly string[] = ['DateTimeException'];
}

export class ArrayIndexOutOfBoundsException extends PySparkException {
  static override readonly lineage: readonly string[] = ['ArrayIndexOutOfBoundsException'];
}

export class UnsupportedOperationException extends PySparkException {
  static override readonly lineage: readonly string[] = ['UnsupportedOperationException'];
}

export class SparkRuntimeException extends PySparkException {
  static override readonly lineage: readonly string[] = ['SparkRuntimeException'];
}

export class SparkUpgradeException extends PySparkException {
  static override readonly lineage: readonly string[] = ['SparkUpgradeException'];
}

export class SparkNoSuchElementException extends PySparkException {
  static override readonly lineage: readonly string[] = ['SparkNoSuchElementException'];
}

export class SparkException extends PySparkException {
  static override readonly lineage: readonly string[] = ['SparkException'];
}

/** A user-defined function threw. */
export class PythonException extends PySparkException {
  static override readonly lineage: readonly string[] = ['PythonException'];
}

export class PySparkTypeError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkTypeError', 'TypeError'];
}

export class PySparkValueError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkValueError', 'ValueError'];
}

export class PySparkAttributeError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkAttributeError', 'AttributeError'];
}

export class PySparkKeyError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkKeyError', 'KeyError', 'LookupError'];
}

export class PySparkIndexError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkIndexError', 'IndexError', 'LookupError'];
}

export class PySparkRuntimeError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkRuntimeError', 'RuntimeError'];
}

/** Something that Spark has and flintframe lacks. */
export class NotSupportedError extends NotImplementedError {
  static override readonly lineage: readonly string[] = ['NotSupportedError', 'RuntimeError'];

  constructor(readonly feature: string) {
    super(`${feature} is not supported yet`);
  }
}

/** The work is too large for the embedded engine. */
export class LimitExceededError extends PythonError {
  static override readonly lineage: readonly string[] = ['LimitExceededError'];

  constructor(what: string, limit: number) {
    super(
      `${what} exceeds the embedded engine's limit of ${limit.toLocaleString('en-US')}. ` +
        'Run it on a cluster through Spark Connect: SparkSession.builder.remote(url).',
    );
  }
}
