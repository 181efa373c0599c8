import * as is from '../../core/checkers.js';
import { IndexError, KeyError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar, Value } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { matchesLabel } from '../columns/conditions.js';
import type { DataFrame } from '../frame/frame.js';
import { singleRow } from '../indexing/indexer.js';
import { levelPosition, missingKey, partsOf, startsWith, type Name } from '../model/labels.js';
import { frameOf, isSeries, PandasObject, seriesOf, type ByKind } from '../model/pandas-object.js';
import { levelNames, withLevels } from '../operations/levels.js';
import { rowCount } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';

const XS = pythonSignature('xs', required('key', arg.name), arg.AXIS, optional('level', arg.name, 0));
const GET = pythonSignature(
  'get',
  required('key', is.unchecked<Name | readonly Name[]>()),
  optional('default', is.unchecked<unknown>()),
);
const SQUEEZE = pythonSignature('squeeze', optional('axis', arg.axisArgument));
const SWAPAXES = pythonSignature(
  'swapaxes',
  required('i', arg.axisArgument),
  required('j', arg.axisArgument),
  arg.COPY,
);
/** Reaching into an object, where the result may have fewer dimensions. */
export abstract class Lookup<Self> extends PandasObject<Self> {
  /** `getitem`, with a default for a key that is not there. */
  get(...args: Call<typeof GET>): ByKind<Self, Value, Series | null> {
    const { key, default: fallback = null } = this._bind(GET, args);
    try {
      return (this._self as Series).getitem(key as Scalar) as ByKind<Self, Value, Series>;
    } catch (error) {
      if (![KeyError, ValueError, IndexError].some((kind) => error instanceof kind)) throw error;
      return fallback as ByKind<Self, Value, null>;
    }
  }

  /** The rows, or columns, with a label at some level of a MultiIndex, which is then dropped. */
  xs(...args: Call<typeof XS>): ByKind<Self, Value | Series, Series | DataFrame> {
    const { key, axis, level } = this._bind(XS, args);
    const [internal, parts] = [this._internal, partsOf(key)];
    const names = levelNames(internal, axis);
    const start = levelPosition(names, level);
    if (start + parts.length > names.length)
      throw new KeyError(`Key length (${parts.length}) exceeds index depth (${names.length})`);
    const chosen =
      axis === 0
        ? internal.filtered(matchesLabel(internal.index.slice(start), parts))
        : internal.with({ data: internal.data.filter(({ label }) => startsWith(label?.slice(start) ?? null, parts)) });
    if (chosen.data.length === 0) throw missingKey(key);
    const others = [...names.keys()].toSpliced(start, parts.length);
    type Found = ByKind<Self, Series, Series>;
    if (others.length > 0) return this._wrap(withLevels(chosen, axis, others)) as unknown as Found;
    return (axis === 1 ? seriesOf(chosen) : singleRow(chosen, isSeries(this._self), key)) as Found;
  }

  /** The only column of a frame that has one, and the only value of a column that has one. */
  squeeze(...args: Call<typeof SQUEEZE>): Value | Series | DataFrame {
    const { axis } = this._bind(SQUEEZE, args);
    const internal = this._internal;
    const isColumn: boolean = isSeries(this);
    const dropsColumns = isColumn || (internal.data.length === 1 && axis !== 0);
    const dropsRows =
      axis !== 1 && (internal.data.length === 1 || internal.flavor === 'pandas') && rowCount(internal.limited(2)) === 1;
    if (dropsRows) return singleRow(internal, dropsColumns, null) as Value;
    return dropsColumns ? seriesOf(internal) : frameOf(internal);
  }

  /** The transpose, unless the two axes are the same. */
  swapaxes(...args: Call<typeof SWAPAXES>): Self {
    const { i, j } = this._bind(SWAPAXES, args);
    if (isSeries(this._self) && i + j > 0) throw new ValueError('Axis must be 0 for Series');
    return this._wrap(i === j ? this._internal : frameOf(this._internal).transpose()._internal);
  }
}
