spark: 4.3.0
cases:
- name: regression-on-degenerate-groups
  python: |
    from pyspark.sql import functions as F
    rows = [(1, 1.5, 2, "b"), (1, 2.7, 5, "a"), (1, None, 7, "c"), (1, 9.1, -4, "a"), (1, 3.3, 11, None), (2, 1.0, 1, "z"),
            (3, 1.0, 3, "y"), (3, 2.0, 3, "x"), (4, 1.0, 3, "y"), (4, 1.0, 4, "y"), (5, None, None, None)]
    df = spark.createDataFrame(rows, "g int, x double, y int, s string").coalesce(1)

    df.groupBy("g").agg(F.corr("x", "y"), F.covar_pop("x", "y"), F.covar_samp("x", "y"), F.regr_count("y", "x"), F.regr_avgx("y", "x"), F.regr_slope("y", "x"),
                        F.regr_intercept("y", "x"), F.regr_r2("y", "x"), F.regr_sxx("y", "x"), F.regr_sxy("y", "x")).orderBy("g").show()
  stdout: |+
    +---+-------------------+---------------+----------------+----------------+---------------+------------------+--------------------+------------------+------------------+--------------+
    |  g|         corr(x, y)|covar_pop(x, y)|covar_samp(x, y)|regr_count(y, x)|regr_avgx(y, x)|  regr_slope(y, x)|regr_intercept(y, x)|     regr_r2(y, x)|    regr_sxx(y, x)|regr_sxy(y, x)|
    +---+-------------------+---------------+----------------+----------------+---------------+------------------+--------------------+------------------+------------------+--------------+
    |  1|-0.6577786200706573|        -10.425|           -13.9|               4|           4.15|-1.213973799126638|   8.537991266375549|0.4326727130220582|34.349999999999994|         -41.7|
    |  2|               NULL|            0.0|            NULL|               1|            1.0|              NULL|                NULL|              NULL|               0.0|           0.0|
    |  3|               NULL|            0.0|             0.0|               2|            1.5|               0.0|                 3.0|               1.0|               0.5|           0.0|
    |  4|               NULL|            0.0|             0.0|               2|            1.0|              NULL|                NULL|              NULL|               0.0|           0.0|
    |  5|               NULL|           NULL|            NULL|               0|           NULL|              NULL|                NULL|              NULL|              NULL|          NULL|
    +---+-------------------+---------------+----------------+----------------+---------------+------------------+--------------------+------------------+------------------+--------------+

- name: sets-modes-and-lists
  python: |
    from pyspark.sql import functions as F
    rows = [(1, 1.5, 2, "b"), (1, 2.7, 5, "a"), (1, None, 7, "c"), (1, 9.1, -4, "a"), (1, 3.3, 11, None), (2, 1.0, 1, "z"),
            (3, 1.0, 3, "y"), (3, 2.0, 3, "x"), (4, 1.0, 3, "y"), (4, 1.0, 4, "y"), (5, None, None, None)]
    df = spark.createDataFrame(rows, "g int, x double, y int, s string").coalesce(1)

    df.groupBy("g").agg(F.collect_set("s"), F.collect_set("y"), F.collect_set("x"), F.mode("y"), F.mode("s", True), F.listagg("s", "-"), F.product("y"), F.bit_xor("y"),
                        F.max_by("s", "x", 2), F.collect_union(F.array("g", "y"))).orderBy("g").show(truncate=False)
  stdout: |+
    +---+--------------+-----------------+--------------------+-------+-------------------------------------+-------------+----------+----------+---------------+--------------------------+
    |g  |collect_set(s)|collect_set(y)   |collect_set(x)      |mode(y)|mode() WITHIN GROUP (ORDER BY s DESC)|listagg(s, -)|product(y)|bit_xor(y)|max_by(s, x, 2)|collect_union(array(g, y))|
    +---+--------------+-----------------+--------------------+-------+-------------------------------------+-------------+----------+----------+---------------+--------------------------+
    |1  |[a, c, b]     |[2, -4, 5, 7, 11]|[9.1, 1.5, 3.3, 2.7]|11     |a                                    |b-a-c-a      |-3080.0   |-9        |[a, NULL]      |[1, 2, -4, 5, 7, 11]      |
    |2  |[z]           |[1]              |[1.0]               |1      |z                                    |z            |1.0       |1         |[z]            |[1, 2]                    |
    |3  |[x, y]        |[3]              |[1.0, 2.0]          |3      |x                                    |y-x          |9.0       |0         |[x, y]         |[3]                       |
    |4  |[y]           |[3, 4]           |[1.0]               |4      |y                                    |y-y          |12.0      |7         |[y, y]         |[3, 4]                    |
    |5  |[]            |[]               |[]                  |NULL   |NULL                                 |NULL         |NULL      |NULL      |NULL           |[5]                       |
    +---+--------------+-----------------+--------------------+-------+-------------------------------------+-------------+----------+----------+---------------+--------------------------+

