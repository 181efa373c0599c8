spark: 4.3.0
cases:
- name: float-precision-and-notation
  python: |
    import pyspark.pandas as ps
    print(ps.DataFrame({"tiny": [1e-7, 1, None], "large": [123456789.123, 1.5, -2.0], "tie": [0.0078125, 1e6, float("inf")],
                        "whole": [1.0, -20.0, 300.0], "gap": [1, None, 3]}))
  stdout: |2
               tiny         large           tie  whole  gap
    0  1.000000e-07  1.234568e+08  7.812500e-03    1.0  1.0
    1  1.000000e+00  1.500000e+00  1.000000e+06  -20.0  NaN
    2           NaN -2.000000e+00           inf  300.0  3.0
- name: objects-dates-and-durations
  python: |
    from datetime import date, datetime, timedelta
    import pyspark.pandas as ps
    print(ps.DataFrame({"flag": [True, None], "list": [[1, 2], [3]], "day": [date(2024, 1, 1), None],
                        "at": [datetime(2024, 1, 1, 6, 0, 0, 250000), None], "span": [timedelta(days=1, hours=2), None]}))
    print(ps.Series(["a" * 70, "b\nc"], index=[datetime(2024, 1, 1), datetime(2024, 1, 2)], name="text"))
  stdout: |2
       flag    list         day                      at            span
    0  True  [1, 2]  2024-01-01 2024-01-01 06:00:00.250 1 days 02:00:00
    1  None     [3]        None                     NaT             NaT
    2024-01-01    aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa...
    2024-01-02                                                 b\nc
    Name: text, dtype: object
- name: empty-objects
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"city": ["NY", "LA", "NY", "SF", "LA", None], "n": [3, 1, 4, 1, 5, 9],
                       "x": [1.5, None, 2.25, -7.0, 1000.0, 0.0]})
    print(df[df.n > 100])
    print(df[df.n > 100].x)
    print(df[[]].head(2))
  stdout: |
    Empty DataFrame
    Columns: [city, n, x]
    Index: []
    Series([], Name: x, dtype: float64)
    Empty DataFrame
    Columns: []
    Index: [0, 1]
- name: several-levels
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    print(df.set_index(["k", "j"]).sort_index())
    print(df.set_index(["k", "j"]).v)
    wide = ps.DataFrame({("a", "x"): [1, 2], ("a", "y"): [3.5, 4.5], ("b", "x"): ["p", "q"]})
    print(wide.reset_index())
    print(wide["a"])
    print(wide.columns)
  stdout: |2
          v    w
    k j         
    a 1  20  NaN
      3  50  NaN
    b 1  10  0.5
      2  30  1.5
    c 2  40  2.5
    k  j
    b  1    10
    a  1    20
    b  2    30
    c  2    40
    a  3    50
    Name: v, dtype: int64
      index  a       b
             x    y  x
    0     0  1  3.5  p
    1     1  2  4.5  q
       x    y
    0  1  3.5
    1  2  4.5
    MultiIndex([('a', 'x'),
                ('a', 'y'),
                ('b', 'x')],
               )
- name: indexes-and-dtypes
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    print(df.index)
    print(df.columns)
    print(df.dtypes)
    print(df.set_index(["k", "j"]).index)
    print(ps.range(150).index)
  stdout: |
    Index(['r3', 'r1', 'r2', 'r5', 'r4'], dtype='object')
    Index(['k', 'j', 'v', 'w'], dtype='object')
    k     object
    j      int64
    v      int64
    w    float64
    dtype: object
    MultiIndex([('b', 1),
                ('a', 1),
                ('b', 2),
                ('c', 2),
                ('a', 3)],
               names=['k', 'j'])
    Index([  0,   1,   2,   3,   4,   5,   6,   7,   8,   9,
           ...
           140, 141, 142, 143, 144, 145, 146, 147, 148, 149],
          dtype='int64', length=150)
