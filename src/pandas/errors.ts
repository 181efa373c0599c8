import { NotImplementedError, PythonError } from '../core/errors.js';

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
