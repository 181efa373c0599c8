spark: 4.3.0
cases:
- name: filling-nulls-and-nan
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
    df.fillna(2.7).na.fill("?", subset="k").fillna(False).show()
    print([field.nullable for field in df.fillna(0).fillna("").schema])
    df.fillna({"i": "7", "k": 3, "d": 1}).show()
    df.fillna({"i": "7"}).fillna("8", ["i"]).fillna(1, []).show()
    fails(lambda: df.fillna(1, ["z"]))
    fails(lambda: df.fillna({"z": 1}))
    fails(lambda: df.fillna(None))
    fails(lambda: df.fillna({"i": "x"}).collect())
    fails(lambda: df.select(F.struct("i").alias("s")).fillna({"s.i": 0}))
  stdout: |
    +---+----+---+---+-----+
    |  k|   p|  i|  d|    b|
    +---+----+---+---+-----+
    |  b|   y|  1|1.5| true|
    |  a|   x|  2|2.7|false|
    |  ?|   x|  2|2.7|false|
    |  a|NULL|  4|2.0| true|
    +---+----+---+---+-----+

    [False, False, True, False, True]
    +---+----+---+---+-----+
    |  k|   p|  i|  d|    b|
    +---+----+---+---+-----+
    |  b|   y|  1|1.5| true|
    |  a|   x|  2|1.0| NULL|
    |  3|   x|  7|1.0|false|
    |  a|NULL|  4|2.0| true|
    +---+----+---+---+-----+

    +----+----+---+----+-----+
    |   k|   p|  i|   d|    b|
    +----+----+---+----+-----+
    |   b|   y|  1| 1.5| true|
    |   a|   x|  2| NaN| NULL|
    |NULL|   x|  7|NULL|false|
    |   a|NULL|  4| 2.0| true|
    +----+----+---+----+-----+

    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    PySparkTypeError NOT_EXPECTED_TYPE
    NumberFormatException CAST_INVALID_INPUT
    UnsupportedOperationException UNSUPPORTED_FEATURE.REPLACE_NESTED_COLUMN

- name: dropping-rows-with-nulls
  python: |
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.dropna().show()
    df.na.drop("all", subset=["i", "d"]).show()
    df.dropna(thresh=4).show()
    fails(lambda: df.dropna("some"))
    fails(lambda: df.dropna(subset="z"))
  stdout: |
    +---+---+---+---+----+
    |  k|  p|  i|  d|   b|
    +---+---+---+---+----+
    |  b|  y|  1|1.5|true|
    +---+---+---+---+----+

    +---+----+---+---+----+
    |  k|   p|  i|  d|   b|
    +---+----+---+---+----+
    |  b|   y|  1|1.5|true|
    |  a|   x|  2|NaN|NULL|
    |  a|NULL|  4|2.0|true|
    +---+----+---+---+----+

    +---+----+---+---+----+
    |  k|   p|  i|  d|   b|
    +---+----+---+---+----+
    |  b|   y|  1|1.5|true|
    |  a|NULL|  4|2.0|true|
    +---+----+---+---+----+

    PySparkValueError VALUE_NOT_ALLOWED
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION

- name: replacing-values
  python: |
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.replace(1, 9.7).replace(["a", "x"], ["x", None]).na.replace(True, False).show()
    df.replace({1.5: None, float("nan"): 0.0}).replace("a", None, "k").replace([2, 4], value=0, subset=["i"]).show()
    fails(lambda: df.replace("a"))
    fails(lambda: df.replace("a", 1))
    fails(lambda: df.replace([1, 2], [3]))
    fails(lambda: df.replace("a", "b", ["z"]))
  stdout: |
    +----+----+----+----+-----+
    |   k|   p|   i|   d|    b|
    +----+----+----+----+-----+
    |   b|   y|   9| 1.5|false|
    |   x|NULL|   2| NaN| NULL|
    |NULL|NULL|NULL|NULL|false|
    |   x|NULL|   4| 2.0|false|
    +----+----+----+----+-----+

    +----+----+----+----+-----+
    |   k|   p|   i|   d|    b|
    +----+----+----+----+-----+
    |   b|   y|   1|NULL| true|
    |NULL|   x|   0| 0.0| NULL|
    |NULL|   x|NULL|NULL|false|
    |NULL|NULL|   0| 2.0| true|
    +----+----+----+----+-----+

    PySparkTypeError ARGUMENT_REQUIRED
    PySparkValueError MIXED_TYPE_REPLACEMENT
    PySparkValueError LENGTH_SHOULD_BE_THE_SAME
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
