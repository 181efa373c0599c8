import * as is from '../../core/checkers.js';
import { arrayType, DOUBLE, isFloating } from '../../core/data-type.js';
import { PySparkValueError } from '../../core/errors.js';
import type { Float } from '../../core/float.js';
import { withResultType } from '../../core/result-types.js';
import { notExpectedType, required, signature } from '../../core/signature.js';
import { literal } from '../../plan/expression.js';
import { Column } from '../column.js';
import * as F from '../functions/index.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';
import { asDoubles } from './statistics.js';

const MAX_ACCURACY = 2 ** 31 - 1;

const APPROX_QUANTILE = signature(
  'approxQuantile',
  required('col', is.either(is.string, is.listOf(is.string))),
  required('probabilities', is.listOf(is.number)),
  required('relativeError', is.number),
);

type Numeric = number | Float;
type Tuning = { probabilities: readonly Numeric[]; relativeError: Numeric };
type KeywordForms<Col> =
  | [col: Col, probabilities: readonly Numeric[], keywords: Pick<Tuning, 'relativeError'>]
  | [col: Col, keywords: Tuning]
  | [keywords: Tuning & { col: Col }];

function withoutNaN(frame: DataFrame, name: string): Column {
  const values = asDoubles(frame, name, 'approxQuantile');
  return isFloating(frame.select(name)._fields[0].type) ? F.when(values.isNaN().not(), values) : values;
}

export abstract class Quantiles extends DataFrameBase {
  /**
   * Values of the column whose ranks are within `relativeError` of the probabilities; 0 asks for exact ones.
   * Nulls and NaN are left out, and a column with nothing else gives an empty list.
   */
  approxQuantile(col: string, probabilities: readonly Numeric[], relativeError: Numeric): number[];
  /** One list for each column. */
  approxQuantile(col: readonly string[], probabilities: readonly Numeric[], relativeError: Numeric): number[][];
  approxQuantile(...args: KeywordForms<string>): number[];
  approxQuantile(...args: KeywordForms<readonly string[]>): number[][];
  approxQuantile(...args: unknown[]): number[] | number[][] {
    const { col, probabilities, relativeError } = APPROX_QUANTILE.bind(args);
    const wrong = probabilities.find((probability) => !(probability >= 0 && probability <= 1));
    if (wrong !== undefined)
      throw notExpectedType(`approxQuantile(): 'probabilities' must be from 0 to 1, not ${wrong}.`);
    if (!(relativeError >= 0)) {
      throw new PySparkValueError('NEGATIVE_VALUE', `approxQuantile(): 'relativeError' cannot be ${relativeError}.`);
    }
    const accuracy = Math.max(1, Math.min(Math.ceil(1 / Math.abs(relativeError)), MAX_ACCURACY));
    const percentages = new Column(literal(arrayType(DOUBLE, false), probabilities));
    const quantiles = [col]
      .flat()
      .map((name) => F.percentile_approx(withoutNaN(this._self, name), percentages, accuracy));
    const lists = this._self
      .select(quantiles)
      ._table()
      .columns.map((column) => column.get(0) ?? []);
    const results = lists.map((list) => withResultType([...(list as number[])], arrayType(DOUBLE)));
    return typeof col === 'string' ? results[0] : results;
  }
}
