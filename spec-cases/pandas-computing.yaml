spark: 4.3.0
cases:
- name: arithmetic
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df.assign(by_zero=df.x / 0, floor=df.n // 2, rest=df.x % -2, square=df.n ** 2, reverse=2 - df.x,
                    text=df.city + "!", unequal=df.x != 0, before=df.city < "M"))
    print(df.n + ps.Series([10, 20], index=[5, 7]))
    for attempt in [
        lambda: df.city - 1,
        lambda: df.n & df.n,
        lambda: df.city.sum(),
        lambda: df.x.astype("int64"),
    ]:
        try:
            print(attempt())
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
       city  n        x  by_zero  floor  rest  square  reverse  text  unequal  before
    0    NY  3     1.50      inf    1.0 -0.50     9.0     0.50   NY!     True   False
    1    LA  1      NaN      NaN    0.0   NaN     1.0      NaN   LA!     True    True
    2    NY  4     2.25      inf    2.0 -1.75    16.0    -0.25   NY!     True   False
    3    SF  1    -7.00     -inf    0.0 -1.00     1.0     9.00   SF!     True   False
    4    LA  5  1000.00      inf    2.0 -0.00    25.0  -998.00   LA!     True    True
    5  None  9     0.00      NaN    4.0 -0.00    81.0     2.00  None    False   False
    0     NaN
    1     NaN
    2     NaN
    3     NaN
    4     NaN
    5    19.0
    7     NaN
    dtype: float64
    TypeError
    TypeError
    TypeError
    ValueError
- name: missing-values
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df.assign(zero=df.x.fillna(0), line=df.x.interpolate(), gap=df.x.isna(), kept=df.n.where(df.n > 2),
                    swapped=df.n.replace([1, 9], [-1, -9]), clipped=df.x.clip(0, 2).round()))
    print(df.bfill())
    print(df.dropna(thresh=3).fillna({"city": "?"}))
  stdout: |2
       city  n        x     zero      line    gap  kept  swapped  clipped
    0    NY  3     1.50     1.50     1.500  False   3.0        3      2.0
    1    LA  1      NaN     0.00     1.875   True   NaN       -1      NaN
    2    NY  4     2.25     2.25     2.250  False   4.0        4      2.0
    3    SF  1    -7.00    -7.00    -7.000  False   NaN       -1      0.0
    4    LA  5  1000.00  1000.00  1000.000  False   5.0        5      2.0
    5  None  9     0.00     0.00     0.000  False   9.0       -9      0.0
       city  n        x
    0    NY  3     1.50
    1    LA  1     2.25
    2    NY  4     2.25
    3    SF  1    -7.00
    4    LA  5  1000.00
    5  None  9     0.00
      city  n        x
    0   NY  3     1.50
    2   NY  4     2.25
    3   SF  1    -7.00
    4   LA  5  1000.00
- name: running-functions
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    df["earlier"] = df.x.shift(1, fill_value=-1)
    df["change"] = df.n.pct_change()
    df["total"] = df.x.cumsum()
    df["product"] = df.n.cumprod()
    df["rank"] = df.n.rank(ascending=False)
    print(df.sort_index())
    print(df.x.rank(method="dense"))
  stdout: |2
       city  n        x  earlier    change   total  product  rank
    0    NY  3     1.50    -1.00       NaN    1.50        3   4.0
    1    LA  1      NaN     1.50 -0.666667     NaN        3   5.5
    2    NY  4     2.25    -1.00  3.000000    3.75       12   3.0
    3    SF  1    -7.00     2.25 -0.750000   -3.25       12   5.5
    4    LA  5  1000.00    -7.00  4.000000  996.75       60   2.0
    5  None  9     0.00  1000.00  0.800000  996.75      540   1.0
    1    1.0
    3    2.0
    5    3.0
    0    4.0
    2    5.0
    4    6.0
    Name: x, dtype: float64
- name: statistics
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df.n.sum(), df.x.median(), df.n.prod(), df.city.min(), df.x.idxmin(), df.x.mean(skipna=False))
    print(df.std())
    print(df[["n", "x"]].mean(axis=1))
    print(df.agg({"n": ["sum", "median"], "x": ["max"]}).sort_index())
    print(df.corr())
    print(df.n.corr(df.x, method="spearman"), df.n.corr(df.x, method="kendall"))
    print(df.city.describe())
  stdout: |
    23 1.5 540 LA 3 nan
    n      2.994439
    x    447.591946
    dtype: float64
    0      2.250
    1      1.000
    2      3.125
    3     -3.000
    4    502.500
    5      4.500
    dtype: float64
               n       x
    max      NaN  1000.0
    median   3.5     NaN
    sum     23.0     NaN
              n         x
    n  1.000000  0.116888
    x  0.116888  1.000000
    0.3999999999999999 0.4
    count      5
    unique     3
    top       NY
    freq       2
    Name: city, dtype: object
