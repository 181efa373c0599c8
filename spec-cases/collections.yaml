spark: 4.3.0
cases:
- name: arrays-with-nulls-and-empties
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([([3, None, 1, 3], [1, 5]), ([], [None]), (None, [2]), ([2, 4], [None, 7])], "a array<int>, b array<int>")
    df.select(F.size("a"), F.array_contains("a", 2), F.array_position("a", 1), F.try_element_at("a", F.lit(-1)), F.get("a", 1), F.array_max("a"),
              F.array_min("a"), F.array_join("a", "-"), F.array_join("a", "-", "?"), F.arrays_overlap("a", "b")).show()
    edited = df.select(F.array_distinct("a"), F.array_union("a", "b"), F.array_intersect("a", "b"), F.array_except("a", "b"), F.array_compact("a"),
                       F.array_remove("a", 3), F.array_append("a", 1.5), F.array_prepend("a", None), F.slice("a", -2, 5))
    edited.show(truncate=False)
    edited.printSchema()
    df.select(F.array_insert("a", 4, 9), F.array_insert("a", -4, 9), F.sort_array("a"), F.sort_array("a", False), F.array_sort("a").alias("sorted"),
              F.shuffle("a", 7), F.flatten(F.array("a", "b")), F.arrays_zip("a", "b"), F.array_repeat("b", 2)).show(truncate=False)
    spark.conf.set("spark.sql.ansi.enabled", "false")
    df.select(F.size("a"), F.array_size("a"), F.element_at("a", 3), F.col("a")[3],
              F.expr("array_distinct(array(-0.0D, 0.0D))"), F.expr("array_intersect(array(-0.0D), array(0.0D))")).show()
  stdout: |+
    +-------+--------------------+--------------------+---------------------+---------+------------+------------+----------------+-------------------+--------------------+
    |size(a)|array_contains(a, 2)|array_position(a, 1)|try_element_at(a, -1)|get(a, 1)|array_max(a)|array_min(a)|array_join(a, -)|array_join(a, -, ?)|arrays_overlap(a, b)|
    +-------+--------------------+--------------------+---------------------+---------+------------+------------+----------------+-------------------+--------------------+
    |      4|                NULL|                   3|                    3|     NULL|           3|           1|           3-1-3|            3-?-1-3|                true|
    |      0|               false|                   0|                 NULL|     NULL|        NULL|        NULL|                |                   |               false|
    |   NULL|                NULL|                NULL|                 NULL|     NULL|        NULL|        NULL|            NULL|               NULL|                NULL|
    |      2|                true|                   0|                    4|        4|           4|           2|             2-4|                2-4|                NULL|
    +-------+--------------------+--------------------+---------------------+---------+------------+------------+----------------+-------------------+--------------------+

    +-----------------+-----------------+---------------------+------------------+----------------+------------------+--------------------------+----------------------+---------------+
    |array_distinct(a)|array_union(a, b)|array_intersect(a, b)|array_except(a, b)|array_compact(a)|array_remove(a, 3)|array_append(a, 1.5)      |array_prepend(a, NULL)|slice(a, -2, 5)|
    +-----------------+-----------------+---------------------+------------------+----------------+------------------+--------------------------+----------------------+---------------+
    |[3, NULL, 1]     |[3, NULL, 1, 5]  |[1]                  |[3, NULL]         |[3, 1, 3]       |[NULL, 1]         |[3.0, NULL, 1.0, 3.0, 1.5]|[NULL, 3, NULL, 1, 3] |[1, 3]         |
    |[]               |[NULL]           |[]                   |[]                |[]              |[]                |[1.5]                     |[NULL]                |[]             |
    |NULL             |NULL             |NULL                 |NULL              |NULL            |NULL              |NULL                      |NULL                  |NULL           |
    |[2, 4]           |[2, 4, NULL, 7]  |[]                   |[2, 4]            |[2, 4]          |[2, 4]            |[2.0, 4.0, 1.5]           |[NULL, 2, 4]          |[2, 4]         |
    +-----------------+-----------------+---------------------+------------------+----------------+------------------+--------------------------+----------------------+---------------+

    root
     |-- array_distinct(a): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- array_union(a, b): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- array_intersect(a, b): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- array_except(a, b): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- array_compact(a): array (nullable = true)
     |    |-- element: integer (containsNull = false)
     |-- array_remove(a, 3): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- array_append(a, 1.5): array (nullable = true)
     |    |-- element: double (containsNull = true)
     |-- array_prepend(a, NULL): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- slice(a, -2, 5): array (nullable = true)
     |    |-- element: integer (containsNull = true)

    +---------------------+----------------------+-------------------+--------------------+---------------+---------------+---------------------+-----------------------------------------+----------------------+
    |array_insert(a, 4, 9)|array_insert(a, -4, 9)|sort_array(a, true)|sort_array(a, false)|sorted         |shuffle(a)     |flatten(array(a, b)) |arrays_zip(a, b)                         |array_repeat(b, 2)    |
    +---------------------+----------------------+-------------------+--------------------+---------------+---------------+---------------------+-----------------------------------------+----------------------+
    |[3, NULL, 1, 9, 3]   |[3, 9, NULL, 1, 3]    |[NULL, 1, 3, 3]    |[3, 3, 1, NULL]     |[1, 3, 3, NULL]|[3, NULL, 3, 1]|[3, NULL, 1, 3, 1, 5]|[{3, 1}, {NULL, 5}, {1, NULL}, {3, NULL}]|[[1, 5], [1, 5]]      |
    |[NULL, NULL, NULL, 9]|[9, NULL, NULL, NULL] |[]                 |[]                  |[]             |[]             |[NULL]               |[{NULL, NULL}]                           |[[NULL], [NULL]]      |
    |NULL                 |NULL                  |NULL               |NULL                |NULL           |NULL           |NULL                 |NULL                                     |[[2], [2]]            |
    |[2, 4, NULL, 9]      |[9, NULL, 2, 4]       |[2, 4]             |[4, 2]              |[2, 4]         |[2, 4]         |[2, 4, NULL, 7]      |[{2, NULL}, {4, 7}]                      |[[NULL, 7], [NULL, 7]]|
    +---------------------+----------------------+-------------------+--------------------+---------------+---------------+---------------------+-----------------------------------------+----------------------+

    +-------+-------------+----------------+----+--------------------------------+----------------------------------------+
    |size(a)|array_size(a)|element_at(a, 3)|a[3]|array_distinct(array(-0.0, 0.0))|array_intersect(array(-0.0), array(0.0))|
    +-------+-------------+----------------+----+--------------------------------+----------------------------------------+
    |      4|            4|               1|   3|                           [0.0]|                                   [0.0]|
    |      0|            0|            NULL|NULL|                           [0.0]|                                   [0.0]|
    |     -1|         NULL|            NULL|NULL|                           [0.0]|                                   [0.0]|
    |      2|            2|            NULL|NULL|                           [0.0]|                                   [0.0]|
    +-------+-------------+----------------+----+--------------------------------+----------------------------------------+

