import type { Chart } from '../../display/charts/chart.js';
import type { Name } from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';
import { plotAccessor, type Bins, type PlotAccessor, type PlotArguments } from './accessor.js';
import { settingsOf } from './keywords.js';
import { chartOf } from './kinds.js';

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
}
