import { describe, expect, it } from 'vitest';
import { F, KeyError, NotSupportedError, pd, ps, SparkSession, Timestamp, ValueError } from '../../index.js';

const spark = SparkSession.builder.getOrCreate();
const weather = spark.read.csv('spec-cases/data/seattle-weather.csv', { header: true, inferSchema: true });

const rowsOf = (chart) => chart.spec.data.values;
const field = (chart, name) => rowsOf(chart).map((row) => row[name]);
const pairs = (chart) => rowsOf(chart).map(({ x, y }) => [x, y]);

describe('lines', () => {
  const LENGTH = 50_000;
  const wave = Array.from({ length: LENGTH }, (_, at) => Math.sin(at * at));

  it('draw every numeric column against the index, with gaps for what cannot be drawn', () => {
    const frame = ps.DataFrame({ a: [1.5, null, Infinity], word: ['x', 'y', 'z'], b: [4, 5, 6] }, [30, 10, 20]);
    expect(field(frame.plot(), 'series')).toEqual(['a', 'a', 'a', 'b', 'b', 'b']);
    expect(field(frame.plot(), 'x')).toEqual([30, 10, 20, 30, 10, 20]);
    expect(field(frame.plot(), 'y')).toEqual([1.5, null, null, 4, 5, 6]);
  });

  it('keep the lowest and highest value of every stretch, and both ends', () => {
    const values = wave.with(12_345, 9).with(12_346, -9);
    const stretches = Array.from({ length: 1000 }, (_, at) => values.slice(at * 50, at * 50 + 50));
    const peaks = stretches.flatMap((some, at) => [Math.min, Math.max].map((f) => at * 50 + some.indexOf(f(...some))));
    const expected = [...new Set([0, ...peaks, LENGTH - 1])].sort((left, right) => left - right);
    const chart = ps.Series(values).plot.line();
    expect(pairs(chart)).toEqual(expected.map((at) => [at, values[at]]));
    expect(chart.toSVG()).toContain('50,000 rows, thinned');
  });

  it('keep a long gap when thinned', () => {
    const chart = pd.Series(wave.map((value, at) => (at >= 1000 && at < 1100 ? NaN : value))).plot();
    const inGap = rowsOf(chart).filter(({ x }) => x >= 1000 && x < 1100);
    expect(inGap.map(({ y }) => y)).toEqual([null, null]);
  });

  it('keep text labels in order when each column is thinned to other rows', () => {
    const labels = wave.map((_, at) => `row ${String(at).padStart(5, '0')}`);
    const chart = ps.DataFrame({ a: wave, b: wave.toReversed() }, labels).plot({ rot: 0 });
    const ticks = [...chart.toSVG().matchAll(/translate\(([\d.]+),[^>]*>(row \d+)</g)];
    const leftToRight = ticks.toSorted((left, right) => left[1] - right[1]).map((tick) => tick[2]);
    expect(leftToRight.length).toBeGreaterThan(10);
    expect(leftToRight).toEqual(leftToRight.toSorted());
    expect(Number(ticks.at(-1)[1])).toBeGreaterThan(600);
  });

  it('thin stacked areas to the same rows', () => {
    const rows = rowsOf(ps.DataFrame({ a: wave, b: wave.toReversed() }).plot.area());
    const [a, b] = ['a', 'b'].map((name) => rows.filter(({ series }) => series === name).map(({ x }) => x));
    expect(a).toEqual(b);
    expect(a.length).toBeLessThanOrEqual(2002);
  });

  it("place a time at the session's wall clock", () => {
    const session = SparkSession.builder.config('spark.sql.session.timeZone', 'Asia/Tokyo').create();
    const frame = session.range(1).select(F.timestamp_seconds('id').alias('at'), 'id');
    expect(pairs(frame.plot.line('at', 'id'))).toEqual([[new Timestamp('1970-01-01 09:00:00').getTime(), 0]]);
  });

  it('are split by a column that color names', () => {
    const chart = weather.limit(2).plot.line({ x: 'date', y: 'wind', color: 'weather' });
    expect(field(chart, 'series')).toEqual(['drizzle', 'rain']);
  });
});

describe('bars', () => {
  it('stay apart when their labels repeat', () => {
    expect(field(ps.Series([1, 2, 3], ['a', 'b', 'a']).plot.bar(), 'x')).toEqual(['a', 'b', 'a (2)']);
  });

  it('stop at plotting.max_rows, and say so', () => {
    const chart = weather.plot.bar('date', 'wind');
    expect(rowsOf(chart)).toHaveLength(1000);
    expect(chart.spec.title.subtitle).toBe('Only the first 1,000 rows');
  });

  it("lie flat given the columns in pandas' order or in Plotly's", () => {
    const day = weather.limit(1);
    expect(pairs(day.plot.barh('weather', 'wind'))).toEqual([['drizzle', 4.7]]);
    expect(pairs(day.plot.barh('wind', 'weather'))).toEqual([['drizzle', 4.7]]);
  });
});

it('a crowded scatter keeps its outliers', () => {
  const y = F.when(F.col('id').equalTo(77_777), 3).otherwise(F.sin('id'));
  const points = pairs(spark.range(100_000).select('id', y.alias('y')).plot.scatter('id', 'y'));
  expect(points.length).toBeLessThan(5000);
  expect(points).toContainEqual([77_777, 3]);
});

// The expected figures below are those of PySpark 4.3's plot code, or of NumPy and pandas.
describe('histograms', () => {
  it("have Spark's edges and counts", () => {
    const chart = weather.plot.hist(['temp_max', 'temp_min'], 6);
    expect(field(chart, 'start').slice(0, 4)).toEqual([
      -7.1, 0.016666666666667496, 7.133333333333335, 14.250000000000002,
    ]);
    expect(field(chart, 'height')).toEqual([5, 113, 517, 430, 311, 85, 88, 501, 681, 191, 0, 0]);
  });

  it.each([
    [Array.from({ length: 11 }, (_, at) => at / 10), {}, [1, 1, 2, 0, 1, 2, 1, 0, 1, 2]],
    [[1, 2, 2, 3, 9, 20, null], { bins: [0, 2, 3, 9] }, [1, 2, 2]],
    [[1, 2, 2, 3], { bins: [0, 2, 6], density: true }, [0.125, 0.1875]],
    [[1, 2, 2, 3], { bins: 2, range: [0, 4], cumulative: true }, [1, 4]],
    [[5, 5], { bins: 2 }, [0, 2]],
  ])('of %j with %j', (values, options, heights) => {
    expect(field(pd.Series(values).hist(options), 'height')).toEqual(heights);
  });

  it('of a pandas frame have bins of their own', () => {
    expect(field(pd.DataFrame({ a: [0, 2], b: [10, 30] }).hist({ bins: 2 }), 'end')).toEqual([1, 2, 20, 30]);
  });
});

describe('boxes', () => {
  it("have Spark's statistics", () => {
    const [wind, high] = rowsOf(weather.plot.box(['wind', 'temp_max']));
    expect(wind).toMatchObject({ lowerWhisker: 0.4, q1: 2.2, median: 2.9, q3: 4, upperWhisker: 6.6 });
    expect([wind.outliers.length, wind.outliers[0], wind.outliers.at(-1)]).toEqual([34, 6.7, 9.5]);
    expect(high).toMatchObject({ lowerWhisker: -1.6, q1: 10.6, median: 15.6, q3: 21.7, upperWhisker: 35.6 });
  });

  it("have pandas' quartiles for a pandas Series", () => {
    const values = [1, 2, 4, 8, 16, 100];
    expect(rowsOf(ps.Series(values).plot.box())).toMatchObject([{ q1: 2, median: 4, q3: 16, outliers: [100] }]);
    expect(rowsOf(pd.Series(values).plot.box())).toMatchObject([{ q1: 2.5, median: 6, q3: 14, outliers: [100] }]);
  });
});

it.each([
  [(df) => df.plot({ kind: 'hexbin' }), NotSupportedError, /'hexbin' is not supported yet/],
  [(df) => df.plot.kde({ bw_method: 0.3 }), NotSupportedError, /'kde' is not supported yet/],
  [(df) => df.plot.box({ by: 'weather' }), NotSupportedError, /by=/],
  [(df) => df.plot.line('date', 'absent'), KeyError, /absent/],
  [(df) => df.plot.line('date', 'weather'), Error, /'weather', which is not numeric/],
  [(df) => df.select('weather').plot.hist(), Error, /no numeric data/],
  [(df) => df.plot.line({ titel: 'a' }), Error, /Did you mean 'title'/],
  [(df) => df.plot.scatter('wind'), Error, /one for 'y'/],
  [(df) => df.plot.hist('wind', 0), ValueError, /from 1 to/],
  [(df) => df.plot.hist('wind', [3, 1]), ValueError, /increase/],
  [(df) => df.plot.pie('weather', 'temp_min'), ValueError, /negative/],
])('%s is refused', (plot, kind, message) => {
  expect(() => plot(weather)).toThrow(kind);
  expect(() => plot(weather)).toThrow(message);
});
