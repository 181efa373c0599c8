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