- name: max-rows-footers
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    with ps.option_context("display.max_rows", 2):
        print(df)
        print(df.v)
    print(ps.get_option("display.max_rows"))
  stdout: |2
        k  j   v    w
    r3  b  1  10  0.5
    r1  a  1  20  NaN

    [Showing only the first 2 rows x 4 columns]
    r3    10
    r1    20
    Name: v, dtype: int64
    Showing only the first 2
    1000
- name: info-and-to-string
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"k": ["b", "a", "b", "c", "a"], "j": [1, 1, 2, 2, 3], "v": [10, 20, 30, 40, 50],
                       "w": [0.5, None, 1.5, 2.5, None]}, index=["r3", "r1", "r2", "r5", "r4"])
    df.info()
    print("")
    print(df.to_string(index=False, na_rep="-"))
  stdout: |
    <class 'pyspark.pandas.frame.DataFrame'>
    Index: 5 entries, r3 to r4
    Data columns (total 4 columns):
     #   Column  Non-Null Count  Dtype  
    ---  ------  --------------  -----  
     0   k       5 non-null      object 
     1   j       5 non-null      int64  
     2   v       5 non-null      int64  
     3   w       3 non-null      float64
    dtypes: float64(1), int64(2), object(1)
    k  j  v   w
    b  1 10 0.5
    a  1 20   -
    b  2 30 1.5
    c  2 40 2.5
    a  3 50   -
- name: pandas-elides-long-and-wide-frames
  python: |
    import pandas as pd
    print(pd.Series(range(100), name="q"))
    print(pd.DataFrame({f"column_{i}": [i * 1000.5 + row for row in range(70)] for i in range(15)}))
  stdout: |
    0      0
    1      1
    2      2
    3      3
    4      4
          ..
    95    95
    96    96
    97    97
    98    98
    99    99
    Name: q, Length: 100, dtype: int64
        column_0  column_1  column_2  ...  column_12  column_13  column_14
    0        0.0    1000.5    2001.0  ...    12006.0    13006.5    14007.0
    1        1.0    1001.5    2002.0  ...    12007.0    13007.5    14008.0
    2        2.0    1002.5    2003.0  ...    12008.0    13008.5    14009.0
    3        3.0    1003.5    2004.0  ...    12009.0    13009.5    14010.0
    4        4.0    1004.5    2005.0  ...    12010.0    13010.5    14011.0
    ..       ...       ...       ...  ...        ...        ...        ...
    65      65.0    1065.5    2066.0  ...    12071.0    13071.5    14072.0
    66      66.0    1066.5    2067.0  ...    12072.0    13072.5    14073.0
    67      67.0    1067.5    2068.0  ...    12073.0    13073.5    14074.0
    68      68.0    1068.5    2069.0  ...    12074.0    13074.5    14075.0
    69      69.0    1069.5    2070.0  ...    12075.0    13075.5    14076.0

    [70 rows x 15 columns]
- name: constructors
  python: |
    import pyspark.pandas as ps
    print(ps.DataFrame([[1, "a"], [2, "b"]]))
    print(ps.DataFrame([{"a": 1, "b": 2.5}, {"a": 2}], index=[7, 8]))
    print(ps.Series({"a": 1, "b": 2}, name="s", dtype="float32"))
    for attempt in [
        lambda: ps.DataFrame({"a": [1, 2], "b": [1]}),
        lambda: ps.DataFrame({"a": 1}),
        lambda: ps.Series([1], index=[1, 2]),
    ]:
        try:
            print(attempt())
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
       0  1
    0  1  a
    1  2  b
       a    b
    7  1  2.5
    8  2  NaN
    a    1.0
    b    2.0
    Name: s, dtype: float32
    ValueError
    ValueError
    ValueError
