/** A correlated scalar subquery as a left join to its rows, grouped by what they must equal. */
import { LONG, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { buildVector } from '../../../core/vector-builder.js';
import { evaluate } from '../../expressions/evaluate.js';
import {
  attributeFor,
  newAttribute,
  reference,
  referencesTo,
  type AggregateNode,
  type Node,
} from '../../expressions/node.js';
import { Correlation, hasOuterReference } from '../../expressions/outer-reference.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import { Choice } from '../../functions/basic/choice.js';
import { equalTo } from '../../functions/basic/comparison.js';
import { callText } from '../../functions/definition.js';
import { Aggregation, type AggregateColumn } from '../../operators/grouping/aggregation.js';
import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import { outerEquality } from '../../operators/outer-lookup.js';
import { noRowsLike } from '../../operators/scans/table-scan.js';
import { subqueriesOf, subqueryNode, tooManyRows, type SubqueryNode } from '../../operators/subquery.js';
import { MAX_INLINED_SIZE, sizeOf, withDefinitions } from '../substitution.js';
import { apart, correlatedRows, isProjection, restatedBeneath, restatedOutside } from './correlated-rows.js';

/** What is computed for each group, and the subquery's value in terms of that. */
interface GroupValue {
  readonly aggregates: readonly AggregateColumn[];
  readonly value: Node;
}

/** The value of a group's one row. A group of several is an error only for an outer row that reads it. */
function onlyValue(child: Node): GroupValue {
  const column = (sql: string, type: DataType, over: AggregateNode['over']): AggregateColumn => {
    const node: AggregateNode = {
      kind: 'aggregate',
      type,
      nullable: true,
      sql,
      children: [child],
      ignoresOrder: true,
      over,
    };
    return { attribute: attributeFor(node), node };
  };
  const aggregates = [
    column(callText('first', [child]), child.type, ([values], { starts }) => values.take(starts)),
    column('count(1)', LONG, (_, { starts, ends }) =>
      buildVector(LONG, starts.length, (group) => ends[group] - starts[group]),
    ),
  ];
  const compute = (first: Datum, count: number | null): Datum => {
    if (count !== null && count > 1) throw tooManyRows(true);
    return first;
  };
  const children = aggregates.map(({ attribute }) => reference(attribute));
  return { aggregates, value: nullAwareNode({ type: child.type, sql: child.sql, children, nullable: true, compute }) };
}

/** `matched` where the join found a group, and else `unmatched`, which is evaluated only then. */
function eitherValue(key: Node, matched: Node, unmatched: Node): Node {
  const { type } = matched;
  return {
    kind: 'compute',
    type,
    nullable: true,
    sql: matched.sql,
    children: [key, matched, unmatched],
    compute([keys, found, missing], batch) {
      const choice = new Choice(type, batch);
      choice.claim(evaluate(keys, batch).validity() ?? new Uint8Array(batch.length).fill(1), found);
      choice.claim(null, missing);
      return choice.result();
    },
  };
}

function isTotal(operator: Operator): operator is Aggregation {
  return operator instanceof Aggregation && operator.keys.length === 0;
}

/** The outer rows with more columns, and the subquery's value in terms of those. */
export function joinedToScalar(node: SubqueryNode, outer: Operator): { joined: Operator; value: Node } | undefined {
  const { plan } = node.subquery;
  const found = correlatedRows(plan, (operator) => isProjection(operator) || isTotal(operator));
  const equalities = found?.conditions.flatMap((condition) => outerEquality(condition) ?? []) ?? [];
  if (!found || equalities.length < found.conditions.length || found.above.filter(isTotal).length > 1) return undefined;
  if (node.children.some(hasOuterReference) || found.above.some((operator) => subqueriesOf(operator).length > 0))
    return undefined;
  const total = found.above.find(isTotal);
  const split = total ? found.above.indexOf(total) : 0;
  const result = reference(plan.output[0]);
  const { aggregates: own, value: finish } = total
    ? { aggregates: total.aggregates, value: restatedBeneath(result, found.above.slice(0, split)) }
    : onlyValue(result);
  const inputs = own.map((aggregate) =>
    aggregate.node.children.map((child) => restatedBeneath(child, found.above.slice(split))),
  );
  if ([finish, ...inputs.flat()].some((part) => sizeOf(part) > 4 * MAX_INLINED_SIZE)) return undefined;

  const { rows, columns } = apart(found.rows, [...equalities.map(({ inner }) => inner), ...inputs.flat()]);
  const innerKeys = equalities.map(({ inner }) => withDefinitions(inner, columns));
  const outerKeys = equalities.map((equality) => restatedOutside(equality.outer, node.children));
  const matching = (keys: readonly Node[]): Node[] => keys.map((key, position) => equalTo(outerKeys[position], key));
  // Only the groups that some outer row asks for are aggregated, so no other can raise an error or cost time.
  const asked = new Join(rows, outer, 'semi', matching(innerKeys), { isSubquery: true });
  const keyColumns = innerKeys.map(attributeFor);
  const aggregates = own.map(({ attribute, node: aggregate }, position) => ({
    attribute: newAttribute({ ...attribute, nullable: true }),
    node: { ...aggregate, children: inputs[position].map((input) => withDefinitions(input, columns)) },
  }));
  const groups = new Aggregation(asked, innerKeys, keyColumns, aggregates);
  const joined = new Join(outer, groups, 'left', matching(referencesTo(keyColumns)), { isSubquery: true });
  const matched = withDefinitions(
    finish,
    new Map(own.map(({ attribute }, i) => [attribute.id, reference(aggregates[i].attribute)])),
  );
  if (!total) return { joined, value: matched };
  // A total of no rows still has a value: 0, for a count.
  const ofNoRows = found.above.reduceRight((input, operator) => operator.withInputs([input]), noRowsLike(found.rows));
  const unmatched = subqueryNode(
    { form: 'scalar', plan: ofNoRows, correlation: new Correlation() },
    { ...node, children: [] },
  );
  return { joined, value: eitherValue(reference(keyColumns[0]), matched, unmatched) };
}
