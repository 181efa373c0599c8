spark: 4.3.0
cases:
- name: literals-in-data
  python: |
    df = spark.createDataFrame([(1, 1.0, "a", True, None, [1.0], {"k": 2.0}, (1, 2.0)), (2, 2.0, "b", False, 3.0, [], {}, (3, 4.5))], list("abcdefgh"))
    df.printSchema()
    print(df.collect())
  stdout: |
    root
     |-- a: long (nullable = true)
     |-- b: double (nullable = true)
     |-- c: string (nullable = true)
     |-- d: boolean (nullable = true)
     |-- e: double (nullable = true)
     |-- f: array (nullable = true)
     |    |-- element: double (containsNull = true)
     |-- g: map (nullable = true)
     |    |-- key: string
     |    |-- value: double (valueContainsNull = true)
     |-- h: struct (nullable = true)
     |    |-- _1: long (nullable = true)
     |    |-- _2: double (nullable = true)

    [Row(a=1, b=1.0, c='a', d=True, e=None, f=[1.0], g={'k': 2.0}, h=Row(_1=1, _2=2.0)), Row(a=2, b=2.0, c='b', d=False, e=3.0, f=[], g={}, h=Row(_1=3, _2=4.5))]
- name: computed-floats-in-data
  python: |
    from pyspark.sql import functions as F
    n = 4
    rows = [(i, i / 2, i * 1.0, float(i), i // 2) for i in range(0, n, 2)]
    df = spark.createDataFrame(rows, ["i", "half", "times", "cast", "floor"])
    df.select("*", F.lit(n / 2), F.lit(n), df.i + 1.0, df.i * -1).show()
    print(df.dtypes)
  stdout: |
    +---+----+-----+----+-----+---+---+---------+--------+
    |  i|half|times|cast|floor|2.0|  4|(i + 1.0)|(i * -1)|
    +---+----+-----+----+-----+---+---+---------+--------+
    |  0| 0.0|  0.0| 0.0|    0|2.0|  4|      1.0|       0|
    |  2| 1.0|  2.0| 2.0|    1|2.0|  4|      3.0|      -2|
    +---+----+-----+----+-----+---+---+---------+--------+

    [('i', 'bigint'), ('half', 'double'), ('times', 'double'), ('cast', 'double'), ('floor', 'bigint')]
- name: column-operators
  python: |
    from pyspark.sql.functions import col
    df = spark.createDataFrame([(1, 4.0), (3, None)], "a int, b double")
    df.select(df.a + df.b, df["a"] - 1, -col("a"), df.a % 2, df.a ** 2, df.a / 2, ~(df.a > 1), (df.a >= 1) & (df.b < 5) | (df.a != 3), df.a == 1).show()
  stdout: |+
    +-------+-------+-----------+-------+-----------+-------+-------------+-----------------------------------------+-------+
    |(a + b)|(a - 1)|negative(a)|(a % 2)|POWER(a, 2)|(a / 2)|(NOT (a > 1))|(((a >= 1) AND (b < 5)) OR (NOT (a = 3)))|(a = 1)|
    +-------+-------+-----------+-------+-----------+-------+-------------+-----------------------------------------+-------+
    |    5.0|      0|         -1|      1|        1.0|    0.5|         true|                                     true|   true|
    |   NULL|      2|         -3|      1|        9.0|    1.5|        false|                                     NULL|  false|
    +-------+-------+-----------+-------+-----------+-------+-------------+-----------------------------------------+-------+

- name: reflected-operators
  python: |
    from pyspark.sql.functions import col
    a = col("a")
    spark.createDataFrame([(2,)], ["a"]).select(1 + a, 1 - a, 2.0 * a, 1 / a, 5 % a, 2 ** a, 1 < a, 2 == a, True & (a > 1), False | (a > 1)).show()
  stdout: |+
    +-------+-------+---------+-------+-------+-----------+-------+-------+------------------+------------------+
    |(a + 1)|(1 - a)|(a * 2.0)|(1 / a)|(5 % a)|POWER(2, a)|(a > 1)|(a = 2)|((a > 1) AND true)|((a > 1) OR false)|
    +-------+-------+---------+-------+-------+-----------+-------+-------+------------------+------------------+
    |      3|     -1|      4.0|    0.5|      1|        4.0|   true|   true|              true|              true|
    +-------+-------+---------+-------+-------+-----------+-------+-------+------------------+------------------+

- name: operators-on-values-of-unknown-type
  python: |
    from pyspark.sql import functions as F
    formulas = [lambda x, y: (x + y) * 2, lambda x, y: 10 - x / y, lambda x, y: -x % y, lambda x, y: (x > 1) & ~(y == 2)]
    print([f(3, 2.0) for f in formulas[:3]])
    spark.createDataFrame([(3, 2.0)], ["x", "y"]).select([f(F.col("x"), F.col("y")) for f in formulas] + [formulas[1](1.0, F.col("y"))]).show()
  stdout: |+
    [10.0, 8.5, 1.0]
    +-------------+--------------+-----------------+---------------------------+----------------+
    |((x + y) * 2)|(10 - (x / y))|(negative(x) % y)|((x > 1) AND (NOT (y = 2)))|(10 - (1.0 / y))|
    +-------------+--------------+-----------------+---------------------------+----------------+
    |         10.0|           8.5|             -1.0|                      false|             9.5|
    +-------------+--------------+-----------------+---------------------------+----------------+

- name: column-has-no-truth
  python: |
    from pyspark.sql.functions import col
    for attempt in [lambda: col("a") > 1 and col("b") > 1, lambda: not col("a"), lambda: 1 < col("a") < 3, lambda: col("a") in [1], lambda: 1 in col("a")]:
        try:
            attempt()
        except ValueError as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    PySparkValueError CANNOT_CONVERT_COLUMN_INTO_BOOL
    PySparkValueError CANNOT_CONVERT_COLUMN_INTO_BOOL
    PySparkValueError CANNOT_CONVERT_COLUMN_INTO_BOOL
    PySparkValueError CANNOT_CONVERT_COLUMN_INTO_BOOL
    PySparkValueError CANNOT_APPLY_IN_FOR_COLUMN
- name: frame-subscripts
  python: |
    df = spark.createDataFrame([(1, "abcd", [5, 6], {"k": 1}, (7, 8))], "id int, col string, xs array<int>, m map<string,int>, s struct<p:int,q:int>")
    df[df.id > 0][["id", "col"]].show()
    df.select(df[0], df.col, df.col[2:2], df.xs[1], df.m["k"], df.s.p, df["s"]["q"]).show()
    for key in ["id", 1, ["id"], ("id", "col"), df.id == 1]:
        print(df[key])
  stdout: |
    +---+----+
    | id| col|
    +---+----+
    |  1|abcd|
    +---+----+

    +---+----+-----------------+-----+----+---+---+
    | id| col|substr(col, 2, 2)|xs[1]|m[k]|s.p|s.q|
    +---+----+-----------------+-----+----+---+---+
    |  1|abcd|               bc|    6|   1|  7|  8|
    +---+----+-----------------+-----+----+---+---+

    Column<'id'>
    Column<'col'>
    DataFrame[id: int]
    DataFrame[id: int, col: string]
    DataFrame[id: int, col: string, xs: array<int>, m: map<string,int>, s: struct<p:int,q:int>]
- name: rows
  python: |
    from pyspark.sql import Row
    row = spark.createDataFrame([Row(name="a", score=4.0, n=2, xs=[1.0, 2.5])]).first()
    name, score, *_ = row
    print(row, row.score, row["score"], row[1], row[-1], row[:2], row.xs[0], score, row.asDict(), list(row), len(row), "name" in row)
    print(row.score / row.n, row.score * row.n, f"{row.score} {row.n}", sum(row.xs), max(row.xs), row == Row(name="a", score=4.0, n=2, xs=[1.0, 2.5]))
    Person = Row("name", "age")
    print(Person("b", 3.0), Row(1, 2), isinstance(row, Row), isinstance(row, tuple))
  stdout: |
    Row(name='a', score=4.0, n=2, xs=[1.0, 2.5]) 4.0 4.0 4.0 [1.0, 2.5] ('a', 4.0) 1.0 4.0 {'name': 'a', 'score': 4.0, 'n': 2, 'xs': [1.0, 2.5]} ['a', 4.0, 2, [1.0, 2.5]] 4 True
    2.0 8.0 4.0 2 3.5 2.5 True
    Row(name='b', age=3.0) <Row(1, 2)> True True
- name: collected-values
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("a", 1.0), ("a", 3.0), ("b", 4.0)], ["k", "v"])
    rows = df.groupBy("k").agg(F.avg("v").alias("mean"), F.count("*").alias("count")).orderBy("k").collect()
    print({r.k: r.mean for r in rows}, [r["count"] for r in rows], [tuple(r) for r in rows], sorted(rows, key=lambda r: -r.mean)[0])
    for k, mean, count in rows:
        print(k, mean, count, mean * count)
    top = df.agg(F.max("v")).collect()[0][0]
    df.select(df.v / top, F.lit(top)).show()
  stdout: |+
    {'a': 2.0, 'b': 4.0} [2, 1] [('a', 2.0, 2), ('b', 4.0, 1)] Row(k='b', mean=4.0, count=1)
    a 2.0 2 4.0
    b 4.0 1 4.0
    +---------+---+
    |(v / 4.0)|4.0|
    +---------+---+
    |     0.25|4.0|
    |     0.75|4.0|
    |      1.0|4.0|
    +---------+---+

