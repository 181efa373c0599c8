spark: 4.3.0
cases:
- name: ranking-with-ties-and-nulls
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.partitionBy("g").orderBy("t")
    df.select("id",
              F.row_number().over(w).alias("n"),
              F.rank().over(w).alias("rank"),
              F.dense_rank().over(w).alias("dense"),
              F.percent_rank().over(w).alias("percent"),
              F.cume_dist().over(w).alias("cume")).show(truncate=False)
  stdout: |+
    +---+---+----+-----+-------+----+
    |id |n  |rank|dense|percent|cume|
    +---+---+----+-----+-------+----+
    |6  |1  |1   |1    |0.0    |1.0 |
    |3  |1  |1   |1    |0.0    |0.2 |
    |1  |2  |2   |2    |0.25   |0.6 |
    |2  |3  |2   |2    |0.25   |0.6 |
    |8  |4  |4   |3    |0.75   |0.8 |
    |4  |5  |5   |4    |1.0    |1.0 |
    |5  |1  |1   |1    |0.0    |0.5 |
    |7  |2  |2   |2    |1.0    |1.0 |
    +---+---+----+-----+-------+----+

- name: ntile-uneven-and-too-many
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id")
    df.select("id",
              F.ntile(1).over(w).alias("of1"),
              F.ntile(3).over(w).alias("of3"),
              F.ntile(5).over(w).alias("of5"),
              F.ntile(20).over(w).alias("of20")).show(truncate=False)
  stdout: |+
    +---+---+---+---+----+
    |id |of1|of3|of5|of20|
    +---+---+---+---+----+
    |1  |1  |1  |1  |1   |
    |2  |1  |1  |1  |2   |
    |3  |1  |1  |2  |3   |
    |4  |1  |2  |2  |4   |
    |5  |1  |2  |3  |5   |
    |6  |1  |2  |3  |6   |
    |7  |1  |3  |4  |7   |
    |8  |1  |3  |5  |8   |
    +---+---+---+---+----+

- name: descending-with-nulls-first
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy(F.col("v").desc_nulls_first(), F.desc("id"))
    df.select("id",
              F.rank().over(w).alias("rank"),
              F.sum("t").over(w).alias("total")).show(truncate=False)
  stdout: |+
    +---+----+-----+
    |id |rank|total|
    +---+----+-----+
    |2  |1   |3    |
    |7  |2   |7    |
    |5  |3   |8    |
    |4  |4   |15   |
    |1  |5   |18   |
    |6  |6   |20   |
    |8  |7   |25   |
    |3  |8   |25   |
    +---+----+-----+

- name: lag-and-lead-defaults
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.partitionBy("g").orderBy("t")
    df.select("id",
              F.lag("v").over(w).alias("lag"),
              F.lead("v", 2, -1).over(w).alias("lead"),
              F.lag("g", offset=-1, default="end").over(w).alias("back"),
              F.lag("t", 0).over(w).alias("same"),
              F.lag("t", 1, 2.9).over(w).alias("cast")).show(truncate=False)
  stdout: |+
    +---+----+----+----+----+----+
    |id |lag |lead|back|same|cast|
    +---+----+----+----+----+----+
    |6  |NULL|-1.0|end |2   |2   |
    |3  |NULL|NULL|a   |NULL|2   |
    |1  |-2.0|0.1 |a   |3   |NULL|
    |2  |1.5 |4.25|a   |3   |3   |
    |8  |NULL|-1.0|a   |5   |3   |
    |4  |0.1 |-1.0|end |7   |5   |
    |5  |NULL|-1.0|b   |1   |2   |
    |7  |8.0 |-1.0|end |4   |1   |
    +---+----+----+----+----+----+

