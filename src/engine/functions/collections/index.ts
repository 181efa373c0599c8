import type { FunctionTable } from '../definition.js';
import { arrayLambdaFunctions } from './array-lambdas.js';
import { constructorFunctions } from './constructors.js';
import { editingFunctions } from './editing.js';
import { generatorFunctions } from './generators.js';
import { lookupFunctions } from './lookups.js';
import { mapLambdaFunctions } from './map-lambdas.js';
import { mapFunctions } from './maps.js';
import { orderingFunctions } from './ordering.js';
import { sequenceFunctions } from './sequence.js';
import { jsonQueryFunctions } from './serialized/json-queries.js';
import { recordFunctions } from './serialized/records.js';
import { setFunctions } from './sets.js';

export const collectionFunctions: FunctionTable = {
  ...arrayLambdaFunctions,
  ...constructorFunctions,
  ...editingFunctions,
  ...generatorFunctions,
  ...jsonQueryFunctions,
  ...lookupFunctions,
  ...mapFunctions,
  ...mapLambdaFunctions,
  ...orderingFunctions,
  ...recordFunctions,
  ...sequenceFunctions,
  ...setFunctions,
};
