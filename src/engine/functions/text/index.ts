import type { FunctionTable } from '../definition.js';
import { binaryTextFunctions } from './binary-text.js';
import { characterFunctions } from './characters.js';
import { charsetFunctions } from './charsets.js';
import { concatenationFunctions } from './concatenation.js';
import { formattingFunctions } from './formatting.js';
import { likeFunctions } from './like.js';
import { regularExpressionFunctions } from './regular-expressions.js';
import { searchingFunctions } from './searching.js';
import { sentenceFunctions } from './sentences.js';
import { similarityFunctions } from './similarity.js';
import { substringFunctions } from './substrings.js';
import { urlFunctions } from './urls.js';
import { xpathFunctions } from './xpath.js';

export const textFunctions: FunctionTable = {
  ...binaryTextFunctions,
  ...characterFunctions,
  ...charsetFunctions,
  ...concatenationFunctions,
  ...formattingFunctions,
  ...likeFunctions,
  ...regularExpressionFunctions,
  ...searchingFunctions,
  ...sentenceFunctions,
  ...similarityFunctions,
  ...substringFunctions,
  ...urlFunctions,
  ...xpathFunctions,
};
