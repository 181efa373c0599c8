import { AnalysisException } from '../../../core/errors.js';
import type { WithColumns } from '../../../plan/relation.js';
import { named, reference, type Node } from '../../expressions/node.js';
import { nameKey } from '../../expressions/settings.js';
import { Append } from '../../operators/append.js';
import { Filter } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { Relabel } from '../../operators/relabel.js';
import { RangeScan } from '../../operators/scans/range-scan.js';
import { TableScan } from '../../operators/scans/table-scan.js';
import { Slice } from '../../operators/slice.js';
import { Tail } from '../../operators/tail.js';
import { binderFor } from '../expressions/binder.js';
import type { Context, Resolvers } from '../names/context.js';
import { scopeOf } from '../names/scope.js';
import { checkCondition } from './conditions.js';
import { Reach } from './reachable.js';
import { isPlainColumn, planSelection } from './selection.js';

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
  local: ({ table, fromPandas }) => new TableScan(table, fromPandas ?? false),
  one_row: () => new TableScan({ fields: [], columns: [], length: 1 }),
  range: (range) => new RangeScan(range),
  with_columns: withColumns,
  project(relation, context) {
    const input = context.resolve(relation.input);
    return planSelection(input, binderFor(input, context).bindSelection(relation.columns));
  },
  filter(relation, context) {
    const input = context.resolve(relation.input);
    const reach = new Reach(input, context);
    const condition = checkCondition(reach.lift(reach.binder.bind(relation.condition)));
    return reach.over([condition], (rows) => new Filter(rows, [condition]));
  },
  sort(relation, context) {
    const input = context.resolve(relation.input);
    const reach = new Reach(input, context);
    return reach.sortedBy(relation.order.map((order) => reach.binder.bindOrder(order)));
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
