spark: 4.3.0
cases:
- name: pandas-udfs
  embedded_only: a cluster cannot run JavaScript
  python: |
    import pandas as pd
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([("b", 1, 2.5), ("a", None, 1.0), (None, 4, None), ("b", 3, 4.0)], "k string, n long, x double")
    @F.pandas_udf("double")
    def ratio(a: pd.Series, b: pd.Series) -> pd.Series:
        return a / b
    @F.pandas_udf("double")
    def average(v: pd.Series) -> float:
        return v.mean()
    spark.udf.register("shout", F.pandas_udf(lambda s: s.str.upper(), "string"))
    df.select(ratio("n", "x"), F.expr("shout(k)"), average("x").over(Window.orderBy("n").rowsBetween(-1, 0)).alias("m")).show()
    df.groupBy("k").agg(average("x")).show()
    def centred(key, pdf):
        return pd.DataFrame({"d": pdf.x - pdf.x.mean(), "k": str(key[0]), "n": pdf.n})
    df.groupBy("k").applyInPandas(centred, "k string, n int, d double").show()
    def large(batches):
        for pdf in batches:
            yield pdf[pdf.x > 2]
    df.mapInPandas(large, df.schema).show()
    try:
        df.groupBy("k").applyInPandas(lambda pdf: pdf, "other string").show()
    except Exception as e:
        print(type(e).__name__)
  stdout: |
    +-----------+--------+----+
    |ratio(n, x)|shout(k)|   m|
    +-----------+--------+----+
    |       NULL|       A| 1.0|
    |        0.4|       B|1.75|
    |       0.75|       B|3.25|
    |       NULL|    NULL| 4.0|
    +-----------+--------+----+

    +----+----------+
    |   k|average(x)|
    +----+----------+
    |NULL|      NULL|
    |   a|       1.0|
    |   b|      3.25|
    +----+----------+

    +----+----+-----+
    |   k|   n|    d|
    +----+----+-----+
    |None|   4| NULL|
    |   a|NULL|  0.0|
    |   b|   1|-0.75|
    |   b|   3| 0.75|
    +----+----+-----+

    +---+---+---+
    |  k|  n|  x|
    +---+---+---+
    |  b|  1|2.5|
    |  b|  3|4.0|
    +---+---+---+

    PythonException
- name: rdd-samples
  embedded_only: a cluster cannot run JavaScript
  python: |
    rdd = spark.sparkContext.parallelize(range(40), 2)
    print(rdd.sample(False, 0.2, 7).collect(), rdd.sample(True, 0.3, seed=2 ** 40).collect())
    print(rdd.takeSample(False, 4, 1), rdd.takeSample(True, 3, 1), rdd.takeSample(False, 99, 5)[:6])
    print(rdd.randomSplit([1, 4], 3)[0].collect(), rdd.treeAggregate(0, lambda a, b: a + b, max))
  stdout: |
    [0, 4, 9, 11, 14, 26, 34, 38, 39] [5, 29, 29, 31, 37, 38, 39]
    [39, 34, 36, 20] [30, 19, 15] [23, 24, 4, 19, 38, 20]
    [5, 11, 15, 35, 36, 38, 39] 590
- name: rdd-histograms
  embedded_only: a cluster cannot run JavaScript
  python: |
    rdd = spark.sparkContext.parallelize([1, 3, None, 4, 9, 9])
    print(rdd.histogram(2), rdd.histogram(3), rdd.histogram([0, 3, 9]), rdd.filter(lambda v: v == 9).histogram(4))
    print(spark.sparkContext.parallelize([0.0, 1.0, float("nan"), 4.0]).histogram(2), rdd.countApprox(10000))
  stdout: |
    ([1, 5, 9], [3, 2]) ([1.0, 3.6666666666666665, 6.333333333333333, 9], [2, 1, 2]) ([0, 3, 9], [1, 4]) ([9, 9], [2])
    ([0.0, 2.0, 4.0], [2, 1]) 6
- name: methods-added-to-a-class
  python: |
    from pyspark.sql import DataFrame
    def width(self, extra):
        return len(self.columns) + extra
    DataFrame.width_plus = width
    print(spark.range(1).width_plus(2))
  stdout: |
    3
- name: registered-and-iterating-functions
  embedded_only: user-defined functions
  python: |
    from typing import Iterator, Tuple
    import pandas as pd
    from pyspark.sql import functions as F
    spark.udf.register("plain_next", lambda v: v + 1, "double")
    spark.udf.register("made_next", F.udf(lambda v: v + 1, "double"))
    @F.pandas_udf("long")
    def doubled(batches: Iterator[pd.Series]) -> Iterator[pd.Series]:
        for values in batches:
            yield values * 2
    @F.pandas_udf("long")
    def added(batches: Iterator[Tuple[pd.Series, pd.Series]]) -> Iterator[pd.Series]:
        for left, right in batches:
            yield left + right
    spark.range(1, 3).select(F.expr("plain_next(id)"), F.expr("made_next(id)"), doubled("id"), added("id", F.col("id") * 10)).show()
  stdout: |+
    +--------------+-------------+-----------+--------------------+
    |plain_next(id)|made_next(id)|doubled(id)|added(id, (id * 10))|
    +--------------+-------------+-----------+--------------------+
    |          NULL|          2.0|          2|                  11|
    |          NULL|          3.0|          4|                  22|
    +--------------+-------------+-----------+--------------------+

