import { PythonTypeError, ValueError } from '../../core/errors.js';
import { str } from '../../core/python-repr.js';
import { pythonSignature, required, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import type { DataFrame } from '../frame/frame.js';
import { positionsUnder } from '../indexing/column-choice.js';
import { withPositions } from '../indexing/row-choice.js';
import { partsOf } from '../model/labels.js';
import { frameOf, isFrame, isSeries, PandasObject } from '../model/pandas-object.js';
import { withColumn } from '../operations/assignment.js';
import { hinted } from '../operations/hinted-results.js';
import { checkEmbedded } from '../operations/user-functions.js';
import type { Series } from '../series/series.js';

/** Calls a function with pandas' own object for each batch of rows. The embedded engine has one batch. */
export type BatchMethod<Self> = <Args extends unknown[], Result extends Series | DataFrame>(
  func: (batch: Self, ...args: Args) => Result,
  ...args: Args
) => Result;

const ATTACH_ID = pythonSignature(
  'attach_id_column',
  required('id_type', arg.choice('sequence', 'distributed-sequence', 'distributed')),
  required('column', arg.name),
);

export interface PandasOnSparkMethods<Self> {
  apply_batch: BatchMethod<Self>;
  transform_batch: BatchMethod<Self>;
  /** A frame with a further column that numbers the rows from 0, whatever the `id_type`. */
  attach_id_column(...args: Call<typeof ATTACH_ID>): DataFrame;
}

export abstract class Batches<Self> extends PandasObject<Self> {
  get pandas_on_spark(): PandasOnSparkMethods<Self> {
    const internal = this._internal;
    const running =
      (hintedIndex: 'kept' | 'lost'): BatchMethod<Self> =>
      (func, ...args) => {
        checkEmbedded(internal, 'apply_batch() or transform_batch()');
        const result = func(this._wrap(internal.with({ flavor: 'pandas' })), ...args);
        if (!isSeries(result) && !isFrame(result))
          throw new PythonTypeError('The function must return a Series or a DataFrame.');
        const rows = result._internal.with({ flavor: internal.flavor });
        const typed = hinted(rows, func, hintedIndex);
        const losesName = typed !== rows && isSeries(result) && !isSeries(this);
        return result._wrap(losesName ? typed.withOnly(null, typed.data[0].column) : typed) as typeof result;
      };
    const attach_id_column = (...args: unknown[]): DataFrame => {
      const [rows, position] = withPositions(internal);
      const { column } = ATTACH_ID.bind(args);
      if (positionsUnder(rows, partsOf(column)).length > 0)
        throw new ValueError(`The column ${str(column)} already exists.`);
      return frameOf(withColumn(rows, partsOf(column), position));
    };
    return { apply_batch: running('lost'), transform_batch: running('kept'), attach_id_column };
  }
}
