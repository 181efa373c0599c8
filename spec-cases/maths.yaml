spark: 4.3.0
cases:
- name: rounding-keeps-or-widens-types
  python: |
    from pyspark.sql import functions as F
    df = spark.sql("SELECT * FROM VALUES (2.675D, 2.5F, 99.95, 25), (-0.4D, -0.125F, -0.05, -35), (DOUBLE('nan'), NULL, NULL, NULL) AS t(d, f, m, i)")
    out = df.select(F.round("d", 2), F.round("d"), F.bround("f"), F.round("f", scale=2), F.round("m", 1), F.bround("m", -1), F.round("i", -1),
                    F.bround("i", -1), F.floor("d"), F.ceil("m"), F.floor("m", 1), F.ceiling("i", -1), F.rint("f"))
    out.printSchema()
    out.show()
  stdout: |+
    root
     |-- round(d, 2): double (nullable = true)
     |-- round(d, 0): double (nullable = true)
     |-- bround(f, 0): float (nullable = true)
     |-- round(f, 2): float (nullable = true)
     |-- round(m, 1): decimal(4,1) (nullable = true)
     |-- bround(m, -1): decimal(3,0) (nullable = true)
     |-- round(i, -1): integer (nullable = true)
     |-- bround(i, -1): integer (nullable = true)
     |-- FLOOR(d): long (nullable = true)
     |-- CEIL(m): decimal(3,0) (nullable = true)
     |-- floor(m, 1): decimal(4,1) (nullable = true)
     |-- ceiling(i, -1): decimal(11,0) (nullable = true)
     |-- rint(f): double (nullable = true)

    +-----------+-----------+------------+-----------+-----------+-------------+------------+-------------+--------+-------+-----------+--------------+-------+
    |round(d, 2)|round(d, 0)|bround(f, 0)|round(f, 2)|round(m, 1)|bround(m, -1)|round(i, -1)|bround(i, -1)|FLOOR(d)|CEIL(m)|floor(m, 1)|ceiling(i, -1)|rint(f)|
    +-----------+-----------+------------+-----------+-----------+-------------+------------+-------------+--------+-------+-----------+--------------+-------+
    |       2.68|        3.0|         2.0|        2.5|      100.0|          100|          30|           20|       2|    100|       99.9|            30|    2.0|
    |       -0.4|        0.0|         0.0|      -0.13|       -0.1|            0|         -40|          -40|      -1|      0|       -0.1|           -30|   -0.0|
    |        NaN|        NaN|        NULL|       NULL|       NULL|         NULL|        NULL|         NULL|       0|   NULL|       NULL|          NULL|   NULL|
    +-----------+-----------+------------+-----------+-----------+-------------+------------+-------------+--------+-------+-----------+--------------+-------+

- name: rounding-overflow
  python: |
    for text in [
        'round(2147483647, -1)',
        'round(127Y, -1)',
        'floor(1e30)',
        'round(1.5, id)',
        'floor(1.5, id)',
        "conv('FFFFFFFFFFFFFFFFF', 16, 10)",
    ]:
        try:
            print(text, "gives", spark.range(1).selectExpr(text).first()[0])
        except Exception as e:
            print(text, "fails with", type(e).__name__, e.getCondition())
  stdout: |
    round(2147483647, -1) fails with ArithmeticException ARITHMETIC_OVERFLOW
    round(127Y, -1) fails with ArithmeticException ARITHMETIC_OVERFLOW
    floor(1e30) fails with ArithmeticException ARITHMETIC_OVERFLOW
    round(1.5, id) fails with AnalysisException DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
    floor(1.5, id) fails with AnalysisException NON_FOLDABLE_ARGUMENT
    conv('FFFFFFFFFFFFFFFFF', 16, 10) fails with ArithmeticException ARITHMETIC_OVERFLOW

- name: overflow-without-ansi
  python: |
    spark.conf.set("spark.sql.ansi.enabled", "false")
    spark.sql("SELECT round(2147483647, -1) a, floor(1e30) b, conv('FFFFFFFFFFFFFFFFF', 16, 10) c, elt(3, 'a') d, parse_url('a b', 'HOST') e, nvl('a', 1) f").show()
  stdout: |+
    +-----------+-------------------+--------------------+----+----+---+
    |          a|                  b|                   c|   d|   e|  f|
    +-----------+-------------------+--------------------+----+----+---+
    |-2147483646|9223372036854775807|18446744073709551615|NULL|NULL|  a|
    +-----------+-------------------+--------------------+----+----+---+

