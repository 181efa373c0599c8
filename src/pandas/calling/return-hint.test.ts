import { describe, expect, it } from 'vitest';
import { DOUBLE, LONG, STRING } from '../../core/data-type.js';
import { NotSupportedError, pd, ps, PythonTypeError, ValueError } from '../../index.js';
import { returnHintOf } from './return-hint.js';

function annotated<Func extends object>(hint: string, func: Func): Func {
  return Object.assign(func, { __annotations__: { return: hint } });
}

describe('reading a return annotation', () => {
  const read = (hint: string): unknown => returnHintOf(annotated(hint, () => null));

  it.each([
    ['np.float64', { type: DOUBLE }],
    ['"ps.Series[int]"', { type: LONG }],
    ['List[str]', { type: undefined }],
    ['pd.Series', undefined],
    ['ps.DataFrame[int, str]', { columns: [{ type: LONG }, { type: STRING }] }],
    [
      `ps.DataFrame["a, b": int, ('c', str),]`,
      {
        columns: [
          { name: 'a, b', type: LONG },
          { name: 'c', type: STRING },
        ],
      },
    ],
  ])('%s', (hint, expected) => {
    expect(read(hint)).toEqual(expected);
  });

  it.each(['ps.DataFrame[int, [float]]', 'ps.DataFrame[zip(df.columns, df.dtypes)]'])('refuses %s', (hint) => {
    expect(() => read(hint)).toThrow(NotSupportedError);
  });
});

describe('a result that belies its annotation', () => {
  it('is not rounded to fit', () => {
    expect(() => ps.Series([1]).apply(annotated('int', (value: number) => value / 2))).toThrow(PythonTypeError);
  });

  it('is not cut to fit', () => {
    const same = annotated('ps.DataFrame[int]', (batch: ps.DataFrame) => batch);
    expect(() => ps.DataFrame({ a: [1], b: [2] }).pandas_on_spark.apply_batch(same)).toThrow(ValueError);
  });

  it('does not trouble pandas', () => {
    expect(
      pd
        .Series([1])
        .apply(annotated('int', (value: number) => value / 2))
        .tolist(),
    ).toEqual([0.5]);
  });
});
