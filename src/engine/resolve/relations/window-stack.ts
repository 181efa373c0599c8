/** The order in which windows run. Each sorts the rows, so the last decides their order and the others their ties. */
import { keyIdentity } from '../../expressions/order-key.js';
import type { Operator } from '../../operators/operator.js';
import { sortOrderOf, Window, type WindowColumn } from '../../operators/window.js';

/** One operator for each sort, in the order first met. */
export function stackWindows(input: Operator, columns: readonly WindowColumn[]): Operator {
  const bySort = new Map<string, WindowColumn[]>();
  for (const column of columns) {
    const identity = JSON.stringify([column.node.partitionKeyCount, sortOrderOf(column.node).map(keyIdentity)]);
    bySort.set(identity, [...(bySort.get(identity) ?? []), column]);
  }
  return [...bySort.values()].reduce((below: Operator, sharingSort) => new Window(below, sharingSort), input);
}
