import type { FunctionTable } from '../definition.js';
import { pandasProduct } from './product.js';

export const pandasFunctions: FunctionTable = { pandas_product: pandasProduct };
