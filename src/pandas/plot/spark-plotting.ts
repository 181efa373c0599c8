/** `plot` on the DataFrames of `pyspark.sql`, and the table that a notebook shows for one. */
import { tableHtml } from '../../display/html-tables.js';
import { DataFrameBase } from '../../sql/dataframe/base.js';
import { fromSpark } from '../exchange/spark-frames.js';
import { plotAccessor, type Bins, type PlotAccessor, type PlotArguments } from './accessor.js';
import type { PlotOptions } from './keywords.js';

type Columns = string | readonly string[];
type SparkPlotAccessor = PlotAccessor<PlotArguments<Columns> | [column: Columns, bins: Bins, options?: PlotOptions]>;

const ROWS_SHOWN = 20;
const WIDEST_CELL = 100;

export abstract class SparkPlotting extends DataFrameBase {
  /** Draws a chart: `plot.line('day', 'kwh')`, `plot.hist('kwh', 20)`, `plot({ kind: 'box' })`. */
  get plot(): SparkPlotAccessor {
    return plotAccessor(() => fromSpark(this._self), ['column', 'bins']);
  }

  /** @internal */
  _toHtml(): string {
    const table = this._self.limit(ROWS_SHOWN + 1)._table();
    return tableHtml(table, { rows: ROWS_SHOWN, truncate: WIDEST_CELL, zone: this.sparkSession._zone });
  }
}
