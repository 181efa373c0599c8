spark: 4.3.0
cases:
- name: replacing-nulls-and-nans
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(0, float("nan"), "7"), (None, 1.5, None), (2, None, "2")], "i int, d double, s string")
    out = df.select(F.nvl("i", "d"), F.ifnull("s", "i"), F.nvl2("i", "d", F.lit(-1)), F.nullif("i", "s"), F.nullifzero("i"), F.zeroifnull("d"), F.nanvl("d", "i"),
                    F.greatest("i", "d"), F.least("i", "d", F.lit(1)), F.expr("decode(i, NULL, 'none', 2, 'two', 'other')").alias("decode"), F.typeof("s"))
    out.printSchema()
    out.show()
  stdout: |+
    root
     |-- nvl(i, d): double (nullable = true)
     |-- ifnull(s, i): long (nullable = true)
     |-- nvl2(i, d, -1): double (nullable = true)
     |-- nullif(i, s): integer (nullable = true)
     |-- nullifzero(i): integer (nullable = true)
     |-- zeroifnull(d): double (nullable = false)
     |-- nanvl(d, i): double (nullable = true)
     |-- greatest(i, d): double (nullable = true)
     |-- least(i, d, 1): double (nullable = false)
     |-- decode: string (nullable = false)
     |-- typeof(s): string (nullable = false)

    +---------+------------+--------------+------------+-------------+-------------+-----------+--------------+--------------+------+---------+
    |nvl(i, d)|ifnull(s, i)|nvl2(i, d, -1)|nullif(i, s)|nullifzero(i)|zeroifnull(d)|nanvl(d, i)|greatest(i, d)|least(i, d, 1)|decode|typeof(s)|
    +---------+------------+--------------+------------+-------------+-------------+-----------+--------------+--------------+------+---------+
    |      0.0|           7|           NaN|           0|         NULL|          NaN|        0.0|           NaN|           0.0| other|   string|
    |      1.5|        NULL|          -1.0|        NULL|         NULL|          1.5|        1.5|           1.5|           1.0|  none|   string|
    |      2.0|           2|          NULL|        NULL|            2|          0.0|       NULL|           2.0|           1.0|   two|   string|
    +---------+------------+--------------+------------+-------------+-------------+-----------+--------------+--------------+------+---------+

- name: errors-surface-only-in-rows-that-reach-them
  python: |
    from pyspark.sql import functions as F
    df = spark.range(3)
    df.select(F.assert_true(F.col("id") < 3), F.when(F.col("id") > 5, F.raise_error("too large")).otherwise(0).alias("guarded"), F.typeof(F.lit(1) / 0)).show()
    for text in [
        "assert_true(id > 0, 'no')",
        "raise_error('stop')",
        "greatest(1, '2')",
        'greatest(1)',
        'nvl(1, array(1))',
    ]:
        try:
            print(text, "gives", spark.range(1).selectExpr(text).first()[0])
        except Exception as e:
            print(text, "fails with", type(e).__name__, e.getCondition())
  stdout: |
    +----------------------------------------------+-------+---------------+
    |assert_true((id < 3), '(id < 3)' is not true!)|guarded|typeof((1 / 0))|
    +----------------------------------------------+-------+---------------+
    |                                          NULL|      0|         double|
    |                                          NULL|      0|         double|
    |                                          NULL|      0|         double|
    +----------------------------------------------+-------+---------------+

    assert_true(id > 0, 'no') fails with SparkRuntimeException USER_RAISED_EXCEPTION
    raise_error('stop') fails with SparkRuntimeException USER_RAISED_EXCEPTION
    greatest(1, '2') fails with AnalysisException DATATYPE_MISMATCH.DATA_DIFF_TYPES
    greatest(1) fails with AnalysisException WRONG_NUM_ARGS.WITHOUT_SUGGESTION
    nvl(1, array(1)) fails with AnalysisException DATATYPE_MISMATCH.DATA_DIFF_TYPES
