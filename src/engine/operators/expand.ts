import { concatVectors } from '../../core/concat-vectors.js';
import { evaluate } from '../expressions/evaluate.js';
import { checkRowCount } from '../expressions/limits.js';
import type { Attribute, Node } from '../expressions/node.js';
import { addReferences } from '../expressions/tree.js';
import { namesText } from './description.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** A new column, and its value in each copy of a row. */
export interface ExpandedColumn {
  readonly attribute: Attribute;
  readonly values: readonly Node[];
}

/** Repeats each row a fixed number of times, with added columns that tell the copies apart. */
export class Expand extends Stage {
  private readonly copies: number;

  constructor(
    input: Operator,
    private readonly added: readonly ExpandedColumn[],
  ) {
    const copies = added[0].values.length;
    const output = [...input.output, ...added.map(({ attribute }) => attribute)];
    super(input, { output, rowCount: input.rowCount && input.rowCount * copies });
    this.copies = copies;
  }

  override get expressions(): readonly Node[] {
    return this.added.flatMap(({ values }) => values);
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new Expand(
      input,
      this.added.map(({ attribute, values }) => ({ attribute, values: values.map(change) })),
    );
  }

  describe(): string {
    return `Expand ${this.copies} times ${namesText(this.added.map(({ attribute }) => attribute))}`;
  }

  protected step(demand: Demand): Step {
    const { copies } = this;
    const wanted = this.added.filter(({ attribute }) => demand.columns.has(attribute.id));
    const columns = addReferences(
      wanted.flatMap(({ values }) => values),
      new Set(demand.columns),
    );
    for (const { attribute } of wanted) columns.delete(attribute.id);
    return {
      input: { columns, rows: Math.ceil(demand.rows / copies) },
      process(batch) {
        const length = Math.min(batch.length * copies, demand.rows);
        checkRowCount(length, 'an unpivot, rollup or cube');
        const [sources, interleaved] = [new Int32Array(length), new Int32Array(length)];
        for (let row = 0; row < length; row++) {
          sources[row] = Math.floor(row / copies);
          interleaved[row] = (row % copies) * batch.length + sources[row];
        }
        const added = wanted.map(({ attribute: { id, type }, values }) => {
          const parts = values.map((value) => evaluate(value, batch).withType(type));
          return [id, concatVectors(type, parts).take(interleaved)] as const;
        });
        return batch.only(demand.columns).take(sources).withColumns(added);
      },
    };
  }
}
