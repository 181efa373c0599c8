spark: 4.3.0
cases:
- name: ps-groupby-aggregates
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None, "NY"], "n": [3, 1, 4, 1, 5, 9, 2],
                       "x": [1.5, None, 2.25, None, 1e3, 0.0, None], "ok": [True, False, True, True, False, False, False],
                       "s": ["a", "b", None, "d", "e", "f", "g"]})
    groups = df.groupby("city")
    print(groups.sum())
    print(groups.median())
    print(groups.std(ddof=0))
    print(groups.first(min_count=2))
    print(groups.size())
    print(groups.n.describe())
    print(groups.x.idxmax())
    print(df.groupby("city", dropna=False).nunique(dropna=False).sort_index())
    print(df.groupby(["city", df.n > 2], as_index=False)["x"].mean())
    print(df.sort_values("n").groupby("city").n.sum())
    print(groups[["n", "x"]].cov())
  stdout: |2
          n        x  ok   s
    city                    
    NY    9     3.75   2  ag
    LA    6  1000.00   0  be
    SF    1      NaN   1   d
          n       x  ok
    city               
    NY    3     1.5   1
    LA    1  1000.0   0
    SF    1     NaN   1
                 n      x        ok
    city                           
    NY    0.816497  0.375  0.471405
    LA    2.000000  0.000  0.000000
    SF    0.000000    NaN  0.000000
            n    x     ok     s
    city                       
    LA    1.0  NaN  False     b
    NY    3.0  1.5   True     a
    SF    NaN  NaN   None  None
    city
    NY      3
    LA      2
    SF      1
    None    1
    dtype: int64
          count  mean       std  min  25%  50%  75%  max
    city                                                
    NY      3.0   3.0  1.000000  2.0  2.0  3.0  4.0  4.0
    LA      2.0   3.0  2.828427  1.0  1.0  1.0  5.0  5.0
    SF      1.0   1.0       NaN  1.0  1.0  1.0  1.0  1.0
    city
    None    5
    LA      4
    NY      2
    SF      3
    Name: x, dtype: int64
          n  x  ok  s
    city             
    LA    2  2   1  2
    NY    3  3   2  3
    SF    1  1   1  1
    None  1  1   1  1
      city         x
    0   NY     1.875
    1   LA       NaN
    2   SF       NaN
    3   LA  1000.000
    4   NY       NaN
    city
    NY    9
    LA    6
    SF    1
    Name: n, dtype: int64
                n        x
    city                  
    NaN  n    NaN      NaN
         x    NaN      NaN
    LA   n  8.000      NaN
         x    NaN      NaN
    NY   n  1.000  0.37500
         x  0.375  0.28125
    SF   n    NaN      NaN
         x    NaN      NaN
- name: ps-groupby-agg
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": [2, 1, 2, 1, 2], "n": [3, 1, 4, 2, 3], "x": [1.5, None, 2.25, None, 8.0]})
    print(df.groupby("k").agg({"n": "median", "x": "sum"}))
    print(df.groupby("k", as_index=False).agg({"n": ["min", "nunique"], "x": "mean"}))
    print(df.groupby("k").agg(["count", "stddev"]))
    print(df.groupby("k").agg(n=("x", "max"), total=ps.NamedAgg(column="n", aggfunc="sum")))
    for call in [lambda: df.groupby("k").n.agg("sum"), lambda: df.groupby("k").n.transform("sum"),
                 lambda: df.groupby("k").agg({"n": max}), lambda: df.groupby("missing"), lambda: df.groupby([]),
                 lambda: df.groupby("k").quantile(2), lambda: df.groupby("k", sort=False),
                 lambda: df.groupby("k").get_group(7)]:
        try:
            call()
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
         n      x
    k            
    2  3.0  11.75
    1  1.5    NaN
       k   n                 x
         min nunique      mean
    0  2   3       2  3.916667
    1  1   1       2       NaN
          n               x          
      count    stddev count    stddev
    k                                
    2     3  0.577350     3  3.556098
    1     2  0.707107     0       NaN
         n  total
    k            
    2  8.0     10
    1  NaN      3
    PandasNotImplementedError
    TypeError
    ValueError
    KeyError
    ValueError
    ValueError
    TypeError
    KeyError
