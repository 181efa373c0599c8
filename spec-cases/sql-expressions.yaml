spark: 4.3.0
cases:
- name: sql-literals
  python: |
    df = spark.sql(r"""SELECT 1e3, 1.50, 1.5BD, 1e3BD, .5, -2147483648, 2147483648, 9223372036854775808, 1.5F, 1Y, 2S, 3L, 4D,
      'a' 'b', 'it''s', "\u0041\101\%\z", r'a\b', x'4142', NULL, DATE '2020-02-29', TIMESTAMP '2020-01-01 1:2:3.5',
      TIMESTAMP_NTZ '2020-01-01' /* a /* nested */ comment */ -- and another""")
    print(df.dtypes)
    df.show(truncate=False, vertical=True)
  stdout: |+
    [('1000.0', 'double'), ('1.50', 'decimal(3,2)'), ('1.5', 'decimal(2,1)'), ('1000', 'decimal(4,0)'), ('0.5', 'decimal(1,1)'), ('-2147483648', 'int'), ('2147483648', 'bigint'), ('9223372036854775808', 'decimal(19,0)'), ('1.5', 'float'), ('1', 'tinyint'), ('2', 'smallint'), ('3', 'bigint'), ('4.0', 'double'), ('ab', 'string'), ("it's", 'string'), ('AA\\%z', 'string'), ('a\\b', 'string'), ("X'4142'", 'binary'), ('NULL', 'void'), ("DATE '2020-02-29'", 'date'), ("TIMESTAMP '2020-01-01 01:02:03.5'", 'timestamp'), ("TIMESTAMP_NTZ '2020-01-01 00:00:00'", 'timestamp_ntz')]
    -RECORD 0----------------------------------------------------
     1000.0                              | 1000.0                
     1.50                                | 1.50                  
     1.5                                 | 1.5                   
     1000                                | 1000                  
     0.5                                 | 0.5                   
     -2147483648                         | -2147483648           
     2147483648                          | 2147483648            
     9223372036854775808                 | 9223372036854775808   
     1.5                                 | 1.5                   
     1                                   | 1                     
     2                                   | 2                     
     3                                   | 3                     
     4.0                                 | 4.0                   
     ab                                  | ab                    
     it's                                | it's                  
     AA\%z                               | AA\%z                 
     a\b                                 | a\b                   
     X'4142'                             | [41 42]               
     NULL                                | NULL                  
     DATE '2020-02-29'                   | 2020-02-29            
     TIMESTAMP '2020-01-01 01:02:03.5'   | 2020-01-01 01:02:03.5 
     TIMESTAMP_NTZ '2020-01-01 00:00:00' | 2020-01-01 00:00:00   

- name: sql-interval-literals
  python: |
    df = spark.sql("""SELECT INTERVAL 1 DAY 2 HOURS, INTERVAL '90 minutes', INTERVAL 1 WEEK, INTERVAL 1 YEAR 2 MONTHS,
      INTERVAL - '1' DAY, INTERVAL 1.5 SECONDS, INTERVAL 5 MILLISECONDS, INTERVAL '1-2' YEAR TO MONTH,
      INTERVAL -'1 2:03:04.5' DAY TO SECOND, INTERVAL '100:03' HOUR TO MINUTE, DATE '2020-01-31' + INTERVAL 1 MONTH""")
    print(df.dtypes)
    df.show(truncate=False, vertical=True)
  stdout: |+
    [("INTERVAL '1 02' DAY TO HOUR", 'interval day to hour'), ("INTERVAL '90' MINUTE", 'interval minute'), ("INTERVAL '7' DAY", 'interval day'), ("INTERVAL '1-2' YEAR TO MONTH", 'interval year to month'), ("INTERVAL '-1' DAY", 'interval day'), ("INTERVAL '01.5' SECOND", 'interval second'), ("INTERVAL '00.005' SECOND", 'interval second'), ("INTERVAL '1-2' YEAR TO MONTH", 'interval year to month'), ("INTERVAL '-1 02:03:04.5' DAY TO SECOND", 'interval day to second'), ("INTERVAL '100:03' HOUR TO MINUTE", 'interval hour to minute'), ("DATE '2020-01-31' + INTERVAL '1' MONTH", 'date')]
    -RECORD 0------------------------------------------------------------------------
     INTERVAL '1 02' DAY TO HOUR            | INTERVAL '1 02' DAY TO HOUR            
     INTERVAL '90' MINUTE                   | INTERVAL '90' MINUTE                   
     INTERVAL '7' DAY                       | INTERVAL '7' DAY                       
     INTERVAL '1-2' YEAR TO MONTH           | INTERVAL '1-2' YEAR TO MONTH           
     INTERVAL '-1' DAY                      | INTERVAL '-1' DAY                      
     INTERVAL '01.5' SECOND                 | INTERVAL '01.5' SECOND                 
     INTERVAL '00.005' SECOND               | INTERVAL '00.005' SECOND               
     INTERVAL '1-2' YEAR TO MONTH           | INTERVAL '1-2' YEAR TO MONTH           
     INTERVAL '-1 02:03:04.5' DAY TO SECOND | INTERVAL '-1 02:03:04.5' DAY TO SECOND 
     INTERVAL '100:03' HOUR TO MINUTE       | INTERVAL '100:03' HOUR TO MINUTE       
     DATE '2020-01-31' + INTERVAL '1' MONTH | 2020-02-29                             