- name: counting
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df.city.value_counts(normalize=True, dropna=False))
    print(df.n.unique().tolist(), df.city.mode().tolist())
    print(df.nunique())
    print(ps.get_dummies(df[["n", "city"]]))
  stdout: |
    city
    NY      0.333333
    LA      0.333333
    SF      0.166667
    None    0.166667
    Name: proportion, dtype: float64
    [3, 1, 4, 5, 9] ['LA', 'NY']
    city    3
    n       5
    x       5
    dtype: int64
       n  city_LA  city_NY  city_SF
    0  3        0        1        0
    1  1        1        0        0
    2  4        0        1        0
    3  1        0        0        1
    4  5        1        0        0
    5  9        0        0        0
- name: merging
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    sizes = ps.DataFrame({"city": ["SF", "NY", "DC"], "pop": [0.8, 8.3, 0.7], "n": [1, 2, 3]})
    print(df.merge(sizes, on="city", how="outer"))
    print(df.set_index("city").join(sizes.set_index("city"), rsuffix="_r"))
    print(ps.concat([df.head(1), sizes], ignore_index=True))
  stdout: |2
       city  n_x        x  pop  n_y
    0  None  9.0     0.00  NaN  NaN
    1    DC  NaN      NaN  0.7  3.0
    2    LA  1.0      NaN  NaN  NaN
    3    LA  5.0  1000.00  NaN  NaN
    4    NY  3.0     1.50  8.3  2.0
    5    NY  4.0     2.25  8.3  2.0
    6    SF  1.0    -7.00  0.8  1.0
          n        x  pop  n_r
    city                      
    NY    3     1.50  8.3  2.0
    LA    1      NaN  NaN  NaN
    NY    4     2.25  8.3  2.0
    SF    1    -7.00  0.8  1.0
    LA    5  1000.00  NaN  NaN
    None  9     0.00  NaN  NaN
      city  n    x  pop
    0   NY  3  1.5  NaN
    1   SF  1  NaN  0.8
    2   NY  2  NaN  8.3
    3   DC  3  NaN  0.7
- name: reshaping
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    print(df.pivot_table(index=["j"], columns="k", values=["v", "w"], aggfunc={"v": "sum", "w": "mean"}).sort_index())
    print(df.head(2).melt(id_vars="k", value_vars=["v", "w"]))
    print(df.set_index(["k", "j"]).v.unstack().sort_index())
    print(df[["v", "w"]].T)
  stdout: |2
          v               w          
    k     a     b     c   a    b    c
    j                                
    1  20.0  10.0   NaN NaN  0.5  NaN
    2   NaN  30.0  40.0 NaN  1.5  2.5
    3  50.0   NaN   NaN NaN  NaN  NaN
       k variable  value
    0  b        v   10.0
    1  b        w    0.5
    2  a        v   20.0
    3  a        w    NaN
    j     1     2     3
    k                  
    a  20.0   NaN  50.0
    b  10.0  30.0   NaN
    c   NaN  40.0   NaN
         r3    r1    r2    r5    r4
    v  10.0  20.0  30.0  40.0  50.0
    w   0.5   NaN   1.5   2.5   NaN
- name: to-and-from-spark
  python: |
    frame = spark.createDataFrame([(1, "a", 2.5), (None, "c", float("nan"))], "i int, s string, d double")
    df = frame.pandas_api(index_col="s")
    print(df)
    print(df.d.count(), df.d.sum())
    df.to_spark(index_col="key").show()
  stdout: |2+
         i    d
    s          
    a  1.0  2.5
    c  NaN  NaN
    1 nan
    +---+----+---+
    |key|   i|  d|
    +---+----+---+
    |  a|   1|2.5|
    |  c|NULL|NaN|
    +---+----+---+

- name: apply-and-map
  embedded_only: JavaScript functions cannot run on a cluster
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    df["label"] = df.apply(lambda row: f"{row.k}-{row['v']}", axis=1)
    df["half"] = df.v.apply(lambda v: v / 2)
    df["code"] = df.k.map({"a": 1, "b": 2})
    print(df.sort_index())
    print(df[["v", "w"]].apply(lambda column: column.max() - column.min()))
    print([(label, row.w) for label, row in df.head(2).iterrows()])
  stdout: |2
        k  j   v    w label  half  code
    r1  a  1  20  NaN  a-20  10.0   1.0
    r2  b  2  30  1.5  b-30  15.0   2.0
    r3  b  1  10  0.5  b-10   5.0   2.0
    r4  a  3  50  NaN  a-50  25.0   1.0
    r5  c  2  40  2.5  c-40  20.0   NaN
    v    40.0
    w     2.0
    dtype: float64
    [('r3', 0.5), ('r1', None)]
