import type { Datum } from '../../core/datum.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import { groupRows } from '../kernels/ordering/group-rows.js';
import type { Batch } from './batch.js';
import { serialNumber } from './identity.js';
import type { ComputeNode, Node } from './node.js';
import type { QueryContext } from './query-context.js';
import { containing } from './tree.js';

/** Ties a subquery to the query around it. To one run of the subquery, the outer row's values are constants. */
export class Correlation {
  /** Each row's result of `run`, which is called once for each distinct row of `sources`. */
  forEachRow<Result>(sources: readonly Vector[], batch: Batch, run: () => Result): (row: number) => Result {
    const current = this.currentRow(batch.query);
    const { ids, firstRows } = groupRows(sources, batch.length);
    const results = Array.from(firstRows, (row) => {
      current.values = sources.map((source) => source.get(row));
      return run();
    });
    return (row) => results[ids[row]];
  }

  /** Stands inside the subquery for `source`, which is at `position` among the values that it takes from outside. */
  reference({ type, nullable, name }: Node, position: number, sql: string): OuterReference {
    return {
      kind: 'compute',
      type,
      nullable,
      sql,
      name,
      opaque: true,
      call: 'outer reference',
      variant: `${serialNumber(this)} ${position}`,
      outer: { correlation: this, position },
      children: [],
      compute: (_, batch) => new ConstantVector(type, this.currentRow(batch.query).values[position], batch.length),
    };
  }

  private currentRow(query: QueryContext): { values: readonly Datum[] } {
    return query.state.of(this, () => ({ values: [] }));
  }
}

export interface OuterReference extends ComputeNode {
  readonly outer: { readonly correlation: Correlation; readonly position: number };
}

export function isOuterReference(node: Node): node is OuterReference {
  return node.call === 'outer reference';
}

export const hasOuterReference = containing(isOuterReference);
