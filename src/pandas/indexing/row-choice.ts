/** Which rows a key of `loc` or `iloc` means. */
import { isNumeric } from '../../core/data-type.js';
import { IndexError, KeyError, NotImplementedError, PythonTypeError } from '../../core/errors.js';
import { pythonTypeName, repr } from '../../core/python-repr.js';
import { sliceBounds } from '../../core/slice-positions.js';
import { Slice } from '../../core/slice.js';
import { Tuple, type Scalar } from '../../core/value.js';
import { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { isListLike, itemsOf } from '../calling/arguments.js';
import { allOf, anyOf, castTo, firstMatch, matchesLabel } from '../columns/conditions.js';
import { SparkPandasIndexingError, SparkPandasNotImplementedError } from '../errors.js';
import { freshName } from '../model/anchor.js';
import { rowPosition, type InternalFrame } from '../model/internal-frame.js';
import { isName, missingKey, partsOf, type Name } from '../model/labels.js';
import { isIndex, isSeries } from '../model/pandas-object.js';
import { alongside } from '../operations/assignment.js';
import { isMonotonic, rowCount } from '../operations/row-facts.js';
import { rowsByDateText } from './date-text.js';
import { checkedPosition } from './positions.js';

export interface RowChoice {
  /** The frame, with whatever the condition needs. */
  readonly internal: InternalFrame;
  /** Left out for every row. */
  readonly condition?: Column;
  /** How many levels of the index the key fixes. With all of them, it means one row. */
  readonly fixedLevels?: number;
  /** The order that the key asks for. pandas follows it; Spark keeps the frame's. */
  readonly order?: Column;
}

export function isEverything(key: unknown): boolean {
  return key instanceof Slice && key.start === null && key.stop === null && key.step === null;
}

function masked(frame: InternalFrame, mask: unknown): RowChoice {
  const [internal, condition] = alongside(frame, mask);
  const [{ type }] = internal.typed([{ label: null, column: condition }]);
  if (type.kind !== 'boolean') throw new PythonTypeError('A Series that selects rows must hold booleans.');
  return { internal, condition };
}

export function isMask(key: unknown): boolean {
  if (isIndex(key)) return key.dtype === 'bool';
  return Array.isArray(key) && key.length > 0 && key.every((item) => typeof item === 'boolean');
}

function inListedOrder(matches: readonly Column[]): Column {
  return firstMatch(
    matches.map((match, at) => [match, F.lit(at)]),
    F.lit(null),
  );
}

/** Both ends are included. A label that is not there marks a place only in a sorted index. */
function labelRange(internal: InternalFrame, { start, stop }: Slice): Column {
  const [{ column, type }] = internal.typed(internal.index);
  const { order } = internal.anchor;
  const [first, last] = [start, stop].map((label) => castTo(F.lit(label), type));
  const places = internal.compute([
    F.min(F.when(column.equalTo(first), order)),
    F.max(F.when(column.equalTo(last), order)),
  ]);
  const bound = (label: Scalar, value: Column, side: 0 | 1): Column[] => {
    if (label === null) return [];
    const [inward, outward] = side === 0 ? (['geq', 'leq'] as const) : (['leq', 'geq'] as const);
    const place = places.columns[side].get(0) as number | null;
    // Spark finds a label only if it has the index's own type, and otherwise compares.
    const isFound = place !== null && (typeof label === 'string') === (type.kind === 'string');
    if (isFound) return [order[inward](place)];
    if (isMonotonic(internal, internal.index, 'increasing')) return [column[inward](value)];
    if (isMonotonic(internal, internal.index, 'decreasing')) return [column[outward](value)];
    throw missingKey(label);
  };
  return allOf([...bound(start, first, 0), ...bound(stop, last, 1)]);
}

function tupleRange(internal: InternalFrame, { start, stop }: Slice<Name>): Column {
  const [first, last] = [start, stop].map((name) => (name === null ? [] : partsOf(name)));
  const depth = Math.max(first.length, last.length);
  if (depth > internal.index.length || !isMonotonic(internal, internal.index.slice(0, depth), 'increasing')) {
    throw new KeyError(`Key length (${depth}) was greater than MultiIndex sort depth`);
  }
  const reaches = (parts: readonly Scalar[], beyond: 'gt' | 'lt'): Column =>
    parts.reduceRight((later: Column, part, at) => {
      const { column } = internal.index[at];
      return column[beyond](part).or(column.equalTo(part).and(later));
    }, F.lit(true));
  return reaches(first, 'gt').and(reaches(last, 'lt'));
}

/** Whether each row has one of the labels. */
export function hasLabelAmong(internal: InternalFrame, names: readonly Name[]): Column {
  if (internal.index.length > 1 || names.length === 0)
    return anyOf(names.map((name) => matchesLabel(internal.index, partsOf(name))));
  const [{ column, type }] = internal.typed(internal.index);
  return column.isin(names.map((name) => castTo(F.lit(partsOf(name)[0]), type)));
}

/** pandas wants every label to be there. Spark does not look. */
export function checkLabelsPresent(internal: InternalFrame, names: readonly Name[]): void {
  if (internal.flavor === 'spark' || names.length === 0) return;
  const { columns } = internal.compute(names.map((name) => F.count_if(hasLabelAmong(internal, [name]))));
  const missing = names.filter((_, at) => columns[at].get(0) === 0);
  if (missing.length > 0) throw missingKey(`${repr(missing)} not in index`);
}

function listedLabels(internal: InternalFrame, names: readonly Name[]): RowChoice {
  checkLabelsPresent(internal, names);
  const order = inListedOrder(names.map((name) => matchesLabel(internal.index, partsOf(name))));
  return { internal, condition: hasLabelAmong(internal, names), order };
}

export function rowsByLabel(internal: InternalFrame, key: unknown): RowChoice {
  if (isEverything(key)) return { internal };
  if (isSeries(key) || key instanceof Column || isMask(key)) return masked(internal, key);
  const dated = rowsByDateText(internal, key);
  if (dated) return { internal, condition: dated };
  if (key instanceof Slice) {
    if (key.step !== null) throw new SparkPandasNotImplementedError('loc cannot take a slice with a step.');
    return { internal, condition: (internal.index.length === 1 ? labelRange : tupleRange)(internal, key as Slice) };
  }
  if (isName(key)) {
    const parts = partsOf(key);

    if (parts.length > internal.index.length) throw new SparkPandasIndexingError('Too many indexers');
    const isForeign =
      internal.flavor === 'pandas' && typeof key === 'string' && isNumeric(internal.typed(internal.index)[0].type);
    return {
      internal,
      condition: isForeign ? F.lit(false) : matchesLabel(internal.index, parts),
      fixedLevels: parts.length,
    };
  }
  if (!isListLike(key) || key instanceof Tuple)
    throw new PythonTypeError(`loc cannot select rows by this ${pythonTypeName(key)}`);
  return listedLabels(internal, itemsOf(key) as Name[]);
}

/** The frame with a column of row positions, and that column. */
export function withPositions(internal: InternalFrame): [InternalFrame, Column] {
  const [name, { order }] = [freshName(), internal.anchor];
  const anchor = internal.anchor.after((frame) => frame.orderBy(order).withColumn(name, rowPosition()));
  return [internal.with({ anchor }), F.col(name)];
}

export function rowsByPosition(frame: InternalFrame, key: unknown): RowChoice {
  if (isEverything(key)) return { internal: frame };
  if (isMask(key)) return masked(frame, key);
  if (key instanceof Tuple) throw new SparkPandasIndexingError('Too many indexers');
  const [internal, position] = withPositions(frame);
  if (key instanceof Slice) {
    const countsFromEnd = [key.start, key.stop, key.step].some((part) => typeof part === 'number' && part < 0);
    const [start, stop, step] = sliceBounds(key, countsFromEnd ? rowCount(frame) : Number.MAX_SAFE_INTEGER);
    const isInside = step > 0 ? position.geq(start).and(position.lt(stop)) : position.leq(start).and(position.gt(stop));
    const condition = step === 1 ? isInside : isInside.and(position.minus(start).mod(step).equalTo(0));
    return { internal, condition, order: step < 0 ? position.desc() : undefined };
  }
  if (isSeries(key) || (!isListLike(key) && !Number.isInteger(key))) {
    throw new SparkPandasNotImplementedError(`iloc takes positions or a slice of them, not a ${pythonTypeName(key)}.`);
  }
  const given = (isListLike(key) ? itemsOf(key) : [key]).map(checkedPosition);
  const isChecked = frame.flavor === 'pandas';
  const length = isChecked || given.some((at) => at < 0) ? rowCount(frame) : 0;
  const positions = given.map((at) => (at < 0 ? at + length : at));
  if (isChecked && positions.some((at) => at < 0 || at >= length))
    throw new IndexError('positional indexer is out-of-bounds');
  if (new Set(positions).size < positions.length) throw new NotImplementedError('iloc cannot select a row twice.');
  const condition = positions.length === 0 ? F.lit(false) : position.isin(positions);
  if (!isListLike(key)) return { internal, condition, fixedLevels: internal.index.length };
  return { internal, condition, order: inListedOrder(positions.map((at) => position.equalTo(at))) };
}

/** The chosen rows, without the outer levels that the key fixes. */
export function chosenRows({ internal, condition, fixedLevels = 0, order }: RowChoice): InternalFrame {
  if (!condition) return internal;
  const kept = internal.filtered(condition);
  const rows = order && internal.flavor === 'pandas' ? kept.sorted([order]) : kept;
  return fixedLevels < internal.index.length ? rows.with({ index: internal.index.slice(fixedLevels) }) : rows;
}
