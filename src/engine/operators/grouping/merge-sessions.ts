import type { Long } from '../../../core/long.js';
import { vectorOf } from '../../../core/vector-builder.js';
import { evaluate } from '../../expressions/evaluate.js';
import { reference, type Attribute, type Node } from '../../expressions/node.js';
import { addReferences } from '../../expressions/tree.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import { nodesText } from '../description.js';
import type { Demand, NodeChange, Operator } from '../operator.js';
import { Stage, type Step } from '../stage.js';

/** Widens each row's window to the session that it and its neighbours with the same keys make. */
export class MergeSessions extends Stage {
  constructor(
    input: Operator,
    private readonly session: Attribute,
    private readonly keys: readonly Node[],
  ) {
    super(input);
  }

  override get expressions(): readonly Node[] {
    return this.keys;
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new MergeSessions(input, this.session, this.keys.map(change));
  }

  describe(): string {
    return `MergeSessions by ${nodesText(this.keys)}`;
  }

  protected step(demand: Demand): Step {
    const { id, type } = this.session;
    return {
      input: { columns: addReferences(this.keys, new Set([...demand.columns, id])), rows: Infinity },
      holdsAllRows: 'a session window',
      process: (unsorted) => {
        const sortKeys = [...this.keys, reference(this.session)].map((key) => ({
          ...ASCENDING,
          vector: evaluate(key, unsorted),
        }));
        const { order } = sortRows(sortKeys, unsorted.length);
        const batch = order ? unsorted.take(order) : unsorted;
        const { ids } = groupRows(
          this.keys.map((key) => evaluate(key, batch)),
          batch.length,
        );
        const sessions = mergeWindows(batch.column(id).toArray() as Long[][], ids);
        return batch.withColumns([[id, vectorOf(type, sessions)]]);
      },
    };
  }
}

/** The rows of one session share one array, whose end grows as they are met. */
function mergeWindows(windows: readonly (readonly Long[])[], groupIds: Int32Array): Long[][] {
  let session: Long[] = [];
  return windows.map(([start, end], row) => {
    if (groupIds[row] !== groupIds[row - 1] || start > session[1]) session = [start, end];
    else if (end > session[1]) session[1] = end;
    return session;
  });
}