- name: pandas-gives-its-own-answers
  python: |
    import pandas as pd
    df = pd.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df[["n", "x"]].describe())
    print(df.n.median(), df.n.quantile(0.3))
    print(df.assign(rank=df.x.rank(), floor=df.n // 2, square=df.n ** 2, even=df.x.round(1)))
    print(df.drop_duplicates("city"))
    print(df.merge(pd.DataFrame({"city": ["SF", "NY", None], "pop": [0.8, 8.3, 0.0]}), how="right"))
    print(df.melt(value_vars=["x", "n"]).head(3))
    print(df.iloc[::-2])
  stdout: |2
                  n            x
    count  6.000000     5.000000
    mean   3.833333   199.350000
    std    2.994439   447.591946
    min    1.000000    -7.000000
    25%    1.500000     0.000000
    50%    3.500000     1.500000
    75%    4.750000     2.250000
    max    9.000000  1000.000000
    3.5 2.0
       city  n        x  rank  floor  square    even
    0    NY  3     1.50   3.0      1       9     1.5
    1    LA  1      NaN   NaN      0       1     NaN
    2    NY  4     2.25   4.0      2      16     2.2
    3    SF  1    -7.00   1.0      0       1    -7.0
    4    LA  5  1000.00   5.0      2      25  1000.0
    5  None  9     0.00   2.0      4      81     0.0
       city  n    x
    0    NY  3  1.5
    1    LA  1  NaN
    3    SF  1 -7.0
    5  None  9  0.0
       city  n     x  pop
    0    SF  1 -7.00  0.8
    1    NY  3  1.50  8.3
    2    NY  4  2.25  8.3
    3  None  9  0.00  0.0
      variable  value
    0        x   1.50
    1        x    NaN
    2        x   2.25
       city  n    x
    5  None  9  0.0
    3    SF  1 -7.0
    1    LA  1  NaN
- name: a-file-merged-with-a-small-frame
  python: |
    import pyspark.pandas as ps
    weather = ps.read_csv("$DATA/seattle-weather.csv", usecols=["date", "wind", "weather"])
    codes = ps.DataFrame({"weather": ["snow", "fog"], "code": [1, 2]})
    print(weather.merge(codes).head(3))
    print(codes.merge(weather).head(3))
    print(ps.sql("select weather, max({w.wind}) top from {w} where wind > :low group by 1 order by 1",
                 index_col="weather", args={"low": 8.5}, w=weather))
  stdout: |2
             date  wind weather  code
    0  2012-01-14   5.3    snow     1
    1  2012-01-15   3.2    snow     1
    2  2012-01-16   5.0    snow     1
      weather  code        date  wind
    0    snow     1  2012-01-14   5.3
    1    snow     1  2012-01-15   3.2
    2    snow     1  2012-01-16   5.0
             top
    weather     
    rain     9.5
- name: rows-by-time
  python: |
    from datetime import datetime
    import pyspark.pandas as ps
    times = [datetime(2024, 1, 1, 23, 30), datetime(2024, 1, 2, 0, 15), datetime(2024, 1, 2, 9), datetime(2024, 1, 4, 9)]
    s = ps.Series([1.0, 2.5, None, 4.0], index=times, name="v")
    print(s.between_time("23:00", "0:15"))
    print(s.at_time("9:00").tolist(), s.last("2D").tolist(), s.loc["2024-01-02":"2024-01-03"].tolist())
    print(s.reset_index().describe())
  stdout: |
    2024-01-01 23:30:00    1.0
    2024-01-02 00:15:00    2.5
    Name: v, dtype: float64
    [nan, 4.0] [nan, 4.0] [2.5, nan]
                         index    v
    count                    4  3.0
    mean   2024-01-02 16:26:15  2.5
    min    2024-01-01 23:30:00  1.0
    25%    2024-01-01 23:30:00  1.0
    50%    2024-01-02 00:15:00  2.5
    75%    2024-01-02 09:00:00  4.0
    max    2024-01-04 09:00:00  4.0
    std                   None  1.5
- name: pd-only-keywords
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "i": [3, -1, 4, 1, 4], "x": [1.5, None, -2.5, 0.5, None],
                       "f": [True, False, True, True, False]}, index=[10, 30, 20, 50, 40])
    numbers = df[["i", "x"]]
    print(numbers.div(numbers.sum(axis=1), axis=0).assign(
        share=df.x.rank(pct=True), dense=df.i.rank(method="dense", pct=True), within=df.groupby("k").i.rank(pct=True),
        gap=df.x.isin([np.nan]), code=df.k.replace({"a": 0, "b": 1}), bit=df.f.replace({True: 1, False: 0})))
    print(pd.concat([df.i.head(2), df.i.tail(4)], axis=1, keys=["top", "rest"]))
    print(df.sort_values("i", kind="stable").dropna(ignore_index=True))
  stdout: |2
               i         x     share  dense  within    gap  code  bit
    10  0.666667  0.333333  1.000000   0.75     0.5  False   1.0    1
    30  1.000000       NaN       NaN   0.25     0.5   True   0.0    0
    20  2.666667 -1.666667  0.333333   1.00     1.0  False   1.0    1
    50  0.666667  0.333333  0.666667   0.50     NaN  False   NaN    1
    40  1.000000       NaN       NaN   1.00     1.0   True   0.0    0
        top  rest
    10  3.0   NaN
    30 -1.0  -1.0
    20  NaN   4.0
    50  NaN   1.0
    40  NaN   4.0
       k  i    x     f
    0  b  3  1.5  True
    1  b  4 -2.5  True
