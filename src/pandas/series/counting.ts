import * as is from '../../core/checkers.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { tuple } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { firstMatch, isAbsent } from '../columns/conditions.js';
import type { Index } from '../indexes/row-index.js';
import { isMissing, partsFrom } from '../local/from-arrays.js';
import { indexOf, PandasObject, seriesOf } from '../model/pandas-object.js';
import { tallied, type VALUE_COUNTS, valueCounts } from '../operations/counting.js';
import { areUnique, hasRows, isMonotonic } from '../operations/row-facts.js';
import type { Series } from './series.js';

const MODE = pythonSignature('mode', arg.DROPNA);
const FACTORIZE = pythonSignature(
  'factorize',
  optional('sort', is.boolean),
  optional('use_na_sentinel', is.boolean, true),
);

/** The distinct values and how often they occur. */
export abstract class Counting extends PandasObject<Series> {
  get hasnans(): boolean {
    return hasRows(this._internal.filtered(isAbsent(this._slot)));
  }

  get is_unique(): boolean {
    return areUnique(this._internal, this._internal.data);
  }

  get is_monotonic_increasing(): boolean {
    return isMonotonic(this._internal, this._internal.data, 'increasing');
  }

  get is_monotonic_decreasing(): boolean {
    return isMonotonic(this._internal, this._internal.data, 'decreasing');
  }

  /** How often each value occurs, commonest first. */
  value_counts(...args: Call<typeof VALUE_COUNTS>): Series {
    return valueCounts(this._internal, this._internal.data, args);
  }

  /** Each value once. */
  unique(): Series {
    const counts = tallied(this._internal, this._internal.data, false);
    const values = seriesOf(counts.with({ data: counts.index }).renumbered());
    // pandas gives an array, which prints and indexes differently.
    return counts.flavor === 'spark' ? values : (values.to_numpy() as unknown as Series);
  }

  /** The commonest values, in order. */
  mode(...args: Call<typeof MODE>): Series {
    const { dropna } = this._bind(MODE, args);
    const internal = this._internal;
    // Here NaN is a value to Spark.
    const rows = dropna ? internal.filtered(internal.data[0].column.isNotNull()) : internal;
    const counts = tallied(rows, rows.data, dropna && rows.flavor === 'pandas');
    const [{ column }] = counts.data;
    const marks = counts.withOnly(null, column.equalTo(F.max(column).over(Window.partitionBy()))).resolved();
    const modes = marks.filtered(marks.data[0].column).sorted([counts.index[0].column.asc_nulls_last()]);
    return seriesOf(modes.with({ data: counts.index }).renumbered());
  }

  /** A code for each value, with -1 for a missing one, and the values that the codes stand for. */
  factorize(...args: Call<typeof FACTORIZE>): [codes: Series, uniques: Index] {
    const { sort = this._internal.flavor === 'spark', use_na_sentinel } = this._bind(FACTORIZE, args);
    const counts = tallied(this._internal, this._internal.data, use_na_sentinel);
    const [level] = counts.index;
    const uniques = (sort ? counts.sorted([level.column.asc_nulls_last()]) : counts).with({
      index: [{ ...level, label: null }],
      flavor: 'pandas',
    });
    const values = partsFrom(uniques.collect().index[0].values);
    const codes = this._mapped((slot) =>
      firstMatch(
        values.map((value, code) => [isMissing(value) ? isAbsent(slot) : slot.column.equalTo(value), F.lit(code)]),
        F.lit(-1),
      ),
    );
    return tuple(codes, indexOf(uniques));
  }
}
