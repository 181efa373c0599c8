spark: 4.3.0
cases:
- name: sql-parameters-and-fields
  python: |
    import datetime
    df = spark.createDataFrame([(1, "it's"), (2, "' OR true --")], ["n", "s"])
    spark.sql("SELECT n, :day AS day, :list AS list FROM {df} WHERE s = :s",
              args={"s": "' OR true --", "day": datetime.date(2020, 1, 1), "list": [1, 2]}, df=df).show()
    spark.sql("SELECT ? + ?, ? IS NULL", [1, 2.0, None]).show()
    spark.sql("SELECT {df.n}, '{{}}' AS braces FROM {df} WHERE {col} = {text} AND n < {top}", df=df, col=df.s, text="it's", top=5).show()
    df.createOrReplaceTempView("params")
    spark.sql("SELECT IDENTIFIER(:column) FROM IDENTIFIER(:table) LIMIT :rows", {"column": "n", "table": "params", "rows": 1}).show()
    spark.catalog.dropTempView("params")
  stdout: |+
    +---+----------+------+
    |  n|       day|  list|
    +---+----------+------+
    |  2|2020-01-01|[1, 2]|
    +---+----------+------+

    +---------+--------------+
    |(1 + 2.0)|(NULL IS NULL)|
    +---------+--------------+
    |      3.0|          true|
    +---------+--------------+

    +---+------+
    |  n|braces|
    +---+------+
    |  1|    {}|
    +---+------+

    +---+
    |  n|
    +---+
    |  1|
    +---+

- name: views-and-the-catalog
  python: |
    session = spark.newSession()
    session.range(3).createTempView("Numbers")
    session.range(3).createOrReplaceGlobalTempView("shared_numbers")
    session.sql("CREATE TEMP VIEW doubled (n COMMENT 'twice') AS SELECT id * 2 FROM numbers")
    session.range(5).createOrReplaceTempView("numbers")
    session.catalog.cacheTable("doubled")
    print(session.table("doubled").count(), spark.table("global_temp.shared_numbers").count())
    session.sql("SHOW TABLES").show()
    session.sql("DESCRIBE doubled").show()
    print(session.catalog.listTables(pattern="d*"), session.catalog.listColumns("numbers"))
    print(session.catalog.currentDatabase(), session.catalog.tableExists("numbers"), spark.catalog.tableExists("doubled"))
    print(session.catalog.dropTempView("numbers"), session.catalog.dropTempView("numbers"), spark.catalog.dropGlobalTempView("shared_numbers"))
    for name in ["doubled", "a b", "a.b"]:
        try:
            session.range(1).createTempView(name)
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    5 3
    +---------+---------+-----------+
    |namespace|tableName|isTemporary|
    +---------+---------+-----------+
    |         |  doubled|       true|
    |         |  numbers|       true|
    +---------+---------+-----------+

    +--------+---------+-------+
    |col_name|data_type|comment|
    +--------+---------+-------+
    |       n|   bigint|  twice|
    +--------+---------+-------+

    [Table(name='doubled', catalog=None, namespace=[], description=None, tableType='TEMPORARY', isTemporary=True)] [Column(name='id', description=None, dataType='bigint', nullable=False, isPartition=False, isBucket=False, isCluster=False)]
    default True False
    True False True
    AnalysisException TEMP_TABLE_OR_VIEW_ALREADY_EXISTS
    AnalysisException _LEGACY_ERROR_TEMP_1321
    AnalysisException TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS

