import type { Hint } from '../../../plan/verb-relation.js';
import { BroadcastHint } from '../../operators/broadcast-hint.js';
import type { Operator } from '../../operators/operator.js';
import type { Context } from '../names/context.js';

const BROADCAST_HINTS = ['broadcast', 'broadcastjoin', 'mapjoin'];

/** Other hints only tune a cluster. */
export function resolveHint({ input, name }: Hint, context: Context): Operator {
  const operator = context.resolve(input);
  return BROADCAST_HINTS.includes(name.toLowerCase()) ? new BroadcastHint(operator) : operator;
}
