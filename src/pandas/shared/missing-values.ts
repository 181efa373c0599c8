import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import type { Scalar, Value } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import { presentCount } from '../columns/across-columns.js';
import { fitsKind } from '../columns/comparison.js';
import { allOf, anyOf, canHaveGaps, isAbsent, isNumberLike, withoutNaN } from '../columns/conditions.js';
import { interpolated } from '../columns/gap-filling.js';
import { filled, type Direction } from '../columns/sequences.js';
import { hasLabelAmong } from '../indexing/row-choice.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { entryFor, missingKey, partsOf, sameLabel, type Name } from '../model/labels.js';
import { isSeries, PandasObject, seriesArgument } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { alongside } from '../operations/assignment.js';
import { firstLabel } from '../operations/row-facts.js';

const FILL = [arg.ROW_AXIS, arg.INPLACE, arg.LIMIT] as const;

const FILLNA = pythonSignature(
  'fillna',
  optional('value', is.either(arg.scalar, seriesArgument, arg.mappingOf(arg.scalar))),
  arg.FILL_METHOD,
  ...FILL,
);
const FFILL = pythonSignature('ffill', ...FILL);
const BFILL = pythonSignature('bfill', ...FILL);
const DROPNA = pythonSignature(
  'dropna',
  arg.AXIS,
  optional('how', arg.choice('any', 'all'), 'any'),
  optional('thresh', is.integer),
  optional('subset', arg.names),
  arg.INPLACE,
  pandasOnly('ignore_index', is.boolean),
);
const INTERPOLATE = pythonSignature(
  'interpolate',
  optional('method', is.string, 'linear'),
  arg.LIMIT,
  optional('limit_direction', arg.choice('forward', 'backward', 'both'), 'forward'),
  optional('limit_area', arg.choice('inside', 'outside')),
);

function withValueFilled(internal: InternalFrame, valueFor: (slot: TypedSlot) => Scalar | undefined): InternalFrame {
  return internal.mapData((column, slot) => {
    const value = valueFor(slot) ?? null;
    if (value === null || !canHaveGaps(slot)) return column;
    if (internal.flavor === 'pandas' && !fitsKind(value, slot.type))
      throw new NotSupportedError('Filling a column with a value of another type');
    return F.when(isAbsent(slot), value).otherwise(column);
  });
}

type Filler = Exclude<ReturnType<typeof FILLNA.bind>['value'], undefined>;

/** Another Series is matched by its index. */
function filledSeries(internal: InternalFrame, filler: Filler): InternalFrame {
  if (Array.isArray(filler)) throw new PythonTypeError('fillna() on a Series cannot take a dict');
  if (!isSeries(filler)) return withValueFilled(internal, () => filler);
  const [both, other] = alongside(internal, filler);
  return both.mapData((_, slot) => F.coalesce(withoutNaN(slot), other));
}

/** A Series, like a dict, holds a value for each column. */
function filledFrame(internal: InternalFrame, filler: Filler): InternalFrame {
  const given = isSeries(filler) ? ([...filler.to_dict()] as [Name, Scalar][]) : filler;
  return withValueFilled(internal, (slot) => (Array.isArray(given) ? entryFor(given, slot) : given));
}

function withNearestFilled(internal: InternalFrame, direction: Direction, limit: number | undefined): InternalFrame {
  return internal
    .mapData((column, slot) =>
      canHaveGaps(slot) ? filled(slot, internal.ordered, direction, internal.flavor, limit) : column,
    )
    .resolved();
}

type Sparseness = ReturnType<typeof DROPNA.bind>;

function withoutSparseRows(internal: InternalFrame, { how, thresh, subset }: Sparseness): InternalFrame {
  const unknown = subset?.filter((name) => !internal.data.some((slot) => sameLabel(slot.label, partsOf(name)))) ?? [];
  if (unknown.length > 0) throw missingKey(unknown);
  const slots = internal.typed(subset?.map((name) => internal.slot(partsOf(name))));
  if (thresh !== undefined) return internal.filtered(presentCount(slots).geq(thresh));
  return internal.filtered((how === 'any' ? anyOf : allOf)(slots.map(isAbsent)).not());
}

function withoutSparseColumns(internal: InternalFrame, { how, thresh, subset }: Sparseness): InternalFrame {
  const rows = subset ? internal.filtered(hasLabelAmong(internal, subset)) : internal;
  const counts = rows.compute([F.count('*'), ...internal.typed().map((slot) => F.count(withoutNaN(slot)))]).columns;
  const [total, ...present] = counts.map((count) => count.get(0) as number);
  const needed = thresh ?? (how === 'any' ? total : 1);
  return internal.with({ data: internal.data.filter((_, at) => present[at] >= needed) });
}