- name: quantile-results
  python: |
    df = spark.createDataFrame([(float(v),) for v in [1, 2, 3, 4, 100]], ["v"])
    q1, q3 = df.approxQuantile("v", [0.25, 0.75], 0)
    iqr = q3 - q1
    print(q1, q3, iqr, f"{q1} to {q3:.1f}", dict(zip(["low", "high"], df.approxQuantile("v", [0.0, 1.0], 0.01))), df.count() / 5)
    df.filter((df.v < q1 - 1.5 * iqr) | (df.v > q3 + 1.5 * iqr)).select("v", df.v - q1).show()
  stdout: |+
    2.0 4.0 2.0 2.0 to 4.0 {'low': 1.0, 'high': 100.0} 1.0
    +-----+---------+
    |    v|(v - 2.0)|
    +-----+---------+
    |100.0|     98.0|
    +-----+---------+

- name: star-imports-hide-builtins
  python: |
    print(sum([1, 2]), round(2.567, 1))
    from pyspark.sql.functions import *
    from pyspark.sql.types import *
    from pyspark.sql.window import *
    schema = StructType([StructField("k", StringType()), StructField("v", DoubleType(), nullable=False)])
    df = spark.createDataFrame([("a", -1.26), ("a", 2.0)], schema)
    df.select(round(abs(col("v")), 1), sum("v").over(Window.partitionBy("k")).alias("total"), max("v").over(Window.partitionBy("k")).alias("top")).show()
    import builtins
    print(builtins.max(1, 2), len(df.columns))
  stdout: |
    3 2.6
    +----------------+-----+---+
    |round(abs(v), 1)|total|top|
    +----------------+-----+---+
    |             1.3| 0.74|2.0|
    |             2.0| 0.74|2.0|
    +----------------+-----+---+

    2 2
