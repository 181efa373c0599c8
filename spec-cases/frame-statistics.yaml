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
