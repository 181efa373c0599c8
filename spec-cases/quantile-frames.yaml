spark: 4.3.0
cases:
- name: sliding-quantile-at-low-accuracies
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 600, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    w = Window.orderBy("id").rowsBetween(-200, 50)
    q = df.select("id", F.percentile_approx("v", 0.5, 7).over(w).alias("q0"), F.percentile_approx("v", 0.9, 40).over(w).alias("q1"), F.percentile_approx("v", 0.1, 150).over(w).alias("q2"), F.percentile_approx("v", 0.33, 501).over(w).alias("q3"))
    # Weighted by position, so that any one wrong row changes the total.
    q.agg(F.sum(q.q0 * (q.id + 1)), F.sum(q.q1 * (q.id + 1)), F.sum(q.q2 * (q.id + 1)), F.sum(q.q3 * (q.id + 1))).show()
  stdout: |+
    +--------------------+--------------------+--------------------+--------------------+
    |sum((q0 * (id + 1)))|sum((q1 * (id + 1)))|sum((q2 * (id + 1)))|sum((q3 * (id + 1)))|
    +--------------------+--------------------+--------------------+--------------------+
    |           711858418|          1577171065|           209290167|           592913749|
    +--------------------+--------------------+--------------------+--------------------+

- name: growing-quantile-follows-one-sketch
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 1500, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    w = Window.orderBy("id").rowsBetween(Window.unboundedPreceding, 0)
    q = df.select("id", F.percentile_approx("v", 0.5, 5).over(w).alias("q0"), F.percentile_approx("v", 0.9, 100).over(w).alias("q1"), F.percentile_approx("v", 0.25, 2000).over(w).alias("q2"))
    # Weighted by position, so that any one wrong row changes the total.
    q.agg(F.sum(q.q0 * (q.id + 1)), F.sum(q.q1 * (q.id + 1)), F.sum(q.q2 * (q.id + 1))).show()
  stdout: |+
    +--------------------+--------------------+--------------------+
    |sum((q0 * (id + 1)))|sum((q1 * (id + 1)))|sum((q2 * (id + 1)))|
    +--------------------+--------------------+--------------------+
    |          4530613346|         10028078942|          2735349472|
    +--------------------+--------------------+--------------------+

- name: growing-quantile-past-half-the-accuracy
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 5600, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    w = Window.orderBy("id").rowsBetween(Window.unboundedPreceding, 0)
    q = df.select("id", F.percentile_approx("v", 0.5).over(w).alias("q0"))
    # Weighted by position, so that any one wrong row changes the total.
    q.agg(F.sum(q.q0 * (q.id + 1))).show()
  stdout: |+
    +--------------------+
    |sum((q0 * (id + 1)))|
    +--------------------+
    |         78179467934|
    +--------------------+

- name: growing-quantile-over-ties
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 900, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    w = Window.orderBy(F.col("id") % 13)
    df.select(F.percentile_approx("v", [0.2, 0.7], 20).over(w).alias("q")).groupBy("q").count().orderBy("q").show()
  stdout: |+
    +------------+-----+
    |           q|count|
    +------------+-----+
    |[1488, 6380]|   69|
    |[2110, 6170]|   70|
    |[2110, 6380]|  761|
    +------------+-----+

- name: shrinking-quantile
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 400, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    w = Window.orderBy("id").rowsBetween(0, Window.unboundedFollowing)
    q = df.select("id", F.percentile_approx("v", 0.6, 25).over(w).alias("q0"), F.percentile("v", 0.25).over(w).alias("q1"))
    # Weighted by position, so that any one wrong row changes the total.
    q.agg(F.sum(q.q0 * (q.id + 1)), F.sum(q.q1 * (q.id + 1))).show()
  stdout: |+
    +--------------------+--------------------+
    |sum((q0 * (id + 1)))|sum((q1 * (id + 1)))|
    +--------------------+--------------------+
    |           434543290|       2.297763685E8|
    +--------------------+--------------------+

