/** Adds a column to the table for each rolling quantile and aggregate. */
import { F, ValueError, Window, type Column, type DataFrame } from '../../index.js';
import { Rolling } from '../../pandas/window/rolling.js';
import { columnsNamed, quoted, timeColumns } from './columns.js';
import { quantilesOf, type RollingOptions } from './options.js';

/** The columns that the rows are sorted by. A window of time needs one, and takes the first date if none is named. */
export function orderColumns(typed: DataFrame, { orderBy, window }: RollingOptions): string[] {
  if (orderBy || typeof window === 'number') return columnsNamed(typed, '--order-by', orderBy);
  const [time] = timeColumns(typed);
  if (time === undefined) throw new ValueError(`A window of ${window} needs --order-by, with a column of times`);
  return [time];
}

function resultNames(taken: readonly string[], column: string, options: RollingOptions): string[] {
  const percentiles = quantilesOf(options).map((q) => `p${Number((q * 100).toPrecision(12))}`);
  const isTaken = (name: string): boolean => taken.some((other) => other.toLowerCase() === name.toLowerCase());
  return [...percentiles, ...(options.stat ?? [])].map((suffix) => {
    let name = `${column}_${suffix}`;
    for (let copy = 2; isTaken(name); copy++) name = `${column}_${suffix}_${copy}`;
    return name;
  });
}

/** `shown` has the columns of `typed`, either as they are or as text. The result begins with them. */
export function withStatistics(shown: DataFrame, typed: DataFrame, column: string, options: RollingOptions): DataFrame {
  const { window, minPeriods, interpolation, stat = [] } = options;
  const types = new Map(typed.dtypes);
  const valuesOf = (name: string): Column => F.col(quoted(name)).cast(types.get(name) as string);
  const isTime = typeof window !== 'number';
  // JSON has no type for times, so they come as text.
  const order = orderColumns(typed, options).map((name, at) =>
    isTime && at === 0 && types.get(name) === 'string' ? valuesOf(name).cast('timestamp') : valuesOf(name),
  );
  // Columns go by position from here on, so that no name in the file can clash with one of these.
  const [inputs, keys] = [shown.columns.map((_, at) => `input${at}`), order.map((_, at) => `order${at}`)];
  // A window of time looks the times over before it is computed.
  const internal = (isTime ? shown.cache() : shown)
    .select(...shown.columns.map((name) => F.col(quoted(name))), ...order, valuesOf(column))
    .toDF(...inputs, ...keys, 'value')
    .pandas_api()._internal;
  const named = (name: string): Column => internal.slot([name]).column;
  const rows = keys.length > 0 ? internal.sorted(keys.map((key) => named(key).asc_nulls_last())) : internal;
  const groups = columnsNamed(typed, '--by', options.by).map((name) => named(inputs[shown.columns.indexOf(name)]));
  const ordered = Window.partitionBy(groups).orderBy(rows.anchor.order);
  const rolling = new Rolling<Column>({ internal: rows, groups, ordered, apply: (change) => change(named('value')) }, [
    window,
    { min_periods: minPeriods, on: isTime ? keys[0] : undefined },
  ]);
  const quantile = (q: number): Column => rolling.quantile(q, { interpolation });
  const results = [
    ...quantilesOf(options).map(quantile),
    ...stat.map((name) => (name === 'median' ? quantile(0.5) : rolling[name]())),
  ];
  return rows.frame
    .select(...inputs.map(named), ...results)
    .orderBy(rows.anchor.order)
    .toDF(...shown.columns, ...resultNames(shown.columns, column, options));
}
