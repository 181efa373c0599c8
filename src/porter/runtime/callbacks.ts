/** Spark calls the program's functions with whole doubles marked as floats if it is handed them in this way. */
import { markingFloats } from '../../core/result-types.js';
import { F } from '../../index.js';
import { readsKeywords } from './calling.js';
import type { Callback, Dynamic } from './dynamic.js';

/** `F.udf`. */
export const udf = readsKeywords((...args): Dynamic =>
  markingFloats(() => (F as unknown as Record<string, Callback>).udf(...args)),
);