- name: percentiles-over-frames-with-nulls
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id").rowsBetween(-2, 0)
    df.select("id",
              F.percentile("v", 0.3).over(w).alias("exact"),
              F.percentile_approx("v", [0.0, 0.5, 1.0]).over(w).alias("approx"),
              F.percentile("v", 0.5, F.col("id")).over(w).alias("weighted"),
              F.median("v").over(Window.partitionBy("g")).alias("median")).show(truncate=False)
  stdout: |+
    +---+-------------------+------------------+--------+------------------+
    |id |exact              |approx            |weighted|median            |
    +---+-------------------+------------------+--------+------------------+
    |6  |2.75               |[0.5, 4.25, 8.0]  |4.25    |0.5               |
    |1  |1.5                |[1.5, 1.5, 1.5]   |1.5     |0.7999999999999999|
    |2  |1.5                |[1.5, 1.5, 1.5]   |1.5     |0.7999999999999999|
    |3  |-0.95              |[-2.0, -2.0, 1.5] |-2.0    |0.7999999999999999|
    |4  |-0.125             |[-2.0, -2.0, 4.25]|4.25    |0.7999999999999999|
    |8  |0.33999999999999997|[0.1, 0.5, 8.0]   |0.5     |0.7999999999999999|
    |5  |1.75               |[-2.0, 4.25, 8.0] |4.25    |8.0               |
    |7  |5.0                |[0.5, 8.0, 8.0]   |8.0     |8.0               |
    +---+-------------------+------------------+--------+------------------+

- name: nan-in-quantile-frames
  python: |
    from pyspark.sql import Window, functions as F
    values = [2.0, float("nan"), 1.0, 5.0, -0.0, 0.0, float("inf"), float("nan"), float("nan"), 3.0]
    df = spark.createDataFrame(list(enumerate(values)), "id int, v double")
    w = Window.orderBy("id")
    df.select("id",
              F.percentile_approx("v", [0.0, 0.5]).over(w.rowsBetween(-1, 0)).alias("pair"),
              F.percentile_approx("v", [0.0, 0.5]).over(w.rowsBetween(-2, 0)).alias("three"),
              F.percentile_approx("v", [0.0, 0.5, 1.0]).over(w).alias("growing"),
              F.percentile("v", 0.25).over(w.rowsBetween(-2, 0)).alias("exact")).show(truncate=False)
  stdout: |+
    +---+------------+---------------+---------------------+--------+
    |id |pair        |three          |growing              |exact   |
    +---+------------+---------------+---------------------+--------+
    |0  |[2.0, 2.0]  |[2.0, 2.0]     |[2.0, 2.0, 2.0]      |2.0     |
    |1  |[NaN, NaN]  |[NaN, NaN]     |[2.0, 2.0, 2.0]      |NaN     |
    |2  |[NaN, NaN]  |[1.0, 2.0]     |[1.0, 2.0, 2.0]      |1.5     |
    |3  |[1.0, 1.0]  |[1.0, 5.0]     |[1.0, 2.0, 5.0]      |3.0     |
    |4  |[-0.0, -0.0]|[-0.0, 1.0]    |[-0.0, 2.0, 5.0]     |0.5     |
    |5  |[-0.0, -0.0]|[-0.0, 0.0]    |[-0.0, 1.0, 5.0]     |-0.0    |
    |6  |[0.0, 0.0]  |[-0.0, 0.0]    |[-0.0, 2.0, Infinity]|-0.0    |
    |7  |[NaN, NaN]  |[0.0, Infinity]|[-0.0, 2.0, Infinity]|Infinity|
    |8  |[NaN, NaN]  |[NaN, NaN]     |[-0.0, 5.0, Infinity]|NaN     |
    |9  |[NaN, NaN]  |[NaN, NaN]     |[-0.0, 3.0, Infinity]|NaN     |
    +---+------------+---------------+---------------------+--------+