- name: ps-groupby-rows
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", None, "a", "b"], "n": [3, 1, 4, 1, 5, 3], "x": [1.5, None, None, 7.0, 2.0, 4.0]})
    groups = df.groupby("k")
    print(groups.cumsum())
    print(groups.tail(-1))
    print(groups.nth(-1).sort_index())
    print(groups.n.nlargest(2))
    print(groups.n.value_counts().sort_index())
    print(groups.get_group("b"))
    df["before"] = df.groupby("k").x.shift(fill_value=0.0)
    df["change"] = df.groupby("k").n.diff()
    df["place"] = df.groupby("k").n.rank(method="min", ascending=False)
    df["filled"] = df.groupby("k").x.ffill()
    df["seen"] = df.groupby("k").cumcount()
    print(df.sort_index())
  stdout: |2
        n    x
    3   1  7.0
    1   1  NaN
    4   6  2.0
    0   3  1.5
    2   7  NaN
    5  10  5.5
       k  n    x
    4  a  5  2.0
    5  b  3  4.0
    2  b  4  NaN
          k  n    x
    3  None  1  7.0
    4     a  5  2.0
    5     b  3  4.0
    k     
    NaN  3    1
    a    4    5
         1    1
    b    2    4
         0    3
    Name: n, dtype: int64
    k  n
    a  1    1
       5    1
    b  3    2
       4    1
    Name: count, dtype: int64
       k  n    x
    0  b  3  1.5
    2  b  4  NaN
    5  b  3  4.0
          k  n    x  before  change  place  filled  seen
    0     b  3  1.5     0.0     NaN    2.0     1.5     0
    1     a  1  NaN     0.0     NaN    2.0     NaN     0
    2     b  4  NaN     1.5     1.0    1.0     1.5     1
    3  None  1  7.0     0.0     NaN    1.0     7.0     0
    4     a  5  2.0     0.0     4.0    1.0     2.0     1
    5     b  3  4.0     0.0    -1.0    2.0     4.0     2
- name: ps-groupby-functions
  embedded_only: It runs the program's own functions.
  python: |
    import pandas as pd
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", None, "a", "c"], "n": [3, 1, 4, 1, 5, 3], "x": [1.5, None, 2.5, 7.0, 2.0, 4.0]})
    groups = df.groupby("k")
    print(groups.transform(lambda v: v - v.median()))
    print(groups.filter(lambda g: len(g) > 1))
    print(groups.n.apply(lambda v, extra: v.max() + extra, 10))
    print(groups.apply(lambda g: g.sort_values("n").head(1)))
    print(groups.apply(lambda g: pd.Series({"low": g.n.min(), "mean": g.x.mean()})))
  stdout: |2
         n    x
    0 -0.5 -0.5
    1 -2.0  NaN
    2  0.5  0.5
    3  NaN  NaN
    4  2.0  0.0
    5  0.0  0.0
       k  n    x
    1  a  1  NaN
    4  a  5  2.0
    0  b  3  1.5
    2  b  4  2.5
    k
    a    15
    b    14
    c    13
    Name: n, dtype: int64
         k  n    x
    k             
    a 1  a  1  NaN
    b 0  b  3  1.5
    c 5  c  3  4.0
       low  mean
    k           
    a  1.0   2.0
    b  3.0   2.0
    c  3.0   4.0
