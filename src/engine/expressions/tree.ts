/** Questions about, and rewrites of, a tree of nodes. */
import type { Node } from './node.js';

/** Remembers the answer for each node, so that a subtree which many parents share is visited once. */
export function memoized<T>(answer: (node: Node) => T): (node: Node) => T {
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

export const isOpaque = containing((node) => node.kind === 'compute' && node.opaque === true);

/** Whether the node has one value for all rows. */
export const isFoldable: (node: Node) => boolean = memoized(
  (node) =>
    node.kind === 'literal' ||
    (node.kind === 'compute' && !node.volatile && !node.opaque && node.children.every(isFoldable)),
);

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

export function referencedIds(node: Node): number[] {
  return [...addReferences([node], new Set())];
}

/** The nodes that pass the test, each once. It does not look beneath one that does. */
export function findNodes<Found extends Node>(roots: readonly Node[], test: (node: Node) => node is Found): Found[] {
  const found: Found[] = [];
  const pending = new Set(roots);
  for (const node of pending) {
    if (test(node)) found.push(node);
    else for (const child of node.children) pending.add(child);
  }
  return found;
}
