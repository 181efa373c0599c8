import * as is from '../../core/checkers.js';
import { BOOLEAN, isNumeric, type DataType } from '../../core/data-type.js';
import { NotImplementedError, NotSupportedError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import type { Value } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import { isNone } from '../calling/keywords.js';
import { acrossColumns, presentCount } from '../columns/across-columns.js';
import { allOf, anyOf, isAbsent, isNumberLike } from '../columns/conditions.js';
import { truthOf } from '../columns/conversion.js';
import { distinctCount, STATISTICS, type StatisticName } from '../columns/statistics.js';
import { isSeries, PandasObject, seriesOf, type ByKind } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { aggregateValue } from '../operations/row-facts.js';
import { aggregateEach } from '../operations/summary-values.js';
import type { Series } from '../series/series.js';

const NUMERIC_ONLY = optional('numeric_only', is.boolean);
const PLAIN = [arg.AXIS, arg.SKIPNA, NUMERIC_ONLY] as const;

const SIGNATURES = {
  count: pythonSignature('count', arg.AXIS, arg.NUMERIC_ONLY),
  sum: pythonSignature('sum', ...PLAIN, optional('min_count', is.integer, 0)),
  prod: pythonSignature('prod', ...PLAIN, optional('min_count', is.integer, 0)),
  mean: pythonSignature('mean', ...PLAIN),
  min: pythonSignature('min', ...PLAIN),
  max: pythonSignature('max', ...PLAIN),
  skew: pythonSignature('skew', ...PLAIN),
  kurt: pythonSignature('kurt', ...PLAIN),
  median: pythonSignature('median', ...PLAIN, arg.ACCURACY),
  std: pythonSignature('std', arg.AXIS, arg.SKIPNA, arg.DDOF, NUMERIC_ONLY),
  sem: pythonSignature('sem', arg.AXIS, arg.SKIPNA, arg.DDOF, NUMERIC_ONLY),
  var: pythonSignature('var', arg.AXIS, arg.DDOF, NUMERIC_ONLY, pandasOnly('skipna', is.boolean)),
};

const ALL = pythonSignature('all', arg.AXIS, optional('bool_only', is.boolean, false), arg.SKIPNA);
const ANY = pythonSignature('any', ...ALL.parameters);
const NUNIQUE = pythonSignature(
  'nunique',
  arg.AXIS,
  arg.DROPNA,
  optional('approx', is.boolean, false),
  optional('rsd', is.number, 0.05),
);

type ArgumentsOf<Name extends StatisticName> = Call<(typeof SIGNATURES)[Name]>;

/** A Series reduces to a value; a DataFrame to a Series with one for each column, or with `axis: 1` for each row. */
export type Reduced<Self, Result = number> = ByKind<Self, Result, Series>;

interface Reduction {
  readonly axis: 0 | 1;
  readonly slots: readonly TypedSlot[];
  readonly down: (slot: TypedSlot) => Column;
  readonly across: () => Column;
  readonly emptyType?: DataType;
}

function reduced(self: PandasObject<unknown>, { axis, slots, down, across, emptyType }: Reduction): Value | Series {
  const internal = self._internal;
  if (!isSeries(self))
    return axis === 0 ? aggregateEach(internal, slots, down, emptyType) : seriesOf(internal.withOnly(null, across()));
  if (axis === 1) throw new NotImplementedError('Series does not support columns axis.');
  return aggregateValue(internal, down(self._slot));
}

interface StatisticArguments {
  readonly axis: 0 | 1;
  readonly skipna?: boolean;
  readonly numeric_only?: boolean;
  readonly min_count?: number;
  readonly ddof?: number;
  readonly accuracy?: number;
}

function statistic(self: PandasObject<unknown>, name: StatisticName, args: readonly unknown[]): Value | Series {
  const { flavor } = self._internal;
  const options: StatisticArguments = self._bind(SIGNATURES[name] as (typeof SIGNATURES)['count'], args);
  const { axis, skipna = true, numeric_only = flavor === 'spark' && axis === 0, min_count = 0 } = options;
  const slots = self._internal.typed().filter(({ type }) => !numeric_only || isNumberLike(type));
  if (flavor === 'pandas' && name === 'sum' && slots.some(({ type }) => type.kind === 'string')) {
    throw new NotSupportedError('Summing the strings of a pandas object');
  }
  const down = (slot: TypedSlot): Column => {
    const value = STATISTICS[name](slot, { ...options, flavor });
    const counted = min_count > 0 ? F.when(STATISTICS.count(slot, { flavor }).geq(min_count), value) : value;
    return skipna ? counted : F.when(F.count_if(isAbsent(slot)).equalTo(0), counted);
  };
  const across = (): Column => {
    // Spark drops `skipna` on its way to pandas.
    const needed = Math.max(min_count, skipna || flavor === 'spark' ? 0 : slots.length);
    const value = acrossColumns(name, slots, options.ddof);
    return needed > 0 ? F.when(presentCount(slots).geq(needed), value) : value;
  };
  return reduced(self, { axis, slots, down, across });
}

/** Whether every value is true, or any is. `signature` says which. */
function truth(self: PandasObject<unknown>, signature: typeof ALL, args: readonly unknown[]): Value | Series {
  const isAll = signature === ALL;
  const { axis, bool_only, skipna } = signature.bind(args);
  const slots = self._internal.typed().filter(({ dtype }) => !bool_only || dtype === 'bool');
  const verdict = (slot: TypedSlot): Column =>
    F.coalesce(truthOf(slot, self._internal.flavor), F.lit(skipna ? isAll : isNumeric(slot.type)));
  const down = (slot: TypedSlot): Column => F.coalesce((isAll ? F.min : F.max)(verdict(slot)), F.lit(isAll));
  const result = reduced(self, {
    axis,
    slots,
    down,
    emptyType: BOOLEAN,
    across: () => (isAll ? allOf : anyOf)(slots.map(verdict)),
  });

  return isNone(args, 0, 'axis') && isSeries(result) ? truth(result, signature, []) : result;
}

/** Statistics. Missing values are skipped, and a DataFrame leaves out the columns that are not numbers. */
export abstract class Reductions<Self> extends PandasObject<Self> {
  /** How many values are present. */
  count(...args: ArgumentsOf<'count'>): Reduced<Self> {
    return statistic(this, 'count', args) as Reduced<Self>;
  }

  /** A sum of integers beyond 2^53 is a bigint, and one of decimals a `Decimal`. */
  sum(...args: ArgumentsOf<'sum'>): Reduced<Self> {
    return statistic(this, 'sum', args) as Reduced<Self>;
  }

  prod(...args: ArgumentsOf<'prod'>): Reduced<Self> {
    return statistic(this, 'prod', args) as Reduced<Self>;
  }

  mean(...args: ArgumentsOf<'mean'>): Reduced<Self> {
    return statistic(this, 'mean', args) as Reduced<Self>;
  }

  min(...args: ArgumentsOf<'min'>): Reduced<Self, Value> {
    return statistic(this, 'min', args) as Reduced<Self, Value>;
  }

  max(...args: ArgumentsOf<'max'>): Reduced<Self, Value> {
    return statistic(this, 'max', args) as Reduced<Self, Value>;
  }

  /** Of two middle values, Spark gives the lower. */
  median(...args: ArgumentsOf<'median'>): Reduced<Self> {
    return statistic(this, 'median', args) as Reduced<Self>;
  }

  /** The sample standard deviation. */
  std(...args: ArgumentsOf<'std'>): Reduced<Self> {
    return statistic(this, 'std', args) as Reduced<Self>;
  }

  /** The sample variance. */
  var(...args: ArgumentsOf<'var'>): Reduced<Self> {
    return statistic(this, 'var', args) as Reduced<Self>;
  }

  /** The standard error of the mean. */
  sem(...args: ArgumentsOf<'sem'>): Reduced<Self> {
    return statistic(this, 'sem', args) as Reduced<Self>;
  }

  /** The unbiased skewness. */
  skew(...args: ArgumentsOf<'skew'>): Reduced<Self> {
    return statistic(this, 'skew', args) as Reduced<Self>;
  }

  /** The unbiased excess kurtosis. */
  kurt(...args: ArgumentsOf<'kurt'>): Reduced<Self> {
    return statistic(this, 'kurt', args) as Reduced<Self>;
  }

  /** The same as `prod`. */
  product(...args: ArgumentsOf<'prod'>): Reduced<Self> {
    return this.prod(...args);
  }

  /** The same as `kurt`. */
  kurtosis(...args: ArgumentsOf<'kurt'>): Reduced<Self> {
    return this.kurt(...args);
  }

  all(...args: Call<typeof ALL>): Reduced<Self, boolean> {
    return truth(this, ALL, args) as Reduced<Self, boolean>;
  }

  any(...args: Call<typeof ANY>): Reduced<Self, boolean> {
    return truth(this, ANY, args) as Reduced<Self, boolean>;
  }

  /** How many distinct values there are. */
  nunique(...args: Call<typeof NUNIQUE> | [dropna: boolean]): Reduced<Self> {
    const { axis, dropna, approx, rsd } = this._bind(NUNIQUE, typeof args[0] === 'boolean' ? [0, ...args] : args);
    const slots = this._internal.typed();
    const down = (slot: TypedSlot): Column => distinctCount(slot, dropna, approx ? rsd : undefined);
    const across = (): Column => {
      const values = F.array_distinct(F.array(slots.map((slot) => slot.column)));
      return F.size(dropna ? F.array_compact(values) : values);
    };
    return reduced(this, { axis, slots, down, across }) as Reduced<Self>;
  }
}
