import { DataFrameBase } from './base.js';

export abstract class Writing extends DataFrameBase {}