- name: nth-value-in-frames
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.partitionBy("g").orderBy("t")
    df.select("id",
              F.nth_value("v", 2).over(w).alias("second"),
              F.nth_value("v", 3, True).over(w).alias("third"),
              F.nth_value("v", 1, ignoreNulls=True).over(w.rowsBetween(1, 2)).alias("next")).show(truncate=False)
  stdout: |+
    +---+------+-----+----+
    |id |second|third|next|
    +---+------+-----+----+
    |6  |NULL  |NULL |NULL|
    |3  |NULL  |NULL |1.5 |
    |1  |1.5   |NULL |0.1 |
    |2  |1.5   |NULL |0.1 |
    |8  |1.5   |0.1  |4.25|
    |4  |1.5   |0.1  |NULL|
    |5  |NULL  |NULL |8.0 |
    |7  |8.0   |NULL |NULL|
    +---+------+-----+----+

- name: frames-that-miss-the-current-row
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id")
    df.select("id",
              F.sum("v").over(w.rowsBetween(-3, -2)).alias("before"),
              F.count("v").over(w.rowsBetween(2, 3)).alias("after"),
              F.max("t").over(w.rowsBetween(1, 0)).alias("empty"),
              F.avg("t").over(w.rowsBetween(Window.unboundedPreceding, -1)).alias("history"),
              F.min("v").over(w.rowsBetween(1, Window.unboundedFollowing)).alias("future")).show(truncate=False)
  stdout: |+
    +---+------+-----+-----+------------------+------+
    |id |before|after|empty|history           |future|
    +---+------+-----+-----+------------------+------+
    |1  |NULL  |2    |NULL |NULL              |-2.0  |
    |2  |NULL  |2    |NULL |3.0               |-2.0  |
    |3  |1.5   |2    |NULL |3.0               |0.1   |
    |4  |1.5   |2    |NULL |3.0               |0.1   |
    |5  |-2.0  |2    |NULL |4.333333333333333 |0.1   |
    |6  |2.25  |1    |NULL |3.5               |0.1   |
    |7  |12.25 |0    |NULL |3.2               |0.1   |
    |8  |8.5   |0    |NULL |3.3333333333333335|NULL  |
    +---+------+-----+-----+------------------+------+

- name: range-frame-with-null-keys
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("t")
    df.select("id",
              F.count("*").over(w.rangeBetween(-1, 1)).alias("near"),
              F.sum("id").over(w.rangeBetween(1, 3)).alias("above"),
              F.sum("id").over(w.rangeBetween(Window.unboundedPreceding, -2)).alias("below"),
              F.sum("id").over(w.rangeBetween(0, Window.unboundedFollowing)).alias("rest")).show(truncate=False)
  stdout: |+
    +---+----+-----+-----+----+
    |id |near|above|below|rest|
    +---+----+-----+-----+----+
    |3  |1   |3    |3    |36  |
    |5  |2   |16   |3    |33  |
    |6  |4   |18   |3    |28  |
    |2  |4   |15   |8    |22  |
    |1  |4   |15   |8    |22  |
    |7  |4   |12   |14   |19  |
    |8  |2   |4    |17   |12  |
    |4  |1   |NULL |32   |4   |
    +---+----+-----+-----+----+

- name: range-frame-descending
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy(F.desc("v"))
    df.select("id",
              F.collect_list("id").over(w.rangeBetween(-2, 0)).alias("higher"),
              F.collect_list("id").over(w.rangeBetween(0, 3)).alias("lower")).show(truncate=False)
  stdout: |+
    +---+---------+---------+
    |id |higher   |lower    |
    +---+---------+---------+
    |5  |[5, 7]   |[5, 7]   |
    |7  |[5, 7]   |[5, 7]   |
    |4  |[4]      |[4, 1]   |
    |1  |[1]      |[1, 6, 8]|
    |6  |[1, 6]   |[6, 8, 3]|
    |8  |[1, 6, 8]|[8, 3]   |
    |3  |[3]      |[3]      |
    |2  |[2]      |[2]      |
    +---+---------+---------+