- name: imported-name-rebound
  python: |
    from pyspark.sql.functions import col, count, sum as total
    df = spark.createDataFrame([(1, 2)], ["a", "b"])
    df.agg(count(col("a")), total("b")).show()
    count = df.count()
    for col in df.columns:
        print(col, count)
    from pyspark.sql.functions import col
    print(col("a"), [col(c) for c in df.columns])
  stdout: |
    +--------+------+
    |count(a)|sum(b)|
    +--------+------+
    |       1|     2|
    +--------+------+

    a 1
    b 1
    Column<'a'> [Column<'a'>, Column<'b'>]
- name: keyword-arguments
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame(data=[("a long piece of text to cut", None), ("b", 2.0)], schema=["value", "n"])
    options = {"truncate": 6, "n": 1}
    df.show(**options)
    df.orderBy("n", ascending=False).fillna(value=0.0, subset=["n"]).show(truncate=False)
    df.fillna({"n": 1.0}).select(F.round("n", scale=1), F.lit(1).alias("one")).show()
  stdout: |+
    +------+----+
    | value|   n|
    +------+----+
    |a l...|NULL|
    +------+----+
    only showing top 1 row
    +---------------------------+---+
    |value                      |n  |
    +---------------------------+---+
    |b                          |2.0|
    |a long piece of text to cut|0.0|
    +---------------------------+---+

    +-----------+---+
    |round(n, 1)|one|
    +-----------+---+
    |        1.0|  1|
    |        2.0|  1|
    +-----------+---+

