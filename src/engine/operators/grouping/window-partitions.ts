import { reference, type Node } from '../../expressions/node.js';
import { addReferences, identityOf, rewrite } from '../../expressions/tree.js';
import { Filter } from '../filter.js';
import type { Operator } from '../operator.js';
import { Project, Relabel } from '../project.js';
import { Slice } from '../slice.js';
import { RangeScan } from '../scans/table-scan.js';
import { sortOrderOf, Window } from '../window.js';

/** What each output column of a stage is, in terms of its input. */
function definitionsOf(stage: Project | Relabel): Map<number, Node> {
  const nodes = stage instanceof Project ? stage.columns : stage.input.output.map((column) => reference(column));
  return new Map(stage.output.map(({ id }, position) => [id, nodes[position]]));
}

/**
 * Whether a window, a limit or a range has already put equal `keys` in one partition, so that Spark needs no shuffle.
 * `columns` are those that are read, as a window that nothing reads is dropped.
 */
export function isPartitionedBy(input: Operator, keys: readonly Node[], columns: ReadonlySet<number>): boolean {
  const read = new Set(columns);
  for (let stage = input; ; stage = stage.inputs[0]) {
    if (stage instanceof Window) {
      const window = stage.columns.find(({ attribute }) => read.has(attribute.id))?.node;
      if (!window) continue;
      const identities = keys.map(identityOf);
      const partitionKeys = sortOrderOf(window).slice(0, window.partitionKeyCount);
      return partitionKeys.every(({ node }) => identities.includes(identityOf(node)));
    }
    if (stage instanceof Filter) {
      addReferences([stage.condition], read);
    } else if (stage instanceof Project || stage instanceof Relabel) {
      const definitions = definitionsOf(stage);
      addReferences(
        [...read].flatMap((id) => definitions.get(id) ?? []),
        read,
      );
      // Only renames are followed, which keeps a long chain of projections cheap.
      keys = keys.map((key) =>
        rewrite(key, (node) => {
          const source = node.kind === 'attribute' ? definitions.get(node.attribute.id) : undefined;
          return source?.kind === 'attribute' ? source : undefined;
        }),
      );
    } else {
      return stage instanceof RangeScan || stage instanceof Slice;
    }
  }
}
