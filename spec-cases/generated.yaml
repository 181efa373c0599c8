spark: 4.3.0
cases:
- name: names-and-nullability-of-casts
  source: npm run differential
  python: |
    spark.createDataFrame([(1, 2.5, [1], (1, "a"))], "i int not null, d double, ai array<int>, st struct<x:int,z:string>").createOrReplaceTempView("t")
    spark.sql("""SELECT CAST(array(d, d) AS ARRAY<STRING>), coalesce(ai, CAST(ai AS ARRAY<TINYINT>)),
        TRY_CAST(array(i, i) AS ARRAY<DOUBLE>), TRY_CAST(i AS STRING) a, TRY_CAST(i AS FLOAT) b, TRY_CAST(i AS DECIMAL(10,0)) c,
        TRY_CAST(i AS DECIMAL(9,0)) e, CAST(CAST(i AS STRING) AS BINARY), (st).x, - i, CASE WHEN true THEN 2 END FROM t""").printSchema()
    spark.sql("""SELECT count(i) OVER (ORDER BY i RANGE 1 PRECEDING), count(i) OVER (ORDER BY d RANGE 1 PRECEDING),
        count(i) OVER (ORDER BY d ROWS 1 PRECEDING) FROM t""").printSchema()
  stdout: |+
    root
     |-- array(d, d): array (nullable = false)
     |    |-- element: string (containsNull = true)
     |-- coalesce(ai, ai): array (nullable = true)
     |    |-- element: integer (containsNull = true)
     |-- array(i, i): array (nullable = false)
     |    |-- element: double (containsNull = true)
     |-- a: string (nullable = false)
     |-- b: float (nullable = false)
     |-- c: decimal(10,0) (nullable = false)
     |-- e: decimal(9,0) (nullable = true)
     |-- CAST(CAST(i AS STRING) AS BINARY): binary (nullable = false)
     |-- x: integer (nullable = true)
     |-- (- i): integer (nullable = false)
     |-- CASE WHEN true THEN 2 END: integer (nullable = false)

    root
     |-- count(i) OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN 1 PRECEDING AND CURRENT ROW): long (nullable = false)
     |-- count(i) OVER (ORDER BY d ASC NULLS FIRST RANGE BETWEEN (- 1) FOLLOWING AND CURRENT ROW): long (nullable = false)
     |-- count(i) OVER (ORDER BY d ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW): long (nullable = false)

- name: values-at-the-edges
  source: npm run differential
  python: |
    spark.sql("""SELECT 12345678901234567890.123 DIV 0.001 AS wraps, typeof(NULL / 10.00) AS null_over, typeof(10.00 / NULL) AS over_null,
        CAST(4611686293305294849L AS FLOAT) AS rounded_once, (2, 'a') = named_struct('n', 2, 's', 'a') AS by_position,
        (2, 'a') IN (named_struct('n', 1, 's', 'a')) AS among, CAST(-make_interval(1, 2, 0, 3) AS STRING) AS negated,
        pmod(-7, -9223372036854775808L) AS wrapped, array_distinct(array(double('nan'), -0.0D, 0.0D)) AS zeros,
        CAST(CAST(99999999999999999999.999999999999999999 AS TIMESTAMP) AS STRING) AS far""").show(truncate=False, vertical=True)
    spark.sql("""SELECT percentile(d, array(0.1, 0.3, 0.7)) AS between, median(e) AS middle, percentile(low, 0.5) AS from_infinity,
        sum(ts) AS seconds, avg(ts) AS mean_seconds, median(INTERVAL 2 HOURS) AS span, corr(d, low) FILTER (WHERE d < 0.3) AS one_row,
        corr(1, low) AS constant, percentile_disc(0.3) WITHIN GROUP (ORDER BY INTERVAL 1 DAY) AS picked_span
        FROM VALUES (0.2D, 0.1D, double('-inf'), TIMESTAMP'2024-01-02 03:04:05.5'), (0.5D, 0.7D, 1D, NULL) t(d, e, low, ts)
        """).show(truncate=False, vertical=True)
  stdout: |+
    -RECORD 0------------------------------------
     wraps        | 4807115922877859019          
     null_over    | double                       
     over_null    | decimal(11,7)                
     rounded_once | 4.6116866E18                 
     by_position  | true                         
     among        | false                        
     negated      | -1 years -2 months -3 days   
     wrapped      | 9223372036854775801          
     zeros        | [NaN, 0.0]                   
     far          | -78449-06-15 02:58:04.596224 

    -RECORD 0---------------------------------------------------------
     between       | [0.23, 0.29000000000000004, 0.41000000000000003] 
     middle        | 0.4                                              
     from_infinity | NaN                                              
     seconds       | 1.7041646455E9                                   
     mean_seconds  | 1.7041646455E9                                   
     span          | INTERVAL '0 02:00:00' DAY TO SECOND              
     one_row       | NULL                                             
     constant      | NULL                                             
     picked_span   | INTERVAL '1 00:00:00' DAY TO SECOND              

