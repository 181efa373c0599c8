import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { wrapType } from '../../sql/types.js';
import * as arg from '../calling/arguments.js';
import { fitsKind } from '../columns/comparison.js';
import { anyOf, firstMatch, isAbsent } from '../columns/conditions.js';
import { keyFor, literal } from '../columns/literal.js';
import { isSameKind } from '../columns/mixing.js';
import { isMissing } from '../local/from-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { compareLabels, entryFor, sameLabel, type Name } from '../model/labels.js';
import { isSeries, PandasObject, seriesOf, seriesOrFrame } from '../model/pandas-object.js';
import type { Slot, TypedSlot } from '../model/slots.js';
import { aligned } from '../operations/alignment.js';
import { hasRows } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';

type Pairs = readonly (readonly [from: Scalar, to: Scalar])[];

/** A dict is wrapped, to tell it from a list. */
const dict = <In, Out>(item: is.Checker<In, Out>) => is.mapped(arg.mappingOf(item), (entries) => ({ entries }));

const targets = is.either(arg.scalar, arg.scalars, dict(arg.scalar));

const REPLACE = pythonSignature(
  'replace',
  optional('to_replace', is.either(arg.scalar, arg.scalars, dict(targets))),
  optional('value', is.either(arg.scalar, arg.scalars)),
  arg.INPLACE,
  optional('regex', is.either(is.boolean, is.string), false),
);
const COMBINE_FIRST = pythonSignature('combine_first', required('other', seriesOrFrame));
const UPDATE = pythonSignature(
  'update',
  required('other', seriesOrFrame),
  optional('join', arg.choice('left')),
  optional('overwrite', is.boolean, true),
  optional('filter_func', is.callable<(column: Series) => Series>()),
  optional('errors', arg.choice('ignore', 'raise'), 'ignore'),
);

type Targets = Scalar | Scalar[] | { entries: [Name, Targets][] };

function isDict(given: Targets): given is { entries: [Name, Targets][] } {
  return (
    typeof given === 'object' && given !== null && !Array.isArray(given) && !arg.isListLike(given) && 'entries' in given
  );
}

function pairsOf(from: Targets, to: Scalar | Scalar[]): Pairs {
  if (isDict(from)) return from.entries as unknown as Pairs;
  const olds = Array.isArray(from) ? from : [from];
  if (Array.isArray(to) && to.length !== olds.length) {
    throw new ValueError(`Replacement lists must match in length. Expecting ${olds.length} got ${to.length}`);
  }
  return olds.map((old, at) => [old, Array.isArray(to) ? to[at] : to]);
}

/** Spark casts both the old and the new value to the column's type, and takes null for what does not fit. */
function replacedBySpark(slot: TypedSlot, pairs: Pairs, isRegex: boolean): Column {
  const { column, type } = slot;
  const fitted = (value: Scalar): Column => F.lit(value).try_cast(wrapType(type));
  const holds = (value: Scalar): Column =>
    isRegex ? column.rlike(String(value)) : column.equalTo(fitted(keyFor(value, type)));
  const branches = pairs.map(([from, to]) => [isMissing(from) ? isAbsent(slot) : holds(from), fitted(to)] as const);
  return firstMatch(branches, column);
}

/** Values of another type may come in if they replace the whole column, as for `{'yes': 1, 'no': 0}`. */
function replacedByPandas(internal: InternalFrame, slot: TypedSlot, pairs: Pairs): Column {
  const { column, type } = slot;
  const branches = pairs
    .filter(([from]) => isMissing(from) || fitsKind(keyFor(from, type), type))
    .map(([from, to]) => ({
      matches: isMissing(from) ? isAbsent(slot) : column.eqNullSafe(keyFor(from, type)),
      value: isMissing(to) ? F.lit(null) : literal(to, 'pandas').column,
      isForeign: !isMissing(to) && !isSameKind(type, literal(to, 'pandas').type),
    }));
  const chosen = (some: typeof branches, otherwise: Column): Column =>
    firstMatch(
      some.map(({ matches, value }) => [matches, value]),
      otherwise,
    );
  const foreign = branches.filter(({ isForeign }) => isForeign);
  const isReplaced = anyOf(foreign.map(({ matches }) => matches));
  if (foreign.length === 0 || !hasRows(internal.filtered(isReplaced))) {
    return chosen(
      branches.filter(({ isForeign }) => !isForeign),
      column,
    );
  }
  if (hasRows(internal.filtered(column.isNotNull().and(isReplaced.not())))) {
    throw new NotSupportedError('Replacing some of the values of a column by values of another type');
  }
  return chosen(foreign, F.lit(null));
}

