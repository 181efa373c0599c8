/** Each kind of plot, from a frame and keywords to a chart. */
import { isNumeric } from '../../core/data-type.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { Chart, type ChartSpec } from '../../display/charts/chart.js';
import type { Looks } from '../../display/charts/figure.js';
import { areaSpec, barSpec, lineSpec, pieSpec, scatterSpec } from '../../display/charts/point-specs.js';
import { boxSpec, histogramSpec } from '../../display/charts/summary-specs.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { Name } from '../model/labels.js';
import { boxOf, MAX_OUTLIERS } from './boxes.js';
import { binsOf } from './histogram.js';
import { looksOf, type Settings } from './keywords.js';
import { barPoints, linePoints, scatterPoints } from './points.js';
import { findSlot, measuresOf, slotNamed, type Measure } from './variables.js';

type Kind = (internal: InternalFrame, settings: Settings, looks: Looks) => ChartSpec;

function area(internal: InternalFrame, settings: Settings, looks: Looks): ChartSpec {
  const { isStacked = !looks.hasPanels } = looks;
  return areaSpec(linePoints(internal, settings, isStacked), { ...looks, isStacked });
}

/** In pandas `x` names the labels. In Plotly it names the lengths, which lie along the x axis. */
function barh(internal: InternalFrame, settings: Settings, looks: Looks): ChartSpec {
  const { x, y } = settings;
  const areNumeric = (names: readonly Name[]): boolean =>
    names.every((name) => isNumeric(slotNamed(internal, name).type));
  const isSwapped = x && y && areNumeric(x) && !areNumeric(y);
  return barSpec(barPoints(internal, isSwapped ? { ...settings, x: y, y: x } : settings), looks, 'horizontal');
}

function pie(internal: InternalFrame, settings: Settings, looks: Looks): ChartSpec {
  const points = barPoints(internal, settings);
  if (!looks.hasPanels && points.rows.some(({ series }) => series !== points.rows[0].series)) {
    throw new ValueError("A pie needs one column for 'y', or subplots");
  }
  if (points.rows.some(({ y }) => Number(y) < 0)) throw new ValueError('A pie cannot show negative values');
  return pieSpec(points, looks);
}

function summarised(internal: InternalFrame, { column, x, y, color }: Settings): Measure[] {
  if ((x && y) || (typeof color === 'string' && findSlot(internal, color))) {
    throw new NotSupportedError('A histogram or a box for each group');
  }
  return measuresOf(internal, column ?? y ?? x);
}

/** A panel has bins of its own. */
function hist(internal: InternalFrame, settings: Settings, looks: Looks): ChartSpec {
  const measures = summarised(internal, settings);
  const sharingBins = looks.hasPanels ? measures.map((measure) => [measure]) : [measures];
  const bins = sharingBins.flatMap((some) => binsOf(internal, some, settings));
  const share = settings.cumulative ? 'Share' : 'Density';
  return histogramSpec(bins, settings.density ? share : 'Count', looks);
}

function box(internal: InternalFrame, settings: Settings, looks: Looks): ChartSpec {
  const boxes = summarised(internal, settings).flatMap((measure) => boxOf(internal, measure, settings) ?? []);
  const isCut = boxes.some(({ outliers }) => outliers.length === MAX_OUTLIERS);
  return boxSpec(boxes, isCut ? `Only the ${MAX_OUTLIERS} farthest outliers of a column` : undefined, looks);
}

const KINDS: Readonly<Record<string, Kind>> = {
  line: (internal, settings, looks) => lineSpec(linePoints(internal, settings), looks),
  bar: (internal, settings, looks) => barSpec(barPoints(internal, settings), looks, 'vertical'),
  scatter: (internal, settings, looks) => scatterSpec(scatterPoints(internal, settings), looks),
  area,
  barh,
  pie,
  hist,
  box,
};

export function chartOf(internal: InternalFrame, settings: Settings): Chart {
  const { kind = 'line', color, c = color } = settings;
  if (!Object.hasOwn(KINDS, kind)) throw new NotSupportedError(`The plot kind '${kind}'`);
  const namesColumn = typeof c === 'string' && findSlot(internal, c) !== undefined;
  const looks = { ...looksOf(settings), ...(namesColumn && { colors: undefined }) };
  return new Chart(KINDS[kind](internal, settings, looks));
}