- name: columns-from-comprehensions
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(1, None, "x"), (None, 2.0, "y")], ["First Col", "b", "c"])
    df.select([F.sum(F.col(c).isNull().cast("int")).alias(c.lower().replace(" ", "_")) for c in df.columns]).show()
    numeric = [name for name, kind in df.dtypes if kind in ("bigint", "double")]
    df.select(*(F.col(c) * 2 for c in numeric), sum(F.coalesce(df[c], F.lit(0)) for c in numeric).alias("total")).show()
    print([(f.name, f.dataType, f.nullable) for f in df.schema.fields], df.schema["b"].dataType, df.toDF(*[f"c{i}" for i in range(3)]).columns)
  stdout: |
    +---------+---+---+
    |first_col|  b|  c|
    +---------+---+---+
    |        1|  1|  0|
    +---------+---+---+

    +---------------+-------+-----+
    |(First Col * 2)|(b * 2)|total|
    +---------------+-------+-----+
    |              2|   NULL|  1.0|
    |           NULL|    4.0|  2.0|
    +---------------+-------+-----+

    [('First Col', LongType(), True), ('b', DoubleType(), True), ('c', StringType(), True)] DoubleType() ['c0', 'c1', 'c2']
- name: reduce-over-frames-and-columns
  python: |
    from functools import reduce
    from operator import and_
    from pyspark.sql import DataFrame, functions as F
    parts = [spark.createDataFrame([(i, i * 1.5)], ["a", "b"]) for i in range(3)]
    whole = reduce(DataFrame.unionByName, parts)
    whole = reduce(lambda frame, c: frame.withColumn(c + "2", F.col(c) * 2), ["a", "b"], whole)
    whole.filter(reduce(and_, [F.col(c) > 0 for c in whole.columns])).show()
  stdout: |+
    +---+---+---+---+
    |  a|  b| a2| b2|
    +---+---+---+---+
    |  1|1.5|  2|3.0|
    |  2|3.0|  4|6.0|
    +---+---+---+---+

- name: functions-over-frames
  python: |
    from pyspark.sql import DataFrame, Window, functions as F
    def with_rolling(df: DataFrame, column: str, size: int = 2, *, how=F.avg) -> DataFrame:
        """Adds a rolling aggregate."""
        frame = Window.orderBy("day").rowsBetween(-(size - 1), Window.currentRow)
        return df.withColumn(f"{column}_{size}", how(df[column]).over(frame))
    def shifted(df, by):
        return df.withColumn("day", df.day + by)
    sales = spark.createDataFrame(list(enumerate([3, 5, 10])), ["day", "v"])
    for size in (1, 2):
        sales = with_rolling(sales, "v", size)
    with_rolling(sales, "v", size=3, how=F.max).transform(shifted, by=10).transform(lambda d: d.drop("v")).show()
  stdout: |+
    +---+----+---+---+
    |day| v_1|v_2|v_3|
    +---+----+---+---+
    | 10| 3.0|3.0|  3|
    | 11| 5.0|4.0|  5|
    | 12|10.0|7.5| 10|
    +---+----+---+---+

- name: when-chain-from-a-dict
  python: |
    from itertools import chain
    from pyspark.sql import functions as F
    bands = {10: "high", 5: "middle", 0: "low"}
    label = None
    for floor, name in bands.items():
        label = F.when(F.col("v") >= floor, name) if label is None else label.when(F.col("v") >= floor, name)
    lookup = F.create_map([F.lit(x) for x in chain(*bands.items())])
    spark.createDataFrame([(10,), (7,), (-1,)], ["v"]).select("v", label.otherwise("none").alias("band"), lookup[F.col("v").cast("int")].alias("exact")).show()
  stdout: |+
    +---+------+-----+
    |  v|  band|exact|
    +---+------+-----+
    | 10|  high| high|
    |  7|middle| NULL|
    | -1|  none| NULL|
    +---+------+-----+

