import { LimitExceededError } from '../../core/errors.js';

/** Well within the stack, for resolving and later for evaluating. */
export const MAX_DEPTH = 600;

let depth = 0;

/** Resolves one more level of an expression or a query. */
export function descend<T>(resolve: () => T): T {
  if (depth >= MAX_DEPTH) throw new LimitExceededError('The depth of an expression or a query', MAX_DEPTH);
  depth++;
  try {
    return resolve();
  } finally {
    depth--;
  }
}
