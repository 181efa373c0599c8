spark: 4.3.0
cases:
- name: theta-sketches-have-sparks-bytes
  python: |
    from pyspark.sql import functions as F
    n = F.col("id")
    for count in [0, 1, 3, 300]:
        df = spark.range(0, count, 1, 1).agg(F.theta_sketch_agg(n, 4).alias("a"), F.theta_sketch_agg(n * 3, 5).alias("b"), F.theta_sketch_agg(n.cast("string")).alias("s"))
        sketches = {"string": "s", "union": F.theta_union("a", "b", 4), "both": F.theta_intersection("a", "b"), "only": F.theta_difference("a", "b"), "none": F.theta_difference("a", "a")}
        df.select([F.concat_ws(" ", F.theta_sketch_estimate(sketch), F.crc32(sketch)).alias(name) for name, sketch in sketches.items()]).show()
  stdout: |+
    +-----------+-----------+-----------+-----------+-----------+
    |     string|      union|       both|       only|       none|
    +-----------+-----------+-----------+-----------+-----------+
    |0 139213246|0 139213246|0 139213246|0 139213246|0 139213246|
    +-----------+-----------+-----------+-----------+-----------+

    +------------+------------+------------+-----------+-----------+
    |      string|       union|        both|       only|       none|
    +------------+------------+------------+-----------+-----------+
    |1 1668784995|1 2683041745|1 2683041745|0 139213246|0 139213246|
    +------------+------------+------------+-----------+-----------+

    +-----------+------------+------------+------------+-----------+
    |     string|       union|        both|        only|       none|
    +-----------+------------+------------+------------+-----------+
    |3 132569896|5 2008621478|1 2683041745|2 1388046199|0 139213246|
    +-----------+------------+------------+------------+-----------+

    +--------------+--------------+--------------+--------------+------------+
    |        string|         union|          both|          only|        none|
    +--------------+--------------+--------------+--------------+------------+
    |300 1422976853|380 1326778726|130 1398995403|130 1024101407|0 2358781174|
    +--------------+--------------+--------------+--------------+------------+

- name: tuple-sketches-combine-summaries
  python: |
    from pyspark.sql import functions as F
    n = F.col("id")
    for count in [0, 6, 300]:
        df = spark.range(0, count, 1, 1).agg(F.tuple_sketch_agg_double(n % 200, n, 4).alias("a"), F.tuple_sketch_agg_double(n * 2, F.lit(3), 5, "max").alias("b"),
                                             F.theta_sketch_agg(n + 3).alias("t"))
        sketches = {"a": "a", "union": F.tuple_union_double("a", "b", 4, "min"), "both": F.tuple_intersection_double("a", "b"),
                    "with theta": F.tuple_union_theta_double("a", "t"), "without theta": F.tuple_difference_theta_double("a", "t")}
        df.select([F.array(F.tuple_sketch_estimate_double(sketch), F.tuple_sketch_summary_double(sketch), F.tuple_sketch_theta_double(sketch)).alias(name)
                   for name, sketch in sketches.items()]).show(vertical=True, truncate=False)
  stdout: |+
    -RECORD 0------------------------
     a             | [0.0, 0.0, 1.0] 
     union         | [0.0, 0.0, 1.0] 
     both          | [0.0, 0.0, 1.0] 
     with theta    | [0.0, 0.0, 1.0] 
     without theta | [0.0, 0.0, 1.0] 

    -RECORD 0-------------------------
     a             | [6.0, 15.0, 1.0] 
     union         | [9.0, 23.0, 1.0] 
     both          | [3.0, 15.0, 1.0] 
     with theta    | [9.0, 15.0, 1.0] 
     without theta | [3.0, 3.0, 1.0]  

    -RECORD 0----------------------------------------------------------
     a             | [246.24994470734308, 5109.0, 0.08934012158315814] 
     union         | [431.54216597365274, 1304.0, 0.037076330568765]   
     both          | [100.73861374391308, 1675.0, 0.08934012158315814] 
     with theta    | [313.40902053661847, 5109.0, 0.08934012158315814] 
     without theta | [11.19317930487923, 202.0, 0.08934012158315814]   

- name: sketches-of-sketches
  python: |
    from pyspark.sql import functions as F
    key = F.col("id") % 700
    parts = spark.range(0, 3000, 1, 1).groupBy(F.expr("id div 600")).agg(F.theta_sketch_agg(key, 6).alias("t"), F.tuple_sketch_agg_integer(key, F.lit(2), 6).alias("u"))
    parts.select(F.theta_sketch_estimate(F.theta_union_agg("t", 5)), F.theta_sketch_estimate(F.theta_intersection_agg("t")),
                 F.tuple_sketch_summary_integer(F.tuple_union_agg_integer("u")), F.tuple_sketch_summary_integer(F.tuple_intersection_agg_integer("u"), "max")).show(vertical=True)
  stdout: |+
    -RECORD 0------------------------------------------------------------------------
     theta_sketch_estimate(theta_union_agg(t, 5))                              | 727 
     theta_sketch_estimate(theta_intersection_agg(t))                          | 241 
     tuple_sketch_summary_integer(tuple_union_agg_integer(u, 12, sum), sum)    | 806 
     tuple_sketch_summary_integer(tuple_intersection_agg_integer(u, sum), max) | 10  