/** Finding, dropping and filling the values that are null or NaN. */
export abstract class MissingValues<Self> extends PandasObject<Self> {
  isna(): Self {
    return this._mapped(isAbsent);
  }

  /** The same as `isna`. */
  isnull(): Self {
    return this.isna();
  }

  notna(): Self {
    return this._mapped((slot) => isAbsent(slot).not());
  }

  /** The same as `notna`. */
  notnull(): Self {
    return this.notna();
  }

  /** Drops the rows, or with `axis: 1` the columns, that lack any value, all values, or have fewer than `thresh`. */
  dropna<const Args extends Call<typeof DROPNA>>(...args: Args): arg.Updated<Args, Self> {
    const options = this._bind(DROPNA, args);
    const { axis, inplace, ignore_index } = options;
    const kept = (axis === 1 ? withoutSparseColumns : withoutSparseRows)(this._internal, options);
    return this._result<Args>(ignore_index ? kept.renumbered() : kept, inplace);
  }

  /** Fills with a value, or from a dict with one for each column. */
  fillna<const Args extends Call<typeof FILLNA>>(...args: Args): arg.Updated<Args, Self> {
    const { value, method, inplace, limit } = this._bind(FILLNA, args);
    const internal = this._internal;
    if (value === undefined) {
      if (method === undefined) throw new ValueError("Must specify a fillna 'value' or 'method' parameter.");
      return this._result<Args>(withNearestFilled(internal, method, limit), inplace);
    }
    if (limit !== undefined) throw new NotImplementedError('fillna takes a limit only with a method.');
    const result = isSeries(this._self) ? filledSeries(internal, value) : filledFrame(internal, value);
    return this._result<Args>(result, inplace);
  }

  /** Fills each gap with the last value before it. */
  ffill<const Args extends Call<typeof FFILL>>(...args: Args): arg.Updated<Args, Self> {
    const { inplace, limit } = this._bind(FFILL, args);
    return this._result<Args>(withNearestFilled(this._internal, 'forward', limit), inplace);
  }

  /** Fills each gap with the first value after it. */
  bfill<const Args extends Call<typeof BFILL>>(...args: Args): arg.Updated<Args, Self> {
    const { inplace, limit } = this._bind(BFILL, args);
    return this._result<Args>(withNearestFilled(this._internal, 'backward', limit), inplace);
  }

  /** The same as `ffill`. */
  pad<const Args extends Call<typeof FFILL>>(...args: Args): arg.Updated<Args, Self> {
    return this.ffill<Args>(...args);
  }

  /** The same as `bfill`. */
  backfill<const Args extends Call<typeof BFILL>>(...args: Args): arg.Updated<Args, Self> {
    return this.bfill<Args>(...args);
  }

  /** Fills gaps along a straight line, taking the rows as evenly spaced. Spark keeps only the numeric columns. */
  interpolate(...args: Call<typeof INTERPOLATE>): Self {
    const options = this._bind(INTERPOLATE, args);
    if (options.method !== 'linear')
      throw new NotImplementedError("interpolate currently works only for method='linear'");
    if (options.limit !== undefined && options.limit <= 0) throw new ValueError('limit must be > 0.');
    const internal = this._internal;
    const numeric = internal.typed().filter(({ type }) => isNumberLike(type));
    if (numeric.length === 0) throw new PythonTypeError('Cannot interpolate without a numeric column.');
    const kept = internal.flavor === 'spark' ? internal.with({ data: numeric }) : internal;
    const change = (column: Column, slot: TypedSlot): Column =>
      isNumeric(slot.type) && canHaveGaps(slot) ? interpolated(slot, internal.ordered, options) : column;
    const result = kept.mapData(change);
    return this._wrap(isSeries(this._self) ? result.stored() : result.resolved());
  }

  /** The label of the first row with no missing value, or null. */
  first_valid_index(): Value {
    return firstLabel(this._completeRows()) ?? null;
  }

  /** The label of the last row with no missing value, or null. */
  last_valid_index(): Value {
    const rows = this._completeRows();
    return firstLabel(rows.sorted([rows.anchor.order.desc()])) ?? null;
  }

  /** @internal pandas asks only for some value in the row. */
  _completeRows(): InternalFrame {
    const { data, flavor } = this._internal;
    const present = data.map((slot) => slot.column.isNotNull());
    return this._internal.filtered(flavor === 'spark' && data.length > 0 ? allOf(present) : anyOf(present));
  }
}
