import * as is from '../../core/checkers.js';
import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { isNumeric, isTimestamp } from '../../core/data-type.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { valuesOf } from '../../core/results.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { castTo } from '../columns/conditions.js';
import { PandasNotImplementedError } from '../errors.js';
import type { DataFrame } from '../frame/frame.js';
import { groupsOf, type GroupBy } from '../groupby/groupby.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, partsOf, sameLabel, type Name } from '../model/labels.js';
import { isSeries, PandasObject, seriesArgument } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { alongside } from '../operations/assignment.js';
import { stacked } from '../operations/stacking.js';
import type { Series } from '../series/series.js';
import { binsOf, endsPeriods } from './bins.js';
import { parseFrequency, type Frequency } from './frequency.js';

const RESAMPLE = pythonSignature(
  'resample',
  required('rule', is.mapped(is.string, parseFrequency)),
  optional('closed', arg.choice('left', 'right')),
  optional('label', arg.choice('left', 'right')),
  optional('on', is.either(seriesArgument, arg.name)),
);

const SPARK_AGGREGATES = ['min', 'max', 'mean', 'std', 'var'] as const;
const PANDAS_AGGREGATES = [
  'agg',
  'aggregate',
  'count',
  'first',
  'last',
  'median',
  'nunique',
  'prod',
  'quantile',
  'sem',
] as const;

/** The rows in bins of time. An empty bin is a group of one row of nulls. */
class TimeGroups<Result> {
  /** @internal */
  constructor(readonly _grouped: GroupBy<Result>) {}

  /** 0 for an empty bin. */
  sum(...args: Parameters<GroupBy<Result>['sum']>): Result {
    const sums = this._grouped.sum(...args);
    return this._grouped._isSpark ? ((sums as Series).fillna(float(0)) as Result) : sums;
  }

  /** Only for pandas' own objects: how many rows each bin has. */
  size(): Series {
    if (this._grouped._isSpark) throw new PandasNotImplementedError('The method `pd.resample.Resampler.size()`');
    return this._grouped.size().sub(1);
  }

  /** The same bins, for one column or for a list of them. */
  getitem(key: string): Resampler<Series>;
  getitem(key: readonly Name[]): Resampler<DataFrame>;
  getitem(key: unknown): unknown {
    return new TimeGroups(this._grouped.getitem(key as string));
  }
}

/** As in Spark it has `sum`, `min`, `max`, `mean`, `std` and `var`. The others are only for pandas' own objects. */
export type Resampler<Result> = TimeGroups<Result> &
  Pick<GroupBy<Result>, (typeof SPARK_AGGREGATES | typeof PANDAS_AGGREGATES)[number]>;

onMissingMember<TimeGroups<unknown>>(TimeGroups, (self, name) => {
  if (isProbe(name)) return undefined;
  const grouped = self._grouped;
  const aggregate = [...SPARK_AGGREGATES, ...(grouped._isSpark ? [] : PANDAS_AGGREGATES)].find(
    (known) => known === name,
  );
  if (aggregate) return grouped[aggregate].bind(grouped);
  if (grouped._isSpark) throw new PandasNotImplementedError(`The method \`pd.resample.Resampler.${name}()\``);
  if (grouped._groups.selected.some(({ label }) => sameLabel(label, [name]))) return self.getitem(name);
  throw new NotSupportedError(`resample().${name}`);
});

function checkSparkRule({ name }: Frequency): void {
  const code = name.replace(/^\d+/, '');
  if (!['ME', 'D', 'h', 'min', 's'].includes(code)) throw new ValueError(`rule code ${code} is not supported`);
}

/** The frame with the columns to aggregate, and the times of its rows. */
function timed(own: InternalFrame, on: Series | Name | undefined): [InternalFrame, TypedSlot] {
  const isSpark = own.flavor === 'spark';
  const named = on === undefined || isSeries(on) ? undefined : own.slot(partsOf(on));
  const [internal, column] = isSeries(on) ? alongside(own, on) : [own, (named ?? own.index[0]).column];
  const [times] = internal.typed([{ label: isSpark ? null : (named ?? own.index[0]).label, column }]);
  if (!isTimestamp(times.type) || (on === undefined && own.index.length > 1)) {
    const message = "resample() needs an index of timestamps, or such a column as 'on'";
    throw isSpark ? new NotImplementedError(message) : new PythonTypeError(message);
  }
  const data = internal.typed().filter((slot) => (isSpark ? isNumeric(slot.type) : slot.column !== named?.column));
  if (data.length === 0 && isSpark) throw new ValueError('No available aggregation columns!');
  return [internal.with({ data }).filtered(column.isNotNull()), times];
}

export abstract class Resampling<Self> extends PandasObject<Self> {
  /** Groups the rows into bins of time, such as `'D'`, `'15min'` or `'ME'`, by the index or by `on`. */
  resample(...args: Call<typeof RESAMPLE>): Resampler<Self> {
    const options = this._bind(RESAMPLE, args);
    const { rule, on } = options;
    const [internal, times] = timed(this._internal, on);
    const { flavor } = internal;
    if (flavor === 'spark') checkSparkRule(rule);
    const side = endsPeriods(rule) ? 'right' : 'left';
    const { closed = side, label = side } = options;
    const ends = internal.compute([F.min(times.column), F.max(times.column)]).columns;
    const [earliest, latest] = ends.map((end) => castTo(F.lit(valuesOf(end)[0] as Date), times.type));
    const bins = binsOf(rule, closed, earliest, flavor);
    const labelOfBin = (bin: Column): TypedSlot => ({
      ...times,
      column: castTo(bins.edge(bin.plus(label === 'right' ? 1 : 0)), times.type),
    });
    const session = internal.frame.sparkSession;
    const numbers = session
      .range(1)
      .select(F.explode(F.sequence(bins.binOf(earliest), bins.binOf(latest))).alias('bin'));
    const all = InternalFrame.over(numbers, [labelOfBin(F.col('bin'))], [], internal);
    // Spark adds only the empty bins whose label lies among the times.
    const empty = flavor === 'spark' ? all.filtered(all.index[0].column.between(earliest, latest)) : all;
    const binned = internal.with({ index: [labelOfBin(bins.binOf(times.column))] });
    const rows = stacked([binned, empty], labelsOf(internal.data), true);
    const keys = [{ ...rows.index[0], frequency: rule, isColumn: false }];
    const isColumn: boolean = isSeries(this);
    const shape = { isChosen: isColumn, isSeries: isColumn, asIndex: true, dropna: false, sort: true };
    return new TimeGroups(groupsOf<Self>({ internal: rows, keys, selected: rows.data, ...shape })) as Resampler<Self>;
  }
}