- name: settings-in-sql
  python: |
    session = spark.newSession()
    session.sql("SET spark.sql.ansi.enabled = false").show(truncate=False)
    session.sql("SET TIME ZONE 'Asia/Tokyo'")
    session.sql("SELECT 1 / 0, unix_seconds(TIMESTAMP '1970-01-02 00:00:00')").show()
    session.sql("SET top = 2")
    session.sql("SELECT '${top}${unset}' AS text, ${hivevar:top} + 1 AS n").selectExpr("*", "${top}").show()
    session.sql("RESET spark.sql.ansi.enabled")
    print(session.conf.get("spark.sql.ansi.enabled"), session.conf.get("my.key", default="none"), session.sql("SET my.key").collect())
  stdout: |
    +----------------------+-----+
    |key                   |value|
    +----------------------+-----+
    |spark.sql.ansi.enabled|false|
    +----------------------+-----+

    +-------+---------------------------------------------+
    |(1 / 0)|unix_seconds(TIMESTAMP '1970-01-02 00:00:00')|
    +-------+---------------------------------------------+
    |   NULL|                                        54000|
    +-------+---------------------------------------------+

    +----+---+---+
    |text|  n|  2|
    +----+---+---+
    |   2|  3|  2|
    +----+---+---+

    true none [Row(key='my.key', value='<undefined>')]

- name: frames-as-subqueries
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("a", 1), ("b", 3), ("a", 2), (None, 4)], "k string, v int")
    peers = df.alias("y").where(F.col("y.k") == F.col("x.k").outer())
    df.alias("x").select("v", df.agg(F.avg("v")).scalar().alias("mean"), peers.select(F.max("y.v")).scalar().alias("best"),
                         peers.exists().alias("has_peers")).orderBy("v").show()
    df.where("v < 3").lateralJoin(spark.tvf.explode(F.sequence(F.lit(1), F.col("v").outer()))).orderBy("v", "col").show()
  stdout: |+
    +---+----+----+---------+
    |  v|mean|best|has_peers|
    +---+----+----+---------+
    |  1| 2.5|   2|     true|
    |  2| 2.5|   2|     true|
    |  3| 2.5|   3|     true|
    |  4| 2.5|NULL|    false|
    +---+----+----+---------+

    +---+---+---+
    |  k|  v|col|
    +---+---+---+
    |  a|  1|  1|
    |  a|  2|  1|
    |  a|  2|  2|
    +---+---+---+

- name: udf-forms
  embedded_only: user-defined functions
  python: |
    from pyspark.sql import functions as F
    from pyspark.sql.types import ArrayType, DoubleType, IntegerType, StringType
    df = spark.createDataFrame([("ada l", 2.0, [1.0, 2.5]), (None, None, None)], "s string, x double, a array<double>")

    @F.udf(returnType=IntegerType())
    def size(s):
        return None if s is None else len(s)

    @F.udf
    def text(x):
        return str(x)

    words = F.udf(lambda s: s and s.split(), ArrayType(StringType()))
    half = F.udf(lambda x: x and x / 2, DoubleType())
    pair = F.udf(lambda s, x: (s, x), "struct<name:string,value:double>")
    df.select(size("s"), text("x"), text("a"), words("s"), half(df.x), pair("s", "x").alias("pair")).show()
    spark.udf.register("case_size", size)
    spark.udf.register("case_twice", lambda n: n * 2, "long")
    spark.sql("SELECT case_size('abc'), case_twice(id % 2), count(*) FROM range(3) GROUP BY case_twice(id % 2) ORDER BY 2").show()
  stdout: |+
    +-------+-------+----------+-----------+-----------+------------+
    |size(s)|text(x)|   text(a)|<lambda>(s)|<lambda>(x)|        pair|
    +-------+-------+----------+-----------+-----------+------------+
    |      5|    2.0|[1.0, 2.5]|   [ada, l]|        1.0|{ada l, 2.0}|
    |   NULL|   None|      None|       NULL|       NULL|{NULL, NULL}|
    +-------+-------+----------+-----------+-----------+------------+

    +--------------+--------------------+--------+
    |case_size(abc)|case_twice((id % 2))|count(1)|
    +--------------+--------------------+--------+
    |             3|                   0|       2|
    |             3|                   2|       1|
    +--------------+--------------------+--------+

