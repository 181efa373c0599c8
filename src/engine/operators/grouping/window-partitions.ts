import { identityOf } from '../../expressions/identity.js';
import type { Node } from '../../expressions/node.js';
import { addReferences, rewrite } from '../../expressions/tree.js';
import { beneathCopies } from '../cached.js';
import { Filter } from '../filter.js';
import { Join } from '../joins/join.js';
import type { Operator } from '../operator.js';
import { Project } from '../project.js';
import { Relabel } from '../relabel.js';
import { RangeScan } from '../scans/range-scan.js';
import { Slice } from '../slice.js';
import { Window } from '../window.js';

/**
 * Whether a window, a limit or a range has already put equal `keys` in one partition, so that Spark needs no shuffle.
 * `columns` are those that are read, as a window that nothing reads is dropped.
 */
export function isPartitionedBy(input: Operator, keys: readonly Node[], columns: ReadonlySet<number>): boolean {
  const read = new Set(columns);
  for (let stage = beneathCopies(input); ; stage = beneathCopies(stage.inputs[0])) {
    if (stage instanceof Window) {
      if (!stage.columns.some(({ attribute }) => read.has(attribute.id))) continue;
      const identities = keys.map(identityOf);
      return stage.partitionKeys.every((node) => identities.includes(identityOf(node)));
    }
    if (stage instanceof Filter || (stage instanceof Join && stage.isSubquery)) {
      addReferences(stage.expressions, read);
    } else if (stage instanceof Project || stage instanceof Relabel) {
      const { definitions } = stage;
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
