import { LimitExceededError, PythonError } from '../../../core/errors.js';

/** Well within the stack, for resolving and later for evaluating. */
const MAX_DEPTH = 600;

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

/** A plan that is built one call at a time is never resolved deeply, but running it can still exhaust the stack. */
export function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isOverflow = error instanceof Error && /call stack size|too much recursion/i.test(error.message);
    if (!isOverflow || error instanceof PythonError) throw error;
    throw new LimitExceededError('The depth of the plan, such as its chain of joins,', MAX_DEPTH);
  }
}
