import { conjuncts, disjuncts } from '../../expressions/conditions.js';
import { identityOf } from '../../expressions/identity.js';
import type { Node } from '../../expressions/node.js';
import { isVolatile } from '../../expressions/tree.js';
import { allOf, anyOf } from '../../functions/basic/logic.js';
import { Filter } from '../../operators/filter.js';
import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import type { Rule } from '../rule.js';

/** The conditions that the OR comes to: those in all its branches, then an OR of what is left of each. */
function factored(condition: Node): Node[] {
  if (condition.call !== 'or' || isVolatile(condition)) return [condition];
  const branches = disjuncts(condition).map((branch) => conjuncts(branch).flatMap(factored));
  const identities = branches.map((branch) => new Set(branch.map(identityOf)));
  const isCommon = (part: Node): boolean => identities.every((branch) => branch.has(identityOf(part)));
  const common = branches[0].filter(isCommon);
  if (common.length === 0) return [condition];
  const rests = branches.map((branch) => branch.filter((part) => !isCommon(part)));
  return rests.some((rest) => rest.length === 0) ? common : [...common, anyOf(rests.map(allOf))];
}

function holdsOr(operator: Operator): operator is Filter | Join {
  return (
    (operator instanceof Filter || operator instanceof Join) && operator.conditions.some(({ call }) => call === 'or')
  );
}

/** `(a AND b) OR (a AND c)` becomes `a AND (b OR c)`, as in Spark, so that `a` can be a join's key or move down. */
export const factorConditions: Rule = {
  name: 'factor-conditions',
  concerns: holdsOr,
  apply: (plan) =>
    plan.rewritten((operator) => {
      if (!holdsOr(operator)) return undefined;
      const conditions = operator.conditions.flatMap(factored);
      if (operator instanceof Filter) return new Filter(operator.input, conditions);
      return new Join(operator.left, operator.right, operator.how, conditions, operator.options);
    }),
};
