import * as is from '../../core/checkers.js';
import { addMethodGroups, onMissingMember } from '../../core/class-composition.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { Tuple, type Scalar } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import type { DataFrame } from '../frame/frame.js';
import type { Index } from '../indexes/row-index.js';
import { chosenColumns, columnsByLabel, positionsUnder } from '../indexing/column-choice.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isName, labelsOf, levelPosition, missingKey, partsOf, sameLabel, type Name } from '../model/labels.js';
import { missingMember } from '../model/missing-members.js';
import { isIndex, isSeries, PandasObject, seriesOf, type ByKind } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import { alongsideAll } from '../operations/assignment.js';
import type { Series } from '../series/series.js';
import { GroupAggregation } from './aggregation.js';
import { GroupApplying } from './applying.js';
import { GroupByBase, type Groups } from './groups.js';
import { GroupPairs } from './pairs.js';
import { GroupReductions } from './reductions.js';
import { GroupRowPicking } from './row-picking.js';
import { GroupRunning } from './running.js';
import { GroupWindows } from './windows.js';

type Key = Name | Series | Index;

const GROUPBY = pythonSignature(
  'groupby',
  optional('by', is.unchecked<Key | readonly Key[]>()),
  arg.ROW_AXIS,
  optional('as_index', is.boolean, true),
  arg.DROPNA,
  pandasOnly('level', arg.names),
  pandasOnly('sort', is.boolean),
  optional('observed', is.boolean),
);

abstract class GroupColumns extends GroupByBase<unknown> {
  /** The same groups, for one column or for a list of them. */
  getitem(key: Scalar): GroupBy<Series>;
  getitem(key: readonly Name[]): FrameGroupBy;
  getitem(key: unknown): unknown {
    const { internal, asIndex } = this._groups;
    const choice = columnsByLabel(internal, key);
    const isSeries = choice.isSingle && (asIndex || !this._isSpark);
    return this._regrouped({ selected: chosenColumns(internal, choice).data, isChosen: true, isSeries });
  }
}

/** The rows of a Series or a DataFrame in groups. `Result` is whichever of the two its methods give. */
export interface GroupBy<Result>
  extends
    Pick<GroupColumns, 'getitem'>,
    GroupAggregation<Result>,
    GroupApplying<Result>,
    GroupPairs<Result>,
    GroupReductions<Result>,
    GroupRowPicking<Result>,
    GroupRunning<Result>,
    GroupWindows<Result> {}

/** `groups.a` and `groups['a']` are the groups of column `a`. */
export type FrameGroupBy = GroupBy<DataFrame> & { readonly [column: string]: GroupBy<Series> };

const GroupByClass = class GroupBy extends GroupByBase<unknown> {};

addMethodGroups(GroupByClass, [
  GroupAggregation,
  GroupApplying,
  GroupColumns,
  GroupPairs,
  GroupReductions,
  GroupRowPicking,
  GroupRunning,
  GroupWindows,
]);

onMissingMember<GroupBy<unknown>>(GroupByClass, (self, name) => {
  const { internal, isSeries } = self._groups;
  if (!isSeries && positionsUnder(internal, [name]).length > 0) return self.getitem(name);
  return missingMember(isSeries ? 'SeriesGroupBy' : 'DataFrameGroupBy', internal.flavor, name);
});

export function groupsOf<Result>(groups: Groups): GroupBy<Result> {
  return new GroupByClass(groups) as GroupBy<Result>;
}

/** A key as a Series. Only pandas also looks among the levels of the index. */
function keySeries(internal: InternalFrame, columns: readonly Slot[], key: unknown): Series {
  if (isSeries(key)) return key;
  const isPandas = internal.flavor === 'pandas';
  if (isPandas && isIndex(key))
    return seriesOf(key._internal.with({ index: internal.index, data: key._internal.index }));
  if (!isName(key)) throw new ValueError('Each key must be the name of a column, or a Series');
  const slot = [...columns, ...(isPandas ? internal.index : [])].find(({ label }) => sameLabel(label, partsOf(key)));
  if (!slot) throw missingKey(key);
  return seriesOf(internal.with({ data: [slot] }));
}

export abstract class Grouping<Self> extends PandasObject<Self> {
  /** Groups the rows by columns, given by name, or by Series. */
  groupby(...args: Call<typeof GROUPBY>): ByKind<Self, GroupBy<Series>, FrameGroupBy> {
    const { by = [], as_index, dropna, level, sort } = this._bind(GROUPBY, args);
    const own = this._internal;

    const isColumn: boolean = isSeries(this);
    if (isColumn && !as_index) throw new PythonTypeError('as_index=False only valid with DataFrame');
    const given: unknown[] = Array.isArray(by) && !(by instanceof Tuple) ? by : [by];
    const series =
      level?.map((name) => seriesOf(own.with({ data: [own.index[levelPosition(labelsOf(own.index), name)]] }))) ??
      given.map((key) => keySeries(own, isColumn ? [] : own.data, key));
    if (series.length === 0) throw new ValueError('No group keys passed!');
    const [internal, columns] = alongsideAll(own, series);
    const keys = series.map((key, at) => {
      const [{ label, column }] = key._internal.data;
      const isOwn = own.data.some((slot) => slot.column === column && sameLabel(slot.label, label));
      return { label, column: columns[at], isColumn: isOwn };
    });
    const isKey = (slot: Slot): boolean => keys.some((key) => key.isColumn && sameLabel(key.label, slot.label));
    const selected = isColumn ? internal.data : internal.data.filter((slot) => !isKey(slot));
    const options = { isChosen: isColumn, isSeries: isColumn, asIndex: as_index, dropna, sort: sort ?? true };
    return groupsOf({ internal, keys, selected, ...options }) as never;
  }
}
