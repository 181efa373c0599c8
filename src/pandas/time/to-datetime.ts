import * as is from '../../core/checkers.js';
import { isDateOrTimestamp, isNumeric, isTimestamp } from '../../core/data-type.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { asTimestamp, repr } from '../../core/python-repr.js';
import { valuesOf } from '../../core/results.js';
import { optional, pythonSignature, required, type Forms } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { bindFor } from '../calling/flavors.js';
import type { DataFrame } from '../frame/frame.js';
import type { Index } from '../indexes/row-index.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { indexFromSeries, isFrame, isIndex, isSeries, PandasObject, seriesOf } from '../model/pandas-object.js';
import { seriesFromArguments } from '../series/construction.js';
import type { Series } from '../series/series.js';
import { guessFormat, parsed } from './date-format.js';
import { MICROS_PER_UNIT } from './frequency.js';
import { PandasTimestamp } from './timestamp.js';
import { fromWallMicros, wallMicros, withUnitlessDtype } from './wall-clock.js';

const OPTIONS = [
  optional('errors', arg.choice('raise', 'coerce', 'ignore'), 'raise'),
  optional('format', is.string),
  optional('unit', arg.choice('D', 'h', 'm', 's', 'ms', 'us', 'ns'), 'ns'),
  optional('infer_datetime_format', is.boolean),
  optional('origin', arg.scalar, 'unix'),
  optional('dayfirst', is.boolean, false),
] as const;
const TO_DATETIME = pythonSignature('to_datetime', required('arg', is.unchecked<unknown>()), ...OPTIONS);

type Options = ReturnType<typeof TO_DATETIME.bind>;

const TIME_COLUMNS = { hour: 'h', minute: 'm', second: 's', millisecond: 'ms', microsecond: 'us' } as const;
const MISSING_TEXTS = ['', 'NaT', 'nat', 'NAT', 'nan', 'NaN', 'NAN'];
const SAMPLE_SIZE = 100;

function firstValues(internal: InternalFrame, column: Column, where: Column, count: number): unknown[] {
  return valuesOf(internal.filtered(where).limited(count).compute([column]).columns[0]);
}

/** As in pandas, the first value that is a date decides the format of all. */
function fromText(internal: InternalFrame, text: Column, { format, dayfirst }: Options): Column {
  if (format === 'ISO8601') return text.try_cast('timestamp');
  if (format !== undefined && format !== 'mixed') return parsed(text, format);
  const sample = firstValues(internal, text, text.isNotNull(), format ? Infinity : SAMPLE_SIZE) as string[];
  const formats = sample.map((value) => guessFormat(value, dayfirst));
  const unknown = sample.find((value, at) => formats[at] === undefined && /\d/.test(value) && (at === 0 || format));
  if (unknown !== undefined) throw new NotSupportedError(`Inferring the format of the date ${repr(unknown)}`);
  const known = [...new Set(formats)].filter((guess) => guess !== undefined);
  // A day that could also be a month is read as the month first, unless `dayfirst` says otherwise.
  const tried = format
    ? known.toSorted((a, b) => Number(a.startsWith('%d') !== dayfirst) - Number(b.startsWith('%d') !== dayfirst))
    : known.slice(0, 1);
  return F.coalesce(...tried.map((guess) => parsed(text, guess)), F.lit(null).cast('timestamp'));
}

function fromNumbers(numbers: Column, { unit, origin }: Options): Column {
  if (origin === 'julian') throw new NotSupportedError("to_datetime() with origin 'julian'");
  const micros =
    unit === 'ns'
      ? F.call_function('div', numbers.cast('long'), F.lit(1000))
      : F.round(numbers.multiply(BigInt(MICROS_PER_UNIT[unit])).cast('decimal(38,1)'));
  const start = origin === 'unix' ? F.lit(0) : F.lit(asTimestamp(to_datetime(origin) as Date).epochMicros);
  return fromWallMicros(micros.cast('long').plus(start));
}

