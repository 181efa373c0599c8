spark: 4.3.0
cases:
- name: nulls-move-tied-rows-in-a-one-key-sort
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(i, None if i % 7 == 2 else i * 11 % 4, "abc"[i * 5 % 3], i * 37 % 10 / 10) for i in range(90)], "id int, k int, g string, v double")
    def ids(rows):
        print([row.id for row in rows])
    for key in [df.k, df.k.desc(), df.k.asc_nulls_last(), df.k.cast("string")]:
        ids(df.orderBy(key).collect())
    ids(df.orderBy("k", "g").collect())
    ids(df.withColumn("n", F.count("*").over(Window.partitionBy("k"))).collect())
  stdout: |
    [2, 9, 16, 23, 30, 37, 44, 51, 58, 65, 72, 79, 86, 0, 20, 24, 28, 4, 32, 36, 40, 48, 52, 56, 8, 60, 64, 68, 76, 80, 84, 12, 88, 15, 19, 3, 27, 31, 35, 39, 43, 47, 7, 55, 59, 63, 67, 71, 75, 11, 83, 87, 14, 18, 22, 26, 34, 38, 42, 6, 46, 50, 54, 62, 66, 70, 10, 74, 78, 82, 13, 17, 21, 25, 29, 33, 5, 41, 45, 49, 53, 57, 61, 1, 69, 73, 77, 81, 85, 89]
    [13, 17, 21, 25, 29, 33, 5, 41, 45, 49, 53, 57, 61, 1, 69, 73, 77, 81, 85, 89, 14, 18, 22, 26, 34, 38, 42, 6, 46, 50, 54, 62, 66, 70, 10, 74, 78, 82, 15, 19, 3, 27, 31, 35, 39, 43, 47, 7, 55, 59, 63, 67, 71, 75, 11, 83, 87, 0, 20, 24, 28, 4, 32, 36, 40, 48, 52, 56, 8, 60, 64, 68, 76, 80, 84, 12, 88, 2, 9, 16, 23, 30, 37, 44, 51, 58, 65, 72, 79, 86]
    [0, 20, 24, 28, 4, 32, 36, 40, 48, 52, 56, 8, 60, 64, 68, 76, 80, 84, 12, 88, 15, 19, 3, 27, 31, 35, 39, 43, 47, 7, 55, 59, 63, 67, 71, 75, 11, 83, 87, 14, 18, 22, 26, 34, 38, 42, 6, 46, 50, 54, 62, 66, 70, 10, 74, 78, 82, 13, 17, 21, 25, 29, 33, 5, 41, 45, 49, 53, 57, 61, 1, 69, 73, 77, 81, 85, 89, 2, 9, 16, 23, 30, 37, 44, 51, 58, 65, 72, 79, 86]
    [2, 9, 16, 23, 30, 37, 44, 51, 58, 65, 72, 79, 86, 0, 4, 8, 12, 20, 24, 28, 32, 36, 40, 48, 52, 56, 60, 64, 68, 76, 80, 84, 88, 3, 7, 11, 15, 19, 27, 31, 35, 39, 43, 47, 55, 59, 63, 67, 71, 75, 83, 87, 6, 10, 14, 18, 22, 26, 34, 38, 42, 46, 50, 54, 62, 66, 70, 74, 78, 82, 1, 5, 13, 17, 21, 25, 29, 33, 41, 45, 49, 53, 57, 61, 69, 73, 77, 81, 85, 89]
    [9, 30, 51, 72, 2, 23, 44, 65, 86, 16, 37, 58, 79, 0, 12, 24, 36, 48, 60, 84, 8, 20, 32, 56, 68, 80, 4, 28, 40, 52, 64, 76, 88, 3, 15, 27, 39, 63, 75, 87, 11, 35, 47, 59, 71, 83, 7, 19, 31, 43, 55, 67, 6, 18, 42, 54, 66, 78, 14, 26, 38, 50, 62, 74, 10, 22, 34, 46, 70, 82, 21, 33, 45, 57, 69, 81, 5, 17, 29, 41, 53, 77, 89, 1, 13, 25, 49, 61, 73, 85]
    [2, 9, 16, 23, 30, 37, 44, 51, 58, 65, 72, 79, 86, 0, 20, 24, 28, 4, 32, 36, 40, 48, 52, 56, 8, 60, 64, 68, 76, 80, 84, 12, 88, 15, 19, 3, 27, 31, 35, 39, 43, 47, 7, 55, 59, 63, 67, 71, 75, 11, 83, 87, 14, 18, 22, 26, 34, 38, 42, 6, 46, 50, 54, 62, 66, 70, 10, 74, 78, 82, 13, 17, 21, 25, 29, 33, 5, 41, 45, 49, 53, 57, 61, 1, 69, 73, 77, 81, 85, 89]
