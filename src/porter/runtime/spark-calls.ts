/** Calls that ported code makes differently from other TypeScript. */
import { markingFloats } from '../../core/result-types.js';
import { F } from '../../index.js';
import { readsKeywords } from './calling.js';
import { methodOf, type Callback, type Dynamic } from './dynamic.js';

/** `F.udf`, for a function that tells `1.0` from `1`. */
export const udf = readsKeywords((...args): Dynamic =>
  markingFloats(() => (F as unknown as Record<string, Callback>).udf(...args)),
);

/** `owner.rolling(...)`, which refuses on a pandas-on-Spark object what only pandas takes. */
export function rolling(owner: Dynamic, ...args: unknown[]): Dynamic {
  methodOf(owner, '_checkRollingAsInSpark')?.(args);
  return owner.rolling(...args);
}

/** Keeps the text of a function's `-> type`, from which pandas-on-Spark's `apply` takes the types of its result. */
export function annotateResult(target: Callback, annotation: string): void {
  Object.assign(target, { __annotations__: { return: annotation } });
}
