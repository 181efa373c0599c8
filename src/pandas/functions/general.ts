/** The functions of `pyspark.pandas` that take a frame or a Series first. */
import * as is from '../../core/checkers.js';
import { NotImplementedError } from '../../core/errors.js';
import { str } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import { SparkSession } from '../../sql/session.js';
import * as arg from '../calling/arguments.js';
import { bindAs } from '../calling/keywords.js';
import { isNumberLike } from '../columns/comparison.js';
import { isAbsent } from '../columns/conditions.js';
import { dtypeName, withDtypes } from '../columns/conversion.js';
import { fromSpark } from '../exchange/spark-frames.js';
import type { DataFrame } from '../frame/frame.js';
import type { MERGE } from '../frame/merging.js';
import type { MELT } from '../frame/pivoting.js';
import { isMissing } from '../local/from-arrays.js';
import type { Slot } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { frameArgument, frameOf, isFrame, isSeries, seriesArgument, seriesOrFrame } from '../model/pandas-object.js';
import { distinctValues } from '../operations/reshaping.js';
import { hasRows } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';

const FRAME = [required('frame', frameArgument)] as const;
const RANGE = pythonSignature(
  'range',
  required('start', is.long),
  optional('end', is.long),
  optional('step', is.long, 1),
  optional('num_partitions', is.integer),
);
const TO_NUMERIC = pythonSignature(
  'to_numeric',
  required('arg', seriesArgument),
  optional('errors', arg.choice('raise', 'coerce'), 'raise'),
);
const GET_DUMMIES = pythonSignature(
  'get_dummies',
  required('data', seriesOrFrame),
  optional('prefix', is.either(is.oneOrMany(is.string), is.dictOf(is.string))),
  optional('prefix_sep', is.string, '_'),
  optional('dummy_na', is.boolean, false),
  optional('columns', arg.labels),
  optional('sparse', is.boolean, false),
  optional('drop_first', is.boolean, false),
  optional('dtype', dtypeName),
);

/** A frame with the one column `id`, from `start` up to but not including `end`. */
export function range(...args: Call<typeof RANGE>): DataFrame {
  const { start, end, step, num_partitions } = RANGE.bind(args);
  return frameOf(fromSpark(SparkSession.builder.getOrCreate().range(start, end, step, num_partitions)));
}

/** `left.merge(...)`. */
export function merge(left: DataFrame, ...args: Call<typeof MERGE>): DataFrame {
  return bindAs('merge', FRAME, [left]).frame.merge(...args);
}

/** `frame.melt(...)`. */
export function melt(frame: DataFrame, ...args: Call<typeof MELT>): DataFrame {
  return bindAs('melt', FRAME, [frame]).frame.melt(...args);
}

/** Marks a frame as small enough to send to every node of a cluster in a join. */
export function broadcast(frame: DataFrame): DataFrame {
  return frameOf(bindAs('broadcast', FRAME, [frame]).frame._internal.withRows((rows) => rows.hint('broadcast')));
}

/** Whether a value is null or NaN; or the same of each value of a list, a Series or a frame. */
export function isna(value: Scalar | undefined): boolean;
export function isna<T extends Series | DataFrame>(values: T): T;
export function isna(values: readonly Scalar[]): boolean[];
export function isna(given: unknown): unknown {
  if (isSeries(given) || isFrame(given)) return given.isna();
  return arg.isListLike(given) ? arg.itemsOf(given).map(isMissing) : isMissing(given);
}

/** The opposite of `isna`. */
export const notna = ((given: unknown): unknown => {
  if (isSeries(given) || isFrame(given)) return given.notna();
  return arg.isListLike(given) ? arg.itemsOf(given).map((value) => !isMissing(value)) : !isMissing(given);
}) as typeof isna;

/** Reads text as numbers; with `errors: 'coerce'`, what is not a number becomes missing. Spark gives float32. */
export function to_numeric(...args: Call<typeof TO_NUMERIC>): Series {
  const { arg: series, errors } = TO_NUMERIC.bind(args);
  const { _internal: internal, _slot: slot } = series;
  if (isNumberLike(slot.type)) return series.copy();
  const isWhole = (): boolean => !hasRows(internal.filtered(slot.column.try_cast('long').isNull()));
  const type = internal.flavor === 'spark' ? 'float' : isWhole() ? 'long' : 'double';
  return series._mapped(({ column }) => (errors === 'coerce' ? column.try_cast(type) : column.cast(type)));
}

/** A column of 0 and 1 for each distinct value of a Series, or of a frame's text columns. */
export function get_dummies(...args: Call<typeof GET_DUMMIES>): DataFrame {
  const { data, prefix, prefix_sep, dummy_na, columns, sparse, drop_first, dtype } = GET_DUMMIES.bind(args);
  if (sparse) throw new NotImplementedError('get_dummies currently does not support sparse');
  const internal = data._internal;
  const isEncoded = (slot: Slot): boolean =>
    isSeries(data) || ['string', 'date', 'decimal'].includes(internal.typed([slot])[0].type.kind);
  const encoded = columns?.map((label) => internal.slot(label)) ?? internal.data.filter(isEncoded);
  const dummies = internal.typed(encoded).flatMap((slot, at) => {
    const own = isSeries(data) ? undefined : labelText(slot.label);
    const start = (prefix instanceof Map ? prefix.get(own ?? '') : (prefix?.[at] ?? prefix?.[0])) ?? own;
    const labelFor = (value: Scalar): Scalar[] => [start ? start + prefix_sep + str(value) : value];
    const values = distinctValues(internal, slot).filter((value) => !isMissing(value));
    const marks = values
      .slice(Number(drop_first))
      .map((value) => ({ label: labelFor(value), column: F.coalesce(slot.column.equalTo(value), F.lit(false)) }));
    return dummy_na ? [...marks, { label: labelFor(NaN), column: isAbsent(slot) }] : marks;
  });
  const typed = withDtypes(
    internal.with({ data: dummies }),
    () => dtype ?? (internal.flavor === 'spark' ? 'int8' : 'bool'),
  );
  return frameOf(
    typed.with({
      data: [...internal.data.filter((slot) => !encoded.includes(slot)), ...typed.data],
      columnNames: [null],
    }),
  );
}
