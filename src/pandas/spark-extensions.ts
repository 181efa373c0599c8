/** What this layer adds to `pyspark.sql`, which cannot import it. */
import { addMethodGroups } from '../core/class-composition.js';
import { displayInDeno } from '../display/notebook.js';
import { DataFrame as SparkFrame } from '../sql/dataframe/dataframe.js';
import { tableConverters } from '../sql/local-data/table-source.js';
import { pandasObjects } from '../sql/udf/pandas-functions.js';
import { SparkToPandas, tableFromPandas } from './exchange/local-pandas.js';
import { PandasApi } from './exchange/spark-frames.js';
import { batchFrame, batchSeries, batchValues } from './exchange/user-function-batches.js';
import { SparkPlotting } from './plot/spark-plotting.js';

declare module '../sql/dataframe/dataframe.js' {
  interface DataFrameMethods
    extends
      Pick<PandasApi, 'pandas_api'>,
      Pick<SparkPlotting, 'plot'>,
      Pick<SparkToPandas, 'toPandas' | 'toLocalPandas'> {}
}

addMethodGroups(SparkFrame, [PandasApi, SparkPlotting, SparkToPandas]);
displayInDeno(SparkFrame);
tableConverters.push(tableFromPandas);
pandasObjects.frame = batchFrame;
pandasObjects.series = batchSeries;
pandasObjects.seriesValues = batchValues;