- name: range-frame-over-nan-and-infinity
  python: |
    from pyspark.sql import Window, functions as F
    values = [1.0, float("nan"), float("inf"), -0.0, 0.0, float("-inf"), float("nan"), None]
    df = spark.createDataFrame(list(enumerate(values)), "id int, v double")
    w = Window.orderBy("v")
    df.select("id",
              F.count("*").over(w.rangeBetween(-1, 1)).alias("near"),
              F.max("v").over(w.rowsBetween(0, 1)).alias("max"),
              F.rank().over(w).alias("rank")).show(truncate=False)
  stdout: |+
    +---+----+---------+----+
    |id |near|max      |rank|
    +---+----+---------+----+
    |7  |1   |-Infinity|1   |
    |5  |1   |-0.0     |2   |
    |3  |3   |-0.0     |3   |
    |4  |3   |1.0      |3   |
    |0  |3   |Infinity |5   |
    |2  |1   |NaN      |6   |
    |1  |2   |NaN      |7   |
    |6  |2   |NaN      |7   |
    +---+----+---------+----+

- name: moments-over-sliding-frames
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id").rowsBetween(-3, 0)
    df.select("id",
              F.stddev("v").over(w).alias("stddev"),
              F.var_pop("v").over(w).alias("var_pop"),
              F.skewness("v").over(w).alias("skewness"),
              F.kurtosis("v").over(w).alias("kurtosis")).show(truncate=False)
  stdout: |+
    +---+------------------+------------------+---------------------+-------------------+
    |id |stddev            |var_pop           |skewness             |kurtosis           |
    +---+------------------+------------------+---------------------+-------------------+
    |1  |NULL              |0.0               |NULL                 |NULL               |
    |2  |NULL              |0.0               |NULL                 |NULL               |
    |3  |2.4748737341529163|3.0625            |0.0                  |-2.0               |
    |4  |3.132491021535417 |6.541666666666667 |-0.14568405068173704 |-1.5               |
    |5  |5.0518148554092255|17.01388888888889 |-0.2947996201448291  |-1.4999999999999991|
    |6  |4.375             |14.355468750000002|0.1851560630054191   |-1.4130223517978615|
    |7  |3.590351654086268 |9.66796875        |-0.49338220021815865 |-1.371900826446281 |
    |8  |4.448595283907045 |14.842500000000001|-0.004039721200351269|-1.9946155195495092|
    +---+------------------+------------------+---------------------+-------------------+

- name: extremes-of-text
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(list(enumerate(["b", "B", None, "", "é", "\uff5e", "\U0001f600", "a"])), ["id", "s"])
    w = Window.orderBy("id").rowsBetween(-1, 1)
    df.select("id",
              F.min("s").over(w).alias("min"),
              F.max("s").over(w).alias("max"),
              F.max_by("id", "s").over(w).alias("at")).show(truncate=False)
  stdout: |+
    +---+---+---+---+
    |id |min|max|at |
    +---+---+---+---+
    |0  |B  |b  |0  |
    |1  |B  |b  |0  |
    |2  |   |B  |1  |
    |3  |   |é  |4  |
    |4  |   |～ |5  |
    |5  |é  |😀 |6  |
    |6  |a  |😀 |6  |
    |7  |a  |😀 |6  |
    +---+---+---+---+

- name: boolean-aggregates-over-frames
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id").rowsBetween(-1, 0)
    df.select("id",
              F.bool_and(df.v > 0).over(w).alias("all"),
              F.bool_or(df.t > 3).over(w).alias("any"),
              F.count_if(df.v > 1).over(w).alias("count")).show(truncate=False)
  stdout: |+
    +---+-----+-----+-----+
    |id |all  |any  |count|
    +---+-----+-----+-----+
    |1  |true |false|1    |
    |2  |true |false|1    |
    |3  |false|false|0    |
    |4  |false|true |1    |
    |5  |true |true |2    |
    |6  |true |false|1    |
    |7  |true |true |1    |
    |8  |true |true |1    |
    +---+-----+-----+-----+