- name: operands-that-do-not-fit
  source: npm run differential
  python: |
    def attempt(text):
        try:
            spark.sql("SELECT " + text)
            print(text, "is accepted")
        except Exception as e:
            print(text, e.getCondition())
    for text in ["true + true", "true + NULL", "1 DIV 2F", "2D DIV 1.5", "1 AND 1", "1 AND 1L", "array(1) = array('1')",
                 "array(1L) = array(1.5)", "array(1) = array(1.5D)", "CAST(1 AS DATE)", "soundex(1.5D)", "array_remove(1, 1)", "array_insert(1, 1, 1)",
                 "count(1) OVER (ORDER BY DATE'2024-01-01' RANGE INTERVAL 12 HOURS PRECEDING)"]:
        attempt(text)
    spark.conf.set("spark.sql.ansi.enabled", "false")
    for text in ["'4' DIV 2", "'4' DIV '2'", "CAST(1 AS DATE)", "'2' = INTERVAL 2 HOURS"]:
        attempt(text)
  stdout: |
    true + true DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE
    true + NULL DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    1 DIV 2F DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    2D DIV 1.5 DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE
    1 AND 1 DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE
    1 AND 1L DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    array(1) = array('1') DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    array(1L) = array(1.5) DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    array(1) = array(1.5D) is accepted
    CAST(1 AS DATE) DATATYPE_MISMATCH.CAST_WITH_FUNC_SUGGESTION
    soundex(1.5D) DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    array_remove(1, 1) DATATYPE_MISMATCH.ARRAY_FUNCTION_DIFF_TYPES
    array_insert(1, 1, 1) DATATYPE_MISMATCH.ARRAY_FUNCTION_DIFF_TYPES
    count(1) OVER (ORDER BY DATE'2024-01-01' RANGE INTERVAL 12 HOURS PRECEDING) DATATYPE_MISMATCH.RANGE_FRAME_INVALID_TYPE
    '4' DIV 2 DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    '4' DIV '2' DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE
    CAST(1 AS DATE) DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION
    '2' = INTERVAL 2 HOURS DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES

- name: order-and-keys-of-groups
  source: npm run differential
  python: |
    from decimal import Decimal
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(0, 3, [-0.0], Decimal(1)), (1, None, [0.0], Decimal(2)), (2, 1, None, None), (3, 3, [1.0], Decimal(4))],
                               "id int, g int, ad array<double>, p decimal(10,2)")
    for aggregate in [F.sum("id"), F.sum("p"), F.avg("p"), F.approx_count_distinct("id")]:
        print([row.g for row in df.groupBy("g").agg(aggregate).collect()])
    df.groupBy("ad").count().show()
    df.select("id", F.row_number().over(Window.partitionBy("g").orderBy("id")).alias("fine"),
              F.row_number().over(Window.partitionBy(F.lit(1)).orderBy(F.desc("id"))).alias("coarse")).show()
  stdout: |+
    [3, 1, None]
    [3, None, 1]
    [3, 1, None]
    [3, None, 1]
    +-----+-----+
    |   ad|count|
    +-----+-----+
    |[0.0]|    2|
    | NULL|    1|
    |[1.0]|    1|
    +-----+-----+

    +---+----+------+
    | id|fine|coarse|
    +---+----+------+
    |  1|   1|     3|
    |  2|   1|     2|
    |  0|   1|     4|
    |  3|   2|     1|
    +---+----+------+

- name: ewm-keeps-its-mean-over-missing-values
  source: npm run differential
  python: |
    import pyspark.pandas as ps
    print(ps.Series([float("nan"), 3.0, float("nan"), 5.0]).ewm(com=0.0).mean().tolist())
  stdout: |
    [nan, 3.0, 3.0, 5.0]

