import type { FunctionTable } from '../definition.js';
import { constructorFunctions } from './constructors.js';

export const collectionFunctions: FunctionTable = { ...constructorFunctions };
