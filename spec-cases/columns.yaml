spark: 4.3.0
cases:
- name: dropping-renaming-and-matching-columns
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
    print(df.drop("K", "nope", df.p, F.col("i"), F.col("d") + 1).columns)
    print(df.withColumnRenamed("K", "key").withColumnRenamed("nope", "z").columns)
    print(df.withColumnsRenamed({"k": "p2", "p2": "q", "i": "d"}).columns)
    print(df.select(df.colRegex("`[KP]`"), df.colRegex("i")).columns)
    print(df.withMetadata("i", {"unit": "kg"}).schema["i"].metadata)
    print(df.select("k", F.struct("i", "d").alias("s")).selectExpr("* except (k, s.i)").dtypes)
    print(df.transform(lambda frame, name: frame.drop(name), "k").columns)
    df.select("k").zipWithIndex("n").show()
    fails(lambda: df.selectExpr("* except (k, k)"))
    fails(lambda: df.selectExpr("* except (z)"))
    fails(lambda: df.drop(["k"]))
  stdout: |
    ['d', 'b']
    ['key', 'p', 'i', 'd', 'b']
    ['q', 'p', 'd', 'd', 'b']
    ['k', 'p', 'i']
    {'unit': 'kg'}
    [('s', 'struct<d:double>')]
    ['p', 'i', 'd', 'b']
    +----+---+
    |   k|  n|
    +----+---+
    |   b|  0|
    |   a|  1|
    |NULL|  2|
    |   a|  3|
    +----+---+

    AnalysisException EXCEPT_OVERLAPPING_COLUMNS
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    PySparkTypeError NOT_EXPECTED_TYPE

- name: fitting-a-frame-to-a-schema
  python: |
    from pyspark.sql import functions as F
    from pyspark.sql.types import StructType
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    nested = df.withColumn("s", F.struct("i", "k"))
    fitted = nested.to(StructType.fromDDL("I long, z date, b string, s struct<k: string, extra: int, i: double>"))
    fitted.printSchema()
    fitted.show()
    for ddl in ["k int", "i int not null", "z int not null", "s array<int>"]:
        fails(lambda: nested.to(StructType.fromDDL(ddl)))
  stdout: |
    root
     |-- I: long (nullable = true)
     |-- z: date (nullable = true)
     |-- b: string (nullable = true)
     |-- s: struct (nullable = false)
     |    |-- k: string (nullable = true)
     |    |-- extra: integer (nullable = true)
     |    |-- i: double (nullable = true)

    +----+----+-----+------------------+
    |   I|   z|    b|                 s|
    +----+----+-----+------------------+
    |   1|NULL| true|    {b, NULL, 1.0}|
    |   2|NULL| NULL|    {a, NULL, 2.0}|
    |NULL|NULL|false|{NULL, NULL, NULL}|
    |   4|NULL| true|    {a, NULL, 4.0}|
    +----+----+-----+------------------+

    AnalysisException INVALID_COLUMN_OR_FIELD_DATA_TYPE
    AnalysisException NULLABLE_COLUMN_OR_FIELD
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    AnalysisException INVALID_COLUMN_OR_FIELD_DATA_TYPE

- name: a-column-prints-its-expression
  python: |
    from pyspark.sql import functions as F
    from pyspark.sql import Window
    a, b = F.col("a"), F.col("`b.c`")
    print(a + 1, 2.5 * a, a ** 2, -a, a != "it's", ~b, a.between(1, 2), a.isin(1, None), a.isNotNull())
    print(a["x"], a.getItem(0), a.withField("x", b).dropFields("y"), a.alias("y", "z"), a.try_cast("int").desc())
    print(F.when(a > 1, 1).when(b, 2).otherwise("x"), F.lit(2 ** 40), a.like("x%"))
    print(F.sum(a).over(Window.partitionBy(b).orderBy(a).rowsBetween(-1, 0)))
  stdout: |
    Column<'+(a, 1)'> Column<'*(a, 2.5)'> Column<'power(a, 2)'> Column<'negative(a)'> Column<'!(=(a, 'it\'s'))'> Column<'!(`b.c`)'> Column<'and(>=(a, 1), <=(a, 2))'> Column<'in(a, 1, NULL)'> Column<'isNotNull(a)'>
    Column<'a['x']'> Column<'a[0]'> Column<'drop_field(update_field(a, x, `b.c`), y)'> Column<'a AS (y, z)'> Column<'TRY_CAST(a AS INT) DESC NULLS LAST'>
    Column<'CASE WHEN >(a, 1) THEN 1 WHEN `b.c` THEN 2 ELSE 'x' END'> Column<'1099511627776L'> Column<'like(a, 'x%')'>
    Column<'sum(a) OVER (PARTITION BY `b.c` ORDER BY a ASC NULLS FIRST ROWS BETWEEN -1 AND CURRENT ROW)'>