- name: logarithms-outside-their-domain
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(-1.0,), (0.0,), (1.0,), (8.0,), (float("inf"),), (None,)], "x double")
    df.select("x", F.log("x"), F.log(2.0, "x"), F.log10("x"), F.log2("x"), F.log1p("x"), F.exp("x"), F.acosh("x"), F.atanh("x"), F.signum("x"), F.factorial(F.lit(20))).show()
  stdout: |+
    +--------+------------------+-----------+------------------+--------+------------------+-------------------+------------------+---------+---------+-------------------+
    |       x|             ln(x)|LOG(2.0, x)|          LOG10(x)| LOG2(x)|          LOG1P(x)|             EXP(x)|          ACOSH(x)| ATANH(x)|SIGNUM(x)|      factorial(20)|
    +--------+------------------+-----------+------------------+--------+------------------+-------------------+------------------+---------+---------+-------------------+
    |    -1.0|              NULL|       NULL|              NULL|    NULL|              NULL|0.36787944117144233|               NaN|-Infinity|     -1.0|2432902008176640000|
    |     0.0|              NULL|       NULL|              NULL|    NULL|               0.0|                1.0|               NaN|      0.0|      0.0|2432902008176640000|
    |     1.0|               0.0|        0.0|               0.0|     0.0|0.6931471805599453| 2.7182818284590455|               0.0| Infinity|      1.0|2432902008176640000|
    |     8.0|2.0794415416798357|        3.0|0.9030899869919435|     3.0|2.1972245773362196| 2980.9579870417283|2.7686593833135738|      NaN|      1.0|2432902008176640000|
    |Infinity|          Infinity|   Infinity|          Infinity|Infinity|          Infinity|           Infinity|          Infinity|      NaN|      1.0|2432902008176640000|
    |    NULL|              NULL|       NULL|              NULL|    NULL|              NULL|               NULL|              NULL|     NULL|     NULL|2432902008176640000|
    +--------+------------------+-----------+------------------+--------+------------------+-------------------+------------------+---------+---------+-------------------+

- name: last-bits-are-javas
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(18,), (24,), (29,), (50,), (53,), (55,), (63,)], "n int")
    df.select(F.pow(1.05, "n"), F.pow(10, F.col("n") * -5), F.cbrt("n"), F.hypot("n", 0.7), F.sin("n"), F.cos(F.radians("n")), F.tan("n"), F.asinh("n")).show(truncate=False)
  stdout: |+
    +------------------+-----------------------+------------------+------------------+--------------------+------------------+--------------------+------------------+
    |POWER(1.05, n)    |POWER(10, (n * -5))    |CBRT(n)           |HYPOT(n, 0.7)     |SIN(n)              |COS(RADIANS(n))   |TAN(n)              |ASINH(n)          |
    +------------------+-----------------------+------------------+------------------+--------------------+------------------+--------------------+------------------+
    |2.406619233691086 |1.0E-90                |2.6207413942088964|18.013605968822567|-0.750987246771676  |0.9510565162951535|-1.1373137123376869 |3.584289651861328 |
    |3.225099943713703 |1.0E-120               |2.8844991406148166|24.010206163213176|-0.9055783620066239 |0.9135454576426009|-2.1348966977217008 |3.8716347563877314|
    |4.1161355953815875|1.0000000000000001E-145|3.072316825685847 |29.00844704564517 |-0.6636338842129675 |0.8746197071393957|0.8871428437982151  |4.060740143244572 |
    |11.4673997857537  |1.0E-250               |3.6840314986403864|50.004899759923525|-0.26237485370392877|0.6427876096865394|-0.27190061199763077|4.605270170991424 |
    |13.27494867698313 |1.0E-265               |3.756285754221072 |53.00462243993442 |0.39592515018183416 |0.6018150231520484|-0.4311581967195641 |4.663528081877013 |
    |14.6356309163739  |1.0000000000000001E-275|3.8029524607613916|55.004454365078466|-0.9997551733586199 |0.5735764363510462|-45.18308791052113  |4.700563000177195 |
    |21.62349257068413 |1.0E-315               |3.9790572078963917|63.00388876886886 |0.16735570030280691 |0.4539904997395468|0.16974975208268753 |4.836344889159275 |
    +------------------+-----------------------+------------------+------------------+--------------------+------------------+--------------------+------------------+

