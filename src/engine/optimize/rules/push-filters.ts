import { identityOf } from '../../expressions/identity.js';
import type { Node } from '../../expressions/node.js';
import { hasOuterReference } from '../../expressions/outer-reference.js';
import { isVolatile } from '../../expressions/tree.js';
import { Filter, filteredBy } from '../../operators/filter.js';
import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { subqueriesOf } from '../../operators/subquery.js';
import { resultOf, type Recursive } from '../deep-calls.js';
import { mayRejectValue } from '../failures.js';
import { routeThrough, type Route } from '../filter-routes.js';
import { computingParts } from '../plan-facts.js';
import { partsOf, withParts, type Plan } from '../plan-tree.js';
import type { Rule } from '../rule.js';

/** A plan that is reached in more ways than this is not copied for each, since in a loop the ways double each round. */
const MAX_COPIES = 8;

/** Whether a filter in front of the operator could spare it an error, a product of rows or some files. */
function gainsFromFilters(operator: Operator): boolean {
  if (operator instanceof FileScan || (operator instanceof Join && operator.keys.length === 0)) return true;
  return operator.expressions.some(mayRejectValue);
}

/** The plans with several readers that are better computed once for all than once for each one's filter. */
function barriersIn(plan: Plan): Set<Operator> {
  const shared = plan.operators.filter((operator) => plan.hasSeveralReaders(operator));
  if (shared.length === 0) return new Set();
  const ways = new Map([[plan.root, 1]]);
  for (const operator of plan.operators.toReversed()) {
    for (const part of partsOf(operator)) ways.set(part, (ways.get(part) ?? 0) + (ways.get(operator) ?? 0));
  }
  const gains = plan.fold<boolean>((operator, parts) => parts.includes(true) || gainsFromFilters(operator));
  const computes = computingParts(plan);
  return new Set(
    shared.filter((operator) => computes(operator) && (!gains(operator) || (ways.get(operator) ?? 0) > MAX_COPIES)),
  );
}

/** One filter, where the input is one too. A condition that is there already is not tested again. */
function withConditions(input: Operator, added: readonly Node[]): Operator {
  if (added.length === 0) return input;
  const conditions = input instanceof Filter ? [...input.conditions, ...added] : added;
  const identities = conditions.map((condition) =>
    conditions.length > 1 && !isVolatile(condition) ? identityOf(condition) : condition,
  );
  const distinct = conditions.filter(
    (_, position) => identities.indexOf(identities[position]) === position || isVolatile(conditions[position]),
  );
  return new Filter(input instanceof Filter ? input.input : input, distinct);
}

class FilterPusher {
  private readonly done = new Map<Operator, Operator>();
  private readonly barriers: ReadonlySet<Operator>;

  constructor(plan: Plan) {
    this.barriers = barriersIn(plan);
  }

  /** The rows of the operator where the conditions hold. */
  *filtered(operator: Operator, conditions: readonly Node[]): Recursive<Operator> {
    const own = yield* this.withSubqueriesDone(operator);
    const moved = conditions.length > 0 && !this.barriers.has(operator) && (yield* this.moved(own, conditions));
    if (moved) return moved;
    let result = this.done.get(operator);
    result ??= (yield* this.moved(own, [])) ?? (yield* this.over(own, []));
    this.done.set(operator, result);
    return this.barriers.has(operator) ? filteredBy(result, conditions) : withConditions(result, conditions);
  }

  /** Nothing if the conditions can only be tested above the operator. */
  private *moved(
    operator: Operator,
    conditions: readonly Node[],
  ): Generator<Recursive<Operator>, Operator | undefined, Operator> {
    if (operator instanceof Filter) return yield* this.merged(operator, conditions);
    const route = routeThrough(operator, conditions);
    if (!route || (!route.rebuild && route.beneath.every((moved) => moved.length === 0))) return undefined;
    return withConditions(yield* this.over(operator, route.beneath, route.rebuild), route.staying);
  }

  /** A condition on the outer row stays where the rules for subqueries look for it. */
  private *merged(filter: Filter, above: readonly Node[]): Recursive<Operator> {
    const conditions = [...filter.conditions, ...above];
    // A random condition must meet the rows that it would have met. Spark moves its neighbours into a join all the same.
    const firstRandom = conditions.findIndex(isVolatile);
    const passesRandom = (position: number): boolean =>
      filter.input instanceof Join && position < filter.conditions.length;
    const isFree = (condition: Node, position: number): boolean =>
      !isVolatile(condition) &&
      !hasOuterReference(condition) &&
      (firstRandom < 0 || position < firstRandom || passesRandom(position));
    const input = yield this.filtered(filter.input, conditions.filter(isFree));
    return withConditions(
      input,
      conditions.filter((condition, position) => !isFree(condition, position)),
    );
  }

  private *withSubqueriesDone(operator: Operator): Recursive<Operator> {
    if (subqueriesOf(operator).length === 0) return operator;
    const parts = [...operator.inputs];
    for (const { plan } of subqueriesOf(operator)) parts.push(yield this.filtered(plan, []));
    return withParts(operator, parts);
  }

  private *over(operator: Operator, beneath: Route['beneath'], rebuild?: Route['rebuild']): Recursive<Operator> {
    const inputs: Operator[] = [];
    for (const [position, input] of operator.inputs.entries())
      inputs.push(yield this.filtered(input, beneath[position] ?? []));
    return rebuild ? rebuild(inputs) : operator.withInputs(inputs);
  }
}

/** Tests each condition as early as it can be: beneath projections, unions, joins, sorts, and on grouping keys. */
export const pushFilters: Rule = {
  name: 'push-filters',
  concerns: (operator) => operator instanceof Filter || operator instanceof Join,
  apply: (plan) => resultOf(new FilterPusher(plan).filtered(plan.root, [])),
};
