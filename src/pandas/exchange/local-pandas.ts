/** Where PySpark hands over to pandas: to Danfo, or to our own objects that give pandas' answers. */
import * as is from '../../core/checkers.js';
import { PySparkTypeError } from '../../core/errors.js';
import { pythonSignature, required } from '../../core/signature.js';
import type { Table } from '../../core/table.js';
import { DataFrameBase } from '../../sql/dataframe/base.js';
import type { DataFrame } from '../frame/frame.js';
import type { Index } from '../indexes/row-index.js';
import { numberedIndex } from '../local/from-arrays.js';
import { checkFitsSpark } from '../local/mixed-values.js';
import { asPandasHolds } from '../local/to-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { frameOf, isFrame, isSeries, PandasObject, seriesOf } from '../model/pandas-object.js';
import type { LocalFrame } from '../model/slots.js';
import type { Series } from '../series/series.js';
import { fromDanfo, isDanfo, toDanfo, type DanfoObject } from './danfo.js';

const FROM_PANDAS = pythonSignature(
  'from_pandas',
  required(
    'pobj',
    is.satisfying<DanfoObject | PandasObject<unknown>>(
      'a DataFrame or a Series of Danfo or of pd',
      (value) => isDanfo(value) || (value instanceof PandasObject && value._internal.flavor === 'pandas'),
    ),
  ),
);

export function localPandas(
  { index, data }: LocalFrame,
  { columnNames }: Pick<InternalFrame, 'columnNames'>,
): InternalFrame {
  // An index that has been through Spark has forgotten its frequency.
  const levels = index.map(({ label, values }) => ({ label, values }));
  return InternalFrame.local({ index: levels, data: data.map(asPandasHolds) }, { columnNames, flavor: 'pandas' });
}

/** A Danfo DataFrame or Series, or one of `pd`, as a pandas-on-Spark one. */
export function from_pandas<Local extends DataFrame | Series | Index>(pobj: Local): Local;
export function from_pandas(pobj: DanfoObject & { readonly dtype: string }): Series;
export function from_pandas(pobj: DanfoObject): DataFrame;
export function from_pandas(...args: unknown[]): unknown {
  const { pobj } = FROM_PANDAS.bind(args);
  if (isDanfo(pobj)) {
    const internal = InternalFrame.local(fromDanfo(pobj), { columnNames: [null], flavor: 'spark' });
    return pobj.ndim === 1 ? seriesOf(internal) : frameOf(internal);
  }
  return pobj._wrap(asDistributed(pobj._internal));
}

/** One of pandas' own objects as pandas-on-Spark takes it in: a new frame, with nothing of how it came about. */
function asDistributed(internal: InternalFrame): InternalFrame {
  checkFitsSpark(internal.described());
  const { index, data } = internal.collect();
  return InternalFrame.local({ index, data: data.map(asPandasHolds) }, { ...internal, flavor: 'spark' });
}

export abstract class PandasExchange<Self> extends PandasObject<Self> {
  /** Computes every row into a DataFrame or a Series of danfojs-node. `Danfo` may name that package's own type. */
  to_pandas<Danfo extends DanfoObject = DanfoObject>(): Danfo {
    return toDanfo(this._internal.collect(), isSeries(this)) as Danfo;
  }

  /** Computes every row into an object of the same class that prints and computes as pandas itself does. */
  to_local_pandas(): Self {
    return this._wrap(localPandas(this._internal.collect(), this._internal));
  }
}

export function localFrameOf({ fields, columns, length }: Table): LocalFrame {
  return { index: numberedIndex(length), data: fields.map(({ name }, at) => ({ label: [name], values: columns[at] })) };
}

export abstract class SparkToPandas extends DataFrameBase {
  /** Computes every row into a DataFrame of danfojs-node. `Danfo` may name that package's own type. */
  toPandas<Danfo extends DanfoObject = DanfoObject>(): Danfo {
    return toDanfo(localFrameOf(this._self._table()), false) as Danfo;
  }

  /** Computes every row into a frame that prints and computes as pandas itself does. It needs no other package. */
  toLocalPandas(): DataFrame {
    return frameOf(localPandas(localFrameOf(this._self._table()), { columnNames: [null] }));
  }
}

/** As in PySpark, `createDataFrame` drops the index. */
function tableOf({ index, data }: LocalFrame): Table {
  const columns = data.map((slot) => asPandasHolds(slot).values);
  const fields = data.map(({ label }, at) => ({
    name: labelText(label ?? [at]),
    type: columns[at].type,
    nullable: true,
  }));
  return { fields, columns, length: index[0].values.length };
}

/** What `createDataFrame` makes of a frame of Danfo or of `pd`. Undefined for anything else. */
export function tableFromPandas(value: unknown): Table | undefined {
  if (isDanfo(value)) return tableOf(fromDanfo(value));
  if (!isFrame(value)) return undefined;
  checkFitsSpark(value._internal.described());
  if (value._internal.flavor === 'pandas') return tableOf(value._internal.collect());
  throw new PySparkTypeError('CANNOT_INFER_SCHEMA_FOR_TYPE', 'For a pandas-on-Spark frame, call its to_spark().');
}
