spark: 4.3.0
cases:
- name: csv-quotes-and-escapes
  files:
    q.csv: |
      a,b,c,d
      "a""b",x
      "a""b,c",x
      "a\"b",x
      "a\\b","a\b"
      "a"b,x
      "a" ,x
       "a",x
      a"b,x
      "",x,""
      "a,b
      "a""",x
      """a""",x
      "a" b,x
      #x,y
      "a\",x
      "a"",x
      a\"b,"a\\",x
      "" ,""a,"""",x
      ,,,
      "a" "b" ,x
      "é,ü",日本
  python: |
    path = "$DIR/q.csv"
    spark.read.csv(path).show(30)
    spark.read.csv(path, escape='"', comment="#").show(30)
    spark.read.csv(path, ignoreLeadingWhiteSpace=True, ignoreTrailingWhiteSpace=True, emptyValue="E", nullValue="x").show(30)
    spark.read.csv(path, quote="").show(30)
    spark.read.csv(path, unescapedQuoteHandling="SKIP_VALUE").show(8)
  stdout: |
    +--------+----+----+----+
    |     _c0| _c1| _c2| _c3|
    +--------+----+----+----+
    |       a|   b|   c|   d|
    |  "a""b"|   x|NULL|NULL|
    |   "a""b|  c"|   x|NULL|
    |     a"b|   x|NULL|NULL|
    |     a\b| a\b|NULL|NULL|
    |    "a"b|   x|NULL|NULL|
    |       a|   x|NULL|NULL|
    |     "a"|   x|NULL|NULL|
    |     a"b|   x|NULL|NULL|
    |    NULL|   x|NULL|NULL|
    |     a,b|NULL|NULL|NULL|
    |     a""|   x|NULL|NULL|
    | """a"""|   x|NULL|NULL|
    |   "a" b|   x|NULL|NULL|
    |      #x|   y|NULL|NULL|
    |    a",x|NULL|NULL|NULL|
    |      a"|   x|NULL|NULL|
    |    a\"b|  a\|   x|NULL|
    |    NULL| ""a|  ""|   x|
    |    NULL|NULL|NULL|NULL|
    |"a" "b" |   x|NULL|NULL|
    |     é,ü|日本|NULL|NULL|
    +--------+----+----+----+

    +--------+----+----+----+
    |     _c0| _c1| _c2| _c3|
    +--------+----+----+----+
    |       a|   b|   c|   d|
    |     a"b|   x|NULL|NULL|
    |   a"b,c|   x|NULL|NULL|
    |  "a\"b"|   x|NULL|NULL|
    |    a\\b| a\b|NULL|NULL|
    |    "a"b|   x|NULL|NULL|
    |       a|   x|NULL|NULL|
    |     "a"|   x|NULL|NULL|
    |     a"b|   x|NULL|NULL|
    |    NULL|   x|NULL|NULL|
    |     a,b|NULL|NULL|NULL|
    |      a"|   x|NULL|NULL|
    |     "a"|   x|NULL|NULL|
    |   "a" b|   x|NULL|NULL|
    |      a\|   x|NULL|NULL|
    |    a",x|NULL|NULL|NULL|
    |    a\"b| a\\|   x|NULL|
    |    NULL| ""a|   "|   x|
    |    NULL|NULL|NULL|NULL|
    |"a" "b" |   x|NULL|NULL|
    |     é,ü|日本|NULL|NULL|
    +--------+----+----+----+

    +-------+----+----+----+
    |    _c0| _c1| _c2| _c3|
    +-------+----+----+----+
    |      a|   b|   c|   d|
    | "a""b"|NULL|NULL|NULL|
    |  "a""b|  c"|NULL|NULL|
    |    a"b|NULL|NULL|NULL|
    |    a\b| a\b|NULL|NULL|
    |   "a"b|NULL|NULL|NULL|
    |      a|NULL|NULL|NULL|
    |      a|NULL|NULL|NULL|
    |    a"b|NULL|NULL|NULL|
    |      E|NULL|   E|NULL|
    |    a,b|NULL|NULL|NULL|
    |    a""|NULL|NULL|NULL|
    |"""a"""|NULL|NULL|NULL|
    |  "a" b|NULL|NULL|NULL|
    |     #x|   y|NULL|NULL|
    |   a",x|NULL|NULL|NULL|
    |     a"|NULL|NULL|NULL|
    |   a\"b|  a\|NULL|NULL|
    |      E| ""a|  ""|NULL|
    |   NULL|NULL|NULL|NULL|
    |"a" "b"|NULL|NULL|NULL|
    |    é,ü|日本|NULL|NULL|
    +-------+----+----+----+

    +--------+-----+----+----+
    |     _c0|  _c1| _c2| _c3|
    +--------+-----+----+----+
    |       a|    b|   c|   d|
    |  "a""b"|    x|NULL|NULL|
    |   "a""b|   c"|   x|NULL|
    |  "a\"b"|    x|NULL|NULL|
    |  "a\\b"|"a\b"|NULL|NULL|
    |    "a"b|    x|NULL|NULL|
    |    "a" |    x|NULL|NULL|
    |     "a"|    x|NULL|NULL|
    |     a"b|    x|NULL|NULL|
    |      ""|    x|  ""|NULL|
    |      "a|    b|NULL|NULL|
    |   "a"""|    x|NULL|NULL|
    | """a"""|    x|NULL|NULL|
    |   "a" b|    x|NULL|NULL|
    |      #x|    y|NULL|NULL|
    |    "a\"|    x|NULL|NULL|
    |    "a""|    x|NULL|NULL|
    |    a\"b|"a\\"|   x|NULL|
    |     "" |  ""a|""""|   x|
    |    NULL| NULL|NULL|NULL|
    |"a" "b" |    x|NULL|NULL|
    |      "é|   ü"|日本|NULL|
    +--------+-----+----+----+

    +----+---+----+----+
    | _c0|_c1| _c2| _c3|
    +----+---+----+----+
    |   a|  b|   c|   d|
    |NULL|  x|NULL|NULL|
    |NULL| c"|   x|NULL|
    | a"b|  x|NULL|NULL|
    | a\b|a\b|NULL|NULL|
    |NULL|  x|NULL|NULL|
    |   a|  x|NULL|NULL|
    | "a"|  x|NULL|NULL|
    +----+---+----+----+
    only showing top 8 rows
- name: csv-infers-each-kind-of-value
  files:
    one.csv: "1| 1|+1|007|2147483648|9223372036854775808|1e3|1.|.5|1.5d|NaN|-Inf|Infinity|nan|TRUE| true|2020-01-01|2020-1-1|2020-01|2020-01-01 10:00|2020-01-01T10:00:00.123456+02:00|2020/01/01|1,000|0.30000000000000004|2020-02-30|\n"
    two.csv: |
      1|1|1|2020-01-01|true|1|2020-01-01 10:00:00|1|12345678901234567890|2020-01-01|2020|1|
      1.5|12345678901234567890|true|2020-01-01 10:00:00|1|2020-01-01|2020-01-01||1.5|2020|2020-01-01 10:00:00|9007199254740993|false
  python: |
    for name in ["one", "two"]:
        df = spark.read.csv("$DIR/" + name + ".csv", sep="|", inferSchema=True)
        print(df.dtypes)
        df.show(truncate=False)
    print(spark.read.option("sep", "|").option("inferSchema", True).option("preferDate", False).csv("$DIR/one.csv").dtypes[16])
  stdout: |
    [('_c0', 'int'), ('_c1', 'double'), ('_c2', 'int'), ('_c3', 'int'), ('_c4', 'bigint'), ('_c5', 'decimal(19,0)'), ('_c6', 'double'), ('_c7', 'decimal(1,0)'), ('_c8', 'double'), ('_c9', 'double'), ('_c10', 'double'), ('_c11', 'double'), ('_c12', 'double'), ('_c13', 'string'), ('_c14', 'boolean'), ('_c15', 'string'), ('_c16', 'date'), ('_c17', 'timestamp'), ('_c18', 'timestamp'), ('_c19', 'timestamp'), ('_c20', 'timestamp'), ('_c21', 'string'), ('_c22', 'string'), ('_c23', 'double'), ('_c24', 'string'), ('_c25', 'string')]
    +---+---+---+---+----------+-------------------+------+---+---+---+----+---------+--------+----+----+-----+----------+-------------------+-------------------+-------------------+--------------------------+----------+-----+-------------------+----------+----+
    |_c0|_c1|_c2|_c3|_c4       |_c5                |_c6   |_c7|_c8|_c9|_c10|_c11     |_c12    |_c13|_c14|_c15 |_c16      |_c17               |_c18               |_c19               |_c20                      |_c21      |_c22 |_c23               |_c24      |_c25|
    +---+---+---+---+----------+-------------------+------+---+---+---+----+---------+--------+----+----+-----+----------+-------------------+-------------------+-------------------+--------------------------+----------+-----+-------------------+----------+----+
    |1  |1.0|1  |7  |2147483648|9223372036854775808|1000.0|1  |0.5|1.5|NaN |-Infinity|Infinity|nan |true| true|2020-01-01|2020-01-01 00:00:00|2020-01-01 00:00:00|2020-01-01 10:00:00|2020-01-01 08:00:00.123456|2020/01/01|1,000|0.30000000000000004|2020-02-30|NULL|
    +---+---+---+---+----------+-------------------+------+---+---+---+----+---------+--------+----+----+-----+----------+-------------------+-------------------+-------------------+--------------------------+----------+-----+-------------------+----------+----+

    [('_c0', 'double'), ('_c1', 'decimal(20,0)'), ('_c2', 'string'), ('_c3', 'timestamp'), ('_c4', 'string'), ('_c5', 'string'), ('_c6', 'timestamp'), ('_c7', 'int'), ('_c8', 'double'), ('_c9', 'timestamp'), ('_c10', 'string'), ('_c11', 'bigint'), ('_c12', 'boolean')]
    +---+--------------------+----+-------------------+----+----------+-------------------+----+---------------------+-------------------+-------------------+----------------+-----+
    |_c0|_c1                 |_c2 |_c3                |_c4 |_c5       |_c6                |_c7 |_c8                  |_c9                |_c10               |_c11            |_c12 |
    +---+--------------------+----+-------------------+----+----------+-------------------+----+---------------------+-------------------+-------------------+----------------+-----+
    |1.0|1                   |1   |2020-01-01 00:00:00|true|1         |2020-01-01 10:00:00|1   |1.2345678901234567E19|2020-01-01 00:00:00|2020               |1               |NULL |
    |1.5|12345678901234567890|true|2020-01-01 10:00:00|1   |2020-01-01|2020-01-01 00:00:00|NULL|1.5                  |2020-01-01 00:00:00|2020-01-01 10:00:00|9007199254740993|false|
    +---+--------------------+----+-------------------+----+----------+-------------------+----+---------------------+-------------------+-------------------+----------------+-----+

    ('_c16', 'timestamp')
- name: csv-headers
  files:
    h.csv: "


      a,A,,b,a\r

      1,2\r

      \r

      \   \r

      a,A,,b,a\r

      1,2,3,4,5,6"
    only.csv: "x,y\n"
    empty.csv: ""
  python: |
    df = spark.read.csv("$DIR/h.csv", header=True, inferSchema=True)
    print(df.dtypes)
    df.show()
    spark.read.format("csv").options(header="true").schema("p int, q string").load("$DIR/h.csv").show()
    only = spark.read.load("$DIR/only.csv", format="csv", header=True, inferSchema=True)
    print(only.dtypes, only.count())
    print(spark.read.csv("$DIR/empty.csv").columns)
  stdout: |
    [('a0', 'int'), ('A1', 'int'), ('_c2', 'int'), ('b', 'int'), ('a4', 'int')]
    +----+----+----+----+----+
    |  a0|  A1| _c2|   b|  a4|
    +----+----+----+----+----+
    |   1|   2|NULL|NULL|NULL|
    |NULL|NULL|NULL|NULL|NULL|
    |   1|   2|   3|   4|   5|
    +----+----+----+----+----+

    +----+---+
    |   p|  q|
    +----+---+
    |   1|  2|
    |NULL|  A|
    |   1|  2|
    +----+---+

    [('x', 'string'), ('y', 'string')] 0
    []
- name: csv-schema-and-modes
  files:
    m.csv: |
      1,1.5,2020-01-01,true,1.255
      x,2,2020-1-2 z,FALSE,"1,000.5"
      3,4
      300,1e2,2020-01-03,no,1,extra
      ,,,,
  python: |
    path = "$DIR/m.csv"
    schema = "a tinyint, b float, c date, d boolean, e decimal(6,2)"
    spark.read.csv(path, schema + ", _corrupt_record string").show(truncate=False)
    spark.read.csv(path, "bad string, " + schema, columnNameOfCorruptRecord="bad").select("bad", "b").show(truncate=False)
    dropped = spark.read.csv(path, schema, mode="DROPMALFORMED")
    dropped.show()
    dropped.select("b").show()
    print(dropped.count(), spark.read.csv(path, schema, mode="FAILFAST").count())
  stdout: |
    +----+-----+----------+-----+-------+------------------------------+
    |a   |b    |c         |d    |e      |_corrupt_record               |
    +----+-----+----------+-----+-------+------------------------------+
    |1   |1.5  |2020-01-01|true |1.26   |NULL                          |
    |NULL|2.0  |2020-01-02|false|1000.50|x,2,2020-1-2 z,FALSE,"1,000.5"|
    |3   |4.0  |NULL      |NULL |NULL   |3,4                           |
    |NULL|100.0|2020-01-03|NULL |1.00   |300,1e2,2020-01-03,no,1,extra |
    |NULL|NULL |NULL      |NULL |NULL   |NULL                          |
    +----+-----+----------+-----+-------+------------------------------+

    +----+-----+
    |bad |b    |
    +----+-----+
    |NULL|1.5  |
    |NULL|2.0  |
    |NULL|4.0  |
    |NULL|100.0|
    |NULL|NULL |
    +----+-----+

    +----+----+----------+----+----+
    |   a|   b|         c|   d|   e|
    +----+----+----------+----+----+
    |   1| 1.5|2020-01-01|true|1.26|
    |NULL|NULL|      NULL|NULL|NULL|
    +----+----+----------+----+----+

    +-----+
    |    b|
    +-----+
    |  1.5|
    |  2.0|
    |  4.0|
    |100.0|
    | NULL|
    +-----+

    5 5
- name: csv-failfast
  files:
    m.csv: "1\nx\n"
  python: |
    spark.read.csv("$DIR/m.csv", "a int", mode="FAILFAST").show()
  error:
    class: SparkException
    condition: FAILED_READ_FILE.NO_HINT
- name: csv-header-must-match
  files:
    m.csv: "a\n1\n"
  python: |
    spark.read.csv("$DIR/m.csv", "A int", header=True, enforceSchema=False).show()
    spark.read.csv("$DIR/m.csv", "b int", header=True, enforceSchema=False).show()
  stdout: |+
    +---+
    |  A|
    +---+
    |  1|
    +---+

  error:
    class: SparkException
    condition: FAILED_READ_FILE.NO_HINT
- name: csv-separators-lines-and-formats
  files:
    multi.csv: "id,note\r

      1,\"two\r

      lines\"\r

      2,\"say \"\"hi\"\"\"\r\n"
    wide.csv: "1||a|b||NA\n2||'c||d'||oo\n"
    tabs.tsv: "31/01/2020\t01.02.2020 13:05\t2020-01-01 00:00:00\n"
    bar.txt: "1,a;2,b"
  python: |
    print(spark.read.csv("$DIR/multi.csv", header=True, multiLine=True, escape='"').collect())
    spark.read.csv("$DIR/multi.csv", header=True).show()
    spark.read.csv("$DIR/wide.csv", sep="||", quote="'", nanValue="NA", positiveInf="oo", inferSchema=True).show()
    dated = spark.read.csv("$DIR/tabs.tsv", sep="\\t", inferSchema=True, dateFormat="dd/MM/yyyy", timestampFormat="dd.MM.yyyy HH:mm")
    print(dated.dtypes)
    dated.show()
    spark.read.option("delimiter", "\t").option("timeZone", "Asia/Tokyo").csv("$DIR/tabs.tsv", "a date, b string, c timestamp").show()
    spark.read.csv("$DIR/bar.txt", lineSep=";").show()
  stdout: |+
    [Row(id='1', note='two\nlines'), Row(id='2', note='say "hi"')]
    +------+------------+
    |    id|        note|
    +------+------------+
    |     1|         two|
    |lines"|        NULL|
    |     2|"say ""hi"""|
    +------+------------+

    +---+----+--------+
    |_c0| _c1|     _c2|
    +---+----+--------+
    |  1| a|b|     NaN|
    |  2|c||d|Infinity|
    +---+----+--------+

    [('_c0', 'date'), ('_c1', 'timestamp'), ('_c2', 'string')]
    +----------+-------------------+-------------------+
    |       _c0|                _c1|                _c2|
    +----------+-------------------+-------------------+
    |2020-01-31|2020-02-01 13:05:00|2020-01-01 00:00:00|
    +----------+-------------------+-------------------+

    +----+----------------+-------------------+
    |   a|               b|                  c|
    +----+----------------+-------------------+
    |NULL|01.02.2020 13:05|2019-12-31 15:00:00|
    +----+----------------+-------------------+

    +---+---+
    |_c0|_c1|
    +---+---+
    |  1|  a|
    |  2|  b|
    +---+---+

