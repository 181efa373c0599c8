import { NotSupportedError } from '../../core/errors.js';
import type { Aggregate, Join, JoinType, Relation, Repartition, SetOperation } from '../../plan/relation.js';
import { Aggregate_GroupType, Join_JoinType, SetOperation_SetOpType } from '../gen/spark/connect/relations_pb.js';
import { pathText, translateAlias, translateOrder } from './expressions.js';
import { translateLiteral } from './literals.js';
import { translateLocal, translateRead, translateSql } from './sources.js';
import type { RelationBody, Translator } from './translator.js';
import { translateVerb } from './verbs.js';

const JOIN_TYPES: Record<JoinType, Join_JoinType> = {
  inner: Join_JoinType.INNER,
  cross: Join_JoinType.CROSS,
  left: Join_JoinType.LEFT_OUTER,
  right: Join_JoinType.RIGHT_OUTER,
  full: Join_JoinType.FULL_OUTER,
  semi: Join_JoinType.LEFT_SEMI,
  anti: Join_JoinType.LEFT_ANTI,
};

const SET_OPERATIONS: Record<SetOperation['operation'], SetOperation_SetOpType> = {
  union: SetOperation_SetOpType.UNION,
  intersect: SetOperation_SetOpType.INTERSECT,
  except: SetOperation_SetOpType.EXCEPT,
};

export function translateRelation(node: Relation, to: Translator): RelationBody {
  switch (node.kind) {
    case 'local':
      return translateLocal(node, to);
    case 'range': {
      const [start, end, step] = [node.start, node.end, node.step].map(BigInt);
      return { case: 'range', value: { start, end, step, numPartitions: node.partitions } };
    }
    case 'read':
      return translateRead(node);
    case 'table': {
      const table = { unparsedIdentifier: pathText(node.path) };
      return { case: 'read', value: { readType: { case: 'namedTable', value: table } } };
    }
    case 'sql':
      return translateSql(node, to);
    case 'project':
      return { case: 'project', value: { input: to.relation(node.input), expressions: to.expressions(node.columns) } };
    case 'with_columns': {
      const aliases = node.columns.map((column) => translateAlias(column, to));
      return { case: 'withColumns', value: { input: to.relation(node.input), aliases } };
    }
    case 'filter':
      return { case: 'filter', value: { input: to.relation(node.input), condition: to.expression(node.condition) } };
    case 'aggregate':
      return translateAggregate(node, to);
    case 'sort': {
      const order = node.order.map((key) => translateOrder(key, to));
      return { case: 'sort', value: { input: to.relation(node.input), order, isGlobal: !node.withinPartitions } };
    }
    case 'limit':
    case 'tail':
      return { case: node.kind, value: { input: to.relation(node.input), limit: node.count } };
    case 'offset':
      return { case: 'offset', value: { input: to.relation(node.input), offset: node.count } };
    case 'join':
      return translateJoin(node, to);
    case 'set_operation': {
      const { all: isAll, byName, allowMissingColumns } = node;
      const inputs = { leftInput: to.relation(node.left), rightInput: to.relation(node.right) };
      const setOpType = SET_OPERATIONS[node.operation];
      return { case: 'setOp', value: { ...inputs, setOpType, isAll, byName, allowMissingColumns } };
    }
    case 'deduplicate': {
      // The server refuses an empty list of keys, under which all rows are alike.
      if (node.columns?.length === 0) return { case: 'limit', value: { input: to.relation(node.input), limit: 1 } };
      const keys = node.columns ? { columnNames: [...node.columns] } : { allColumnsAsKeys: true };
      return { case: 'deduplicate', value: { input: to.relation(node.input), ...keys } };
    }
    case 'alias':
      return { case: 'subqueryAlias', value: { input: to.relation(node.input), alias: node.name } };
    case 'to_df':
      return { case: 'toDf', value: { input: to.relation(node.input), columnNames: [...node.names] } };
    case 'table_function': {
      const { name: functionName, args } = node.call;
      return { case: 'unresolvedTableValuedFunction', value: { functionName, arguments: to.expressions(args) } };
    }
    case 'lateral_join': {
      const [left, right] = [to.relation(node.input), to.enclosed(node.right)];
      const [joinType, joinCondition] = [
        JOIN_TYPES[node.keepsUnmatched ? 'left' : 'inner'],
        node.condition && to.expression(node.condition),
      ];
      return { case: 'lateralJoin', value: { left, right, joinType, joinCondition } };
    }
    case 'repartition':
      return translateRepartition(node, to);
    case 'one_row':
    case 'select':
    case 'order_by':
    case 'row_limit':
    case 'from_item':
    case 'values':
    case 'lateral_view':
    case 'pivot_clause':
    case 'unpivot_clause':
    case 'pipe':
    case 'with':
    case 'recursive':
    case 'previous_round':
      throw new NotSupportedError(`On a cluster, ${node.kind} outside SQL text`);
    default:
      return translateVerb(node, to);
  }
}

function groupType({ groupingSets, pivot }: Aggregate): Aggregate_GroupType {
  if (pivot) return Aggregate_GroupType.PIVOT;
  if (groupingSets === 'rollup') return Aggregate_GroupType.ROLLUP;
  if (groupingSets === 'cube') return Aggregate_GroupType.CUBE;
  return groupingSets ? Aggregate_GroupType.GROUPING_SETS : Aggregate_GroupType.GROUPBY;
}

function translateAggregate(node: Aggregate, to: Translator): RelationBody {
  const sets = typeof node.groupingSets === 'object' ? node.groupingSets : [];
  return {
    case: 'aggregate',
    value: {
      input: to.relation(node.input),
      groupType: groupType(node),
      groupingExpressions: to.expressions(node.keys),
      aggregateExpressions: to.expressions(node.aggregates),
      pivot: node.pivot && { col: to.expression(node.pivot.column), values: node.pivot.values?.map(translateLiteral) },
      groupingSets: sets.map((keys) => ({ groupingSet: to.expressions(keys) })),
    },
  };
}

function translateJoin({ left, right, how, condition, using = [] }: Join, to: Translator): RelationBody {
  if (using === 'natural') throw new NotSupportedError('On a cluster, a natural join outside SQL text');
  return {
    case: 'join',
    value: {
      left: to.relation(left),
      right: to.relation(right),
      joinType: JOIN_TYPES[how],
      joinCondition: condition && to.expression(condition),
      usingColumns: [...using],
    },
  };
}

function translateRepartition({ input, shuffle, partitions, by = [] }: Repartition, to: Translator): RelationBody {
  const common = { input: to.relation(input), numPartitions: partitions };
  if (by.length === 0 && partitions !== undefined) return { case: 'repartition', value: { ...common, shuffle } };
  return { case: 'repartitionByExpression', value: { ...common, partitionExprs: to.expressions(by) } };
}