- name: bits-and-bases
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(5, -1), (-8, 9223372036854775807), (None, 0)], "i int, l long")
    out = df.select(F.col("i").bitwiseAND(F.col("l")), F.col("i").bitwiseXOR(3), F.bitwise_not("l"), F.shiftleft("i", 33), F.shiftright("l", 60),
                    F.shiftrightunsigned("i", 1), F.bit_count("i"), F.getbit("l", F.lit(63)), F.hex("i"), F.conv("i", 10, -2), F.expr("i << 1"))
    print(out.dtypes)
    out.show()
  stdout: |+
    [('(i & l)', 'bigint'), ('(i ^ 3)', 'int'), ('~l', 'bigint'), ('shiftleft(i, 33)', 'int'), ('shiftright(l, 60)', 'bigint'), ('shiftrightunsigned(i, 1)', 'int'), ('bit_count(i)', 'int'), ('getbit(l, 63)', 'tinyint'), ('hex(i)', 'string'), ('conv(i, 10, -2)', 'string'), ('(i << 1)', 'int')]
    +-------------------+-------+--------------------+----------------+-----------------+------------------------+------------+-------------+----------------+---------------+--------+
    |            (i & l)|(i ^ 3)|                  ~l|shiftleft(i, 33)|shiftright(l, 60)|shiftrightunsigned(i, 1)|bit_count(i)|getbit(l, 63)|          hex(i)|conv(i, 10, -2)|(i << 1)|
    +-------------------+-------+--------------------+----------------+-----------------+------------------------+------------+-------------+----------------+---------------+--------+
    |                  5|      6|                   0|              10|               -1|                       2|           2|            1|               5|            101|      10|
    |9223372036854775800|     -5|-9223372036854775808|             -16|                7|              2147483644|          61|            0|FFFFFFFFFFFFFFF8|          -1000|     -16|
    |               NULL|   NULL|                  -1|            NULL|                0|                    NULL|        NULL|            0|            NULL|           NULL|    NULL|
    +-------------------+-------+--------------------+----------------+-----------------+------------------------+------------+-------------+----------------+---------------+--------+

- name: buckets
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(v,) for v in [-1.0, 0.0, 4.9, 10.0, float("nan"), None]], "v double")
    df.select("v", F.width_bucket("v", F.lit(0), F.lit(10), 4), F.width_bucket("v", F.lit(10), F.lit(0), 4), F.pmod("v", 3), F.bitmap_bucket_number(F.lit(-32769))).show()
  stdout: |+
    +----+-------------------------+-------------------------+------------------+----------------------------+
    |   v|width_bucket(v, 0, 10, 4)|width_bucket(v, 10, 0, 4)|        pmod(v, 3)|bitmap_bucket_number(-32769)|
    +----+-------------------------+-------------------------+------------------+----------------------------+
    |-1.0|                        0|                        5|               2.0|                          -1|
    | 0.0|                        1|                        5|               0.0|                          -1|
    | 4.9|                        2|                        3|1.9000000000000004|                          -1|
    |10.0|                        5|                        1|               1.0|                          -1|
    | NaN|                     NULL|                     NULL|               NaN|                          -1|
    |NULL|                     NULL|                     NULL|              NULL|                          -1|
    +----+-------------------------+-------------------------+------------------+----------------------------+

