spark: 4.3.0
cases:
- name: describe-and-summary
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
    mixed = df.withColumn("text", F.col("i").cast("string")).withColumn("m", F.col("i").cast("decimal(5,2)"))
    mixed.describe().show()
    mixed.summary().show()
    df.summary("COUNT", "count_distinct", "33.3%").show()
    df.limit(0).describe(["i", "b"]).show()
    fails(lambda: df.summary("mode"))
    fails(lambda: df.summary("120%"))
  stdout: |
    +-------+----+----+------------------+---+------------------+------------------+
    |summary|   k|   p|                 i|  d|              text|                 m|
    +-------+----+----+------------------+---+------------------+------------------+
    |  count|   3|   3|                 3|  3|                 3|                 3|
    |   mean|NULL|NULL|2.3333333333333335|NaN|2.3333333333333335|          2.333333|
    | stddev|NULL|NULL|1.5275252316519465|NaN|1.5275252316519465|1.5275252316519465|
    |    min|   a|   x|                 1|1.5|                 1|              1.00|
    |    max|   b|   y|                 4|NaN|                 4|              4.00|
    +-------+----+----+------------------+---+------------------+------------------+

    +-------+----+----+------------------+---+------------------+------------------+
    |summary|   k|   p|                 i|  d|              text|                 m|
    +-------+----+----+------------------+---+------------------+------------------+
    |  count|   3|   3|                 3|  3|                 3|                 3|
    |   mean|NULL|NULL|2.3333333333333335|NaN|2.3333333333333335|          2.333333|
    | stddev|NULL|NULL|1.5275252316519465|NaN|1.5275252316519465|1.5275252316519465|
    |    min|   a|   x|                 1|1.5|                 1|              1.00|
    |    25%|NULL|NULL|                 1|1.5|               1.0|               1.0|
    |    50%|NULL|NULL|                 2|2.0|               2.0|               2.0|
    |    75%|NULL|NULL|                 4|NaN|               4.0|               4.0|
    |    max|   b|   y|                 4|NaN|                 4|              4.00|
    +-------+----+----+------------------+---+------------------+------------------+

    +--------------+----+----+---+---+
    |       summary|   k|   p|  i|  d|
    +--------------+----+----+---+---+
    |         COUNT|   3|   3|  3|  3|
    |count_distinct|   2|   2|  3|  3|
    |         33.3%|NULL|NULL|  1|1.5|
    +--------------+----+----+---+---+

    +-------+----+
    |summary|   i|
    +-------+----+
    |  count|   0|
    |   mean|NULL|
    | stddev|NULL|
    |    min|NULL|
    |    max|NULL|
    +-------+----+

    IllegalArgumentException UNRECOGNIZED_STATISTIC
    IllegalArgumentException None

- name: correlation-contingency-tables-and-frequent-items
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
    more = df.withColumn("j", F.col("i") * F.col("i")).withColumn("one", F.lit(1))
    print(more.corr("i", "j"), more.stat.cov("i", "j"), more.corr("i", "one"), more.limit(0).cov("i", "j"))
    print(more.stat.approxQuantile("j", [0.5], 0.0))
    df.crosstab("k", "p").show()
    df.stat.crosstab("i", "d").show()
    df.freqItems(["k", "i", "p", "d", "b"]).show(truncate=False)
    df.freqItems(["k", "i"], support=0.4).show()
    spark.range(-20, 200, 7).freqItems(["id"]).show(truncate=False)
    fails(lambda: df.corr("i", "k"))
    fails(lambda: df.corr("i", "d", "spearman"))
    fails(lambda: df.freqItems(["k"], 2.0))
  stdout: |
    0.9606019983603485 12.083333333333334 nan 0.0
    [4.0]
    +----+----+---+---+
    | k_p|null|  x|  y|
    +----+----+---+---+
    |   b|   0|  0|  1|
    |   a|   1|  1|  0|
    |null|   0|  1|  0|
    +----+----+---+---+

    +----+---+---+---+----+
    | i_d|1.5|2.0|NaN|null|
    +----+---+---+---+----+
    |   1|  1|  0|  0|   0|
    |   2|  0|  0|  1|   0|
    |null|  0|  0|  0|   1|
    |   4|  0|  1|  0|   0|
    +----+---+---+---+----+

    +------------+---------------+------------+---------------------+-------------------+
    |k_freqItems |i_freqItems    |p_freqItems |d_freqItems          |b_freqItems        |
    +------------+---------------+------------+---------------------+-------------------+
    |[NULL, a, b]|[NULL, 1, 2, 4]|[NULL, x, y]|[NULL, 1.5, 2.0, NaN]|[NULL, false, true]|
    +------------+---------------+------------+---------------------+-------------------+

    +-----------+-----------+
    |k_freqItems|i_freqItems|
    +-----------+-----------+
    |        [a]|        [4]|
    +-----------+-----------+

    +----------------------------------------------------------------------------------------------------------------------------------------------+
    |id_freqItems                                                                                                                                  |
    +----------------------------------------------------------------------------------------------------------------------------------------------+
    |[64, 1, -6, 197, 134, 71, 8, -13, 141, 78, 15, -20, 148, 85, 22, 155, 92, 29, 162, 99, 36, 169, 106, 43, 176, 113, 50, 183, 120, 57, 190, 127]|
    +----------------------------------------------------------------------------------------------------------------------------------------------+

    IllegalArgumentException None
    PySparkValueError VALUE_NOT_ALLOWED
    IllegalArgumentException None