- name: within-group
  python: |
    from pyspark.sql import functions as F
    rows = [(1, 1.5, 2, "b"), (1, 2.7, 5, "a"), (1, None, 7, "c"), (1, 9.1, -4, "a"), (1, 3.3, 11, None), (2, 1.0, 1, "z"),
            (3, 1.0, 3, "y"), (3, 2.0, 3, "x"), (4, 1.0, 3, "y"), (4, 1.0, 4, "y"), (5, None, None, None)]
    df = spark.createDataFrame(rows, "g int, x double, y int, s string").coalesce(1)

    df.groupBy("g").agg(F.expr("listagg(s, ',') WITHIN GROUP (ORDER BY x DESC)"), F.expr("percentile_cont(0.3) WITHIN GROUP (ORDER BY x DESC)"),
                        F.expr("percentile_disc(array(0, 0.5)) WITHIN GROUP (ORDER BY y)"), F.expr("mode() WITHIN GROUP (ORDER BY y DESC)")).orderBy("g").show()
    for text in [
        'percentile_cont(0.5)',
        'listagg(DISTINCT id) WITHIN GROUP (ORDER BY -id)',
        'max_by(id, id, 0)',
        'histogram_numeric(id, 1)',
        'collect_set(map(1, 1))',
    ]:
        try:
            print(text, "gives", spark.range(1).selectExpr(text).first()[0])
        except Exception as e:
            print(text, "fails with", type(e).__name__, e.getCondition())
  stdout: |
    +---+-------------------------------------------------------+---------------------------------------------------+--------------------------------------------------------+--------------------------------+
    |  g|listagg(s, ,) WITHIN GROUP (ORDER BY x DESC NULLS LAST)|percentile_cont(0.3) WITHIN GROUP (ORDER BY x DESC)|percentile_disc(array(0, 0.5)) WITHIN GROUP (ORDER BY y)|mode() WITHIN GROUP (ORDER BY y)|
    +---+-------------------------------------------------------+---------------------------------------------------+--------------------------------------------------------+--------------------------------+
    |  1|                                                a,a,b,c|                                               3.88|                                             [-4.0, 5.0]|                              11|
    |  2|                                                      z|                                                1.0|                                              [1.0, 1.0]|                               1|
    |  3|                                                    x,y|                                                1.7|                                              [3.0, 3.0]|                               3|
    |  4|                                                    y,y|                                                1.0|                                              [3.0, 3.0]|                               4|
    |  5|                                                   NULL|                                               NULL|                                                    NULL|                            NULL|
    +---+-------------------------------------------------------+---------------------------------------------------+--------------------------------------------------------+--------------------------------+

    percentile_cont(0.5) fails with AnalysisException INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING
    listagg(DISTINCT id) WITHIN GROUP (ORDER BY -id) fails with AnalysisException INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT
    max_by(id, id, 0) fails with AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
    histogram_numeric(id, 1) fails with AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
    collect_set(map(1, 1)) fails with AnalysisException DATATYPE_MISMATCH.UNSUPPORTED_INPUT_TYPE

