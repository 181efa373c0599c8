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

- name: a-column-prints-its-expression
  python: |
    from pyspark.sql import functions as F
    from pyspark.sql import Window
    a, b = F.col("a"), F.col("`b.c`")
    print(a + 1, 2.5 * a, a ** 2, -a, a != "it's", ~b, a.between(1, 2), a.isin(1, None), a.isNotNull())
    print(a["x"], a.getItem(0), a.withField("x", b).dropFields("y"), a.alias("y", "z"), a.try_cast("int").desc())
    print(F.when(a > 1, 1).when(b, 2).otherwise("x"), F.lit(2 ** 40), a.like("x%"))
    print(F.sum(a).over(Window.partitionBy(b).orderBy(a).rowsBetween(-1, 0)))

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
