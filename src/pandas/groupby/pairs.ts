import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { isNumberLike } from '../columns/conditions.js';
import type { DataFrame } from '../frame/frame.js';
import { freshName } from '../model/anchor.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { frameOf } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import { covariance, METHOD, MIN_PERIODS, pearson } from '../operations/correlation.js';
import { GroupByBase } from './groups.js';

const NUMERIC_ONLY = optional('numeric_only', is.boolean);
const CORR = pythonSignature('corr', METHOD, MIN_PERIODS, NUMERIC_ONLY);
const COV = pythonSignature('cov', MIN_PERIODS, arg.DDOF, NUMERIC_ONLY);

/** For each group, a matrix of how its numeric columns vary together. */
export abstract class GroupPairs<Result> extends GroupByBase<Result> {
  /** Pearson's correlation. */
  corr(...args: Call<typeof CORR>): DataFrame {
    const { method, min_periods } = this._bind(CORR, args);
    if (method !== 'pearson') throw new NotSupportedError(`groupby().corr() with the method '${method}'`);
    return this._matrices((left, right) => pearson(left, right, min_periods));
  }

  cov(...args: Call<typeof COV>): DataFrame {
    const { min_periods, ddof } = this._bind(COV, args);
    return this._matrices((left, right) => covariance(left, right, min_periods, ddof));
  }

  /** @internal */
  _matrices(measure: (left: Column, right: Column) => Column): DataFrame {
    if (this._groups.isSeries) throw new NotSupportedError('corr() or cov() on the groups of a single column');
    const slots = this._slots.filter(({ type }) => isNumberLike(type));
    const columns = slots.map(({ label, column }) => ({
      label,
      column: F.array(slots.map((row) => measure(row.column, column))),
    }));
    const wide = this._regrouped({ dropna: this._groups.dropna && !this._isSpark })._aggregated(columns);
    const name = freshName();
    const row = F.col(name);
    const frame = wide.frame
      .withColumn(name, F.explode(F.array(slots.map((_, at) => F.lit(at)))))
      .orderBy([...columnsOf(wide.index), row]);
    const level = { label: null, column: F.get(F.array(slots.map(({ label }) => F.lit(labelText(label)))), row) };
    const data = wide.data.map(({ label, column }) => ({ label, column: F.get(column, row) }));
    return frameOf(InternalFrame.over(frame, [...wide.index, level], data, wide));
  }
}