- name: whole-partition-shares
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.partitionBy("g")
    df.select("id",
              (df.v / F.sum("v").over(w)).alias("share"),
              (df.v - F.avg("v").over(w)).alias("centred"),
              F.count("t").over(Window.partitionBy()).alias("all")).show(truncate=False)
  stdout: |+
    +---+--------------------+-------+---+
    |id |share               |centred|all|
    +---+--------------------+-------+---+
    |6  |1.0                 |0.0    |7  |
    |1  |0.38961038961038963 |0.5375 |7  |
    |2  |NULL                |NULL   |7  |
    |3  |-0.5194805194805194 |-2.9625|7  |
    |4  |1.103896103896104   |3.2875 |7  |
    |8  |0.025974025974025976|-0.8625|7  |
    |5  |0.5                 |0.0    |7  |
    |7  |0.5                 |0.0    |7  |
    +---+--------------------+-------+---+

- name: last-window-decides-row-order
  known_gap: with three window sorts under a limit, Spark stops reordering them part way, and rows come out in another order
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy(F.desc("id"))
    df.select("id",
              F.sum("v").over(Window.partitionBy("g")).alias("total"),
              F.row_number().over(w).alias("n"),
              F.rank().over(Window.orderBy("v")).alias("rank"),
              F.lag("id").over(w).alias("lag")).show(truncate=False)
  stdout: |+
    +---+------------------+---+----+----+
    |id |total             |n  |rank|lag |
    +---+------------------+---+----+----+
    |2  |3.8499999999999996|7  |1   |3   |
    |3  |3.8499999999999996|6  |2   |4   |
    |8  |3.8499999999999996|1  |3   |NULL|
    |6  |0.5               |3  |4   |7   |
    |1  |3.8499999999999996|8  |5   |2   |
    |4  |3.8499999999999996|5  |6   |5   |
    |7  |16.0              |2  |7   |8   |
    |5  |16.0              |4  |7   |6   |
    +---+------------------+---+----+----+

- name: window-of-a-window
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id")
    df.select("id",
              F.sum((df.g != F.lag("g").over(w)).cast("int")).over(w).alias("streak")).show(truncate=False)
  stdout: |+
    +---+------+
    |id |streak|
    +---+------+
    |1  |NULL  |
    |2  |0     |
    |3  |0     |
    |4  |0     |
    |5  |1     |
    |6  |1     |
    |7  |1     |
    |8  |2     |
    +---+------+

- name: window-over-groups
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    totals = df.groupBy("g").agg(F.sum("v").alias("total"), F.rank().over(Window.orderBy(F.sum("v").desc())).alias("place"))
    totals.show()
  stdout: |+
    +----+-----+-----+
    |   g|total|place|
    +----+-----+-----+
    |   b| 16.0|    1|
    |   a| 3.85|    2|
    |NULL|  0.5|    3|
    +----+-----+-----+

- name: decimal-sums-and-means
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id").rowsBetween(-2, 0)
    df.select("id",
              F.sum(df.v.cast("decimal(5,2)")).over(w).alias("sum"),
              F.avg(df.v.cast("decimal(5,2)")).over(w).alias("avg")).show(truncate=False)
  stdout: |+
    +---+-----+---------+
    |id |sum  |avg      |
    +---+-----+---------+
    |1  |1.50 |1.500000 |
    |2  |1.50 |1.500000 |
    |3  |-0.50|-0.250000|
    |4  |2.25 |1.125000 |
    |5  |10.25|3.416667 |
    |6  |12.75|4.250000 |
    |7  |16.50|5.500000 |
    |8  |8.60 |2.866667 |
    +---+-----+---------+

- name: top-two-in-each-group
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    ranked = df.withColumn("n", F.row_number().over(Window.partitionBy("g").orderBy(F.desc("v"), "id")))
    ranked.filter(ranked.n <= 2).select("g", "id", "v").show()
  stdout: |+
    +----+---+----+
    |   g| id|   v|
    +----+---+----+
    |NULL|  6| 0.5|
    |   a|  4|4.25|
    |   a|  1| 1.5|
    |   b|  5| 8.0|
    |   b|  7| 8.0|
    +----+---+----+

