import type { FunctionTable } from '../definition.js';
import { aesFunctions } from './hashing/aes.js';
import { bitmapFunctions } from './bitmaps.js';
import { bitwiseFunctions } from './bitwise.js';
import { counterFunctions } from './counters.js';
import { digestFunctions } from './hashing/digests.js';
import { mathFunctions } from './math.js';
import { randomFunctions } from './random.js';
import { roundingFunctions } from './rounding.js';
import { rowHashFunctions } from './hashing/row-hashes.js';
import { vectorFunctions } from './vectors.js';

export const numericFunctions: FunctionTable = {
  ...aesFunctions,
  ...bitmapFunctions,
  ...bitwiseFunctions,
  ...counterFunctions,
  ...digestFunctions,
  ...mathFunctions,
  ...randomFunctions,
  ...roundingFunctions,
  ...rowHashFunctions,
  ...vectorFunctions,
};