- name: seeded-samples
  python: |
    from pyspark.sql import functions as F
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    ids = spark.range(30)
    def show(frame):
        print([row.id for row in frame.collect()])
    show(ids.sample(0.3, 42))
    show(ids.sample(fraction=0.3, seed=-7))
    show(ids.sample(True, 0.5, 3))
    show(ids.limit(5).sample(withReplacement=True, fraction=3.0, seed=11))
    show(ids.sampleBy(F.col("id") % 3, {0: 0.2, 1: 0.8}, seed=5))
    for part in ids.select((F.col("id") * 7 % 30).alias("id")).randomSplit([1.0, 2.0], 24):
        show(part)
    fails(lambda: ids.sample(1.5))
    fails(lambda: ids.sample())
    fails(lambda: ids.randomSplit([-1.0, 2.0]))
    fails(lambda: ids.sampleBy("id", {1: 2.0}))
  stdout: |
    [3, 7, 16, 18, 26, 27]
    [0, 1, 2, 3, 5, 8, 11, 15, 16, 17, 20, 21, 22, 25, 26, 28]
    [5, 6, 10, 13, 21, 27, 27, 27, 28]
    [0, 1, 1, 1, 1, 2, 4, 4, 4, 4, 4]
    [0, 1, 4, 9, 10, 13, 15, 16, 19, 22, 25, 28]
    [2, 5, 6, 15, 17, 23, 24, 25, 29]
    [0, 1, 3, 4, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 19, 20, 21, 22, 26, 27, 28]
    IllegalArgumentException None
    PySparkTypeError NOT_EXPECTED_TYPE
    PySparkValueError VALUE_NOT_POSITIVE
    IllegalArgumentException None

- name: caching-and-partitioning
  python: |
    from pyspark.sql import functions as F
    from pyspark import StorageLevel
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    print(df.storageLevel, df.is_cached, df.isLocal(), df.isStreaming)
    print(df.cache().storageLevel, df.is_cached, df.select("k").where("i > 1").count())
    print(repr(df.unpersist().persist(StorageLevel.DISK_ONLY).storageLevel), df.unpersist().is_cached)
    df.repartition(1, "k").coalesce(1).sortWithinPartitions("i", ascending=False).localCheckpoint().show()
    first, second = spark.range(5), spark.range(5)
    doubled = first.withColumn("x", first.id * 2)
    print([doubled.sameSemantics(second.withColumn("y", other)) for other in [second.id * 2, second.id + 2]])
    fails(lambda: df.repartition(0))
    fails(lambda: df.repartition(2, "z"))
    fails(lambda: df.repartitionByRange(2))
    fails(lambda: df.explain(mode="fancy"))
  stdout: |
    Serialized 1x Replicated False False False
    Disk Memory Deserialized 1x Replicated True 2
    StorageLevel(True, False, False, False, 1) False
    +----+----+----+----+-----+
    |   k|   p|   i|   d|    b|
    +----+----+----+----+-----+
    |   a|NULL|   4| 2.0| true|
    |   a|   x|   2| NaN| NULL|
    |   b|   y|   1| 1.5| true|
    |NULL|   x|NULL|NULL|false|
    +----+----+----+----+-----+

    [True, False]
    IllegalArgumentException None
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    PySparkValueError CANNOT_BE_EMPTY
    IllegalArgumentException None
