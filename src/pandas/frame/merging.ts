import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { repr, str } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { allOf } from '../columns/conditions.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, nameOf, sameLabel, type Label } from '../model/labels.js';
import { frameOf, isSeries, PandasObject, seriesOrFrame } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import { detached } from '../operations/alignment.js';
import type { DataFrame } from './frame.js';

const right = required(
  'right',
  is.mapped(seriesOrFrame, (other) => (isSeries(other) ? other.to_frame() : other)),
);
const how = arg.choice('inner', 'left', 'right', 'outer', 'full', 'cross');
const suffix = is.either(
  is.string,
  is.mapped(
    is.satisfying<null>('None', (value) => value === null),
    () => '',
  ),
);

export const MERGE = pythonSignature(
  'merge',
  right,
  optional('how', how, 'inner'),
  optional('on', arg.labels),
  optional('left_on', arg.labels),
  optional('right_on', arg.labels),
  optional('left_index', is.boolean, false),
  optional('right_index', is.boolean, false),
  optional('suffixes', is.listOf(suffix), ['_x', '_y']),
);
const JOIN = pythonSignature(
  'join',
  right,
  optional('on', arg.labels),
  optional('how', how, 'left'),
  optional('lsuffix', is.string, ''),
  optional('rsuffix', is.string, ''),
);

type Options = ReturnType<typeof MERGE.bind>;

function sharedLabels(left: InternalFrame, right: InternalFrame): Label[] {
  return labelsOf(left.data).filter((label) => right.data.some((slot) => sameLabel(slot.label, label)));
}

function keySlots(
  left: InternalFrame,
  right: InternalFrame,
  options: Options,
): [left: readonly Slot[], right: readonly Slot[]] {
  const { how, on, left_on, right_on, left_index, right_index } = options;
  const hasSides = Boolean(left_on || right_on || left_index || right_index);
  if (how === 'cross') {
    if (on || hasSides) throw new ValueError("Can not pass keys to merge with how='cross'.");
    return [[], []];
  }
  if (on && hasSides)
    throw new ValueError('Can only pass argument "on" OR "left_on" and "right_on", not a combination of both.');
  const common = hasSides ? [] : (on ?? sharedLabels(left, right));
  const leftKeys = left_index ? left.index : (left_on ?? common).map((label) => left.slot(label));
  const rightKeys = right_index ? right.index : (right_on ?? common).map((label) => right.slot(label));
  if (leftKeys.length + rightKeys.length === 0) throw new ValueError('No common columns to perform merge on.');
  if (rightKeys.length === 0) throw new ValueError('Must pass right_on or right_index=True');
  if (leftKeys.length === 0) throw new ValueError('Must pass left_on or left_index=True');
  if (leftKeys.length !== rightKeys.length) throw new ValueError('len(left_keys) must equal len(right_keys)');
  return [leftKeys, rightKeys];
}

function merged(left: InternalFrame, options: Options): InternalFrame {
  const { left_index, right_index, suffixes } = options;
  const how = options.how === 'outer' ? 'full' : options.how;
  const right = detached(options.right._internal.unsorted());
  const isPandas = left.flavor === 'pandas';
  const [leftKeys, rightKeys] = keySlots(left, right, options);
  // In pandas, missing keys match each other.
  const matches = leftKeys.map((key, at) => key.column[isPandas ? 'eqNullSafe' : 'equalTo'](rightKeys[at].column));
  const joined =
    how === 'cross' ? left.frame.crossJoin(right.frame) : left.frame.join(right.frame, allOf(matches), how);
  const either = (mine: Slot, theirs: Slot): Column =>
    how === 'full' ? F.coalesce(mine.column, theirs.column) : (how === 'right' ? theirs : mine).column;

  const shared = sharedLabels(left, right);
  const suffixed = ({ label, column }: Slot, side: 0 | 1): Slot => {
    const isShared = label !== null && shared.some((other) => sameLabel(label, other));
    return { label: isShared ? label.with(0, str(label[0]) + suffixes[side]) : label, column };
  };
  const twinAmong = (keys: readonly Slot[], slot: Slot): Slot | undefined =>
    keys.find((key) => sameLabel(key.label, slot.label));
  const hasTwins = !left_index && !right_index;
  const data = [
    ...left.data.map((slot) => {
      const twin = hasTwins && leftKeys.includes(slot) && twinAmong(rightKeys, slot);
      return twin ? { label: slot.label, column: either(slot, twin) } : suffixed(slot, 0);
    }),
    ...right.data
      .filter((slot) => !(hasTwins && rightKeys.includes(slot) && twinAmong(leftKeys, slot)))
      .map((slot) => suffixed(slot, 1)),
  ];

  const index = (): readonly Slot[] => {
    if (!left_index) return right_index ? left.index : [];
    if (!right_index) return right.index;
    return left.index.map((level, at) => ({
      label: (how === 'right' ? right.index[at] : level).label,
      column: either(level, right.index[at]),
    }));
  };
  const keyOrder = how === 'full' ? leftKeys.map((key, at) => either(key, rightKeys[at]).asc_nulls_last()) : [];
  const sideOrder = (how === 'right' ? [right, left] : [left, right]).map((side) => side.anchor.order);
  return InternalFrame.over(isPandas ? joined.orderBy([...keyOrder, ...sideOrder]) : joined, index(), data, left);
}

/** Joining with another frame. */
export abstract class Merging extends PandasObject<DataFrame> {
  /** A SQL join on columns or on indexes; by default an inner one, on the columns that both frames have. */
  merge(...args: Call<typeof MERGE>): DataFrame {
    return frameOf(merged(detached(this._internal.unsorted()), this._bind(MERGE, args)));
  }

  /** Joins on the other frame's index, from this frame's index or from its columns `on`. */
  join(...args: Call<typeof JOIN>): DataFrame {
    const { right, on, how, lsuffix, rsuffix } = this._bind(JOIN, args);
    const internal = this._internal;
    const shared = sharedLabels(internal, right._internal);
    if (shared.length > 0 && !lsuffix && !rsuffix)
      throw new ValueError(`columns overlap but no suffix specified: ${repr(shared.map(nameOf))}`);
    const options = { how, right_index: true, suffixes: [lsuffix, rsuffix] };
    const isOnIndex = !on || on.some((label) => internal.index.some((level) => sameLabel(level.label, label)));
    if (isOnIndex) return this.merge(right, { ...options, left_index: true });
    if (internal.flavor === 'pandas') return this.merge(right, { ...options, left_on: on.map(nameOf) });
    return this._self
      .set_index(on.map(nameOf))
      .merge(right, { ...options, left_index: true })
      .reset_index();
  }
}
