/** Walks and rewrites a plan. The plans of subqueries count as parts, and a part with several readers is met once. */
import type { Operator } from '../operators/operator.js';
import { subqueriesOf, withSubqueryPlans } from '../operators/subquery.js';

/** The plans that an operator reads: its inputs, then those of its subqueries. */
export function partsOf(operator: Operator): readonly Operator[] {
  const subqueries = subqueriesOf(operator);
  return subqueries.length === 0 ? operator.inputs : [...operator.inputs, ...subqueries.map(({ plan }) => plan)];
}

/** The operator over other parts, given as `partsOf` lists them. */
export function withParts(operator: Operator, parts: readonly Operator[]): Operator {
  const subqueries = subqueriesOf(operator);
  const count = parts.length - subqueries.length;
  const inputs = parts.slice(0, count);
  if (subqueries.every(({ plan }, i) => plan === parts[count + i])) return operator.withInputs(inputs);
  return operator.rebuilt(inputs, (node) =>
    withSubqueryPlans(node, (subquery) => parts[count + subqueries.indexOf(subquery)]),
  );
}

/** Every operator of a plan, each after all its parts. */
export function operatorsOf(root: Operator): readonly Operator[] {
  const listed: Operator[] = [];
  const seen = new Set<Operator>();
  const pending: [Operator, isExpanded: boolean][] = [[root, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [operator, isExpanded] = next;
    if (isExpanded) listed.push(operator);
    else if (!seen.has(operator)) {
      seen.add(operator);
      pending.push([operator, true]);
      for (const part of partsOf(operator).toReversed()) pending.push([part, false]);
    }
  }
  return listed;
}

/** A plan with what every rule asks about it. */
export class Plan {
  /** Each after all its parts. */
  readonly operators: readonly Operator[];
  private readonly readerCounts = new Map<Operator, number>();

  constructor(readonly root: Operator) {
    this.operators = operatorsOf(root);
    for (const part of this.operators.flatMap(partsOf))
      this.readerCounts.set(part, (this.readerCounts.get(part) ?? 0) + 1);
  }

  hasSeveralReaders(operator: Operator): boolean {
    return (this.readerCounts.get(operator) ?? 0) > 1;
  }

  /** A value for each operator, from the values of its parts. */
  fold<Value>(combine: (operator: Operator, parts: Value[]) => Value): (operator: Operator) => Value {
    const values = new Map<Operator, Value>();
    const valueOf = (operator: Operator): Value => values.get(operator) as Value;
    for (const operator of this.operators) values.set(operator, combine(operator, partsOf(operator).map(valueOf)));
    return valueOf;
  }

  /** Rewrites from the bottom up. `replace` gets each operator over its new parts, and as it stood in this plan. */
  rewritten(replace: (operator: Operator, original: Operator) => Operator | undefined): Operator {
    return this.fold<Operator>((original, parts) => {
      const operator = withParts(original, parts);
      return replace(operator, original) ?? operator;
    })(this.root);
  }

  /** The operators of a kind that only one other of that kind reads, so that a rule may merge them into it. */
  soleInputsOf(
    isOfKind: (operator: Operator) => boolean,
    inputsOf = (operator: Operator) => operator.inputs,
  ): Set<Operator> {
    const inputs = this.operators.filter(isOfKind).flatMap(inputsOf);
    return new Set(inputs.filter((input) => isOfKind(input) && !this.hasSeveralReaders(input)));
  }
}
