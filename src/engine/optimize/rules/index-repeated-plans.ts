import { hasOuterReference } from '../../expressions/outer-reference.js';
import { isVolatile } from '../../expressions/tree.js';
import { Filter, filteredBy } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { outerEquality, OuterLookup } from '../../operators/outer-lookup.js';
import { PreviousRound } from '../../operators/recursion.js';
import { TableScan } from '../../operators/scans/table-scan.js';
import { varyingParts } from '../plan-facts.js';
import type { Rule } from '../rule.js';

function lookedUp({ input, conditions }: Filter): Operator {
  if (conditions.some(isVolatile)) return new Filter(new OuterLookup(input, []), conditions);
  const correlated = conditions.filter(hasOuterReference);
  const rows = filteredBy(
    input,
    conditions.filter((condition) => !hasOuterReference(condition)),
  );
  const lookup = new OuterLookup(
    rows,
    correlated.flatMap((condition) => outerEquality(condition) ?? []),
  );
  return filteredBy(
    lookup,
    correlated.filter((condition) => !outerEquality(condition)),
  );
}

/** In a plan that runs for each outer row or each round, computes once what does not change, indexed by the equalities. */
export const indexRepeatedPlans: Rule = {
  name: 'index-repeated-plans',
  concerns: (operator) => operator instanceof PreviousRound || operator.expressions.some(hasOuterReference),
  apply(plan) {
    const varies = varyingParts(plan);
    return plan.rewritten((operator, original) => {
      if (!varies(original)) return undefined;
      if (operator instanceof Filter && !varies(original.inputs[0])) return lookedUp(operator);
      const isKept = (position: number): boolean =>
        !varies(original.inputs[position]) && !(operator.inputs[position] instanceof TableScan);
      return operator.withInputs(
        operator.inputs.map((input, position) => (isKept(position) ? new OuterLookup(input, []) : input)),
      );
    });
  },
};
