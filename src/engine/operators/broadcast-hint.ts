import type { Demand, Operator } from './operator.js';
import { passing, Stage, type Step } from './stage.js';

/** Marks the side that a join should hold in memory. */
export class BroadcastHint extends Stage {
  constructor(input: Operator) {
    super(input, { rowCount: input.rowCount });
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new BroadcastHint(input);
  }

  describe(): string {
    return 'BroadcastHint';
  }

  protected step(demand: Demand): Step {
    return passing(demand);
  }
}