- name: collection-errors
  python: |
    df = spark.sql("SELECT array(3, 1, 2) a, map('x', 1) m, id n FROM range(1)")
    texts = ["element_at(a, 4)", "element_at(a, 0)", "element_at(a, n)", "slice(a, 0, 1)", "array_contains(a, '1')", "array_union(a, array('x'))",
             "sort_array(array(m))", "map(n, 1, n, 2)", "map(nullif(n, 0), 1)", "map(1)", "map_concat(m, m)", "named_struct(n, 1)",
             "sequence(n, 9999999999999)", "array_repeat(1, 2147483647)", "sequence(1.5, 3)", "transform(a, (x, i, j) -> x)",
             "filter(a, x -> x)", "aggregate(a, 0, (s, x) -> s + x * 1.5)", "explode(n)", "stack(2, 1, a)"]
    for text in texts:
        try:
            df.selectExpr(text).show()
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    ArrayIndexOutOfBoundsException INVALID_ARRAY_INDEX_IN_ELEMENT_AT
    SparkRuntimeException INVALID_INDEX_OF_ZERO
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    SparkRuntimeException INVALID_PARAMETER_VALUE.START
    AnalysisException DATATYPE_MISMATCH.ARRAY_FUNCTION_DIFF_TYPES
    AnalysisException DATATYPE_MISMATCH.BINARY_ARRAY_DIFF_TYPES
    AnalysisException DATATYPE_MISMATCH.INVALID_ORDERING_TYPE
    SparkRuntimeException DUPLICATED_MAP_KEY
    SparkRuntimeException NULL_MAP_KEY
    AnalysisException WRONG_NUM_ARGS.WITHOUT_SUGGESTION
    SparkRuntimeException DUPLICATED_MAP_KEY
    AnalysisException DATATYPE_MISMATCH.CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING
    SparkRuntimeException COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER
    SparkRuntimeException COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER
    AnalysisException DATATYPE_MISMATCH.SEQUENCE_WRONG_INPUT_TYPES
    AnalysisException INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.STACK_COLUMN_DIFF_TYPES