- name: quantiles-keep-the-input-type
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    typed = df.agg(F.percentile_approx("t", 0.5).alias("int"),
                   F.percentile_approx(df.v.cast("decimal(6,2)"), 0.7).alias("decimal"),
                   F.percentile_approx(df.v.cast("float"), 0.2).alias("float"),
                   F.percentile_approx(df.id.cast("timestamp"), 0.5).alias("time"),
                   F.percentile_approx(df.id.cast("long") + 9007199254740990, 0.6).alias("long"),
                   F.percentile(df.v.cast("decimal(6,3)"), 0.4).alias("exact"))
    print(typed.dtypes)
    typed.show()
  stdout: |+
    [('int', 'int'), ('decimal', 'decimal(6,2)'), ('float', 'float'), ('time', 'timestamp'), ('long', 'bigint'), ('exact', 'double')]
    +---+-------+-----+-------------------+----------------+------------------+
    |int|decimal|float|               time|            long|             exact|
    +---+-------+-----+-------------------+----------------+------------------+
    |  3|   4.25|  0.1|1970-01-01 00:00:04|9007199254740996|0.9000000000000004|
    +---+-------+-----+-------------------+----------------+------------------+

- name: large-groups-use-the-sketch
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 180000, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    df.groupBy((F.col("id") % 3).alias("g")).agg(F.percentile_approx("v", [0.1, 0.5, 0.99], 300).alias("q")).show()
  stdout: |+
    +---+------------------+
    |  g|                 q|
    +---+------------------+
    |  0|[1000, 4956, 9860]|
    |  1| [999, 4956, 9860]|
    |  2| [999, 4956, 9860]|
    +---+------------------+

- name: exactly-one-buffer
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(0, 50000, 1, 1).select("id", ((F.col("id") * F.col("id") * 31 + F.col("id") * 7919) % 10007).alias("v"))
    for n in [49999, 50000]:
        print(df.limit(n).approxQuantile("v", [0.3, 0.77], 0.002), df.limit(n).approxQuantile("v", [0.3], 0.00005))
  stdout: |
    [2954.0, 7666.0] [2971.0]
    [2954.0, 7666.0] [2971.0]
- name: many-groups-come-out-sorted
  python: |
    from pyspark.sql import Window, functions as F
    for groups in [100, 200]:
        print(spark.range(400).groupBy((F.col("id") * 7 % groups).alias("k")).agg(F.median("id").alias("m")).head(3))
  stdout: |
    [Row(k=0, m=150.0), Row(k=7, m=151.0), Row(k=14, m=152.0)]
    [Row(k=0, m=100.0), Row(k=1, m=243.0), Row(k=2, m=186.0)]
- name: quantiles-of-no-rows
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    none = df.filter(df.id < 0)
    print(none.approxQuantile(["v", "t"], [0.5], 0.1))
    none.agg(F.percentile_approx("v", [0.5]), F.percentile("v", 0.5), F.median("t")).show()
  stdout: |+
    [[], []]
    +---------------------------------------+---------------------+---------+
    |percentile_approx(v, array(0.5), 10000)|percentile(v, 0.5, 1)|median(t)|
    +---------------------------------------+---------------------+---------+
    |                                   NULL|                 NULL|     NULL|
    +---------------------------------------+---------------------+---------+

- name: invalid-percentages
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    for make in [
        lambda: df.agg(F.percentile_approx("v", 1.5)),
        lambda: df.agg(F.percentile_approx("v", df.v)),
        lambda: df.agg(F.percentile_approx("v", 0.5, 0)),
        lambda: df.agg(F.percentile_approx("v", F.lit(None))),
        lambda: df.agg(F.percentile("v", [0.5, -0.1])),
        lambda: df.agg(F.percentile_approx(df.v > 0, 0.5)),
        lambda: df.agg(F.percentile("v", 0.5, F.col("id") - 3)).collect(),
    ]:
        try:
            make()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
    AnalysisException DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
    AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_NULL
    AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    IllegalArgumentException NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION
- name: outliers-by-quartiles
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    low, high = df.approxQuantile("v", [0.25, 0.75], 0.0)
    print(low, high, high - low)
    df.filter(~df.v.between(low, high)).show()
  stdout: |+
    0.1 8.0 7.9
    +---+---+----+----+
    | id|  g|   t|   v|
    +---+---+----+----+
    |  3|  a|NULL|-2.0|
    +---+---+----+----+

