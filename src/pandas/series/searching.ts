import * as is from '../../core/checkers.js';
import { DOUBLE } from '../../core/data-type.js';
import { ValueError } from '../../core/errors.js';
import { scalarResult } from '../../core/result-types.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import type { Scalar, Value } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { refuseArguments } from '../calling/keywords.js';
import { castTo, isAbsent } from '../columns/conditions.js';
import { withPositions } from '../indexing/row-choice.js';
import { isMissing } from '../local/from-arrays.js';
import { rowLabelsOf } from '../local/to-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { PandasObject, seriesArgument, seriesOf } from '../model/pandas-object.js';
import { attached } from '../operations/alignment.js';
import { aggregateValue, isMonotonic } from '../operations/row-facts.js';
import { stacked } from '../operations/stacking.js';
import { aggregateTable } from '../operations/summary-values.js';
import { get_option } from '../options/ps-options.js';
import type { Series } from './series.js';

const IDX = [arg.SKIPNA] as const;
const ARG = [arg.ROW_AXIS, arg.SKIPNA] as const;
const NLARGEST = [optional('n', is.integer, 5)] as const;
const BETWEEN = pythonSignature(
  'between',
  required('left', is.either(arg.scalar, seriesArgument)),
  required('right', is.either(arg.scalar, seriesArgument)),
  arg.INCLUSIVE,
);
const SEARCHSORTED = pythonSignature(
  'searchsorted',
  required('value', arg.scalar),
  optional('side', arg.choice('left', 'right'), 'left'),
);
const ASOF = pythonSignature('asof', required('where', is.either(arg.scalar, arg.scalars)));

/** The label of the first row with the largest or the smallest value; `undefined` if that value is missing. */
function extremeLabel(internal: InternalFrame, direction: 'asc' | 'desc', skipna: boolean): Value | undefined {
  const key = internal.data[0].column[`${direction}_nulls_${skipna ? 'last' : 'first'}`]();
  const { index, data } = internal.sorted([key]).limited(1).collect();
  if (data[0].values.length === 0) throw new ValueError('attempt to get the extreme of an empty sequence');
  return data[0].values.get(0) === null ? undefined : rowLabelsOf(index)[0];
}

/** Finding values by their size or by their place. */
export abstract class Searching extends PandasObject<Series> {
  /** The label of the first largest value. */
  idxmax(...args: Forms<typeof IDX>): Value {
    return extremeLabel(this._internal, 'desc', this._bindAs('idxmax', IDX, args).skipna) ?? scalarResult(NaN, DOUBLE);
  }

  /** The label of the first smallest value. */
  idxmin(...args: Forms<typeof IDX>): Value {
    return extremeLabel(this._internal, 'asc', this._bindAs('idxmin', IDX, args).skipna) ?? scalarResult(NaN, DOUBLE);
  }

  /** The position of the first largest value, or -1. */
  argmax(...args: Forms<typeof ARG>): number {
    return (extremeLabel(this._internal.renumbered(), 'desc', this._bindAs('argmax', ARG, args).skipna) ??
      -1) as number;
  }

  /** The position of the first smallest value, or -1. */
  argmin(...args: Forms<typeof ARG>): number {
    return (extremeLabel(this._internal.renumbered(), 'asc', this._bindAs('argmin', ARG, args).skipna) ?? -1) as number;
  }

  /** The positions that would sort the values that are present. The missing ones get -1. */
  argsort(...args: []): Series {
    refuseArguments('argsort', args);
    const isGap = isAbsent(this._slot);
    const present = this._internal.filtered(isGap.not());
    const numbered = present.renumbered();
    const { columns } = numbered.sorted([numbered.data[0].column]).compute([numbered.index[0].column]);
    const [{ label }] = present.data;
    const positions = attached(present, columns);
    const parts = [
      positions.withOnly(label, positions.data[0].column),
      this._internal.filtered(isGap).withOnly(label, F.lit(-1)),
    ];
    return seriesOf(stacked(parts, [label], true));
  }

  nlargest(...args: Forms<typeof NLARGEST>): Series {
    return this._self.sort_values(false).head(this._bindAs('nlargest', NLARGEST, args).n);
  }

  nsmallest(...args: Forms<typeof NLARGEST>): Series {
    return this._self.sort_values(true).head(this._bindAs('nsmallest', NLARGEST, args).n);
  }

  /** Whether each value lies between two bounds. */
  between(...args: Call<typeof BETWEEN>): Series {
    const { left, right, inclusive } = this._bind(BETWEEN, args);
    const above = this._self[inclusive === 'both' || inclusive === 'left' ? 'ge' : 'gt'](left);
    return above.and(this._self[inclusive === 'both' || inclusive === 'right' ? 'le' : 'lt'](right));
  }

  /** Where a value would go to keep a sorted Series sorted. */
  searchsorted(...args: Call<typeof SEARCHSORTED>): number {
    const { value, side } = this._bind(SEARCHSORTED, args);
    const [internal, position] = withPositions(this._internal);
    const isAfter = internal.data[0].column[side === 'left' ? 'geq' : 'gt'](value);
    return aggregateValue(internal, F.coalesce(F.min(F.when(isAfter, position)), F.count('*'))) as number;
  }

  /** The last value that is present at or before a label of a sorted index. */
  asof(where: Scalar): Value;
  asof(where: arg.ListLike<Scalar>): Series;
  asof(...args: unknown[]): Value | Series {
    const { where } = this._bind(ASOF, args);
    const internal = this._internal;
    if (internal.index.length > 1) throw new ValueError('asof is not supported for a MultiIndex');
    if (get_option('compute.eager_check') && !isMonotonic(internal, internal.index, 'increasing'))
      throw new ValueError('asof requires a sorted index');
    const [[level], [{ column }]] = [internal.typed(internal.index), internal.data];
    const at = (label: Scalar): Column => {
      const isReached = isMissing(label) ? F.lit(true) : level.column.leq(castTo(F.lit(label), level.type));
      return F.max_by(column, F.when(isReached.and(column.isNotNull()), internal.anchor.order));
    };
    if (!Array.isArray(where)) return aggregateValue(internal, at(where));
    const rows = where.map((label) => [label]);
    return seriesOf(aggregateTable(internal, rows, internal.data, (_, row) => at(where[row])));
  }
}