- name: maps
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("b:1,a,c:2:3", "a"), ("", "z"), (None, "a")], ["s", "k"]).withColumn("m", F.str_to_map("s"))
    df.select("m", F.map_keys("m"), F.map_values("m"), F.map_entries("m"), F.map_from_entries(F.map_entries("m")).alias("again"),
              F.element_at("m", "b"), F.col("m")[F.col("k")], F.map_contains_key("m", "a"), F.size("m"),
              F.map_concat("m", F.create_map(F.lit("new"), "k")).alias("joined"),
              F.map_from_arrays(F.array("k"), F.array("s")).alias("zipped")).show(truncate=False)
    spark.conf.set("spark.sql.mapKeyDedupPolicy", "LAST_WIN")
    df.select(F.create_map(F.lit("a"), F.lit(1), F.lit("b"), F.lit(2), "k", F.lit(3))).show(truncate=False)
  stdout: |+
    +-----------------------------+-----------+--------------+-----------------------------+-----------------------------+----------------+----+----------------------+-------+---------------------------------------+------------------+
    |m                            |map_keys(m)|map_values(m) |map_entries(m)               |again                        |element_at(m, b)|m[k]|map_contains_key(m, a)|size(m)|joined                                 |zipped            |
    +-----------------------------+-----------+--------------+-----------------------------+-----------------------------+----------------+----+----------------------+-------+---------------------------------------+------------------+
    |{b -> 1, a -> NULL, c -> 2:3}|[b, a, c]  |[1, NULL, 2:3]|[{b, 1}, {a, NULL}, {c, 2:3}]|{b -> 1, a -> NULL, c -> 2:3}|1               |NULL|true                  |3      |{b -> 1, a -> NULL, c -> 2:3, new -> a}|{a -> b:1,a,c:2:3}|
    |{ -> NULL}                   |[]         |[NULL]        |[{, NULL}]                   |{ -> NULL}                   |NULL            |NULL|false                 |1      |{ -> NULL, new -> z}                   |{z -> }           |
    |NULL                         |NULL       |NULL          |NULL                         |NULL                         |NULL            |NULL|NULL                  |NULL   |NULL                                   |{a -> NULL}       |
    +-----------------------------+-----------+--------------+-----------------------------+-----------------------------+----------------+----+----------------------+-------+---------------------------------------+------------------+

    +------------------------+
    |map(a, 1, b, 2, k, 3)   |
    +------------------------+
    |{a -> 3, b -> 2}        |
    |{a -> 1, b -> 2, z -> 3}|
    |{a -> 3, b -> 2}        |
    +------------------------+

