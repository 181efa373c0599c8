import { describe, expect, expectTypeOf, it } from 'vitest';
import { NotSupportedError, pd, ps, PythonTypeError, slice, SparkSession, ValueError } from '../../index.js';

const sales = (): ps.DataFrame => ps.DataFrame({ city: ['NY', 'LA', 'NY'], count: [3, 1, 4], kwh: [1.5, null, 2.25] });

describe('a frame in TypeScript', () => {
  it('gets and sets columns as properties', () => {
    const df = sales();
    df['twice'] = df.kwh.mul(2);
    expect(df.twice.tolist()).toEqual([3, NaN, 4.5]);
    expect(df.col('count').tolist()).toEqual([3, 1, 4]);
  });

  it('refuses an assignment that would hide a method', () => {
    const df = sales();
    expect(() => Object.assign(df, { count: df.kwh })).toThrow(TypeError);
  });

  it("refuses JavaScript's operators", () => {
    expect(() => Number(sales().kwh)).toThrow(PythonTypeError);
  });

  it('refuses JSON.stringify', () => {
    expect(() => JSON.stringify({ rows: sales() })).toThrow('to_json()');
  });

  it("does not take Spark's filter by a condition for pandas' filter by label", () => {
    const df = sales();
    expect(() => df.filter(df.kwh.gt(2) as never)).toThrow('getitem()');
  });

  it('takes an invalid Date for a missing one', () => {
    expect(ps.Series([new Date(0), new Date(NaN)]).count()).toBe(1);
  });

  it('takes a row key and a column key as two arguments', () => {
    const df = sales();
    df.loc.setitem(df.city.eq('NY'), 'kwh', 0);
    expect(df.loc.getitem(slice(1, 2), 'kwh').tolist()).toEqual([NaN, 0]);
    expect(df.iloc.getitem(-1).city).toBe('NY');
  });

  it('tells keywords from a dict in rename', () => {
    expect(
      sales()
        .rename({ columns: { kwh: 'energy' } })
        .columns.tolist(),
    ).toEqual(['city', 'count', 'energy']);
  });

  it('reads the numeric keys of an object as numbers', () => {
    expect(sales().col('count').map({ 1: 'one', 3: 'three' }).tolist()).toEqual(['three', 'one', null]);
  });

  it('types each result', () => {
    const df = sales();
    expectTypeOf(df.kwh.mean()).toEqualTypeOf<number>();
    expectTypeOf(df.mean()).toEqualTypeOf<ps.Series>();
    expectTypeOf(df.dropna({ inplace: true })).toEqualTypeOf<null>();
    expect(df.length).toBe(2);
  });

  it('names what it lacks', () => {
    expect(() => sales().city.astype('category')).toThrow(NotSupportedError);
    expect(() => sales().to_latex).toThrow('ps.DataFrame.to_latex is not supported yet');
  });

  it('keeps no reference to its input', () => {
    const values = Float64Array.of(1, 2);
    const df = ps.DataFrame({ values });
    values[0] = 9;
    expect(df.col('values').tolist()).toEqual([1, 2]);
  });
});

describe('assignment in a loop', () => {
  it('adds windows without a join', () => {
    const df = ps.DataFrame({ v: Array.from({ length: 50 }, (_, row) => row) });
    for (let lag = 1; lag <= 40; lag++) df[`lag${lag}`] = df.v.shift(lag);
    expect(df.lag40.sum()).toBe(45);
  });

  it('does not let an expression grow without end', () => {
    let series = ps.Series([1, 2]);
    for (let round = 0; round < 40; round++) series = series.add(series).truediv(2);
    expect(series.tolist()).toEqual([1, 2]);
  });

  it('keeps one row for each repeated label', () => {
    const df = ps.DataFrame({ v: [1, 2, 3] }, { index: ['a', 'a', 'b'] });
    df['total'] = df.v.cumsum();
    expect(df.total.tolist()).toEqual([1, 3, 6]);
  });
});

describe('options', () => {
  it('end with the session', () => {
    ps.options.display.max_rows = 1;
    expect(String(sales().city)).toContain('Showing only the first 1');
    SparkSession.active().stop();
    expect(ps.get_option('display.max_rows')).toBe(1000);
  });

  it('can forbid combining different frames', () => {
    const context = ps.option_context('compute.ops_on_diff_frames', false);
    expect(() => sales().kwh.add(sales().kwh)).toThrow(ValueError);
    context[Symbol.dispose]();
    expect(sales().kwh.add(sales().kwh).sum()).toBe(7.5);
  });
});

describe('a pandas object', () => {
  it("still gives pandas' answers after other operations", () => {
    const median = (module: typeof pd | typeof ps): number =>
      module
        .DataFrame({ v: [4, 1, 3, 2] })
        .sort_values('v')
        .reset_index()
        .dropna()
        .v.median();
    expect([median(ps), median(pd)]).toEqual([2, 2.5]);
  });
});

describe('a pandas frame', () => {
  const df = () => pd.DataFrame({ key: ['a', null], n: [1, 2] });

  it('does not drop a row with a missing label in pivot', () => {
    expect(() => df().pivot({ columns: 'key', values: 'n' })).toThrow(NotSupportedError);
  });

  it('does not turn numbers into text in melt', () => {
    expect(() => df().melt()).toThrow(NotSupportedError);
  });
});
