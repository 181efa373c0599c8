import { Batch } from '../expressions/batch.js';
import type { Attribute } from '../expressions/node.js';
import type { QueryContext } from '../expressions/query-context.js';
import { namesText } from './description.js';
import type { Demand, Operator, Reading } from './operator.js';
import { Stage, type Step, type StreamingStep } from './stage.js';

/** The rows of each input in turn, column for column. */
export class Union extends Stage {
  constructor(
    private readonly branches: readonly Operator[],
    output: readonly Attribute[],
  ) {
    const total = branches.reduce((rows, input) => rows + (input.rowCount ?? NaN), 0);
    super(branches[0], { output, rowCount: Number.isNaN(total) ? undefined : total, hidesInput: true });
  }

  override get inputs(): readonly Operator[] {
    return this.branches;
  }

  rebuilt(inputs: readonly Operator[]): Operator {
    return new Union(inputs, this.output);
  }

  describe(): string {
    return `Union ${namesText(this.output)}`;
  }

  override reading(demand: Demand): Reading {
    return { inputs: this.branches.map((branch) => [branch, this.branchStep(branch, demand).input]) };
  }

  protected step(demand: Demand, query: QueryContext): Step {
    return { ...this.branchStep(this.input, demand), appended: this.laterBranches(demand, query) };
  }

  private branchStep(branch: Operator, demand: Demand): StreamingStep {
    const wanted = this.output.flatMap(({ id, type }, position) =>
      demand.columns.has(id) ? { id, type, source: branch.output[position].id } : [],
    );
    return {
      input: { columns: new Set(wanted.map(({ source }) => source)), rows: demand.rows },
      process: (batch) =>
        new Batch(
          batch.length,
          new Map(wanted.map(({ id, type, source }) => [id, batch.column(source).withType(type)])),
        ),
    };
  }

  private *laterBranches(demand: Demand, query: QueryContext): Iterable<Batch> {
    for (const branch of this.branches.slice(1)) {
      const { input, process } = this.branchStep(branch, demand);
      for (const batch of branch.batches(input, query)) yield process(batch);
    }
  }
}
