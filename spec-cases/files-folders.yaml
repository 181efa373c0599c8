spark: 4.3.0
cases:
- name: text-lines
  files:
    a.txt: "﻿one\r\n\ntwo;x\rthree\n"
  python: |
    print(spark.read.text("$DIR/a.txt").collect())
    print(spark.read.text("$DIR/a.txt", lineSep=";").collect())
    spark.createDataFrame([("a",), (None,), ("b",)], "s string").coalesce(1).write.text("$DIR/out", lineSep="|")
    print(spark.read.text("$DIR/out", wholetext=True).collect())
  stdout: |
    [Row(value='one'), Row(value=''), Row(value='two;x'), Row(value='three')]
    [Row(value='one\r\n\ntwo'), Row(value='x\rthree\n')]
    [Row(value='a||b|')]
- name: folders-and-globs
  files:
    in/a1.csv: "n\n1\n"
    in/a2.csv: "n\n2222\n"
    in/b1.txt: "n\n33\n"
    in/_notes.csv: "n\n4\n"
    in/.hidden.csv: "n\n5\n"
    in/sub/c.csv: "n\n666\n"
  python: |
    def numbers(path, recursive=None, glob=None):
        df = spark.read.csv(path, header=True, recursiveFileLookup=recursive, pathGlobFilter=glob)
        print([row.n for row in df.collect()])
    numbers("$DIR/in")
    numbers("$DIR/in/*.csv")
    numbers("$DIR/in/[ab]1.{csv,txt}")
    numbers("$DIR/*/s?b")
    numbers(["$DIR/in/a1.csv", "$DIR/in/sub"])
    numbers("$DIR/in", True, "*.csv")
    from pyspark.sql import functions as F
    name = F.regexp_extract(F.input_file_name(), "^file:///.*/(in/.*)", 1).alias("file")
    spark.read.csv("$DIR/in", header=True).select("n", name).show()
  stdout: |+
    ['2222', '33', '1']
    ['2222', '1']
    ['33', '1']
    ['666']
    ['666', '1']
    ['2222', '666', '1']
    +----+---------+
    |   n|     file|
    +----+---------+
    |2222|in/a2.csv|
    |  33|in/b1.txt|
    |   1|in/a1.csv|
    +----+---------+

- name: partition-discovery
  files:
    t/a=1/b=1.5/c=2020-01-01/d=2020-01-01 10%3A00%3A00/e=true/f=__HIVE_DEFAULT_PARTITION__/g=12345678901/h=007/i=1/x.csv: "1"
    t/a=2/b=2/c=2020-01-02/d=2020-01-01/e=a%2Fb/f=__HIVE_DEFAULT_PARTITION__/g=1/h=1/i=x/x.csv: "22"
    u/k=1/x.csv: "k,v\n5,6\n"
    u/k=2/x.csv: "k,v\n55,66\n"
  python: |
    df = spark.read.csv("$DIR/t")
    print(df.dtypes)
    df.show()
    spark.read.csv("$DIR/u", header=True).show()
    spark.read.csv("$DIR/u", "k string, x string, y int").show()
    print(spark.read.csv("$DIR/u/k=1").columns, spark.read.option("basePath", "$DIR/u").csv("$DIR/u/k=1").columns)
  stdout: |
    [('_c0', 'string'), ('a', 'int'), ('b', 'double'), ('c', 'date'), ('d', 'timestamp'), ('e', 'string'), ('f', 'void'), ('g', 'bigint'), ('h', 'int'), ('i', 'string')]
    +---+---+---+----------+-------------------+----+----+-----------+---+---+
    |_c0|  a|  b|         c|                  d|   e|   f|          g|  h|  i|
    +---+---+---+----------+-------------------+----+----+-----------+---+---+
    | 22|  2|2.0|2020-01-02|2020-01-01 00:00:00| a/b|NULL|          1|  1|  x|
    |  1|  1|1.5|2020-01-01|2020-01-01 10:00:00|true|NULL|12345678901|  7|  1|
    +---+---+---+----------+-------------------+----+----+-----------+---+---+

    +---+---+
    |  k|  v|
    +---+---+
    |  2| 66|
    |  1|  6|
    +---+---+

    +---+----+---+
    |  x|   y|  k|
    +---+----+---+
    |  k|NULL|  2|
    | 55|  66|  2|
    |  k|NULL|  1|
    |  5|   6|  1|
    +---+----+---+

    ['_c0', '_c1'] ['_c0', '_c1', 'k']
