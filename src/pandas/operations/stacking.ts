/** Putting frames together. */
import type { DataType } from '../../core/data-type.js';
import * as F from '../../sql/functions/index.js';
import { refuseMixedTypes } from '../columns/mixing.js';
import { freshName } from '../model/anchor.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, sameLabel, type Label } from '../model/labels.js';
import { columnsOf } from '../model/slots.js';
import { aligned, type JoinKind, type UnionOrder } from './alignment.js';

/** The columns of all the frames, lined up by their index. */
export function sideBySide(
  frames: readonly InternalFrame[],
  how: JoinKind,
  union: UnionOrder = 'sorted',
): InternalFrame {
  return frames.reduce((left, right) => {
    const [both, other] = aligned(left, right, how, union);
    return both.with({ data: [...both.data, ...other.data] });
  });
}

function typesUnder(frames: readonly InternalFrame[], label: Label): DataType[] {
  const slots = frames.flatMap((frame) => frame.described(frame.data.filter((slot) => sameLabel(slot.label, label))));
  return slots.map(({ type }) => type);
}

/** The rows of all the frames, one after another. A frame that lacks one of the columns has nulls in it. */
export function stacked(
  frames: readonly InternalFrame[],
  labels: readonly Label[],
  keepsIndex: boolean,
): InternalFrame {
  const [first] = frames;
  if (first.flavor === 'pandas') labels.forEach((label) => refuseMixedTypes(typesUnder(frames, label)));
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
