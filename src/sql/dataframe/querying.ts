import { DataFrameBase } from './base.js';

export abstract class Querying extends DataFrameBase {}
