import type { Call } from '../../core/signature.js';
import { anyOf } from '../columns/conditions.js';
import { InternalFrame } from '../model/internal-frame.js';
import { columnsOf } from '../model/slots.js';
import { ExponentialMoving, type EWM } from '../window/exponential.js';
import { Expanding, Rolling } from '../window/rolling.js';
import { checkRollingAsInSpark, type EXPANDING, type ROLLING } from '../window/window-arguments.js';
import type { WindowSource } from '../window/window-source.js';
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
    const { internal, keys, selected, isSeries } = this._groups;
    const isGrouped = this._isSpark ? anyOf(keys.map((key) => key.column.isNotNull())) : this._isGrouped;
    const rows = isGrouped ? internal.filtered(isGrouped) : internal;
    return {
      internal: rows,
      groups: columnsOf(keys),
      ordered: this._ordered,
      apply: (change, on) => {
        const data = selected.map((slot) => (slot === on ? slot : { label: slot.label, column: change(slot.column) }));
        const index = [...keys, ...(on && isSeries ? [on] : internal.index)];
        const result = InternalFrame.over(rows.frame, index, data, internal);
        const groupOrder = result.index.slice(0, keys.length).map((key) => key.column.asc_nulls_last());
        return this._wrap(this._isSpark ? result : result.sorted(groupOrder));
      },
    };
  }
}