- name: udf-results-of-another-type
  embedded_only: user-defined functions
  python: |
    from pyspark.sql import functions as F
    def returning(value, type, **options):
        return F.udf(lambda _: value, type, **options)("id").alias(type)
    spark.range(1).select(returning(1.7, "int"), returning("12", "long"), returning(1, "double"), returning(2, "boolean"),
        returning(True, "string"), returning([1.0, None], "string"), returning([1, 2], "array<string>"),
        returning({"a": 1}, "struct<a:int,b:string>")).show()
    spark.range(1).select(returning(1.7, "int", useArrow=False), returning(1, "double", useArrow=False),
        returning(1.0, "float", useArrow=False)).show()
    for column in [returning("a", "int"), returning(2 ** 40, "int"), F.udf(lambda n: 1 / n)("id")]:
        try:
            spark.range(1).select(column).collect()
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    +---+----+------+-------+------+-----------+-------------+----------------------+
    |int|long|double|boolean|string|     string|array<string>|struct<a:int,b:string>|
    +---+----+------+-------+------+-----------+-------------+----------------------+
    |  1|  12|   1.0|   true|  true|[1.0, None]|       [1, 2]|             {1, NULL}|
    +---+----+------+-------+------+-----------+-------------+----------------------+

    +----+------+-----+
    | int|double|float|
    +----+------+-----+
    |NULL|  NULL|  1.0|
    +----+------+-----+

    PythonException PYTHON_EXCEPTION
    PythonException PYTHON_EXCEPTION
    PythonException PYTHON_EXCEPTION

- name: rdd-word-count
  embedded_only: RDDs
  files:
    lines.txt: "to be or\n\nnot to be\n"
  python: |
    lines = spark.sparkContext.textFile("$DIR/lines.txt")
    counts = lines.flatMap(lambda line: line.split()).map(lambda word: (word, 1)).reduceByKey(lambda a, b: a + b)
    print(counts.collect(), lines.filter(lambda line: line).count())
    print(counts.sortBy(lambda pair: (-pair[1], pair[0])).take(3), counts.sortByKey(ascending=False).first())
    counts.toDF(["word", "n"]).show()
  stdout: |+
    [('to', 2), ('be', 2), ('or', 1), ('not', 1)] 2
    [('be', 2), ('to', 2), ('not', 1)] ('to', 2)
    +----+---+
    |word|  n|
    +----+---+
    |  to|  2|
    |  be|  2|
    |  or|  1|
    | not|  1|
    +----+---+

- name: rdd-partitions-and-shuffles
  embedded_only: RDDs
  python: |
    sc = spark.sparkContext
    numbers = sc.parallelize([5, 3, 1, 3, 8, 2, 9], 3)
    print(numbers.glom().collect(), numbers.distinct().collect(), numbers.zipWithIndex().collect())
    print(numbers.sum(), numbers.mean(), numbers.max(), numbers.top(2), numbers.fold(1, lambda a, b: a + b), numbers.countByValue())
    print(numbers.stats(), sc.parallelize([1, 3]).mean(), numbers.zipWithUniqueId().take(3), (numbers + numbers).count())
    left = sc.parallelize([("b", 1), ("a", 2.0), ("b", 3), (("t", 1), 4)])
    right = sc.parallelize([("a", "x"), ("c", "y"), (("t", 1), "z")])
    print(left.fullOuterJoin(right).collect(), left.groupByKey().mapValues(list).collect())
    print(left.aggregateByKey([], lambda seen, v: seen + [v], lambda a, b: a + b).collectAsMap())
    for action in [sc.parallelize([]).first, lambda: sc.parallelize([]).reduce(max)]:
        try:
            action()
        except ValueError as e:
            print(e)
  stdout: |
    [[5, 3], [1, 3], [8, 2, 9]] [3, 9, 1, 5, 8, 2] [(5, 0), (3, 1), (1, 2), (3, 3), (8, 4), (2, 5), (9, 6)]
    31 4.428571428571429 9 [9, 8] 35 defaultdict(<class 'int'>, {5: 1, 3: 2, 1: 1, 8: 1, 2: 1, 9: 1})
    (count: 7, mean: 4.428571428571429, stdev: 2.821202522590214, max: 9.0, min: 1.0) 2.0 [(5, 0), (3, 3), (1, 1)] 14
    [('b', (1, None)), ('b', (3, None)), ('c', (None, 'y')), ('a', (2.0, 'x')), (('t', 1), (4, 'z'))] [('b', [1, 3]), ('a', [2.0]), (('t', 1), [4])]
    {'b': [1, 3], 'a': [2.0], ('t', 1): [4]}
    RDD is empty
    Can not reduce() empty RDD