- name: sql-operators-and-predicates
  python: |
    df = spark.createDataFrame([(2, "a_c"), (None, None)], "n int, s string")
    df.selectExpr("1 + n * 3 - 4 % 3", "-n", "5 div n", "1 | n & 3 ^ 4", "n << 2", "-8 >>> n", "s || n", "n::string",
        "n BETWEEN 1 AND 2", "n NOT IN (1, NULL)", "n IS DISTINCT FROM 2", "n > 1 IS NOT TRUE", "n > 1 IS UNKNOWN",
        "s LIKE 'a/_c' ESCAPE '/'", "s NOT ILIKE 'A%'", "s REGEXP '^a'", "s LIKE ANY ('x', 'a%')", "s NOT LIKE ALL ('x', 'a%')",
        "NOT n = 1 OR n <> 2 AND n !< 3 OR false", "(n, s) IN ((2, 'a_c'))", "CASE n WHEN 2 THEN 'two' END",
        "CASE WHEN n IS NULL THEN 0 ELSE n END AS `a b`").show(truncate=False, vertical=True)
  stdout: |+
    -RECORD 0----------------------------------------------------------------------
     ((1 + (n * 3)) - (4 % 3))                                        | 6          
     (- n)                                                            | -2         
     (5 div n)                                                        | 2          
     (1 | ((n & 3) ^ 4))                                              | 7          
     (n << 2)                                                         | 8          
     (-8 >>> n)                                                       | 1073741822 
     concat(s, n)                                                     | a_c2       
     n                                                                | 2          
     between(n, 1, 2)                                                 | true       
     (NOT (n IN (1, NULL)))                                           | NULL       
     (NOT (n <=> 2))                                                  | false      
     (NOT ((n > 1) <=> true))                                         | false      
     ((n > 1) IS NULL)                                                | false      
     s LIKE a/_c ESCAPE '/'                                           | true       
     (NOT ilike(s, A%))                                               | false      
     RLIKE(s, ^a)                                                     | true       
     likeany(s)                                                       | true       
     notlikeall(s)                                                    | false      
     (((NOT (n = 1)) OR ((NOT (n = 2)) AND (n >= 3))) OR false)       | true       
     (named_struct(n, n, s, s) IN (named_struct(col1, 2, col2, a_c))) | true       
     CASE WHEN (n = 2) THEN two END                                   | two        
     a b                                                              | 2          
    -RECORD 1----------------------------------------------------------------------
     ((1 + (n * 3)) - (4 % 3))                                        | NULL       
     (- n)                                                            | NULL       
     (5 div n)                                                        | NULL       
     (1 | ((n & 3) ^ 4))                                              | NULL       
     (n << 2)                                                         | NULL       
     (-8 >>> n)                                                       | NULL       
     concat(s, n)                                                     | NULL       
     n                                                                | NULL       
     between(n, 1, 2)                                                 | NULL       
     (NOT (n IN (1, NULL)))                                           | NULL       
     (NOT (n <=> 2))                                                  | true       
     (NOT ((n > 1) <=> true))                                         | true       
     ((n > 1) IS NULL)                                                | true       
     s LIKE a/_c ESCAPE '/'                                           | NULL       
     (NOT ilike(s, A%))                                               | NULL       
     RLIKE(s, ^a)                                                     | NULL       
     likeany(s)                                                       | NULL       
     notlikeall(s)                                                    | NULL       
     (((NOT (n = 1)) OR ((NOT (n = 2)) AND (n >= 3))) OR false)       | NULL       
     (named_struct(n, n, s, s) IN (named_struct(col1, 2, col2, a_c))) | false      
     CASE WHEN (n = 2) THEN two END                                   | NULL       
     a b                                                              | 0          

