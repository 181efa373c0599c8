import { describe, expect, it } from 'vitest';
import { keywords, NotSupportedError, pd, ps, PythonTypeError } from '../../index.js';

describe('a keyword of pandas', () => {
  it('is named as lacking on a pandas object', () => {
    const sort = () => pd.Series([2, 1]).sort_values({ key: String } as never);
    expect(sort).toThrow(NotSupportedError);
    expect(sort).toThrow("'key' of sort_values()");
  });

  it('is a mistake on a pandas-on-Spark object, even where pandas objects take it', () => {
    expect(pd.Series([2, 1]).rank({ pct: true }).tolist()).toEqual([1, 0.5]);
    expect(() => ps.Series([2, 1]).rank({ pct: true })).toThrow(PythonTypeError);
  });

  it('is told from a misspelling', () => {
    expect(() => pd.Series([2, 1]).rank({ pc: true } as never)).toThrow("Did you mean 'pct'?");
  });

  it('is told from the key of a dict', () => {
    const df = pd.DataFrame({ downcast: [null, 1] });
    expect(df.fillna({ downcast: 0 }).downcast.tolist()).toEqual([0, 1]);
    expect(() => df.fillna(keywords({ downcast: 0 }))).toThrow(NotSupportedError);
  });
});

describe('an argument whose position pandas gives to another', () => {
  it('must be named on a pandas object', () => {
    expect(ps.Series([2, 1]).shift(1, 0).tolist()).toEqual([0, 2]);
    expect(pd.Series([2, 1]).shift(1, { fill_value: 0 }).tolist()).toEqual([0, 2]);
    expect(() => pd.Series([2, 1]).shift(1, 0)).toThrow(NotSupportedError);
  });
});
