import type { Hint } from '../../../plan/verb-relation.js';
import type { Context } from '../names/context.js';
import { Stage, type Demand, type Operator, type Step } from '../../operators/operator.js';

const BROADCAST_HINTS = ['broadcast', 'broadcastjoin', 'mapjoin'];

/** Marks the side that a join should hold in memory. */
export class BroadcastHint extends Stage {
  constructor(input: Operator) {
    super(input, input.output, input.rowCount);
  }

  protected step(demand: Demand): Step {
    return { input: demand, process: (batch) => batch };
  }
}

/** Other hints only tune a cluster. */
export function resolveHint({ input, name }: Hint, context: Context): Operator {
  const operator = context.resolve(input);
  return BROADCAST_HINTS.includes(name.toLowerCase()) ? new BroadcastHint(operator) : operator;
}
