import type { Operator } from '../../operators/operator.js';
import { Union } from '../../operators/union.js';
import type { Rule } from '../rule.js';

const isUnion = (operator: Operator): boolean => operator instanceof Union;

/** Makes one union of a chain, so that a row passes through one step however long the chain is. */
export const flattenUnions: Rule = {
  name: 'flatten-unions',
  concerns: (operator) => isUnion(operator) && operator.inputs.some(isUnion),
  apply(plan) {
    const inner = plan.soleInputsOf(isUnion);
    const merged = new Set<Operator>();
    return plan.rewritten((operator, original) => {
      if (inner.has(original)) merged.add(operator);
      if (!isUnion(operator) || inner.has(original)) return undefined;
      const branches: Operator[] = [];
      const pending = operator.inputs.toReversed();
      for (let next = pending.pop(); next; next = pending.pop()) {
        if (merged.has(next)) pending.push(...next.inputs.toReversed());
        else branches.push(next);
      }
      return branches.length > operator.inputs.length ? new Union(branches, operator.output) : undefined;
    });
  },
};
