/** Putting frames together. */
import * as F from '../../sql/functions/index.js';
import { freshName } from '../model/anchor.js';
import { columnsOf, InternalFrame } from '../model/internal-frame.js';
import { labelsOf, sameLabel, type Label } from '../model/labels.js';
import { aligned, type JoinKind } from './alignment.js';

/** The columns of all the frames, lined up by their index. */
export function sideBySide(frames: readonly InternalFrame[], how: JoinKind): InternalFrame {
  return frames.reduce((left, right) => {
    const [both, other] = aligned(left, right, how);
    return both.with({ data: [...both.data, ...other.data] });
  });
}

/** The rows of all the frames, one after another. A frame that lacks one of the columns has nulls in it. */
export function stacked(
  frames: readonly InternalFrame[],
  labels: readonly Label[],
  keepsIndex: boolean,
): InternalFrame {
  const [first] = frames;
  const levels = keepsIndex ? labelsOf(first.index) : [];
  const names = [...levels, ...labels].map(freshName);
  const parts = frames.map(({ frame, index, data }) => {
    const columns = labels.map((label) => data.find((slot) => sameLabel(slot.label, label))?.column ?? F.lit(null));
    return frame.select(
      [...(keepsIndex ? columnsOf(index) : []), ...columns].map((column, at) => column.alias(names[at])),
    );
  });
  const slots = [...levels, ...labels].map((label, at) => ({ label, column: F.col(names[at]) }));
  return InternalFrame.over(
    parts.reduce((all, part) => all.union(part)),
    slots.slice(0, levels.length),
    slots.slice(levels.length),
    first,
  );
}