function counterpart(other: InternalFrame, { label }: Slot, isColumn: boolean): Column | undefined {
  return (isColumn ? other.data[0] : other.data.find((slot) => sameLabel(slot.label, label)))?.column;
}

/** Putting other values in place of some. */
export abstract class Replacing<Self> extends PandasObject<Self> {
  /** Replaces a value, each of a list, or each key of a dict. On a frame, a dict may hold these for each column. */
  replace<const Args extends Call<typeof REPLACE>>(...args: Args): arg.Updated<Args, Self> {
    const { to_replace, value = null, inplace, regex } = this._bind(REPLACE, args);
    const internal = this._internal;
    const isColumn: boolean = isSeries(this);
    if (regex && internal.flavor === 'pandas') throw new NotSupportedError('replace(regex) on a pandas object');
    if (regex && !isColumn) throw new NotImplementedError("replace currently doesn't supports regex");
    if (typeof regex === 'string' && to_replace !== undefined)
      throw new ValueError("'to_replace' must be 'None' if 'regex' is not a bool");
    const from = typeof regex === 'string' ? regex : (to_replace as Targets | undefined);
    if (from === undefined) return this._result<Args>(seriesOf(internal).ffill()._internal, inplace);
    const isByColumn =
      !isColumn && isDict(from) && (value !== null || from.entries.every(([, entry]) => isDict(entry)));
    const result = internal.mapData((column, slot) => {
      const own = isByColumn ? entryFor(from.entries, slot) : from;
      if (own === undefined) return column;
      const pairs = pairsOf(own, value);
      return internal.flavor === 'spark'
        ? replacedBySpark(slot, pairs, regex !== false)
        : replacedByPandas(internal, slot, pairs);
    });
    return this._result<Args>(result, inplace);
  }

  /** Fills the gaps from another object, and takes on the rows and columns that only it has. */
  combine_first(other: Self): Self {
    const isColumn: boolean = isSeries(this);
    const given = this._bind(COMBINE_FIRST, [other]).other;
    if (isSeries(given) !== isColumn) throw new PythonTypeError(`combine_first() takes another ${this._kind}`);
    const [left, right] = aligned(this._internal, given._internal, 'full');
    const filled = left.mapData((column, slot) => F.coalesce(column, counterpart(right, slot, isColumn) ?? column));
    const added = isColumn ? [] : right.data.filter((slot) => !counterpart(left, slot, false));
    const data = [...filled.data, ...added];
    if (left.flavor === 'pandas' && added.length > 0)
      data.sort((first, second) => compareLabels(first.label, second.label));
    return this._wrap(filled.with({ data }));
  }

  /** Overwrites this object's values with those that are present in another. */
  update(...args: Call<typeof UPDATE>): void {
    const { other, overwrite, filter_func, errors } = this._bind(UPDATE, args);
    const isColumn: boolean = isSeries(this);
    const [left, right] = aligned(this._internal, other._internal, 'left');
    const overlaps: Column[] = [];
    const updated = left.mapData((column, slot) => {
      const fresh = counterpart(right, slot, isColumn);
      if (!fresh) return column;
      const isChosen = filter_func?.(seriesOf(left.with({ data: [slot] })))._slot.column ?? F.lit(true);
      overlaps.push(isChosen.and(column.isNotNull()).and(fresh.isNotNull()));
      return F.when(isChosen.and(overwrite ? fresh.isNotNull() : column.isNull()), fresh).otherwise(column);
    });
    if (errors === 'raise' && hasRows(left.filtered(anyOf(overlaps)))) throw new ValueError('Data overlaps.');
    this._update(updated);
  }
}
