import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import type { ColumnReference } from '../../../plan/expression.js';
import type { Binder } from '../expressions/binder.js';
import { Batch, type RunState } from '../../expressions/batch.js';
import type { Node } from '../../expressions/node.js';
import { containing, identityOf } from '../../expressions/tree.js';
import { checkRowCount } from '../../expressions/limits.js';
import { idsOf, run, type Operator } from '../../operators/operator.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';

const VARIANT = 'outer reference';

export const hasOuterReference = containing((node) => node.variant?.startsWith(VARIANT) ?? false);

/** A frame with an `outer()` column has no meaning until it is a subquery. */
export class MissingOuterQuery extends AnalysisException {
  constructor({ path }: ColumnReference) {
    super(
      'UNRESOLVED_COLUMN.WITH_SUGGESTION',
      `\`${path.join('.')}\` is an outer column, but this frame is no subquery.`,
    );
  }
}

/**
 * Ties a subquery to the query around it. The subquery is run once for each distinct value of the outer columns that
 * it reads, which to it are constants of that run.
 */
export class Correlation {
  /** The outer columns that the subquery reads. */
  readonly sources: Node[] = [];
  /** What the subquery's runs share, such as an index, during one run of the outer query. */
  shared: RunState = new Map();
  private values: readonly Datum[] = [];

  /** `outer` resolves names in the query around the subquery. */
  constructor(private readonly outer: Binder) {}

  reference(column: ColumnReference): Node | undefined {
    const source = this.outer.findColumn(column);
    if (!source) return undefined;
    const known = this.sources.findIndex((other) => identityOf(other) === identityOf(source));
    const position = known >= 0 ? known : this.sources.push(source) - 1;
    const { type, nullable } = source;
    return {
      kind: 'compute',
      type,
      nullable,
      sql: `outer(${column.path.join('.')})`,
      name: source.name,
      opaque: true,
      variant: `${VARIANT} ${position}`,
      children: [],
      compute: (_, batch) => new ConstantVector(type, this.values[position], batch.length),
    };
  }

  /** Each row's result of `compute`, given the values of `sources` in the rows of `batch`. */
  forEachRow<Result>(sources: readonly Vector[], batch: Batch, compute: () => Result): (row: number) => Result {
    if (sources.length === 0) {
      const result = batch.state(this, compute);
      return () => result;
    }
    this.shared = batch.state(this, (): RunState => new Map());
    const { ids, firstRows } = groupRows(sources, batch.length);
    const results = Array.from(firstRows, (row) => {
      this.values = sources.map((source) => source.get(row));
      return compute();
    });
    this.shared = new Map();
    return (row) => results[ids[row]];
  }
}

/** Up to `limit` rows of a query, and perhaps some more. */
export function firstRowsOf(query: Operator, limit: number, columns: ReadonlySet<number> = idsOf(query.output)): Batch {
  const parts: Batch[] = [];
  let count = 0;
  for (const batch of run(query, { columns, rows: limit })) {
    parts.push(batch);
    checkRowCount((count += batch.length), 'a subquery');
    if (count >= limit) break;
  }
  return Batch.concat(parts);
}
