import type { Vector } from '../../core/vector.js';
import type { Batch } from '../batch.js';
import { evaluate } from '../expressions/evaluate.js';
import type { Attribute, Node, WindowNode } from '../expressions/node.js';
import { addReferences } from '../expressions/tree.js';
import { ASCENDING } from '../ordering/sort-keys.js';
import { once, sortRows } from '../ordering/sort-rows.js';
import { groupFrames, isWholePartition, windowFrames, type Frames } from '../windows/frames.js';
import type { WindowLayout } from '../windows/layout.js';
import { Stage, type Demand, type Operator, type Step } from './operator.js';

export interface WindowColumn {
  readonly attribute: Attribute;
  readonly node: WindowNode;
}

export function windowKeys(node: WindowNode): readonly Node[] {
  return node.children.slice(node.function.children.length);
}

function windowArguments(node: WindowNode): readonly Node[] {
  return node.children.slice(0, node.function.children.length);
}

/** Window functions that share their partition and order keys, and so one sort. Rows leave in that order. */
export class Window extends Stage {
  constructor(
    input: Operator,
    readonly columns: readonly WindowColumn[],
  ) {
    super(input, [...input.output, ...columns.map((column) => column.attribute)], input.rowCount);
  }

  protected step(demand: Demand): Step {
    const wanted = this.columns.filter((column) => demand.columns.has(column.attribute.id));
    // Spark drops a window that nothing reads, and its sort with it.
    if (wanted.length === 0) return { input: demand, process: (batch) => batch };
    const carried = new Set(demand.columns);
    for (const { attribute } of wanted) carried.delete(attribute.id);
    for (const { node } of wanted) addReferences(windowArguments(node), carried);
    return {
      input: { columns: addReferences(windowKeys(wanted[0].node), new Set(carried)), rows: Infinity },
      holdsAllRows: 'a window',
      process(batch) {
        const { sorted, layout } = arrange(batch, wanted[0].node, carried);
        const framesOf = sharedFrames(layout);
        const values = wanted.map(
          ({ attribute, node }) => [attribute.id, compute(node, sorted, layout, framesOf)] as const,
        );
        return sorted.only(demand.columns).withColumns(values).slice(0, demand.rows);
      },
    };
  }
}

function arrange(
  batch: Batch,
  node: WindowNode,
  carried: ReadonlySet<number>,
): { sorted: Batch; layout: WindowLayout } {
  const { partitionKeyCount, directions } = node;
  const keys = windowKeys(node).map((key, position) => ({
    ...(directions[position - partitionKeyCount] ?? ASCENDING),
    vector: evaluate(key, batch),
  }));
  const { order, boundaries } = sortRows(keys, batch.length);
  const firstKey = keys[partitionKeyCount];
  const layout: WindowLayout = {
    length: batch.length,
    partitions: boundaries(partitionKeyCount),
    peers: () => boundaries(keys.length),
    orderKey: once(() => ({ ...firstKey, vector: order ? firstKey.vector.take(order) : firstKey.vector })),
  };
  return { sorted: order ? batch.only(carried).take(order) : batch, layout };
}

/** Columns often share a frame, as in `df.rolling(7).mean()`. */
function sharedFrames(layout: WindowLayout): (node: WindowNode) => Frames {
  let last: { node: WindowNode; frames: Frames } | undefined;
  return (node) => {
    const { unit, lower, upper } = node.frame;
    const known = last?.node.frame;
    if (!last || known?.unit !== unit || known.lower !== lower || known.upper !== upper) {
      last = { node, frames: windowFrames(node.frame, layout) };
    }
    return last.frames;
  };
}

function compute(node: WindowNode, batch: Batch, layout: WindowLayout, framesOf: (node: WindowNode) => Frames): Vector {
  const inputs = windowArguments(node).map((argument) => evaluate(argument, batch));
  const fn = node.function;
  if (fn.kind === 'analytic') return fn.over(inputs, layout, () => framesOf(node));
  if (!isWholePartition(node.frame)) return fn.over(inputs, framesOf(node));
  const { partitions } = layout;
  const partitionOfRow = new Int32Array(layout.length);
  for (let i = 1; i < partitions.length; i++) partitionOfRow.fill(i - 1, partitions[i - 1], partitions[i]);
  return fn.over(inputs, groupFrames(partitions)).take(partitionOfRow);
}