- name: pandas-groupby
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None, "NY"], "k": [1, 2, 2, 1, 2, 1, 1],
                       "n": [3, 1, 4, 1, 6, 9, 2], "x": [1.5, None, 2.25, None, 1e3, 0.0, None]})
    groups = df.groupby("city")
    print(groups.sum())
    print(groups.median())
    print(groups.n.quantile(0.3))
    print(groups.n.describe())
    print(groups.n.agg(["mean", "median", "size", "first"]))
    print(groups.agg(total=("x", "sum"), middle=("n", "median")))
    print(groups.agg(span=("n", lambda v: v.max() - v.min()), spread=("n", np.std)))
    print(groups.k.value_counts(normalize=True))
    print(groups.n.rolling(2).mean())
    print(groups.head(1))
    print(df.groupby("city", sort=False, as_index=False).n.max())
    print(df.groupby("city", as_index=False).size())
    print(df.assign(mean=groups.n.transform("mean"), total=groups.n.cumsum(), rank=groups.x.rank()))
    print([(city, len(rows)) for city, rows in groups])
  stdout: |2
          k  n        x
    city               
    LA    4  7  1000.00
    NY    4  9     3.75
    SF    1  1     0.00
            k    n         x
    city                    
    LA    2.0  3.5  1000.000
    NY    1.0  3.0     1.875
    SF    1.0  1.0       NaN
    city
    LA    2.5
    NY    2.6
    SF    1.0
    Name: n, dtype: float64
          count  mean       std  min   25%  50%   75%  max
    city                                                  
    LA      2.0   3.5  3.535534  1.0  2.25  3.5  4.75  6.0
    NY      3.0   3.0  1.000000  2.0  2.50  3.0  3.50  4.0
    SF      1.0   1.0       NaN  1.0  1.00  1.0  1.00  1.0
          mean  median  size  first
    city                           
    LA     3.5     3.5     2      1
    NY     3.0     3.0     3      3
    SF     1.0     1.0     1      1
            total  middle
    city                 
    LA    1000.00     3.5
    NY       3.75     3.0
    SF       0.00     1.0
          span    spread
    city                
    LA       5  3.535534
    NY       2  1.000000
    SF       0       NaN
    city  k
    LA    2    1.000000
    NY    1    0.666667
          2    0.333333
    SF    1    1.000000
    Name: proportion, dtype: float64
    city   
    LA    1    NaN
          4    3.5
    NY    0    NaN
          2    3.5
          6    3.0
    SF    3    NaN
    Name: n, dtype: float64
      city  k  n    x
    0   NY  1  3  1.5
    1   LA  2  1  NaN
    3   SF  1  1  NaN
      city  n
    0   NY  4
    1   LA  6
    2   SF  1
      city  size
    0   LA     2
    1   NY     3
    2   SF     1
       city  k  n        x  mean  total  rank
    0    NY  1  3     1.50   3.0    3.0   1.0
    1    LA  2  1      NaN   3.5    1.0   NaN
    2    NY  2  4     2.25   3.0    7.0   2.0
    3    SF  1  1      NaN   1.0    1.0   NaN
    4    LA  2  6  1000.00   3.5    7.0   1.0
    5  None  1  9     0.00   NaN    NaN   NaN
    6    NY  1  2      NaN   3.0    9.0   NaN
    [('LA', 2), ('NY', 3), ('SF', 1)]
- name: to-pandas-and-back
  python: |
    import pandas as pd
    import pyspark.pandas as ps
    df = spark.sql("""SELECT * FROM VALUES (1, 1, 4.0D, 'a', DATE'2024-03-01', TIMESTAMP'2024-03-01 10:00:00'),
        (2, NULL, DOUBLE('NaN'), NULL, NULL, NULL), (3, 7, NULL, 'c', DATE'2024-03-03', TIMESTAMP'2024-03-03 00:00:01'),
        (4, 8, 1.0D, 'a', DATE'2024-03-04', TIMESTAMP'2024-03-04 00:00:00') AS t(id, n, x, s, day, at)""")
    local = df.toPandas()
    print(local)
    print(local.dtypes)
    print(local.id.median(), local.x.quantile(0.25), local.n.rolling(2).sum().tolist())
    back = spark.createDataFrame(local)
    back.printSchema()
    back.show()
    distributed = ps.from_pandas(local.set_index("s")[["id", "x"]])
    print(distributed.id.median(), distributed.to_pandas().id.median())
    print(df.limit(0).select("id", "s").toPandas())
  stdout: |2
       id    n    x     s         day                  at
    0   1  1.0  4.0     a  2024-03-01 2024-03-01 10:00:00
    1   2  NaN  NaN  None        None                 NaT
    2   3  7.0  NaN     c  2024-03-03 2024-03-03 00:00:01
    3   4  8.0  1.0     a  2024-03-04 2024-03-04 00:00:00
    id              int32
    n             float64
    x             float64
    s              object
    day            object
    at     datetime64[ns]
    dtype: object
    2.5 1.75 [nan, nan, nan, 15.0]
    root
     |-- id: integer (nullable = true)
     |-- n: double (nullable = true)
     |-- x: double (nullable = true)
     |-- s: string (nullable = true)
     |-- day: date (nullable = true)
     |-- at: timestamp (nullable = true)

    +---+----+----+----+----------+-------------------+
    | id|   n|   x|   s|       day|                 at|
    +---+----+----+----+----------+-------------------+
    |  1| 1.0| 4.0|   a|2024-03-01|2024-03-01 10:00:00|
    |  2|NULL|NULL|NULL|      NULL|               NULL|
    |  3| 7.0|NULL|   c|2024-03-03|2024-03-03 00:00:01|
    |  4| 8.0| 1.0|   a|2024-03-04|2024-03-04 00:00:00|
    +---+----+----+----+----------+-------------------+

    2.0 2.5
    Empty DataFrame
    Columns: [id, s]
    Index: []
