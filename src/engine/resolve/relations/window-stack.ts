/** The order in which windows run. Each sorts the rows, so the last decides their order and the others their ties. */
import { addReferences, identityOf, isFoldable, isVolatile } from '../../expressions/tree.js';
import type { Operator, Stage } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { keyIdentity, sortOrderOf, Window, type WindowColumn } from '../../operators/window.js';

/** One operator for each sort, in the order first met. */
export function stackWindows(input: Operator, columns: readonly WindowColumn[]): Operator {
  const bySort = new Map<string, WindowColumn[]>();
  for (const column of columns) {
    const identity = JSON.stringify([column.node.partitionKeyCount, sortOrderOf(column.node).map(keyIdentity)]);
    bySort.set(identity, [...(bySort.get(identity) ?? []), column]);
  }
  return [...bySort.values()].reduce(addWindow, input);
}

function partitionKeys([{ node }]: readonly WindowColumn[]): string[] {
  return sortOrderOf(node)
    .slice(0, node.partitionKeyCount)
    .filter((key) => !isFoldable(key.node))
    .map((key) => identityOf(key.node));
}

/** Spark moves a window beneath any that partitions by its keys and more, unless it reads that one's result. */
function addWindow(top: Operator, columns: readonly WindowColumn[]): Operator {
  const keys = partitionKeys(columns);
  const reads = addReferences(
    columns.map(({ node }) => node),
    new Set(),
  );
  const passed: Stage[] = [];
  let lifted = 0;
  for (let below = top; !below.cache; below = passed[passed.length - 1].input) {
    if (below instanceof Window) {
      const theirs = partitionKeys(below.columns);
      const isFiner = theirs.length > keys.length && keys.every((key) => theirs.includes(key));
      if (!isFiner || below.columns.some(({ attribute }) => reads.has(attribute.id))) break;
      lifted = passed.push(below);
    } else if (below instanceof Project && !blocks(below, reads)) passed.push(below);
    else break;
  }
  const moved: Operator = new Window(lifted === 0 ? top : passed[lifted - 1].input, columns);
  return passed.slice(0, lifted).reduceRight((input, stage) => stage.withInput(input), moved);
}

function blocks({ columns, output }: Project, reads: ReadonlySet<number>): boolean {
  return columns.some(
    (node, i) => (node.kind !== 'attribute' || node.aliased) && (reads.has(output[i].id) || isVolatile(node)),
  );
}
