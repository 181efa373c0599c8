import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Input } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { bindKnown, forwarded } from '../calling/keywords.js';
import { returnHintOf } from '../calling/return-hint.js';
import { localColumn } from '../local/from-arrays.js';
import { rowsOf, RowValues, type RowSeries } from '../local/row-values.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isScalar } from '../model/labels.js';
import { frameOf, isSeries, PandasObject, seriesOf } from '../model/pandas-object.js';
import { attached, withLocalData } from '../operations/alignment.js';
import { assigned } from '../operations/assignment.js';
import { hinted } from '../operations/hinted-results.js';
import { seriesByColumn } from '../operations/summary-values.js';
import { ARGS, checkEmbedded, mappedBy, valueFunction } from '../operations/user-functions.js';
import type { Series } from '../series/series.js';
import { frameFromArguments } from './construction.js';
import type { DataFrame } from './frame.js';

type AnyFunction = (input: unknown, ...args: unknown[]) => unknown;

interface ApplyOptions {
  args?: readonly unknown[];
  [keyword: string]: unknown;
}

const MAP = pythonSignature('map', required('func', valueFunction), optional('na_action', arg.choice('ignore')));
const APPLY = pythonSignature(
  'apply',
  required('func', is.callable<AnyFunction>()),
  arg.AXIS,
  ARGS,
  optional('result_type', arg.choice('expand')),
);

function appliedToColumns(internal: InternalFrame, func: (column: Series) => unknown): Series | DataFrame {
  const results = internal.data.map((slot) => func(seriesOf(internal.with({ data: [slot], flavor: 'pandas' }))));
  if (results.every(isScalar)) return seriesByColumn(internal, internal.data, localColumn(results, 'apply'));
  const start = (isSeries(results[0]) ? results[0]._internal : internal).with({
    data: [],
    columnNames: internal.columnNames,
  });
  const frame = results.reduce(
    (all: InternalFrame, result, at) => assigned(all, internal.data[at].label ?? [], result),
    start,
  );
  return frameOf(frame.with({ flavor: internal.flavor }));
}

function appliedToRows(
  internal: InternalFrame,
  func: (row: RowSeries) => unknown,
  expands: boolean,
): Series | DataFrame {
  const results = rowsOf(internal.collect(), internal.columnNames).map((row) => func(row));
  if (!expands && !isSeries(results[0]) && !(results[0] instanceof RowValues)) {
    const rows = attached(internal, [localColumn(results, 'apply')]);
    return seriesOf(rows.with({ anchor: rows.anchor.renewed(), columnNames: [null] }));
  }
  const table = frameFromArguments([results as Input[]], 'pandas')._internal;
  const { data } = table.collect();
  return frameOf(withLocalData(internal, data).with({ columnNames: table.columnNames }));
}

function applied(internal: InternalFrame, given: readonly unknown[], hintedIndex: 'kept' | 'lost'): Series | DataFrame {
  const [{ func, axis, args, result_type }, named] = bindKnown(APPLY, given);
  const further = forwarded(args, named);
  const call = (input: unknown): unknown => func(input, ...further);
  checkEmbedded(internal, 'apply()');
  const expands = result_type === 'expand' || (internal.flavor === 'spark' && 'columns' in (returnHintOf(func) ?? {}));
  const result = axis === 0 ? appliedToColumns(internal, call) : appliedToRows(internal, call, expands);
  return result._wrap(hinted(result._internal, func, hintedIndex));
}

/** Running a JavaScript function on a frame, which only the embedded engine can do. */
export abstract class Applying extends PandasObject<DataFrame> {
  /** Each value through a function. */
  map(...args: Call<typeof MAP>): DataFrame {
    const { func, na_action } = this._bind(MAP, args);
    return frameOf(mappedBy(this._internal, func, na_action));
  }

  /** The older name of `map`. */
  applymap(...args: Call<typeof MAP>): DataFrame {
    return this.map(...args);
  }

  /** Each column, or with `axis: 1` each row, through a function. As in Spark, it is given pandas' own objects. */
  apply(func: (row: RowSeries) => Series | RowSeries, options: { axis: 1 | 'columns' } & ApplyOptions): DataFrame;
  apply(func: (row: RowSeries) => Input, options: { axis: 1 | 'columns' } & ApplyOptions): Series;
  apply(func: (column: Series) => Series, options?: ApplyOptions): DataFrame;
  apply(func: (column: Series) => Input, options?: ApplyOptions): Series;
  apply(...given: unknown[]): Series | DataFrame {
    return applied(this._internal, given, 'lost');
  }

  /** `apply`, for a function that gives a column for each column. */
  transform(func: (column: Series) => Series, options?: ApplyOptions): DataFrame {
    const result = applied(this._internal, [func, { ...options }], 'kept');
    if (isSeries(result)) throw new ValueError('Function did not transform');
    return result;
  }
}
