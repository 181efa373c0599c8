import type { Demand, Operator } from './operator.js';
import { passing, Stage, type Step } from './stage.js';

/** Hides what earlier steps of a pipe dropped, but not the keys of a USING join. */
export class Boundary extends Stage {
  constructor(input: Operator) {
    super(input, { rowCount: input.rowCount, hidesInput: true, hidden: input.hidden });
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Boundary(input);
  }

  describe(): string {
    return 'Boundary';
  }

  protected step(demand: Demand): Step {
    return passing(demand);
  }
}
