/** Questions about, and rewrites of, a tree of nodes. */
import { changed, type Node } from './node.js';

/** Remembers the answer for each node, so that a subtree which many parents share is visited once. */
export function memoized<T>(answer: (node: Node) => T): (node: Node) => T {
  const answers = new WeakMap<Node, T>();
  return (node) => {
    if (node.children.length === 0) return answer(node);
    if (!answers.has(node)) answers.set(node, answer(node));
    return answers.get(node) as T;
  };
}

/** Up to this many nodes, searching again is quicker than remembering. */
const QUICK_SEARCH_NODES = 48;

/** Makes the test of whether a node or any beneath it passes `test`. */
export function containing(test: (node: Node) => boolean): (node: Node) => boolean {
  /** What is left of `budget` after a search that finds nothing; -1 if it finds one, and 0 if it gives up. */
  const search = (node: Node, budget: number): number => {
    if (test(node)) return -1;
    let left = budget - 1;
    for (let i = 0; i < node.children.length && left > 0; i++) left = search(node.children[i], left);
    return left;
  };
  const remembered: (node: Node) => boolean = memoized((node) => test(node) || node.children.some(remembered));
  return (node) => {
    const left = search(node, QUICK_SEARCH_NODES);
    return left === 0 ? remembered(node) : left < 0;
  };
}

export const hasAggregate = containing((node) => node.kind === 'aggregate');
export const hasWindow = containing((node) => node.kind === 'window');
export const isVolatile = containing((node) => node.kind === 'compute' && node.volatile === true);

export const isOpaque = containing((node) => node.kind === 'compute' && node.opaque === true);

const varies = containing(
  (node) => node.kind !== 'literal' && (node.kind !== 'compute' || !!node.volatile || !!node.opaque),
);

/** Whether the node has one value for all rows. */
export function isFoldable(node: Node): boolean {
  return !varies(node);
}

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
  const done = new Map<Node, Node>();
  const visit = (node: Node): Node => {
    let result = done.get(node) ?? replace(node);
    if (!result) {
      const children = node.children.map(visit);
      result = children.every((child, i) => child === node.children[i]) ? node : changed(node, { children });
    }
    done.set(node, result);
    return result;
  };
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