- name: dates-and-decimals-in-data
  python: |
    import datetime as dt
    from decimal import Decimal
    from pyspark.sql import functions as F
    start = dt.date(2024, 1, 30)
    df = spark.createDataFrame([(start + dt.timedelta(days=i), dt.datetime(2024, 1, 1, i), Decimal("1.25") * i) for i in range(3)], "d date, t timestamp, m decimal(5,2)")
    df.filter(F.col("d") > start).show()
    last = df.collect()[-1]
    print(last, last.d.month, last.d - start, last.t.strftime("%H:%M"), last.m + 1)
  stdout: |
    +----------+-------------------+----+
    |         d|                  t|   m|
    +----------+-------------------+----+
    |2024-01-31|2024-01-01 01:00:00|1.25|
    |2024-02-01|2024-01-01 02:00:00|2.50|
    +----------+-------------------+----+

    Row(d=datetime.date(2024, 2, 1), t=datetime.datetime(2024, 1, 1, 2, 0), m=Decimal('2.50')) 2 2 days, 0:00:00 02:00 3.50
- name: catching-spark-errors
  python: |
    from pyspark.errors import AnalysisException, PySparkException
    from pyspark.sql.utils import AnalysisException as Older
    df = spark.createDataFrame([(1,)], ["a"])
    try:
        df.select("b")
    except Older as e:
        print(type(e).__name__, e.getCondition(), isinstance(e, PySparkException))
    try:
        df.select(df.a / 0).collect()
    except AnalysisException:
        print("wrong handler")
    except Exception as e:
        print(type(e).__name__, e.getCondition())
    try:
        df.missing
    except AttributeError as e:
        print(type(e).__name__)
    df.select("nope")
  stdout: |
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION True
    ArithmeticException DIVIDE_BY_ZERO
    PySparkAttributeError
  error:
    class: AnalysisException
    condition: UNRESOLVED_COLUMN.WITH_SUGGESTION
- name: session-boilerplate
  python: |
    import os, sys, warnings
    from pyspark.sql import SparkSession
    warnings.filterwarnings("ignore")
    os.environ["SOME_SETTING"] = "1"
    def main():
        spark = SparkSession.builder \
            .master("local[1]") \
            .appName("example") \
            .getOrCreate()
        create = spark.createDataFrame
        df = create([(1,)], ["a"])
        print(type(df), type(df.a), type(spark), type(df.schema), type(df.first()), sys.maxsize)
    if __name__ == "__main__":
        main()
  stdout: |
    <class 'pyspark.sql.classic.dataframe.DataFrame'> <class 'pyspark.sql.classic.column.Column'> <class 'pyspark.sql.session.SparkSession'> <class 'pyspark.sql.types.StructType'> <class 'pyspark.sql.types.Row'> 9223372036854775807
- name: class-around-a-frame
  python: |
    from pyspark.sql import functions as F
    class Report:
        threshold = 1.0
        def __init__(self, df):
            self.df = df
            self.steps = []
        def keep(self, column, above=None):
            self.df = self.df.filter(self.df[column] > (above or self.threshold))
            self.steps.append(column)
            return self
        def show(self):
            print(f"{self.df.count()} rows after {', '.join(self.steps)}")
            self.df.select(self.df.a, F.lit(self.threshold)).show()
    Report(spark.createDataFrame([(1, 5), (2, 6), (3, 1)], ["a", "b"])).keep("a").keep("b", above=2).show()
  stdout: |+
    1 rows after a, b
    +---+---+
    |  a|1.0|
    +---+---+
    |  2|1.0|
    +---+---+

- name: dicts-and-named-tuples-as-rows
  python: |
    from collections import namedtuple
    Sale = namedtuple("Sale", ["shop", "amount"])
    spark.createDataFrame([Sale("a", 1.0), Sale("b", 2.0)]).show()
    spark.createDataFrame([{"z": 1.0, "a": "x"}, dict(z=2.0, a="y")]).show()
    spark.createDataFrame(zip(range(2), "ab"), ("n", "letter")).show()
  stdout: |+
    +----+------+
    |shop|amount|
    +----+------+
    |   a|   1.0|
    |   b|   2.0|
    +----+------+

    +---+---+
    |  a|  z|
    +---+---+
    |  x|1.0|
    |  y|2.0|
    +---+---+

    +---+------+
    |  n|letter|
    +---+------+
    |  0|     a|
    |  1|     b|
    +---+------+

