import { concatVectors } from '../../../core/concat-vectors.js';
import { evaluate } from '../../expressions/evaluate.js';
import { checkRowCount } from '../../expressions/limits.js';
import { idsOf, type Node } from '../../expressions/node.js';
import type { Correlation } from '../../expressions/outer-reference.js';
import type { QueryContext } from '../../expressions/query-context.js';
import { addReferences } from '../../expressions/tree.js';
import { collect } from '../collect.js';
import { nodesText } from '../description.js';
import type { Demand, NodeChange, Operator, Reading } from '../operator.js';
import { Stage, type Step } from '../stage.js';

/** Runs `right` for each row of its input, whose `sources` it reads through `correlation`. */
export class Lateral extends Stage {
  constructor(
    input: Operator,
    private readonly right: Operator,
    readonly correlation: Correlation,
    private readonly sources: readonly Node[],
    private readonly keepsUnmatched: boolean,
  ) {
    const added = right.output.map((column) => ({ ...column, nullable: column.nullable || keepsUnmatched }));
    super(input, { output: [...input.output, ...added] });
  }

  override get inputs(): readonly Operator[] {
    return [this.input, this.right];
  }

  override get expressions(): readonly Node[] {
    return this.sources;
  }

  rebuilt([input, right = this.right]: readonly Operator[], change: NodeChange): Operator {
    return new Lateral(input, right, this.correlation, this.sources.map(change), this.keepsUnmatched);
  }

  describe(): string {
    return `LateralJoin ${this.keepsUnmatched ? 'left' : 'inner'} for each ${nodesText(this.sources)}`;
  }

  override reading(demand: Demand, query: QueryContext): Reading {
    return { inputs: [...super.reading(demand, query).inputs, [this.right, this.rightDemand(demand)]] };
  }

  private rightDemand({ columns }: Demand): Demand {
    return { columns: idsOf(this.right.output.filter(({ id }) => columns.has(id))), rows: Infinity };
  }

  protected step(demand: Demand, query: QueryContext): Step {
    const { right, correlation } = this;
    const wanted = right.output.filter(({ id }) => demand.columns.has(id));
    const columns = addReferences(this.sources, new Set(demand.columns));
    for (const { id } of wanted) columns.delete(id);
    return {
      input: { columns, rows: Infinity },
      process: (batch) => {
        const sources = this.sources.map((source) => evaluate(source, batch));
        const rowsFor = correlation.forEachRow(sources, batch, () =>
          collect(right, this.rightDemand(demand), query, 'a subquery'),
        );
        const parts = Array.from({ length: batch.length }, (_, row) => {
          const part = rowsFor(row);
          return part.length === 0 && this.keepsUnmatched ? part.take(Int32Array.of(-1)) : part;
        });
        const total = parts.reduce((count, part) => count + part.length, 0);
        checkRowCount(total, 'a lateral join');
        const leftRows = new Int32Array(total);
        let filled = 0;
        parts.forEach((part, row) => leftRows.fill(row, filled, (filled += part.length)));
        const added = wanted.map(({ id, type }) => {
          const vectors = parts.map((part) => part.column(id));
          return [id, concatVectors(type, vectors)] as const;
        });
        return batch.only(demand.columns).take(leftRows).withColumns(added);
      },
    };
  }
}