- name: no-rows
  python: |
    from pyspark.sql import functions as F
    rows = [(1, 1.5, 2, "b"), (1, 2.7, 5, "a"), (1, None, 7, "c"), (1, 9.1, -4, "a"), (1, 3.3, 11, None), (2, 1.0, 1, "z"),
            (3, 1.0, 3, "y"), (3, 2.0, 3, "x"), (4, 1.0, 3, "y"), (4, 1.0, 4, "y"), (5, None, None, None)]
    df = spark.createDataFrame(rows, "g int, x double, y int, s string").coalesce(1)

    out = df.where("g > 9").select(F.collect_set("s"), F.mode("y"), F.listagg("s"), F.product("x"), F.bit_and("y"), F.corr("x", "y"), F.regr_count("x", "y"),
                                   F.approx_count_distinct("s"), F.histogram_numeric("y", F.lit(2)), F.min_by("s", "x", 2))
    out.printSchema()
    out.show()
  stdout: |+
    root
     |-- collect_set(s): array (nullable = false)
     |    |-- element: string (containsNull = false)
     |-- mode(y): integer (nullable = true)
     |-- listagg(s, NULL): string (nullable = true)
     |-- product(x): double (nullable = true)
     |-- bit_and(y): integer (nullable = true)
     |-- corr(x, y): double (nullable = true)
     |-- regr_count(x, y): long (nullable = false)
     |-- approx_count_distinct(s): long (nullable = false)
     |-- histogram_numeric(y, 2): array (nullable = true)
     |    |-- element: struct (containsNull = true)
     |    |    |-- x: integer (nullable = true)
     |    |    |-- y: double (nullable = true)
     |-- min_by(s, x, 2): array (nullable = true)
     |    |-- element: string (containsNull = true)

    +--------------+-------+----------------+----------+----------+----------+----------------+------------------------+-----------------------+---------------+
    |collect_set(s)|mode(y)|listagg(s, NULL)|product(x)|bit_and(y)|corr(x, y)|regr_count(x, y)|approx_count_distinct(s)|histogram_numeric(y, 2)|min_by(s, x, 2)|
    +--------------+-------+----------------+----------+----------+----------+----------------+------------------------+-----------------------+---------------+
    |            []|   NULL|            NULL|      NULL|      NULL|      NULL|               0|                       0|                   NULL|           NULL|
    +--------------+-------+----------------+----------+----------+----------+----------------+------------------------+-----------------------+---------------+

- name: sliding-frames
  python: |
    from pyspark.sql import Window, functions as F
    rows = [(1, 1.5, 2, "b"), (1, 2.7, 5, "a"), (1, None, 7, "c"), (1, 9.1, -4, "a"), (1, 3.3, 11, None), (2, 1.0, 1, "z"),
            (3, 1.0, 3, "y"), (3, 2.0, 3, "x"), (4, 1.0, 3, "y"), (4, 1.0, 4, "y"), (5, None, None, None)]
    df = spark.createDataFrame(rows, "g int, x double, y int, s string").coalesce(1)

    w = Window.orderBy("g", "y", "x").rowsBetween(-2, 1)
    columns = {"covar": F.covar_samp("x", "y"), "mode": F.mode("y"), "set": F.collect_set("s"), "or": F.bit_or("y"), "distinct": F.approx_count_distinct("s"),
               "list": F.listagg("s"), "product": F.product("x"), "histogram": F.histogram_numeric("y", F.lit(2))}
    df.select([column.over(w).alias(name) for name, column in columns.items()]).show(truncate=False)
  stdout: |+
    +--------------------+----+---------+---+--------+----+------------------+---------------------+
    |covar               |mode|set      |or |distinct|list|product           |histogram            |
    +--------------------+----+---------+---+--------+----+------------------+---------------------+
    |-22.799999999999997 |-4  |[a, b]   |-2 |2       |ab  |13.649999999999999|[{-4, 1.0}, {2, 1.0}]|
    |-16.599999999999998 |-4  |[a, b]   |-1 |2       |aba |36.855            |[{-4, 1.0}, {3, 2.0}]|
    |-16.599999999999998 |-4  |[a, c, b]|-1 |3       |abac|36.855            |[{-4, 1.0}, {4, 3.0}]|
    |3.8999999999999995  |11  |[a, c, b]|15 |3       |bac |13.365000000000002|[{4, 3.0}, {11, 1.0}]|
    |5.5666666666666655  |11  |[z, a, c]|15 |3       |acz |8.91              |[{1, 1.0}, {7, 3.0}] |
    |6.9                 |11  |[z, y, c]|15 |3       |czy |3.3               |[{2, 2.0}, {9, 2.0}] |
    |4.483333333333333   |3   |[x, z, y]|11 |3       |zyx |6.6               |[{2, 3.0}, {11, 1.0}]|
    |0.16666666666666663 |3   |[x, z, y]|3  |3       |zyxy|2.0               |[{1, 1.0}, {3, 3.0}] |
    |-0.08333333333333331|3   |[x, y]   |7  |2       |yxyy|2.0               |[{3, 3.0}, {4, 1.0}] |
    |-0.16666666666666663|3   |[x, y]   |7  |2       |xyy |2.0               |[{3, 2.0}, {4, 1.0}] |
    |0.0                 |4   |[y]      |7  |1       |yy  |1.0               |[{3, 1.0}, {4, 1.0}] |
    +--------------------+----+---------+---+--------+----+------------------+---------------------+