- name: nan-beside-null
  embedded_only: It runs the program's own functions.
  python: |
    sdf = spark.createDataFrame([("a", 1, 1.5), ("a", None, float("nan")), ("b", 9, None), ("b", 2, 8.0)],
                                "k string, i int, x double")
    df = sdf.pandas_api()
    print(df.x.ffill(), df.x.bfill(), df[["i", "x"]].idxmax(), sep="\n")
    print(df.groupby("k").apply(lambda group: group.i.sum()).sort_index())
    print((df.i > 1).describe())
    print(df.groupby("x").i.sum().sort_index(), df.x.mode(), sep="\n")
  stdout: |
    0    1.5
    1    1.5
    2    NaN
    3    8.0
    Name: x, dtype: float64
    0    1.5
    1    8.0
    2    8.0
    3    8.0
    Name: x, dtype: float64
    i    2.0
    x    NaN
    dtype: float64
    k
    a     1.0
    b    11.0
    dtype: float64
    count     0.0
    unique    0.0
    top       NaN
    freq      NaN
    Name: i, dtype: float64
    x
    1.5    1
    8.0    2
    Name: i, dtype: int64
    0    1.5
    1    8.0
    2    NaN
    Name: x, dtype: float64
- name: pandas-integers-with-gaps
  python: |
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a", "c"], "n": [3, -1, 4]})
    merged = df.merge(pd.DataFrame({"k": ["a", "c"], "w": [1, 2]}), how="left")
    print(merged.dtypes, merged.dropna(), merged.w.sum(), df.merge(df, on="k", how="left").dtypes)
    print(pd.DataFrame({"shift": df.n.shift().fillna(0), "filled": df.n.shift(fill_value=0), "where": df.n.where(df.n > 0).ffill(),
                        "map": df.k.map({"a": 1}).fillna(0), "add": df.n.add(pd.Series([1], index=[1]), fill_value=0)}))
    print(df.n.compare(df.n.abs()), df.assign(big=df.n > 3).pivot_table(index="k", columns="big", values="n", aggfunc="sum", fill_value=0).dtypes)
  stdout: |
    k     object
    n      int64
    w    float64
    dtype: object    k  n    w
    1  a -1  1.0
    2  c  4  2.0 3.0 k      object
    n_x     int64
    n_y     int64
    dtype: object
       shift  filled  where  map  add
    0    0.0       0    3.0  0.0  3.0
    1    3.0       3    3.0  1.0  0.0
    2   -1.0      -1    4.0  0.0  4.0
       self  other
    1  -1.0    1.0 big
    False    int64
    True     int64
    dtype: object
- name: pandas-dummies-with-keywords
  python: |
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a"], "c": ["x", "y"]})
    print(pd.get_dummies(df, dtype=int, drop_first=True), pd.get_dummies(df, prefix_sep="-"), pd.get_dummies(df.k, prefix="is"))
    print(pd.get_dummies(df, {"k": "p", "c": "q"}))
    for prefix in [{"k": "p"}, {"k": "p", "z": "q"}, ["p", "q", "r"]]:
        try:
            pd.get_dummies(df, prefix=prefix)
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
       k_b  c_y
    0    1    0
    1    0    1      k-a    k-b    c-x    c-y
    0  False   True   True  False
    1   True  False  False   True     is_a   is_b
    0  False   True
    1   True  False
         p_a    p_b    q_x    q_y
    0  False   True   True  False
    1   True  False  False   True
    ValueError
    KeyError
    ValueError
- name: new-rows-stay-missing
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"x": [1.5, None]})
    print((df.x.fillna(0) + ps.Series([1.0, 2.0], index=[1, 7])).sort_index())
    print(df.fillna(0).assign(one=1).reindex([1, 7]).sort_index())
  stdout: |
    0    NaN
    1    1.0
    7    NaN
    dtype: float64
         x  one
    1  0.0  1.0
    7  NaN  NaN
