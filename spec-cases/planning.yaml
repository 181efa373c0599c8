spark: 4.3.0
cases:
- name: one-function-under-two-names-is-one-key
  python: |
    spark.createDataFrame([("a", 1, 2), ("A", 2, 1), ("b", 0, 5)], "x string, i int, j int").createOrReplaceTempView("t")
    spark.sql("SELECT ucase(x), count(*) FROM t GROUP BY upper(x) ORDER BY 1").show()
    spark.sql("SELECT substr(x, 1, 1), char_length(x) FROM t GROUP BY substring(x, 1, 1), length(x) ORDER BY 1").show()
    spark.sql("SELECT j + i, i > j, i != j, nvl(i, 0) FROM t GROUP BY i + j, j < i, i = j, coalesce(i, 0) ORDER BY 4").show()
    spark.sql("SELECT mod(T.I, 2), power(j, 2) FROM t GROUP BY i % 2, pow(j, 2) ORDER BY 2").show()
  stdout: |+
    +--------+--------+
    |ucase(x)|count(1)|
    +--------+--------+
    |       A|       2|
    |       B|       1|
    +--------+--------+

    +---------------+--------------+
    |substr(x, 1, 1)|char_length(x)|
    +---------------+--------------+
    |              A|             1|
    |              a|             1|
    |              b|             1|
    +---------------+--------------+

    +-------+-------+-------------+---------+
    |(j + i)|(i > j)|(NOT (i = j))|nvl(i, 0)|
    +-------+-------+-------------+---------+
    |      5|  false|         true|        0|
    |      3|  false|         true|        1|
    |      3|   true|         true|        2|
    +-------+-------+-------------+---------+

    +---------+-----------+
    |mod(I, 2)|POWER(j, 2)|
    +---------+-----------+
    |        0|        1.0|
    |        1|        4.0|
    |        0|       25.0|
    +---------+-----------+

- name: calls-that-differ-in-a-constant-are-two-keys
  python: |
    spark.createDataFrame([("a#1", 1.25)], "x string, d double").createOrReplaceTempView("t")
    for selected, key in [("round(d, 1)", "round(d, 0)"), ("x IN ('a')", "x IN ('A')"), ("concat(x, 'a')", "concat(x, 'A')"),
                          ("transform(array(x), v -> v || '#1')", "transform(array(x), v -> v || '#2')"), ("d - 1", "1 - d"),
                          ("date_trunc('day', timestamp(d))", "date_trunc('year', timestamp(d))")]:
        try:
            spark.sql(f"SELECT {selected} FROM t GROUP BY {key}").collect()
        except Exception as error:
            print(error.getCondition())
    spark.sql("SELECT percentile(id, 0.1) a, percentile(id, 0.9) b, first(nullif(id, 0)) c, first(nullif(id, 0)) IGNORE NULLS d, "
              "percentile_disc(0.1) WITHIN GROUP (ORDER BY id) e, percentile_disc(0.1) WITHIN GROUP (ORDER BY id DESC) f FROM range(11)").show()
  stdout: |+
    MISSING_AGGREGATION
    MISSING_AGGREGATION
    MISSING_AGGREGATION
    MISSING_AGGREGATION
    MISSING_AGGREGATION
    MISSING_AGGREGATION
    +---+---+----+---+---+---+
    |  a|  b|   c|  d|  e|  f|
    +---+---+----+---+---+---+
    |1.0|9.0|NULL|  1|1.0|9.0|
    +---+---+----+---+---+---+

