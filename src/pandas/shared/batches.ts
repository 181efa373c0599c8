import { PythonTypeError } from '../../core/errors.js';
import type { DataFrame } from '../frame/frame.js';
import { isFrame, isSeries, PandasObject } from '../model/pandas-object.js';
import { checkEmbedded } from '../operations/user-functions.js';
import type { Series } from '../series/series.js';

/** Calls a function with pandas' own object for each batch of rows. The embedded engine has one batch. */
export type BatchMethod<Self> = <Args extends unknown[], Result extends Series | DataFrame>(
  func: (batch: Self, ...args: Args) => Result,
  ...args: Args
) => Result;

export abstract class Batches<Self> extends PandasObject<Self> {
  get pandas_on_spark(): { apply_batch: BatchMethod<Self>; transform_batch: BatchMethod<Self> } {
    const internal = this._internal;
    const run: BatchMethod<Self> = (func, ...args) => {
      checkEmbedded(internal, 'apply_batch() or transform_batch()');
      const result = func(this._wrap(internal.with({ flavor: 'pandas' })), ...args);
      if (!isSeries(result) && !isFrame(result))
        throw new PythonTypeError('The function must return a Series or a DataFrame.');
      return result._wrap(result._internal.with({ flavor: internal.flavor })) as typeof result;
    };
    return { apply_batch: run, transform_batch: run };
  }
}
