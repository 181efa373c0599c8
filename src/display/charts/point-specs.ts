/** The charts that draw a mark for each row: lines, areas, bars, pies and scatters. */
import type { ChartSpec } from './chart.js';
import { DEFAULT_WIDTH, figure, mark, position, seriesColor, seriesOf } from './figure.js';
import type { Channel, Dimension, Looks, Plotted } from './figure.js';

export interface Point {
  readonly series: string;
  /** Where the row stands among the others. */
  readonly row: number;
  readonly x: number | string;
  /** Null is a gap. */
  readonly y: number | string | null;
  /** A number that a scatter shows by colour. */
  readonly shade?: number | null;
}

export interface Points extends Plotted<Point> {
  readonly x: Dimension;
  readonly y: Dimension;
  readonly shadeTitle?: string;
}

const LABEL_CHARACTER_WIDTH = 7;
const LABEL_HEIGHT = 14;
const MAX_MARKERS = 200;
const TIME_FORMATS = {
  month: '%b %Y',
  quarter: '%b %Y',
  week: '%b %d',
  date: '%b %d',
  hours: '%H:%M',
  minutes: '%H:%M',
};

/** Each series may hold only some of the labels, so the order in which they are met would not do. */
const BY_ROW = { field: 'row', op: 'min' };

/** Labels lie flat where they fit, and only some are written where there are too many. */
function bottomAxis({ rows, x }: Points, { rotation, width = DEFAULT_WIDTH }: Looks): Channel {
  const turned = rotation === undefined ? {} : { labelAngle: -rotation % 360 };
  if (x.scale === 'temporal') return { format: TIME_FORMATS, ...turned };
  if (x.scale === 'quantitative') return turned;
  const labels = [...new Set(rows.toSorted((left, right) => left.row - right.row).map((row) => String(row.x)))];
  const fits = labels.every((label) => (label.length + 1) * LABEL_CHARACTER_WIDTH * labels.length <= width);
  const step = Math.ceil((labels.length * LABEL_HEIGHT * 1.5) / width);
  const some = step > 1 && { values: labels.filter((_, at) => at % step === 0) };
  return { labelAngle: fits ? 0 : -45, ...some, ...turned };
}

function bottom(points: Points, looks: Looks): Channel {
  const { rows, x } = points;
  // Years and row numbers read badly as 2,015 and 0.5.
  const areWhole = x.scale === 'quantitative' && rows.every((row) => Number.isInteger(row.x));
  const axis = { ...(areWhole && { format: 'd', tickMinStep: 1 }), ...bottomAxis(points, looks) };
  return {
    ...position(
      'x',
      x,
      looks.x,
      rows.map((row) => row.x),
    ),
    ...(x.scale === 'nominal' && { sort: BY_ROW }),
    axis,
  };
}

function side({ rows, y }: Points, looks: Looks): Channel {
  const values = rows.map((row) => row.y);
  return position('y', y, looks.y, values);
}

/** A value with no neighbour makes no line. */
function hasLonePoint(rows: readonly Point[]): boolean {
  return seriesOf(rows).some((series) => {
    const present = rows.filter((row) => row.series === series).map((row) => row.y !== null);
    return present.some((isPresent, at) => isPresent && !present[at - 1] && !present[at + 1]);
  });
}

/** Joins the points in the order of the rows, as pandas does. */
export function lineSpec(points: Points, looks: Looks): ChartSpec {
  const { rows } = points;
  const point = looks.hasMarkers === true || (rows.length <= MAX_MARKERS && hasLonePoint(rows));
  const encoding = {
    x: bottom(points, looks),
    y: side(points, looks),
    color: seriesColor(rows, looks),
    order: { field: 'row', type: 'quantitative' },
  };
  const line = mark('line', looks, { point, strokeWidth: 1.5, strokeJoin: 'round' });
  return figure(points, { mark: line, encoding }, looks);
}

export function areaSpec(points: Points, looks: Looks): ChartSpec {
  const encoding = {
    x: bottom(points, looks),
    y: { ...position('y', points.y, looks.y), stack: looks.isStacked ? 'zero' : null },
    color: seriesColor(points.rows, looks),
  };
  return figure(points, { mark: mark('area', looks, { opacity: looks.isStacked ? 0.85 : 0.5 }), encoding }, looks);
}

export function barSpec(points: Points, looks: Looks, direction: 'vertical' | 'horizontal'): ChartSpec {
  const [across, along] = direction === 'vertical' ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const isSideBySide = !looks.isStacked && !looks.hasPanels && seriesOf(points.rows).length > 1;
  const labels = { ...position('x', points.x, looks[across]), sort: BY_ROW };
  const lengths = position('y', points.y, looks[along]);
  const encoding = {
    [across]: { ...labels, axis: across === 'x' ? bottomAxis(points, looks) : { labelOverlap: true } },
    [along]: { ...lengths, stack: looks.isStacked ? 'zero' : null },
    ...(isSideBySide && { [`${across}Offset`]: { field: 'series', type: 'nominal', sort: null } }),
    color: seriesColor(points.rows, looks),
  };
  return figure(points, { mark: mark('bar', looks), encoding }, looks);
}

export function pieSpec(points: Points, looks: Looks): ChartSpec {
  const legend = looks.hasLegend === false ? null : { title: points.x.title, orient: 'right', columns: 1 };
  const encoding = {
    theta: { field: 'y', type: 'quantitative' },
    color: { field: 'x', type: 'nominal', sort: null, legend },
    order: { field: 'row', type: 'quantitative' },
  };
  const square = { ...looks, width: looks.width ?? DEFAULT_WIDTH / 2 };
  return figure(points, { mark: mark('arc', looks), encoding }, square);
}

export function scatterSpec(points: Points, looks: Looks): ChartSpec {
  const { rows, shadeTitle } = points;
  const shade = { field: 'shade', type: 'quantitative', title: shadeTitle, scale: { scheme: 'viridis' } };
  const encoding = {
    x: bottom(points, looks),
    y: side(points, looks),
    color: shadeTitle === undefined ? seriesColor(rows, looks) : shade,
  };
  return figure(points, { mark: mark('circle', looks, { size: 30, opacity: 0.7 }), encoding }, looks);
}
