/** Moves conditions into the joins beneath them, so that `FROM a, b WHERE a.k = b.k` never builds the product. */
import type { JoinType } from '../../../../plan/relation.js';
import type { Node } from '../../../expressions/node.js';
import { isVolatile } from '../../../expressions/tree.js';
import { Filter } from '../../../operators/filter.js';
import type { Operator } from '../../../operators/operator.js';
import { conjuncts, readsOnly } from '../../../operators/joins/condition.js';
import { Join } from '../../../operators/joins/join.js';

/** The rows of `input` where the condition holds. */
export function planFilter(input: Operator, condition: Node): Operator {
  const isInnerJoin = input instanceof Join && (input.how === 'inner' || input.how === 'cross');
  if (!isInnerJoin || input.cache || isVolatile(condition)) return new Filter(input, condition);
  return planJoin(input.left, input.right, 'inner', [...input.conditions, ...conjuncts(condition)]);
}

/** A condition on one side alone filters that side first, unless the join keeps its rows that do not match. */
export function planJoin(left: Operator, right: Operator, how: JoinType, conditions: readonly Node[]): Operator {
  const keepsLeft = how === 'left' || how === 'full' || how === 'anti';
  const keepsRight = how === 'right' || how === 'full';
  const onLeft = keepsLeft ? [] : conditions.filter(readsOnly(left));
  const onRight = keepsRight ? [] : conditions.filter(readsOnly(right));
  const between = conditions.filter((condition) => !onLeft.includes(condition) && !onRight.includes(condition));
  return new Join(onLeft.reduce(planFilter, left), onRight.reduce(planFilter, right), how, between);
}
