import type { FunctionTable } from '../definition.js';

export const temporalFunctions: FunctionTable = {};
