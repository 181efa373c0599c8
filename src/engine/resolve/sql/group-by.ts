/** GROUP BY's keys: expressions, positions, aliases, ALL, and grouping sets. */
import { AnalysisException } from '../../../core/errors.js';
import { columnNamed, type Call, type Expression } from '../../../plan/expression.js';
import type { Select } from '../../../plan/query-relation.js';
import { identityOf } from '../../expressions/identity.js';
import type { Node } from '../../expressions/node.js';
import { hasAggregate, hasWindow } from '../../expressions/tree.js';
import { hasGroupingCall, misplacedGrouping } from '../../functions/aggregates/grouping-functions.js';
import type { Operator } from '../../operators/operator.js';
import { binderFor, type Binder } from '../expressions/binder.js';
import { isAliasReference } from '../expressions/lateral-alias.js';
import type { Context } from '../names/context.js';
import { Grouping } from '../relations/grouping.js';
import { checkGroupingKeys } from '../relations/selection.js';
import { planTimeWindow } from '../relations/time-windows.js';
import { ordinalOf } from './order-and-limit.js';

/** `GROUP BY window(t, '1 hour')` adds the column `window`, which every other clause may then name. */
export function withTimeWindow(input: Operator, select: Select, context: Context): [Operator, Select] {
  const isWindow = (key: Expression): key is Call => key.kind === 'call' && /^(session_)?window$/.test(key.name);
  const { groupBy } = select;
  if (typeof groupBy !== 'object' || !groupBy.keys.some(isWindow)) return [input, select];
  const [windowed] = planTimeWindow(input, binderFor(input, context).bindAll(groupBy.keys), []);
  const asColumn = (item: Expression): Expression => {
    if (item.kind === 'alias' || item.kind === 'extract') return { ...item, child: asColumn(item.child) };
    return isWindow(item) ? columnNamed(item.name) : item;
  };
  const keys = groupBy.keys.map(asColumn);
  return [windowed, { ...select, groupBy: { ...groupBy, keys }, columns: select.columns.map(asColumn) }];
}

/** `columns` is the select list. */
export function planGroupBy(
  input: Operator,
  { groupBy = { keys: [] }, columns: written }: Select,
  columns: readonly Node[],
  binder: Binder,
): { grouping: Grouping; keys: Node[] } {
  const aliasing = binder.withAliases(columns);
  const bindKey = (key: Expression): Node => {
    const ordinal = ordinalOf(key);
    if (ordinal !== undefined) return columnAt(ordinal, columns, written);
    const node = aliasing.bind(key);
    return isAliasReference(node) ? node.children[0] : node;
  };
  const listed = groupBy === 'all' ? inferredKeys(columns) : groupBy.keys.map(bindKey);
  const keys = [...new Map(listed.map((key) => [identityOf(key), { ...key, aliased: false }])).values()];
  checkGroupingKeys(keys);
  if (groupBy !== 'all' && groupBy.sets) {
    const identities = keys.map(identityOf);
    const sets = groupBy.sets.map((set) => set.map((position) => identities.indexOf(identityOf(listed[position]))));
    return { grouping: Grouping.by(input, keys, sets), keys };
  }
  if (columns.some(hasGroupingCall)) throw misplacedGrouping();
  return { grouping: Grouping.by(input, keys), keys };
}

function columnAt(ordinal: number, columns: readonly Node[], written: readonly Expression[]): Node {
  if (written.some(({ kind }) => kind === 'star')) {
    throw new AnalysisException('STAR_GROUP_BY_POS', 'GROUP BY cannot use positions when the select list has a star.');
  }
  const column = columns[ordinal - 1] as Node | undefined;
  if (!column) {
    throw new AnalysisException('GROUP_BY_POS_OUT_OF_RANGE', `GROUP BY ${ordinal} is outside 1 to ${columns.length}.`);
  }
  if (!hasAggregate(column)) return column;
  throw new AnalysisException('GROUP_BY_POS_AGGREGATE', `GROUP BY ${ordinal} is the aggregate "${column.sql}".`);
}

function readsUngrouped(node: Node): boolean {
  return node.kind === 'attribute' || (node.kind !== 'aggregate' && node.children.some(readsUngrouped));
}

function inferredKeys(columns: readonly Node[]): Node[] {
  const keys = columns.filter((column) => !hasAggregate(column) && !hasWindow(column));
  if (keys.length > 0 || !columns.some(readsUngrouped)) return keys;
  throw new AnalysisException('UNRESOLVED_ALL_IN_GROUP_BY', 'GROUP BY ALL found no column to group by. List the keys.');
}