- name: sketches-of-many-rows
  python: |
    from pyspark.sql import functions as F
    df = spark.range(0, 5000, 1, 1)
    n = F.col("id")
    df.select(F.approx_count_distinct(n % 300), F.approx_count_distinct(n % 1100), F.approx_count_distinct(n.cast("string")), F.approx_count_distinct(n / 3, 0.01),
              F.histogram_numeric(n, F.lit(4)), F.mode(n), F.collect_set((n % 23).cast("string")),
              F.bitmap_count(F.bitmap_construct_agg(F.bitmap_bit_position(n % 77 + 1))).alias("bitmap")).show(vertical=True, truncate=False)
  stdout: |+
    -RECORD 0-----------------------------------------------------------------------------------------------------------------------
     approx_count_distinct((id % 300))         | 296                                                                                
     approx_count_distinct((id % 1100))        | 1089                                                                               
     approx_count_distinct(CAST(id AS STRING)) | 4632                                                                               
     approx_count_distinct((id / 3))           | 4993                                                                               
     histogram_numeric(id, 4)                  | [{387, 776.0}, {1403, 1256.0}, {2658, 1255.0}, {4142, 1713.0}]                     
     mode(id)                                  | 3558                                                                               
     collect_set(CAST((id % 23) AS STRING))    | [21, 18, 13, 2, 15, 10, 20, 1, 5, 17, 4, 12, 7, 22, 6, 14, 3, 19, 11, 16, 9, 8, 0] 
     bitmap                                    | 77                                                                                 

- name: one-infinite-pair
  python: |
    spark.sql("SELECT corr(x, y), covar_pop(x, y), regr_slope(x, y), regr_r2(x, y) FROM VALUES (-3, DOUBLE('inf')) AS t(x, y)").show()
  stdout: |+
    +----------+---------------+----------------+-------------+
    |corr(x, y)|covar_pop(x, y)|regr_slope(x, y)|regr_r2(x, y)|
    +----------+---------------+----------------+-------------+
    |      NULL|            NaN|             NaN|          1.0|
    +----------+---------------+----------------+-------------+

- name: counter-steps
  python: |
    from pyspark.sql import Window, functions as F
    rows = [("a", 1, 1, 0), ("a", 2, None, 0), ("a", 3, 5, 0), ("a", 4, 3, 0), ("a", 5, 9, 4), ("b", 1, 20, None), ("b", 2, 20, 1)]
    df = spark.createDataFrame(rows, "name string, t int, count long, start int")
    w = Window.partitionBy("name").orderBy("t")
    df.select("*", F.counter_diff("count").over(w).alias("step"), F.counter_diff("count", F.timestamp_seconds("start")).over(w).alias("restarted")).show()
  stdout: |+
    +----+---+-----+-----+----+---------+
    |name|  t|count|start|step|restarted|
    +----+---+-----+-----+----+---------+
    |   a|  1|    1|    0|NULL|     NULL|
    |   a|  2| NULL|    0|NULL|     NULL|
    |   a|  3|    5|    0|   4|        4|
    |   a|  4|    3|    0|NULL|     NULL|
    |   a|  5|    9|    4|   6|     NULL|
    |   b|  1|   20| NULL|NULL|     NULL|
    |   b|  2|   20|    1|   0|        0|
    +----+---+-----+-----+----+---------+

