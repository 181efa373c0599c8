import type { Row } from '../../core/row.js';
import { call } from '../../plan/expression.js';
import { Column } from '../column.js';
import { frameRdd } from '../rdd/frame-rdd.js';
import type { RDD } from '../rdd/rdd.js';
import type { DataType } from '../types.js';
import { mapInPandas } from '../udf/pandas-frames.js';
import type { RowFunction } from '../udf/user-defined-function.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

/** Hands a frame's rows to JavaScript functions, which only the embedded engine can run. */
export abstract class RowFunctions extends DataFrameBase {
  /** The rows, for JavaScript functions to work on. Embedded only. */
  get rdd(): RDD<Row> {
    return frameRdd(this._self);
  }

  /** Calls `f` on each row. Embedded only. */
  foreach(f: (row: Row) => unknown): void {
    this.rdd.foreach(f);
  }

  /** Calls `f` on the rows of each partition. Embedded only. */
  foreachPartition(f: (rows: IterableIterator<Row>) => unknown): void {
    this.rdd.foreachPartition(f);
  }

  /** Calls `func` now with an iterator of `pd` DataFrames, and stacks those that it yields. Embedded only. */
  mapInPandas(func: RowFunction, schema: string | DataType | { schema: string | DataType }): DataFrame;
  mapInPandas(...args: unknown[]): DataFrame {
    return mapInPandas(this._self, args);
  }

  /** Each row as a JSON object. Embedded only. */
  toJSON(): RDD<string> {
    const json = call('to_json', call('struct', { kind: 'star', path: [] }));
    return this._self.select(new Column(json)).rdd.map((row) => row.get<string>(0));
  }
}
