/** What pandas UDFs are given. */
import { pandasObjects } from '../../sql/udf/pandas-functions.js';
import { localColumn, numberedIndex } from '../local/from-arrays.js';
import { frameOf, isSeries, seriesOf } from '../model/pandas-object.js';
import { localFrameOf, localPandas } from './local-pandas.js';

const ONE_LEVEL = { columnNames: [null] };

pandasObjects.frame = (table) => frameOf(localPandas(localFrameOf(table), ONE_LEVEL));
pandasObjects.series = (values) =>
  seriesOf(localPandas({ index: numberedIndex(values.length), data: [{ label: null, values }] }, ONE_LEVEL));
pandasObjects.seriesValues = (value) => (isSeries(value) ? localColumn(value, 'of the result') : undefined);
