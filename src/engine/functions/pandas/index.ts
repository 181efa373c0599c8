import type { FunctionTable } from '../definition.js';
import { pandasProduct } from './product.js';
import { pandasQuantile } from './quantile.js';

export const pandasFunctions: FunctionTable = { pandas_product: pandasProduct, pandas_quantile: pandasQuantile };
