import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, PythonTypeError } from '../../core/errors.js';
import { optional, pythonSignature, type Call, type Forms } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly, placedAsInSpark } from '../calling/flavors.js';
import { rankAcross } from '../columns/across-columns.js';
import { isNumberLike } from '../columns/conditions.js';
import { cumulative, difference, ranked, relativeChange, shifted, type CumulativeName } from '../columns/sequences.js';
import { isSeries, PandasObject } from '../model/pandas-object.js';

const SHIFT = pythonSignature('shift', arg.PERIODS, placedAsInSpark(arg.FILL_VALUE));
const DIFF = pythonSignature('diff', arg.PERIODS, arg.ROW_AXIS);
const PCT_CHANGE = pythonSignature('pct_change', arg.PERIODS);
const CUMULATIVE = [arg.SKIPNA, arg.PANDAS_ROW_AXIS] as const;
const RANK = pythonSignature(
  'rank',
  arg.RANK_METHOD,
  optional('ascending', is.boolean, true),
  arg.NUMERIC_ONLY,
  arg.AXIS,
  pandasOnly('pct', is.boolean),
);

/** Methods in which a row's result depends on other rows. They follow the order of the rows, not of the index. */
export abstract class Running<Self> extends PandasObject<Self> {
  /** Each row takes the value from `periods` rows earlier. */
  shift(...args: Call<typeof SHIFT>): Self {
    const { periods, fill_value = null } = this._bind(SHIFT, args);
    return this._windowed((slot, ordered) => shifted(slot, ordered, periods, fill_value, this._internal.flavor));
  }

  /** The change since `periods` rows earlier. */
  diff(...args: Call<typeof DIFF>): Self {
    const { periods } = this._bind(DIFF, args);
    return this._windowed((slot, ordered) => difference(slot, ordered, periods));
  }

  /** The change since `periods` rows earlier, as a fraction of the earlier value. */
  pct_change(...args: Call<typeof PCT_CHANGE>): Self {
    const { periods } = this._bind(PCT_CHANGE, args);
    return this._windowed((slot, ordered) => relativeChange(slot, ordered, periods, this._internal.flavor));
  }

  cumsum(...args: Forms<typeof CUMULATIVE>): Self {
    return this._cumulative('sum', args);
  }

  cumprod(...args: Forms<typeof CUMULATIVE>): Self {
    return this._cumulative('prod', args);
  }

  cummin(...args: Forms<typeof CUMULATIVE>): Self {
    return this._cumulative('min', args);
  }

  cummax(...args: Forms<typeof CUMULATIVE>): Self {
    return this._cumulative('max', args);
  }

  /** Ranks from 1; `method` settles ties. As in Spark, the rows come out sorted by value. */
  rank(...args: Call<typeof RANK>): Self {
    const { method, ascending, numeric_only, axis, pct } = this._bind(RANK, args);
    const { anchor, index, flavor } = this._internal;

    if (flavor === 'spark' && axis === 0 && index.length > 1)
      throw new NotImplementedError('rank do not support MultiIndex now');
    const data = this._internal.typed().filter(({ type }) => !numeric_only || isNumberLike(type));
    if (data.length === 0 && isSeries(this._self))
      throw new PythonTypeError('Series.rank does not allow numeric_only=True with non-numeric dtype.');
    if (axis === 1) {
      if (pct) throw new NotSupportedError('rank() with both pct and axis=1');
      const ranks = data.map(({ label }, at) => ({ label, column: rankAcross(data, at, method, ascending) }));
      return this._wrap(this._internal.with({ data: ranks }));
    }
    const ranking = { method, ascending, pct, order: anchor.order, flavor };
    const ranks = data.map((slot) => ({ label: slot.label, column: ranked(slot, ranking) }));
    return this._wrap(this._internal.with({ data: ranks }).resolved());
  }

  /** @internal */
  _cumulative(name: CumulativeName, args: readonly unknown[]): Self {
    const { skipna } = this._bindAs(`cum${name}`, CUMULATIVE, args);
    return this._windowed((slot, ordered) => cumulative(name, slot, ordered, skipna));
  }
}