- name: pd-mixed-columns
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "i": [3, -1, 4, 1, 4], "x": [1.5, None, -2.5, 0.5, None],
                       "f": [True, False, True, True, False]}, index=[10, 30, 20, 50, 40])
    print(df.T)
    print(df.T.T.head(2), df.T[10].tolist(), df.T.to_csv(), sep="\n")
    print(df.max(numeric_only=True), pd.Series({"name": "x", "n": 3}), df.iloc[0].to_frame(), sep="\n")
    print(df.i.apply(lambda v: "below" if v < 0 else v))
    timed = df.assign(t=pd.date_range("2024-02-27", periods=5))
    print(timed.describe(), timed.describe(include="all"), df.k.describe()["count"] + 1, sep="\n")
    df.set_index("k").info()
  stdout: |2
         10     30    20    50     40
    k     b      a     b  None      a
    i     3     -1     4     1      4
    x   1.5    NaN  -2.5   0.5    NaN
    f  True  False  True  True  False
        k   i    x      f
    10  b   3  1.5   True
    30  a  -1  NaN  False
    ['b', 3, 1.5, True]
    ,10,30,20,50,40
    k,b,a,b,,a
    i,3,-1,4,1,4
    x,1.5,,-2.5,0.5,
    f,True,False,True,True,False

    i       4
    x     1.5
    f    True
    dtype: object
    name    x
    n       3
    dtype: object
         10
    k     b
    i     3
    x   1.5
    f  True
    10        3
    30    below
    20        4
    50        1
    40        4
    Name: i, dtype: object
                  i         x                    t
    count  5.000000  3.000000                    5
    mean   2.200000 -0.166667  2024-02-29 00:00:00
    min   -1.000000 -2.500000  2024-02-27 00:00:00
    25%    1.000000 -1.000000  2024-02-28 00:00:00
    50%    3.000000  0.500000  2024-02-29 00:00:00
    75%    4.000000  1.000000  2024-03-01 00:00:00
    max    4.000000  1.500000  2024-03-02 00:00:00
    std    2.167948  2.081666                  NaN
              k         i         x     f                    t
    count     4  5.000000  3.000000     5                    5
    unique    2       NaN       NaN     2                  NaN
    top       b       NaN       NaN  True                  NaN
    freq      2       NaN       NaN     3                  NaN
    mean    NaN  2.200000 -0.166667   NaN  2024-02-29 00:00:00
    min     NaN -1.000000 -2.500000   NaN  2024-02-27 00:00:00
    25%     NaN  1.000000 -1.000000   NaN  2024-02-28 00:00:00
    50%     NaN  3.000000  0.500000   NaN  2024-02-29 00:00:00
    75%     NaN  4.000000  1.000000   NaN  2024-03-01 00:00:00
    max     NaN  4.000000  1.500000   NaN  2024-03-02 00:00:00
    std     NaN  2.167948  2.081666   NaN                  NaN
    5
    <class 'pandas.core.frame.DataFrame'>
    Index: 5 entries, b to a
    Data columns (total 3 columns):
     #   Column  Non-Null Count  Dtype  
    ---  ------  --------------  -----  
     0   i       5 non-null      int64  
     1   x       3 non-null      float64
     2   f       5 non-null      bool   
    dtypes: bool(1), float64(1), int64(1)
    memory usage: 125.0+ bytes
- name: pd-float-format
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "i": [3, -1, 4, 1, 4], "x": [1.5, None, -2.5, 0.5, None],
                       "f": [True, False, True, True, False]}, index=[10, 30, 20, 50, 40])
    with pd.option_context("display.float_format", "{:.1f}".format, "display.max_columns", None):
        print(df[["i", "x"]].quantile([0.25, 0.5]), df.x.value_counts(), df.T, sep="\n")
    print(df.x / 3)
  stdout: |2
          i    x
    0.2 1.0 -1.0
    0.5 3.0  0.5
    x
    1.5     1
    -2.5    1
    0.5     1
    Name: count, dtype: int64
         10     30    20    50     40
    k     b      a     b  None      a
    i     3     -1     4     1      4
    x   1.5    NaN  -2.5   0.5    NaN
    f  True  False  True  True  False
    10    0.500000
    30         NaN
    20   -0.833333
    50    0.166667
    40         NaN
    Name: x, dtype: float64
