/** Takes a join's condition apart: the equalities between its sides can be hashed, and the rest must be tested. */
import type { ComputeNode, Node } from '../../expressions/node.js';
import { addReferences, isVolatile } from '../../expressions/tree.js';
import { idsOf, type Operator } from '../operator.js';

export interface JoinKey {
  readonly left: Node;
  readonly right: Node;
  /** `<=>`: null matches null. */
  readonly nullSafe: boolean;
}

function operatorOf(node: Node): ComputeNode['operator'] {
  return node.kind === 'compute' ? node.operator : undefined;
}

/** The parts of `a AND b AND c`. */
export function conjuncts(condition: Node): Node[] {
  return operatorOf(condition) === 'AND' ? condition.children.flatMap(conjuncts) : [condition];
}

/** Makes the test of whether an expression reads columns of `side`, and nothing else. */
export function readsOnly(side: Operator): (node: Node) => boolean {
  const available = idsOf([...side.output, ...side.hidden]);
  return (node) => {
    const ids = [...addReferences([node], new Set())];
    return ids.length > 0 && !isVolatile(node) && ids.every((id) => available.has(id));
  };
}

export function splitConditions(
  conditions: readonly Node[],
  leftSide: Operator,
  rightSide: Operator,
): { keys: JoinKey[]; rest: Node[] } {
  const [isLeft, isRight] = [readsOnly(leftSide), readsOnly(rightSide)];
  const keys: JoinKey[] = [];
  const rest: Node[] = [];
  for (const condition of conditions) {
    const operator = operatorOf(condition);
    const operands = operator === '=' || operator === '<=>' ? condition.children : [];
    const [left, right] = [operands.find(isLeft), operands.find(isRight)];
    if (left && right) keys.push({ left, right, nullSafe: operator === '<=>' });
    else rest.push(condition);
  }
  return { keys, rest };
}
