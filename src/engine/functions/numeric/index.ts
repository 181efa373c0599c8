import type { FunctionTable } from '../definition.js';
import { mathFunctions } from './math.js';

export const numericFunctions: FunctionTable = { ...mathFunctions };
