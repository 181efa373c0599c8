import type { Chart } from '../../display/charts/chart.js';
import type { ListLike } from '../calling/arguments.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { Name } from '../model/labels.js';
import { settingsOf, type PlotOptions } from './keywords.js';
import { chartOf } from './kinds.js';

type Columns = Name | ListLike<Name>;

/** Keywords alone, or after a first argument. */
export type PlotArguments<First> = [options?: PlotOptions] | [first: First, options?: PlotOptions];

type XAndY = PlotArguments<Columns> | [x: Columns, y: Columns, options?: PlotOptions];

export type Bins = number | ListLike<number>;

/** `plot`. By default `x` is the index and `y` is every numeric column. */
export interface PlotAccessor<HistogramArguments extends unknown[] = PlotArguments<Bins>> {
  /** A chart of any `kind`; by default, lines. */
  (...args: XAndY): Chart;
  /** A long series is thinned, and keeps its peaks. */
  line(...args: XAndY): Chart;
  /** Stacked, unless `stacked` is false. */
  area(...args: XAndY): Chart;
  /** A bar for each of the first `plotting.max_rows` rows. */
  bar(...args: XAndY): Chart;
  barh(...args: XAndY): Chart;
  pie(...args: XAndY): Chart;
  /** `c` or `color` may name a column. Many points are thinned where they overlap. */
  scatter(...args: XAndY): Chart;
  /** `bins` is their number, by default 10, or their edges. */
  hist(...args: HistogramArguments): Chart;
  /** Quartiles, whiskers within `whis` times their spread, and outliers. */
  box(...args: PlotArguments<Columns>): Chart;
}

/** What each kind takes by position. Those that we lack are here so that they can say so. */
const POSITIONAL = {
  line: ['x', 'y'],
  area: ['x', 'y'],
  bar: ['x', 'y'],
  barh: ['x', 'y'],
  pie: ['x', 'y'],
  scatter: ['x', 'y', 's', 'c'],
  box: ['column'],
  hist: ['bins'],
  kde: [],
  density: [],
  hexbin: [],
} as const;

export function plotAccessor<HistogramArguments extends unknown[]>(
  source: () => InternalFrame,
  histogramPositions: readonly ('column' | 'bins')[] = POSITIONAL.hist,
): PlotAccessor<HistogramArguments> {
  const plot = (...args: unknown[]): Chart => {
    const internal = source();
    // Spark's first argument is the kind, and pandas' is x.
    const leading = internal.flavor === 'spark' ? (['kind'] as const) : (['x', 'y', 'kind'] as const);
    return chartOf(internal, settingsOf('plot', leading, args));
  };
  const methods = Object.entries({ ...POSITIONAL, hist: histogramPositions }).map(([kind, leading]) => [
    kind,
    (...args: unknown[]) => chartOf(source(), { ...(leading.length > 0 && settingsOf(kind, leading, args)), kind }),
  ]);
  return Object.assign(plot, Object.fromEntries(methods)) as PlotAccessor<HistogramArguments>;
}
