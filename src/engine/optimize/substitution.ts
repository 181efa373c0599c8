/** Restates an expression in terms of the columns of an operator's input. */
import { isNumeric } from '../../core/data-type.js';
import { sqlTypeName } from '../../core/type-names.js';
import type { Node } from '../expressions/node.js';
import { isFoldable, memoized } from '../expressions/tree.js';
import { callText } from '../functions/definition.js';

const DIVISOR_FIRST = ['/', '%', 'div', 'pmod'];
const INFIX = /^([-+*/%<=>]+|and|or)$/;

/** The text of a node whose children have changed. It shows only in `explain`. */
function restatedText(node: Node, children: readonly Node[]): string {
  const { call = '', sql } = node;
  if (call === 'cast')
    return sql === node.children[0].sql ? children[0].sql : `CAST(${children[0].sql} AS ${sqlTypeName(node.type)})`;
  const operands = DIVISOR_FIRST.includes(call) && isNumeric(node.type) ? children.toReversed() : children;
  if (INFIX.test(call) && operands.length === 2) return `(${operands[0].sql} ${call.toUpperCase()} ${operands[1].sql})`;
  return callText(call, operands);
}

/** `replace` is asked about each column and each outer reference. */
export function substituted(root: Node, replace: (leaf: Node) => Node | undefined): Node {
  const visit: (node: Node) => Node = memoized((node) => {
    if (node.children.length === 0) return replace(node) ?? node;
    const children = node.children.map(visit);
    if (children.every((child, i) => child === node.children[i])) return node;
    const readsAlike = children.every((child, i) => child.sql === node.children[i].sql);
    return { ...node, children, sql: readsAlike ? node.sql : restatedText(node, children), name: undefined };
  });
  return visit(root);
}

export function withDefinitions(root: Node, definitions: ReadonlyMap<number, Node>): Node {
  return substituted(root, (leaf) => (leaf.kind === 'attribute' ? definitions.get(leaf.attribute.id) : undefined));
}

/** The number of nodes when written out, counting a shared part each time that it occurs. */
export const sizeOf: (node: Node) => number = memoized((node) =>
  isFoldable(node) ? 0 : node.children.reduce((total, child) => total + sizeOf(child), 1),
);

/** The largest `sizeOf` that an expression may reach by taking in the definitions of its columns. */
export const MAX_INLINED_SIZE = 40;
