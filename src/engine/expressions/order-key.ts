import type { Direction } from '../kernels/ordering/sort-keys.js';
import { identityOf } from './identity.js';
import type { Node } from './node.js';

export interface OrderKey extends Direction {
  readonly node: Node;
}

export function orderText({ node, ascending, nullsFirst }: OrderKey): string {
  return `${node.sql} ${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
}

export function keyIdentity({ node, ascending, nullsFirst }: OrderKey): string {
  return `${identityOf(node)} ${ascending} ${nullsFirst}`;
}

export function withKeyNodes(keys: readonly OrderKey[], change: (node: Node) => Node): OrderKey[] {
  return keys.map((key) => ({ ...key, node: change(key.node) }));
}
