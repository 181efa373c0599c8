/** The keywords of `plot`: pandas' own, and those that it hands on to matplotlib or Plotly. */
import * as is from '../../core/checkers.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Bound, type Parameter, type Signature } from '../../core/signature.js';
import { dictEntries } from '../../core/value.js';
import type { Colors } from '../../display/charts/colors.js';
import type { Looks } from '../../display/charts/figure.js';
import { isListLike, itemsOf, names, type ListLike } from '../calling/arguments.js';

const PIXELS_PER_INCH = 72;

// prettier-ignore
const IGNORED = [
  'ax', 'autopct', 'backend', 'cmap', 'colorbar', 'colormap', 'edgecolor', 'explode', 'fontsize', 'labels', 'layout',
  'linestyle', 'linewidth', 'ls', 'lw', 'markersize', 'orientation', 'rwidth', 's', 'secondary_y', 'shadow', 'sharex',
  'sharey', 'size', 'startangle', 'style', 'template', 'vert', 'xticks', 'yticks',
] as const;

/** These would change what the chart says. */
const UNSUPPORTED = ['by', 'weights', 'xerr', 'yerr', 'histnorm', 'facet_col', 'facet_row'] as const;

const numbers = is.checker<ListLike<number>, number[]>('a list of numbers', (value) =>
  isListLike(value) ? is.listOf(is.number).accept(itemsOf(value) as number[]) : is.REJECTED,
);

/** Only numbers limit an axis here. */
const limits = is.checker<readonly unknown[], (number | null)[]>('a pair of limits', (value) =>
  Array.isArray(value) ? value.map((end) => (is.number.accept(end) === is.REJECTED ? null : Number(end))) : is.REJECTED,
);

function anyOf<Name extends string>(keywords: readonly Name[]): Parameter<Name, unknown, unknown, true>[] {
  return keywords.map((keyword) => optional(keyword, is.unchecked<unknown>()));
}

const KEYWORDS = [
  optional('x', names),
  optional('y', names),
  optional('kind', is.string),
  optional('title', is.oneOrMany(is.string)),
  optional('column', names),
  optional('bins', is.either(is.integer, numbers)),
  optional('nbins', is.integer),
  optional('range', numbers),
  optional('whis', is.number),
  optional('precision', is.number),
  optional('boxpoints', is.either(is.string, is.boolean)),
  ...(['xlabel', 'ylabel', 'label', 'marker', 'barmode'] as const).map((name) => optional(name, is.string)),
  ...(['width', 'height', 'alpha', 'opacity', 'rot'] as const).map((name) => optional(name, is.number)),
  ...(['density', 'cumulative', 'showfliers', 'stacked', 'subplots'] as const).map((name) =>
    optional(name, is.boolean),
  ),
  ...(['grid', 'markers', 'logx', 'logy', 'log_x', 'log_y'] as const).map((name) => optional(name, is.boolean)),
  optional('legend', is.either(is.boolean, is.string)),
  optional('figsize', numbers),
  optional('xlim', limits),
  optional('ylim', limits),
  ...anyOf(['color', 'c', ...IGNORED, ...UNSUPPORTED]),
];

type Keyword = (typeof KEYWORDS)[number];

/** The keywords as callers write them. */
export type PlotOptions = {
  readonly [P in Keyword as P['name']]?: P['checker'] extends is.Checker<infer In, unknown> ? In | null : never;
};

export type Settings = Partial<Bound<Keyword[]>>;

/** Every keyword, with the named ones first so that they can be given by position. */
function signatureOf(method: string, leading: readonly Keyword['name'][]): Signature<Keyword[]> {
  const rank = ({ name }: Keyword): number => (leading.includes(name) ? leading.indexOf(name) : leading.length);
  return pythonSignature(method, ...KEYWORDS.toSorted((left, right) => rank(left) - rank(right)));
}

export function settingsOf(method: string, leading: readonly Keyword['name'][], args: readonly unknown[]): Settings {
  const settings = signatureOf(method, leading).bind(args);
  const unsupported = UNSUPPORTED.find((keyword) => settings[keyword] !== undefined);
  if (unsupported) throw new NotSupportedError(`${method}(${unsupported}=...)`);
  return settings;
}

function colorsOf(color: unknown): Colors | undefined {
  const byName = dictEntries(color);
  if (byName) return new Map(byName.map(([name, value]) => [String(name), String(value)]));
  const given = [color].flat();
  return given.every((value) => typeof value === 'string') ? given : undefined;
}

/** `figsize` is in inches. Plotly's `width` is in pixels, and pandas', which is that of a bar, is at most about 1. */
function pixels(inches: number | undefined, given: number | undefined): number | undefined {
  const size = inches === undefined ? given : inches * PIXELS_PER_INCH;
  if (size !== undefined && !(size > 0 && size < Infinity)) throw new ValueError("A chart's size must be above 0");
  return size !== undefined && size >= 10 ? Math.round(size) : undefined;
}

export function looksOf(settings: Settings): Looks {
  const { figsize, barmode } = settings;
  return {
    title: settings.title?.join(', '),
    width: pixels(figsize?.[0], settings.width),
    height: pixels(figsize?.[1], settings.height),
    x: { title: settings.xlabel, isLog: settings.logx ?? settings.log_x, limits: settings.xlim },
    y: { title: settings.ylabel, isLog: settings.logy ?? settings.log_y, limits: settings.ylim },
    colors: colorsOf(settings.color ?? settings.c),
    opacity: settings.alpha ?? settings.opacity,
    rotation: settings.rot,
    hasLegend: settings.legend !== false,
    hasGrid: settings.grid,
    hasMarkers: settings.markers ?? Boolean(settings.marker),
    isStacked: settings.stacked ?? (barmode === undefined ? undefined : ['stack', 'relative'].includes(barmode)),
    hasPanels: settings.subplots,
  };
}