- name: types-as-json-and-ddl
  python: |
    from pyspark.sql import types as T
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    schema = (T.StructType()
        .add("a b", "integer", False, {"z": 1, "comment": "it's"})
        .add("m", T.MapType(T.StringType(), T.ArrayType(T.DecimalType(5, 2), False)))
        .add("s", data_type=T.StructType([T.StructField("x", T.DayTimeIntervalType(1, 2), False)])))
    print(schema.json())
    print(schema.jsonValue())
    print(schema.toDDL())
    print(schema.toNullable(), schema[1].name, schema["s"].simpleString(), len(schema))
    print(T.StructType.fromJson(schema.jsonValue()) == schema, schema.toNullable() == schema)
    print(T.DecimalType.typeName(), T.NullType().typeName(), T.VarcharType(3), T.CharType(2).simpleString())
    for kind in [T.IntegerType(), T.DecimalType(), T.StringType(), T.ArrayType(T.LongType())]:
        print([isinstance(kind, base) for base in [T.AtomicType, T.NumericType, T.IntegralType, T.FractionalType]])
    fails(lambda: schema.add("n"))
    fails(lambda: schema["nope"])
    fails(lambda: T.StructType.fromJson({"fields": [{"name": "a", "type": "foo"}]}))
  stdout: |
    {"fields":[{"metadata":{"comment":"it's","z":1},"name":"a b","nullable":false,"type":"integer"},{"metadata":{},"name":"m","nullable":true,"type":{"keyType":"string","type":"map","valueContainsNull":true,"valueType":{"containsNull":false,"elementType":"decimal(5,2)","type":"array"}}},{"metadata":{},"name":"s","nullable":true,"type":{"fields":[{"metadata":{},"name":"x","nullable":false,"type":"interval hour to minute"}],"type":"struct"}}],"type":"struct"}
    {'type': 'struct', 'fields': [{'name': 'a b', 'type': 'integer', 'nullable': False, 'metadata': {'z': 1, 'comment': "it's"}}, {'name': 'm', 'type': {'type': 'map', 'keyType': 'string', 'valueType': {'type': 'array', 'elementType': 'decimal(5,2)', 'containsNull': False}, 'valueContainsNull': True}, 'nullable': True, 'metadata': {}}, {'name': 's', 'type': {'type': 'struct', 'fields': [{'name': 'x', 'type': 'interval hour to minute', 'nullable': False, 'metadata': {}}]}, 'nullable': True, 'metadata': {}}]}
    `a b` INT NOT NULL COMMENT 'it\'s',m MAP<STRING, ARRAY<DECIMAL(5,2)>>,s STRUCT<x: INTERVAL HOUR TO MINUTE NOT NULL>
    StructType([StructField('a b', IntegerType(), True), StructField('m', MapType(StringType(), ArrayType(DecimalType(5,2), True), True), True), StructField('s', StructType([StructField('x', DayTimeIntervalType(1, 2), True)]), True)]) m s:struct<x:interval hour to minute> 3
    True False
    decimal void VarcharType(3) char(2)
    [True, True, True, False]
    [True, True, False, True]
    [True, False, False, False]
    [False, False, False, False]
    PySparkValueError ARGUMENT_REQUIRED
    PySparkKeyError KEY_NOT_EXISTS
    PySparkValueError CANNOT_PARSE_DATATYPE

- name: rows-and-local-data
  python: |
    import datetime
    from pyspark.sql import Row
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    row = Row(a=1, b=Row(c=2.5), d=1)
    print(row.count(1), row.index(1), row[-1], row == Row(x=1, y=Row(z=2.5), w=1), row.asDict(True))
    fails(lambda: row.nope)
    fails(lambda: Row(1, 2).asDict())
    create = spark.createDataFrame
    create([(True, 1e20, [1, None], {"a": 1}, datetime.date(2020, 1, 2))], "a string, b string, c string, d string, e string").show()
    create([{"b": 1, "a": [1, "x"]}, {"c": {"k": True}}]).show()
    create([(1, 2.5), ("a", 1e20), (None, "b")], ["x"]).show()
    fails(lambda: create([1], "a int"))
    fails(lambda: create([1]))
    fails(lambda: create([("1",)], "a int"))
    fails(lambda: create([(300,)], "a byte"))
    fails(lambda: create([([],)]))
    fails(lambda: create([(1, 2)], "a int"))
    fails(lambda: create([(None,)], "a int not null"))
  stdout: |
    2 0 1 True {'a': 1, 'b': {'c': 2.5}, 'd': 1}
    PySparkAttributeError ATTRIBUTE_NOT_SUPPORTED
    PySparkTypeError CANNOT_CONVERT_TYPE
    +----+-----+---------+--------+----------+
    |   a|    b|        c|       d|         e|
    +----+-----+---------+--------+----------+
    |true|1e+20|[1, None]|{'a': 1}|2020-01-02|
    +----+-----+---------+--------+----------+

    +------+----+-----------+
    |     a|   b|          c|
    +------+----+-----------+
    |[1, x]|   1|       NULL|
    |  NULL|NULL|{k -> true}|
    +------+----+-----------+

    +----+-----+
    |   x|   _2|
    +----+-----+
    |   1|  2.5|
    |   a|1e+20|
    |NULL|    b|
    +----+-----+

    PySparkTypeError FIELD_DATA_TYPE_UNACCEPTABLE
    PySparkTypeError CANNOT_INFER_SCHEMA_FOR_TYPE
    PySparkTypeError FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME
    PySparkValueError VALUE_OUT_OF_BOUNDS
    PySparkValueError CANNOT_DETERMINE_TYPE
    PySparkValueError FIELD_STRUCT_LENGTH_MISMATCH
    PySparkValueError FIELD_NOT_NULLABLE_WITH_NAME

- name: collected-rows-keep-their-doubles
  python: |
    from pyspark.sql import functions as F
    one = F.lit(1.0)
    rows = spark.range(1).select(one.alias("d"), F.array(one).alias("a"), F.create_map("id", one).alias("m")).collect()
    print(spark.createDataFrame(rows).dtypes)
  stdout: |
    [('d', 'double'), ('a', 'array<double>'), ('m', 'map<bigint,double>')]
