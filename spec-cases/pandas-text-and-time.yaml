spark: 4.3.0
cases:
- name: ps-string-methods
  python: |
    import re
    import pyspark.pandas as ps
    df = ps.DataFrame({"w": ["  Hello World ", "foo_bar-baz 12", None, "", "ÉCOLE d'été", "-42", "a,b,,c"]})
    s = df.w.str
    def table(**columns):
        print(df.assign(**columns).drop(columns="w"))
    table(a=s.title(), b=s.capitalize(), c=s.swapcase(), d=s.strip(), e=s.lstrip(" H-"), f=s.zfill(5), g=s.center(9, "*"))
    table(a=s.isupper(), b=s.istitle(), c=s.islower(), d=s.startswith(("f", "-")), e=s.contains("O", case=False),
          f=s.contains(r"\d+", na=False), g=s.contains(".", regex=False), h=s.match(r"\w+ d", flags=re.I),
          i=s.contains(re.compile("WORLD", re.I)))
    table(a=s.len(), b=s.count("o"), c=s.find("o", 3), d=s.rfind("o"), e=s.get(-3), f=s.slice(1, -2), g=s.slice(5, 1, -2),
          h=s.slice_replace(1, 3, "X"))
    table(a=s.replace(r"(?P<one>\w+) (\w+)", r"\2 $\g<one>", regex=True), b=s.replace(",", "$1", n=2), c=s.replace(".", "!"))
    table(a=s.split(), b=s.rsplit(",", n=1), c=s.split(",").str.get(1), d=s.findall("[a-z]+"))
    print(s.split(",", n=2, expand=True))
    for call in [lambda: s.split(",", expand=True), lambda: s.extract("(a)"), lambda: s[0], lambda: df.w.str.len().str]:
        try:
            call()
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
                    a               b               c               d               e               f               g
    0    Hello World     hello world     hELLO wORLD      Hello World     ello World     Hello World     Hello World 
    1  Foo_Bar-Baz 12  Foo_bar-baz 12  FOO_BAR-BAZ 12  foo_bar-baz 12  foo_bar-baz 12  foo_bar-baz 12  foo_bar-baz 12
    2            None            None            None            None            None            None            None
    3                                                                                           00000       *********
    4     École D'Été     École d'été     école D'ÉTÉ     ÉCOLE d'été     ÉCOLE d'été     ÉCOLE d'été     ÉCOLE d'été
    5             -42             -42             -42             -42              42           -0042       ***-42***
    6          A,B,,C          A,b,,c          A,B,,C          a,b,,c          a,b,,c          a,b,,c       **a,b,,c*
           a      b      c      d      e      f      g      h      i
    0  False   True  False  False   True  False  False  False   True
    1  False  False   True   True   True   True  False  False  False
    2   None   None   None   None   None  False   None   None   None
    3  False  False  False  False  False  False  False  False  False
    4  False  False  False  False   True  False  False   True  False
    5  False  False  False   True  False   True  False  False  False
    6  False  False   True  False  False  False  False  False  False
          a    b    c    d     e            f     g              h
    0  14.0  2.0  6.0  9.0     l   Hello Worl    le   Xello World 
    1  14.0  2.0 -1.0  2.0        oo_bar-baz     a_  fX_bar-baz 12
    2   NaN  NaN  NaN  NaN  None         None  None           None
    3   0.0  0.0 -1.0 -1.0  None                                 X
    4  11.0  0.0 -1.0 -1.0     é     COLE d'é     L     ÉXLE d'été
    5   3.0  0.0 -1.0 -1.0     -                  2             -X
    6   6.0  0.0 -1.0 -1.0     ,          ,b,    c,          aX,,c
                     a               b               c
    0    World $Hello     Hello World     Hello World 
    1  foo_bar-12 $baz  foo_bar-baz 12  foo_bar-baz 12
    2             None            None            None
    3                                                 
    4     d $ÉCOLE'été     ÉCOLE d'été     ÉCOLE d'été
    5              -42             -42             -42
    6           a,b,,c        a$1b$1,c          a,b,,c
                       a                 b     c                d
    0     [Hello, World]  [  Hello World ]  None     [ello, orld]
    1  [foo_bar-baz, 12]  [foo_bar-baz 12]  None  [foo, bar, baz]
    2               None              None  None             None
    3                 []                []  None               []
    4     [ÉCOLE, d'été]     [ÉCOLE d'été]  None           [d, t]
    5              [-42]             [-42]  None               []
    6           [a,b,,c]         [a,b,, c]     b        [a, b, c]
                    0     1     2
    0    Hello World   None  None
    1  foo_bar-baz 12  None  None
    2            None  None  None
    3                  None  None
    4     ÉCOLE d'été  None  None
    5             -42  None  None
    6               a     b    ,c
    NotImplementedError
    NotImplementedError
    TypeError
    ValueError