- name: structs-and-their-fields
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(1, (2, ("x", 3))), (4, None), (5, (None, None))], "n int, s struct<a: int, inner: struct<b: string, c: int>>")
    df = df.select(F.struct("n", F.col("n") + 1, F.col("s").a, F.lit("z").alias("z")).alias("built"), F.named_struct(F.lit("k"), "n"),
                   F.col("s").withField("A", F.lit("new")).withField("n", F.col("n")).alias("set"),
                   F.col("s").withField("inner.d", F.col("s.a")).alias("nested"), F.col("s").dropFields("inner.b", "absent").alias("dropped"))
    df.show(truncate=False)
    df.printSchema()
  stdout: |+
    +---------------+------------------+----------------+--------------+------------+
    |built          |named_struct(k, n)|set             |nested        |dropped     |
    +---------------+------------------+----------------+--------------+------------+
    |{1, 2, 2, z}   |{1}               |{new, {x, 3}, 1}|{2, {x, 3, 2}}|{2, {3}}    |
    |{4, 5, NULL, z}|{4}               |NULL            |NULL          |NULL        |
    |{5, 6, NULL, z}|{5}               |{new, NULL, 5}  |{NULL, NULL}  |{NULL, NULL}|
    +---------------+------------------+----------------+--------------+------------+

    root
     |-- built: struct (nullable = false)
     |    |-- n: integer (nullable = true)
     |    |-- col2: integer (nullable = true)
     |    |-- a: integer (nullable = true)
     |    |-- z: string (nullable = false)
     |-- named_struct(k, n): struct (nullable = false)
     |    |-- k: integer (nullable = true)
     |-- set: struct (nullable = true)
     |    |-- A: string (nullable = false)
     |    |-- inner: struct (nullable = true)
     |    |    |-- b: string (nullable = true)
     |    |    |-- c: integer (nullable = true)
     |    |-- n: integer (nullable = true)
     |-- nested: struct (nullable = true)
     |    |-- a: integer (nullable = true)
     |    |-- inner: struct (nullable = true)
     |    |    |-- b: string (nullable = true)
     |    |    |-- c: integer (nullable = true)
     |    |    |-- d: integer (nullable = true)
     |-- dropped: struct (nullable = true)
     |    |-- a: integer (nullable = true)
     |    |-- inner: struct (nullable = true)
     |    |    |-- c: integer (nullable = true)

- name: sequences
  python: |
    spark.conf.set("spark.sql.session.timeZone", "America/Los_Angeles")
    spark.range(1).selectExpr(
        "sequence(3, id)", "sequence(1, 6, 2)", "sequence(1, 1, 0)", "sequence(1, NULL)", "sequence(9223372036854775806, 9223372036854775807) big",
        "sequence(date'2024-01-31', date'2024-04-30', INTERVAL 1 MONTH) months", "sequence(date'2024-03-01', date'2024-02-28') back",
        "sequence(timestamp'2024-03-09 12:00:00', timestamp'2024-03-11 12:00:00') days",
        "sequence(timestamp'2024-03-10 00:00:00', timestamp'2024-03-10 04:00:00', INTERVAL 1 HOUR) hours").show(vertical=True, truncate=False)
  stdout: |+
    -RECORD 0-------------------------------------------------------------------------------------------------
     sequence(3, id)   | [3, 2, 1, 0]                                                                         
     sequence(1, 6, 2) | [1, 3, 5]                                                                            
     sequence(1, 1, 0) | [1]                                                                                  
     sequence(1, NULL) | NULL                                                                                 
     big               | [9223372036854775806, 9223372036854775807]                                           
     months            | [2024-01-31, 2024-02-29, 2024-03-31, 2024-04-30]                                     
     back              | [2024-03-01, 2024-02-29, 2024-02-28]                                                 
     days              | [2024-03-09 12:00:00, 2024-03-10 12:00:00, 2024-03-11 12:00:00]                      
     hours             | [2024-03-10 00:00:00, 2024-03-10 01:00:00, 2024-03-10 03:00:00, 2024-03-10 04:00:00] 

