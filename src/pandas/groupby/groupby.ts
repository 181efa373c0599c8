import * as is from '../../core/checkers.js';
import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { AttributeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { Tuple, type Scalar } from '../../core/value.js';
import * as arg from '../arguments.js';
import { alongsideAll } from '../assignment.js';
import { anyOf } from '../columns/conditions.js';
import type { DataFrame } from '../frame/frame.js';
import { chosenColumns, columnsByLabel, positionsUnder } from '../indexing/column-choice.js';
import { columnsOf, InternalFrame, type Slot } from '../internal-frame.js';
import { isName, missingKey, partsOf, sameLabel, type Name } from '../labels.js';
import { frameOf, isSeries, PandasObject, seriesOf } from '../pandas-object.js';
import type { Series } from '../series/series.js';
import { ExponentialMoving, type EWM } from '../window/exponential.js';
import { Expanding, Rolling, type EXPANDING, type ROLLING } from '../window/rolling.js';
import type { WindowSource } from '../window/window-source.js';

type Key = Name | Series;

const GROUPBY = pythonSignature(
  'groupby',
  required('by', is.unchecked<Key | readonly Key[]>()),
  arg.ROW_AXIS,
  optional('as_index', is.boolean, true),
  arg.DROPNA,
);

export interface Groups {
  /** Every column that can be selected, over an anchor that also gives the keys. */
  readonly internal: InternalFrame;
  readonly keys: readonly Slot[];
  /** The columns to compute on. */
  readonly selected: readonly Slot[];
  readonly isSeries: boolean;
  readonly asIndex: boolean;
  readonly dropna: boolean;
}

/** The rows of a Series or a DataFrame in groups. `Result` is whichever of the two its methods give. */
export class GroupBy<Result> {
  /** @internal */
  readonly _groups: Groups;

  /** @internal */
  constructor(groups: Groups) {
    this._groups = groups;
  }

  /** The same groups, for one column or for a list of them. */
  getitem(key: Scalar): GroupBy<Series>;
  getitem(key: readonly Name[]): GroupBy<DataFrame>;
  getitem(key: unknown): GroupBy<unknown> {
    const { internal } = this._groups;
    const choice = columnsByLabel(internal, key);
    return new GroupBy({ ...this._groups, selected: chosenColumns(internal, choice).data, isSeries: choice.isSingle });
  }

  /** A rolling window within each group. The result has the keys as the outer levels of its index. */
  rolling(...args: Call<typeof ROLLING>): Rolling<Result> {
    return new Rolling(this.#windows(), args);
  }

  expanding(...args: Call<typeof EXPANDING>): Expanding<Result> {
    return new Expanding(this.#windows(), args);
  }

  ewm(...args: Call<typeof EWM>): ExponentialMoving<Result> {
    return new ExponentialMoving(this.#windows(), args);
  }

  #windows(): WindowSource<Result> {
    const { internal, keys, selected, isSeries } = this._groups;
    return {
      ordered: internal.ordered.partitionBy(columnsOf(keys)),
      apply(change) {
        const { frame } = internal.filtered(anyOf(keys.map((key) => key.column.isNotNull())));
        const data = selected.map(({ label, column }) => ({ label, column: change(column) }));
        const result = InternalFrame.over(frame, [...keys, ...internal.index], data, internal);
        return (isSeries ? seriesOf(result) : frameOf(result)) as Result;
      },
    };
  }
}

onMissingMember<GroupBy<unknown>>(GroupBy, (self, name) => {
  if (isProbe(name)) return undefined;
  const { internal, isSeries } = self._groups;
  if (!isSeries && positionsUnder(internal, [name]).length > 0) return self.getitem(name);
  unsupportedMember(isSeries ? 'ps.SeriesGroupBy' : 'ps.DataFrameGroupBy', name);
  throw new AttributeError(`The groups have no column or attribute '${name}'`);
});

export abstract class Grouping<Self> extends PandasObject<Self> {
  /** Groups the rows by columns, given by name, or by Series. */
  groupby(...args: Call<typeof GROUPBY>): GroupBy<Self> {
    const { by, as_index, dropna } = GROUPBY.bind(args);
    const given = (Array.isArray(by) && !(by instanceof Tuple) ? by : [by]) as Key[];
    if (given.length === 0) throw new ValueError('No group keys passed!');
    const named = given.filter(isName);
    const isColumn: boolean = isSeries(this);
    if (isColumn && named.length > 0) throw missingKey(named[0]);
    const series = given.map((key) =>
      isName(key) ? seriesOf(this._internal.with({ data: [this._internal.slot(partsOf(key))] })) : key,
    );
    if (!series.every(isSeries)) throw new ValueError('Each key must be the name of a column, or a Series');
    const [internal, columns] = alongsideAll(this._internal, series);
    const keys = series.map((key, at) => ({ label: key._internal.data[0].label, column: columns[at] }));
    const selected = isColumn
      ? internal.data
      : internal.data.filter((slot) => !keys.some((key) => sameLabel(key.label, slot.label)));
    return new GroupBy({ internal, keys, selected, isSeries: isColumn, asIndex: as_index, dropna });
  }
}
