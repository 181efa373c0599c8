import type { Chart } from '../../display/charts/chart.js';
import { gridHtml } from '../../display/html-tables.js';
import { displayInDeno } from '../../display/notebook.js';
import { gridOf, pandasDisplay, rowLimit, rowsAtEachEnd } from '../io/printing.js';
import type { Name } from '../model/labels.js';
import { FrameClass, PandasObject, SeriesClass } from '../model/pandas-object.js';
import { plotAccessor, type Bins, type PlotAccessor, type PlotArguments } from './accessor.js';
import { settingsOf } from './keywords.js';
import { chartOf } from './kinds.js';

/** Charts, and the table that a notebook shows. */
export abstract class Plotting<Self> extends PandasObject<Self> {
  /** Draws a chart: `plot.line()`, `plot.hist({ bins: 20 })`, `plot({ kind: 'bar' })`. */
  get plot(): PlotAccessor {
    return plotAccessor(() => this._internal);
  }

  /** The same as `plot.hist`, but a pandas frame takes the columns first and gives each a panel. */
  hist(...args: PlotArguments<Bins | Name | readonly Name[]>): Chart {
    const subplots = this._internal.flavor === 'pandas' && this._kind === 'DataFrame';
    const settings = settingsOf('hist', [subplots ? 'column' : 'bins'], args);
    return chartOf(this._internal, { ...settings, subplots: settings.subplots ?? subplots, kind: 'hist' });
  }

  /** The same as `plot.box`. */
  boxplot(...args: PlotArguments<Name | readonly Name[]>): Chart {
    return this.plot.box(...args);
  }

  /** @internal The rows that printing shows. */
  _toHtml(): string {
    const limit = rowLimit(this._internal);
    const grid = gridOf(this._internal, limit);
    const [height, width] = [grid.index[0].values.length, grid.data.length];
    const half = this._internal.flavor === 'pandas' ? rowsAtEachEnd(height) : undefined;
    const size = half === undefined ? undefined : `${height} rows × ${width} columns`;
    const footer = grid.isCut ? `Showing only the first ${limit} rows` : size;
    const columns =
      this._internal.data[0]?.label === null ? [{ name: null, dtype: 'object', values: [''] }] : grid.columns;
    return gridHtml({ ...grid, columns }, { precision: pandasDisplay.precision, rowsAtEachEnd: half, footer });
  }
}

displayInDeno(SeriesClass);
displayInDeno(FrameClass);
