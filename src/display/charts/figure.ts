/**
 * What all kinds of chart share. Fields have fixed names, and users' text appears only in data and in titles, so none
 * of it is ever read as a field path or an expression.
 */
import type { ChartSpec } from './chart.js';
import { INK, paletteOf, type Colors } from './colors.js';

export type Scale = 'quantitative' | 'temporal' | 'nominal';

export interface Dimension {
  readonly title: string | null;
  readonly scale: Scale;
}

export type Channel = Record<string, unknown>;

export interface AxisLooks {
  readonly title?: string;
  readonly isLog?: boolean;
  /** Null leaves that end to the data. */
  readonly limits?: readonly (number | null)[];
}

export interface Looks {
  readonly title?: string;
  readonly width?: number;
  readonly height?: number;
  readonly x: AxisLooks;
  readonly y: AxisLooks;
  readonly colors?: Colors;
  readonly opacity?: number;
  /** The slant of the labels along the bottom, in degrees anticlockwise. */
  readonly rotation?: number;
  readonly hasLegend?: boolean;
  readonly hasGrid?: boolean;
  readonly hasMarkers?: boolean;
  readonly isStacked?: boolean;
  /** Whether each series has a panel of its own. */
  readonly hasPanels?: boolean;
}

/** Rows to draw, and a word on what was left out of them. */
export interface Plotted<Row extends { readonly series: string }> {
  readonly rows: readonly Row[];
  readonly note?: string;
}

export const DEFAULT_WIDTH = 640;
const DEFAULT_HEIGHT = 320;
const PANEL_HEIGHT = 140;

function theme(series: readonly string[], { hasGrid, colors }: Looks): object {
  const text = { labelColor: INK, titleColor: INK, labelFontSize: 12, titleFontSize: 13 };
  const rules = { domainColor: INK, tickColor: INK, gridColor: INK, gridOpacity: 0.2 };
  return {
    // Vega-Lite would write each title into an expression that describes the marks.
    aria: false,
    background: 'transparent',
    padding: 12,
    font: 'Helvetica, Arial, sans-serif',
    view: { stroke: null },
    range: { category: paletteOf(series, colors) },
    title: { anchor: 'start', offset: 12, fontSize: 17, color: INK, subtitleFontSize: 12, subtitleColor: INK },
    axis: { ...text, ...rules, titlePadding: 8, ...(hasGrid === false && { grid: false }) },
    axisQuantitative: { tickCount: 8 },
    legend: { ...text, orient: 'top', columns: 6, symbolOpacity: 1, labelLimit: 260, titleLimit: 260 },
    header: { ...text, labelFontSize: 13, labelFontWeight: 'bold' },
  };
}

export function seriesOf(rows: readonly { readonly series: string }[]): string[] {
  return [...new Set(rows.map((row) => row.series))];
}

function numericScale({ isLog, limits = [] }: AxisLooks, values: readonly unknown[] | 'from zero'): object {
  const [low = null, high = null] = limits;
  const zero = values === 'from zero';
  // A plain logarithm cannot reach zero.
  const reachesZero = zero || values.some((value) => typeof value === 'number' && value <= 0);
  const growth = isLog ? { type: reachesZero ? 'symlog' : 'log' } : { zero };
  return { ...growth, ...(low !== null && { domainMin: low }), ...(high !== null && { domainMax: high }) };
}

/** Times are wall-clock ones written as UTC, so the picture is the same wherever it is drawn. */
export function position(
  field: string,
  { title, scale: type }: Dimension,
  looks: AxisLooks,
  values: readonly unknown[] | 'from zero' = 'from zero',
): Channel {
  const channel = { field, type, title: looks.title ?? title };
  if (type === 'nominal') return { ...channel, sort: null };
  return { ...channel, scale: type === 'temporal' ? { type: 'utc' } : numericScale(looks, values) };
}

export function seriesColor(rows: readonly { readonly series: string }[], looks: Looks): Channel {
  const hasLegend = looks.hasLegend !== false && !looks.hasPanels && seriesOf(rows).length > 1;
  return { field: 'series', type: 'nominal', sort: null, legend: hasLegend ? { title: null } : null };
}

export function mark(type: string, looks: Looks, properties: object = {}): object {
  const clip = looks.x.limits !== undefined || looks.y.limits !== undefined;
  return { type, ...properties, ...(clip && { clip }), ...(looks.opacity !== undefined && { opacity: looks.opacity }) };
}

function inPanels(view: ChartSpec, count: number, { width = DEFAULT_WIDTH, height }: Looks): ChartSpec {
  return {
    facet: { field: 'series', type: 'nominal', sort: null, title: null },
    columns: 1,
    spec: { width, height: height === undefined ? PANEL_HEIGHT : Math.ceil(height / count), ...view },
    resolve: { scale: { x: 'independent', y: 'independent' } },
  };
}

/** The whole spec, given its marks and their encoding. */
export function figure({ rows, note }: Plotted<{ readonly series: string }>, view: ChartSpec, looks: Looks): ChartSpec {
  const { title = '', width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT } = looks;
  const hasPanels = looks.hasPanels && rows.length > 0;
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    // Vega drops the subtitle of an empty title.
    ...((title || note) && { title: { text: title || ' ', ...(note && { subtitle: note }) } }),
    ...(hasPanels ? inPanels(view, seriesOf(rows).length, looks) : { width, height, ...view }),
    config: theme(seriesOf(rows), looks),
    data: { values: [...rows] },
  };
}