/** Spark fails when the rows are computed, and pandas at once. */
function checked(internal: InternalFrame, source: Column, times: Column, errors: Options['errors']): Column {
  if (errors === 'coerce') return times;
  const isBad = source.isNotNull().and(times.isNull());
  const advice = "as a date. Give a 'format', or errors='coerce' to get NaT.";
  if (internal.flavor === 'spark' && errors === 'raise') {
    const failure = F.raise_error(F.concat(F.lit('to_datetime() cannot read "'), source, F.lit(`" ${advice}`)));
    return F.coalesce(times, F.when(source.isNotNull(), failure));
  }
  const [bad] = firstValues(internal, source, isBad, 1);
  if (bad === undefined) return times;
  if (errors === 'ignore') return source;
  throw new ValueError(`to_datetime() cannot read ${repr(bad)} ${advice}`);
}

function convertSeries(series: Series, options: Options): Series {
  const internal = series._internal;
  return series._mapped(({ column, type }) => {
    if (isDateOrTimestamp(type) || type.kind === 'void') return isTimestamp(type) ? column : column.cast('timestamp');
    if (isNumeric(type) && options.format === undefined)
      return fromNumbers(column.cast(type.kind === 'double' ? 'double' : 'decimal(38,9)'), options);
    if (!isNumeric(type) && type.kind !== 'string')
      throw new PythonTypeError('to_datetime() needs text, numbers or dates');
    const text = isNumeric(type)
      ? column.cast('long').cast('string')
      : F.when(column.isin(MISSING_TEXTS).not(), column);
    return checked(internal, text, fromText(internal, text, options), options.errors);
  });
}

/** From the columns `year`, `month` and `day`, and any of `hour`, `minute` and so on. */
function assembled({ _internal: internal }: DataFrame, { errors }: Options): Series {
  const find = (...names: string[]): Column | undefined =>
    internal.data.find(({ label }) => names.some((name) => [name, `${name}s`].includes(labelText(label).toLowerCase())))
      ?.column;
  const parts = ['year', 'month', 'day'].map((name) => find(name)?.cast('int'));
  if (!parts.every((part) => part !== undefined))
    throw new ValueError('to assemble dates needs the columns year, month and day');
  const text = F.concat(parts[0], F.lit('-'), parts[1], F.lit('-'), parts[2]);
  const day = checked(internal, text, parsed(text, '%Y-%m-%d'), errors);
  const micros = Object.entries(TIME_COLUMNS).reduce(
    (sum, [name, unit]) => {
      const amount = unit.length === 2 ? find(name, unit) : find(name);
      return amount ? sum.plus(amount.cast('double').multiply(MICROS_PER_UNIT[unit]).cast('long')) : sum;
    },
    wallMicros({ column: day }),
  );
  return seriesOf(internal.withOnly(null, fromWallMicros(micros)));
}

/** Reads text, numbers since 1970 in some `unit`, or a frame of years, months and days. `format` is like `'%d/%m/%Y'`. */
export function to_datetime(values: Series | DataFrame, ...options: Forms<typeof OPTIONS>): Series;
export function to_datetime(value: Scalar, ...options: Forms<typeof OPTIONS>): Date | null;
export function to_datetime(values: arg.ListLike, ...options: Forms<typeof OPTIONS>): Index;
export function to_datetime(...args: unknown[]): unknown {
  const options = bindFor(args[0] instanceof PandasObject ? args[0]._internal.flavor : 'pandas', TO_DATETIME, args);
  const given = options.arg;
  if (given instanceof Date) return new PandasTimestamp(asTimestamp(given).epochMicros);
  if (isSeries(given)) return withUnitlessDtype(convertSeries(given, options));
  if (isFrame(given)) return withUnitlessDtype(assembled(given, options));
  if (isIndex(given)) return indexFromSeries(convertSeries(given.to_series(), options));
  const local = seriesFromArguments([(arg.isListLike(given) ? given : [given]) as arg.ListLike], 'pandas');
  const times = convertSeries(local, options);
  if (arg.isListLike(given)) return indexFromSeries(times);
  return times._mapped(({ column, type }) => (isTimestamp(type) ? column.cast('timestamp_ntz') : column)).tolist()[0];
}
