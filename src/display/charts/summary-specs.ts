/** The charts that draw what the engine has aggregated: histograms and boxes. */
import type { ChartSpec } from './chart.js';
import { INK } from './colors.js';
import { figure, mark, position, seriesColor, seriesOf, type Looks } from './figure.js';

export interface Bin {
  readonly series: string;
  readonly start: number;
  readonly end: number;
  readonly height: number;
}

export interface Box {
  readonly series: string;
  readonly lowerWhisker: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  readonly upperWhisker: number;
  readonly outliers: readonly number[];
}

export function histogramSpec(rows: readonly Bin[], heightTitle: string, looks: Looks): ChartSpec {
  const series = seriesOf(rows);
  const overlaps = series.length > 1 && !looks.isStacked && !looks.hasPanels;
  const starts = rows.map((bin) => bin.start);
  const title = series.length === 1 ? series[0] : null;
  const axis = rows.every((bin) => Number.isInteger(bin.height)) ? { tickMinStep: 1 } : {};
  const heights = position('height', { title: heightTitle, scale: 'quantitative' }, looks.y);
  const encoding = {
    x: { ...position('start', { title, scale: 'quantitative' }, looks.x, starts), bin: 'binned' },
    x2: { field: 'end' },
    y: { ...heights, axis, stack: looks.isStacked ? 'zero' : null },
    color: seriesColor(rows, looks),
  };
  return figure({ rows }, { mark: mark('bar', looks, { opacity: overlaps ? 0.6 : 1 }), encoding }, looks);
}

export function boxSpec(rows: readonly Box[], note: string | undefined, looks: Looks): ChartSpec {
  const color = seriesColor(rows, { ...looks, hasLegend: false });
  const at = (field: string): object => ({ y: { field } });
  const span = (from: string, to: string): object => ({ ...at(from), y2: { field: to } });
  const whisker = mark('rule', looks, { color: INK, strokeWidth: 1.5 });
  const band = { band: 0.5 };
  const lowest = rows.flatMap((box) => [box.lowerWhisker, ...box.outliers]);
  const layer = [
    { mark: whisker, encoding: span('lowerWhisker', 'q1') },
    { mark: whisker, encoding: span('q3', 'upperWhisker') },
    { mark: mark('bar', looks, { width: band, opacity: 0.45 }), encoding: { ...span('q1', 'q3'), color } },
    { mark: mark('tick', looks, { width: band, thickness: 3, opacity: 1 }), encoding: { ...at('median'), color } },
    {
      transform: [{ flatten: ['outliers'], as: ['outlier'] }],
      mark: mark('point', looks, { size: 24, strokeWidth: 1 }),
      encoding: { ...at('outlier'), color },
    },
  ];
  const encoding = {
    x: {
      ...position('series', { title: null, scale: 'nominal' }, looks.x),
      axis: { labelAngle: -(looks.rotation ?? 0) % 360 || 0 },
    },
    y: position('median', { title: null, scale: 'quantitative' }, looks.y, lowest),
  };
  return figure({ rows, note }, { encoding, layer }, looks);
}
