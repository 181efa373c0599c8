/** Takes conditions apart. */
import type { Node } from './node.js';
import { isVolatile, referencedIds } from './tree.js';

function operandsOf(call: string, root: Node): Node[] {
  const operands: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.call === call) pending.push(node.children[1], node.children[0]);
    else operands.push(node);
  }
  return operands;
}

/** The parts of `a AND b AND c`. */
export function conjuncts(condition: Node): Node[] {
  return operandsOf('and', condition);
}

/** The parts of `a OR b OR c`. */
export function disjuncts(condition: Node): Node[] {
  return operandsOf('or', condition);
}

/** Whether the node reads some of these columns and no other, and gives the same answer each time. */
export function readsOnly(node: Node, available: ReadonlySet<number>): boolean {
  const ids = referencedIds(node);
  return ids.length > 0 && !isVolatile(node) && ids.every((id) => available.has(id));
}

/** The sides of `a = b`, the one that passes `isFirst` first, if the other passes `isSecond`. */
export function equalitySides(
  { call, children }: Node,
  isFirst: (side: Node) => boolean,
  isSecond: (side: Node) => boolean,
  calls: readonly string[] = ['='],
): readonly [Node, Node] | undefined {
  if (!calls.includes(call ?? '')) return undefined;
  const [first, second] = [children.find(isFirst), children.find(isSecond)];
  return first && second && first !== second ? [first, second] : undefined;
}

/** The conditions that may be tested sooner than written: a random one must meet the rows that it would have met. */
export function beforeRandom(conditions: readonly Node[]): readonly Node[] {
  const first = conditions.findIndex(isVolatile);
  return first < 0 ? conditions : conditions.slice(0, first);
}