- name: save-modes-and-partitions
  python: |
    out = "$DIR/out"
    df = spark.createDataFrame([(1, "a", 2020), (2, "../x", 2020), (3, None, 2021), (4, "", None)], "id int, k string, year int")
    def show():
        spark.read.parquet(out).orderBy("id").show()
    df.write.partitionBy("year", "k").parquet(out)
    show()
    df.write.mode("ignore").json(out)
    df.filter(df.id == 1).write.parquet(out, "append", ["year", "k"])
    show()
    one = spark.createDataFrame([(9, "a", 2020)], "id int, k string, year int")
    one.write.option("partitionOverwriteMode", "dynamic").save(out, mode="overwrite", partitionBy=["year", "k"])
    show()
    one.write.mode("overwrite").partitionBy(["YEAR"]).save(out)
    show()
  stdout: |+
    +---+----+----+
    | id|year|   k|
    +---+----+----+
    |  1|2020|   a|
    |  2|2020|../x|
    |  3|2021|NULL|
    |  4|NULL|NULL|
    +---+----+----+

    +---+----+----+
    | id|year|   k|
    +---+----+----+
    |  1|2020|   a|
    |  1|2020|   a|
    |  2|2020|../x|
    |  3|2021|NULL|
    |  4|NULL|NULL|
    +---+----+----+

    +---+----+----+
    | id|year|   k|
    +---+----+----+
    |  2|2020|../x|
    |  3|2021|NULL|
    |  4|NULL|NULL|
    |  9|2020|   a|
    +---+----+----+

    +---+---+----+
    | id|  k|YEAR|
    +---+---+----+
    |  9|  a|2020|
    +---+---+----+

- name: parquet-keeps-every-type
  python: |
    import datetime
    from decimal import Decimal
    schema = (
        "b tinyint, s smallint, l long, f float, d double, t string, y binary, e date, ts timestamp, n timestamp_ntz, "
        "m decimal(5,2), w decimal(38,10), i interval day to second, a array<array<int>>, p map<int,struct<x:string>>, r struct<u:array<string>,v:boolean>"
    )
    moment = datetime.datetime(1969, 12, 31, 23, 59, 59, 999999)
    rows = [
        (-128, 300, 9007199254740993, 0.1, -0.0, "é", bytearray(b"a"), datetime.date(1, 1, 1), moment, moment, Decimal("-1.5"),
         Decimal("-1234567890123456789012345678.0123456789"), datetime.timedelta(days=1, microseconds=1), [[1, None], [], None], {1: ("x",), 2: None}, ([], None)),
        tuple([None] * 16),
    ]
    spark.createDataFrame(rows, schema).coalesce(1).write.parquet("$DIR/out", compression="gzip")
    df = spark.read.parquet("$DIR/out")
    df.printSchema()
    df.show(truncate=False, vertical=True)
    spark.read.schema("S long, f double, missing int, m decimal(8,3), r struct<z:int,u:array<string>>").parquet("$DIR/out").show()
    df.limit(0).write.parquet("$DIR/none")
    print(spark.read.load("$DIR/none").count())
  stdout: |
    root
     |-- b: byte (nullable = true)
     |-- s: short (nullable = true)
     |-- l: long (nullable = true)
     |-- f: float (nullable = true)
     |-- d: double (nullable = true)
     |-- t: string (nullable = true)
     |-- y: binary (nullable = true)
     |-- e: date (nullable = true)
     |-- ts: timestamp (nullable = true)
     |-- n: timestamp_ntz (nullable = true)
     |-- m: decimal(5,2) (nullable = true)
     |-- w: decimal(38,10) (nullable = true)
     |-- i: interval day to second (nullable = true)
     |-- a: array (nullable = true)
     |    |-- element: array (containsNull = true)
     |    |    |-- element: integer (containsNull = true)
     |-- p: map (nullable = true)
     |    |-- key: integer
     |    |-- value: struct (valueContainsNull = true)
     |    |    |-- x: string (nullable = true)
     |-- r: struct (nullable = true)
     |    |-- u: array (nullable = true)
     |    |    |-- element: string (containsNull = true)
     |    |-- v: boolean (nullable = true)

    -RECORD 0-----------------------------------------
     b   | -128                                       
     s   | 300                                        
     l   | 9007199254740993                           
     f   | 0.1                                        
     d   | -0.0                                       
     t   | é                                          
     y   | [61]                                       
     e   | 0001-01-01                                 
     ts  | 1969-12-31 23:59:59.999999                 
     n   | 1969-12-31 23:59:59.999999                 
     m   | -1.50                                      
     w   | -1234567890123456789012345678.0123456789   
     i   | INTERVAL '1 00:00:00.000001' DAY TO SECOND 
     a   | [[1, NULL], [], NULL]                      
     p   | {1 -> {x}, 2 -> NULL}                      
     r   | {[], NULL}                                 
    -RECORD 1-----------------------------------------
     b   | NULL                                       
     s   | NULL                                       
     l   | NULL                                       
     f   | NULL                                       
     d   | NULL                                       
     t   | NULL                                       
     y   | NULL                                       
     e   | NULL                                       
     ts  | NULL                                       
     n   | NULL                                       
     m   | NULL                                       
     w   | NULL                                       
     i   | NULL                                       
     a   | NULL                                       
     p   | NULL                                       
     r   | NULL                                       

    +----+-------------------+-------+------+----------+
    |   S|                  f|missing|     m|         r|
    +----+-------------------+-------+------+----------+
    | 300|0.10000000149011612|   NULL|-1.500|{NULL, []}|
    |NULL|               NULL|   NULL|  NULL|      NULL|
    +----+-------------------+-------+------+----------+

    0
