import { attributeFor, reference, type Node } from '../../expressions/node.js';
import { hasOuterReference } from '../../expressions/outer-reference.js';
import { containing, isVolatile, rewrite } from '../../expressions/tree.js';
import { Filter, filteredBy } from '../../operators/filter.js';
import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import { Project, withOutput } from '../../operators/project.js';
import {
  hasSubquery,
  isSubquery,
  operandsOf,
  subqueriesOf,
  type Subquery,
  type SubqueryNode,
} from '../../operators/subquery.js';
import { mayFail } from '../failures.js';
import type { Rule } from '../rule.js';
import { membershipOf } from '../subqueries/membership.js';
import { joinedToScalar } from '../subqueries/scalar.js';

/** One that reads the row, and so is no mere constant of the query. */
const hasRowSubquery = containing((node) => isSubquery(node) && node.children.length > 0);

function hasOwnSubquery(operator: Operator): boolean {
  const canTakeJoins =
    operator instanceof Filter || operator instanceof Project || (operator instanceof Join && operator.isInner);
  return canTakeJoins && subqueriesOf(operator).length > 0 && operator.expressions.some(hasRowSubquery);
}

/** The rows with a column for each subquery that a join can answer, and the expressions reading those columns. */
function withJoins(input: Operator, nodes: readonly Node[]): [Operator, Node[]] {
  const answers = new Map<Subquery, Node>();
  const answer = (node: SubqueryNode): Node | undefined => {
    // An uncorrelated one is computed once anyway.
    if (operandsOf(node).sources.length === 0 || node.children.some((child) => isVolatile(child) || hasSubquery(child)))
      return undefined;
    if (node.subquery.form === 'scalar') {
      const scalar = joinedToScalar(node, input);
      input = scalar?.joined ?? input;
      return scalar?.value;
    }
    const membership = membershipOf(node);
    // The expression around it may guard what the join would compute for every row.
    if (!membership || membership.conditions.some(mayFail)) return undefined;
    const marker = attributeFor(node);
    input = new Join(input, membership.right, 'semi', membership.conditions, { isSubquery: true, marker });
    return reference(marker);
  };
  const replace = (node: Node): Node | undefined => {
    if (!hasSubquery(node)) return node;
    if (!isSubquery(node)) return undefined;
    const value = answers.get(node.subquery) ?? answer(node) ?? node;
    answers.set(node.subquery, value);
    return isSubquery(value) ? node : { ...value, sql: node.sql, name: node.name };
  };
  const replaced = nodes.map((node) => rewrite(node, replace));
  return [input, replaced];
}

function isMembership(condition: Node): boolean {
  const tested = condition.call === 'not' ? condition.children[0] : condition;
  return isSubquery(tested) && tested.subquery.form !== 'scalar' && !tested.children.some(hasSubquery);
}

/** As in Spark, EXISTS and IN go first, and so spare the rows that they drop the error of a scalar subquery. */
function whereAllHold(input: Operator, conditions: readonly Node[]): Operator {
  return conditions.toSorted((left, right) => +isMembership(right) - +isMembership(left)).reduce(whereHolds, input);
}

function whereHolds(input: Operator, condition: Node): Operator {
  const isNegated = condition.call === 'not';
  const tested = isNegated ? condition.children[0] : condition;
  const membership = isMembership(condition) ? membershipOf(tested as SubqueryNode) : undefined;
  if (membership)
    return new Join(input, membership.right, isNegated ? 'anti' : 'semi', membership.conditions, { isSubquery: true });
  return withOutput(new Filter(...withJoins(input, [condition])), input.output);
}

function projectedWithJoins(project: Project): Operator {
  const { input, expressions, output } = project;
  const [joined, columns] = withJoins(input, expressions);
  if (joined === input) return project;
  const changed = new Map(expressions.map((node, position) => [node, columns[position]]));
  return withOutput(
    project.rebuilt([joined], (node) => changed.get(node) ?? node),
    output,
  );
}

/**
 * Answers EXISTS and IN with a semi or anti join, and a correlated scalar subquery with a join to its groups. A subquery
 * of any other shape stays, and runs for each distinct outer row.
 */
export const joinSubqueries: Rule = {
  name: 'join-subqueries',
  concerns: hasOwnSubquery,
  apply: (plan) =>
    plan.rewritten((operator) => {
      if (!hasOwnSubquery(operator) || operator.expressions.some(isVolatile)) return undefined;
      if (operator instanceof Project) return projectedWithJoins(operator);
      const [conditions, others] = [true, false].map((has) =>
        operator.expressions.filter((node) => hasRowSubquery(node) === has),
      );
      if (conditions.some(hasOuterReference)) return undefined;
      if (operator instanceof Join)
        return whereAllHold(new Join(operator.left, operator.right, 'inner', others), conditions);
      // The conditions on the outer row stay on top, where the subquery around this one looks for them.
      const plain = filteredBy(
        operator.inputs[0],
        others.filter((condition) => !hasOuterReference(condition)),
      );
      return filteredBy(whereAllHold(plain, conditions), others.filter(hasOuterReference));
    }),
};