- name: ps-datetime-methods
  python: |
    from datetime import timedelta
    import pyspark.pandas as ps
    df = ps.DataFrame({"t": ["2024-01-31 10:30:15", "2024-02-29 00:15:00", None, "2023-12-31 23:45:00", "1969-03-01 07:45:00"]})
    df["t"] = ps.to_datetime(df.t)
    t = df.t.dt
    print(df.assign(y=t.year, q=t.quarter, d=t.dayofweek, n=t.days_in_month, end=t.is_month_end, leap=t.is_leap_year, name=t.day_name()))
    print(df.assign(date=t.date, floor=t.floor("h"), ceil=t.ceil("D"), near=t.round("30min")))
    print(t.strftime("%Y/%-m/%d %I:%M %p %a %U %j 'x' %%"))
    print(df.t.dropna().dt.isocalendar())
    print(df.assign(day=t.normalize(), date=t.date).dtypes)
    print([df.t.max() - df.t.min(), df.t.max() + timedelta(days=1)])
  stdout: |2
                        t       y    q    d     n    end   leap       name
    0 2024-01-31 10:30:15  2024.0  1.0  2.0  31.0   True   True  Wednesday
    1 2024-02-29 00:15:00  2024.0  1.0  3.0  29.0   True   True   Thursday
    2                 NaT     NaN  NaN  NaN   NaN  False  False       None
    3 2023-12-31 23:45:00  2023.0  4.0  6.0  31.0   True  False     Sunday
    4 1969-03-01 07:45:00  1969.0  1.0  5.0  31.0  False  False   Saturday
                        t        date               floor       ceil                near
    0 2024-01-31 10:30:15  2024-01-31 2024-01-31 10:00:00 2024-02-01 2024-01-31 10:30:00
    1 2024-02-29 00:15:00  2024-02-29 2024-02-29 00:00:00 2024-03-01 2024-02-29 00:00:00
    2                 NaT        None                 NaT        NaT                 NaT
    3 2023-12-31 23:45:00  2023-12-31 2023-12-31 23:00:00 2024-01-01 2024-01-01 00:00:00
    4 1969-03-01 07:45:00  1969-03-01 1969-03-01 07:00:00 1969-03-02 1969-03-01 08:00:00
    0     2024/1/31 10:30 AM Wed 04 031 'x' %
    1     2024/2/29 12:15 AM Thu 08 060 'x' %
    2                                    None
    3    2023/12/31 11:45 PM Sun 53 365 'x' %
    4     1969/3/01 07:45 AM Sat 08 060 'x' %
    Name: t, dtype: object
       year  week  day
    0  2024     5    3
    1  2024     9    4
    3  2023    52    7
    4  1969     9    6
    t       datetime64
    day     datetime64
    date        object
    dtype: object
    [Timedelta('20087 days 16:30:00'), Timestamp('2024-03-01 00:15:00')]
- name: ps-to-datetime
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"us": ["03/01/2024", "12/31/2023"], "eu": ["31.01.2024 9:05", "01.02.2024 18:00"], "short": ["01-Mar-70", "bad"],
                       "packed": [20240301, 20241231], "seconds": [1700000000.5, None], "year": [2020, 2021], "month": [2, 3], "day": [4, 5]})
    print(ps.to_datetime(df.us))
    print(ps.to_datetime(df.eu))
    print(ps.to_datetime(df.short, format="%d-%b-%y", errors="coerce"))
    print(ps.to_datetime(df.packed, format="%Y%m%d"))
    print(ps.to_datetime(df.seconds, unit="s"))
    print(ps.to_datetime(df[["year", "month", "day"]]))
    print(ps.date_range("2024-01-15", periods=3, freq="ME").day_name())
  stdout: |
    0   2024-03-01
    1   2023-12-31
    Name: us, dtype: datetime64[ns]
    0   2024-01-31 09:05:00
    1   2024-02-01 18:00:00
    Name: eu, dtype: datetime64[ns]
    0   1970-03-01
    1          NaT
    Name: short, dtype: datetime64[ns]
    0   2024-03-01
    1   2024-12-31
    Name: packed, dtype: datetime64[ns]
    0   2023-11-14 22:13:20.500
    1                       NaT
    Name: seconds, dtype: datetime64[ns]
    0   2020-02-04
    1   2021-03-05
    dtype: datetime64[ns]
    Index(['Wednesday', 'Thursday', 'Sunday'], dtype='object')
