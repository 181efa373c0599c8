/** What pandas UDFs are given, and give back. */
import type { Table } from '../../core/table.js';
import type { Vector } from '../../core/vector.js';
import type { DataFrame } from '../frame/frame.js';
import { localColumn, numberedIndex } from '../local/from-arrays.js';
import { frameOf, isSeries, seriesOf } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { localFrameOf, localPandas } from './local-pandas.js';

const ONE_LEVEL = { columnNames: [null] };

export function batchFrame(table: Table): DataFrame {
  return frameOf(localPandas(localFrameOf(table), ONE_LEVEL));
}

export function batchSeries(values: Vector): Series {
  return seriesOf(localPandas({ index: numberedIndex(values.length), data: [{ label: null, values }] }, ONE_LEVEL));
}

export function batchValues(result: unknown): Vector | undefined {
  return isSeries(result) ? localColumn(result, 'of the result') : undefined;
}
