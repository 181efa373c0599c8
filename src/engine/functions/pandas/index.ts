import type { FunctionTable } from '../definition.js';

export const pandasFunctions: FunctionTable = {};