- name: ties-under-a-limit
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(i, None if i % 7 == 2 else i * 11 % 4, "abc"[i * 5 % 3], i * 37 % 10 / 10) for i in range(90)], "id int, k int, g string, v double")
    def ids(rows):
        print([row.id for row in rows])
    for n in [1, 2, 5, 21, 44, 46]:
        ids(df.orderBy(F.desc("v")).take(n))
    ids(df.orderBy("g", "k").take(7))
    ids(df.withColumn("r", F.rank().over(Window.orderBy("v"))).take(12))
    ids(df.withColumn("r", F.cume_dist().over(Window.orderBy("v"))).take(12))
  stdout: |
    [7]
    [17, 27]
    [47, 87, 57, 17, 67]
    [7, 17, 27, 37, 47, 57, 67, 77, 87, 4, 14, 24, 34, 44, 54, 64, 74, 84, 21, 11, 31]
    [7, 17, 27, 37, 47, 57, 67, 77, 87, 4, 14, 24, 34, 44, 54, 64, 74, 84, 1, 11, 21, 31, 41, 51, 61, 71, 81, 8, 18, 28, 38, 48, 58, 68, 78, 88, 5, 15, 25, 35, 45, 55, 65, 75]
    [7, 17, 27, 37, 47, 57, 67, 77, 87, 4, 14, 24, 34, 44, 54, 64, 74, 84, 1, 11, 21, 31, 41, 51, 61, 71, 81, 8, 18, 28, 38, 48, 58, 68, 78, 88, 5, 15, 25, 35, 45, 55, 65, 75, 85, 2]
    [9, 30, 51, 72, 0, 12, 24]
    [0, 10, 20, 30, 40, 50, 60, 70, 80, 3, 13, 23]
    [0, 10, 20, 30, 40, 50, 60, 70, 80, 3, 13, 23]
- name: a-later-sort-drops-an-earlier-one
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(i, None if i % 7 == 2 else i * 11 % 4, "abc"[i * 5 % 3], i * 37 % 10 / 10) for i in range(90)], "id int, k int, g string, v double")
    def ids(rows):
        print([row.id for row in rows])
    ids(df.orderBy(F.desc("id")).filter(df.id < 20).orderBy("g").collect())
    print(df.orderBy(F.desc("g")).groupBy("g").count().collect())
    print(df.orderBy(F.desc("g")).groupBy("g").agg(F.first("id")).collect())
  stdout: |
    [0, 3, 6, 9, 12, 15, 18, 2, 5, 8, 11, 14, 17, 1, 4, 7, 10, 13, 16, 19]
    [Row(g='a', count=30), Row(g='c', count=30), Row(g='b', count=30)]
    [Row(g='c', first(id)=1), Row(g='b', first(id)=2), Row(g='a', first(id)=0)]
- name: coarser-windows-run-first
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(i, None if i % 7 == 2 else i * 11 % 4, "abc"[i * 5 % 3], i * 37 % 10 / 10) for i in range(90)], "id int, k int, g string, v double")
    def ids(rows):
        print([row.id for row in rows])
    few = df.filter(df.id < 14)
    by_group = F.count("*").over(Window.partitionBy("g"))
    overall = F.lag("id").over(Window.orderBy(F.desc("id")))
    ids(few.withColumn("a", by_group).withColumn("b", overall).collect())
    ids(few.select("id", F.max("v").over(Window.partitionBy("v", "g")), F.rank().over(Window.partitionBy("g").orderBy(F.desc("id")))).collect())
    ids(few.withColumn("a", by_group).withColumn("b", F.sum("a").over(Window.orderBy(F.desc("id")))).collect())
  stdout: |
    [12, 9, 6, 3, 0, 11, 8, 5, 2, 13, 10, 7, 4, 1]
    [0, 10, 3, 13, 6, 9, 12, 2, 5, 8, 11, 1, 4, 7]
    [13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]
