spark: 4.3.0
cases:
- name: json-inference
  files:
    a.json: |
      {"b":1,"a":1.5,"c":null,"d":[],"e":{},"f":[1,"a",{"x":1}],"g":12345678901234567890,"h":"2020-01-01","i":0.05,"j":[{}],"k":"","l":1,"":2}
      {"k":1,"l":{"a": 1.50, "b":[1.5e0, "\u00e9"]},"g":1,"m":{"z":[{"p":1},{"q":2.5}],"Y":true}}

      [{"b":2},{"b":3}]
      5
      {"b":7} {"b":8}
      {"b":9,
      null
      []
      {'b':4}
  python: |
    df = spark.read.json("$DIR/a.json")
    df.printSchema()
    df.show(truncate=False)
    print(df.count())
    print(spark.read.json("$DIR/a.json", primitivesAsString=True, mode="DROPMALFORMED").dtypes)
    print(spark.read.json("$DIR/a.json", prefersDecimal=True, dropFieldIfAllNull=True, columnNameOfCorruptRecord="bad").dtypes)
    print(spark.read.option("inferTimestamp", True).json("$DIR/a.json").select("h").dtypes)
  stdout: |
    root
     |-- _corrupt_record: string (nullable = true)
     |-- a: double (nullable = true)
     |-- b: long (nullable = true)
     |-- c: string (nullable = true)
     |-- d: array (nullable = true)
     |    |-- element: string (containsNull = true)
     |-- f: array (nullable = true)
     |    |-- element: string (containsNull = true)
     |-- g: decimal(20,0) (nullable = true)
     |-- h: string (nullable = true)
     |-- i: double (nullable = true)
     |-- k: long (nullable = true)
     |-- l: string (nullable = true)
     |-- m: struct (nullable = true)
     |    |-- Y: boolean (nullable = true)
     |    |-- z: array (nullable = true)
     |    |    |-- element: struct (containsNull = true)
     |    |    |    |-- p: long (nullable = true)
     |    |    |    |-- q: double (nullable = true)

    +----------------------------------------------------------------------------------------------------------------------------------------+----+----+----+----+---------------+--------------------+----------+----+----+----------------------------------+--------------------------------+
    |_corrupt_record                                                                                                                         |a   |b   |c   |d   |f              |g                   |h         |i   |k   |l                                 |m                               |
    +----------------------------------------------------------------------------------------------------------------------------------------+----+----+----+----+---------------+--------------------+----------+----+----+----------------------------------+--------------------------------+
    |{"b":1,"a":1.5,"c":null,"d":[],"e":{},"f":[1,"a",{"x":1}],"g":12345678901234567890,"h":"2020-01-01","i":0.05,"j":[{}],"k":"","l":1,"":2}|1.5 |1   |NULL|[]  |[1, a, {"x":1}]|12345678901234567890|2020-01-01|0.05|NULL|1                                 |NULL                            |
    |NULL                                                                                                                                    |NULL|NULL|NULL|NULL|NULL           |1                   |NULL      |NULL|1   |{"a": 1.50, "b":[1.5e0, "\u00e9"]}|{true, [{1, NULL}, {NULL, 2.5}]}|
    |NULL                                                                                                                                    |NULL|2   |NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    |NULL                                                                                                                                    |NULL|3   |NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    |5                                                                                                                                       |NULL|NULL|NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    |NULL                                                                                                                                    |NULL|7   |NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    |{"b":9,                                                                                                                                 |NULL|NULL|NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    |null                                                                                                                                    |NULL|NULL|NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    |NULL                                                                                                                                    |NULL|4   |NULL|NULL|NULL           |NULL                |NULL      |NULL|NULL|NULL                              |NULL                            |
    +----------------------------------------------------------------------------------------------------------------------------------------+----+----+----+----+---------------+--------------------+----------+----+----+----------------------------------+--------------------------------+

    9
    [('a', 'string'), ('b', 'string'), ('c', 'string'), ('d', 'array<string>'), ('f', 'array<string>'), ('g', 'string'), ('h', 'string'), ('i', 'string'), ('k', 'string'), ('l', 'string'), ('m', 'struct<Y:string,z:array<struct<p:string,q:string>>>')]
    [('a', 'decimal(2,1)'), ('b', 'bigint'), ('bad', 'string'), ('f', 'array<string>'), ('g', 'decimal(20,0)'), ('h', 'string'), ('i', 'decimal(2,2)'), ('k', 'bigint'), ('l', 'string'), ('m', 'struct<Y:boolean,z:array<struct<p:bigint,q:decimal(2,1)>>>')]
    [('h', 'timestamp')]
- name: json-schema-keeps-what-fits
  files:
    nested.json: |
      {"a":"x","b":2,"c":{"p":"x","q":1},"d":[1,"x"],"m":{"a":1,"b":"x"}}
      {"a":1.5,"d":[1,null],"m":{"k":null}}
      {"a":""}
      {"a":3000000000,"B":1}
      [{"a":1},{"a":"x"}]
      {"a":1,"b":
      {"d":5,"c":[]}
      {"a":1,"other":[1,2]}
    atoms.json: |
      {"t":5,"d":"2020-01-01","x":"NaN","y":"1.5","z":"1,000.5","b":"YWI=","s":1.50,"u":true}
      {"t":"2020-01-01T01:02:03.5+01:00","x":"+INF","y":1,"z":1.255,"s":{"a" : 1e2},"u":"\ud83d\ude00\n"}
      {"d":5}
  python: |
    nested = "a int, b int, c struct<p:int,q:int>, d array<int>, m map<string,int>"
    spark.read.json("$DIR/nested.json", nested + ", _corrupt_record string").show(truncate=False)
    spark.read.schema(nested).option("mode", "dropMalformed").json("$DIR/nested.json").show()
    spark.read.json("$DIR/atoms.json", "t timestamp, d date, x double, y float, z decimal(10,2), b binary, s string, u string").show(truncate=False)
  stdout: |+
    +----+----+---------+---------+-----------+-------------------------------------------------------------------+
    |a   |b   |c        |d        |m          |_corrupt_record                                                    |
    +----+----+---------+---------+-----------+-------------------------------------------------------------------+
    |NULL|2   |{NULL, 1}|NULL     |NULL       |{"a":"x","b":2,"c":{"p":"x","q":1},"d":[1,"x"],"m":{"a":1,"b":"x"}}|
    |NULL|NULL|NULL     |[1, NULL]|{k -> NULL}|{"a":1.5,"d":[1,null],"m":{"k":null}}                              |
    |NULL|NULL|NULL     |NULL     |NULL       |{"a":""}                                                           |
    |NULL|NULL|NULL     |NULL     |NULL       |{"a":3000000000,"B":1}                                             |
    |1   |NULL|NULL     |NULL     |NULL       |[{"a":1},{"a":"x"}]                                                |
    |NULL|NULL|NULL     |NULL     |NULL       |[{"a":1},{"a":"x"}]                                                |
    |NULL|NULL|NULL     |NULL     |NULL       |{"a":1,"b":                                                        |
    |NULL|NULL|NULL     |NULL     |NULL       |{"d":5,"c":[]}                                                     |
    |1   |NULL|NULL     |NULL     |NULL       |NULL                                                               |
    +----+----+---------+---------+-----------+-------------------------------------------------------------------+

    +---+----+----+----+----+
    |  a|   b|   c|   d|   m|
    +---+----+----+----+----+
    |  1|NULL|NULL|NULL|NULL|
    +---+----+----+----+----+

    +---------------------+----------+--------+----+-------+-------+-----------+----+
    |t                    |d         |x       |y   |z      |b      |s          |u   |
    +---------------------+----------+--------+----+-------+-------+-----------+----+
    |1970-01-01 00:00:05  |2020-01-01|NaN     |NULL|1000.50|[61 62]|1.50       |true|
    |2020-01-01 00:02:03.5|NULL      |Infinity|1.0 |1.26   |NULL   |{"a" : 1e2}|😀\n|
    |NULL                 |NULL      |NULL    |NULL|NULL   |NULL   |NULL       |NULL|
    +---------------------+----------+--------+----+-------+-------+-----------+----+

- name: json-multiline-and-liberties
  files:
    array.json: "[

      \  {\"a\": 1, \"b\": {\"c\": [1, 2]}},

      \  {\"a\": 2}

      ]\n"
    loose.json: "{a: 007, /* note */ 'b': \"x\\qy\"} // end\n"
  python: |
    spark.read.json("$DIR/array.json", multiLine=True).show()
    spark.read.json("$DIR/array.json").printSchema()
    print(spark.read.json("$DIR/loose.json").columns)
    loose = spark.read.option("allowNumericLeadingZeros", True)
    loose.json("$DIR/loose.json", allowComments=True, allowUnquotedFieldNames=True, allowBackslashEscapingAnyCharacter=True).show()
  stdout: |+
    +---+--------+
    |  a|       b|
    +---+--------+
    |  1|{[1, 2]}|
    |  2|    NULL|
    +---+--------+

    root
     |-- _corrupt_record: string (nullable = true)
     |-- a: long (nullable = true)
     |-- b: struct (nullable = true)
     |    |-- c: array (nullable = true)
     |    |    |-- element: long (containsNull = true)

    ['_corrupt_record']
    +---+---+
    |  a|  b|
    +---+---+
    |  7|xqy|
    +---+---+

- name: json-failfast
  files:
    a.json: "{\"a\":1}\noops\n"
  python: |
    spark.read.json("$DIR/a.json", mode="FAILFAST")
  error:
    class: SparkException
    condition: MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION
- name: json-and-csv-from-an-rdd
  embedded_only: Spark Connect has no RDDs
  python: |
    spark.read.json(spark.sparkContext.parallelize(['{"a":1,\n"b":[1]}', '[{"a":2},{"a":3}]'])).show()
    spark.read.csv(spark.sparkContext.parallelize(["x,y", "1,a"]), header=True, inferSchema=True).show()
  stdout: |+
    +---+----+
    |  a|   b|
    +---+----+
    |  1| [1]|
    |  2|NULL|
    |  3|NULL|
    +---+----+

    +---+---+
    |  x|  y|
    +---+---+
    |  1|  a|
    +---+---+

- name: json-written-text
  python: |
    import datetime
    from decimal import Decimal
    rows = [
        ('a"\t\x1fé', 1e10, datetime.datetime(2020, 1, 2, 3, 4, 5, 678901), datetime.date(2020, 1, 2), Decimal("1.50"), bytearray(b"ab"), [1, None], {1: None}, (None, 2)),
        ("", float("-inf"), None, None, None, None, [], {}, None),
    ]
    schema = "s string, d double, t timestamp, e date, m decimal(5,2), b binary, a array<int>, p map<int,string>, r struct<x:int,y:int>"
    df = spark.createDataFrame(rows, schema).coalesce(1)
    df.write.json("$DIR/out")
    spark.read.text("$DIR/out").show(truncate=False)
    df.write.json("$DIR/out", mode="overwrite", compression="gzip", ignoreNullFields=False, dateFormat="yy/M/d")
    spark.read.text("$DIR/out").show(truncate=False)
    df.select("a", "p", "r").write.mode("overwrite").option("pretty", True).json("$DIR/out")
    spark.read.text("$DIR/out").show(truncate=False)
  stdout: |+
    +-------------------------------------------------------------------------------------------------------------------------------------------+
    |value                                                                                                                                      |
    +-------------------------------------------------------------------------------------------------------------------------------------------+
    |{"s":"a\"\t\u001Fé","d":1.0E10,"t":"2020-01-02T03:04:05.678Z","e":"2020-01-02","m":1.50,"b":"YWI=","a":[1,null],"p":{"1":null},"r":{"y":2}}|
    |{"s":"","d":"-Infinity","a":[],"p":{}}                                                                                                     |
    +-------------------------------------------------------------------------------------------------------------------------------------------+

    +------------------------------------------------------------------------------------------------------------------------------------------------+
    |value                                                                                                                                           |
    +------------------------------------------------------------------------------------------------------------------------------------------------+
    |{"s":"a\"\t\u001Fé","d":1.0E10,"t":"2020-01-02T03:04:05.678Z","e":"20/1/2","m":1.50,"b":"YWI=","a":[1,null],"p":{"1":null},"r":{"x":null,"y":2}}|
    |{"s":"","d":"-Infinity","t":null,"e":null,"m":null,"b":null,"a":[],"p":{},"r":null}                                                             |
    +------------------------------------------------------------------------------------------------------------------------------------------------+

    +--------------------+
    |value               |
    +--------------------+
    |{                   |
    |  "a" : [ 1, null ],|
    |  "p" : {           |
    |    "1" : null      |
    |  },                |
    |  "r" : {           |
    |    "y" : 2         |
    |  }                 |
    |}                   |
    |{                   |
    |  "a" : [ ],        |
    |  "p" : { }         |
    |}                   |
    +--------------------+