- name: distinct-counts-where-the-bias-is-corrected
  python: |
    from pyspark.sql import Window, functions as F
    running = [F.approx_count_distinct("id", rsd).over(Window.orderBy("id")).alias(str(at)) for at, rsd in enumerate([0.3, 0.1, 0.05, 0.04])]
    spark.range(5400).select("id", *running).where("id % 450 = 55").show()
  stdout: |+
    +----+----+----+----+----+
    |  id|   0|   1|   2|   3|
    +----+----+----+----+----+
    |  55|  50|  55|  58|  57|
    | 505| 374| 423| 489| 494|
    | 955| 979| 902| 990| 965|
    |1405|1505|1353|1327|1373|
    |1855|2255|1914|1781|1863|
    |2305|2548|2232|2181|2248|
    |2755|2548|2716|2563|2629|
    |3205|4834|3266|2949|3006|
    |3655|4834|3577|3322|3423|
    |4105|4834|3933|3822|3877|
    |4555|5266|4257|4298|4331|
    |5005|5387|4570|4671|4723|
    +----+----+----+----+----+

- name: sets-of-structs-arrays-and-bytes
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(k % 2, k, None if k == 4 else "ab" * k) for k in range(8)], "g int, n long, s string")
    wide = (F.col("n") * 1.5).cast("decimal(28,2)")
    df.groupBy("g").agg(F.collect_set(F.struct("n", "s")), F.collect_set(F.array("s")), F.collect_set(F.struct(wide, F.array("g", "g"))),
                        F.collect_set(F.array(F.col("n") / 2)), F.collect_set(F.col("n").cast("string").cast("binary"))).orderBy("g").show(truncate=False, vertical=True)
  stdout: |+
    -RECORD 0-------------------------------------------------------------------------------------------------------------------------------
     g                                                                  | 0                                                                 
     collect_set(struct(n, s))                                          | [{6, abababababab}, {0, }, {4, NULL}, {2, abab}]                  
     collect_set(array(s))                                              | [[], [abababababab], [NULL], [abab]]                              
     collect_set(struct(CAST((n * 1.5) AS DECIMAL(28,2)), array(g, g))) | [{0.00, [0, 0]}, {6.00, [0, 0]}, {3.00, [0, 0]}, {9.00, [0, 0]}]  
     collect_set(array((n / 2)))                                        | [[2.0], [3.0], [0.0], [1.0]]                                      
     collect_set(CAST(CAST(n AS STRING) AS BINARY))                     | [[34], [30], [32], [36]]                                          
    -RECORD 1-------------------------------------------------------------------------------------------------------------------------------
     g                                                                  | 1                                                                 
     collect_set(struct(n, s))                                          | [{5, ababababab}, {3, ababab}, {1, ab}, {7, ababababababab}]      
     collect_set(array(s))                                              | [[ababab], [ababababab], [ababababababab], [ab]]                  
     collect_set(struct(CAST((n * 1.5) AS DECIMAL(28,2)), array(g, g))) | [{7.50, [1, 1]}, {4.50, [1, 1]}, {10.50, [1, 1]}, {1.50, [1, 1]}] 
     collect_set(array((n / 2)))                                        | [[1.5], [3.5], [0.5], [2.5]]                                      
     collect_set(CAST(CAST(n AS STRING) AS BINARY))                     | [[37], [31], [35], [33]]                                          

