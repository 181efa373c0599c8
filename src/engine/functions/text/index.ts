import type { FunctionTable } from '../definition.js';
import { characterFunctions } from './characters.js';
import { concatenationFunctions } from './concatenation.js';
import { likeFunctions } from './like.js';
import { regularExpressionFunctions } from './regular-expressions.js';
import { searchingFunctions } from './searching.js';
import { similarityFunctions } from './similarity.js';
import { substringFunctions } from './substrings.js';

export const textFunctions: FunctionTable = {
  ...characterFunctions,
  ...concatenationFunctions,
  ...likeFunctions,
  ...regularExpressionFunctions,
  ...searchingFunctions,
  ...similarityFunctions,
  ...substringFunctions,
};