- name: pd-pivot-tables
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "i": [3, -1, 4, 1, 4], "x": [1.5, None, -2.5, 0.5, None],
                       "f": [True, False, True, True, False]}, index=[10, 30, 20, 50, 40])
    print(df.pivot_table(index="k", aggfunc={"i": "sum", "x": "max"}))
    print(pd.pivot_table(df, index="k", columns="i", values="x"))
    print(df.pivot_table(index="k", columns="f", values="i", aggfunc=np.sum, fill_value=0))
    sums = df.groupby(["f", "k"]).i.sum()
    print(sums.unstack(0), sums.unstack(fill_value=0), sums.to_frame().unstack("f"), sep="\n")
    print(pd.crosstab(df.k, df.i), pd.crosstab(df.k, df.i, normalize="index"), sep="\n")
  stdout: |2
       i    x
    k        
    a  3  NaN
    b  7  1.5
    i    3    4
    k          
    b  1.5 -2.5
    f  False  True 
    k              
    a      3      0
    b      0      7
    f  False  True 
    k              
    a    3.0    NaN
    b    NaN    7.0
    k      a  b
    f          
    False  3  0
    True   0  7
          i      
    f False True 
    k            
    a   3.0   NaN
    b   NaN   7.0
    i  -1   3   4
    k            
    a   1   0   1
    b   0   1   1
    i   -1    3    4
    k               
    a  0.5  0.0  0.5
    b  0.0  0.5  0.5
- name: return-annotations
  embedded_only: It runs the program's own functions.
  python: |
    import pandas as pd
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b"], "n": [3, 1, 4]}, index=[7, 8, 9])
    def square(value) -> float:
        return value * value
    def centred(values) -> ps.Series[float]:
        return values - values.min()
    def total(group) -> ps.DataFrame["key": str, "sum": float]:
        return pd.DataFrame({"k": [group.k.iloc[0]], "n": [group.n.sum()]})
    def doubled(batch) -> ps.DataFrame[str, int]:
        return batch + batch
    def following(row) -> int:
        return row["n"] + 1
    print(df.n.apply(square), df[["n"]].transform(centred), df.groupby("k").n.transform(centred), sep="\n")
    print(df.groupby("k").apply(total), df.pandas_on_spark.apply_batch(doubled), df.apply(following, axis=1), sep="\n")
    def size(group) -> int:
        return len(group)
    def next_n(batch) -> ps.Series[int]:
        return batch.n + 1
    print(df.groupby("k").apply(size), df.pandas_on_spark.transform_batch(next_n), sep="\n")
  stdout: |
    7     9.0
    8     1.0
    9    16.0
    Name: n, dtype: float64
         n
    7  2.0
    8  0.0
    9  3.0
    0    0.0
    1    0.0
    2    1.0
    Name: n, dtype: float64
      key  sum
    0   a  1.0
    1   b  7.0
       c0  c1
    0  bb   6
    1  aa   2
    2  bb   8
    0    4
    1    2
    2    5
    dtype: int64
    0    1
    1    2
    Name: 0, dtype: int64
    7    4
    8    2
    9    5
    dtype: int64
- name: ps-windows-by-computed-keys
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"n": [3, 10, 4, 1, 5], "ok": [True, False, True, False, False]})
    print(df.groupby(df.n % 2).ewm(com=1).mean().sort_index())
  stdout: |2
               ok
    n            
    0 1  0.000000
      2  0.666667
    1 0  1.000000
      3  0.333333
      4  0.142857
