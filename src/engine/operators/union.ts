import { Batch } from '../expressions/batch.js';
import type { Attribute } from '../expressions/node.js';
import { run, Stage, type Demand, type Operator, type Step, type StreamingStep } from './operator.js';

/** The rows of each input in turn, column for column. Nested unions are flattened, so a long chain stays shallow. */
export class Union extends Stage {
  private readonly branches: readonly Operator[];

  constructor(inputs: readonly Operator[], output: readonly Attribute[]) {
    const branches = ([] as Operator[]).concat(
      ...inputs.map((input) => (input instanceof Union && !input.cache ? input.branches : input)),
    );
    const total = inputs.reduce((rows, input) => rows + (input.rowCount ?? NaN), 0);
    super(branches[0], output, Number.isNaN(total) ? undefined : total);
    this.branches = branches;
  }

  override get inputs(): readonly Operator[] {
    return this.branches;
  }

  override get reachableInput(): undefined {
    return undefined;
  }

  protected step(demand: Demand): Step {
    return { ...this.branchStep(this.input, demand), appended: this.laterBranches(demand) };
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

  private *laterBranches(demand: Demand): Iterable<Batch> {
    for (const branch of this.branches.slice(1)) {
      const { input, process } = this.branchStep(branch, demand);
      for (const batch of run(branch, input)) yield process(batch);
    }
  }
}