- name: a-filter-spares-the-rows-that-would-fail
  python: |
    from pyspark.sql import functions as F
    df = spark.range(6).select("id", (F.col("id") % 3).alias("d"), F.when(F.col("id") > 1, F.col("id").cast("string")).otherwise("x").alias("s"))
    ratios = df.withColumn("r", 6 / F.col("d"))
    ratios.filter("d <> 0").show()
    ratios.filter("d = 1").select("r").union(ratios.filter("d = 2").select("r")).union(ratios.select(F.lit(0.5))).show()
    df.groupBy("d").agg(F.sum(6 / F.col("d")).alias("total")).filter("d > 0").orderBy("d").show()
    ratios.join(spark.range(3).toDF("d"), "d").filter("d = 2").orderBy("id").show()
  stdout: |+
    +---+---+---+---+
    | id|  d|  s|  r|
    +---+---+---+---+
    |  1|  1|  x|6.0|
    |  2|  2|  2|3.0|
    |  4|  1|  4|6.0|
    |  5|  2|  5|3.0|
    +---+---+---+---+

    +---+
    |  r|
    +---+
    |6.0|
    |6.0|
    |3.0|
    |3.0|
    |0.5|
    |0.5|
    |0.5|
    |0.5|
    |0.5|
    |0.5|
    +---+

    +---+-----+
    |  d|total|
    +---+-----+
    |  1| 12.0|
    |  2|  6.0|
    +---+-----+

    +---+---+---+---+
    |  d| id|  s|  r|
    +---+---+---+---+
    |  2|  2|  2|3.0|
    |  2|  5|  5|3.0|
    +---+---+---+---+

- name: subqueries-keep-the-order-and-the-empty-totals
  python: |
    spark.createDataFrame([(1, 10), (2, 20), (3, None), (None, 40), (1, 50)], "k int, v int").createOrReplaceTempView("t")
    spark.createDataFrame([(1, 1), (1, None), (3, 7), (None, 9), (9, 0), (9, 0)], "k int, w int").createOrReplaceTempView("u")
    spark.sql("""SELECT k, v, (SELECT count(*) + 1 FROM u WHERE u.k = t.k) n, (SELECT coalesce(sum(w), -1) FROM u WHERE u.k = t.k) s,
                 EXISTS (SELECT 1 FROM u WHERE u.k = t.k AND w > 1) e FROM t ORDER BY v""").show()
    spark.sql("SELECT * FROM t WHERE v NOT IN (SELECT w FROM u WHERE u.k = t.k) ORDER BY v").show()
    spark.sql("SELECT * FROM (SELECT * FROM t ORDER BY v DESC LIMIT 4) t WHERE NOT EXISTS (SELECT 1 FROM u WHERE u.k = t.k AND w > 5)").show()
    spark.sql("SELECT k, (SELECT w FROM u WHERE u.k = t.k) w FROM t WHERE k > 1 ORDER BY k").show()
    spark.sql("SELECT k, (SELECT w FROM u WHERE u.k = t.k) w FROM t").show()
  stdout: |+
    +----+----+---+---+-----+
    |   k|   v|  n|  s|    e|
    +----+----+---+---+-----+
    |   3|NULL|  2|  7| true|
    |   1|  10|  3|  1|false|
    |   2|  20|  1| -1|false|
    |NULL|  40|  1| -1|false|
    |   1|  50|  3|  1|false|
    +----+----+---+---+-----+

    +----+---+
    |   k|  v|
    +----+---+
    |   2| 20|
    |NULL| 40|
    +----+---+

    +----+---+
    |   k|  v|
    +----+---+
    |   1| 50|
    |NULL| 40|
    |   2| 20|
    |   1| 10|
    +----+---+

    +---+----+
    |  k|   w|
    +---+----+
    |  2|NULL|
    |  3|   7|
    +---+----+

  error:
    class: SparkRuntimeException
    condition: SCALAR_SUBQUERY_TOO_MANY_ROWS
- name: a-comma-join-takes-its-tables-in-an-order-that-ties-them
  python: |
    spark.sql("SELECT a.id, b.id, c.id FROM range(9) a, range(5) b, range(7) c WHERE a.id = c.id + 1 AND b.id = c.id").show()
    spark.sql("SELECT * FROM range(4) a, range(6) b WHERE (a.id = b.id AND a.id < 1) OR (b.id = a.id AND b.id > 2)").show()
  stdout: |+
    +---+---+---+
    | id| id| id|
    +---+---+---+
    |  1|  0|  0|
    |  2|  1|  1|
    |  3|  2|  2|
    |  4|  3|  3|
    |  5|  4|  4|
    +---+---+---+

    +---+---+
    | id| id|
    +---+---+
    |  0|  0|
    |  3|  3|
    +---+---+