- name: udfs-see-python-floats
  embedded_only: it calls a UDF
  python: |
    from pyspark.sql import functions as F
    from pyspark.sql.types import DoubleType
    @F.udf(returnType=DoubleType())
    def halve(x):
        return x / 2 if x is not None else None
    @F.udf
    def describe(x):
        return f"{x} is a {type(x).__name__}"
    initials = F.udf(lambda s: "".join(w[0].upper() for w in s.split()))
    spark.createDataFrame([(4.0, "ada king"), (None, "x")], ["v", "s"]).select(halve("v"), describe("v"), initials("s")).show()
  stdout: |+
    +--------+------------------+-----------+
    |halve(v)|       describe(v)|<lambda>(s)|
    +--------+------------------+-----------+
    |     2.0|    4.0 is a float|         AK|
    |    NULL|None is a NoneType|          X|
    +--------+------------------+-----------+

- name: numpy-feeds-a-series
  python: |
    import numpy as np
    import pyspark.pandas as ps
    s = ps.Series([1, np.nan, 3.0, 4])
    frame = ps.DataFrame({"a": np.arange(4), "b": s.to_numpy() ** 2, "c": np.array([2, 4, 6, 8]) / 2, "d": range(4)})
    print(frame, s.to_numpy(), frame["a"].to_numpy() * 2, s.max(), frame.a.sum(), s.rolling(2).mean().tolist(), sep="\n")
  stdout: |2
       a     b    c  d
    0  0   1.0  1.0  0
    1  1   NaN  2.0  1
    2  2   9.0  3.0  2
    3  3  16.0  4.0  3
    [ 1. nan  3.  4.]
    [0 2 4 6]
    4.0
    6
    [nan, 1.0, 3.0, 3.5]
- name: series-operators
  python: |
    import pyspark.pandas as ps
    frame = ps.DataFrame({"a": [1, 2, 3], "b": [2.0, 4.0, 6.0]})
    frame["c"] = 10 - frame["a"] * 2 + frame.b / 2
    frame["c"] += 1
    print(frame[(frame.a > 1) & ~(frame["b"] == 6)], len(frame), frame.shape, list(frame.columns), -frame.a ** 2, frame["b"].mean() * 2, sep="\n")
  stdout: |2
       a    b    c
    1  2  4.0  9.0
    3
    (3, 3)
    ['a', 'b', 'c']
    0   -1.0
    1   -4.0
    2   -9.0
    Name: a, dtype: float64
    8.0
- name: rdd-callbacks-see-python-floats
  embedded_only: it uses RDDs
  python: |
    sc = spark.sparkContext
    rdd = sc.parallelize([("a", 1.0), ("b", 2.0), ("a", 3.0)])
    print(rdd.reduceByKey(lambda a, b: a + b).sortByKey().collect(), rdd.map(lambda kv: kv[1]).sum(), rdd.values().mean(), rdd.count(), rdd.first(), sorted(rdd.countByKey().items()), rdd.groupByKey().mapValues(list).collectAsMap()["a"])
    df = rdd.toDF(["k", "v"])
    print(df.rdd.map(lambda r: r.v * 2).collect(), df.select("v").rdd.flatMap(lambda x: x).collect(), df.rdd.map(tuple).take(1), sc.parallelize(range(5)).filter(lambda x: x % 2).map(str).collect(), df.rdd.map(lambda r: (r[0], len(r))).filter(lambda p: p[0]).count())
    from operator import add
    print(sc.parallelize("a b a".split()).map(lambda w: (w, 1)).reduceByKey(add).sortBy(lambda x: -x[1]).collect(), sc.broadcast({"a": 1.0}).value["a"], sc.parallelize([3, 1]).sortBy(lambda x: x, ascending=False).collect())
  stdout: |
    [('a', 4.0), ('b', 2.0)] 6.0 2.0 3 ('a', 1.0) [('a', 2), ('b', 1)] [1.0, 3.0]
    [2.0, 4.0, 6.0] [1.0, 2.0, 3.0] [('a', 1.0)] ['1', '3'] 3
    [('a', 2), ('b', 1)] 1.0 [3, 1]
