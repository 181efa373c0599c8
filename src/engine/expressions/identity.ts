/** Structural equality: what a node computes, whatever it is called and however it was spelt. */
import type { Datum } from '../../core/datum.js';
import { simpleString } from '../../core/type-names.js';
import type { AttributeNode, LiteralNode, Node } from './node.js';
import { memoized } from './tree.js';

const SYMMETRIC = new Set(['=', '<=>', 'and', 'or', '+', '*']);
const MIRRORED: ReadonlyMap<string, string> = new Map([
  ['>', '<'],
  ['>=', '<='],
]);

const serialNumbers = new WeakMap<object, number>();
let serialCount = 0;

/** A number for an object that has no structure to compare, such as a user's function. */
export function serialNumber(object: object): number {
  if (!serialNumbers.has(object)) serialNumbers.set(object, serialCount++);
  return serialNumbers.get(object) as number;
}

function valueText(value: Datum): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value);
  return `[${Object.values(value).map(valueText).join()}]`;
}

/** What the node does with its children. */
function operationOf(node: Exclude<Node, AttributeNode | LiteralNode>): string {
  if (node.kind === 'window') return `${operationOf(node.function)} over ${node.variant}`;
  // Copies of a node share its implementation, and two calls of `rand` do not.
  if (node.call === undefined || (node.kind === 'compute' && node.volatile)) {
    return `@${serialNumber(node.kind === 'compute' ? node.compute : node.kind === 'generator' ? node.generate : node.over)}`;
  }
  const constants = node.constants?.map((constant) => constant && identityOf(constant)).join() ?? '';
  const flags = node.kind === 'aggregate' ? `${node.distinct ?? false} ${node.isFiltered ?? false}` : '';
  return `${MIRRORED.get(node.call) ?? node.call}<${node.variant ?? ''};${constants};${flags}>`;
}

/** Equal for two nodes that compute the same thing. */
export const identityOf: (node: Node) => string = memoized((node) => {
  if (node.kind === 'attribute') return `#${node.attribute.id}`;
  if (node.kind === 'literal') return `${simpleString(node.type)}:${valueText(node.value)}`;
  const children = node.children.map(identityOf);
  if (SYMMETRIC.has(node.call ?? '')) children.sort();
  else if (MIRRORED.has(node.call ?? '')) children.reverse();
  return `${simpleString(node.type)}:${operationOf(node)}(${children.join()})`;
});