- name: first-of-a-sorted-grouping-with-null-keys
  source: npm run differential
  python: |
    from pyspark.sql import Window, functions as F
    df = spark.createDataFrame([(2, "a", -0.0), (2, "b", -0.0), (None, "c", 1.0), (1, "d", 2.0), (2, "e", 0.5)], "g int, s string, d double")
    df.groupBy("g").agg(F.first("s"), F.last("s")).show()
    df.agg(F.mode("d", True)).show()
    df.select("s", F.lead("s").over(Window.partitionBy(F.lit(1)).orderBy(F.desc("g"))).alias("next")).show()
    print([row.s for row in df.orderBy(F.lit("same"), "g").collect()])
    try:
        spark.sql("SELECT count(1) OVER (ORDER BY struct(1) RANGE 1 PRECEDING)")
    except Exception as e:
        print(e.getCondition())
  stdout: |
    +----+--------+-------+
    |   g|first(s)|last(s)|
    +----+--------+-------+
    |NULL|       c|      c|
    |   1|       d|      d|
    |   2|       b|      e|
    +----+--------+-------+

    +-------------------------------------+
    |mode() WITHIN GROUP (ORDER BY d DESC)|
    +-------------------------------------+
    |                                  0.0|
    +-------------------------------------+

    +---+----+
    |  s|next|
    +---+----+
    |  b|   a|
    |  a|   e|
    |  e|   d|
    |  d|   c|
    |  c|NULL|
    +---+----+

    ['c', 'd', 'b', 'a', 'e']
    DATATYPE_MISMATCH.RANGE_FRAME_INVALID_TYPE

- name: sums-of-decimals-that-overflow
  source: npm run differential
  python: |
    big = "9" + "0" * 37
    spark.sql(f"SELECT * FROM VALUES (1, {big}), (1, {big}), (1, -{big}) t(g, q)").createOrReplaceTempView("t")
    for query in ["sum(q) FROM t WHERE q > 0", "sum(q) FROM t", "sum(q) FROM t GROUP BY g", "try_sum(q) FROM t GROUP BY g",
                  "avg(q) FROM t WHERE q > 0", "sum(q) OVER () FROM t WHERE q > 0", "sum(q) FILTER (WHERE g) FROM t"]:
        try:
            print(spark.sql("SELECT " + query).collect()[0][0])
        except Exception as e:
            print(e.getCondition())
  stdout: |
    ARITHMETIC_OVERFLOW
    90000000000000000000000000000000000000
    ARITHMETIC_OVERFLOW
    None
    ARITHMETIC_OVERFLOW
    NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
    INVALID_AGGREGATE_FILTER.NOT_BOOLEAN

- name: integers-beside-decimal-literals-and-colliding-keys
  source: npm run differential
  python: |
    spark.sql("""SELECT j > 1.5, j >= 1.5, j < -1.5, 1.5 >= j, j = 1.5, j > 12345678901234567890.123 AS never,
        -12345678901234567890.123 < j AS always FROM VALUES (1), (2), (NULL) t(j)""").show()
    df = spark.createDataFrame([(0.5, 1), (2.5, 1), (0.0, 1), (None, 1), (0.1, 2), (7.0, 2), (0.3, 1)], "e double, g int")
    print([row.e for row in df.groupBy("e").count().collect()], [row.e for row in df.distinct().collect()])
    spark.sql("SELECT array(1, 2)[-2], get(array(1, 2), 1), get(array(1, 2), 5), element_at(array(1, 2), 5)").printSchema()
    spark.sql("SELECT sum(6 / id) FILTER (WHERE id > 0), covar_samp(nullif(id, 0), 1 / id), first_value(id) IGNORE NULLS FROM range(3)").show()
  stdout: |+
    +-------+--------+--------+--------+---------+-----+------+
    |(j > 1)|(j >= 2)|(j < -1)|(1 >= j)|(j = 1.5)|never|always|
    +-------+--------+--------+--------+---------+-----+------+
    |  false|   false|   false|    true|    false|false|  true|
    |   true|    true|   false|   false|    false|false|  true|
    |   NULL|    NULL|    NULL|    NULL|     NULL|false|  true|
    +-------+--------+--------+--------+---------+-----+------+

    [0.5, 2.5, 0.1, 0.3, 0.0, None, 7.0] [0.5, 2.5, 0.1, 7.0, 0.3, 0.0, None]
    root
     |-- array(1, 2)[-2]: integer (nullable = false)
     |-- get(array(1, 2), 1): integer (nullable = false)
     |-- get(array(1, 2), 5): integer (nullable = true)
     |-- element_at(array(1, 2), 5): integer (nullable = false)

    +-------------------------------------+-----------------------------------+---------+
    |sum((6 / id)) FILTER (WHERE (id > 0))|covar_samp(nullif(id, 0), (1 / id))|first(id)|
    +-------------------------------------+-----------------------------------+---------+
    |                                  9.0|                              -0.25|        0|
    +-------------------------------------+-----------------------------------+---------+