- name: results-flow-back-into-queries
  python: |
    from pyspark.sql import functions as F, Row, Window
    import math, sys
    rows = [Row(k=k, v=v) for k, v in zip("aab", (1.0, 2.0, float("nan")))]
    df = spark.createDataFrame(rows)
    vals = [r.v for r in df.collect() if not math.isnan(r.v)]
    print(vals, sum(vals) / len(vals), rows[0], rows[0].v, rows[0].asDict(), Row(**{"a": 1.0}), Row(a=1)["a"], sorted(df.collect())[0], {r for r in df.select("k").collect()} == {Row(k="a"), Row(k="b")})
    assert df.count() == 3, "bad"
    qs = df.approxQuantile(["v"], [0.5], 0.0)
    median = df.approxQuantile("v", [0.5], 0)[0]
    print(qs, qs[0][0], median, median * 2, median == 1, [median], f"{median:.1f} {median}")
    for p, q in zip([0.1, 0.9], df.approxQuantile("v", [0.1, 0.9], 0)):
        print(f"{p:.0%}: {q}")
    df.createOrReplaceTempView("t")
    limit = 1.0
    spark.sql(f"""
        SELECT k, v * {limit} AS w FROM t
        WHERE v > {limit} AND k IN {tuple("ab")}
    """).show()
    spark.sql("select * from {d} where v = :x", args={"x": 2.0}, d=df).show()
    df.withColumn("c", F.sum("v").over(Window.orderBy("v").rowsBetween(-sys.maxsize, 0))).na.fill(0).replace(1.0, 5.0).replace({"a": "z"}, subset=["k"]).show()
    print(df.groupBy("k").count().orderBy("k").first()["count"])
    m = df.select(F.create_map(F.lit(1), "v").alias("m"), F.struct("v").alias("s"), F.array(F.array("v")).alias("aa")).first()
    print(m.m[1], m.m, m.s.v, m.aa[0][0], m.asDict(True), list(m.m.items()), df.select(F.percentile_approx("v", [0.5])).first()[0])
  stdout: |
    [1.0, 2.0] 1.5 Row(k='a', v=1.0) 1.0 {'k': 'a', 'v': 1.0} Row(a=1.0) 1 Row(k='a', v=1.0) True
    [[1.0]] 1.0 1.0 2.0 True [1.0] 1.0 1.0
    10%: 1.0
    90%: 2.0
    +---+---+
    |  k|  w|
    +---+---+
    |  a|2.0|
    |  b|NaN|
    +---+---+

    +---+---+
    |  k|  v|
    +---+---+
    |  a|2.0|
    +---+---+

    +---+---+---+
    |  k|  v|  c|
    +---+---+---+
    |  z|5.0|5.0|
    |  z|2.0|3.0|
    |  b|0.0|0.0|
    +---+---+---+

    2
    1.0 {1: 1.0} 1.0 1.0 {'m': {1: 1.0}, 's': {'v': 1.0}, 'aa': [[1.0]]} [(1, 1.0)] [2.0]
- name: local-pandas-values
  python: |
    import pandas as pd, numpy as np
    pdf = pd.DataFrame({"a": [1.0, 2.0, np.nan], "b": list("xyz")})
    print(pdf, list(pdf.a), [v for v in pdf["a"]], pdf.a.tolist(), sum(pdf.a.dropna()), pdf.to_dict("records"), pdf["a"].isna().sum(), pd.isna(pdf.a[2]), sep="\n")
    for t in pdf.itertuples():
        print(t.a, t[2])
    print(pdf.values, repr(pdf.b.to_numpy()), (pdf.a.to_numpy(), 1), pdf.a.dtype == np.float64, repr(pdf.a.dtype), pd.DataFrame({"i": [1], "f": [2.0]}).values, sep="\n")
  stdout: |2
         a  b
    0  1.0  x
    1  2.0  y
    2  NaN  z
    [1.0, 2.0, nan]
    [1.0, 2.0, nan]
    [1.0, 2.0, nan]
    3.0
    [{'a': 1.0, 'b': 'x'}, {'a': 2.0, 'b': 'y'}, {'a': nan, 'b': 'z'}]
    1
    True
    1.0 x
    2.0 y
    nan z
    [[1.0 'x']
     [2.0 'y']
     [nan 'z']]
    array(['x', 'y', 'z'], dtype=object)
    (array([ 1.,  2., nan]), 1)
    True
    dtype('float64')
    [[1. 2.]]
