import type { Datum } from '../../core/datum.js';
import { emptyRow, type Batch } from '../expressions/batch.js';
import { equalitySides } from '../expressions/conditions.js';
import { evaluate } from '../expressions/evaluate.js';
import type { Node } from '../expressions/node.js';
import { hasOuterReference } from '../expressions/outer-reference.js';
import type { QueryContext } from '../expressions/query-context.js';
import { addReferences, isVolatile, referencedIds } from '../expressions/tree.js';
import { equalityKey } from '../kernels/ordering/compare.js';
import { groupRows, rowsByGroup } from '../kernels/ordering/group-rows.js';
import { collect } from './collect.js';
import { listText } from './description.js';
import { Operator, type Demand, type NodeChange, type Reading } from './operator.js';

/** `inner` reads the rows of a subquery, and `outer` only the row of the query around it. */
export interface OuterEquality {
  readonly inner: Node;
  readonly outer: Node;
}

/** `inner = outer`, where one side reads only the subquery's rows and the other only the outer row. */
export function outerEquality(condition: Node): OuterEquality | undefined {
  const isInner = (side: Node): boolean => !hasOuterReference(side) && !isVolatile(side);
  const isOuter = (side: Node): boolean =>
    hasOuterReference(side) && !isVolatile(side) && referencedIds(side).length === 0;
  const [inner, outer] = equalitySides(condition, isInner, isOuter) ?? [];
  return inner && outer && { inner, outer };
}

interface Index {
  /** What was asked for, which one use of a common table may exceed after another. */
  readonly columns: ReadonlySet<number>;
  readonly batch: Batch;
  rowsWith(key: readonly Datum[]): Int32Array;
}

/** In a plan that runs many times: the rows that match the current outer row. Its input is computed once for all. */
export class OuterLookup extends Operator {
  constructor(
    private readonly input: Operator,
    private readonly equalities: readonly OuterEquality[],
  ) {
    super(input.output, equalities.length === 0 ? input.rowCount : undefined, input.hidden);
  }

  get inputs(): readonly Operator[] {
    return [this.input];
  }

  override get expressions(): readonly Node[] {
    return this.equalities.flatMap(({ inner, outer }) => [inner, outer]);
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new OuterLookup(
      input,
      this.equalities.map(({ inner, outer }) => ({ inner: change(inner), outer: change(outer) })),
    );
  }

  describe(): string {
    return `OuterLookup ${listText(this.equalities.map(({ inner, outer }) => `${inner.sql} = ${outer.sql}`))}`;
  }

  reading({ columns }: Pick<Demand, 'columns'>): Reading {
    return { inputs: [[this.input, { columns: addReferences(this.expressions, new Set(columns)), rows: Infinity }]] };
  }

  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const held = query.state.of<{ index?: Index }>(this, () => ({}));
    const known = held.index?.columns ?? new Set<number>();
    if (!held.index || [...demand.columns].some((id) => !known.has(id))) {
      held.index = this.buildIndex(new Set([...known, ...demand.columns]), query);
    }
    const batch = held.index.batch.only(demand.columns);
    if (this.equalities.length === 0) return [batch];
    const key = this.equalities.map(({ outer }) => evaluate(outer, emptyRow(query)).get(0));
    return [batch.take(held.index.rowsWith(key).subarray(0, demand.rows))];
  }

  private buildIndex(columns: ReadonlySet<number>, query: QueryContext): Index {
    const batch = collect(...this.reading({ columns }).inputs[0], query, 'a subquery');
    const keys = this.equalities.map(({ inner }) => evaluate(inner, batch));
    const { ids, firstRows } = groupRows(keys, batch.length);
    const { rows, offsets } = rowsByGroup(ids, firstRows.length);
    const groups = new Map(
      Array.from(firstRows, (row, group) => [equalityKey(keys.map((key) => key.get(row))), group]),
    );
    return {
      columns,
      batch,
      rowsWith(key) {
        const group = key.includes(null) ? undefined : groups.get(equalityKey(key));
        return group === undefined ? rows.subarray(0, 0) : rows.subarray(offsets[group], offsets[group + 1]);
      },
    };
  }
}
