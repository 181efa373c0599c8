import type { FunctionTable } from '../definition.js';
import { bitwiseFunctions } from './bitwise.js';
import { mathFunctions } from './math.js';
import { randomFunctions } from './random.js';
import { roundingFunctions } from './rounding.js';

export const numericFunctions: FunctionTable = {
  ...bitwiseFunctions,
  ...mathFunctions,
  ...randomFunctions,
  ...roundingFunctions,
};
