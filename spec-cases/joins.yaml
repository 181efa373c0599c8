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
  stdout: |+
    +---+---+---+
    |  k|  x|  y|
    +---+---+---+
    |  3|  a|  s|
    |  1|  b|  q|
    |  1|  b|  r|
    |  2|  c|  p|
    |  1|  d|  q|
    |  1|  d|  r|
    +---+---+---+

    [('k', 'int'), ('x', 'string'), ('y', 'string')]
    +----+---+----+
    |   k|  x|   y|
    +----+---+----+
    |   3|  a|   s|
    |   1|  b|   r|
    |   1|  b|   q|
    |NULL|  n|NULL|
    |   2|  c|   p|
    |   1|  d|   r|
    |   1|  d|   q|
    |   7|  e|NULL|
    +----+---+----+

    [('k', 'bigint'), ('x', 'string'), ('y', 'string')]
    +----+----+---+
    |   k|   x|  y|
    +----+----+---+
    |   2|   c|  p|
    |   1|   d|  q|
    |   1|   b|  q|
    |NULL|NULL|  m|
    |   1|   d|  r|
    |   1|   b|  r|
    |   3|   a|  s|
    |   0|NULL|  t|
    +----+----+---+

    [('k', 'bigint'), ('x', 'string'), ('y', 'string')]
    +----+----+----+
    |   k|   x|   y|
    +----+----+----+
    |NULL|   n|NULL|
    |NULL|NULL|   m|
    |   0|NULL|   t|
    |   1|   b|   q|
    |   1|   b|   r|
    |   1|   d|   q|
    |   1|   d|   r|
    |   2|   c|   p|
    |   3|   a|   s|
    |   7|   e|NULL|
    +----+----+----+

    [('k', 'int'), ('x', 'string')]
    +---+---+
    |  k|  x|
    +---+---+
    |  3|  a|
    |  1|  b|
    |  2|  c|
    |  1|  d|
    +---+---+

    [('k', 'int'), ('x', 'string')]
    +----+---+
    |   k|  x|
    +----+---+
    |NULL|  n|
    |   7|  e|
    +----+---+