- name: a-sort-or-filter-reaches-what-was-dropped
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("a", 1, 9), ("b", 5, 2), ("a", 3, 4), ("c", 2, 2)], "g string, x int, y int")
    df.select("g", "x").select("g").filter("y > 2").orderBy(F.col("x").desc()).show()
    totals = df.groupBy("g").agg(F.sum("x").alias("s"))
    totals.select("s").orderBy(F.col("g").desc()).show()
    df.createOrReplaceTempView("t")
    spark.sql("SELECT g FROM t GROUP BY ROLLUP(g) ORDER BY grouping(g), max(y)").show()
    totals.filter(F.col("sum(x)") > 1).show()
  stdout: |+
    +---+
    |  g|
    +---+
    |  a|
    |  a|
    +---+

    +---+
    |  s|
    +---+
    |  2|
    |  5|
    |  4|
    +---+

    +----+
    |   g|
    +----+
    |   b|
    |   c|
    |   a|
    |NULL|
    +----+

  error:
    class: AnalysisException
    condition: UNRESOLVED_COLUMN.WITH_SUGGESTION
- name: a-groups-window-goes-back-to-its-frame
  python: |
    import pyspark.pandas as ps
    df = ps.DataFrame({"g": ["b", "a", None, "b", "a", "b"], "v": [1.0, 5.0, 7.0, 3.0, 2.0, 9.0]})
    for n in [1, 2, 3]:
        df[f"q{n}"] = df.groupby("g")["v"].rolling(n).quantile(0.5).reset_index(level=0, drop=True)
    mean = df.groupby("g")["v"].rolling(2).mean().reset_index(level=0, drop=True)
    top = df.groupby("g")["v"].expanding().max().reset_index(level=0, drop=True)
    df["filled"] = mean.fillna(0) * 2
    df["gap"] = df["v"] - mean
    df["band"] = mean + top
    df["later"] = top.shift()
    print(df.sort_index())
    print((mean + top).sort_index())
  stdout: |2
          g    v   q1   q2   q3  filled  gap  band  later
    0     b  1.0  1.0  NaN  NaN     0.0  NaN   NaN    5.0
    1     a  5.0  5.0  NaN  NaN     0.0  NaN   NaN    NaN
    2  None  7.0  NaN  NaN  NaN     NaN  NaN   NaN    NaN
    3     b  3.0  3.0  1.0  NaN     4.0  1.0   5.0    1.0
    4     a  2.0  2.0  2.0  NaN     7.0 -1.5   8.5    5.0
    5     b  9.0  9.0  3.0  3.0    12.0  3.0  15.0    3.0
    0     NaN
    1     NaN
    3     5.0
    4     8.5
    5    15.0
    Name: v, dtype: float64
- name: a-repeated-or-missing-label-still-joins
  python: |
    import pyspark.pandas as ps
    for index in [[7, 5, 6, 8], [1, 1, 2, 3], [1.0, None, 2.0, 3.0]]:
        df = ps.DataFrame({"g": [1, 2, 1, 2], "v": [1.0, 5.0, 7.0, 3.0]}, index=index)
        df["s"] = df.groupby("g")["v"].expanding().sum().reset_index(level=0, drop=True)
        print(df.sort_values(["v", "s"]))
  stdout: |2
       g    v    s
    7  1  1.0  1.0
    8  2  3.0  8.0
    5  2  5.0  5.0
    6  1  7.0  8.0
       g    v    s
    1  1  1.0  1.0
    1  1  1.0  5.0
    3  2  3.0  8.0
    1  2  5.0  1.0
    1  2  5.0  5.0
    2  1  7.0  8.0
         g    v    s
    1.0  1  1.0  1.0
    3.0  2  3.0  8.0
    NaN  2  5.0  NaN
    2.0  1  7.0  8.0