- name: seeded-random-values
  python: |
    from pyspark.sql import functions as F
    df = spark.range(0, 4, 1, 1)
    df.select(F.rand(42), F.randn(seed=7), F.uniform(-5, 10, 3), F.uniform(1, 2.5, 3), F.randstr(6, 3), F.uuid(5)).show(truncate=False)
    print(spark.range(0, 100000, 1, 1).where(F.rand(1) < 0.25).count())
  stdout: |
    +-------------------+--------------------+------------------+------------------+-------------+------------------------------------+
    |rand(42)           |randn(7)            |uniform(-5, 10, 3)|uniform(1, 2.5, 3)|randstr(6, 3)|uuid()                              |
    +-------------------+--------------------+------------------+------------------+-------------+------------------------------------+
    |0.619189370225301  |-1.773755556110447  |-1                |1.3860721525894344|nurJIp       |99b370cd-2be6-4419-b53a-bf23bbe7c58b|
    |0.5096018842446481 |-0.32537852999017897|5                 |2.0048328570694274|H4cmmM       |f818d780-2c21-4ec4-8941-9ac0541ea444|
    |0.8325259388871524 |1.1637571325924414  |9                 |2.412497679772019 |nsCGfl       |7767b1d4-1251-4a28-aaf7-b457bfdba8b7|
    |0.26322809041172357|0.7055334021927279  |5                 |2.094775513640967 |9YtT5m       |88661aa3-3d0b-4092-bbc6-9b42765a4759|
    +-------------------+--------------------+------------------+------------------+-------------+------------------------------------+

    24720

- name: row-hashes
  python: |
    from pyspark.sql import functions as F
    df = spark.sql("""SELECT * FROM VALUES (1, -5L, -0.0D, 'é😀', 1.50, array(1, NULL), DATE'2020-01-01'),
      (NULL, 9007199254740993L, DOUBLE('nan'), repeat('x', 45), NULL, array(), NULL) AS t(i, l, d, s, m, a, day)""")
    df.select([F.hash(c) for c in df.columns] + [F.hash(*df.columns).alias("all")]).show()
    df.select([F.xxhash64(c) for c in df.columns] + [F.xxhash64(F.col("m").cast("decimal(30,2)")).alias("wide")]).show()
  stdout: |+
    +----------+----------+-----------+----------+-----------+----------+----------+----------+
    |   hash(i)|   hash(l)|    hash(d)|   hash(s)|    hash(m)|   hash(a)| hash(day)|       all|
    +----------+----------+-----------+----------+-----------+----------+----------+----------+
    |-559580957| 424949597|-1670924195|-694179141|-2056712946|-559580957|-725858435|-525229169|
    |        42|1386081767|-1281358385|-879451395|         42|        42|        42|1831083801|
    +----------+----------+-----------+----------+-----------+----------+----------+----------+

    +--------------------+--------------------+--------------------+-------------------+--------------------+--------------------+-------------------+-------------------+
    |         xxhash64(i)|         xxhash64(l)|         xxhash64(d)|        xxhash64(s)|         xxhash64(m)|         xxhash64(a)|      xxhash64(day)|               wide|
    +--------------------+--------------------+--------------------+-------------------+--------------------+--------------------+-------------------+-------------------+
    |-6698625589789238999|-5259934538394028452|-5252525462095825812|-597902685397653203|-6873856301616164681|-6698625589789238999|2299834470729022467|-194698251525976593|
    |                  42| 2178404700979030276|-3127944061524951246|-986337536059064961|                  42|                  42|                 42|                 42|
    +--------------------+--------------------+--------------------+-------------------+--------------------+--------------------+-------------------+-------------------+

- name: digests-and-ciphers
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("é", "0123456789abcdef"), (None, "0123456789abcdef")], "s string, key string")
    df.select(F.crc32("s"), F.md5("s"), F.sha1("s"), F.sha2("s", 224), F.hex(F.hmac("key", "s")).alias("hmac"),
              F.hex(F.aes_encrypt("s", "key", iv=F.lit("123456789012"))).alias("gcm"),
              F.aes_decrypt(F.aes_encrypt("s", "key", F.lit("CBC")), "key", F.lit("CBC")).cast("string").alias("round trip"),
              F.try_aes_decrypt("s", "key").alias("garbage")).show(vertical=True, truncate=False)
    for text in [
        'md5(1)',
        'hash(map(1, 1))',
        "aes_encrypt('a', 'short')",
    ]:
        try:
            print(text, "gives", spark.range(1).selectExpr(text).first()[0])
        except Exception as e:
            print(text, "fails with", type(e).__name__, e.getCondition())
  stdout: |
    -RECORD 0------------------------------------------------------------------------
     crc32(s)     | 235179326                                                        
     md5(s)       | 66ddcd97cfdeabb2f6fb8a999b4bc76f                                 
     sha1(s)      | bf15be717ac1b080b4f1c456692825891ff5073d                         
     sha2(s, 224) | 33dd9448e5538d16ddc6df32dd7f16240cac6cb5238c1c22cb33ae66         
     hmac         | 26382C5ADB93384755A55B17C0C37AAE724EC74042101CAE59FD075E577A743C 
     gcm          | 31323334353637383930313205F8C0B671FC767F8896ED1C6C736E760149     
     round trip   | é                                                                
     garbage      | NULL                                                             
    -RECORD 1------------------------------------------------------------------------
     crc32(s)     | NULL                                                             
     md5(s)       | NULL                                                             
     sha1(s)      | NULL                                                             
     sha2(s, 224) | NULL                                                             
     hmac         | NULL                                                             
     gcm          | NULL                                                             
     round trip   | NULL                                                             
     garbage      | NULL                                                             

    md5(1) fails with AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    hash(map(1, 1)) fails with AnalysisException DATATYPE_MISMATCH.HASH_MAP_TYPE
    aes_encrypt('a', 'short') fails with SparkRuntimeException INVALID_PARAMETER_VALUE.AES_KEY_LENGTH

