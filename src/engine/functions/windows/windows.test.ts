/** Every window kernel against a naive version that scans each row's frame afresh. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomStream } from '../../../../scripts/bench/data-shapes.js';
import { F, ps, SparkSession, Window } from '../../../index.js';

const spark = SparkSession.builder.getOrCreate();

const table = fc
  .array(
    fc.record({
      g: fc.option(fc.integer({ min: 0, max: 2 }), { freq: 10 }),
      t: fc.option(fc.integer({ min: 0, max: 14 }), { freq: 10 }),
      v: fc.option(fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10)),
    }),
    { maxLength: 70, size: 'max' },
  )
  .map((records) => records.map((record, id) => ({ ...record, id })));

const offset = fc.integer({ min: -8, max: 8 });
const frame = fc
  .record({
    unit: fc.constantFrom('rows', 'range'),
    bounds: fc.tuple(fc.option(offset, { nil: -Infinity }), fc.option(offset, { nil: Infinity })),
  })
  .map(({ unit, bounds }) => ({ unit, lower: Math.min(...bounds), upper: Math.max(...bounds) }));

const key = (row) => row.t ?? -Infinity;
const partitionOf = (rows, row) =>
  rows.filter(({ g }) => g === row.g).sort((a, b) => (key(a) === key(b) ? 0 : key(a) - key(b)));

function frameOf(partition, row, { unit, lower, upper }) {
  const place = unit === 'rows' ? (other) => partition.indexOf(other) : key;
  const isAbove = (other) => lower === -Infinity || place(other) >= place(row) + lower;
  const isBelow = (other) => upper === Infinity || place(other) <= place(row) + upper;
  return partition.filter((other) => isAbove(other) && isBelow(other));
}

function windowFor({ unit, lower, upper }) {
  const bounds = [
    lower === -Infinity ? Window.unboundedPreceding : lower,
    upper === Infinity ? Window.unboundedFollowing : upper,
  ];
  const ordered = Window.partitionBy('g').orderBy('t');
  return unit === 'rows' ? ordered.rowsBetween(...bounds) : ordered.rangeBetween(...bounds);
}

function compute(rows, column) {
  const df = spark.createDataFrame(rows, 'id int, g int, t int, v double').withColumn('out', column);
  return df
    .orderBy('id')
    .collect()
    .map((row) => row.out);
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const present = (rows, name = 'v') => rows.map((row) => row[name]).filter((value) => value !== null);
const ofValues =
  (statistic, name = 'v') =>
  (rows) =>
    present(rows, name).length === 0 ? null : statistic(present(rows, name));
const ascending = (values) => values.toSorted((a, b) => a - b);
const moment = (values, power, mean = total(values) / values.length) => total(values.map((v) => (v - mean) ** power));
const isConstant = (values) => new Set(values).size === 1;

function interpolated(values, probability) {
  const [sorted, position] = [ascending(values), (values.length - 1) * probability];
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

const EXACT = {
  count: [F.count('v'), (rows) => present(rows).length],
  count_if: [F.count_if(F.col('v').gt(0)), (rows) => present(rows).filter((v) => v > 0).length],
  sum: [F.sum('v'), ofValues(total)],
  'sum of integers': [F.sum('t'), ofValues(total, 't')],
  'sum of huge longs': [
    F.sum(F.col('t').plus(2n ** 55n)),
    ofValues((ts) => BigInt(total(ts)) + BigInt(ts.length) * 2n ** 55n, 't'),
  ],
  avg: [F.avg('v'), ofValues((values) => total(values) / values.length)],
  min: [F.min('v'), ofValues((values) => Math.min(...values))],
  max: [F.max('v'), ofValues((values) => Math.max(...values))],
  max_by: [F.max_by('id', 'v'), (rows) => rows.findLast((row) => row.v === Math.max(...present(rows)))?.id ?? null],
  bool_and: [F.bool_and(F.col('v').gt(-2)), ofValues((values) => values.every((v) => v > -2))],
  first: [F.first('v'), (rows) => rows[0]?.v ?? null],
  'last ignoring nulls': [F.last('v', true), (rows) => present(rows).at(-1) ?? null],
  nth_value: [F.nth_value('v', 3), (rows) => rows[2]?.v ?? null],
  'nth_value ignoring nulls': [F.nth_value('v', 2, true), (rows) => present(rows)[1] ?? null],
  collect_list: [F.collect_list('v'), present],
  percentile_approx: [
    F.percentile_approx('v', 0.3),
    ofValues((values) => ascending(values)[Math.ceil(0.3 * values.length) - 1]),
  ],
};

const CLOSE = {
  percentile: [F.percentile('v', 0.35), ofValues((values) => interpolated(values, 0.35))],
  'weighted percentile': [
    F.percentile('v', 0.35, 3),
    ofValues((values) => interpolated([...values, ...values, ...values], 0.35)),
  ],
  var_pop: [F.var_pop('v'), ofValues((values) => moment(values, 2) / values.length)],
  stddev: [
    F.stddev('v'),
    ofValues((values) => (values.length < 2 ? null : Math.sqrt(moment(values, 2) / (values.length - 1)))),
  ],
  skewness: [
    F.skewness('v'),
    ofValues((vs) => (isConstant(vs) ? null : (Math.sqrt(vs.length) * moment(vs, 3)) / moment(vs, 2) ** 1.5)),
  ],
  kurtosis: [
    F.kurtosis('v'),
    ofValues((vs) => (isConstant(vs) ? null : (vs.length * moment(vs, 4)) / moment(vs, 2) ** 2 - 3)),
  ],
};

describe('aggregates over any frame', () => {
  test.each(Object.entries({ ...EXACT, ...CLOSE }))('%s', (name, [column, naive]) => {
    const matcher = (value) => (name in CLOSE && value !== null ? expect.closeTo(value, 9) : value);
    fc.assert(
      fc.property(table, frame, (rows, spec) => {
        const expected = rows.map((row) => matcher(naive(frameOf(partitionOf(rows, row), row, spec))));
        expect(compute(rows, column.over(windowFor(spec)))).toEqual(expected);
      }),
      { seed: 6, numRuns: 60 },
    );
  });
});

const before = (partition, row) => partition.filter((other) => key(other) < key(row));
const tiles = (size, count) => Array.from({ length: size }, (_, i) => (i % count) + 1).sort();
const neighbour = (partition, row, distance) => partition[partition.indexOf(row) + distance];

const RANKING = {
  row_number: [F.row_number(), (partition, row) => partition.indexOf(row) + 1],
  rank: [F.rank(), (partition, row) => before(partition, row).length + 1],
  dense_rank: [F.dense_rank(), (partition, row) => new Set(before(partition, row).map(key)).size + 1],
  percent_rank: [
    F.percent_rank(),
    (partition, row) => before(partition, row).length / Math.max(1, partition.length - 1),
  ],
  cume_dist: [
    F.cume_dist(),
    (partition, row) => partition.filter((other) => key(other) <= key(row)).length / partition.length,
  ],
  ntile: [F.ntile(4), (partition, row) => tiles(partition.length, 4)[partition.indexOf(row)]],
  lag: [F.lag('v', 2), (partition, row) => neighbour(partition, row, -2)?.v ?? null],
  lead: [F.lead('v', 1, -9), (partition, row) => (neighbour(partition, row, 1) ?? { v: -9 }).v],
};

test.each(Object.entries(RANKING))('%s', (_, [column, naive]) => {
  fc.assert(
    fc.property(table, (rows) => {
      const expected = rows.map((row) => naive(partitionOf(rows, row), row));
      expect(compute(rows, column.over(Window.partitionBy('g').orderBy('t')))).toEqual(expected);
    }),
    { seed: 7, numRuns: 60 },
  );
});

describe('wide frames', () => {
  const random = randomStream(8);
  const values = Array.from({ length: 4000 }, () => random() - 0.5);
  const naive = (input, width, statistic) =>
    input.map((_, row) => statistic(input.slice(Math.max(0, row - width + 1), row + 1)));
  const rolling = (input, width) => ps.Series(input).rolling(width, { min_periods: 1 });
  const worstError = (actual, expected) =>
    Math.max(...expected.map((value, i) => (actual[i] === value ? 0 : Math.abs(actual[i] / value - 1))));

  test('512 rows add up from left to right, bit for bit', () => {
    expect(rolling(values, 512).sum().tolist()).toEqual(naive(values, 512, total));
  });

  test('wider sums are within 1e-12, and a huge value leaves no trace', () => {
    const spiked = values.with(700, 1e300).with(2000, Infinity);
    expect(worstError(rolling(spiked, 600).sum().tolist(), naive(spiked, 600, total))).toBeLessThan(1e-12);
  });

  test('wider variances are within 1e-12, and a huge value leaves no trace', () => {
    const spiked = values.with(700, 1e100);
    const expected = naive(spiked, 600, (window) => moment(window, 2) / (window.length - 1));
    expect(worstError(rolling(spiked, 600).var().tolist().slice(1), expected.slice(1))).toBeLessThan(1e-12);
  });

  test('ewm weights each earlier value by its distance', () => {
    const weighted = (window, of) => total(window.map((value, i) => of(value) * 0.75 ** (window.length - 1 - i)));
    const expected = naive(values.slice(0, 80), 80, (window) =>
      expect.closeTo(weighted(window, Number) / weighted(window, () => 1), 12),
    );
    expect(ps.Series(values.slice(0, 80)).ewm({ alpha: 0.25 }).mean().tolist()).toEqual(expected);
  });
});

test.each([
  ['few numbers and nulls', F.when(F.col('id').mod(11).gt(0), F.col('id').multiply(7).mod(13).minus(5))],
  ['text', F.col('id').mod(9).cast('string')],
  ['fractions', F.col('id').mod(5).divide(2)],
  ['numbers far apart', F.col('id').mod(3).multiply(1e9)],
])('a table too long for the cache is arranged alike, with %s for partitions', (_, partition) => {
  const t = F.when(F.col('id').mod(17).gt(0), F.col('id').multiply(31).mod(1009));
  const df = spark
    .range(70_000)
    .select('id', partition.alias('g'), t.alias('t'), F.col('id').cast('string').alias('s'));
  const window = Window.partitionBy('g').orderBy(F.desc('t'));
  const actual = df.select('g', 't', 's', F.lag('id').over(window).alias('before')).collect();
  const compare = (a, b) => (a === b ? 0 : a === null || (b !== null && a < b) ? -1 : 1);
  const sorted = df.collect().sort((a, b) => compare(a.g, b.g) || compare(b.t, a.t));
  expect(
    df
      .orderBy('g', F.desc('t'))
      .collect()
      .map((row) => row.id)
      .join(),
  ).toBe(sorted.map((row) => row.id).join());
  const expected = sorted.map(({ g, t, s }, i) => [g, t, s, i > 0 && sorted[i - 1].g === g ? sorted[i - 1].id : null]);
  expect(JSON.stringify(actual.map((row) => [...row]))).toBe(JSON.stringify(expected));
});
