import { describe, expect, it } from 'vitest';
import { NotSupportedError, pd, ps, PythonTypeError, SparkSession } from '../../index.js';

const mixed = (): ps.DataFrame => pd.DataFrame({ v: ['10', 9, 2.5, true, null] });

describe('a column of mixed types', () => {
  it('gives each value back as it was', () => {
    expect(mixed().v.tolist()).toEqual(['10', 9, 2.5, true, null]);
    expect(mixed().v.dtype).toBe('object');
  });

  it.each<[string, (df: ps.DataFrame) => unknown]>([
    ['a comparison', (df) => df.v.eq(9)],
    ['a sort', (df) => df.sort_values('v')],
    ['a maximum', (df) => df.v.max()],
    ['a search for gaps', (df) => df.isna()],
    ['a sort by nlargest', (df) => df.nlargest(1, 'v')],
  ])('refuses %s', (_, compute) => {
    expect(() => compute(mixed())).toThrow(NotSupportedError);
  });

  it('cannot enter Spark', () => {
    expect(() => ps.from_pandas(mixed())).toThrow(PythonTypeError);
    expect(() => ps.DataFrame(mixed())).toThrow(PythonTypeError);
    expect(() => SparkSession.builder.getOrCreate().createDataFrame(mixed())).toThrow(PythonTypeError);
  });

  it('does not come about by converting text to numbers', () => {
    const digits = pd.Series(['1', '2']);
    expect(() => digits.where(digits.eq('1'), 0)).toThrow(NotSupportedError);
    expect(() => pd.concat([digits, pd.Series([3])])).toThrow(NotSupportedError);
  });
});
