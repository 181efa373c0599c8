/** WHERE. In a correlated subquery, equalities with the outer row are answered from an index. */
import type { Datum } from '../../../core/datum.js';
import { Batch } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';
import { addReferences, isVolatile } from '../../expressions/tree.js';
import { collectBatch, Operator, type Demand } from '../../operators/operator.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import { groupRows, rowsByGroup } from '../../kernels/ordering/group-rows.js';
import { conjuncts } from '../../operators/joins/condition.js';
import { planFilter } from '../verbs/join/push-down.js';
import { hasOuterReference, type Correlation } from '../names/correlation.js';

interface Equality {
  readonly inner: Node;
  readonly outer: Node;
}

interface Index {
  /** What was asked for, which one use of a common table may exceed after another. */
  readonly columns: ReadonlySet<number>;
  readonly batch: Batch;
  rowsWith(key: readonly Datum[]): Int32Array;
}

/** `correlation` is given if `input` is the same whatever the outer row. */
export function planWhere(input: Operator, condition: Node, correlation: Correlation | undefined): Operator {
  if (!correlation || !hasOuterReference(condition) || isVolatile(condition)) return planFilter(input, condition);
  const parts = conjuncts(condition);
  const correlated = parts.filter(hasOuterReference);
  const filtered = parts.filter((part) => !hasOuterReference(part)).reduce(planFilter, input);
  const equalities = correlated.flatMap((part) => asEquality(part) ?? []);
  const lookup: Operator = new OuterLookup(filtered, equalities, correlation);
  return correlated.filter((part) => !asEquality(part)).reduce(planFilter, lookup);
}

function asEquality({ sql, children }: Node): Equality | undefined {
  if (children.length !== 2 || sql !== `(${children[0].sql} = ${children[1].sql})`) return undefined;
  const inner = children.find((side) => !hasOuterReference(side));
  const outer = children.find((side) => hasOuterReference(side) && addReferences([side], new Set()).size === 0);
  return inner && outer && { inner, outer };
}

/** The rows that match the current outer row. Its input is computed once for all of them. */
class OuterLookup extends Operator {
  constructor(
    private readonly input: Operator,
    private readonly equalities: readonly Equality[],
    private readonly correlation: Correlation,
  ) {
    super(input.output);
    this.hidden = input.hidden;
  }

  override get inputs(): readonly Operator[] {
    return [this.input];
  }

  batches(demand: Demand): Iterable<Batch> {
    const { shared } = this.correlation;
    let index = shared.get(this) as Index | undefined;
    const known = index?.columns ?? new Set<number>();
    if (!index || [...demand.columns].some((id) => !known.has(id))) {
      shared.set(this, (index = this.buildIndex(new Set([...known, ...demand.columns]))));
    }
    const batch = index.batch.only(demand.columns);
    if (this.equalities.length === 0) return [batch];
    const key = this.equalities.map(({ outer }) => evaluate(outer, new Batch(1)).get(0));
    return [batch.take(index.rowsWith(key).subarray(0, demand.rows))];
  }

  private buildIndex(columns: ReadonlySet<number>): Index {
    const inner = this.equalities.map((equality) => equality.inner);
    const batch = collectBatch(this.input, addReferences(inner, new Set(columns)), 'a subquery');
    const keys = inner.map((node) => evaluate(node, batch));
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
