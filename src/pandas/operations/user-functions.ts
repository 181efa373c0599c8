/** Running the user's JavaScript on a frame's values. It runs at once, so its results decide their own type. */

import * as is from '../../core/checkers.js';
import { optional } from '../../core/signature.js';
import type { Input, Value } from '../../core/value.js';
import { requireEmbedded } from '../../sql/session/embedded-only.js';
import { isMissing, localData } from '../local/from-arrays.js';
import { scalarsOf } from '../local/to-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { columnsOf, type Slot } from '../model/slots.js';
import { withLocalData } from './alignment.js';
import { hinted } from './hinted-results.js';

export function checkEmbedded(internal: InternalFrame, feature: string): void {
  if (internal.flavor === 'spark') requireEmbedded(internal.frame.sparkSession, feature);
}

/** The frame's rows, with `slots` for their data and each value changed. */
export function mappedValues(
  internal: InternalFrame,
  slots: readonly Slot[],
  change: (value: Value) => unknown,
): InternalFrame {
  checkEmbedded(internal, 'apply() or map()');
  const results = internal.compute(columnsOf(slots)).columns.map((values, at) => {
    const { label } = slots[at];
    const changed = scalarsOf(values).map((value) => change(value));
    return { label, values: values.length === 0 ? values : localData(changed, labelText(label), internal.flavor) };
  });
  return withLocalData(internal, results);
}

/** Changes each label of the index, or of one of its levels. */
export function withIndexMapped(
  internal: InternalFrame,
  change: (label: Value) => unknown,
  level?: number,
): InternalFrame {
  const levels = level === undefined ? internal.index : [internal.index[level]];
  const { anchor, data } = mappedValues(internal, levels, change);
  return internal.with({ anchor, index: level === undefined ? data : internal.index.with(level, data[0]) });
}

/** A function of one value. It may declare the type that it expects, such as `(v: number) => v * 2`. */
export type ValueFunction = { call(value: Value, ...args: never[]): Input }['call'];

export const valueFunction = is.callable<ValueFunction>();

export const ARGS = optional('args', is.listOf(is.unchecked<unknown>()), []);

/** `map`, of a Series or of a frame. */
export function mappedBy(internal: InternalFrame, func: ValueFunction, naAction: 'ignore' | undefined): InternalFrame {
  const change = (value: Value): unknown => (naAction && isMissing(value) ? null : func(value));
  return hinted(mappedValues(internal, internal.data, change), func);
}
