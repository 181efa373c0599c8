/** Subqueries as expressions. One that no rule made a join of runs once for each distinct outer row. */
import type { Datum } from '../../core/datum.js';
import { SparkException, SparkRuntimeException } from '../../core/errors.js';
import { buildVector } from '../../core/vector-builder.js';
import { ConstantVector } from '../../core/vector.js';
import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import { serialNumber } from '../expressions/identity.js';
import type { ComputeNode, Node } from '../expressions/node.js';
import type { Correlation } from '../expressions/outer-reference.js';
import { containing, findNodes, rewrite } from '../expressions/tree.js';
import { equalityKey } from '../kernels/ordering/compare.js';
import { collect } from './collect.js';
import { wholeOf, type Demand, type Operator } from './operator.js';

export interface Subquery {
  readonly form: 'scalar' | 'exists' | 'in';
  /** For IN, its columns have the types of the values that they meet. */
  readonly plan: Operator;
  readonly correlation: Correlation;
  /** For IN: whether a comparison with null counts as a match. */
  readonly nullsMatch?: boolean;
}

/** Its children are the left side of IN, if any, and then the outer values that the plan reads. */
export interface SubqueryNode extends ComputeNode {
  readonly subquery: Subquery;
}

export function isSubquery(node: Node): node is SubqueryNode {
  return node.call === 'subquery';
}

export const hasSubquery = containing(isSubquery);

export function operandsOf({ subquery: { form, plan }, children }: SubqueryNode): { values: Node[]; sources: Node[] } {
  const count = form === 'in' ? plan.output.length : 0;
  return { values: children.slice(0, count), sources: children.slice(count) };
}

export function demandOf({ form, plan }: Subquery): Demand {
  if (form === 'exists') return { columns: new Set(), rows: 1 };
  return { ...wholeOf(plan), rows: form === 'scalar' ? 2 : Infinity };
}

export function subqueryNode(
  subquery: Subquery,
  shape: Pick<Node, 'type' | 'nullable' | 'sql' | 'children'>,
): SubqueryNode {
  const node: SubqueryNode = {
    ...shape,
    kind: 'compute',
    call: 'subquery',
    variant: String(serialNumber(subquery.correlation)),
    opaque: true,
    subquery,
    compute(children, batch) {
      const { query } = batch;
      const operands = operandsOf({ ...node, children });
      const [values, sources] = [operands.values, operands.sources].map((nodes) =>
        nodes.map((child) => evaluate(child, batch)),
      );
      const run = (): Answer =>
        answerFrom(collect(subquery.plan, demandOf(subquery), query, 'a subquery'), subquery, sources.length > 0);
      const answerOf =
        sources.length > 0
          ? subquery.correlation.forEachRow(sources, batch, run)
          : () => query.state.of(subquery.correlation, run);
      if (sources.length === 0 && values.length === 0)
        return new ConstantVector(shape.type, answerOf(0)([]), batch.length);
      return buildVector(shape.type, batch.length, (row) => answerOf(row)(values.map((value) => value.get(row))));
    },
  };
  return node;
}

/** The expression with the plan of each subquery in it replaced. */
export function withSubqueryPlans(root: Node, replace: (subquery: Subquery) => Operator): Node {
  return rewrite(root, (node) => {
    if (!hasSubquery(node)) return node;
    if (!isSubquery(node)) return undefined;
    const children = node.children.map((child) => withSubqueryPlans(child, replace));
    return subqueryNode({ ...node.subquery, plan: replace(node.subquery) }, { ...node, children });
  });
}

const subqueryLists = new WeakMap<Operator, readonly Subquery[]>();

function subqueriesIn(nodes: readonly Node[]): Subquery[] {
  return findNodes(nodes.filter(hasSubquery), isSubquery).flatMap((node) => [
    node.subquery,
    ...subqueriesIn(node.children),
  ]);
}

/** Those in the operator's own expressions. */
export function subqueriesOf(operator: Operator): readonly Subquery[] {
  const known = subqueryLists.get(operator);
  if (known) return known;
  const { expressions } = operator;
  const subqueries = expressions.some(hasSubquery) ? [...new Set(subqueriesIn(expressions))] : [];
  subqueryLists.set(operator, subqueries);
  return subqueries;
}

export function tooManyRows(isCorrelated: boolean): Error {
  return new (isCorrelated ? SparkRuntimeException : SparkException)(
    'SCALAR_SUBQUERY_TOO_MANY_ROWS',
    'A subquery that stands for a value gave several rows.',
  );
}

/** What one run of a subquery says about the left side of IN, which is empty for the other forms. */
type Answer = (values: readonly Datum[]) => Datum;

function answerFrom(batch: Batch, { form, plan, nullsMatch = false }: Subquery, isCorrelated: boolean): Answer {
  if (form === 'exists') return () => batch.length > 0;
  const columns = plan.output.map(({ id }) => batch.column(id));
  if (form === 'in') {
    return memberTest(
      Array.from({ length: batch.length }, (_, row) => columns.map((column) => column.get(row))),
      nullsMatch,
    );
  }
  if (batch.length > 1) throw tooManyRows(isCorrelated);
  const value = batch.length === 0 ? null : columns[0].get(0);
  return () => value;
}

function memberTest(rows: readonly (readonly Datum[])[], nullsMatch: boolean): (values: readonly Datum[]) => boolean {
  const keyOf = (values: readonly Datum[]): unknown => equalityKey(values.length === 1 ? values[0] : values);
  const distinct = new Map(rows.map((row) => [keyOf(row), row]));
  if (!nullsMatch) return (values) => !values.includes(null) && distinct.has(keyOf(values));
  const all = [...distinct.values()];
  const withNulls = all.filter((row) => row.includes(null));
  const mayEqual = (a: Datum, b: Datum): boolean => a === null || b === null || keyOf([[a]]) === keyOf([[b]]);
  return (values) =>
    distinct.has(keyOf(values)) ||
    (values.includes(null) ? all : withNulls).some((row) => row.every((item, i) => mayEqual(item, values[i])));
}
