/** Takes a join's condition apart: the equalities between its sides can be hashed, and the rest must be tested. */
import { equalitySides, readsOnly } from '../../expressions/conditions.js';
import type { Node } from '../../expressions/node.js';
import { suppliedIds, type Operator } from '../operator.js';

export interface JoinKey {
  readonly left: Node;
  readonly right: Node;
  /** `<=>`: null matches null. */
  readonly nullSafe: boolean;
}

export function splitConditions(
  conditions: readonly Node[],
  leftSide: Operator,
  rightSide: Operator,
): { keys: JoinKey[]; rest: Node[] } {
  const [isLeft, isRight] = [leftSide, rightSide].map((side) => {
    const available = suppliedIds(side);
    return (node: Node) => readsOnly(node, available);
  });
  const keys: JoinKey[] = [];
  const rest: Node[] = [];
  for (const condition of conditions) {
    const sides = equalitySides(condition, isLeft, isRight, ['=', '<=>']);
    if (sides) keys.push({ left: sides[0], right: sides[1], nullSafe: condition.call === '<=>' });
    else rest.push(condition);
  }
  return { keys, rest };
}