- name: ps-resample
  python: |
    import pandas as pd
    import pyspark.pandas as ps
    times = pd.to_datetime(["2024-01-29 10:00", "2024-01-29 11:30", "2024-01-31 00:00", "2024-02-01 05:00", "2024-02-05 00:00", "2024-04-02 12:00"])
    df = ps.DataFrame({"n": [3, 1, 4, 1, 5, 9], "x": [1.5, None, 2.25, -7.0, 1e3, 0.0], "s": list("aabbab")}, index=times)
    print(df.resample("ME").sum().sort_index())
    print(df.resample("2ME", closed="left", label="left").min().sort_index())
    print(df.head(5).resample("3D", closed="right", label="right").mean().sort_index())
    print(df.head(2).n.resample("30min").max().sort_index())
    for call in [lambda: df.resample("W").sum(), lambda: df.resample("D").count(), lambda: df.reset_index().resample("D")]:
        try:
            call()
        except Exception as e:
            print(type(e).__name__)
  stdout: |2
                  n       x
    2024-01-31  8.0    3.75
    2024-02-29  6.0  993.00
    2024-03-31  0.0    0.00
    2024-04-30  9.0    0.00
                n    x
    2023-12-31  1 -7.0
    2024-02-29  9  0.0
                  n         x
    2024-01-29  2.0     1.500
    2024-02-01  2.5    -2.375
    2024-02-04  NaN       NaN
    2024-02-07  5.0  1000.000
    2024-01-29 10:00:00    3.0
    2024-01-29 10:30:00    NaN
    2024-01-29 11:00:00    NaN
    2024-01-29 11:30:00    1.0
    Name: n, dtype: float64
    ValueError
    PandasNotImplementedError
    NotImplementedError
- name: ps-readers-and-writers
  files:
    rows.json: |
      {"id": 1, "name": "a/é", "x": 0.1234567890123}
      {"id": 2, "name": "b,\"c\""}
  python: |
    import pyspark.pandas as ps
    df = ps.read_json("$DIR/rows.json", index_col="id")
    ps.options.display.max_rows = 1
    print(df)
    ps.reset_option("display.max_rows")
    print(df.to_csv())
    print(df.to_json())
    df.to_parquet("$DIR/table", index_col="id")
    print(ps.read_parquet("$DIR/table", columns=["x", "missing"], index_col="id"))
    df.to_csv("$DIR/text", sep=";", na_rep="?", header=["label", "value"], index_col="key")
    spark.read.text("$DIR/text").show(truncate=False)
    df.to_json("$DIR/text")
    spark.read.text("$DIR/text").show(truncate=False)
  stdout: |2+
       name         x
    id               
    1   a/é  0.123457

    [Showing only the first 1 rows x 2 columns]
    name,x
    a/é,0.1234567890123
    "b,""c""",

    [{"name":"a\/\u00e9","x":0.123456789},{"name":"b,\"c\"","x":null}]
               x
    id          
    1   0.123457
    2        NaN
    +---------------------+
    |value                |
    +---------------------+
    |key;label;value      |
    |1;a/é;0.1234567890123|
    |2;"b,\"c\"";?        |
    +---------------------+

    +----------------------------------+
    |value                             |
    +----------------------------------+
    |{"name":"a/é","x":0.1234567890123}|
    |{"name":"b,\"c\"","x":null}       |
    +----------------------------------+

