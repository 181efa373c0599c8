/** Copies a plan into a form that can be posted to a thread. Each node is copied once, and its copy is then shared. */
import { NotSupportedError } from '../core/errors.js';
import type { Table } from '../core/table.js';
import { Vector } from '../core/vector.js';
import type { Relation } from '../plan/relation.js';
import { arrowChunks } from './local-data.js';
import type { PortableRelation } from './messages.js';

const copies = new WeakMap<object, object>();
let lastPlanId = 0;

export function portable<Node>(node: Node): Node {
  if (typeof node !== 'object' || node === null || node instanceof Uint8Array) return node;
  let copy = copies.get(node);
  if (!copy) copies.set(node, (copy = copyOf(node)));
  return copy as Node;
}

/** The copy of a frame's plan, with an id that the frame's columns can refer to. */
export function identified(plan: Relation): PortableRelation {
  const copy: PortableRelation = portable(plan);
  copy.planId ??= ++lastPlanId;
  return copy;
}

function copyOf(node: object): object {
  if (Array.isArray(node)) return node.map(portable);
  const entries = Object.entries(node);
  if (entries.some(([, value]) => typeof value === 'function')) {
    throw new NotSupportedError('A JavaScript UDF runs JavaScript, so on a cluster it');
  }
  const { table } = node as { table?: Table };
  if (table?.columns?.[0] instanceof Vector) {
    return { ...node, table: { ...table, columns: [] }, arrow: arrowChunks(table) };
  }
  return Object.fromEntries(entries.map(([key, value]) => [key, portable(value)]));
}
