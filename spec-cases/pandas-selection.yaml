spark: 4.3.0
cases:
- name: labels
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    print(df.loc["r2"])
    print(df.loc["r1":"r5", ["v", "k"]])
    print(df.loc[df.v > 30, "k"])
    print(df.loc[["r5", "r1"]])
    print(df.at["r2", "w"], df.v["r1"])
  stdout: |
    k      b
    j      2
    v     30
    w    1.5
    Name: r2, dtype: object
         v  k
    r1  20  a
    r2  30  b
    r5  40  c
    r5    c
    r4    a
    Name: k, dtype: object
        k  j   v    w
    r1  a  1  20  NaN
    r5  c  2  40  2.5
    1.5 20
- name: positions
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    print(df.iloc[1:5:2, :2])
    print(df.iloc[-2:].v)
    print(df.iat[0, 0], df.v.iloc[3])
    print(df.tail(2).reset_index())
    print(df.head(-4))
  stdout: |2
        k  j
    r1  a  1
    r5  c  2
    r5    40
    r4    50
    Name: v, dtype: int64
    b 40
      index  k  j   v    w
    0    r5  c  2  40  2.5
    1    r4  a  3  50  NaN
        k  j   v    w
    r3  b  1  10  0.5
- name: masks-and-query
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df[df.city.isin(["NY", "SF"]) & df.n.between(1, 3) | ~(df.x < 100)])
    print(df.query("n > 2 and city == 'NY'"))
  stdout: |2
      city  n       x
    0   NY  3     1.5
    1   LA  1     NaN
    3   SF  1    -7.0
    4   LA  5  1000.0
      city  n     x
    0   NY  3  1.50
    2   NY  4  2.25
- name: multi-index
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    levels = df.set_index(["k", "j"])
    print(levels.loc["a"])
    print(levels.xs(2, level=1))
    print(levels.swaplevel().reset_index(level="k"))
  stdout: |2
        v   w
    j        
    1  20 NaN
    3  50 NaN
        v    w
    k         
    b  30  1.5
    c  40  2.5
       k   v    w
    j            
    1  b  10  0.5
    1  a  20  NaN
    2  b  30  1.5
    2  c  40  2.5
    3  a  50  NaN
- name: assignment
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    df["double"] = df.v * 2
    df["listed"] = [5, 4, 3, 2, 1]
    df["matched"] = ps.Series([1, 2], index=["r1", "r9"])
    df.loc[df.v > 30, "big"] = "yes"
    df.iloc[0, 2] = -1
    df["w"].fillna(9.0, inplace=True)
    df.insert(0, "one", 1)
    df.rename(columns={"k": "key"}, inplace=True)
    df.index.name = "id"
    print(df.drop(columns="j").drop("r5").sort_index())
  stdout: |2
        one key   v    w  double  listed  matched   big
    id                                                 
    r1    1   a  20  9.0      40       4      1.0  None
    r2    1   b  30  1.5      60       3      NaN  None
    r3    1   b  -1  0.5      20       5      NaN  None
    r4    1   a  50  9.0     100       1      NaN   yes
- name: a-join-undoes-the-sort
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    ordered = df.sort_values("v", ascending=False)
    ordered["total"] = ordered.v.cumsum()
    print(ordered)
    kept = df.sort_values("v", ascending=False).reset_index()
    kept["total"] = kept.v.cumsum()
    print(kept)
    print(df.v - df.v.shift())
  stdout: |2
        k  j   v    w  total
    r3  b  1  10  0.5    150
    r1  a  1  20  NaN    140
    r2  b  2  30  1.5    120
    r5  c  2  40  2.5     90
    r4  a  3  50  NaN     50
      index  k  j   v    w  total
    0    r4  a  3  50  NaN     50
    1    r5  c  2  40  2.5     90
    2    r2  b  2  30  1.5    120
    3    r1  a  1  20  NaN    140
    4    r3  b  1  10  0.5    150
    r1    10.0
    r2    10.0
    r3     NaN
    r4    10.0
    r5    10.0
    Name: v, dtype: float64
- name: sorting-and-duplicates
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df.sort_values(["city", "x"], ascending=[False, True], na_position="first"))
    print(df.nlargest(2, "n"))
    print(df.drop_duplicates("city", keep="last"))
  stdout: |2
       city  n        x
    5  None  9     0.00
    3    SF  1    -7.00
    0    NY  3     1.50
    2    NY  4     2.25
    1    LA  1      NaN
    4    LA  5  1000.00
       city  n       x
    5  None  9     0.0
    4    LA  5  1000.0
       city  n        x
    5  None  9     0.00
    4    LA  5  1000.00
    2    NY  4     2.25
    3    SF  1    -7.00
- name: selection-errors
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    for attempt in [
        lambda: df["nope"],
        lambda: df.nope,
        lambda: df[["v", "nope"]],
        lambda: df.loc["zz"],
        lambda: df.loc["r0":"r9"],
        lambda: df.drop(columns="nope"),
        lambda: df.sort_values("v", na_position="middle"),
    ]:
        try:
            print(attempt())
        except Exception as e:
            print(type(e).__name__)
  stdout: |
    KeyError
    AttributeError
    KeyError
    KeyError
    KeyError
    KeyError
    ValueError
- name: pd-dates-and-queries
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "i": [3, -1, 4, 1, 4], "x": [1.5, None, -2.5, 0.5, None],
                       "f": [True, False, True, True, False]}, index=[10, 30, 20, 50, 40])
    print(df.query("x != 1.5 & k in ['a', 'c']"), df.loc[lambda d: d.i > 3], sep="\n")
    times = pd.to_datetime(["2024-01-31 08:00", "2024-02-01 00:00", "2024-02-01 17:30", "2025-03-01 00:00"])
    s = pd.Series([1, 2, 3, 4], index=times)
    print(s["2024"].tolist(), s.loc["2024-02-01"].tolist(), s.loc[:"2024-02-01"].tolist(), s["2024-02":].tolist())
    print(pd.Series([1, 2], index=pd.date_range("2024-01-30", periods=2)).loc["2024-01-31"])
  stdout: |2
        k  i   x      f
    30  a -1 NaN  False
    40  a  4 NaN  False
        k  i    x      f
    20  b  4 -2.5   True
    40  a  4  NaN  False
    [1, 2, 3] [2, 3] [1, 2, 3] [2, 3, 4]
    2
- name: spark-accessor
  python: |
    import pyspark.pandas as ps
    from pyspark.sql import functions as F
    df = ps.DataFrame({"k": ["b", "a"], "n": [3, 1]}, index=[7, 8])
    print(df.spark.coalesce(1).spark.analyzed.spark.local_checkpoint().pandas_on_spark.attach_id_column("sequence", "id"))
    print(df.n.spark.apply(F.max))
    df.spark.to_spark_io("$DIR/rows", format="json", index_col="label")
    print(ps.read_json("$DIR/rows", index_col="label"))
    for attempt in [lambda: df.asfreq("D"), lambda: df.n.rank(pct=True), lambda: df.pivot_table("n", ["k"])]:
        try:
            attempt()
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
       k  n  id
    7  b  3   0
    8  a  1   1
    0    3
    Name: n, dtype: int64
           k  n
    label      
    7      b  3
    8      a  1
    PandasNotImplementedError
    TypeError
    ValueError
