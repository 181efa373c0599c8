/** Questions about, and rewrites of, a tree of nodes. */
import { simpleString } from '../../core/type-names.js';
import type { Node } from './node.js';

/** Remembers the answer for each node, so that a subtree which many parents share is visited once. */
function memoized<T>(answer: (node: Node) => T): (node: Node) => T {
  const answers = new WeakMap<Node, T>();
  return (node) => {
    if (node.children.length === 0) return answer(node);
    if (!answers.has(node)) answers.set(node, answer(node));
    return answers.get(node) as T;
  };
}

export function containing(test: (node: Node) => boolean): (node: Node) => boolean {
  const contains: (node: Node) => boolean = memoized((node) => test(node) || node.children.some(contains));
  return contains;
}

export const hasAggregate = containing((node) => node.kind === 'aggregate');
export const hasWindow = containing((node) => node.kind === 'window');
export const isVolatile = containing((node) => node.kind === 'compute' && node.volatile === true);

/** Whether the node has one value for all rows. */
export const isFoldable: (node: Node) => boolean = memoized(
  (node) =>
    node.kind === 'literal' ||
    (node.kind === 'compute' && !node.volatile && !node.opaque && node.children.every(isFoldable)),
);

let volatileCount = 0;

/** Equal for two nodes that compute the same thing, whatever their aliases. */
export const identityOf: (node: Node) => string = memoized((node) => {
  if (node.kind === 'attribute') return `#${node.attribute.id}`;
  if (node.kind === 'compute' && node.volatile) return `@${volatileCount++}`;
  const text = node.kind === 'literal' ? node.sql : node.sql.toLowerCase();
  const variant = node.kind === 'window' ? node.function.variant : node.variant;
  return `${simpleString(node.type)}:${text}:${variant ?? ''}(${node.children.map(identityOf).join()})`;
});

/** Adds the ids of the attributes that the nodes read. */
export function addReferences(nodes: readonly Node[], ids: Set<number>): Set<number> {
  const pending = new Set(nodes);
  for (const node of pending) {
    if (node.kind === 'attribute') ids.add(node.attribute.id);
    for (const child of node.children) pending.add(child);
  }
  return ids;
}

/** Rewrites from the top down. Where `replace` gives a node, it does not look beneath it. */
export function rewrite(root: Node, replace: (node: Node) => Node | undefined): Node {
  const visit: (node: Node) => Node = memoized((node) => {
    const replacement = replace(node);
    if (replacement) return replacement;
    const children = node.children.map(visit);
    return children.every((child, i) => child === node.children[i]) ? node : { ...node, children };
  });
  return visit(root);
}
