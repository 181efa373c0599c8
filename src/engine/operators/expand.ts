import { concatVectors } from '../../core/concat-vectors.js';
import { evaluate } from '../expressions/evaluate.js';
import type { Attribute, Node } from '../expressions/node.js';
import { addReferences } from '../expressions/tree.js';
import { checkRowCount } from '../expressions/limits.js';
import { Stage, type Demand, type Operator, type Step } from './operator.js';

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
    super(
      input,
      [...input.output, ...added.map(({ attribute }) => attribute)],
      input.rowCount && input.rowCount * copies,
    );
    this.copies = copies;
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