- name: joins-on-conditions
  embedded_only: Spark Connect knows the size of local data, so it gives these rows in another order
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
  stdout: |+
    +----+---+----+---+
    |   k|  x|   k|  y|
    +----+---+----+---+
    |   3|  a|   3|  s|
    |   1|  b|   1|  q|
    |   1|  b|   1|  r|
    |   2|  c|   2|  p|
    |   1|  d|   1|  q|
    |   1|  d|   1|  r|
    |NULL|  n|NULL|  m|
    +----+---+----+---+

    +----+---+----+----+
    |   k|  x|   k|   y|
    +----+---+----+----+
    |   3|  a|   3|   s|
    |   1|  b|   1|   r|
    |NULL|  n|NULL|NULL|
    |   2|  c|   2|   p|
    |   1|  d|   1|   r|
    |   7|  e|NULL|NULL|
    +----+---+----+----+

    +----+----+----+----+
    |   k|   x|   k|   y|
    +----+----+----+----+
    |NULL|NULL|NULL|   m|
    |NULL|NULL|   3|   s|
    |NULL|NULL|   0|   t|
    |   3|   a|NULL|NULL|
    |   1|   b|NULL|NULL|
    |   2|   c|   2|   p|
    |   1|   d|   1|   q|
    |   1|   d|   1|   r|
    |   7|   e|NULL|NULL|
    |NULL|   n|NULL|NULL|
    +----+----+----+----+

    +---+---+---+---+
    |  k|  x|  k|  y|
    +---+---+---+---+
    |  3|  a|  1|  q|
    |  3|  a|  1|  r|
    |  3|  a|  0|  t|
    |  2|  c|  0|  t|
    |  7|  e|  2|  p|
    |  7|  e|  1|  q|
    |  7|  e|  1|  r|
    |  7|  e|  3|  s|
    |  7|  e|  0|  t|
    +---+---+---+---+

    +----+----+----+---+
    |   k|   x|   k|  y|
    +----+----+----+---+
    |   7|   e|   2|  p|
    |   7|   e|   1|  q|
    |NULL|NULL|NULL|  m|
    |   7|   e|   1|  r|
    |   7|   e|   3|  s|
    |   3|   a|   0|  t|
    |   7|   e|   0|  t|
    +----+----+----+---+

    +----+----+----+----+
    |   k|   x|   k|   y|
    +----+----+----+----+
    |   3|   a|NULL|NULL|
    |   1|   b|NULL|NULL|
    |NULL|   n|NULL|NULL|
    |   2|   c|NULL|NULL|
    |   1|   d|NULL|NULL|
    |   7|   e|   2|   p|
    |   7|   e|   1|   q|
    |   7|   e|   1|   r|
    |   7|   e|   0|   t|
    |NULL|NULL|NULL|   m|
    |NULL|NULL|   3|   s|
    +----+----+----+----+

    +----+---+
    |   k|  x|
    +----+---+
    |   3|  a|
    |NULL|  n|
    |   7|  e|
    +----+---+

    +---+---+----+
    |  k|  x|   y|
    +---+---+----+
    |  3|  a|NULL|
    |  1|  b|NULL|
    +---+---+----+
    only showing top 2 rows
    +---+---+---+---+
    |  k|  x|  k|  y|
    +---+---+---+---+
    |  1|  b|  2|  p|
    |  2|  c|  3|  s|
    |  1|  d|  2|  p|
    +---+---+---+---+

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
  stdout: |+
    +---+---+---+
    |  k|  x|  y|
    +---+---+---+
    |  3|  a|  s|
    |  1|  b|  r|
    |  1|  b|  q|
    |  2|  c|  p|
    |  1|  d|  r|
    |  1|  d|  q|
    +---+---+---+

    +---+---+---+
    |  k|  x|  y|
    +---+---+---+
    |  2|  c|  p|
    |  1|  d|  q|
    |  1|  b|  q|
    |  1|  d|  r|
    |  1|  b|  r|
    |  3|  a|  s|
    +---+---+---+

    +---+---+
    | id| id|
    +---+---+
    |  0|  0|
    |  1|  0|
    |  0|  1|
    |  1|  1|
    |  0|  2|
    |  1|  2|
    +---+---+

    +---+---+
    | id| id|
    +---+---+
    |  0|  0|
    |  0|  1|
    |  1|  0|
    |  1|  1|
    |  2|  0|
    |  2|  1|
    +---+---+

    +---+---+---+
    |  k|  x| id|
    +---+---+---+
    |  1|  b|  1|
    |  2|  c|  2|
    |  1|  d|  1|
    +---+---+---+

- name: joins-on-several-keys-strings-nan-and-negative-zero
  python: |
    left = spark.createDataFrame([("a", float("nan"), 1), ("b", -0.0, 2), ("b", None, 3), ("c", 1.0, 4)], "s string, d double, l int")
    right = spark.createDataFrame([("b", 0.0, 5), ("a", float("nan"), 6), ("b", None, 7), ("z", 1.0, 8)], "S string, d double, r int not null")
    joined = left.join(right, ["d", "s"], "full")
    joined.printSchema()
    joined.orderBy("l", "r").show()
  stdout: |+
    root
     |-- d: double (nullable = true)
     |-- s: string (nullable = true)
     |-- l: integer (nullable = true)
     |-- r: integer (nullable = true)

    +----+---+----+----+
    |   d|  s|   l|   r|
    +----+---+----+----+
    |NULL|  b|NULL|   7|
    | 1.0|  z|NULL|   8|
    | NaN|  a|   1|   6|
    |-0.0|  b|   2|   5|
    |NULL|  b|   3|NULL|
    | 1.0|  c|   4|NULL|
    +----+---+----+----+