- name: sql-call-forms
  python: |
    spark.sql("""SELECT extract(YEAR FROM d), trim(BOTH 'x' FROM s), trim(LEADING 'x' FROM s), trim('x' FROM s),
      substring(s FROM 2 FOR 2), position('b' IN s), overlay(s PLACING '-' FROM 2 FOR 2), dateadd(DAY, 1, d),
      datediff(MONTH, d, DATE '2021-01-01'), date_add(day, 1), try_cast(s AS int), int('7'), CAST(CAST(s AS binary) AS string),
      transform(a, x -> x + 1), aggregate(a, 0, (sum, x) -> sum + x), a[1], named_struct('f', 1).f, IDENTIFIER('upper')(s)
      FROM VALUES (DATE '2020-02-29', DATE '2020-02-29', 'xabx', array(1, 2)) AS t(d, day, s, a)""").show(truncate=False, vertical=True)
  stdout: |+
    -RECORD 0-----------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------
     extract(YEAR FROM d)                                                                                                                                                                         | 2020                
     TRIM(BOTH x FROM s)                                                                                                                                                                          | ab                  
     TRIM(LEADING x FROM s)                                                                                                                                                                       | abx                 
     TRIM(BOTH x FROM s)                                                                                                                                                                          | ab                  
     substring(s, 2, 2)                                                                                                                                                                           | ab                  
     locate(b, s, 1)                                                                                                                                                                              | 3                   
     overlay(s, -, 2, 2)                                                                                                                                                                          | x-x                 
     timestampadd(DAY, 1, d)                                                                                                                                                                      | 2020-03-01 00:00:00 
     timestampdiff(MONTH, d, DATE '2021-01-01')                                                                                                                                                   | 10                  
     date_add(day, 1)                                                                                                                                                                             | 2020-03-01          
     s                                                                                                                                                                                            | NULL                
     7                                                                                                                                                                                            | 7                   
     CAST(CAST(s AS BINARY) AS STRING)                                                                                                                                                            | xabx                
     transform(a, lambdafunction((namedlambdavariable() + 1), namedlambdavariable()))                                                                                                             | [2, 3]              
     aggregate(a, 0, lambdafunction((namedlambdavariable() + namedlambdavariable()), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable())) | 3                   
     a[1]                                                                                                                                                                                         | 2                   
     named_struct(f, 1).f                                                                                                                                                                         | 1                   
     upper(s)                                                                                                                                                                                     | XABX                

- name: sql-windows-and-aggregate-clauses
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(1, "a", 10), (2, "a", None), (4, "a", 30), (1, "b", None)], "t int, k string, v int")
    framed = df.selectExpr("sum(v) OVER (PARTITION BY k ORDER BY t ROWS 1 PRECEDING)",
        "count(*) OVER (PARTITION BY k ORDER BY t RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING)",
        "last(v) IGNORE NULLS OVER (PARTITION BY k ORDER BY t)", "lag(v) IGNORE NULLS OVER (PARTITION BY k ORDER BY t)")
    print(framed.columns)
    framed.toDF("a", "b", "c", "d").show()
    df.agg(F.expr("count(*) FILTER (WHERE v > 10)"), F.expr("count(DISTINCT k)"), F.count(F.expr("*")),
        F.expr("percentile_cont(0.25) WITHIN GROUP (ORDER BY v)")).show()
    df.filter("v IS NULL AND k IN ('a', 'c')").select((F.col("t") + 1).alias("u"), F.expr("u * 2")).show()
  stdout: |+
    ['sum(v) OVER (PARTITION BY k ORDER BY t ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)', 'count(1) OVER (PARTITION BY k ORDER BY t ASC NULLS FIRST RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING)', 'last(v) OVER (PARTITION BY k ORDER BY t ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)', 'lag(v, 1, NULL) OVER (PARTITION BY k ORDER BY t ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING)']
    +----+---+----+----+
    |   a|  b|   c|   d|
    +----+---+----+----+
    |  10|  2|  10|NULL|
    |  10|  2|  10|  10|
    |  30|  2|  30|  10|
    |NULL|  1|NULL|NULL|
    +----+---+----+----+

    +--------------------------------+-----------------+--------+-----------------------------------------------+
    |count(1) FILTER (WHERE (v > 10))|count(DISTINCT k)|count(1)|percentile_cont(0.25) WITHIN GROUP (ORDER BY v)|
    +--------------------------------+-----------------+--------+-----------------------------------------------+
    |                               1|                2|       4|                                           15.0|
    +--------------------------------+-----------------+--------+-----------------------------------------------+

    +---+------------------------------+
    |  u|(lateralAliasReference(u) * 2)|
    +---+------------------------------+
    |  3|                             6|
    +---+------------------------------+

