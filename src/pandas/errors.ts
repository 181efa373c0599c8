import { NotImplementedError, NotSupportedError, PythonError } from '../core/errors.js';
import type { Flavor } from './model/internal-frame.js';

export class SparkPandasIndexingError extends PythonError {
  static override readonly lineage: readonly string[] = ['SparkPandasIndexingError'];
}

/** Something that pandas has and pandas-on-Spark refuses. */
export class SparkPandasNotImplementedError extends NotImplementedError {
  static override readonly lineage: readonly string[] = ['SparkPandasNotImplementedError', 'RuntimeError'];
}

export class OptionError extends PythonError {
  static override readonly lineage: readonly string[] = ['OptionError', 'AttributeError', 'KeyError', 'LookupError'];
}

/** A method of pandas that pandas-on-Spark names but does not have. */
export class PandasNotImplementedError extends NotImplementedError {
  static override readonly lineage: readonly string[] = ['PandasNotImplementedError', 'RuntimeError'];

  constructor(what: string) {
    super(`${what} is not implemented in pandas-on-Spark.`);
  }
}

export class DataError extends PythonError {
  static override readonly lineage: readonly string[] = ['DataError'];
}

/** For something that only pandas itself has: Spark's refusal, or our own. */
export function lacking(flavor: Flavor, feature: string): NotImplementedError {
  return flavor === 'spark' ? new PandasNotImplementedError(feature) : new NotSupportedError(feature);
}
