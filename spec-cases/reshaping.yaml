spark: 4.3.0
cases:
- name: rollup-cube-and-grouping-sets
  python: |
    from pyspark.sql import functions as F
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.rollup("k", "p").count().show()
    df.cube("k", "p").agg(F.grouping("k"), F.grouping_id(), F.count("k"), F.sum("i")).show()
    df.groupingSets([("k",), ("k",), ()], "k", "p").count().show()
    df.cube(F.col("i") % 2).count().orderBy(F.grouping_id(), 1).show()
    df.limit(0).rollup("k").count().show()
    df.rollup("k").count().printSchema()
    fails(lambda: df.groupBy("k").agg(F.grouping("k")))
    fails(lambda: df.cube("k").agg(F.grouping("p")))
    fails(lambda: df.cube("k", "p").agg(F.grouping_id("p")))
    fails(lambda: df.cube("k").agg(F.col("i")))
  stdout: |
    +----+----+-----+
    |   k|   p|count|
    +----+----+-----+
    |   b|   y|    1|
    |   a|   x|    1|
    |   b|NULL|    1|
    |NULL|NULL|    4|
    |   a|NULL|    2|
    |NULL|   x|    1|
    |NULL|NULL|    1|
    |   a|NULL|    1|
    +----+----+-----+

    +----+----+-----------+-------------+--------+------+
    |   k|   p|grouping(k)|grouping_id()|count(k)|sum(i)|
    +----+----+-----------+-------------+--------+------+
    |   b|   y|          0|            0|       1|     1|
    |   a|   x|          0|            0|       1|     2|
    |   b|NULL|          0|            1|       1|     1|
    |NULL|   y|          1|            2|       1|     1|
    |NULL|NULL|          1|            3|       3|     7|
    |   a|NULL|          0|            1|       2|     6|
    |NULL|   x|          1|            2|       1|     2|
    |NULL|   x|          0|            0|       0|  NULL|
    |NULL|NULL|          0|            1|       0|  NULL|
    |   a|NULL|          0|            0|       1|     4|
    |NULL|NULL|          1|            2|       1|     4|
    +----+----+-----------+-------------+--------+------+

    +----+----+-----+
    |   k|   p|count|
    +----+----+-----+
    |   b|NULL|    1|
    |   b|NULL|    1|
    |NULL|NULL|    4|
    |   a|NULL|    2|
    |   a|NULL|    2|
    |NULL|NULL|    1|
    |NULL|NULL|    1|
    +----+----+-----+

    +-------+-----+
    |(i % 2)|count|
    +-------+-----+
    |   NULL|    1|
    |      0|    2|
    |      1|    1|
    |   NULL|    4|
    +-------+-----+

    +---+-----+
    |  k|count|
    +---+-----+
    +---+-----+

    root
     |-- k: string (nullable = true)
     |-- count: long (nullable = false)

    AnalysisException UNSUPPORTED_GROUPING_EXPRESSION
    AnalysisException GROUPING_COLUMN_MISMATCH
    AnalysisException GROUPING_ID_COLUMN_MISMATCH
    AnalysisException MISSING_AGGREGATION