- name: rdd-of-a-frame
  embedded_only: RDDs
  python: |
    from pyspark.sql import Row
    df = spark.createDataFrame([("a", 1.0), ("b", None), ("a", 3.0)], ["k", "v"])
    known = df.rdd.filter(lambda row: row.v is not None)
    print(known.map(lambda row: row[1] * 2).collect(), known.reduceByKey(lambda a, b: a + b).collect(), df.toJSON().collect())
    spark.createDataFrame(known.map(lambda row: Row(key=row.k.upper(), v=row["v"]))).printSchema()
    rate, seen = spark.sparkContext.broadcast({"a": 10}), spark.sparkContext.accumulator(0)
    known.foreach(lambda row: seen.add(rate.value[row.k]))
    print(seen.value, df.repartition(3).rdd.getNumPartitions(), df.repartition(3).coalesce(2).rdd.getNumPartitions())
  stdout: |
    [2.0, 6.0] [('a', 4.0)] ['{"k":"a","v":1.0}', '{"k":"b"}', '{"k":"a","v":3.0}']
    root
     |-- key: string (nullable = true)
     |-- v: double (nullable = true)

    20 3 2
- name: variables-and-functions-in-sql
  python: |
    def attempt(statement):
        try:
            result = spark.sql(statement)
            print(result.columns, [tuple(row) for row in result.collect()])
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    spark.sql("CREATE TEMP VIEW marks AS VALUES ('a', 1), ('a', 4), ('b', 2) AS t(k, v)")
    spark.sql("DECLARE low, v INT DEFAULT 1")
    spark.sql("DECLARE top STRING")
    spark.sql("SET VAR low = (SELECT min(v) + 1.9 FROM marks)")
    spark.sql("EXECUTE IMMEDIATE 'SELECT max(k) FROM marks WHERE v > :n' INTO top USING low AS n")
    spark.sql("CREATE TEMPORARY FUNCTION scaled(x INT, by INT DEFAULT 10) RETURNS DOUBLE RETURN x * by")
    spark.sql("CREATE TEMPORARY FUNCTION best(key STRING) RETURN SELECT max(v) FROM marks WHERE k = key")
    spark.sql("CREATE TEMPORARY FUNCTION marks_of(key STRING) RETURNS TABLE (n BIGINT) RETURN SELECT v FROM marks WHERE k = key")
    for statement in [
        "SELECT v, session.v, low + 1, top, scaled(v), scaled('2', v), best(k) FROM marks WHERE v >= low ORDER BY 1",
        "SELECT k, n FROM (SELECT DISTINCT k FROM marks), LATERAL marks_of(k) ORDER BY n",
        "SELECT scaled()",
        "CREATE TEMPORARY FUNCTION scaled() RETURN 1",
        "DECLARE low INT",
        "SET VAR other = 1",
        "SET low = 1",
        "SET spark.executor.memory = 1g",
        "DROP TEMPORARY VARIABLE other",
    ]:
        attempt(statement)
    print(spark.catalog.functionExists("scaled"), spark.catalog.functionExists("ABS"), spark.catalog.functionExists("other"))
    for name in ["VARIABLE low", "VARIABLE v", "VARIABLE top", "FUNCTION scaled", "FUNCTION best", "FUNCTION marks_of"]:
        spark.sql("DROP TEMPORARY " + name)
  stdout: |
    ['v', 'v', '(variablereference(system.session.low=2) + 1)', 'top', 'scaled(v)', 'scaled(2, v)', 'best(k)'] [(2, 1, 3, 'a', 20.0, 4.0, 2), (4, 1, 3, 'a', 40.0, 8.0, 4)]
    ['k', 'n'] [('a', 1), ('b', 2), ('a', 4)]
    AnalysisException WRONG_NUM_ARGS.WITHOUT_SUGGESTION
    AnalysisException ROUTINE_ALREADY_EXISTS
    AnalysisException VARIABLE_ALREADY_EXISTS
    AnalysisException UNRESOLVED_VARIABLE
    AnalysisException UNSUPPORTED_FEATURE.SET_VARIABLE_USING_SET
    AnalysisException CANNOT_MODIFY_CONFIG
    AnalysisException VARIABLE_NOT_FOUND
    True True False
