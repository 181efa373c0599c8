spark: 4.3.0
cases:
- name: unions-by-position-and-by-name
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
    a.limit(2).union(b.limit(2)).show()
    print(a.union(b).dtypes, a.unionByName(a.select("x", "k")).count())
    a.limit(1).unionByName(b.limit(1), allowMissingColumns=True).show()
    one = a.limit(1).select(F.struct("k", "x").alias("s"), F.array(F.struct("k")).alias("t"))
    two = b.limit(1).select(F.array(F.struct("y")).alias("t"), F.struct("y", "k").alias("s"))
    one.unionByName(two, True).show(truncate=False)
    one.unionByName(two, True).printSchema()
    fails(lambda: one.unionByName(two))
    fails(lambda: a.unionByName(b))
    fails(lambda: a.union(b.select("k")))
    fails(lambda: a.union(one))
    fails(lambda: a.select("k", "k").unionByName(a))
    fails(lambda: a.union(a.select("x", "k")).collect())
    fails(lambda: a.select(F.create_map("x", "k")).distinct())
  stdout: |
    +---+---+
    |  k|  x|
    +---+---+
    |  3|  a|
    |  1|  b|
    |  2|  p|
    |  1|  q|
    +---+---+

    [('k', 'bigint'), ('x', 'string')] 12
    +---+----+----+
    |  k|   x|   y|
    +---+----+----+
    |  3|   a|NULL|
    |  2|NULL|   p|
    +---+----+----+

    +------------+-----------+
    |s           |t          |
    +------------+-----------+
    |{3, a, NULL}|[{3, NULL}]|
    |{2, NULL, p}|[{NULL, p}]|
    +------------+-----------+

    root
     |-- s: struct (nullable = false)
     |    |-- k: long (nullable = true)
     |    |-- x: string (nullable = true)
     |    |-- y: string (nullable = true)
     |-- t: array (nullable = false)
     |    |-- element: struct (containsNull = false)
     |    |    |-- k: integer (nullable = true)
     |    |    |-- y: string (nullable = true)

    AnalysisException FIELD_NOT_FOUND
    AnalysisException UNRESOLVED_COLUMN_AMONG_FIELD_NAMES
    AnalysisException NUM_COLUMNS_MISMATCH
    AnalysisException INCOMPATIBLE_COLUMN_TYPE
    AnalysisException COLUMN_ALREADY_EXISTS
    NumberFormatException CAST_INVALID_INPUT
    AnalysisException UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE

- name: intersect-subtract-and-distinct
  python: |
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    left, right = a.select("k"), b.select("k")
    left.intersect(right).show()
    left.intersectAll(right).show()
    left.subtract(right.limit(2)).show()
    left.exceptAll(right.limit(2)).show()
    left.distinct().show()
    a.dropDuplicates(["K"]).show()
    a.drop_duplicates(subset=[]).show()
    fails(lambda: a.dropDuplicates(["z"]))
    fails(lambda: a.dropDuplicates("k"))
  stdout: |
    +----+
    |   k|
    +----+
    |   3|
    |   1|
    |   2|
    |NULL|
    +----+

    +----+
    |   k|
    +----+
    |   3|
    |   1|
    |   1|
    |   2|
    |NULL|
    +----+

    +----+
    |   k|
    +----+
    |   3|
    |   7|
    |NULL|
    +----+

    +----+
    |   k|
    +----+
    |   3|
    |   1|
    |   7|
    |NULL|
    +----+

    +----+
    |   k|
    +----+
    |   3|
    |   1|
    |   2|
    |   7|
    |NULL|
    +----+

    +----+---+
    |   k|  x|
    +----+---+
    |NULL|  n|
    |   1|  b|
    |   2|  c|
    |   3|  a|
    |   7|  e|
    +----+---+

    +---+---+
    |  k|  x|
    +---+---+
    |  3|  a|
    +---+---+

    AnalysisException UNRESOLVED_COLUMN_AMONG_FIELD_NAMES
    PySparkTypeError NOT_EXPECTED_TYPE

- name: a-sort-beneath-a-join-or-distinct-is-dropped
  embedded_only: the order of rows follows the plan, which Spark Connect makes differently for local data
  python: |
    a = spark.createDataFrame([(3, "a"), (1, "b"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (1, "r"), (3, "s")], "k int, y string")
    ordered = a.orderBy("x", ascending=False)
    keys, others = ordered.select("k"), b.select("k")
    for frame in [ordered.join(b, "k", "left"), keys.distinct(), ordered.dropDuplicates(["k"]),
                  keys.intersect(others), keys.intersectAll(others)]:
        print([tuple(row) for row in frame.collect()])
  stdout: |
    [(3, 'a', 's'), (1, 'b', 'r'), (1, 'b', 'q'), (2, 'c', 'p'), (1, 'd', 'r'), (1, 'd', 'q'), (7, 'e', None)]
    [(3,), (1,), (2,), (7,)]
    [(1, 'd'), (2, 'c'), (3, 'a'), (7, 'e')]
    [(3,), (1,), (2,)]
    [(1,), (1,), (2,), (3,)]