- name: functions-given-to-transform
  python: |
    from functools import partial
    from pyspark.sql import DataFrame, Row, functions as F
    df = spark.createDataFrame([("a", 1, 2.0), ("b", 2, None)], "k string, n int, v double")
    def add(frame, name, value=1.0): return frame.withColumn(name, F.lit(value))
    def scale(by):
        def inner(frame): return frame.withColumn("v", frame.v * by)
        return inner
    df.transform(add, "one").transform(add, "two", 2.0).transform(add, name="three", value=3).transform(scale(2.0)).transform(partial(add, name="p")).transform(lambda d: d.drop("k")).show()
  stdout: |+
    +---+----+---+---+-----+---+
    |  n|   v|one|two|three|  p|
    +---+----+---+---+-----+---+
    |  1| 4.0|1.0|2.0|    3|1.0|
    |  2|NULL|1.0|2.0|    3|1.0|
    +---+----+---+---+-----+---+

- name: loops-over-a-schema
  python: |
    from pyspark.sql.types import ArrayType, StructType
    from pyspark.sql import DataFrame, Row, functions as F
    df = spark.createDataFrame([("a", 1, 2.0), ("b", 2, None)], "k string, n int, v double")
    def flatten(frame: DataFrame) -> DataFrame:
        complex_fields = dict([(f.name, f.dataType) for f in frame.schema.fields if type(f.dataType) == ArrayType or type(f.dataType) == StructType])
        while len(complex_fields) != 0:
            name = list(complex_fields.keys())[0]
            if type(complex_fields[name]) == StructType:
                expanded = [F.col(name + '.' + k).alias(name + '_' + k) for k in [n.name for n in complex_fields[name]]]
                frame = frame.select("*", *expanded).drop(name)
            elif type(complex_fields[name]) == ArrayType:
                frame = frame.withColumn(name, F.explode_outer(name))
            complex_fields = dict([(f.name, f.dataType) for f in frame.schema.fields if type(f.dataType) in (ArrayType, StructType)])
        return frame
    flatten(spark.sql("select 1 a, array(named_struct('x', 1, 'y', array(2, 3))) b")).show()
    print([c for c, t in df.dtypes if t != "string"], {f.name: f.nullable for f in df.schema})
  stdout: |
    +---+---+---+
    |  a|b_x|b_y|
    +---+---+---+
    |  1|  1|  2|
    |  1|  1|  3|
    +---+---+---+

    ['n', 'v'] {'k': True, 'n': True, 'v': True}
- name: python-values-as-rdd-keys
  embedded_only: it uses RDDs
  python: |
    sc = spark.sparkContext
    from collections import namedtuple, Counter
    from decimal import Decimal
    P = namedtuple("P", "a b")
    print(sc.parallelize([(frozenset([1, 2]), 1), (frozenset([2, 1]), 2)]).reduceByKey(max).collect(), sc.parallelize([Decimal("0.1"), Decimal("0.10"), Decimal("0.1000000000000000000001")]).distinct().count(), sc.parallelize([P(1, 2), (1, 2)]).countByValue(), sc.parallelize([{}, {"a": 1}, float("nan"), 0.0, "", ()]).filter(lambda x: x).collect())
  stdout: |
    [(frozenset({1, 2}), 2)] 2 defaultdict(<class 'int'>, {P(a=1, b=2): 2}) [{'a': 1}, nan]
- name: kinds-of-frame
  python: |
    import numpy as np, pandas as pd, pyspark.pandas as ps
    from pyspark.sql import DataFrame, Row, functions as F
    df = spark.createDataFrame([("a", 1, 2.0), ("b", 2, None)], "k string, n int, v double")
    pdf, psdf = df.toPandas(), df.pandas_api()
    print(type(pdf), type(psdf), type(pdf.n), type(psdf.n), type(pdf).__name__)
    print([isinstance(x, (pd.DataFrame, ps.Series)) for x in (pdf, psdf, pdf.n, psdf.n, df)])
    print(pdf.v.dtype.kind, list(pdf.select_dtypes(np.number).columns), np.array(df.select("n").collect()).shape)
  stdout: |
    <class 'pandas.core.frame.DataFrame'> <class 'pyspark.pandas.frame.DataFrame'> <class 'pandas.core.series.Series'> <class 'pyspark.pandas.series.Series'> DataFrame
    [True, False, False, True, False]
    f ['n', 'v'] (2, 1)