- name: unpivot-widens-integers-beside-a-float
  python: |
    df = spark.createDataFrame([(42, 16777217, 0.1, 2.5)], "y tinyint, l bigint, f float, d double")
    for values in [["y", "f"], ["l", "f"], ["f", "d"]]:
        long = df.unpivot([], values, "k", "x")
        print(long.dtypes, long.collect())
    print(spark.sql("VALUES (1L), (2.5F)").dtypes)
  stdout: |
    [('k', 'string'), ('x', 'float')] [Row(k='y', x=42.0), Row(k='f', x=0.10000000149011612)]
    [('k', 'string'), ('x', 'float')] [Row(k='l', x=16777216.0), Row(k='f', x=0.10000000149011612)]
    [('k', 'string'), ('x', 'double')] [Row(k='f', x=0.10000000149011612), Row(k='d', x=2.5)]
    [('col1', 'float')]
- name: descending-percentile-keeps-the-sign-of-zero
  python: |
    for values in ["(-0.0D)", "(-1D), (1D)", "(0.1D), (0.7D), (0.2D)"]:
        print(spark.sql(f"SELECT percentile_cont(array(0.3, 0.5)) WITHIN GROUP (ORDER BY d DESC) FROM VALUES {values} t(d)").first()[0])
  stdout: |
    [-0.0, -0.0]
    [0.4, 0.0]
    [0.4, 0.2]
- name: min-by-skips-the-value-of-an-unordered-row
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("x", None), ("7", 1)], "s string, k int")
    df.agg(F.min_by(df.s.cast("int"), "k")).show()
  stdout: |+
    +-------------------------+
    |min_by(CAST(s AS INT), k)|
    +-------------------------+
    |                        7|
    +-------------------------+

- name: negation-keeps-34-digits
  python: |
    from decimal import Decimal
    for text in ["12345678901234567890.123456789012345678", "-12345678901234567890.123456789012325000", "9" * 20 + "." + "9" * 18]:
        df = spark.createDataFrame([(Decimal(text),)], "q decimal(38,18)")
        for expression in ["-q", "abs(q)"]:
            try:
                print(df.selectExpr(expression).first()[0])
            except Exception as e:
                print(type(e).__name__, e.getCondition())
  stdout: |
    -12345678901234567890.123456789012350000
    12345678901234567890.123456789012345678
    12345678901234567890.123456789012320000
    12345678901234567890.123456789012320000
    ArithmeticException NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION
    99999999999999999999.999999999999999999
- name: a-limit-past-the-end-keeps-ties-in-order
  embedded_only: a Connect server knows the size of local data, drops the limit, and so sorts by another method
  python: |
    df = spark.createDataFrame([(3, 2), (5, 2), (7, None)], "id int, g int")
    df.orderBy(df.g.asc_nulls_last()).limit(7).show()
  stdout: |+
    +---+----+
    | id|   g|
    +---+----+
    |  3|   2|
    |  5|   2|
    |  7|NULL|
    +---+----+

- name: which-complaint-comes-first-and-shifts-past-the-last-timestamp
  python: |
    last, first = "timestamp_micros(9223372036854775807L)", "timestamp_micros(-9223372036854775808L)"
    for text in ["CASE WHEN 1 THEN array(1) ELSE 2 END", "if(1, array(1), 2)", "concat(array(1), map(1, 2))", "concat(array(1), 1)",
                 f"to_utc_timestamp({first}, '+05:30')", f"from_utc_timestamp({last}, '+05:30')",
                 f"convert_timezone('UTC', '+05:30', CAST({last} AS TIMESTAMP_NTZ))"]:
        try:
            spark.sql(f"SELECT {text}").show()
        except Exception as error:
            print(type(error).__name__, error.getCondition())
  stdout: |
    AnalysisException DATATYPE_MISMATCH.DATA_DIFF_TYPES
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.DATA_DIFF_TYPES
    ArithmeticException None
    ArithmeticException None
    ArithmeticException None