- name: a-window-takes-the-sort-of-the-one-above
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(i, None if i % 7 == 2 else i * 11 % 4, "abc"[i * 5 % 3], i * 37 % 10 / 10) for i in range(90)], "id int, k int, g string, v double")
    few = df.filter(df.id < 9)
    g = Window.partitionBy("g")
    few.withColumn("all", F.collect_list("id").over(g)).withColumn("r", F.rank().over(g.orderBy("v"))).show()
    few.withColumn("all", F.collect_list("id").over(g)).withColumn("r", F.rank().over(g.orderBy(df.v * 2))).show()
  stdout: |+
    +---+----+---+---+---------+---+
    | id|   k|  g|  v|      all|  r|
    +---+----+---+---+---------+---+
    |  0|   0|  a|0.0|[0, 3, 6]|  1|
    |  3|   1|  a|0.1|[0, 3, 6]|  2|
    |  6|   2|  a|0.2|[0, 3, 6]|  3|
    |  2|NULL|  b|0.4|[2, 5, 8]|  1|
    |  5|   3|  b|0.5|[2, 5, 8]|  2|
    |  8|   0|  b|0.6|[2, 5, 8]|  3|
    |  1|   3|  c|0.7|[1, 4, 7]|  1|
    |  4|   0|  c|0.8|[1, 4, 7]|  2|
    |  7|   1|  c|0.9|[1, 4, 7]|  3|
    +---+----+---+---+---------+---+

    +---+----+---+---+---------+---+
    | id|   k|  g|  v|      all|  r|
    +---+----+---+---+---------+---+
    |  0|   0|  a|0.0|[0, 3, 6]|  1|
    |  3|   1|  a|0.1|[0, 3, 6]|  2|
    |  6|   2|  a|0.2|[0, 3, 6]|  3|
    |  2|NULL|  b|0.4|[2, 5, 8]|  1|
    |  5|   3|  b|0.5|[2, 5, 8]|  2|
    |  8|   0|  b|0.6|[2, 5, 8]|  3|
    |  1|   3|  c|0.7|[1, 4, 7]|  1|
    |  4|   0|  c|0.8|[1, 4, 7]|  2|
    |  7|   1|  c|0.9|[1, 4, 7]|  3|
    +---+----+---+---+---------+---+

- name: groups-after-a-window-keep-its-order
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([("b", 1), (None, 2), ("a", 3)], ["k", "v"])
    ranked = df.withColumn("r", F.rank().over(Window.partitionBy("k").orderBy("v")))
    print(ranked.toDF("key", "v", "r").where("r = 1").groupBy("key", "r").count().collect())
    print(ranked.groupBy(F.upper("k")).sum("r").collect(), ranked.groupBy("k").count().collect())
    print(df.withColumn("r", F.rank().over(Window.orderBy("v"))).groupBy("k").sum("r").collect())
  stdout: |
    [Row(key=None, r=1, count=1), Row(key='a', r=1, count=1), Row(key='b', r=1, count=1)]
    [Row(upper(k)='A', sum(r)=1), Row(upper(k)='B', sum(r)=1), Row(upper(k)=None, sum(r)=1)] [Row(k='b', count=1), Row(k='a', count=1), Row(k=None, count=1)]
    [Row(k='b', sum(r)=1), Row(k=None, sum(r)=2), Row(k='a', sum(r)=3)]
- name: a-distinct-aggregate-regroups-the-rows
  python: |
    from pyspark.sql import functions as F
    df = spark.range(24).selectExpr(
        "id", "int(id % 3) AS g", "if(id % 5 = 0, NULL, int(pmod(hash(id), 3))) AS i",
        "char(97 + pmod(hash(id, 1), 3)) AS s", "double(pmod(hash(id, 2), 1000)) / 7 AS d")
    df.groupBy("g").agg(F.countDistinct("i"), F.sum("d"), F.avg("d"), F.last("id")).show()
    df.groupBy("g").agg(F.countDistinct("s"), F.collect_list("id")).show(truncate=False)
    df.groupBy("g").agg(F.countDistinct("i"), F.first("s"), F.last("s")).show()
    df.groupBy(F.col("id") % 12).agg(F.countDistinct("i")).show()
  stdout: |+
    +---+-----------------+------------------+------------------+--------+
    |  g|count(DISTINCT i)|            sum(d)|            avg(d)|last(id)|
    +---+-----------------+------------------+------------------+--------+
    |  1|                3| 709.8571428571429| 88.73214285714286|      10|
    |  2|                3|504.14285714285717|63.017857142857146|      20|
    |  0|                3| 714.2857142857142| 89.28571428571428|      15|
    +---+-----------------+------------------+------------------+--------+

    +---+-----------------+-----------------------------+
    |g  |count(DISTINCT s)|collect_list(id)             |
    +---+-----------------+-----------------------------+
    |0  |3                |[0, 6, 3, 9, 12, 18, 15, 21] |
    |1  |3                |[1, 4, 10, 13, 7, 16, 19, 22]|
    |2  |3                |[2, 17, 5, 11, 8, 14, 20, 23]|
    +---+-----------------+-----------------------------+

    +---+-----------------+--------+-------+
    |  g|count(DISTINCT i)|first(s)|last(s)|
    +---+-----------------+--------+-------+
    |  0|                3|       b|      c|
    |  1|                3|       a|      b|
    |  2|                3|       b|      c|
    +---+-----------------+--------+-------+

    +---------+-----------------+
    |(id % 12)|count(DISTINCT i)|
    +---------+-----------------+
    |        1|                2|
    |        2|                2|
    |        3|                1|
    |        4|                2|
    |        6|                2|
    |        7|                2|
    |        8|                1|
    |        9|                2|
    |       11|                2|
    |        0|                1|
    |        5|                1|
    |       10|                1|
    +---------+-----------------+

