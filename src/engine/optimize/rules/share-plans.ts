import type { Demand, Operator } from '../../operators/operator.js';
import { Shared, traceDemand, type SharedRun } from '../../operators/shared.js';
import { computingParts, varyingParts } from '../plan-facts.js';
import { partsOf, Plan } from '../plan-tree.js';
import type { Rule, RuleContext } from '../rule.js';

/** What the readers of each shared plan ask of it, with the demands that one run can serve merged. */
function runsOf(plan: Plan, { demand, query }: RuleContext): Map<Operator, Map<string, SharedRun>> {
  const runs = new Map<Operator, Map<string, SharedRun>>();
  const follow = (root: Operator, asked: Demand): void => {
    for (const [shared, wanted] of traceDemand(root, asked, query).reached) {
      const known = runs.get(shared) ?? new Map<string, SharedRun>();
      const key = shared.runKey(wanted, query);
      const { demand: earlier = wanted, readers = 0 } = known.get(key) ?? {};
      const columns = new Set([...earlier.columns, ...wanted.columns]);
      runs.set(shared, known.set(key, { demand: { ...earlier, columns }, readers: readers + 1 }));
    }
  };
  follow(plan.root, demand);
  for (const operator of plan.operators.toReversed()) {
    for (const run of runs.get(operator)?.values() ?? []) follow(operator.inputs[0], run.demand);
  }
  return runs;
}

/** Computes once a sub-plan that is read twice. Without it, a loop that joins a frame to itself doubles each round. */
export const sharePlans: Rule = {
  name: 'share-plans',
  concerns: (operator, plan) => plan.hasSeveralReaders(operator),
  apply(plan, context) {
    const [computes, varies] = [computingParts(plan), varyingParts(plan)];
    const isShared = (operator: Operator): boolean =>
      plan.hasSeveralReaders(operator) && computes(operator) && !varies(operator);
    const holdsShared = plan.fold<boolean>(
      (operator, parts) => parts.includes(true) || partsOf(operator).some(isShared),
    );
    const marked = new Plan(
      plan.rewritten((operator, original) =>
        isShared(original) ? new Shared(operator, !holdsShared(original)) : undefined,
      ),
    );
    const runs = runsOf(marked, context);
    return marked.rewritten((operator, original) =>
      operator instanceof Shared ? new Shared(operator.input, operator.isCheapToRepeat, runs.get(original)) : undefined,
    );
  },
};
