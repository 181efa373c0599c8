import type { FunctionTable } from '../definition.js';

export const textFunctions: FunctionTable = {};
