spark: 4.3.0
cases:
- name: joins-on-shared-names-of-every-kind
  python: |
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    a.join(b, "k").orderBy("x", "y").show()
    for how in ["left", "right_outer", "full", "leftsemi", "anti"]:
        joined = a.join(b, on=["k"], how=how)
        print(joined.dtypes)
        joined.show()

- name: joins-on-conditions
  python: |
    from pyspark.sql import functions as F
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    a.join(b, a.k.eqNullSafe(b.k)).orderBy("x", "y").show()
    a.join(b, [a.k == b.k, b.y != "q"], "left").show()
    a.join(b, (a.k == b.k) & (a.x > "b"), "outer").orderBy("x", "y").show()
    a.join(b, a.k > b.k + 1).show()
    a.join(b, a.k > b.k + 2, "right").show()
    a.join(b, a.k > b.k + 4, "full").show()
    a.join(b, a.k < b.k, "anti").show()
    a.join(b.limit(0), "k", "left").show(2)
    a.crossJoin(b).where(a.k + 1 == b.k).orderBy("x", "y").show()

- name: the-order-of-joined-rows-follows-the-side-that-is-held-in-memory
  python: |
    from pyspark.sql import functions as F
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    a.join(F.broadcast(b), "k").show()
    a.hint("broadcast").join(b, "k").show()
    spark.range(2).crossJoin(spark.range(3)).show()
    spark.range(3).join(spark.range(2)).show()
    a.join(spark.range(3), a.k == F.col("id")).show()

- name: joins-on-several-keys-strings-nan-and-negative-zero
  python: |
    left = spark.createDataFrame([("a", float("nan"), 1), ("b", -0.0, 2), ("b", None, 3), ("c", 1.0, 4)], "s string, d double, l int")
    right = spark.createDataFrame([("b", 0.0, 5), ("a", float("nan"), 6), ("b", None, 7), ("z", 1.0, 8)], "S string, d double, r int not null")
    joined = left.join(right, ["d", "s"], "full")
    joined.printSchema()
    joined.orderBy("l", "r").show()

- name: self-joins-and-aliases
  python: |
    from pyspark.sql import functions as F
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    print(a.join(a, a.k == a.k).count())
    a.alias("l").join(a.alias("r"), F.col("l.k") < F.col("r.k") - 4).select("l.x", "r.*").show()
    totals = a.groupBy("k").count()
    a.join(totals, a.k == totals.k, "left").drop(totals["count"]).show()
    renamed = a.withColumnRenamed("k", "j")
    a.join(renamed, a.k == renamed.j + 4, "left").show()
    fails(lambda: a.join(a, a.k > a.k))
    fails(lambda: a.join(a, a.k == a.k).select(a.x))
    fails(lambda: a.join(a.filter("k > 1"), "k").select(a.x))
    fails(lambda: a.join(a, "k").select("x"))
    fails(lambda: a.join(b, a.k == b.k).select("k"))
    fails(lambda: a.join(b, "x"))
    fails(lambda: a.join(b, "k", "sideways"))
    fails(lambda: a.join(b, a.k))
    fails(lambda: a.join(b, F.rand(1) > 0.5))
    fails(lambda: a.join(b, "k", "semi").select("y"))

- name: the-hidden-keys-of-a-join-on-shared-names
  python: |
    from pyspark.sql import functions as F
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    joined = a.alias("a").join(b.alias("b"), "k", "full")
    joined.select("k", "a.k", "b.k").show()
    joined.where("b.k is null").select("b.*", "a.*").show()
    a.join(b, "k", "left").select(a.k, b.k).drop(a.k).show()