- name: higher-order-functions
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(10, [3, None, 1], ["x"]), (20, [], ["y", "z"]), (30, None, []), (None, [2, 1, 4], None)], "n int, a array<int>, b array<string>")
    print(df.select(F.transform("a", lambda x: x + F.col("n"))).columns)
    df.select(F.transform("a", lambda x, i: x * i + F.col("n")).alias("t"), F.filter("a", lambda x: x > 1).alias("f"),
              F.exists("a", lambda x: 1 / (x - 1) > 0).alias("stops"), F.forall("a", lambda x: x > 0).alias("all"),
              F.aggregate("a", F.lit(0), lambda s, x: s + F.coalesce(x, F.lit(0)), lambda s: s / 2).alias("fold"),
              F.zip_with("a", "b", lambda x, y: F.concat_ws(":", x, y)).alias("zip"),
              F.array_sort(F.array_compact("a"), lambda x, y: y - x).alias("down"),
              F.transform("a", lambda x: F.filter("a", lambda y: y < x)).alias("nested"),
              F.transform("b", lambda x: F.count("*").over(Window.partitionBy())).alias("window")).show(truncate=False)
    df.groupBy(F.col("n") > 10).agg(F.transform(F.sort_array(F.collect_list("n")), lambda x: x / F.sum("n")).alias("shares")).orderBy("shares").show()
    maps = spark.createDataFrame([({"a": 1}, {"b": 2}), ({"a": None}, {"a": 5}), (None, {})], "m map<string, int>, o map<string, int>")
    maps.select(F.transform_keys("m", lambda k, v: F.upper(k)).alias("keys"), F.transform_values("m", lambda k, v: v + 1).alias("values"),
                F.map_filter("m", lambda k, v: v > 0).alias("kept"), F.map_zip_with("m", "o", lambda k, x, y: F.coalesce(x, y)).alias("zip")).show()
  stdout: |+
    ['transform(a, lambdafunction((namedlambdavariable() + n), namedlambdavariable()))']
    +------------------+------+-----+----+----+----------+---------+-----------------+------+
    |t                 |f     |stops|all |fold|zip       |down     |nested           |window|
    +------------------+------+-----+----+----+----------+---------+-----------------+------+
    |[10, NULL, 12]    |[3]   |true |NULL|2.0 |[3:x, , 1]|[3, 1]   |[[1], [], []]    |[4]   |
    |[]                |[]    |false|true|0.0 |[y, z]    |[]       |[]               |[4, 4]|
    |NULL              |NULL  |NULL |NULL|NULL|NULL      |NULL     |NULL             |[]    |
    |[NULL, NULL, NULL]|[2, 4]|true |true|3.5 |NULL      |[4, 2, 1]|[[1], [], [2, 1]]|NULL  |
    +------------------+------+-----+----+----+----------+---------+-----------------+------+

    +--------+----------+
    |(n > 10)|    shares|
    +--------+----------+
    |    NULL|        []|
    |    true|[0.4, 0.6]|
    |   false|     [1.0]|
    +--------+----------+

    +-----------+-----------+--------+----------------+
    |       keys|     values|    kept|             zip|
    +-----------+-----------+--------+----------------+
    |   {A -> 1}|   {a -> 2}|{a -> 1}|{a -> 1, b -> 2}|
    |{A -> NULL}|{a -> NULL}|      {}|        {a -> 5}|
    |       NULL|       NULL|    NULL|            NULL|
    +-----------+-----------+--------+----------------+

- name: generators
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(1, [7, None], {"k": 1}, [(1, "x"), None]), (2, [], {}, []), (3, None, None, None)],
                               "id int, a array<int>, m map<string, int>, s array<struct<p: int, q: string>>")
    df.withColumn("a", F.explode("a")).select("id", "a").show()
    df.select("id", F.posexplode_outer("a").alias("i", "item"), F.explode_outer("m")).show()
    df.select(F.inline_outer("s"), "id").show()
    df.select(F.stack(F.lit(2), "id", F.lit("a"), F.col("id") * 2)).show()
    df.limit(0).select(F.posexplode("m")).printSchema()
  stdout: |+
    +---+----+
    | id|   a|
    +---+----+
    |  1|   7|
    |  1|NULL|
    +---+----+

    +---+----+----+----+-----+
    | id|   i|item| key|value|
    +---+----+----+----+-----+
    |  1|   0|   7|   k|    1|
    |  1|   1|NULL|   k|    1|
    |  2|NULL|NULL|NULL| NULL|
    |  3|NULL|NULL|NULL| NULL|
    +---+----+----+----+-----+

    +----+----+---+
    |   p|   q| id|
    +----+----+---+
    |   1|   x|  1|
    |NULL|NULL|  1|
    |NULL|NULL|  2|
    |NULL|NULL|  3|
    +----+----+---+

    +----+----+
    |col0|col1|
    +----+----+
    |   1|   a|
    |   2|NULL|
    |   2|   a|
    |   4|NULL|
    |   3|   a|
    |   6|NULL|
    +----+----+

    root
     |-- pos: integer (nullable = false)
     |-- key: string (nullable = false)
     |-- value: integer (nullable = true)

