# Options that pandas has and Spark lacks. The Python calls pandas itself, and the TypeScript calls `ps`.
spark: 4.3.0
cases:
- name: rolling-quantile-interpolation
  python: |
    import pandas as pd
    s = pd.Series([0.1, 7.3, None, 2.9, 1e-3, 5.7, 5.7, None, None, -4.1, 1 / 3, 9.9, 0.7])
    for how in ["linear", "lower", "higher", "nearest", "midpoint"]:
        for q in [0, 0.1, 0.25, 0.5, 0.7, 1]:
            print(how, s.rolling(6, min_periods=2).quantile(q, interpolation=how).tolist())
        print(how, s.expanding().quantile(0.35, interpolation=how).tolist())
  typescript: |
    const s = ps.Series([0.1, 7.3, null, 2.9, 1e-3, 5.7, 5.7, null, null, -4.1, 1 / 3, 9.9, 0.7]);
    const rolling = s.rolling(6, { min_periods: 2, min_periods_counts: 'values' });
    for (const interpolation of ['linear', 'lower', 'higher', 'nearest', 'midpoint'] as const) {
      for (const q of [0, 0.1, 0.25, 0.5, 0.7, 1]) print(interpolation, rolling.quantile(q, { interpolation }).tolist());
      print(interpolation, s.expanding().quantile(0.35, { interpolation }).tolist());
    }
  stdout: |
    linear [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    linear [nan, 0.8200000000000001, 0.8200000000000001, 0.6599999999999999, 0.030700000000000005, 0.040600000000000004, 1.1605999999999999, 0.8707000000000001, 0.8707000000000001, -2.8696999999999995, -2.7699999999999996, -2.7699999999999996, -2.7699999999999996]
    linear [nan, 1.9000000000000001, 1.9000000000000001, 1.5, 0.07525000000000001, 0.1, 2.9, 2.1752499999999997, 2.1752499999999997, -1.0242499999999994, -0.7750000000000004, -0.7750000000000004, -0.7750000000000004]
    linear [nan, 3.7, 3.7, 2.9, 1.5, 2.9, 5.7, 4.3, 4.3, 2.8505, 3.016666666666667, 3.016666666666667, 0.5166666666666666]
    linear [nan, 5.14, 5.14, 4.66, 3.3399999999999985, 5.14, 5.7, 5.7, 5.7, 5.7, 5.7, 6.119999999999998, 1.6199999999999968]
    linear [nan, 7.3, 7.3, 7.3, 7.3, 7.3, 7.3, 5.7, 5.7, 5.7, 5.7, 9.9, 9.9]
    linear [0.1, 2.62, 2.62, 2.0599999999999996, 0.2399999999999995, 1.2199999999999998, 2.1999999999999997, 2.1999999999999997, 2.1999999999999997, 0.379999999999999, 0.20499999999999993, 0.2866666666666666, 0.3883333333333333]
    lower [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    lower [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    lower [nan, 0.1, 0.1, 0.1, 0.001, 0.1, 2.9, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    lower [nan, 0.1, 0.1, 2.9, 0.1, 2.9, 5.7, 2.9, 2.9, 0.001, 0.3333333333333333, 0.3333333333333333, 0.3333333333333333]
    lower [nan, 0.1, 0.1, 2.9, 2.9, 2.9, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7, 0.7]
    lower [nan, 7.3, 7.3, 7.3, 7.3, 7.3, 7.3, 5.7, 5.7, 5.7, 5.7, 9.9, 9.9]
    lower [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.3333333333333333]
    higher [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    higher [nan, 7.3, 7.3, 2.9, 0.1, 0.1, 2.9, 2.9, 2.9, 0.001, 0.3333333333333333, 0.3333333333333333, 0.3333333333333333]
    higher [nan, 7.3, 7.3, 2.9, 0.1, 0.1, 2.9, 2.9, 2.9, 0.001, 0.3333333333333333, 0.3333333333333333, 0.3333333333333333]
    higher [nan, 7.3, 7.3, 2.9, 2.9, 2.9, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7, 0.7]
    higher [nan, 7.3, 7.3, 7.3, 7.3, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7, 9.9, 9.9]
    higher [nan, 7.3, 7.3, 7.3, 7.3, 7.3, 7.3, 5.7, 5.7, 5.7, 5.7, 9.9, 9.9]
    higher [0.1, 7.3, 7.3, 2.9, 2.9, 2.9, 2.9, 2.9, 2.9, 2.9, 0.3333333333333333, 0.3333333333333333, 0.7]
    nearest [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    nearest [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    nearest [nan, 0.1, 0.1, 0.1, 0.1, 0.1, 2.9, 2.9, 2.9, 0.001, 0.3333333333333333, 0.3333333333333333, 0.3333333333333333]
    nearest [nan, 0.1, 0.1, 2.9, 2.9, 2.9, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7, 0.7]
    nearest [nan, 7.3, 7.3, 2.9, 2.9, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7, 0.7]
    nearest [nan, 7.3, 7.3, 7.3, 7.3, 7.3, 7.3, 5.7, 5.7, 5.7, 5.7, 9.9, 9.9]
    nearest [0.1, 0.1, 0.1, 2.9, 0.1, 0.1, 2.9, 2.9, 2.9, 0.1, 0.1, 0.3333333333333333, 0.3333333333333333]
    midpoint [nan, 0.1, 0.1, 0.1, 0.001, 0.001, 0.001, 0.001, 0.001, -4.1, -4.1, -4.1, -4.1]
    midpoint [nan, 3.6999999999999997, 3.6999999999999997, 1.5, 0.0505, 0.0505, 1.4505, 1.4505, 1.4505, -2.0494999999999997, -1.883333333333333, -1.883333333333333, -1.883333333333333]
    midpoint [nan, 3.6999999999999997, 3.6999999999999997, 1.5, 0.0505, 0.1, 2.9, 1.4505, 1.4505, -2.0494999999999997, -1.883333333333333, -1.883333333333333, -1.883333333333333]
    midpoint [nan, 3.6999999999999997, 3.6999999999999997, 2.9, 1.5, 2.9, 5.7, 4.3, 4.3, 2.8505000000000003, 3.0166666666666666, 3.0166666666666666, 0.5166666666666666]
    midpoint [nan, 3.6999999999999997, 3.6999999999999997, 5.1, 5.1, 4.3, 5.7, 5.7, 5.7, 5.7, 5.7, 7.800000000000001, 5.3]
    midpoint [nan, 7.3, 7.3, 7.3, 7.3, 7.3, 7.3, 5.7, 5.7, 5.7, 5.7, 9.9, 9.9]
    midpoint [0.1, 3.6999999999999997, 3.6999999999999997, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 0.21666666666666667, 0.21666666666666667, 0.5166666666666666]
- name: series-quantile-interpolation
  python: |
    import pandas as pd
    s = pd.Series([0.1, 7.3, None, 2.9, 1e-3, 5.7, -4.1, 1 / 3, 9.9, 0.7, 12.3, 0.3])
    keys = pd.Series([0, 1] * 6)
    for how in ["linear", "lower", "higher", "nearest", "midpoint"]:
        print(s.quantile([0, 0.05, 0.07, 0.15, 0.29, 0.35, 0.57, 0.58, 0.99, 1], interpolation=how).tolist())
        print(pd.Series([4, 1, 9, 2]).quantile([0.5], interpolation=how).tolist())
        print(s.groupby(keys).quantile(0.3, interpolation=how).tolist())
  typescript: |
    const s = ps.Series([0.1, 7.3, null, 2.9, 1e-3, 5.7, -4.1, 1 / 3, 9.9, 0.7, 12.3, 0.3]);
    const keys = ps.Series([0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1]);
    for (const interpolation of ['linear', 'lower', 'higher', 'nearest', 'midpoint'] as const) {
      print(s.quantile([0, 0.05, 0.07, 0.15, 0.29, 0.35, 0.57, 0.58, 0.99, 1], { interpolation }).tolist());
      print(ps.Series([4, 1, 9, 2]).quantile([0.5], { interpolation }).tolist());
      print(s.groupby(keys).quantile(0.3, { interpolation }).sort_index().tolist());
    }
  stdout: |
    [-4.1, -2.0495, -1.2292999999999998, 0.0505, 0.27999999999999997, 0.31666666666666665, 2.2399999999999984, 2.4599999999999995, 12.060000000000002, 12.3]
    [3.0]
    [0.0208, 0.5166666666666666]
    [-4.1, -4.1, -4.1, 0.001, 0.1, 0.3, 0.7, 0.7, 9.9, 12.3]
    [2]
    [0.001, 0.3333333333333333]
    [-4.1, 0.001, 0.001, 0.1, 0.3, 0.3333333333333333, 2.9, 2.9, 12.3, 12.3]
    [4]
    [0.1, 0.7]
    [-4.1, -4.1, 0.001, 0.1, 0.3, 0.3333333333333333, 2.9, 2.9, 12.3, 12.3]
    [4]
    [0.001, 0.3333333333333333]
    [-4.1, -2.0495, -2.0495, 0.0505, 0.2, 0.31666666666666665, 1.7999999999999998, 1.7999999999999998, 11.100000000000001, 12.3]
    [3.0]
    [0.0505, 0.5166666666666666]
- name: rolling-center-and-counted-values
  python: |
    import pandas as pd
    s = pd.Series([8.0, None, 6.0, 1.0, 3.0, None, None, None, 5.0])
    print(s.rolling(3, center=True).sum().tolist())
    print(s.rolling(4, center=True, min_periods=2).mean().tolist())
    print(s.rolling(4, center=True, min_periods=3).count().tolist())
    print(s.rolling(2, min_periods=0).sum().tolist())
    print(s.expanding(3).max().tolist())
  typescript: |
    const s = ps.Series([8.0, null, 6.0, 1.0, 3.0, null, null, null, 5.0]);
    const min_periods_counts = 'values';
    print(s.rolling(3, { center: true, min_periods_counts }).sum().tolist());
    print(s.rolling(4, { center: true, min_periods: 2, min_periods_counts }).mean().tolist());
    print(s.rolling(4, { center: true, min_periods: 3, min_periods_counts }).count().tolist());
    print(s.rolling(2, { min_periods: 0, min_periods_counts }).sum().tolist());
    print(s.expanding(3, { min_periods_counts }).max().tolist());
  stdout: |
    [nan, nan, nan, 10.0, nan, nan, nan, nan, nan]
    [nan, 7.0, 5.0, 3.3333333333333335, 3.3333333333333335, 2.0, nan, nan, nan]
    [nan, 2.0, 3.0, 3.0, 3.0, 2.0, 1.0, 1.0, 1.0]
    [8.0, 8.0, 6.0, 7.0, 4.0, 3.0, 0.0, 0.0, 5.0]
    [nan, nan, nan, 8.0, 8.0, 8.0, 8.0, 8.0, 8.0]
- name: rolling-time-windows
  python: |
    import pandas as pd
    times = ["1990-01-01 00:00", "2024-03-01 00:00", "2024-03-01 00:00", "2024-03-02 12:00", "2024-03-04 00:00",
             "2024-03-04 00:00", "2024-03-04 00:00", "2024-03-04 00:00", "2024-03-04 00:00", "2024-03-05 12:00", "2024-03-20 00:00"]
    df = pd.DataFrame({"at": pd.to_datetime(times), "v": [0.5, 1, 2, None, 8, 16, 32, 64, 128, 256, None], "k": list("abaabbabaab")})
    s = df.set_index("at").v
    print(s.rolling("3D").sum().tolist())
    print(s.rolling("73h", min_periods=2).count().tolist())
    print(s.rolling("3D", center=True).max().tolist())
    print(s.rolling("7D").quantile(0.4, interpolation="linear").tolist())
    print(s.sort_index(ascending=False, kind="stable").rolling("3D").sum().tolist())
    print(df[["at", "v"]].rolling("2D", on="at").mean())
    print(df.set_index("at").groupby("k").v.rolling("4D").sum().tolist())
  typescript: |
    const times = ['1990-01-01 00:00', '2024-03-01 00:00', '2024-03-01 00:00', '2024-03-02 12:00',
      ...Array(5).fill('2024-03-04 00:00'), '2024-03-05 12:00', '2024-03-20 00:00'];
    const df = ps.DataFrame({ at: ps.to_datetime(times), v: [0.5, 1, 2, null, 8, 16, 32, 64, 128, 256, null], k: [...'abaabbabaab'] });
    const s = df.set_index('at').v;
    print(s.rolling('3D').sum().tolist());
    print(s.rolling('73h', { min_periods: 2 }).count().tolist());
    print(s.rolling('3D', { center: true }).max().tolist());
    print(s.rolling('7D').quantile(0.4, { interpolation: 'linear' }).tolist());
    print(s.sort_index({ ascending: false }).rolling('3D').sum().tolist());
    print(df.getitem(['at', 'v']).rolling('2D', { on: 'at' }).mean());
    print(df.set_index('at').groupby('k').v.rolling('4D').sum().tolist());
  stdout: |
    [0.5, 1.0, 3.0, 3.0, 8.0, 24.0, 56.0, 120.0, 248.0, 504.0, nan]
    [nan, nan, 2.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 6.0, nan]
    [0.5, 2.0, 2.0, 128.0, 256.0, 256.0, 256.0, 256.0, 256.0, 256.0, nan]
    [0.5, 1.0, 1.4, 1.4, 1.8, 3.200000000000001, 5.6000000000000005, 8.0, 11.200000000000003, 14.400000000000002, nan]
    [nan, 256.0, 264.0, 280.0, 312.0, 376.0, 504.0, 248.0, 1.0, 3.0, 0.5]
                        at          v
    0  1990-01-01 00:00:00   0.500000
    1  2024-03-01 00:00:00   1.000000
    2  2024-03-01 00:00:00   1.500000
    3  2024-03-02 12:00:00   1.500000
    4  2024-03-04 00:00:00   8.000000
    5  2024-03-04 00:00:00  12.000000
    6  2024-03-04 00:00:00  18.666667
    7  2024-03-04 00:00:00  30.000000
    8  2024-03-04 00:00:00  49.600000
    9  2024-03-05 12:00:00  84.000000
    10 2024-03-20 00:00:00        NaN
    [0.5, 2.0, 2.0, 34.0, 162.0, 416.0, 1.0, 9.0, 25.0, 89.0, nan]
- name: rolling-time-window-errors
  python: |
    import pandas as pd
    for times, window in [(["2024-03-02", "2024-03-01", "2024-03-03"], "2D"), (["2024-03-01", None, "2024-03-03"], "2D"),
                          (["2024-03-01", "2024-03-02", "2024-03-03"], "ME"), (None, "2D")]:
        try:
            pd.Series([1, 2, 3], index=times and pd.to_datetime(times)).rolling(window).sum()
        except Exception as e:
            print(type(e).__name__)
  typescript: |
    for (const [times, window] of [[['2024-03-02', '2024-03-01', '2024-03-03'], '2D'], [['2024-03-01', null, '2024-03-03'], '2D'],
      [['2024-03-01', '2024-03-02', '2024-03-03'], 'ME'], [null, '2D']] as const) {
      try {
        ps.Series([1, 2, 3], { index: times && ps.to_datetime(times) }).rolling(window).sum();
      } catch (error) {
        print((error as Error).name);
      }
    }
  stdout: |
    ValueError
    ValueError
    ValueError
    ValueError
- name: pandas-windows
  python: |
    import pandas as pd
    s = pd.Series([None, 3, 1, None, 4, float("inf"), 1, 5, 9, 2, 2, 2, 2])
    for window in [s.rolling(4), s.rolling(4, min_periods=1), s.expanding(2)]:
        print(pd.DataFrame({"sum": window.sum(), "min": window.min(), "median": window.median(), "count": window.count(),
                            "std": window.std(ddof=0), "q": window.quantile(0.2)}))
    print(pd.DataFrame({"skew": s.rolling(4, min_periods=1).skew(), "kurt": s.rolling(4).kurt(), "sem": s.rolling(3).sem()}))
    print(pd.DataFrame({"span": s.ewm(span=3).mean(), "skipping": s.ewm(alpha=0.3, ignore_na=True, min_periods=3).mean()}))
  stdout: |2
         sum  min  median  count       std    q
    0    NaN  NaN     NaN    NaN       NaN  NaN
    1    NaN  NaN     NaN    NaN       NaN  NaN
    2    NaN  NaN     NaN    NaN       NaN  NaN
    3    NaN  NaN     NaN    2.0       NaN  NaN
    4    NaN  NaN     NaN    3.0       NaN  NaN
    5    NaN  NaN     NaN    3.0       NaN  NaN
    6    NaN  NaN     NaN    3.0       NaN  NaN
    7    NaN  NaN     NaN    4.0       NaN  NaN
    8    NaN  NaN     NaN    4.0       NaN  NaN
    9   17.0  1.0     3.5    4.0  3.112475  1.6
    10  18.0  2.0     3.5    4.0  2.872281  2.0
    11  15.0  2.0     2.0    4.0  3.031089  2.0
    12   8.0  2.0     2.0    4.0  0.000000  2.0
         sum  min  median  count       std    q
    0    NaN  NaN     NaN    0.0       NaN  NaN
    1    3.0  3.0     3.0    1.0  0.000000  3.0
    2    4.0  1.0     2.0    2.0  1.000000  1.4
    3    4.0  1.0     2.0    2.0  1.000000  1.4
    4    8.0  1.0     3.0    3.0  1.247219  1.8
    5    5.0  1.0     2.5    3.0  1.500000  1.6
    6    5.0  1.0     2.5    3.0  1.500000  1.6
    7   10.0  1.0     4.0    4.0  1.699673  2.2
    8   15.0  1.0     5.0    4.0  3.265986  2.6
    9   17.0  1.0     3.5    4.0  3.112475  1.6
    10  18.0  2.0     3.5    4.0  2.872281  2.0
    11  15.0  2.0     2.0    4.0  3.031089  2.0
    12   8.0  2.0     2.0    4.0  0.000000  2.0
         sum  min  median  count       std    q
    0    NaN  NaN     NaN    NaN       NaN  NaN
    1    NaN  NaN     NaN    1.0       NaN  NaN
    2    4.0  1.0     2.0    2.0  1.000000  1.4
    3    4.0  1.0     2.0    2.0  1.000000  1.4
    4    8.0  1.0     3.0    3.0  1.247219  1.8
    5    8.0  1.0     3.0    4.0  1.247219  1.8
    6    9.0  1.0     2.0    5.0  1.299038  1.0
    7   14.0  1.0     3.0    6.0  1.600000  1.0
    8   23.0  1.0     3.5    7.0  2.733537  1.0
    9   25.0  1.0     3.0    8.0  2.610810  1.2
    10  27.0  1.0     2.5    9.0  2.496873  1.4
    11  29.0  1.0     2.0   10.0  2.393407  1.6
    12  31.0  1.0     2.0   11.0  2.300000  1.8
            skew      kurt       sem
    0        NaN       NaN       NaN
    1        NaN       NaN       NaN
    2        NaN       NaN       NaN
    3        NaN       NaN       NaN
    4  -0.935220       NaN       NaN
    5        NaN       NaN       NaN
    6        NaN       NaN       NaN
    7  -1.293343       NaN       NaN
    8   0.000000       NaN  2.828427
    9   0.888584 -0.581894  2.483277
    10  1.096405 -0.049587  2.857738
    11  2.000000  4.000000  0.000000
    12  0.000000 -3.000000  0.000000
            span  skipping
    0        NaN       NaN
    1   3.000000       NaN
    2   1.666667       NaN
    3   1.666667       NaN
    4   3.363636  2.817352
    5   3.363636  2.817352
    6   1.604651  2.099882
    7   3.635514  3.145685
    8   6.557447  5.136157
    9   4.181263  4.110873
    10  3.067797  3.438872
    11  2.528367  2.989059
    12  2.262822  2.683716
- name: pandas-options-skip-computed-nan
  python: |
    import pandas as pd
    s = pd.Series([3, 0, 5, 9, 0, 2])
    s = s / s * s
    print(s.rolling(3, min_periods=1).quantile(0.9).tolist(), s.rolling(2).max().tolist(), s.expanding().count().tolist())
  typescript: |
    const whole = ps.Series([3, 0, 5, 9, 0, 2]);
    const s = whole.div(whole).mul(whole.astype('float64'));
    print(
      s.rolling(3, { min_periods: 1 }).quantile(0.9, { interpolation: 'linear' }).tolist(),
      s.rolling(2, { min_periods_counts: 'values' }).max().tolist(),
      s.expanding({ min_periods_counts: 'values' }).count().tolist(),
    );
  stdout: |
    [3.0, 3.0, 4.8, 8.6, 8.6, 8.3] [nan, nan, nan, 9.0, nan, nan] [1.0, 1.0, 2.0, 3.0, 3.0, 4.0]
- name: pandas-windows-in-groups
  python: |
    import numpy as np
    import pandas as pd
    df = pd.DataFrame({"g": [2, 1, 1, 2, 1], "n": [3, 10, 4, 1, 5], "ok": [True, False, True, True, False],
                       "at": pd.to_datetime(["2024-01-30", "2024-01-31", "2024-02-01", "2024-02-01", "2024-02-09"])})
    print(df.groupby("g")[["n", "ok", "at"]].rolling("3D", on="at").quantile(0.5))
    print(df.groupby("g", sort=False)[["g", "n"]].expanding().max())
    print(df.groupby("g", as_index=False).n.rolling(2).mean())
    print(df.groupby("g").n.quantile(0.5, interpolation="lower"), df.n.quantile(np.array([0.2, 0.7])))
    tiny = pd.Series([1e-9, 2e-9, 4e-9, 9e-9, 3e-9]).rolling(4)
    print(tiny.skew().tolist(), tiny.kurt().tolist())
    try:
        df.rolling(2).quantile(0.5)
    except Exception as e:
        print(type(e).__name__)
  stdout: |2
            n   ok         at
    g                        
    1 1  10.0  0.0 2024-01-31
      2   7.0  0.5 2024-02-01
      4   5.0  0.0 2024-02-09
    2 0   3.0  1.0 2024-01-30
      3   2.0  1.0 2024-02-01
            n
    g        
    2 0   3.0
      3   3.0
    1 1  10.0
      2  10.0
      4  10.0
       g    n
    1  1  NaN
    2  1  7.0
    4  1  4.5
    0  2  NaN
    3  2  2.0
    g
    1    5
    2    1
    Name: n, dtype: int64 0.2    2.6
    0.7    4.8
    Name: n, dtype: float64
    [nan, nan, nan, nan, nan] [nan, nan, nan, nan, nan]
    DataError