- name: parquet-merges-schemas
  python: |
    spark.createDataFrame([(1, "x")], "a int, b string").write.parquet("$DIR/t/key=1")
    spark.createDataFrame([(2, 0.5)], "a int, c double").write.parquet("$DIR/t/key=2")
    spark.read.parquet("$DIR/t").orderBy("a").show()
    spark.read.parquet("$DIR/t/key=1", "$DIR/t/key=2", mergeSchema=True).orderBy("a").show()
    spark.read.schema("b int").parquet("$DIR/t").show()
  stdout: |+
    +---+----+---+
    |  a|   b|key|
    +---+----+---+
    |  1|   x|  1|
    |  2|NULL|  2|
    +---+----+---+

    +---+----+----+
    |  a|   b|   c|
    +---+----+----+
    |  1|   x|NULL|
    |  2|NULL| 0.5|
    +---+----+----+

  error:
    class: SparkException
    condition: FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH
- name: file-errors
  files:
    a.csv: "x\n"
    empty/_SUCCESS: ""
    mixed/a=1/x.csv: "1"
    mixed/b=1/x.csv: "1"
    twice.json: "{\"a\":1,\"A\":2}"
  python: |
    df = spark.createDataFrame([(1, "a", [1])], "n int, s string, a array<int>")
    out = "$DIR/out"
    attempts = [
        lambda: spark.read.csv("$DIR/missing"),
        lambda: spark.read.json("$DIR/missing*"),
        lambda: spark.read.parquet("$DIR/empty"),
        lambda: spark.read.csv("$DIR/mixed"),
        lambda: spark.read.json("$DIR/twice.json"),
        lambda: spark.read.csv("$DIR/a.csv", "a array<int>").collect(),
        lambda: spark.read.csv("$DIR/a.csv", quote="ab"),
        lambda: spark.read.csv("$DIR/a.csv", encoding="klingon"),
        lambda: spark.read.csv("$DIR/a.csv", "a int, _corrupt_record int").collect(),
        lambda: spark.read.csv("$DIR/a.csv", "a int, _corrupt_record string").select("_corrupt_record").collect(),
        lambda: df.write.json("$DIR/a.csv"),
        lambda: df.write.csv(out),
        lambda: df.select("n").write.text(out),
        lambda: df.select("n", "n").write.parquet(out),
        lambda: df.select("n").write.partitionBy("n").json(out),
        lambda: df.write.partitionBy("a").json(out),
        lambda: df.write.json(out, compression="rar"),
        lambda: df.select().write.parquet(out),
    ]
    for attempt in attempts:
        try:
            attempt()
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    AnalysisException PATH_NOT_FOUND
    AnalysisException PATH_NOT_FOUND
    AnalysisException UNABLE_TO_INFER_SCHEMA
    SparkRuntimeException CONFLICTING_PARTITION_COLUMN_NAMES
    AnalysisException COLUMN_ALREADY_EXISTS
    AnalysisException UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE
    SparkRuntimeException OPTION_VALUE_EXCEEDS_ONE_CHARACTER
    IllegalArgumentException INVALID_PARAMETER_VALUE.CHARSET
    AnalysisException INVALID_CORRUPT_RECORD_TYPE
    AnalysisException UNSUPPORTED_FEATURE.QUERY_ONLY_CORRUPT_RECORD_COLUMN
    AnalysisException PATH_ALREADY_EXISTS
    AnalysisException UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE
    AnalysisException UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE
    AnalysisException COLUMN_ALREADY_EXISTS
    AnalysisException ALL_PARTITION_COLUMNS_NOT_ALLOWED
    AnalysisException INVALID_PARTITION_COLUMN_DATA_TYPE
    IllegalArgumentException CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION
    AnalysisException EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE
- name: where-a-row-was-read
  files:
    a b.txt: "1\n2\n"
    c.txt: "33\n"
  python: |
    lines = spark.read.text("$DIR/*.txt").where("value > 1")
    lines.select("*", "_metadata.file_name", "_metadata.file_size").orderBy("value").show()
    spark.range(3).write.parquet("$DIR/p")
    print(spark.read.parquet("$DIR/p").where("id > 0").select("_metadata.row_index").collect())
    lines.select("_metadata").printSchema()
  stdout: |+
    +-----+---------+---------+
    |value|file_name|file_size|
    +-----+---------+---------+
    |    2|a%20b.txt|        4|
    |   33|    c.txt|        3|
    +-----+---------+---------+

    [Row(row_index=1), Row(row_index=2)]
    root
     |-- _metadata: struct (nullable = false)
     |    |-- file_path: string (nullable = false)
     |    |-- file_name: string (nullable = false)
     |    |-- file_size: long (nullable = false)
     |    |-- file_block_start: long (nullable = false)
     |    |-- file_block_length: long (nullable = false)
     |    |-- file_modification_time: timestamp (nullable = false)

