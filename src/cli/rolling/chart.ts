/** `--chart`: a column's values over the band from their rolling 10th to their rolling 90th percentile. */
import { Chart, F, ValueError, type ChartSpec, type ps } from '../../index.js';
import type { RollingOptions } from './options.js';

export interface Captions {
  readonly title: string;
  readonly unit?: string;
  readonly source: string;
}

type ChartSettings = Captions & Pick<RollingOptions, 'window' | 'minPeriods' | 'interpolation'>;

const MAX_BAND_STEPS = 2000;
const COLORS = { values: '#8a919c', band: '#3b82d6', median: '#e8762c' };

export function checkChartName(path: string): void {
  if (!/\.(svg|html)$/i.test(path)) throw new ValueError('--chart must name a .svg or .html file');
}

/** Where several rows make one step, the band spans all of theirs. */
function bandRows(values: ps.Series, { window, minPeriods, interpolation }: ChartSettings): Record<string, unknown>[] {
  const rolling = values.rolling(window, { min_periods: minPeriods });
  const quantile = (q: number): ps.Series => rolling.quantile(q, { interpolation });
  const quantiles = values.to_frame('value').assign({ low: quantile(0.1), median: quantile(0.5), high: quantile(0.9) });
  const rows = quantiles.rename_axis('x').reset_index().to_spark('row').dropna();
  const x = rows.dtypes[1][1] === 'timestamp' ? F.col('x').cast('timestamp_ntz') : F.col('x');
  const step = F.floor(F.col('row').divide(Math.ceil(values.size / MAX_BAND_STEPS)));
  const steps = rows.groupBy(step.alias('step')).agg(F.max(x), F.min('low'), F.median('median'), F.max('high'));
  return steps
    .orderBy('step')
    .collect()
    .map((row) =>
      Object.fromEntries(['x', 'low', 'median', 'high'].map((name, at) => [name, Number(row.get(at + 1))])),
    );
}

function bandSpec(values: ps.Series, settings: ChartSettings): ChartSpec {
  const { title, unit, source, window } = settings;
  const { spec } = values.plot.line({ ylabel: unit, width: 780, height: 300 });
  const { mark: _line, encoding, data, ...frame } = spec;
  const thinning = typeof spec.title === 'object' ? [spec.title.subtitle ?? []].flat() : [];
  const names = { values: 'Values', band: '10th to 90th percentile', median: 'Median' };
  const scale = { domain: Object.values(names), range: Object.values(COLORS) };
  const color = (name: string): object => ({ datum: name, scale, legend: { title: null, symbolType: 'square' } });
  const band = {
    mark: { type: 'area', opacity: 0.35 },
    encoding: { y: { field: 'low' }, y2: { field: 'high' }, color: color(names.band) },
  };
  const median = {
    mark: { type: 'line', strokeWidth: 2, strokeJoin: 'round' },
    encoding: { y: { field: 'median' }, color: color(names.median) },
  };
  const dots = { data, mark: { type: 'circle', size: 9, opacity: 0.6 }, encoding: { color: color(names.values) } };
  const span = typeof window === 'number' ? `${window} rows` : window;
  return {
    ...frame,
    title: { text: title, subtitle: [`Rolling quantiles of the last ${span}. Data: ${source}.`, ...thinning] },
    encoding: { x: { ...encoding?.x, title: null }, y: { ...encoding?.y } },
    layer: [dots, { data: { values: bandRows(values, settings) }, layer: [band, median] }],
  };
}

export function writeChart(path: string, values: ps.Series, settings: ChartSettings): void {
  const chart = new Chart(bandSpec(values, settings));
  try {
    chart.save(path);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new ValueError(`The chart could not be written: ${error.message}`);
  }
}
