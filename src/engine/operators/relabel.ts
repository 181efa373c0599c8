import { Batch } from '../expressions/batch.js';
import { reference, type Attribute, type Node } from '../expressions/node.js';
import { namesText } from './description.js';
import type { Demand, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** The same rows under other attributes, position for position. */
export class Relabel extends Stage {
  constructor(input: Operator, output: readonly Attribute[]) {
    super(input, { output, rowCount: input.rowCount, hidesInput: true });
  }

  /** What each column is, in terms of its input. */
  get definitions(): ReadonlyMap<number, Node> {
    return new Map(this.output.map(({ id }, position) => [id, reference(this.input.output[position])]));
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Relabel(input, this.output);
  }

  describe(): string {
    return `Relabel ${this.output[0]?.qualifier ?? namesText(this.output)}`;
  }

  protected step(demand: Demand): Step {
    const pairs = this.output.flatMap(({ id }, i) => (demand.columns.has(id) ? [[id, this.input.output[i].id]] : []));
    return {
      input: { columns: new Set(pairs.map(([, source]) => source)), rows: demand.rows },
      process: (batch) => new Batch(batch.length, new Map(pairs.map(([id, source]) => [id, batch.column(source)]))),
    };
  }
}