- name: what-is-cached
  python: |
    frame = spark.range(2)
    frame.createOrReplaceTempView("two")
    print(spark.catalog.isCached("two"), frame.cache().storageLevel, spark.catalog.isCached("two"))
    frame.write.format("noop").mode("overwrite").save()
    spark.catalog.clearCache()
    print(spark.catalog.isCached("two"), frame.storageLevel)
    spark.table("two").cache()
    print(spark.catalog.isCached("two"))
    spark.catalog.uncacheTable("two")
  stdout: |
    False Disk Memory Deserialized 1x Replicated True
    False Serialized 1x Replicated
    True
- name: asserting-that-frames-are-equal
  python: |
    from pyspark.sql import Row
    from pyspark.testing import assertDataFrameEqual, assertSchemaEqual
    def attempt(check, *args, **options):
        try:
            check(*args, **options)
            print("equal")
        except AssertionError as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame([(1, 2.0, {"a": 1.0}), (2, None, None)], "n int, x double, m map<string,double>")
    near = [Row(n=2, x=None, m=None), Row(n=1, x=2.00001, m={"a": 1.000001})]
    attempt(assertDataFrameEqual, df, near)
    attempt(assertDataFrameEqual, df, near, checkRowOrder=True)
    attempt(assertDataFrameEqual, df, near, rtol=1e-9)
    attempt(assertDataFrameEqual, df.select("n"), [Row(n=2), Row(n=3)], atol=5)
    attempt(assertDataFrameEqual, df, df.toDF("a", "b", "c"))
    attempt(assertSchemaEqual, df.schema, df.select("x", "m", "n").schema, ignoreColumnOrder=True)
    attempt(assertSchemaEqual, df.schema, df.fillna(0).schema, ignoreNullable=False)
  stdout: |
    equal
    PySparkAssertionError DIFFERENT_ROWS
    PySparkAssertionError DIFFERENT_ROWS
    PySparkAssertionError DIFFERENT_ROWS
    PySparkAssertionError DIFFERENT_SCHEMA
    equal
    PySparkAssertionError DIFFERENT_SCHEMA
- name: frames-that-print-their-rows
  python: |
    spark.conf.set("spark.sql.repl.eagerEval.enabled", True)
    spark.conf.set("spark.sql.repl.eagerEval.maxNumRows", 2)
    print([repr(spark.range(3)), str(spark.sql("SELECT repeat('a', 21) AS s"))])
    spark.conf.unset("spark.sql.repl.eagerEval.maxNumRows")
    spark.conf.unset("spark.sql.repl.eagerEval.enabled")
    print(spark.range(3))
  stdout: |
    ['+---+\n| id|\n+---+\n|  0|\n|  1|\n+---+\nonly showing top 2 rows', '+--------------------+\n|                   s|\n+--------------------+\n|aaaaaaaaaaaaaaaaa...|\n+--------------------+\n']
    DataFrame[id: bigint]
- name: rdd-samples-by-key-and-whole-files
  embedded_only: RDDs
  files:
    a.txt: "one\ntwo\n"
  python: |
    pairs = spark.sparkContext.parallelize([(n % 2, n) for n in range(12)], 1)
    print(pairs.sampleByKey(False, {0: 0.3, 1: 0.8}, 7).collect(), pairs.sampleByKey(True, {0: 0.0, 1: 1.5}, 7).collect())
    print([(name[:6], name[-6:], text) for name, text in spark.sparkContext.wholeTextFiles("$DIR").collect()])
  stdout: |
    [(0, 0), (1, 1), (0, 2), (1, 3), (0, 4), (1, 5), (1, 7), (1, 9), (1, 11)] [(1, 1), (1, 5), (1, 5), (1, 5), (1, 9), (1, 11), (1, 11)]
    [('file:/', '/a.txt', 'one\ntwo\n')]
