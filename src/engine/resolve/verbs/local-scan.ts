import { TableScan } from '../../operators/scans/table-scan.js';

/** Rows from `createDataFrame`. Spark's planner does not know their size, which shows in the row order of joins. */
export class LocalScan extends TableScan {}
