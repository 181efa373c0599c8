import { NumberVector, type Vector } from '../../core/vector.js';
import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import type { Attribute, Node, WindowNode } from '../expressions/node.js';
import { keyIdentity, type OrderKey } from '../expressions/order-key.js';
import type { QueryContext } from '../expressions/query-context.js';
import { addReferences } from '../expressions/tree.js';
import { groupFrames, isWholePartition, windowFrames, type Frames } from '../kernels/frames/frames.js';
import type { WindowLayout } from '../kernels/frames/layout.js';
import { ASCENDING } from '../kernels/ordering/sort-keys.js';
import { sortRows, type SortKey } from '../kernels/ordering/sort-rows.js';
import { sortAsSpark, topRows } from '../kernels/ordering/tie-order.js';
import { dealt, inParts, reordering, type KeyedRows } from './dealing.js';
import { nodesText } from './description.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { passing, Stage, type Step } from './stage.js';

export interface WindowColumn {
  readonly attribute: Attribute;
  readonly node: WindowNode;
}

/** The partition keys and then the order keys. */
export function sortOrderOf({ children, function: fn, directions, partitionKeyCount }: WindowNode): OrderKey[] {
  return children
    .slice(fn.children.length)
    .map((node, i) => ({ node, ...(directions[i - partitionKeyCount] ?? ASCENDING) }));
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
    super(input, { output: [...input.output, ...columns.map((column) => column.attribute)], rowCount: input.rowCount });
  }

  get partitionKeys(): readonly Node[] {
    const [{ node }] = this.columns;
    return sortOrderOf(node)
      .slice(0, node.partitionKeyCount)
      .map((key) => key.node);
  }

  override get expressions(): readonly Node[] {
    return this.columns.flatMap(({ node }) => node.children);
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    const columns = this.columns.map(({ attribute, node }) => ({
      attribute,
      node: { ...node, children: node.children.map(change) },
    }));
    return new Window(input, columns);
  }

  describe(): string {
    return `Window ${nodesText(this.columns.map(({ node }) => node))}`;
  }

  protected step(demand: Demand): Step {
    const wanted = this.columns.filter((column) => demand.columns.has(column.attribute.id));
    // Spark drops a window that nothing reads, and its sort with it.
    if (wanted.length === 0) return passing(demand);
    const carried = new Set(demand.columns);
    for (const { attribute } of wanted) carried.delete(attribute.id);
    for (const { node } of wanted) addReferences(windowArguments(node), carried);
    const own = sortOrderOf(wanted[0].node);
    const keys = this.widened(own, demand.order);
    const keyNodes = keys.map((key) => key.node);
    // Spark takes the top rows first where the later ones cannot change a rank.
    const limit = wanted.every(({ node }) => isRankAlone(node)) ? demand.rows : Infinity;
    return {
      input: { columns: addReferences(keyNodes, new Set(carried)), rows: Infinity, order: keys },
      holdsAllRows: 'a window',
      effect: `sorted by ${keys.length} keys, first ${limit}`,
      process(all) {
        const batch = limit < all.length ? all.take(topRows(evaluated(keys, all), all.length, limit)) : all;
        const rows = { batch: batch.only(carried), keys: evaluated(keys, batch) };
        const parts = wanted[0].node.partitionKeyCount > 0 ? inParts(rows) : [dealt(rows)];
        return withWindows(parts, wanted, demand, limit < Infinity);
      },
    };
  }

  /** The keys of the window above, if they only add plain columns to this one's: one sort then serves both. */
  private widened(own: readonly OrderKey[], next: Demand['order']): readonly OrderKey[] {
    if (typeof next !== 'object' || own.length === 0 || next.length <= own.length) return own;
    const isAvailable = ({ node }: OrderKey): boolean =>
      node.kind === 'attribute' && !this.columns.some(({ attribute }) => attribute.id === node.attribute.id);
    const isPrefix = own.every((key, position) => keyIdentity(key) === keyIdentity(next[position]));
    return isPrefix && next.slice(own.length).every(isAvailable) ? next : own;
  }
}

function isRankAlone({ partitionKeyCount, function: { call } }: WindowNode): boolean {
  return partitionKeyCount === 0 && ['row_number', 'rank', 'dense_rank'].includes(call ?? '');
}

function evaluated(keys: readonly OrderKey[], batch: Batch): SortKey[] {
  return keys.map((key) => ({ ...key, vector: evaluate(key.node, batch) }));
}

/** Each part holds whole partitions, so it can be sorted and computed alone, while it is in the processor's cache. */
function* withWindows(
  parts: Iterable<KeyedRows>,
  columns: readonly WindowColumn[],
  demand: Demand,
  isStable: boolean,
): Iterable<Batch> {
  for (const part of parts) {
    const { sorted, layout } = arrange(part, columns[0].node, isStable);
    const framesOf = sharedFrames(layout, sorted.query);
    const values = columns.map(
      ({ attribute, node }) => [attribute.id, compute(node, sorted, layout, framesOf)] as const,
    );
    yield sorted.only(demand.columns).withColumns(values).slice(0, demand.rows);
  }
}

function arrange(
  part: KeyedRows,
  { partitionKeyCount, directions }: WindowNode,
  isStable: boolean,
): { sorted: Batch; layout: WindowLayout } {
  const { batch, keys } = part;
  const { order, boundaries } = (isStable ? sortRows : sortAsSpark)(keys, batch.length);
  const reordered = reordering(part, order);
  const firstKey = keys[partitionKeyCount];
  const layout: WindowLayout = {
    length: batch.length,
    partitions: boundaries(partitionKeyCount),
    peers: () => boundaries(partitionKeyCount + directions.length),
    orderKey: () => ({ ...firstKey, vector: reordered(firstKey.vector) }),
  };
  return { sorted: batch.mapColumns(batch.length, reordered), layout };
}

/** Columns often share a frame, as in `df.rolling(7).mean()`. */
function sharedFrames(layout: WindowLayout, { threads }: QueryContext): (node: WindowNode) => Frames {
  let last: { node: WindowNode; frames: Frames } | undefined;
  return (node) => {
    const { unit, lower, upper } = node.frame;
    const known = last?.node.frame;
    if (!last || known?.unit !== unit || known.lower !== lower || known.upper !== upper) {
      last = { node, frames: Object.assign(windowFrames(node.frame, layout), { threads }) };
    }
    return last.frames;
  };
}

function compute(node: WindowNode, batch: Batch, layout: WindowLayout, framesOf: (node: WindowNode) => Frames): Vector {
  const inputs = windowArguments(node).map((argument) => evaluate(argument, batch));
  const result = applied(node, inputs, layout, framesOf);
  if (result instanceof NumberVector) {
    const isInput = inputs.some(
      (input) => input instanceof NumberVector && input.values.buffer === result.values.buffer,
    );
    if (!isInput) batch.query.memory.unshared.add(result.values);
  }
  return result;
}

function applied(
  node: WindowNode,
  inputs: readonly Vector[],
  layout: WindowLayout,
  framesOf: (node: WindowNode) => Frames,
): Vector {
  const fn = node.function;
  if (fn.kind === 'analytic') return fn.over(inputs, layout, () => framesOf(node));
  if (!isWholePartition(node.frame)) return fn.over(inputs, framesOf(node));
  const { partitions } = layout;
  const partitionOfRow = new Int32Array(layout.length);
  for (let i = 1; i < partitions.length; i++) partitionOfRow.fill(i - 1, partitions[i - 1], partitions[i]);
  return fn.over(inputs, groupFrames(partitions)).take(partitionOfRow);
}