- name: json-paths
  python: |
    from pyspark.sql import functions as F
    text = '{"a": [{"b": 1.50}, {"b": "x"}, {"c": [[1, 2], [3]]}], "n": null, "k y": "\\u00e9", "e": 1e3}'
    paths = ["$", "$.a[*].b", "$.a[1].b", "$.a[*].c", "$.a[2].c[*][*]", "$.a[2].c[1][*]", "$.a.b", "$.a[9]", "$.n", "$['k y']", "$.*", "a", None]
    spark.createDataFrame([(text, p) for p in paths], ["j", "p"]).selectExpr("p", "get_json_object(j, p) value").show(truncate=False)
    df = spark.createDataFrame([(text,), ("[1, [2]]",), ("{'e': true} junk",), ('{"e": 1',), ("",), (None,)], ["j"])
    df.select(F.json_tuple("j", "e", "n", "k y"), F.json_array_length("j"), F.json_object_keys("j")).show(truncate=False)
  stdout: |+
    +--------------+---------------------------------------------------------------------------+
    |p             |value                                                                      |
    +--------------+---------------------------------------------------------------------------+
    |$             |{"a":[{"b":1.5},{"b":"x"},{"c":[[1,2],[3]]}],"n":null,"k y":"é","e":1000.0}|
    |$.a[*].b      |[1.5,"x"]                                                                  |
    |$.a[1].b      |x                                                                          |
    |$.a[*].c      |[[1,2],[3]]                                                                |
    |$.a[2].c[*][*]|[1,2,3]                                                                    |
    |$.a[2].c[1][*]|[3]                                                                        |
    |$.a.b         |NULL                                                                       |
    |$.a[9]        |NULL                                                                       |
    |$.n           |NULL                                                                       |
    |$['k y']      |é                                                                          |
    |$.*           |NULL                                                                       |
    |a             |NULL                                                                       |
    |NULL          |NULL                                                                       |
    +--------------+---------------------------------------------------------------------------+

    +------+----+----+--------------------+-------------------+
    |c0    |c1  |c2  |json_array_length(j)|json_object_keys(j)|
    +------+----+----+--------------------+-------------------+
    |1000.0|NULL|é   |NULL                |[a, n, k y, e]     |
    |NULL  |NULL|NULL|2                   |NULL               |
    |true  |NULL|NULL|NULL                |[e]                |
    |NULL  |NULL|NULL|NULL                |NULL               |
    |NULL  |NULL|NULL|NULL                |NULL               |
    |NULL  |NULL|NULL|NULL                |NULL               |
    +------+----+----+--------------------+-------------------+