- name: sql-expressions-without-ansi
  python: |
    spark.conf.set("spark.sql.ansi.enabled", False)
    spark.sql("SELECT 2147483647 + 1, 1 / 0, CAST('a' AS int), '1' + 1, array(1)[5], '2' BETWEEN 1 AND 3").show()
  stdout: |+
    +----------------+-------+--------------+-------+-----------+----------------+
    |(2147483647 + 1)|(1 / 0)|CAST(a AS INT)|(1 + 1)|array(1)[5]|between(2, 1, 3)|
    +----------------+-------+--------------+-------+-----------+----------------+
    |     -2147483648|   NULL|          NULL|    2.0|       NULL|            true|
    +----------------+-------+--------------+-------+-----------+----------------+

- name: sql-expression-mistakes
  python: |
    for text in ["1 +", "1 2 3", "'open", "/* open", "128Y", "1e400", "1 IN ()", "DATE '2020-13-01'", "x'zz'", "nope '1'",
                 "INTERVAL 1 MONTH 1 DAY", "INTERVAL 1.5 DAY", "INTERVAL '1 25' DAY TO HOUR", "INTERVAL 'soon'",
                 "CAST(1 AS nope)", "nope(1)", "abs(1) IGNORE NULLS", "sum(id) OVER w", ":missing", "1 AS (a, b)",
                 "timestampdiff('day', id, id)", "'a' LIKE 'a' ESCAPE 'ab'"]:
        try:
            spark.range(1).selectExpr(text)
        except Exception as e:
            print(text, "->", type(e).__name__, e.getCondition())
  stdout: |
    1 + -> ParseException PARSE_SYNTAX_ERROR
    1 2 3 -> ParseException PARSE_SYNTAX_ERROR
    'open -> ParseException PARSE_SYNTAX_ERROR
    /* open -> ParseException UNCLOSED_BRACKETED_COMMENT
    128Y -> ParseException INVALID_NUMERIC_LITERAL_RANGE
    1e400 -> ParseException INVALID_NUMERIC_LITERAL_RANGE
    1 IN () -> ParseException INVALID_SQL_SYNTAX.EMPTY_IN_PREDICATE
    DATE '2020-13-01' -> ParseException INVALID_TYPED_LITERAL
    x'zz' -> ParseException INVALID_TYPED_LITERAL
    nope '1' -> ParseException UNSUPPORTED_TYPED_LITERAL
    INTERVAL 1 MONTH 1 DAY -> ParseException _LEGACY_ERROR_TEMP_0029
    INTERVAL 1.5 DAY -> IllegalArgumentException INVALID_INTERVAL_FORMAT.INVALID_FRACTION
    INTERVAL '1 25' DAY TO HOUR -> ParseException _LEGACY_ERROR_TEMP_0063
    INTERVAL 'soon' -> ParseException INVALID_TYPED_LITERAL
    CAST(1 AS nope) -> ParseException UNSUPPORTED_DATATYPE
    nope(1) -> AnalysisException UNRESOLVED_ROUTINE
    abs(1) IGNORE NULLS -> AnalysisException INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX
    sum(id) OVER w -> AnalysisException MISSING_WINDOW_SPECIFICATION
    :missing -> AnalysisException UNBOUND_SQL_PARAMETER
    1 AS (a, b) -> AnalysisException MULTI_ALIAS_WITHOUT_GENERATOR
    timestampdiff('day', id, id) -> ParseException INVALID_PARAMETER_VALUE.DATETIME_UNIT
    'a' LIKE 'a' ESCAPE 'ab' -> ParseException INVALID_ESC