- name: sketch-errors
  python: |
    for text in ["theta_sketch_agg(true)", "theta_sketch_agg(id, 3)", "theta_sketch_estimate(X'01')", "tuple_sketch_agg_double(id, 1, 12, 'mean')",
                 "tuple_sketch_estimate_double(tuple_sketch_agg_integer(id, 1))"]:
        try:
            spark.range(3).selectExpr(text).collect()
        except Exception as e:
            print(text, type(e).__name__, e.getCondition())
  stdout: |
    theta_sketch_agg(true) AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    theta_sketch_agg(id, 3) SparkRuntimeException SKETCH_INVALID_LG_NOM_ENTRIES
    theta_sketch_estimate(X'01') SparkRuntimeException THETA_INVALID_INPUT_SKETCH_BUFFER
    tuple_sketch_agg_double(id, 1, 12, 'mean') AnalysisException DATATYPE_MISMATCH.TYPE_CHECK_FAILURE_WITH_HINT
    tuple_sketch_estimate_double(tuple_sketch_agg_integer(id, 1)) SparkRuntimeException TUPLE_INVALID_INPUT_SKETCH_BUFFER

- name: kll-sketches-are-exact-while-small
  python: |
    from pyspark.sql import functions as F
    n = F.col("id") * 7 % 25
    df = spark.range(0, 25, 1, 1).agg(F.kll_sketch_agg_bigint(n).alias("a"), F.kll_sketch_agg_bigint(n * 10, 30).alias("b"), F.kll_sketch_agg_float((n / 3).cast("float")).alias("f"),
                                      F.kll_sketch_agg_double(F.when(n == 3, 1.5)).alias("one"), F.kll_sketch_agg_double(F.when(n < 0, 1.5)).alias("none"))
    df.select(F.crc32("a"), F.crc32("f"), F.hex("one"), F.hex("none"), F.crc32(F.kll_sketch_merge_bigint("a", "b")), F.kll_sketch_get_quantile_bigint("a", F.lit([0.0, 0.28, 0.29, 1.0])),
              F.kll_sketch_get_quantile_float("f", F.lit(0.5)), F.kll_sketch_get_rank_bigint("b", F.lit([-1, 20, 999])), F.kll_sketch_get_n_double("none")).show(vertical=True, truncate=False)
  stdout: |+
    -RECORD 0------------------------------------------------------------------------------------------
     crc32(a)                                                       | 3209069604                       
     crc32(f)                                                       | 2887321185                       
     hex(one)                                                       | 02020F04C8000800000000000000F83F 
     hex(none)                                                      | 02010F01C8000800                 
     crc32(kll_sketch_merge_bigint(a, b))                           | 3526447901                       
     kll_sketch_get_quantile_bigint(a, array(0.0, 0.28, 0.29, 1.0)) | [0, 6, 7, 24]                    
     kll_sketch_get_quantile_float(f, 0.5)                          | 4.0                              
     kll_sketch_get_rank_bigint(b, array(-1, 20, 999))              | [0.0, 0.12, 1.0]                 
     kll_sketch_get_n_double(none)                                  | 0                                

- name: kll-sketches-thin-out-as-sparks-do
  python: |
    from pyspark.sql import functions as F
    print(spark.range(0, 5000, 1, 1).select(F.kll_sketch_to_string_bigint(F.kll_sketch_agg_bigint("id", 20))).first()[0])
    written_by_spark = ("05010f00080008001e00000000000000080003000d0000000f0000001300000000000000000000001d00000000000000140000000000000015000000000000001700000000000000"
                        "19000000000000001b000000000000001d000000000000000000000000000000040000000000000008000000000000000c000000000000001000000000000000")
    sketch = F.unhex(F.lit(written_by_spark))
    spark.range(1).select(F.kll_sketch_get_quantile_bigint(sketch, F.lit([0.0, 0.1, 0.5, 0.7, 0.99])).alias("quantiles"), F.kll_sketch_get_rank_bigint(sketch, F.lit(12)).alias("rank")).show(truncate=False)
  stdout: |+
    
    ### KllKllLongsSketch Summary:
       K                      : 20
       Dynamic min K          : 20
       M                      : 8
       N                      : 5000
       Epsilon                : 12.473%
       Epsilon PMF            : 14.494%
       Empty                  : false
       Estimation Mode        : true
       Levels                 : 9
       Level 0 Sorted         : false
       Capacity Items         : 90
       Retained Items         : 89
       Free Space             : 1
       ReadOnly               : false
       Updatable Storage Bytes: 796
       Compact Storage Bytes  : 784
       Min Item               : 0
       Max Item               : 4999
    ### End sketch summary

    +------------------+------------------+
    |quantiles         |rank              |
    +------------------+------------------+
    |[0, 0, 12, 20, 29]|0.5333333333333333|
    +------------------+------------------+