- name: pandas-transform-by-name
  python: |
    df = spark.createDataFrame([("b", 1.0, "x"), ("a", 5.0, "y"), (None, 7.0, "x"), ("b", None, "z"), ("a", 2.0, "y"), ("b", 9.0, "x")], "g string, v double, s string").toPandas()
    for name in ["sum", "mean", "median", "std", "min", "count", "size", "nunique", "first", "last", "prod"]:
        df[name] = df.groupby("g")["v"].transform(name)
    df["text"] = df.groupby("g")["s"].transform("nunique")
    df["rolled"] = df.groupby("g")["v"].rolling(2, min_periods=1).mean().reset_index(level=0, drop=True)
    print(df.to_string())
  stdout: |2
          g    v  s   sum  mean  median       std  min  count  size  nunique  first  last  prod  text  rolled
    0     b  1.0  x  10.0   5.0     5.0  5.656854  1.0    2.0   3.0      2.0    1.0   9.0   9.0   2.0     1.0
    1     a  5.0  y   7.0   3.5     3.5  2.121320  2.0    2.0   2.0      2.0    5.0   2.0  10.0   1.0     5.0
    2  None  7.0  x   NaN   NaN     NaN       NaN  NaN    NaN   NaN      NaN    NaN   NaN   NaN   NaN     NaN
    3     b  NaN  z  10.0   5.0     5.0  5.656854  1.0    2.0   3.0      2.0    1.0   9.0   9.0   2.0     1.0
    4     a  2.0  y   7.0   3.5     3.5  2.121320  2.0    2.0   2.0      2.0    5.0   2.0  10.0   1.0     3.5
    5     b  9.0  x  10.0   5.0     5.0  5.656854  1.0    2.0   3.0      2.0    1.0   9.0   9.0   2.0     9.0
- name: a-zero-divisor-that-gives-null-spares-the-dividend
  python: |
    spark.range(3).selectExpr("id + 1 AS l", "id AS z").createOrReplaceTempView("t")
    spark.sql("SELECT try_divide(l % z, z), try_mod(l div z, z), try_divide(l / CAST(z AS DECIMAL(3,1)), z) FROM t").show()
    spark.conf.set("spark.sql.ansi.enabled", "false")
    spark.sql("SELECT pmod(if(z = 0, raise_error('x'), l), z) AS a, if(z = 0, raise_error('y'), l) div z AS b FROM t").show()
  stdout: |+
    +----------------------+---------------------+--------------------------------------------+
    |try_divide((l % z), z)|try_mod((l div z), z)|try_divide((l / CAST(z AS DECIMAL(3,1))), z)|
    +----------------------+---------------------+--------------------------------------------+
    |                  NULL|                 NULL|                                        NULL|
    |                   0.0|                    0|                         2.00000000000000000|
    |                   0.5|                    1|                         0.75000000000000000|
    +----------------------+---------------------+--------------------------------------------+

    +----+----+
    |   a|   b|
    +----+----+
    |NULL|NULL|
    |   0|   2|
    |   1|   1|
    +----+----+

- name: a-timestamp-becomes-a-decimal-exactly
  python: |
    rows = "VALUES (10413792000000001), (253402300799999999), (-62135596799999999), (1500) t(x)"
    spark.sql(f"SELECT CAST(timestamp_micros(x) AS DECIMAL(38,10)) a, CAST(timestamp_micros(x) AS DECIMAL(20,3)) b FROM {rows}").show(truncate=False)
  stdout: |+
    +-----------------------+----------------+
    |a                      |b               |
    +-----------------------+----------------+
    |10413792000.0000010000 |10413792000.000 |
    |253402300799.9999990000|253402300800.000|
    |-62135596799.9999990000|-62135596800.000|
    |0.0015000000           |0.002           |
    +-----------------------+----------------+

