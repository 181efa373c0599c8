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
