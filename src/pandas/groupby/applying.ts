import * as is from '../../core/checkers.js';
import { BOOLEAN } from '../../core/data-type.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { optional, pythonSignature, required, splitKeywords } from '../../core/signature.js';
import { tuple, type Value } from '../../core/value.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { Window } from '../../sql/window.js';
import { isListLike } from '../calling/arguments.js';
import { bindKnown, forwarded } from '../calling/keywords.js';
import { returnHintOf } from '../calling/return-hint.js';
import { overWindow } from '../columns/statistics.js';
import type { DataFrame } from '../frame/frame.js';
import { localColumn } from '../local/from-arrays.js';
import { rowLabelsOf } from '../local/to-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import { frameOf, seriesOf } from '../model/pandas-object.js';
import { columnsOf, type Slot } from '../model/slots.js';
import { attached, withLocalData } from '../operations/alignment.js';
import { hinted } from '../operations/hinted-results.js';
import { joinedValues } from '../operations/summary-values.js';
import { checkEmbedded } from '../operations/user-functions.js';
import type { Series } from '../series/series.js';
import type { GroupBy } from './groupby.js';
import { GroupByBase } from './groups.js';
import { combinedResults, localGroups, type LocalGroups } from './local-groups.js';

type UserFunction = (...args: unknown[]) => unknown;

const FUNC = required('func', is.callable<UserFunction>());
const APPLY = pythonSignature('apply', FUNC, optional('include_groups', is.boolean, true));
const TRANSFORM = pythonSignature('transform', FUNC);
const FILTER = pythonSignature('filter', FUNC);

/** The names that `transform` takes which already give a value for each row. */
const RUNNING = ['cumsum', 'cumprod', 'cummin', 'cummax', 'shift', 'diff', 'rank', 'ffill', 'bfill'] as const;

/** The function and its keywords, apart from the further arguments that are meant for it. */
function separated(args: readonly unknown[]): [own: unknown[], extra: unknown[]] {
  const [positional, named] = splitKeywords(args);
  return [[...positional.slice(0, 1), ...named], positional.slice(1)];
}

/** One column for the whole frame from a column for each group. A row that is in no group gets null. */
function inRowOrder({ rows, rowCount }: LocalGroups, parts: readonly Vector[]): Vector {
  const joined = joinedValues(parts);
  const values = Array.from({ length: rowCount }, () => null as ReturnType<Vector['get']>);
  let next = 0;
  for (const positions of rows) for (const row of positions) values[row] = joined.get(next++);
  return vectorOf(joined.type, values);
}

/** Running a JavaScript function on each group, which it gets as one of pandas' own objects. Not for a cluster. */
export abstract class GroupApplying<Result> extends GroupByBase<Result> {
  /** Puts the function's results together under the keys. They may be values, Series or frames. */
  apply<Args extends unknown[]>(func: (group: Result, ...args: Args) => DataFrame, ...args: Args): DataFrame;
  apply<Args extends unknown[]>(func: (group: Result, ...args: Args) => Series, ...args: Args): Result;
  apply<Args extends unknown[]>(func: (group: Result, ...args: Args) => unknown, ...args: Args): Series;
  apply(...args: unknown[]): unknown {
    const [own, extra] = separated(args);
    const [{ func, include_groups }, named] = bindKnown(APPLY, own);
    const { internal, selected, isSeries, asIndex } = this._groups;
    if (!asIndex && !this._isSpark) throw new NotSupportedError('apply() with as_index=False on a pandas object');
    const groups = this._local('apply()', include_groups ? this._rowSlots : selected);
    const results = groups.frames.map((frame) => func(this._wrap(frame), ...forwarded(extra, named)));
    const combined = combinedResults(groups.keys, results, isSeries ? selected[0].label : undefined);
    const columnNames = (combined.data[0]?.label ?? [null]).map(() => null);
    const result = InternalFrame.local(combined, { columnNames, flavor: internal.flavor });
    const typed = hinted(result, func, 'lost');
    if (!combined.isSeries) return frameOf(typed);
    // Spark calls an annotated function's values for a frame 0.
    return typed === result || isSeries ? seriesOf(typed) : seriesOf(typed).rename(0);
  }

  /** Replaces each column of each group with what the function gives: as many values, or one for all its rows. */
  transform<Args extends unknown[]>(func: string | ((column: Series, ...args: Args) => unknown), ...args: Args): Result;
  transform(...args: unknown[]): Result {
    if (typeof args[0] === 'string' && !this._isSpark) return this._transformedByName(args[0]);
    const [own, extra] = separated(args);
    const [{ func }, named] = bindKnown(TRANSFORM, own);
    const { internal, keys, selected } = this._groups;
    const groups = this._local('transform()', selected);
    const columnAt = (at: number): Vector[] =>
      groups.frames.map((frame, group) => {
        const { length } = groups.rows[group];
        const result = func(seriesOf(frame.with({ data: [frame.data[at]] })), ...forwarded(extra, named));
        const values = localColumn(isListLike(result) ? result : Array(length).fill(result), 'transform');
        if (values.length !== length)
          throw new ValueError(`transform() got ${values.length} values for ${length} rows`);
        return values;
      });
    const result = withLocalData(
      internal,
      selected.map(({ label }, at) => ({ label, values: inRowOrder(groups, columnAt(at)) })),
    );
    const isByGroup = this._isSpark && returnHintOf(func) !== undefined;
    return this._wrap(isByGroup ? hinted(result.sorted(columnsOf(keys)), func, 'lost') : result);
  }

  /** The rows of the groups for which the function is true. */
  filter(func: (group: Result) => unknown): Result;
  filter(...args: unknown[]): Result {
    const { func } = this._bind(FILTER, args);
    const { internal, keys } = this._groups;
    const groups = this._local('filter()', this._rowSlots);
    const verdicts = groups.frames.map((frame, group) => {
      const verdict = func(this._wrap(frame));
      if (typeof verdict !== 'boolean') {
        throw new PythonTypeError(`filter function returned a ${pythonTypeName(verdict)}, but expected a scalar bool`);
      }
      return vectorOf(BOOLEAN, Array<boolean>(groups.rows[group].length).fill(verdict));
    });
    if (verdicts.length === 0) return this._wrap(internal.with({ data: this._rowSlots }).limited(0));
    const marked = attached(internal, [inRowOrder(groups, verdicts)]);
    const kept = marked.filtered(marked.data[0].column).with({ data: this._rowSlots });
    return this._wrap(this._isSpark ? kept.sorted(columnsOf(keys)) : kept);
  }

  /** Each group's key with its rows. */
  *[Symbol.iterator](): Iterator<[key: Value, group: Result]> {
    const { keys, frames } = localGroups(this._groups, this._rowSlots);
    for (const [group, key] of rowLabelsOf(keys).entries()) yield tuple(key, this._wrap(frames[group]));
  }

  /** @internal */
  _local(feature: string, data: readonly Slot[]): LocalGroups {
    checkEmbedded(this._groups.internal, `groupby().${feature}`);
    return localGroups(this._groups, data);
  }

  /** @internal Each row takes its group's aggregate. */
  _transformedByName(name: string): Result {
    const self = this as unknown as GroupBy<Result>;
    const running = RUNNING.find((known) => known === name);
    if (running) return self[running]();
    const wholeGroup = this._ordered.rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing);
    return self._running((slot) => overWindow(self._named(name, slot), wholeGroup));
  }
}
