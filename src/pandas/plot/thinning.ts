/** Brings a frame of any length down to as many rows as a picture can show, in the engine. */
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as F from '../../sql/functions/index.js';
import { rowPosition } from '../model/internal-frame.js';

/** About one for each pixel across a chart. */
const BUCKETS = 1000;
const MAX_SCATTERED = 5000;
const GRID = [120, 60];

/** Some rows in their own order: the position of each, and then the columns that were asked for. */
export type Kept = readonly [positions: Vector, ...columns: Vector[]];

/** The frame with a position on each row, and the expressions that give that and the columns. */
function numbered(frame: SparkFrame, columns: readonly Column[]): [SparkFrame, Column[]] {
  const all = [rowPosition(), ...columns];
  return [frame.select(all.map((column, at) => column.alias(`c${at}`))), all.map((_, at) => F.col(`c${at}`))];
}

function inOrder(frame: SparkFrame): Kept {
  return frame.orderBy('c0')._table().columns as Kept;
}

export function firstRows(frame: SparkFrame, columns: readonly Column[], count: number): Kept {
  return inOrder(numbered(frame.limit(count), columns)[0]);
}

export function isLongLine(length: number): boolean {
  return length > 2 * BUCKETS;
}

export function isCrowdedScatter(length: number): boolean {
  return length > MAX_SCATTERED;
}

/**
 * Cuts the rows into buckets, and keeps from each the rows where `height` is lowest and highest, or any one row if
 * there is no height, which leaves a gap. Also keeps the first and last rows. Each of the `groups` is thinned apart.
 */
export function peakRows(
  frame: SparkFrame,
  length: number,
  height: Column,
  groups: readonly Column[],
  columns: readonly Column[],
): Kept {
  const [rows, [position, ...rest]] = numbered(frame, [...columns, height, ...groups]);
  const carried = [position, ...rest.slice(0, columns.length)];
  const [value, ...keys] = rest.slice(columns.length);
  const bucket = F.floor(position.multiply(BUCKETS).divide(length));
  const picks = [
    [F.min_by, F.coalesce(value, F.lit(Infinity))],
    [F.max_by, value],
    [F.min_by, F.when(position.equalTo(0), position)],
    [F.max_by, F.when(position.equalTo(length - 1), position)],
  ] as const;
  const picked = picks.map(([pick, key]) => F.struct(carried.map((column, at) => pick(column, key).alias(`c${at}`))));
  const buckets = rows.groupBy([bucket, ...keys]).agg(F.array(picked).alias('picked'));
  return inOrder(buckets.select(F.inline('picked')).filter(F.col('c0').isNotNull()).dropDuplicates(['c0']));
}

/** Which of `count` equal steps between its least and greatest values a number lies in. */
function gridLine(frame: SparkFrame, value: Column, count: number): Column {
  const [low, high] = frame
    .select(F.min(value), F.max(value))
    ._table()
    .columns.map((column) => Number(column.get(0)));
  return F.floor(value.minus(low).divide((high - low) / count || 1));
}

/** Lays a grid over the two `axes`, and keeps the first row in each cell, so that every outlier stays. */
export function spreadRows(
  frame: SparkFrame,
  axes: readonly { readonly value: Column; readonly isContinuous: boolean }[],
  groups: readonly Column[],
  columns: readonly Column[],
): Kept {
  const cell = axes.map(({ value, isContinuous }, at) => (isContinuous ? gridLine(frame, value, GRID[at]) : value));
  const [rows, [position, ...rest]] = numbered(frame, [...columns, ...cell, ...groups]);
  const carried = [position, ...rest.slice(0, columns.length)];
  const first = F.struct(carried.map((column, at) => F.min_by(column, position).alias(`c${at}`)));
  return inOrder(rows.groupBy(rest.slice(columns.length)).agg(first.alias('first')).select('first.*'));
}