- name: expanding-aggregates
  python: |
    import pyspark.pandas as ps
    e = ps.Series([4.0, None, 1.5, 8.0, 2.0, 2.0], name="x").expanding(2)
    for result in [e.count(), e.sum(), e.max(), e.quantile(0.75), e.std(), e.skew()]:
        print(result.tolist())
  stdout: |
    [nan, 1.0, 2.0, 3.0, 4.0, 5.0]
    [nan, 4.0, 5.5, 13.5, 15.5, 17.5]
    [nan, 4.0, 4.0, 8.0, 8.0, 8.0]
    [nan, 4.0, 4.0, 8.0, 4.0, 4.0]
    [nan, nan, 1.7677669529663689, 3.278719262151, 2.954516316872639, 2.692582403567252]
    [nan, nan, nan, 0.670284413787495, 1.2977179568735822, 1.632838318453387]
- name: ewm-decays
  python: |
    import pyspark.pandas as ps
    s = ps.Series([None, 1.0, None, 2.0, 5.0])
    print(s.ewm(span=3).mean().tolist())
    print(s.ewm(halflife=2, ignore_na=True).mean().tolist())
    print(s.ewm(alpha=0.3, min_periods=2).mean().tolist())
  stdout: |
    [nan, 1.0, 1.0, 1.8, 3.769230769230769]
    [nan, 1.0, 1.0, 1.585786437626905, 3.132704598304932]
    [nan, nan, nan, 1.6711409395973154, 3.300538423886441]
- name: grouped-rolling-quantile
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"g": ["b", "a", "b", None, "a", "b"], "v": [5, 1, 2, 9, 7, 4], "w": [0.5, None, 1.5, 2.5, 3.5, 4.5]})
    print(df.groupby("g").rolling(2, min_periods=1).quantile(0.5).sort_index())
    print(df.groupby("g")["v"].expanding().mean().sort_index())
    print(df.v.groupby(df.g).ewm(com=1).mean().sort_index())
  stdout: |2
           v    w
    g            
    a 1  1.0  NaN
      4  1.0  3.5
    b 0  5.0  0.5
      2  2.0  0.5
      5  2.0  1.5
    g   
    a  1    1.000000
       4    4.000000
    b  0    5.000000
       2    3.500000
       5    3.666667
    Name: v, dtype: float64
    g   
    a  1    1.000000
       4    5.000000
    b  0    5.000000
       2    3.000000
       5    3.571429
    Name: v, dtype: float64
- name: rolling-follows-row-order
  python: |
    import pyspark.pandas as ps
    s = ps.Series([3, 9, 1, 7], index=[30, 10, 40, 20])
    print(s.rolling(2).max())
    print(s.sort_index().rolling(2).max())
  stdout: |
    30    NaN
    10    9.0
    40    9.0
    20    7.0
    dtype: float64
    10    NaN
    20    9.0
    30    7.0
    40    3.0
    dtype: float64
- name: rolling-of-rolling
  python: |
    import pyspark.pandas as ps
    s = ps.Series([1.0, 5.0, 2.0, float("inf"), 3.0, 4.0, 4.0])
    print(s.rolling(2).quantile(1.0).rolling(3, min_periods=1).min().tolist())
    print(s.rolling(3).mean().tolist(), s.rolling(3).var().tolist())
  stdout: |
    [nan, 5.0, 5.0, 5.0, 5.0, 4.0, 4.0]
    [nan, nan, 2.6666666666666665, inf, inf, inf, 3.6666666666666665] [nan, nan, 4.333333333333333, nan, nan, nan, 0.33333333333333337]
- name: decimal-quantile-shows-without-its-scale
  known_gap: Spark's show() prints this one decimal without its trailing zeros; the value is the same
  python: |
    from pyspark.sql import functions as F
    spark.range(3).agg(F.percentile_approx((F.col("id") + 0.5).cast("decimal(6,3)"), 0.5).alias("q")).show()
  stdout: |+
    +---+
    |  q|
    +---+
    |1.5|
    +---+