- name: self-joins-and-aliases
  embedded_only: Spark Connect resolves the columns of a self-join by other rules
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
  stdout: |
    7
    +---+---+---+
    |  x|  k|  x|
    +---+---+---+
    |  b|  7|  e|
    |  c|  7|  e|
    |  d|  7|  e|
    +---+---+---+

    +----+---+----+
    |   k|  x|   k|
    +----+---+----+
    |   3|  a|   3|
    |   1|  b|   1|
    |NULL|  n|NULL|
    |   2|  c|   2|
    |   1|  d|   1|
    |   7|  e|   7|
    +----+---+----+

    +----+---+----+----+
    |   k|  x|   j|   x|
    +----+---+----+----+
    |   3|  a|NULL|NULL|
    |   1|  b|NULL|NULL|
    |NULL|  n|NULL|NULL|
    |   2|  c|NULL|NULL|
    |   1|  d|NULL|NULL|
    |   7|  e|   3|   a|
    +----+---+----+----+

    AnalysisException _LEGACY_ERROR_TEMP_1182
    AnalysisException _LEGACY_ERROR_TEMP_1182
    AnalysisException _LEGACY_ERROR_TEMP_1182
    AnalysisException AMBIGUOUS_REFERENCE
    AnalysisException AMBIGUOUS_REFERENCE
    AnalysisException UNRESOLVED_USING_COLUMN_FOR_JOIN
    AnalysisException UNSUPPORTED_JOIN_TYPE
    AnalysisException JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE
    AnalysisException INVALID_NON_DETERMINISTIC_EXPRESSIONS
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION

- name: the-hidden-keys-of-a-join-on-shared-names
  python: |
    from pyspark.sql import functions as F
    a = spark.createDataFrame([(3, "a"), (1, "b"), (None, "n"), (2, "c"), (1, "d"), (7, "e")], "k int, x string")
    b = spark.createDataFrame([(2, "p"), (1, "q"), (None, "m"), (1, "r"), (3, "s"), (0, "t")], "k long, y string")
    joined = a.alias("a").join(b.alias("b"), "k", "full")
    joined.select("k", "a.k", "b.k").show()
    joined.where("b.k is null").select("b.*", "a.*").show()
    a.join(b, "k", "left").select(a.k, b.k).drop(a.k).show()
  stdout: |+
    +----+----+----+
    |   k|   k|   k|
    +----+----+----+
    |NULL|NULL|NULL|
    |NULL|NULL|NULL|
    |   0|NULL|   0|
    |   1|   1|   1|
    |   1|   1|   1|
    |   1|   1|   1|
    |   1|   1|   1|
    |   2|   2|   2|
    |   3|   3|   3|
    |   7|   7|NULL|
    +----+----+----+

    +----+----+----+----+
    |   k|   y|   k|   x|
    +----+----+----+----+
    |NULL|NULL|NULL|   n|
    |NULL|   m|NULL|NULL|
    |NULL|NULL|   7|   e|
    +----+----+----+----+

    +----+
    |   k|
    +----+
    |   3|
    |   1|
    |   1|
    |NULL|
    |   2|
    |   1|
    |   1|
    |NULL|
    +----+

- name: zip-nearest-rows-and-membership
  python: |
    from pyspark.sql import functions as F
    users = spark.createDataFrame([(1, 10.0), (2, None), (3, 28.0)], "u int, s double")
    items = spark.createDataFrame([("a", 9.0), ("b", 12.0), ("c", None), ("d", 30.0)], "p string, t double")
    gap = F.abs(users.s - items.t)
    users.nearestByJoin(items, gap, 2, "exact", "distance").orderBy("u", "p").show()
    users.nearestByJoin(items, gap, 1, "approx", "similarity", joinType="left_outer").orderBy("u").show()
    users.select("u").zip(users.select(F.col("s") * 2)).show()
    users.where(users.u.isin(spark.range(3))).orderBy("u").show()
    try:
        users.zip(users.where("u > 1")).show()
    except Exception as e:
        print(type(e).__name__, e.getCondition())
  stdout: |
    +---+----+---+----+
    |  u|   s|  p|   t|
    +---+----+---+----+
    |  1|10.0|  a| 9.0|
    |  1|10.0|  b|12.0|
    |  3|28.0|  b|12.0|
    |  3|28.0|  d|30.0|
    +---+----+---+----+

    +---+----+----+----+
    |  u|   s|   p|   t|
    +---+----+----+----+
    |  1|10.0|   d|30.0|
    |  2|NULL|NULL|NULL|
    |  3|28.0|   a| 9.0|
    +---+----+----+----+

    +---+-------+
    |  u|(s * 2)|
    +---+-------+
    |  1|   20.0|
    |  2|   NULL|
    |  3|   56.0|
    +---+-------+

    +---+----+
    |  u|   s|
    +---+----+
    |  1|10.0|
    |  2|NULL|
    +---+----+

    AnalysisException ZIP_PLANS_NOT_MERGEABLE
