import { addMethodGroups } from '../../core/class-composition.js';
import type { InternalFrame } from '../internal-frame.js';
import { PandasObject } from '../pandas-object.js';
import { Windowing } from '../window/windowing.js';
import { seriesFromArguments, type SeriesArguments } from './construction.js';
import { SeriesValues } from './values.js';

/** One labelled column. An interface, so that the method groups can refer to it. */
export interface Series extends SeriesValues, Windowing<Series> {}

const SeriesClass = class Series extends PandasObject<Series> {};

addMethodGroups(SeriesClass, [SeriesValues, Windowing]);

/** `internal` has one data slot. */
export function seriesOf(internal: InternalFrame): Series {
  return new SeriesClass(internal) as Series;
}

interface SeriesConstructor {
  (...args: SeriesArguments): Series;
  new (...args: SeriesArguments): Series;
}

/** `ps.Series([4, 3, 5], { name: 'kwh' })`, with or without `new`. The data is copied. */
export const Series = Object.assign(
  function Series(...args: SeriesArguments): Series {
    return seriesOf(seriesFromArguments(args));
  },
  { prototype: SeriesClass.prototype },
) as SeriesConstructor;