- name: csv-written-text
  python: |
    import datetime
    from decimal import Decimal
    rows = [
        (" a ", 1.0, datetime.datetime(2020, 1, 2, 3, 4, 5, 678901), datetime.date(2020, 1, 2), Decimal("0.00000001"), True),
        ("", float("nan"), None, None, None, None),
        ('a"b\\c', 1e10, None, None, Decimal("1.5"), False),
        ("a\\b", None, None, None, None, None),
        ("#a", None, None, None, None, None),
        ("a,b;c", None, None, None, None, None),
        (None, None, None, None, None, None),
    ]
    df = spark.createDataFrame(rows, "s string, d double, t timestamp, e date, m decimal(10,8), b boolean").coalesce(1)
    def lines():
        spark.read.text("$DIR/out").show(truncate=False)
    df.write.csv("$DIR/out", header=True)
    lines()
    df.write.csv("$DIR/out", mode="overwrite", quoteAll=True, nullValue="N", dateFormat="d MMM yy", timestampFormat="HH:mm")
    lines()
    df.write.mode("overwrite").options(sep=";", escape='"', emptyValue="E", ignoreLeadingWhiteSpace=False).format("csv").save("$DIR/out")
    lines()
    df.select("d").write.csv("$DIR/out", "overwrite", "gzip")
    lines()
    df.limit(0).write.csv("$DIR/out", mode="overwrite", header=True)
    lines()
  stdout: |+
    +---------------------------------------------------+
    |value                                              |
    +---------------------------------------------------+
    |s,d,t,e,m,b                                        |
    |a,1.0,2020-01-02T03:04:05.678Z,2020-01-02,1E-8,true|
    |"",NaN,,,,                                         |
    |"a\"b\\c",1.0E10,,,1.50000000,false                |
    |a\b,,,,,                                           |
    |"#a",,,,,                                          |
    |"a,b;c",,,,,                                       |
    |,,,,,                                              |
    +---------------------------------------------------+

    +-----------------------------------------------+
    |value                                          |
    +-----------------------------------------------+
    |"a","1.0","03:04","2 Jan 20","1E-8","true"     |
    |"","NaN","N","N","N","N"                       |
    |"a\"b\\c","1.0E10","N","N","1.50000000","false"|
    |"a\\b","N","N","N","N","N"                     |
    |"#a","N","N","N","N","N"                       |
    |"a,b;c","N","N","N","N","N"                    |
    |"N","N","N","N","N","N"                        |
    +-----------------------------------------------+

    +----------------------------------------------------+
    |value                                               |
    +----------------------------------------------------+
    | a;1.0;2020-01-02T03:04:05.678Z;2020-01-02;1E-8;true|
    |E;NaN;;;;                                           |
    |"a""b\c";1.0E10;;;1.50000000;false                  |
    |a\b;;;;;                                            |
    |"#a";;;;;                                           |
    |"a,b;c";;;;;                                        |
    |;;;;;                                               |
    +----------------------------------------------------+

    +------+
    |value |
    +------+
    |1.0   |
    |NaN   |
    |1.0E10|
    +------+

    +-----------+
    |value      |
    +-----------+
    |s,d,t,e,m,b|
    +-----------+

