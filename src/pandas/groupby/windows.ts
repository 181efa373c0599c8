import type { Call } from '../../core/signature.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import { anyOf } from '../columns/conditions.js';
import { InternalFrame } from '../model/internal-frame.js';
import { sameLabel } from '../model/labels.js';
import { frameOf } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import { withOrigin } from '../operations/origins.js';
import { ExponentialMoving, type EWM } from '../window/exponential.js';
import { Expanding, Rolling } from '../window/rolling.js';
import { checkRollingAsInSpark, type EXPANDING, type ROLLING } from '../window/window-arguments.js';
import { isOn, type WindowSource } from '../window/window-source.js';
import { GroupByBase } from './groups.js';

/** Windows within each group. A result has the keys as the outer levels of its index. */
export abstract class GroupWindows<Result> extends GroupByBase<Result> {
  rolling(...args: Call<typeof ROLLING>): Rolling<Result> {
    return new Rolling(this._windowSource(), args);
  }

  expanding(...args: Call<typeof EXPANDING>): Expanding<Result> {
    return new Expanding(this._windowSource(), args);
  }

  ewm(...args: Call<typeof EWM>): ExponentialMoving<Result> {
    return new ExponentialMoving(this._windowSource(), args);
  }

  /** @internal For ported code. */
  _checkRollingAsInSpark(args: readonly unknown[]): void {
    checkRollingAsInSpark(this._groups.internal, args);
  }

  /** @internal */
  _windowSource(): WindowSource<Result> {
    const { internal, keys, selected, isSeries, isChosen } = this._groups;
    // A column is left out for having the name of a key, even of a computed one. pandas does so even if it was chosen.
    const keepsAll = isSeries || (isChosen && this._isSpark);
    const slots = selected.filter(({ label }) => keepsAll || !keys.some((key) => sameLabel(key.label, label)));
    const isGrouped = this._isSpark ? anyOf(keys.map((key) => key.column.isNotNull())) : this._isGrouped;
    const rows = isGrouped ? internal.filtered(isGrouped) : internal;
    return {
      internal: rows,
      groups: columnsOf(keys),
      ordered: this._ordered,
      apply: (change, on) => {
        const data = slots.map((slot) => (isOn(slot, on) ? slot : { label: slot.label, column: change(slot.column) }));
        const index = [...keys, ...(on && isSeries ? [on] : internal.index)];
        const result = this._isSpark
          ? InternalFrame.over(rows.frame, index, data, rows)
          : this._groupByGroup(rows.with({ index, data }));
        if (!this._isSpark && !this._groups.asIndex)
          return frameOf(result).reset_index({ level: [...keys.keys()] }) as Result;
        return this._wrap(on && isSeries ? result : withOrigin(result, internal, [...index, ...data], isGrouped));
      },
    };
  }

  /** @internal pandas puts the rows of each group together. The index of `result` starts with the keys. */
  _groupByGroup(result: InternalFrame): InternalFrame {
    const { keys, sort } = this._groups;
    const firstRow = F.min(result.anchor.order).over(Window.partitionBy(columnsOf(keys)));
    const marked = result.with({ data: [...result.data, { label: null, column: firstRow }] }).stored();
    const order = sort ? keys.map((key) => key.column.asc_nulls_last()) : columnsOf(marked.data.slice(-1));
    const { frame, index, data } = marked.sorted(order);
    return InternalFrame.over(frame, index, data.slice(0, -1), result);
  }
}
