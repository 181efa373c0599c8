/** `--chart`: a column's values over the band from their rolling 10th to their rolling 90th percentile. */
import { Chart, F, ValueError, type ChartSpec, type DataFrame, type ps } from 'flintframe';
import { statSync } from 'node:fs';
import type { RollingSettings } from './report.js';
import type { Subjects } from './subjects.js';

export interface Captions {
  readonly title: string;
  readonly unit?: string;
  readonly source: string;
}

type ChartSettings = Captions & Omit<RollingSettings, 'quantile'>;

const MAX_BAND_STEPS = 2000;
const COLORS = { values: '#8a919c', band: '#3b82d6', median: '#e8762c' };

function fileIdentity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Compares the files and not their names, as a link or another spelling may lead to the input. */
export function checkChartPath(path: string, input: string): void {
  const identity = fileIdentity(path);
  if (identity !== undefined && identity === fileIdentity(input)) {
    throw new ValueError('--chart would overwrite the input file');
  }
  if (!/\.(svg|html)$/i.test(path)) throw new ValueError('--chart must name a .svg or .html file');
}

/** Where several rows make one step, the band spans all of theirs. */
function bandRows(values: ps.Series, { window, minPeriods }: ChartSettings): Record<string, unknown>[] {
  const rolling = values.rolling(window, { min_periods: minPeriods });
  const quantiles = values
    .to_frame('value')
    .assign({ low: rolling.quantile(0.1), median: rolling.quantile(0.5), high: rolling.quantile(0.9) });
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
  return {
    ...frame,
    title: { text: title, subtitle: [`Rolling quantiles of the last ${window} rows. Data: ${source}.`, ...thinning] },
    encoding: { x: { ...encoding?.x, title: null }, y: { ...encoding?.y } },
    layer: [dots, { data: { values: bandRows(values, settings) }, layer: [band, median] }],
  };
}

export function writeChart(path: string, table: DataFrame, { mean, time }: Subjects, settings: ChartSettings): void {
  const chart = new Chart(bandSpec(table.pandas_api(time).getitem(mean), settings));
  try {
    chart.save(path);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new ValueError(`The chart could not be written: ${error.message}`);
  }
}
