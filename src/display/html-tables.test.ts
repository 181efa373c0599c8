import { expect, it } from 'vitest';
import { pd, ps, SparkSession } from '../index.js';

const spark = SparkSession.builder.getOrCreate();

const cellsOf = (value) =>
  [...value._toHtml().matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    [...row.matchAll(/<t[hd]>(.*?)<\/t[hd]>/g)].map(([, text]) => text).join('|'),
  );

it("shows a Spark frame's first rows as show() writes them", () => {
  expect(cellsOf(spark.sql('select 1e10 as a, array(1, null) as b'))).toEqual(['a|b', '1.0E10|[1, NULL]']);
  expect(cellsOf(spark.range(1e12))).toHaveLength(21);
  expect(spark.range(21)._toHtml()).toContain('only showing top 20 rows');
});

it('shows a frame under its index, and a Series as one column', () => {
  const frame = ps.DataFrame({ k: ['a', 'a'], n: [1, 2], v: [0.5, null] }).set_index(['k', 'n']);
  expect(cellsOf(frame)).toEqual(['||v', 'k|n|', 'a|1|0.5', '|2|NaN']);
  expect(cellsOf(ps.Series([7]))).toEqual(['|', '0|7']);
  expect(cellsOf(frame.head(0))).toEqual(['||v', 'k|n|']);
});

it('shows the ends of a long pandas Series', () => {
  const series = pd.Series(Array.from({ length: 100 }, (_, at) => at));
  expect(cellsOf(series).slice(5, 8)).toEqual(['4|4', '...|...', '95|95']);
  expect(series._toHtml()).toContain('100 rows');
});

it('escapes cells, labels and names', () => {
  const frame = ps.DataFrame({ '<i>': ['<i>'], '<b>': ['<b>&'] });
  for (const value of [frame, frame.set_index('<i>'), frame['<b>'], frame.to_spark()]) {
    expect(value._toHtml()).not.toMatch(/<[ib]>/);
    expect(value._toHtml()).toContain('&#60;b&#62;&#38;');
  }
});

it("answers Deno's hook", () => {
  const series = ps.Series([1, 2]);
  for (const value of [series, series.to_frame(), spark.range(1), series.plot()]) {
    const bundle = value[Symbol.for('Jupyter.display')]();
    expect(bundle).toEqual({ 'text/plain': value.toString(), 'text/html': expect.stringMatching(/<table|<svg/) });
  }
});
