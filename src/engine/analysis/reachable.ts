import type { Node } from '../expressions/node.js';
import { Aggregation } from '../operators/aggregation.js';
import type { Operator } from '../operators/operator.js';
import { addReferences, hasAggregate } from '../expressions/tree.js';
import { Binder } from './binder.js';
import type { Context } from './context.js';
import { Scope } from './scope.js';

function reachableScope(operator: Operator): Scope {
  return new Scope(operator.output, () => {
    const below = operator instanceof Aggregation ? operator.input : operator.reachableInput;
    return below && (operator instanceof Aggregation ? new Scope(below.output) : reachableScope(below));
  });
}

/**
 * A filter or a sort may use columns that a selection beneath it dropped, and aggregates of a grouping beneath it.
 * Bind with `binder`, then pass each node through `lift`.
 */
export function reachBeneath(input: Operator, context: Context): { binder: Binder; lift: (node: Node) => Node } {
  const chain = [input];
  for (let below = input.reachableInput; below; below = below.reachableInput) chain.push(below);
  const grouping = chain[chain.length - 1];
  const scope = reachableScope(input);
  if (!(grouping instanceof Aggregation)) return { binder: new Binder(context, scope), lift: (node) => node };
  const above = new Set(chain.flatMap((operator) => operator.output.map(({ id }) => id)));
  const lift = (node: Node): Node => {
    const isAbove = !hasAggregate(node) && [...addReferences([node], new Set())].every((id) => above.has(id));
    return isAbove ? node : grouping.lift(node, above);
  };
  return { binder: new Binder(context, scope, new Scope(grouping.input.output)), lift };
}
