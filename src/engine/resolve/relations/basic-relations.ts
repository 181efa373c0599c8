import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { WithColumns } from '../../../plan/relation.js';
import { mismatch } from '../../expressions/mismatch.js';
import { named, reference, type Node } from '../../expressions/node.js';
import { hasAggregate, hasWindow } from '../../expressions/tree.js';
import { Append } from '../../operators/append.js';
import type { Operator } from '../../operators/operator.js';
import { Project, Relabel } from '../../operators/project.js';
import { Slice, Tail } from '../../operators/slice.js';
import { RangeScan, TableScan } from '../../operators/scans/table-scan.js';
import { planFilter } from '../verbs/join/push-down.js';
import { LocalScan } from '../verbs/local-scan.js';
import { Binder } from '../expressions/binder.js';
import type { Context, Resolvers } from '../names/context.js';
import { planSort, reachBeneath } from './reachable.js';
import { nameKey, scopeOf } from '../names/scope.js';
import { isPlainColumn, planSelection } from './selection.js';

export function binderFor(input: Operator, context: Context): Binder {
  return new Binder(context, scopeOf(input));
}

export function checkCondition(condition: Node): Node {
  const { sql, type } = condition;
  if (hasWindow(condition)) {
    throw new AnalysisException('WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE', `Cannot filter on "${sql}". Select it first.`);
  }
  if (hasAggregate(condition)) {
    throw new AnalysisException('INVALID_WHERE_CONDITION', `Cannot filter on the aggregate in "${sql}".`);
  }
  if (type.kind !== 'boolean')
    throw mismatch('FILTER_NOT_BOOLEAN', sql, `a filter is BOOLEAN, not ${sqlTypeName(type)}`);
  return condition;
}

function checkCount(count: number, clause: string): number {
  if (count >= 0) return count;
  throw new AnalysisException('INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE', `The ${clause} cannot be ${count}.`);
}

function withColumns(relation: WithColumns, context: Context): Operator {
  const input = context.resolve(relation.input);
  const added = new Map<string, Node>();
  for (const node of binderFor(input, context).bindSelection(relation.columns)) {
    const key = nameKey(node.name ?? '', context.settings);
    if (added.has(key))
      throw new AnalysisException('COLUMN_ALREADY_EXISTS', `The column \`${node.name}\` is given twice.`);
    added.set(key, node);
  }
  const nodes = [...added.values()];
  const isNew = (name: string): boolean => scopeOf(input).named(name, context.settings).length === 0;
  if (nodes.every((node) => isPlainColumn(node) && isNew(node.name ?? ''))) return new Append(input, nodes);
  const appended = new Map(added);
  const columns = input.output.map((attribute) => {
    const key = nameKey(attribute.name, context.settings);
    appended.delete(key);
    return added.get(key) ?? reference(attribute);
  });
  return planSelection(input, [...columns, ...appended.values()]);
}

export const basicRelations: Resolvers = {
  local: ({ table, fromPandas }) => (fromPandas ? new TableScan(table) : new LocalScan(table)),
  one_row: () => new TableScan({ fields: [], columns: [], length: 1 }),
  range: (range) => new RangeScan(range),
  with_columns: withColumns,
  project(relation, context) {
    const input = context.resolve(relation.input);
    return planSelection(input, binderFor(input, context).bindSelection(relation.columns));
  },
  filter(relation, context) {
    const input = context.resolve(relation.input);
    const { binder, lift } = reachBeneath(input, context);
    return planFilter(input, checkCondition(lift(binder.bind(relation.condition))));
  },
  sort(relation, context) {
    const input = context.resolve(relation.input);
    const { binder, lift } = reachBeneath(input, context);
    const keys = relation.order
      .map((order) => binder.bindOrder(order))
      .map((key) => ({ ...key, node: lift(key.node) }));
    return planSort(input, keys);
  },
  limit: ({ input, count }, context) => new Slice(context.resolve(input), 0, checkCount(count, 'limit')),
  offset: ({ input, count }, context) => new Slice(context.resolve(input), checkCount(count, 'offset'), Infinity),
  tail: ({ input, count }, context) => new Tail(context.resolve(input), checkCount(count, 'tail')),
  alias(relation, context) {
    const input = context.resolve(relation.input);
    const qualified = input.output.map((attribute) => ({
      ...attribute,
      qualifier: relation.name,
      database: undefined,
    }));
    return new Relabel(input, qualified);
  },
  to_df({ input: relation, names }, context) {
    const input = context.resolve(relation);
    if (names.length !== input.output.length) {
      const problem = `Got ${names.length} names for ${input.output.length} columns.`;
      throw new AnalysisException('ASSIGNMENT_ARITY_MISMATCH', problem);
    }
    const renamed = input.output.map((attribute, position) => named(reference(attribute), names[position]));
    return new Project(input, renamed);
  },
};
