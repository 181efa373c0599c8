/** The data of the charts that draw a mark for each row. */
import { isNumeric } from '../../core/data-type.js';
import { PythonTypeError } from '../../core/errors.js';
import type { Scale } from '../../display/charts/figure.js';
import type { Point, Points } from '../../display/charts/point-specs.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { columnsOf, type TypedSlot } from '../model/slots.js';
import { get_option } from '../options/ps-options.js';
import type { Settings } from './keywords.js';
import { firstRows, isCrowdedScatter, isLongLine, peakRows, spreadRows, type Kept } from './thinning.js';
import {
  findSlot,
  finite,
  madeDistinct,
  measuresOf,
  placesOf,
  scaleOf,
  slotNamed,
  textsOf,
  titleOf,
  type Measure,
} from './variables.js';

/** Which columns go where. */
interface Roles {
  readonly internal: InternalFrame;
  readonly x: readonly TypedSlot[];
  readonly scale: Scale;
  /** The column, if any, whose values each make a series, as with Plotly's `color`. */
  readonly groups: readonly TypedSlot[];
  readonly measures: readonly Measure[];
}

function groupsOf(internal: InternalFrame, { color, c = color }: Settings): TypedSlot[] {
  const slot = typeof c === 'string' ? findSlot(internal, c) : undefined;
  return slot ? [slot] : [];
}

function rolesOf(internal: InternalFrame, settings: Settings): Roles {
  const x = settings.x?.map((name) => slotNamed(internal, name)) ?? internal.typed(internal.index);
  const groups = groupsOf(internal, settings);
  const measures = measuresOf(internal, settings.y, [...x, ...groups]);
  if (settings.label !== undefined && measures.length === 1) measures[0] = { ...measures[0], name: settings.label };
  return { internal, x, scale: scaleOf(x), groups, measures };
}

function carried({ x, groups, measures }: Roles): Column[] {
  return [...columnsOf(x), ...columnsOf(groups), ...measures.map((measure) => measure.column)];
}

/** The points in some rows of the `carried` columns, a series after another. */
function pointsIn([positions, ...columns]: Kept, roles: Roles, isNamed = roles.measures.length > 1): Point[][] {
  const { internal, x, scale, groups, measures } = roles;
  const zone = internal.frame.sparkSession._zone;
  const places = placesOf(columns.slice(0, x.length), scale, zone);
  const groupNames = groups.length > 0 ? textsOf([columns[x.length]], zone) : undefined;
  return columns.slice(x.length + groups.length).map((values, at) => {
    const { name } = measures[at];
    return places.flatMap((place, row): Point[] => {
      const series = groupNames ? [groupNames[row], ...(isNamed ? [name] : [])].join(', ') : name;
      const y = values.get(row) as number | null;
      return place === null ? [] : [{ series, row: Number(positions.get(row)), x: place, y }];
    });
  });
}

function described(rows: readonly Point[], { x, scale, measures }: Roles, note?: string): Points {
  const title = (measures.length === 1 && measures[0].name) || null;
  return { rows, note, x: { title: titleOf(x), scale }, y: { title, scale: 'quantitative' } };
}

function rowCount(length: number): string {
  return `${length.toLocaleString('en-US')} rows`;
}

/** Stacked series must keep the same rows, which are the peaks of their sum. */
export function linePoints(internal: InternalFrame, settings: Settings, isStacked = false): Points {
  const roles = rolesOf(internal, settings);
  const { frame } = internal;
  const length = frame.count();
  if (!isLongLine(length)) return described(pointsIn(firstRows(frame, carried(roles), length), roles).flat(), roles);
  const thinned = (measures: readonly Measure[]): Point[] => {
    const heights = measures.map(({ column }) => (isStacked ? F.coalesce(column, F.lit(0)) : column));
    const height = heights.reduce((total, column) => total.plus(column));
    const kept = peakRows(frame, length, height, columnsOf(roles.groups), carried({ ...roles, measures }));
    return pointsIn(kept, { ...roles, measures }, roles.measures.length > 1).flat();
  };
  const rows = isStacked ? thinned(roles.measures) : roles.measures.flatMap((measure) => thinned([measure]));
  return described(rows, roles, `${rowCount(length)}, thinned to the lowest and highest of each stretch`);
}

/** A label comes to one bar for each time that it appears in a series. */
function withDistinctLabels(points: readonly Point[]): Point[] {
  return [...new Set(points.map((point) => point.series))].flatMap((series) => {
    const own = points.filter((point) => point.series === series);
    const labels = madeDistinct(own.map((point) => String(point.x)));
    return own.map((point, at) => ({ ...point, x: labels[at] }));
  });
}

/** As in Spark, only the first `plotting.max_rows` rows. */
export function barPoints(internal: InternalFrame, settings: Settings): Points {
  const roles: Roles = { ...rolesOf(internal, settings), scale: 'nominal' };
  const limit = get_option('plotting.max_rows');
  const kept = firstRows(internal.frame, carried(roles), limit + 1);
  const rows = withDistinctLabels(pointsIn(kept, roles).flatMap((points) => points.slice(0, limit)));
  return described(rows, roles, kept[0].length > limit ? `Only the first ${rowCount(limit)}` : undefined);
}

function gridAxis(slot: TypedSlot): { value: Column; isContinuous: boolean } {
  const scale = scaleOf([slot]);
  if (scale === 'nominal') return { value: slot.column, isContinuous: false };
  return { value: finite(scale === 'temporal' ? slot.column.cast('timestamp') : slot.column), isContinuous: true };
}

export function scatterPoints(internal: InternalFrame, settings: Settings): Points {
  if (settings.x?.length !== 1 || settings.y?.length !== 1) {
    throw new PythonTypeError("A scatter plot needs one column for 'x' and one for 'y'");
  }
  const axes = [settings.x[0], settings.y[0]].map((name) => slotNamed(internal, name));
  const colored = groupsOf(internal, settings);
  const isShaded = colored.some((slot) => isNumeric(slot.type));
  const { frame } = internal;
  const [length, wanted, zone] = [frame.count(), columnsOf([...axes, ...colored]), frame.sparkSession._zone];
  const [positions, ...columns] = isCrowdedScatter(length)
    ? spreadRows(frame, axes.map(gridAxis), isShaded ? [] : columnsOf(colored), wanted)
    : firstRows(frame, wanted, length);
  const [x, y] = axes.map((slot) => ({ title: titleOf([slot]), scale: scaleOf([slot]) }));
  const [xs, ys] = [x, y].map(({ scale }, at) => placesOf([columns[at]], scale, zone));
  const colors = colored.length > 0 ? placesOf([columns[2]], isShaded ? 'quantitative' : 'nominal', zone) : [];
  const rows = xs.flatMap((place, row): Point[] => {
    if (place === null || ys[row] === null) return [];
    const color = isShaded ? { shade: colors[row] as number | null } : { series: String(colors[row] ?? '') };
    return [{ series: '', row: Number(positions.get(row)), x: place, y: ys[row], ...color }];
  });
  const note = isCrowdedScatter(length) ? `${rowCount(length)}, thinned where the points overlap` : undefined;
  return { rows, note, x, y, shadeTitle: isShaded ? (titleOf(colored) ?? '') : undefined };
}