- name: aggregates-beside-one-distinct-merge-its-parts
  python: |
    from pyspark.sql import functions as F
    rows = [(k % 3, None if k % 13 == 0 else "c" + str(k * 7 % 5), None if k % 7 == 0 else k * k % 17 * 1.01 + 0.1, k % 4) for k in range(45)]
    df = spark.createDataFrame(rows, "g int, u string, x double, n int")
    df.groupBy("g").agg(F.countDistinct("u"), F.sum("x"), F.avg("x"), F.stddev("x"), F.skewness("x"), F.corr("x", "n"), F.last("n")).show(truncate=False)
    df.groupBy("g").agg(F.countDistinct("u"), F.collect_list("n")).show(truncate=False)
    df.groupBy("g").agg(F.countDistinct("u"), F.countDistinct("n"), F.sum("x")).show(truncate=False)
    df.groupBy("g").agg(F.countDistinct("u")).show()
  stdout: |+
    +---+-----------------+------+-----------------+-----------------+---------------------+----------------------+-------+
    |g  |count(DISTINCT u)|sum(x)|avg(x)           |stddev(x)        |skewness(x)          |corr(x, n)            |last(n)|
    +---+-----------------+------+-----------------+-----------------+---------------------+----------------------+-------+
    |1  |5                |109.37|8.413076923076924|6.131870819219022|-0.06409866250596669 |0.08059942318655973   |1      |
    |2  |5                |111.39|8.568461538461538|5.676680142116291|-0.029866088575004474|-0.3415512908012646   |2      |
    |0  |5                |98.16 |8.18             |5.729631116160335|0.15290900432887414  |-8.014028401207911E-17|3      |
    +---+-----------------+------+-----------------+-----------------+---------------------+----------------------+-------+

    +---+-----------------+---------------------------------------------+
    |g  |count(DISTINCT u)|collect_list(n)                              |
    +---+-----------------+---------------------------------------------+
    |0  |5                |[0, 3, 3, 2, 1, 2, 1, 0, 1, 0, 0, 3, 2, 3, 2]|
    |1  |5                |[1, 0, 3, 0, 3, 2, 3, 2, 1, 2, 1, 0, 1, 0, 3]|
    |2  |5                |[2, 1, 0, 1, 0, 3, 0, 3, 2, 3, 1, 2, 1, 0, 2]|
    +---+-----------------+---------------------------------------------+

    +---+-----------------+-----------------+------+
    |g  |count(DISTINCT u)|count(DISTINCT n)|sum(x)|
    +---+-----------------+-----------------+------+
    |0  |5                |4                |98.16 |
    |1  |5                |4                |109.37|
    |2  |5                |4                |111.39|
    +---+-----------------+-----------------+------+

    +---+-----------------+
    |  g|count(DISTINCT u)|
    +---+-----------------+
    |  1|                5|
    |  2|                5|
    |  0|                5|
    +---+-----------------+

- name: mean-of-short-decimals-goes-through-doubles
  python: |
    from pyspark.sql import functions as F
    cents = F.expr("hash(id) % 100000 / 100")
    means = spark.range(64000).groupBy(F.expr("id div 160")).agg(F.avg(cents.cast("decimal(11,2)")).alias("short"), F.avg(cents.cast("decimal(12,2)")).alias("long"))
    means.agg(F.sum("short"), F.sum("long")).show()
  stdout: |+
    +-----------+-----------+
    | sum(short)|  sum(long)|
    +-----------+-----------+
    |-558.096999|-558.097001|
    +-----------+-----------+

- name: mode-among-many-ties-and-distinct-rows
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(k % 3, "c" + str(k * 7 % 41), k * 37 % 211) for k in range(120)] * 2, "g int, u string, k long")
    df.groupBy("g").agg(F.mode("u"), F.mode("k")).show()
    df.agg(F.countDistinct("*"), F.count("*")).show()
  stdout: |+
    +---+-------+-------+
    |  g|mode(u)|mode(k)|
    +---+-------+-------+
    |  0|     c3|     43|
    |  1|     c3|    159|
    |  2|     c3|     84|
    +---+-------+-------+

    +-----------------------+--------+
    |count(DISTINCT g, u, k)|count(1)|
    +-----------------------+--------+
    |                    120|     240|
    +-----------------------+--------+

- name: groups-of-one-partition-come-as-first-met
  embedded_only: the order of groups follows the plan, which Spark Connect makes differently for local data
  python: |
    from pyspark.sql import functions as F
    key = F.expr("nullif(id % 3, 0)").alias("key")
    spark.range(7).groupBy(key).count().show()
    spark.createDataFrame([(k,) for k in range(9)], "id int").limit(7).groupBy(key).count().show()
  stdout: |+
    +----+-----+
    | key|count|
    +----+-----+
    |NULL|    3|
    |   1|    2|
    |   2|    2|
    +----+-----+

    +----+-----+
    | key|count|
    +----+-----+
    |NULL|    3|
    |   1|    2|
    |   2|    2|
    +----+-----+