- name: pandas-dates
  python: |
    import pandas as pd
    print(pd.date_range("1/1/2024", periods=3, freq="W"))
    print(pd.date_range("2024-01-05", "2024-01-09", freq="B", name="day"))
    print(pd.date_range(end="2024-01-01", periods=3, freq="6h"))
    print(pd.date_range("2024-01-01", "2024-01-02", periods=3))
    print(pd.date_range("2024-01-15", "2025-01-01", freq="QS", inclusive="left"))
    print([pd.Timestamp("March 5, 2024"), pd.Timestamp(2024, 3, 1, 12), pd.Timedelta(days=2), pd.Timedelta("1 day 2h")])
    s = pd.Series([3, 1, 4, 1, 5, 9], index=pd.date_range("2024-01-29", periods=6, freq="13D"), name="n")
    print(s.head(2))
    print(s[s > 2])
    print(s.resample("2W").mean())
    print(s.resample("MS").count())
    print(s.resample("QE").agg(["sum", "median"]))
    print(s.groupby(s.index.month).sum())
    print(s.index.to_series().diff().dt.days.tolist())
    try:
        pd.to_datetime(pd.Series(["2024-01-31", "01/02/2024"]))
    except ValueError:
        print("ValueError")
  stdout: |
    DatetimeIndex(['2024-01-07', '2024-01-14', '2024-01-21'], dtype='datetime64[ns]', freq='W-SUN')
    DatetimeIndex(['2024-01-05', '2024-01-08', '2024-01-09'], dtype='datetime64[ns]', name='day', freq='B')
    DatetimeIndex(['2023-12-31 12:00:00', '2023-12-31 18:00:00',
                   '2024-01-01 00:00:00'],
                  dtype='datetime64[ns]', freq='6h')
    DatetimeIndex(['2024-01-01 00:00:00', '2024-01-01 12:00:00',
                   '2024-01-02 00:00:00'],
                  dtype='datetime64[ns]', freq=None)
    DatetimeIndex(['2024-04-01', '2024-07-01', '2024-10-01'], dtype='datetime64[ns]', freq='QS-JAN')
    [Timestamp('2024-03-05 00:00:00'), Timestamp('2024-03-01 12:00:00'), Timedelta('2 days 00:00:00'), Timedelta('1 days 02:00:00')]
    2024-01-29    3
    2024-02-11    1
    Freq: 13D, Name: n, dtype: int64
    2024-01-29    3
    2024-02-24    4
    2024-03-21    5
    2024-04-03    9
    Name: n, dtype: int64
    2024-02-04    3.0
    2024-02-18    1.0
    2024-03-03    4.0
    2024-03-17    1.0
    2024-03-31    5.0
    2024-04-14    9.0
    Freq: 2W-SUN, Name: n, dtype: float64
    2024-01-01    1
    2024-02-01    2
    2024-03-01    2
    2024-04-01    1
    Freq: MS, Name: n, dtype: int64
                sum  median
    2024-03-31   14     3.0
    2024-06-30    9     9.0
    1    3
    2    5
    3    6
    4    9
    Name: n, dtype: int64
    [nan, 13.0, 13.0, 13.0, 13.0, 13.0]
    ValueError
- name: pandas-text
  files:
    rows.csv: |
      ,day,n,x,ok,name,name
      a,2024-03-01,1,NA,True,"say ""hi"", then
      go",007
      b,2024-03-02,2,2.5,False,plain,x
  python: |
    import pandas as pd
    df = pd.read_csv("$DIR/rows.csv", index_col=0, parse_dates=["day"])
    print(df.dtypes)
    print(df.to_csv())
    df[["n", "x"]].to_csv("$DIR/out.csv", index=False)
    print(pd.read_csv("$DIR/out.csv"))
    s = pd.Series(["ab-12", "cde-3"], name="code")
    print(s.str.extract(r"(?P<word>[a-z]+)-(\d+)"))
    print(s.str.split("-", expand=True))
    print(s.str[:2].str.cat(s.str[-1], sep="_"))
    pd.set_option("display.max_rows", 4)
    pd.options.display.precision = 2
    print(pd.Series([1 / 3] * 6))
    pd.reset_option("display.max_rows")
    pd.reset_option("display.precision")
  stdout: |
    day       datetime64[ns]
    n                  int64
    x                float64
    ok                  bool
    name              object
    name.1            object
    dtype: object
    ,day,n,x,ok,name,name.1
    a,2024-03-01,1,,True,"say ""hi"", then
    go",007
    b,2024-03-02,2,2.5,False,plain,x

       n    x
    0  1  NaN
    1  2  2.5
      word   1
    0   ab  12
    1  cde   3
         0   1
    0   ab  12
    1  cde   3
    0    ab_2
    1    cd_3
    Name: code, dtype: object
    0    0.33
    1    0.33
         ... 
    4    0.33
    5    0.33
    Length: 6, dtype: float64