- name: window-over-no-rows
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    df.filter(df.id < 0).select(F.rank().over(Window.orderBy("t")).alias("r"), F.percentile_approx("v", 0.5).over(Window.partitionBy("g")).alias("p")).show()
  stdout: |+
    +---+---+
    |  r|  p|
    +---+---+
    +---+---+

- name: unbounded-by-maxsize
  python: |
    import sys
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("id")
    df.select("id",
              F.sum("t").over(w.rowsBetween(-sys.maxsize, 0)).alias("running"),
              F.sum("t").over(w.rangeBetween(0, sys.maxsize)).alias("rest")).show(truncate=False)
  stdout: |+
    +---+-------+----+
    |id |running|rest|
    +---+-------+----+
    |1  |3      |25  |
    |2  |6      |22  |
    |3  |6      |19  |
    |4  |13     |19  |
    |5  |14     |12  |
    |6  |16     |11  |
    |7  |20     |9   |
    |8  |25     |5   |
    +---+-------+----+

- name: sum-of-512-rows-has-sparks-bits
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.range(2000).select("id", (F.col("id") * 7919 % 1009 / 7 - 70).alias("v"))
    w = Window.orderBy("id").rowsBetween(-511, 0)
    print(df.select(F.sum("v").over(w).alias("s"), F.avg("v").over(w).alias("m"), F.stddev("v").over(w).alias("d")).tail(3))
  stdout: |
    [Row(s=1017.8571428571419, m=1.9880022321428552, d=41.555766387633575), Row(s=925.9999999999991, m=1.8085937499999982, d=41.647610472785516), Row(s=978.2857142857138, m=1.9107142857142847, d=41.71879104503194)]
- name: misused-window-functions
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    w = Window.orderBy("t")
    for make in [
        lambda: df.select(F.rank()),
        lambda: df.select(F.abs("v").over(w)),
        lambda: df.select(F.rank().over(w.rowsBetween(-1, 0))),
        lambda: df.select(F.lag("v").over(w.rowsBetween(-1, 0))),
        lambda: df.select(F.ntile(0).over(w)),
        lambda: df.select(F.count_distinct("v").over(w)),
        lambda: df.filter(F.rank().over(w) > 1),
        lambda: df.select(F.median("v").over(w)),
    ]:
        try:
            make()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    AnalysisException WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE
    AnalysisException UNSUPPORTED_EXPR_FOR_WINDOW
    AnalysisException _LEGACY_ERROR_TEMP_1036
    AnalysisException _LEGACY_ERROR_TEMP_1035
    AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
    AnalysisException DISTINCT_WINDOW_FUNCTION_UNSUPPORTED
    AnalysisException WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE
    AnalysisException INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC
- name: invalid-frames
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame(
        [(1, "a", 3, 1.5), (2, "a", 3, None), (3, "a", None, -2.0), (4, "a", 7, 4.25),
         (5, "b", 1, 8.0), (6, None, 2, 0.5), (7, "b", 4, 8.0), (8, "a", 5, 0.1)], "id int, g string, t int, v double")
    total = F.sum("v")
    for make in [
        lambda: df.select(total.over(Window.rangeBetween(-1, 0))),
        lambda: df.select(total.over(Window.orderBy("t", "id").rangeBetween(-1, 0))),
        lambda: df.select(total.over(Window.orderBy("g").rangeBetween(-1, 0))),
        lambda: df.select(total.over(Window.orderBy("t").rowsBetween(2, 1))),
        lambda: Window.rowsBetween(-2 ** 40, 0),
    ]:
        try:
            make()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    AnalysisException DATATYPE_MISMATCH.RANGE_FRAME_WITHOUT_ORDER
    AnalysisException DATATYPE_MISMATCH.RANGE_FRAME_MULTI_ORDER
    AnalysisException DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE
    AnalysisException DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON
    AnalysisException INVALID_BOUNDARY.START