- name: pivot
  python: |
    from pyspark.sql import functions as F
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.groupBy("k").pivot("p").count().show()
    df.groupBy("k").pivot("p", ["x", "q"]).agg(F.sum("i") + 1, F.avg("d").alias("m")).show()
    df.groupBy("k").pivot("p", values=["x"]).agg(F.first("p"), F.count("i")).show()
    df.groupBy("k").pivot("d").agg(F.collect_list("i")).show()
    df.groupBy().pivot("i", ["1", 2.0]).max("d").show()
    df.limit(0).groupBy().pivot("p", ["x"]).count().show()
    print(df.groupBy("k").pivot("p"))
    fails(lambda: df.groupBy("k").pivot("p").agg(F.col("i")))
    fails(lambda: df.groupBy("k").pivot("p").pivot("p"))
    fails(lambda: df.cube("k").pivot("p"))
  stdout: |
    +----+----+----+----+
    |   k|null|   x|   y|
    +----+----+----+----+
    |   b|NULL|NULL|   1|
    |   a|   1|   1|NULL|
    |NULL|NULL|   1|NULL|
    +----+----+----+----+

    +----+--------------+----+--------------+----+
    |   k|x_(sum(i) + 1)| x_m|q_(sum(i) + 1)| q_m|
    +----+--------------+----+--------------+----+
    |   b|          NULL|NULL|          NULL|NULL|
    |   a|             3| NaN|          NULL|NULL|
    |NULL|          NULL|NULL|          NULL|NULL|
    +----+--------------+----+--------------+----+

    +----+----------+----------+
    |   k|x_first(p)|x_count(i)|
    +----+----------+----------+
    |NULL|         x|         0|
    |   a|         x|         1|
    |   b|      NULL|         0|
    +----+----------+----------+

    +----+----+---+---+---+
    |   k|null|1.5|2.0|NaN|
    +----+----+---+---+---+
    |   b|  []|[1]| []| []|
    |   a|  []| []|[4]|[2]|
    |NULL|  []| []| []| []|
    +----+----+---+---+---+

    +---+---+
    |  1|2.0|
    +---+---+
    |1.5|NaN|
    +---+---+

    +----+
    |   x|
    +----+
    |NULL|
    +----+

    GroupedData[grouping expressions: [k], value: [k: string, p: string ... 3 more fields], type: Pivot]
    AnalysisException _LEGACY_ERROR_TEMP_1006
    UnsupportedOperationException REPEATED_CLAUSE
    UnsupportedOperationException UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY

- name: unpivot-and-transpose
  python: |
    from pyspark.sql import functions as F
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.unpivot("k", ["i", "d"], "name", "value").show()
    df.select("b", "k", "p").melt(ids=["b"], values=None, variableColumnName="n", valueColumnName="v").show(3)
    df.unpivot([], [F.col("i") + 1, F.col("i").alias("z")], "n", "v").show(3)
    df.select("p", "i", "d").transpose().show()
    df.select("i", "d").transpose("d").printSchema()
    fails(lambda: df.unpivot("k", ["i", "p"], "n", "v"))
    fails(lambda: df.select("k").unpivot("k", None, "n", "v"))
    fails(lambda: df.transpose())
  stdout: |
    +----+----+-----+
    |   k|name|value|
    +----+----+-----+
    |   b|   i|  1.0|
    |   b|   d|  1.5|
    |   a|   i|  2.0|
    |   a|   d|  NaN|
    |NULL|   i| NULL|
    |NULL|   d| NULL|
    |   a|   i|  4.0|
    |   a|   d|  2.0|
    +----+----+-----+

    +----+---+---+
    |   b|  n|  v|
    +----+---+---+
    |true|  k|  b|
    |true|  p|  y|
    |NULL|  k|  a|
    +----+---+---+
    only showing top 3 rows
    +-------+---+
    |      n|  v|
    +-------+---+
    |(i + 1)|  2|
    |      z|  1|
    |(i + 1)|  3|
    +-------+---+
    only showing top 3 rows
    +---+---+----+---+
    |key|  x|   x|  y|
    +---+---+----+---+
    |  i|2.0|NULL|1.0|
    |  d|NaN|NULL|1.5|
    +---+---+----+---+

    root
     |-- key: string (nullable = false)
     |-- 1.5: integer (nullable = true)
     |-- 2.0: integer (nullable = true)
     |-- NaN: integer (nullable = true)

    AnalysisException UNPIVOT_VALUE_DATA_TYPE_MISMATCH
    AnalysisException UNPIVOT_REQUIRES_VALUE_COLUMNS
    AnalysisException TRANSPOSE_NO_LEAST_COMMON_TYPE
