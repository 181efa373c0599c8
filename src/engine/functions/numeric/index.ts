import type { FunctionTable } from '../definition.js';
import { aesFunctions } from './aes.js';
import { bitwiseFunctions } from './bitwise.js';
import { digestFunctions } from './digests.js';
import { mathFunctions } from './math.js';
import { randomFunctions } from './random.js';
import { roundingFunctions } from './rounding.js';
import { rowHashFunctions } from './row-hashes.js';

export const numericFunctions: FunctionTable = {
  ...aesFunctions,
  ...bitwiseFunctions,
  ...digestFunctions,
  ...mathFunctions,
  ...randomFunctions,
  ...roundingFunctions,
  ...rowHashFunctions,
};
