/** GROUP BY's keys: expressions, positions, aliases, ALL, and grouping sets. */
import { AnalysisException, NotSupportedError } from '../../core/errors.js';
import type { Expression } from '../../plan/expression.js';
import type { Select } from '../../plan/query-relation.js';
import type { Binder } from '../analysis/binder.js';
import { isAliasReference } from '../analysis/lateral-alias.js';
import { checkGroupingKeys } from '../analysis/selection.js';
import type { Node } from '../expressions/node.js';
import { hasAggregate, hasWindow, identityOf } from '../expressions/tree.js';
import { Aggregation } from '../operators/aggregation.js';
import type { Operator } from '../operators/operator.js';
import { ordinalOf } from './order-and-limit.js';

/** `columns` is the select list. */
export function planGroupBy(
  input: Operator,
  { groupBy = { keys: [] }, columns: written }: Select,
  columns: readonly Node[],
  binder: Binder,
): { aggregation: Aggregation; keys: Node[] } {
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
  if (groupBy === 'all' || !groupBy.sets) return { aggregation: new Aggregation(input, keys), keys };
  throw new NotSupportedError('ROLLUP');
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
