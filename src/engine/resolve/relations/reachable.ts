import { AnalysisException } from '../../../core/errors.js';
import type { Node } from '../../expressions/node.js';
import { Aggregation } from '../../operators/grouping/aggregation.js';
import type { Operator } from '../../operators/operator.js';
import { addReferences, hasAggregate, hasWindow } from '../../expressions/tree.js';
import { Sort } from '../../operators/sort.js';
import type { OrderKey } from '../expressions/bind-window.js';
import { Binder } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { Scope, scopeOf } from '../names/scope.js';

function reachableScope(operator: Operator): Scope {
  const beneath = (): Scope | undefined => {
    if (operator instanceof Aggregation) return scopeOf(operator.input);
    return operator.reachableInput && reachableScope(operator.reachableInput);
  };
  return new Scope(operator.output, beneath, operator.hidden);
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
  return { binder: new Binder(context, scope, scopeOf(grouping.input)), lift };
}

/** `keys` have been through `lift`. */
export function planSort(input: Operator, keys: readonly OrderKey[]): Operator {
  const unusable = keys.find(({ node }) => hasWindow(node) || hasAggregate(node));
  if (!unusable) return new Sort(input, keys);
  throw new AnalysisException(
    'UNSUPPORTED_EXPR_FOR_OPERATOR',
    `Cannot sort by "${unusable.node.sql}". Select it first.`,
  );
}
