/** Lines a window's result up with the frame that it came from by computing it there again, which needs no join. */
import { once } from '../../core/once.js';
import type { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as F from '../../sql/functions/index.js';
import type { Anchor } from '../model/anchor.js';
import { notesOn, withNotes } from '../model/column-notes.js';
import { dependsOnlyOn, referencedName } from '../model/expression-tree.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, sameLabels } from '../model/labels.js';
import { columnsOf, type Slot } from '../model/slots.js';

/** `result` holds `computed`, slot for slot, for the rows of `source` where `kept` holds. Its index ends with the source's. */
export function withOrigin(
  result: InternalFrame,
  source: InternalFrame,
  computed: readonly Slot[],
  kept: Column | undefined,
): InternalFrame {
  const names = [...result.index, ...result.data].map(({ column }) => referencedName(column) as string);
  const columns = new Map(names.map((name, at) => [name, computed[at].column]));
  const step = Object.assign((frame: SparkFrame) => frame.withColumns(columns), { ignoresOrder: true });
  const first = result.index.length - source.index.length;
  const index = source.index.map(({ column }, at) => ({ there: column, here: result.index[first + at].column }));
  return result.with({
    anchor: result.anchor.knowing({ origin: { anchor: once(() => source.anchor.after(step).renewed()), index, kept } }),
  });
}

const uniqueIndexes = new WeakMap<object, { index: readonly Column[]; isUnique: boolean }>();

/** Otherwise a join on the index repeats or misses rows. Unless the index is the default one, this takes a query. */
function isUnique(anchor: Anchor, index: readonly Column[]): boolean {
  if (index.some((level) => level === anchor.numbering)) return index.length === 1;
  const known = uniqueIndexes.get(anchor.rows);
  if (known && areSame(known.index, index)) return known.isUnique;
  const [first, ...rest] = index;
  const [[rows, labels]] = anchor.frame.select(F.count('*'), F.count_distinct(first, ...rest)).collect();
  uniqueIndexes.set(anchor.rows, { index, isUnique: rows === labels });
  return rows === labels;
}

function areSame(left: readonly Column[], right: readonly Column[]): boolean {
  return left.length === right.length && left.every((column, at) => column === right[at]);
}

/** The result over all the rows that it came from, with nulls in those that it lacks, if that is what a join would give. */
function atOrigin(result: InternalFrame): InternalFrame | undefined {
  const { origin } = result.anchor;
  if (
    !origin ||
    !areSame(
      columnsOf(result.index),
      origin.index.map(({ here }) => here),
    )
  )
    return undefined;
  const [anchor, levels] = [origin.anchor(), origin.index.map(({ there }) => there)];
  const names = new Set(anchor.frame.columns);
  if (!result.data.every(({ column }) => dependsOnlyOn(column, names))) return undefined;
  const { kept } = origin;
  return result.with({
    anchor,
    index: result.index.map((level, at) => ({ ...level, column: levels[at] })),
    data: result.data.map((slot) =>
      kept ? { ...slot, column: withNotes(F.when(kept, slot.column), notesOn(slot.column)) } : slot,
    ),
  });
}

function linesUp(left: InternalFrame, right: InternalFrame): boolean {
  const index = columnsOf(left.index);
  const isSameIndex = areSame(index, columnsOf(right.index)) && sameLabels(labelsOf(left.index), labelsOf(right.index));
  return left.anchor.hasRowsOf(right.anchor) && isSameIndex && isUnique(left.anchor, index);
}

/** The two over the same rows, where one is a result of the other's rows or both are of a third's. */
export function overSameRows(
  left: InternalFrame,
  right: InternalFrame,
  keepsRightRows: boolean,
): [InternalFrame, InternalFrame] | undefined {
  const theirs = atOrigin(right);
  if (theirs && linesUp(left, theirs)) return [left, theirs];
  const mine = keepsRightRows ? atOrigin(left) : undefined;
  if (mine && linesUp(mine, right)) return [mine, right];
  if (!mine || !theirs || !linesUp(mine, theirs)) return undefined;
  const [first, second] = [left, right].map(({ anchor }) => anchor.origin?.kept);
  const kept = first && second && first.or(second);
  const whole = mine.anchor.including(theirs.anchor);
  const index = mine.index.map(({ column }) => ({ there: column, here: column }));
  const anchor = kept
    ? whole.filtered(kept).knowing({ origin: { anchor: () => whole.renewed(), index, kept } })
    : whole;
  return [mine.with({ anchor }), theirs.with({ anchor })];
}