- name: vectors
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([([0.1, 0.7], [3.0, 4.0]), ([0.0, 0.0], [1.0, 0.3]), ([1.0, None], [1.0, 1.0])], "a array<float>, b array<float>").coalesce(1)
    df.select(F.vector_inner_product("a", "b"), F.vector_cosine_similarity("a", "b"), F.vector_l2_distance("a", "b"), F.vector_norm("a"), F.vector_normalize("a")).show(truncate=False)
    df.select(F.vector_sum("a"), F.vector_avg("b")).show(truncate=False)
  stdout: |+
    +--------------------------+------------------------------+------------------------+-------------------+------------------------+
    |vector_inner_product(a, b)|vector_cosine_similarity(a, b)|vector_l2_distance(a, b)|vector_norm(a, 2.0)|vector_normalize(a, 2.0)|
    +--------------------------+------------------------------+------------------------+-------------------+------------------------+
    |3.1                       |0.8768124                     |4.3931766               |0.70710677         |[0.14142136, 0.98994946]|
    |0.0                       |NULL                          |1.0440307               |0.0                |NULL                    |
    |NULL                      |NULL                          |NULL                    |NULL               |NULL                    |
    +--------------------------+------------------------------+------------------------+-------------------+------------------------+

    +-------------+----------------------+
    |vector_sum(a)|vector_avg(b)         |
    +-------------+----------------------+
    |[0.1, 0.7]   |[1.6666666, 1.7666667]|
    +-------------+----------------------+

- name: try-arithmetic-on-text-that-is-no-number
  python: |
    df = spark.sql("select * from values ('12', 4), ('n/a', 4), ('1.5', 0) v(s, n)")
    df.selectExpr("try_add(s, n)", "try_divide(s, n)", "try_multiply(s, 0.5d)", "try_mod(n, s)", "try_add(s, interval 1 day)").show()
    for text in ["try_add(cast(s as int), 1)", "try_sum(s)", "-cast(n * 0 - 128 as tinyint)", "cast('1e38' as decimal(38,0))", "if(s, 1, 2)"]:
        try:
            df.selectExpr(text).collect()
        except Exception as error:
            print(text, error.getCondition())
  stdout: |
    +-------------+----------------+--------------------+-------------+----------------------------+
    |try_add(s, n)|try_divide(s, n)|try_multiply(s, 0.5)|try_mod(n, s)|try_add(s, INTERVAL '1' DAY)|
    +-------------+----------------+--------------------+-------------+----------------------------+
    |           16|             3.0|                 6.0|            4|                        NULL|
    |         NULL|            NULL|                NULL|         NULL|                        NULL|
    |         NULL|            NULL|                0.75|         NULL|                        NULL|
    +-------------+----------------+--------------------+-------------+----------------------------+

    try_add(cast(s as int), 1) CAST_INVALID_INPUT
    try_sum(s) CAST_INVALID_INPUT
    -cast(n * 0 - 128 as tinyint) ARITHMETIC_OVERFLOW
    cast('1e38' as decimal(38,0)) NUMERIC_OUT_OF_SUPPORTED_RANGE
    if(s, 1, 2) DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
