import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { AttributeError, KeyError, PythonTypeError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { isAmong } from '../columns/comparison.js';
import { withDtypes } from '../columns/conversion.js';
import { literal } from '../columns/literal.js';
import { refuseMixing } from '../columns/mixing.js';
import { universalFunction } from '../columns/universal-functions.js';
import type { DataFrame } from '../frame/frame.js';
import { isMissing } from '../local/from-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { entryFor, labelOf, sameLabel, type Name } from '../model/labels.js';
import { isFrame, isSeries, PandasObject, seriesArgument, seriesOrFrame } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import { aligned } from '../operations/alignment.js';
import { alongside } from '../operations/assignment.js';
import type { Series } from '../series/series.js';

const ASTYPE = pythonSignature('astype', required('dtype', is.either(arg.mappingOf(arg.dtypeName), arg.dtypeName)));
const ROUND = pythonSignature(
  'round',
  optional('decimals', is.either(is.integer, seriesArgument, arg.mappingOf(is.integer)), 0),
);
const CLIP = pythonSignature('clip', optional('lower', arg.scalar), optional('upper', arg.scalar), arg.INPLACE);
const ISIN = pythonSignature('isin', required('values', is.either(arg.scalars, arg.mappingOf(arg.scalars))));
const WHERE = pythonSignature(
  'where',
  required('cond', seriesOrFrame),
  optional('other', is.either(seriesOrFrame, arg.scalar), NaN),
  arg.ROW_AXIS,
);

function strangers(internal: InternalFrame, entries: readonly (readonly [Name, unknown])[]): Name[] {
  return entries
    .map(([key]) => key)
    .filter((key) => !internal.data.some((slot) => sameLabel(slot.label, labelOf(key))));
}

/** The frame, with a further column for each of its first `count`: that column's share of `value`. */
function withCounterparts(
  internal: InternalFrame,
  count: number,
  value: Series | DataFrame | Scalar,
  fallback: Scalar,
): InternalFrame {
  const extended = (frame: InternalFrame, columnFor: (slot: Slot) => Column): InternalFrame =>
    frame.with({
      data: [...frame.data, ...frame.data.slice(0, count).map((slot) => ({ label: null, column: columnFor(slot) }))],
    });
  if (!isFrame(value)) {
    const [both, column] = alongside(internal, value);
    return extended(both, () => column);
  }
  const [both, other] = aligned(internal, value._internal, 'left');
  return extended(
    both,
    ({ label }) =>
      other.data.find((slot) => sameLabel(slot.label, label))?.column ?? literal(fallback, both.flavor).column,
  );
}

/** Methods that change each value by itself. */
export abstract class Elementwise<Self> extends PandasObject<Self> {
  /** Converts to a dtype such as `'int64'`, `'float64'`, `'str'` or `'bool'`; a dict gives one for each column. */
  astype(...args: Call<typeof ASTYPE>): Self {
    const { dtype } = this._bind(ASTYPE, args);
    if (typeof dtype === 'string') return this._wrap(withDtypes(this._internal, () => dtype));
    if (strangers(this._internal, dtype).length > 0)
      throw new KeyError('Only a column name can be used for the key in a dtype mappings argument.');
    return this._wrap(withDtypes(this._internal, (slot) => entryFor(dtype, slot)));
  }

  /** Spark rounds a half away from zero. */
  round(...args: Call<typeof ROUND>): Self {
    const { decimals } = this._bind(ROUND, args);
    const given = isSeries(decimals) ? ([...decimals.to_dict()] as [Name, number][]) : decimals;
    return this._mapped((slot) => {
      const { column, type } = slot;
      const places = typeof given === 'number' ? given : entryFor(given, slot);
      if (places === undefined) return column;
      if (this._internal.flavor === 'spark') return F.round(column, places);
      if (type.kind !== 'double') return isNumeric(type) ? F.bround(column, places) : column;
      // NumPy scales, rounds a half to even, and scales back.
      return F.rint(column.multiply(10 ** places)).divide(10 ** places);
    });
  }

  /** Moves the numbers that lie outside the bounds onto them. */
  clip<const Args extends Call<typeof CLIP>>(...args: Args): arg.Updated<Args, Self> {
    const { lower, upper, inplace } = this._bind(CLIP, args);
    const clipped = this._internal.mapData((column, { type }) => {
      if (!isNumeric(type)) return column;
      const raised = lower === undefined ? column : F.when(column.lt(lower), lower).otherwise(column);
      return upper === undefined ? raised : F.when(raised.gt(upper), upper).otherwise(raised);
    });
    return this._result<Args>(clipped, inplace);
  }

  /** Whether each value is among the given ones; a dict gives a list for each column. */
  isin(...args: Call<typeof ISIN>): Self {
    const { values } = this._bind(ISIN, args);
    const { flavor } = this._internal;
    if (!values.some(Array.isArray)) return this._mapped((slot) => isAmong(slot, values as Scalar[], flavor));
    const entries = values as [Name, Scalar[]][];
    if (isSeries(this._self)) throw new PythonTypeError('isin() on a Series takes a list, not a dict');
    const unknown = strangers(this._internal, entries);
    if (flavor === 'spark' && unknown.length > 0)
      throw new AttributeError(`'DataFrame' object has no attribute ${repr(unknown)}`);
    return this._mapped((slot) => isAmong(slot, entryFor(entries, slot) ?? [], flavor));
  }

  /** Keeps each value where `cond` is true, and elsewhere takes `other`, by default NaN. */
  where(...args: Call<typeof WHERE>): Self {
    const { cond, other } = this._bind(WHERE, args);
    const count = this._internal.data.length;
    const all = withCounterparts(withCounterparts(this._internal, count, cond, false), count, other, NaN);
    const isBlank = all.flavor === 'pandas' && isMissing(other);
    const data = all.data.slice(0, count).map(({ label, column }, at) => {
      const kept = F.when(all.data[count + at].column, column);
      if (isBlank) return { label, column: kept };
      const replacement = all.data[2 * count + at].column;
      refuseMixing(all, column, replacement);
      return { label, column: kept.otherwise(replacement) };
    });
    return this._wrap(all.with({ data }));
  }

  /** The opposite of `where`. */
  mask(...args: Call<typeof WHERE>): Self {
    const { cond, other } = this._bind(WHERE, args);
    return this.where(cond.invert(), other);
  }

  /** @internal NumPy's function of that name, such as `sqrt`, of each value. */
  _ufunc(name: string): Self {
    return this._mapped((slot) => universalFunction(name, slot, this._internal.flavor));
  }
}
