import { IllegalArgumentException } from '../../../core/errors.js';
import type { Repartition } from '../../../plan/relation.js';
import type { Operator } from '../../operators/operator.js';
import type { Context } from '../names/context.js';
import { Reach } from '../relations/reachable.js';

/** The engine always has one partition, so this only checks the arguments. */
export function resolveRepartition(
  { input: relation, partitions = 1, by = [] }: Repartition,
  context: Context,
): Operator {
  if (partitions <= 0) throw new IllegalArgumentException(null, `The number of partitions cannot be ${partitions}.`);
  const input = context.resolve(relation);
  new Reach(input, context).binder.bindAll(by.map((key) => (key.kind === 'sort_order' ? key.child : key)));
  return input;
}