- name: json-and-csv-records
  python: |
    from pyspark.sql import functions as F
    from pyspark.sql.types import ArrayType, DateType, IntegerType, StructField, StructType
    schema = StructType([StructField("a b", ArrayType(IntegerType()), False), StructField("d", DateType())])
    df = spark.createDataFrame([('{"a b": [1, null], "d": "31/01/2024"}',), ('{"a b": "x", "d": "01/02/2024"}',), ("{",), ("",), (None,)], ["j"])
    parsed = df.select(F.from_json("j", schema, {"dateFormat": "dd/MM/yyyy"}).alias("s"), F.from_json("j", "map<string, string>"),
                       F.from_json("j", "d string, _corrupt_record string"))
    parsed.select("*", F.to_json("s"), F.to_json("s", {"ignoreNullFields": False}).alias("all"), F.to_csv("s", {"sep": ";"})).show(truncate=False)
    lines = spark.createDataFrame([('1,"a,b",2.5',), ("x,y",), ("1,2,3,4",), ("",), (None,)], ["c"])
    lines.select(F.from_csv("c", "i int, s string, d double"), F.schema_of_csv("1,a,2024-01-01"),
                 F.schema_of_json('{"b": [1, 2.5], "a": null}')).show(truncate=False)
  stdout: |+
    +-----------------------+----------------------------------+------------------+---------------------------------+---------------------------------+---------------+
    |s                      |entries                           |from_json(j)      |to_json(s)                       |all                              |to_csv(s)      |
    +-----------------------+----------------------------------+------------------+---------------------------------+---------------------------------+---------------+
    |{[1, NULL], 2024-01-31}|{a b -> [1,null], d -> 31/01/2024}|{31/01/2024, NULL}|{"a b":[1,null],"d":"2024-01-31"}|{"a b":[1,null],"d":"2024-01-31"}|[1,];2024-01-31|
    |{NULL, 2024-02-01}     |{a b -> x, d -> 01/02/2024}       |{01/02/2024, NULL}|{"d":"2024-02-01"}               |{"a b":null,"d":"2024-02-01"}    |;2024-02-01    |
    |{NULL, NULL}           |NULL                              |{NULL, {}         |{}                               |{"a b":null,"d":null}            |;              |
    |NULL                   |NULL                              |NULL              |NULL                             |NULL                             |NULL           |
    |NULL                   |NULL                              |NULL              |NULL                             |NULL                             |NULL           |
    +-----------------------+----------------------------------+------------------+---------------------------------+---------------------------------+---------------+

    +------------------+----------------------------------------+------------------------------------------+
    |from_csv(c)       |schema_of_csv(1,a,2024-01-01)           |schema_of_json({"b": [1, 2.5], "a": null})|
    +------------------+----------------------------------------+------------------------------------------+
    |{1, a,b, 2.5}     |STRUCT<_c0: INT, _c1: STRING, _c2: DATE>|STRUCT<a: STRING, b: ARRAY<DOUBLE>>       |
    |{NULL, y, NULL}   |STRUCT<_c0: INT, _c1: STRING, _c2: DATE>|STRUCT<a: STRING, b: ARRAY<DOUBLE>>       |
    |{1, 2, 3.0}       |STRUCT<_c0: INT, _c1: STRING, _c2: DATE>|STRUCT<a: STRING, b: ARRAY<DOUBLE>>       |
    |{NULL, NULL, NULL}|STRUCT<_c0: INT, _c1: STRING, _c2: DATE>|STRUCT<a: STRING, b: ARRAY<DOUBLE>>       |
    |NULL              |STRUCT<_c0: INT, _c1: STRING, _c2: DATE>|STRUCT<a: STRING, b: ARRAY<DOUBLE>>       |
    +------------------+----------------------------------------+------------------------------------------+

- name: struct-names-a-field-only-after-a-struct-field
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([], "m map<string, array<int>>, a array<struct<x: int>>, s struct<p: int>")
    parts = ["m.k", df.m["k"], F.col("m.k").alias("k"), "a.x", df.a.x, df.a[0].x, "s.p", F.col("s.P"), df.s["P"]]
    for part in parts:
        print(df.select(F.struct(part).alias("r")).dtypes)
    print(df.select(F.arrays_zip("m.k", "a.x", df.a.x).alias("r")).dtypes)
  stdout: |
    [('r', 'struct<col1:array<int>>')]
    [('r', 'struct<col1:array<int>>')]
    [('r', 'struct<k:array<int>>')]
    [('r', 'struct<col1:array<int>>')]
    [('r', 'struct<col1:array<int>>')]
    [('r', 'struct<x:int>')]
    [('r', 'struct<p:int>')]
    [('r', 'struct<P:int>')]
    [('r', 'struct<P:int>')]
    [('r', 'array<struct<k:int,x:int,x:int>>')]
