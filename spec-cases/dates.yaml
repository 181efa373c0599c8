spark: 4.3.0
cases:
- name: date-parts-at-year-ends
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("2020-12-31 23:59:59.5",), ("2021-01-03",), ("2024-12-30T01:02:03",), ("1969-02-28 12:00:01.25",), (None,)], ["s"])
    df.select(F.year("s"), F.quarter("s"), F.month("s"), F.monthname("s"), F.weekofyear("s"), F.day("s"), F.dayofyear("s"),
              F.dayofweek("s"), F.weekday("s"), F.dayname("s"), F.hour("s"), F.minute("s"), F.second("s")).show()
    df.select(F.extract(F.lit("YEAROFWEEK"), "s"), F.date_part(F.lit("sec"), "s"), F.datepart(F.lit("dow_iso"), "s")).show()
    df.limit(0).select(F.year("s"), F.to_date("s"), F.date_format("s", "yyyy")).show()
  stdout: |+
    +-------+----------+--------+------------+-------------+------+------------+------------+----------+----------+-------+---------+---------+
    |year(s)|quarter(s)|month(s)|monthname(s)|weekofyear(s)|day(s)|dayofyear(s)|dayofweek(s)|weekday(s)|dayname(s)|hour(s)|minute(s)|second(s)|
    +-------+----------+--------+------------+-------------+------+------------+------------+----------+----------+-------+---------+---------+
    |   2020|         4|      12|         Dec|           53|    31|         366|           5|         3|       Thu|     23|       59|       59|
    |   2021|         1|       1|         Jan|           53|     3|           3|           1|         6|       Sun|      0|        0|        0|
    |   2024|         4|      12|         Dec|            1|    30|         365|           2|         0|       Mon|      1|        2|        3|
    |   1969|         1|       2|         Feb|            9|    28|          59|           6|         4|       Fri|     12|        0|        1|
    |   NULL|      NULL|    NULL|        NULL|         NULL|  NULL|        NULL|        NULL|      NULL|      NULL|   NULL|     NULL|     NULL|
    +-------+----------+--------+------------+-------------+------+------------+------------+----------+----------+-------+---------+---------+

    +--------------------------+-----------------+------------------------+
    |extract(YEAROFWEEK FROM s)|date_part(sec, s)|datepart(dow_iso FROM s)|
    +--------------------------+-----------------+------------------------+
    |                      2020|        59.500000|                       4|
    |                      2020|         0.000000|                       7|
    |                      2025|         3.000000|                       1|
    |                      1969|         1.250000|                       5|
    |                      NULL|             NULL|                    NULL|
    +--------------------------+-----------------+------------------------+

    +-------+----------+--------------------+
    |year(s)|to_date(s)|date_format(s, yyyy)|
    +-------+----------+--------------------+
    +-------+----------+--------------------+

- name: month-ends
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("2024-01-31", 1), ("2024-02-29", 12), ("2023-03-31", -1), ("1900-01-30", 1), (None, 1), ("2024-05-15", None)], "d string, n int")
    df = df.select(F.add_months("d", "n"), F.last_day("d"), F.date_add("d", "n"), F.date_sub("d", 60), F.next_day("d", "thu"),
                   F.datediff(F.lit("2024-03-01"), "d"), F.months_between(F.lit("2024-04-30 12:00:00"), "d").alias("months"),
                   F.trunc("d", "quarter"), F.trunc("d", "week"), F.trunc("d", "day"),
                   F.timestamp_diff("MONTH", "d", F.lit("2024-02-29")).alias("whole"))
    df.show()
    df.printSchema()
  stdout: |+
    +----------------+-----------+--------------+---------------+----------------+-----------------------+------+-----------------+--------------+-------------+-----+
    |add_months(d, n)|last_day(d)|date_add(d, n)|date_sub(d, 60)|next_day(d, thu)|datediff(2024-03-01, d)|months|trunc(d, quarter)|trunc(d, week)|trunc(d, day)|whole|
    +----------------+-----------+--------------+---------------+----------------+-----------------------+------+-----------------+--------------+-------------+-----+
    |      2024-02-29| 2024-01-31|    2024-02-01|     2023-12-02|      2024-02-01|                     30|   3.0|       2024-01-01|    2024-01-29|         NULL|    0|
    |      2025-02-28| 2024-02-29|    2024-03-12|     2023-12-31|      2024-03-07|                      1|   2.0|       2024-01-01|    2024-02-26|         NULL|    0|
    |      2023-02-28| 2023-03-31|    2023-03-30|     2023-01-30|      2023-04-06|                    336|  13.0|       2023-01-01|    2023-03-27|         NULL|   10|
    |      1900-02-28| 1900-01-31|    1900-01-31|     1899-12-01|      1900-02-01|                  45321|1491.0|       1900-01-01|    1900-01-29|         NULL| 1488|
    |            NULL|       NULL|          NULL|           NULL|            NULL|                   NULL|  NULL|             NULL|          NULL|         NULL| NULL|
    |            NULL| 2024-05-31|          NULL|     2024-03-16|      2024-05-16|                    -75|  -0.5|       2024-04-01|    2024-05-13|         NULL|   -2|
    +----------------+-----------+--------------+---------------+----------------+-----------------------+------+-----------------+--------------+-------------+-----+

    root
     |-- add_months(d, n): date (nullable = true)
     |-- last_day(d): date (nullable = true)
     |-- date_add(d, n): date (nullable = true)
     |-- date_sub(d, 60): date (nullable = true)
     |-- next_day(d, thu): date (nullable = true)
     |-- datediff(2024-03-01, d): integer (nullable = true)
     |-- months: double (nullable = true)
     |-- trunc(d, quarter): date (nullable = true)
     |-- trunc(d, week): date (nullable = true)
     |-- trunc(d, day): date (nullable = true)
     |-- whole: long (nullable = true)

- name: writing-by-patterns
  python: |
    from pyspark.sql import functions as F
    spark.conf.set("spark.sql.session.timeZone", "America/Los_Angeles")
    patterns = ["G GGGG y yy yyyyy", "D DDD M MM MMM MMMM LLL d dd", "Q QQQ QQQQ E EEEE F", "a h K k H mm ss S SSS SSSSSSSSS",
                "VV z zzzz O OOOO", "X XX XXX x Z ZZZZ ZZZZZ", "[yy] 'at' h 'o''clock'", None]
    df = spark.createDataFrame([(p,) for p in patterns], "p string")
    df.selectExpr("date_format(timestamp'2024-03-05 00:04:05.0123', p) AS winter", "date_format('1999-07-22 15:00:00', p) AS summer").show(truncate=False)
  stdout: |+
    +-------------------------------------------------------------+-------------------------------------------------------------+
    |winter                                                       |summer                                                       |
    +-------------------------------------------------------------+-------------------------------------------------------------+
    |AD Anno Domini 2024 24 02024                                 |AD Anno Domini 1999 99 01999                                 |
    |65 065 3 03 Mar March Mar 5 05                               |203 203 7 07 Jul July Jul 22 22                              |
    |1 Q1 1st quarter Tue Tuesday 5                               |3 Q3 3rd quarter Thu Thursday 1                              |
    |AM 12 0 24 0 04 05 0 012 012300000                           |PM 3 3 15 15 00 00 0 000 000000000                           |
    |America/Los_Angeles PST Pacific Standard Time GMT-8 GMT-08:00|America/Los_Angeles PDT Pacific Daylight Time GMT-7 GMT-07:00|
    |-08 -0800 -08:00 -08 -0800 GMT-08:00 -08:00                  |-07 -0700 -07:00 -07 -0700 GMT-07:00 -07:00                  |
    |24 at 12 o'clock                                             |99 at 3 o'clock                                              |
    |NULL                                                         |NULL                                                         |
    +-------------------------------------------------------------+-------------------------------------------------------------+

- name: reading-by-patterns
  python: |
    from pyspark.sql import functions as F
    rows = [("2024-02-30", "yyyy-MM-dd"), ("2024-2-3", "yyyy-MM-dd"), ("2024-2-3", "yyyy-M-d"), ("2024-02-03 x", "yyyy-MM-dd"),
            ("20240203", "yyyyMMdd"), ("1122024", "Mddyyyy"), ("99", "yy"), ("jan 5", "MMM d"), ("January 5", "MMM d"), ("12:30", "hh:mm"),
            ("12:30 pm", "hh:mm a"), ("13:30 AM", "HH:mm a"), ("24:00", "HH:mm"), ("24", "kk"), ("1.1", "s.SSS"), ("1.1234", "s.SSS"),
            ("2024 060", "yyyy DDD"), ("060", "D"), ("Asia/Tokyo-5 +01", "VV-H X"), ("2020 PST", "yyyy z"), ("2020 Asia/Tokyo", "yyyy VV"), ("2020 +0130", "yyyy X"), ("2020 Z", "yyyy Z"),
            ("2020 GMT+1", "yyyy O"), ("12020", "yyyy"), ("+12020", "yyyy"), ("02-29", "MM-dd"), ("0020 BC", "yyyy G"), ("2020", "yyyy[-MM]"),
            ("2020-07", "yyyy[-MM]"), ("20200101101112123", "yyyyMMddHHmmssSSS"), ("", "yyyy"), (None, "yyyy"), ("2020", None)]
    df = spark.createDataFrame(rows, "s string, p string")
    df.select("s", "p", F.try_to_timestamp("s", "p")).show(50, truncate=False)
  stdout: |+
    +-----------------+-----------------+----------------------+
    |s                |p                |try_to_timestamp(s, p)|
    +-----------------+-----------------+----------------------+
    |2024-02-30       |yyyy-MM-dd       |NULL                  |
    |2024-2-3         |yyyy-MM-dd       |NULL                  |
    |2024-2-3         |yyyy-M-d         |2024-02-03 00:00:00   |
    |2024-02-03 x     |yyyy-MM-dd       |NULL                  |
    |20240203         |yyyyMMdd         |2024-02-03 00:00:00   |
    |1122024          |Mddyyyy          |NULL                  |
    |99               |yy               |2099-01-01 00:00:00   |
    |jan 5            |MMM d            |1970-01-05 00:00:00   |
    |January 5        |MMM d            |NULL                  |
    |12:30            |hh:mm            |1970-01-01 00:30:00   |
    |12:30 pm         |hh:mm a          |1970-01-01 12:30:00   |
    |13:30 AM         |HH:mm a          |NULL                  |
    |24:00            |HH:mm            |NULL                  |
    |24               |kk               |1970-01-01 00:00:00   |
    |1.1              |s.SSS            |1970-01-01 00:00:01.1 |
    |1.1234           |s.SSS            |NULL                  |
    |2024 060         |yyyy DDD         |2024-02-29 00:00:00   |
    |060              |D                |1970-03-01 00:00:00   |
    |Asia/Tokyo-5 +01 |VV-H X           |1969-12-31 20:00:00   |
    |2020 PST         |yyyy z           |2020-01-01 08:00:00   |
    |2020 Asia/Tokyo  |yyyy VV          |2019-12-31 15:00:00   |
    |2020 +0130       |yyyy X           |2019-12-31 22:30:00   |
    |2020 Z           |yyyy Z           |NULL                  |
    |2020 GMT+1       |yyyy O           |2019-12-31 23:00:00   |
    |12020            |yyyy             |NULL                  |
    |+12020           |yyyy             |+12020-01-01 00:00:00 |
    |02-29            |MM-dd            |NULL                  |
    |0020 BC          |yyyy G           |-0019-01-01 00:00:00  |
    |2020             |yyyy[-MM]        |2020-01-01 00:00:00   |
    |2020-07          |yyyy[-MM]        |2020-07-01 00:00:00   |
    |20200101101112123|yyyyMMddHHmmssSSS|NULL                  |
    |                 |yyyy             |NULL                  |
    |NULL             |yyyy             |NULL                  |
    |2020             |NULL             |NULL                  |
    +-----------------+-----------------+----------------------+

- name: bad-text-and-bad-patterns
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("31/02/2024", 2024)], "s string, y int")
    columns = [F.to_date("s"), F.to_date("s", "dd/MM/yyyy"), F.unix_timestamp("s"), F.to_date("s", "EEE"), F.date_format(F.lit("2024-01-01"), "YYYY"),
               F.date_format(F.lit("2024-01-01"), "yyyy-MM-ddTHH"), F.make_date("y", F.lit(2), F.lit(30)), F.next_day(F.lit("2024-01-01"), "x"),
               F.from_utc_timestamp(F.lit("2024-01-01"), "Mars/Base"), F.year("y"), F.date_add(F.lit("2024-01-01"), F.col("y").cast("long")),
               F.add_months(F.lit("2024-01-01"), 2147483647), F.timestamp_add("year", F.lit(2147483647), F.lit("2024-01-01"))]
    for column in columns:
        try:
            df.select(column).show()
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    spark.conf.set("spark.sql.ansi.enabled", "false")
    df.select(F.to_date("s"), F.to_date("s", "dd/MM/yyyy"), F.unix_timestamp("s"), F.make_date("y", F.lit(2), F.lit(30)),
              F.next_day(F.lit("2024-01-01"), "x")).show()
  stdout: |+
    DateTimeException CAST_INVALID_INPUT
    DateTimeException CANNOT_PARSE_TIMESTAMP
    DateTimeException CANNOT_PARSE_TIMESTAMP
    SparkUpgradeException INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION
    SparkUpgradeException INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION
    SparkRuntimeException INVALID_DATETIME_PATTERN.WITH_SUGGESTION
    DateTimeException DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION
    IllegalArgumentException ILLEGAL_DAY_OF_WEEK
    DateTimeException INVALID_TIMEZONE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    ArithmeticException ARITHMETIC_OVERFLOW
    ArithmeticException DATETIME_OVERFLOW
    +----------+----------------------+--------------------------------------+-------------------+-----------------------+
    |to_date(s)|to_date(s, dd/MM/yyyy)|unix_timestamp(s, yyyy-MM-dd HH:mm:ss)|make_date(y, 2, 30)|next_day(2024-01-01, x)|
    +----------+----------------------+--------------------------------------+-------------------+-----------------------+
    |      NULL|                  NULL|                                  NULL|               NULL|                   NULL|
    +----------+----------------------+--------------------------------------+-------------------+-----------------------+

- name: legacy-time-parser
  python: |
    from pyspark.sql import functions as F
    spark.conf.set("spark.sql.legacy.timeParserPolicy", "LEGACY")
    spark.conf.set("spark.sql.session.timeZone", "America/Los_Angeles")
    rows = [("1/5/2020", "MM/dd/yyyy"), ("1/5/20", "MM/dd/yyyy"), ("1/5/99", "MM/dd/yy"), ("2020-01-05 junk", "yyyy-MM-dd"),
            (" 2020- 1-005", "yyyy-MM-dd"), ("2020-02-30", "yyyy-MM-dd"), ("20200105101112123", "yyyyMMddHHmmssSSS"), ("12.5", "ss.SSS"),
            ("12.123456", "ss.SSSSSS"), ("January 5", "MMM d"), ("Sun Jan 05 10:11 +0000 2020", "EEE MMM dd HH:mm Z yyyy"),
            ("Mon Jan 05 2020", "EEE MMM dd yyyy"), ("2020-07-05 EST", "yyyy-MM-dd z"), ("1:00 PM", "hh:mm aa"),
            ("2024-03-10 02:30", "yyyy-MM-dd HH:mm"), ("2024-11-03 01:30", "yyyy-MM-dd HH:mm")]
    df = spark.createDataFrame(rows, "s string, p string")
    df.select("s", "p", F.date_format(F.try_to_timestamp("s", "p"), "yyyy-MM-dd HH:mm:ss.S z").alias("read")).show(truncate=False)
    days = spark.createDataFrame([("2024-12-30",), ("2021-01-02",), ("2023-12-31",)], ["d"])
    days.select(F.date_format("d", "YYYY w W F u MMMMM EEEEE ddd [ZZZZ]").alias("written")).show(truncate=False)
  stdout: |+
    +---------------------------+-----------------------+---------------------------+
    |s                          |p                      |read                       |
    +---------------------------+-----------------------+---------------------------+
    |1/5/2020                   |MM/dd/yyyy             |2020-01-05 00:00:00.0 PST  |
    |1/5/20                     |MM/dd/yyyy             |0020-01-05 00:00:00.0 PST  |
    |1/5/99                     |MM/dd/yy               |1999-01-05 00:00:00.0 PST  |
    |2020-01-05 junk            |yyyy-MM-dd             |2020-01-05 00:00:00.0 PST  |
    | 2020- 1-005               |yyyy-MM-dd             |2020-01-05 00:00:00.0 PST  |
    |2020-02-30                 |yyyy-MM-dd             |NULL                       |
    |20200105101112123          |yyyyMMddHHmmssSSS      |2020-01-05 10:11:12.123 PST|
    |12.5                       |ss.SSS                 |1970-01-01 00:00:12.5 PST  |
    |12.123456                  |ss.SSSSSS              |NULL                       |
    |January 5                  |MMM d                  |1970-01-05 00:00:00.0 PST  |
    |Sun Jan 05 10:11 +0000 2020|EEE MMM dd HH:mm Z yyyy|2020-01-05 02:11:00.0 PST  |
    |Mon Jan 05 2020            |EEE MMM dd yyyy        |NULL                       |
    |2020-07-05 EST             |yyyy-MM-dd z           |2020-07-04 22:00:00.0 PDT  |
    |1:00 PM                    |hh:mm aa               |1970-01-01 13:00:00.0 PST  |
    |2024-03-10 02:30           |yyyy-MM-dd HH:mm       |NULL                       |
    |2024-11-03 01:30           |yyyy-MM-dd HH:mm       |2024-11-03 01:30:00.0 PST  |
    +---------------------------+-----------------------+---------------------------+

    +-----------------------------------------+
    |written                                  |
    +-----------------------------------------+
    |2025 1 5 5 1 December Monday 030 [-0800] |
    |2021 1 1 1 6 January Saturday 002 [-0800]|
    |2024 1 6 5 7 December Sunday 031 [-0800] |
    +-----------------------------------------+

- name: daylight-saving
  python: |
    from pyspark.sql import functions as F
    spark.conf.set("spark.sql.session.timeZone", "America/Los_Angeles")
    times = ["2024-03-09 12:00:00", "2024-03-10 02:30:00", "2024-03-10 03:04:05", "2024-11-03 01:30:00", "2024-11-03 01:30:00-08:00", "2024-11-04 01:30:00"]
    df = spark.createDataFrame([(t,) for t in times], ["s"]).select(F.to_timestamp("s").alias("t"))
    df.select("t", F.unix_seconds("t"), F.expr("t + INTERVAL 24 HOURS").alias("next"), F.timestamp_add("HOUR", F.lit(24), "t").alias("24h"),
              F.expr("unix_seconds(t - INTERVAL 1 DAY)").alias("before"), F.unix_seconds(F.date_trunc("hour", "t")).alias("hour"),
              F.months_between("t", F.lit("2024-01-15")).alias("months")).show()
    df.select(F.from_utc_timestamp("t", "Asia/Tokyo"), F.to_utc_timestamp("t", "+05:30"), F.convert_timezone(None, F.lit("UTC"), "t").alias("utc"),
              F.expr("t - timestamp'2024-03-09 12:00:00'").alias("since"), F.expr("time_bucket(INTERVAL 5 HOURS, t)").alias("5h"),
              F.expr("time_bucket(INTERVAL 7 DAYS, t)").alias("7d"),
              F.expr("timestamp_micros(9223372036000000000)").alias("far")).show(truncate=False)
  stdout: |+
    +-------------------+---------------+-------------------+-------------------+----------+----------+----------+
    |                  t|unix_seconds(t)|               next|                24h|    before|      hour|    months|
    +-------------------+---------------+-------------------+-------------------+----------+----------+----------+
    |2024-03-09 12:00:00|     1710014400|2024-03-10 12:00:00|2024-03-10 13:00:00|1709928000|1710014400|1.82258065|
    |2024-03-10 03:30:00|     1710066600|2024-03-11 03:30:00|2024-03-11 03:30:00|1709983800|1710064800|1.84206989|
    |2024-03-10 03:04:05|     1710065045|2024-03-11 03:04:05|2024-03-11 03:04:05|1709982245|1710064800|1.84148932|
    |2024-11-03 01:30:00|     1730622600|2024-11-04 01:30:00|2024-11-04 00:30:00|1730536200|1730620800|9.61491935|
    |2024-11-03 01:30:00|     1730626200|2024-11-04 01:30:00|2024-11-04 01:30:00|1730536200|1730624400|9.61626344|
    |2024-11-04 01:30:00|     1730712600|2024-11-05 01:30:00|2024-11-05 01:30:00|1730626200|1730710800|9.64717742|
    +-------------------+---------------+-------------------+-------------------+----------+----------+----------+

    +---------------------------------+---------------------------+-------------------+-------------------------------------+-------------------+-------------------+----------------------+
    |from_utc_timestamp(t, Asia/Tokyo)|to_utc_timestamp(t, +05:30)|utc                |since                                |5h                 |7d                 |far                   |
    +---------------------------------+---------------------------+-------------------+-------------------------------------+-------------------+-------------------+----------------------+
    |2024-03-09 21:00:00              |2024-03-09 06:30:00        |2024-03-09 20:00:00|INTERVAL '0 00:00:00' DAY TO SECOND  |2024-03-09 11:00:00|2024-03-07 00:00:00|+294247-01-09 19:46:40|
    |2024-03-10 12:30:00              |2024-03-09 21:00:00        |2024-03-10 10:30:00|INTERVAL '0 15:30:00' DAY TO SECOND  |2024-03-10 03:00:00|2024-03-07 00:00:00|+294247-01-09 19:46:40|
    |2024-03-10 12:04:05              |2024-03-09 20:34:05        |2024-03-10 10:04:05|INTERVAL '0 15:04:05' DAY TO SECOND  |2024-03-10 03:00:00|2024-03-07 00:00:00|+294247-01-09 19:46:40|
    |2024-11-03 09:30:00              |2024-11-02 20:00:00        |2024-11-03 08:30:00|INTERVAL '238 13:30:00' DAY TO SECOND|2024-11-03 01:00:00|2024-10-31 00:00:00|+294247-01-09 19:46:40|
    |2024-11-03 10:30:00              |2024-11-02 21:00:00        |2024-11-03 08:30:00|INTERVAL '238 13:30:00' DAY TO SECOND|2024-11-03 01:00:00|2024-10-31 00:00:00|+294247-01-09 19:46:40|
    |2024-11-04 10:30:00              |2024-11-03 20:00:00        |2024-11-04 09:30:00|INTERVAL '239 13:30:00' DAY TO SECOND|2024-11-04 01:00:00|2024-10-31 00:00:00|+294247-01-09 19:46:40|
    +---------------------------------+---------------------------+-------------------+-------------------------------------+-------------------+-------------------+----------------------+

- name: epoch-counts-and-parts
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(-1500, 2024, 2, 29, 60.0), (1700000000123, 2023, 2, 29, 1.5), (0, 1, 1, 1, 59.999999), (None, None, 1, 1, 0.0)],
                               "ms long, y int, m int, d int, s double")
    t = F.timestamp_millis("ms")
    df.select(t, F.unix_seconds(t).alias("floor"), F.unix_timestamp(t).alias("truncated"), F.unix_micros(t).alias("us"),
              F.from_unixtime(F.col("ms") / 1000, "dd MMM yyyy").alias("text"), F.timestamp_seconds("s"), F.date_from_unix_date("y"),
              F.try_make_timestamp("y", "m", "d", F.lit(23), F.lit(59), "s", F.lit("CET")).alias("made"),
              F.try_make_timestamp_ntz("y", "m", "d", F.lit(23), F.lit(59), "s").alias("ntz")).show(truncate=False)
  stdout: |+
    +-----------------------+----------+----------+----------------+-----------+--------------------------+----------------------+--------------------------+--------------------------+
    |timestamp_millis(ms)   |floor     |truncated |us              |text       |timestamp_seconds(s)      |date_from_unix_date(y)|made                      |ntz                       |
    +-----------------------+----------+----------+----------------+-----------+--------------------------+----------------------+--------------------------+--------------------------+
    |1969-12-31 23:59:58.5  |-2        |-1        |-1500000        |31 Dec 1969|1970-01-01 00:01:00       |1975-07-18            |2024-02-29 23:00:00       |2024-03-01 00:00:00       |
    |2023-11-14 22:13:20.123|1700000000|1700000000|1700000000123000|14 Nov 2023|1970-01-01 00:00:01.5     |1975-07-17            |NULL                      |NULL                      |
    |1970-01-01 00:00:00    |0         |0         |0               |01 Jan 1970|1970-01-01 00:00:59.999999|1970-01-02            |0001-01-01 23:42:29.999999|0001-01-01 23:59:59.999999|
    |NULL                   |NULL      |NULL      |NULL            |NULL       |1970-01-01 00:00:00       |NULL                  |NULL                      |NULL                      |
    +-----------------------+----------+----------+----------------+-----------+--------------------------+----------------------+--------------------------+--------------------------+

- name: the-clock-stands-still-within-a-query
  python: |
    from pyspark.sql import functions as F
    df = spark.range(200000).withColumn("a", F.current_timestamp()).orderBy(F.desc("id")).withColumn("b", F.now())
    df.select((F.col("a") == F.col("b")).alias("same"), (F.to_date("a") == F.current_date()).alias("today")).distinct().show()
  stdout: |+
    +----+-----+
    |same|today|
    +----+-----+
    |true| true|
    +----+-----+

- name: interval-arithmetic
  python: |
    df = spark.sql("""SELECT date'2024-01-31' d, timestamp'2024-03-10 03:04:05.678' ts, '2024-02-29 10:11:12' s,
        INTERVAL '1 02:03:04.5' DAY TO SECOND dt, INTERVAL '1-1' YEAR TO MONTH ym, make_interval(1, 2, 0, 3, 4, 5, 6.5) ci""")
    df.selectExpr("1 + d", "d - 1", "d - d", "s - d", "ts - d", "d - INTERVAL 1 DAY", "d + dt", "d + ym", "ts - ym", "ci + ts", "s + dt", "ts + NULL",
                  "dt + dt", "2 * dt", "dt * 1.5D", "dt / 3", "dt div dt", "NULL div dt", "ym * 1.5", "ym / 2", "ci + ci", "ci / 2", "try_divide(dt, 0)",
                  "extract(hour FROM dt)", "extract(month FROM ym)", "make_dt_interval(1, -2)", "make_ym_interval(-1, 1)",
                  "CAST('-1 02:03' AS INTERVAL DAY TO MINUTE)", "CAST('1 week -2 hours' AS INTERVAL)",
                  "TRY_CAST('1-12' AS INTERVAL YEAR TO MONTH)").show(vertical=True, truncate=False)
    for text in ["d + 1L", "ts + 1", "ts + d", "ym + dt", "d + ci", "dt / 0", "INTERVAL 2147483647 MONTH + ym", "CAST(s AS INTERVAL DAY)", "extract(year FROM dt)"]:
        try:
            df.selectExpr(text).show()
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    -RECORD 0-----------------------------------------------------------------------------------------------------------
     date_add(d, 1)                                             | 2024-02-01                                            
     date_sub(d, 1)                                             | 2024-01-30                                            
     (d - d)                                                    | INTERVAL '0' DAY                                      
     (s - d)                                                    | INTERVAL '29' DAY                                     
     (ts - d)                                                   | INTERVAL '39 03:04:05.678' DAY TO SECOND              
     date_add(d, (- extractansiintervaldays(INTERVAL '1' DAY))) | 2024-01-30                                            
     d + dt                                                     | 2024-02-01 02:03:04.5                                 
     d + ym                                                     | 2025-02-28                                            
     ts - ym                                                    | 2023-02-10 03:04:05.678                               
     ts + ci                                                    | 2025-05-13 07:09:12.178                               
     s + dt                                                     | 2024-03-01 12:14:16.5                                 
     ts + NULL                                                  | NULL                                                  
     (dt + dt)                                                  | INTERVAL '2 04:06:09' DAY TO SECOND                   
     (dt * 2)                                                   | INTERVAL '2 04:06:09' DAY TO SECOND                   
     (dt * 1.5)                                                 | INTERVAL '1 15:04:36.75' DAY TO SECOND                
     (dt / 3)                                                   | INTERVAL '0 08:41:01.5' DAY TO SECOND                 
     (dt div dt)                                                | 1                                                     
     (NULL div dt)                                              | NULL                                                  
     (ym * 1.5)                                                 | INTERVAL '1-8' YEAR TO MONTH                          
     (ym / 2)                                                   | INTERVAL '0-7' YEAR TO MONTH                          
     (ci + ci)                                                  | 2 years 4 months 6 days 8 hours 10 minutes 13 seconds 
     divide_interval(ci, 2)                                     | 7 months 1 days 14 hours 2 minutes 33.25 seconds      
     try_divide(dt, 0)                                          | NULL                                                  
     extract(hour FROM dt)                                      | 2                                                     
     extract(month FROM ym)                                     | 1                                                     
     make_dt_interval(1, -2, 0, 0.000000)                       | INTERVAL '0 22:00:00' DAY TO SECOND                   
     make_ym_interval(-1, 1)                                    | INTERVAL '-0-11' YEAR TO MONTH                        
     CAST(-1 02:03 AS INTERVAL DAY TO MINUTE)                   | INTERVAL '-1 02:03' DAY TO MINUTE                     
     CAST(1 week -2 hours AS INTERVAL)                          | 7 days -2 hours                                       
     TRY_CAST(1-12 AS INTERVAL YEAR TO MONTH)                   | NULL                                                  

    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    AnalysisException DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
    IllegalArgumentException INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION
    ArithmeticException INTERVAL_DIVIDED_BY_ZERO
    ArithmeticException INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION
    IllegalArgumentException INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING_WITH_NOTICE
    AnalysisException INVALID_EXTRACT_FIELD

- name: range-frames-of-intervals
  python: |
    rows = [("2024-01-31 10:00:00", 1), ("2024-02-01 10:00:00", 2), ("2024-02-29 09:00:00", 4), ("2024-03-01 10:00:01", 8), (None, 16)]
    df = spark.createDataFrame(rows, "s string, v int").selectExpr("timestamp(s) t", "date(s) d", "v")
    df.selectExpr("t", "sum(v) OVER (ORDER BY t RANGE BETWEEN INTERVAL 24 HOURS PRECEDING AND CURRENT ROW) day",
                  "sum(v) OVER (ORDER BY d DESC RANGE BETWEEN CURRENT ROW AND INTERVAL 1 MONTH FOLLOWING) month").show()
  stdout: |+
    +-------------------+---+-----+
    |                  t|day|month|
    +-------------------+---+-----+
    |2024-03-01 10:00:01|  8|   14|
    |2024-02-29 09:00:00|  4|    7|
    |2024-02-01 10:00:00|  3|    3|
    |2024-01-31 10:00:00|  1|    1|
    |               NULL| 16|   16|
    +-------------------+---+-----+

- name: time-windows
  python: |
    from pyspark.sql import functions as F
    rows = [("a", "2024-01-01 00:02:00", 1), ("b", "2024-01-01 00:10:00", 2), ("a", "2024-01-01 00:07:00", 4), ("a", None, 8),
            ("a", "2024-01-01 00:12:00.5", 16), ("b", "1969-12-31 23:59:00", 32)]
    df = spark.createDataFrame(rows, "k string, t string, v int")
    tumbling = df.groupBy(F.window("t", "10 minutes")).sum("v")
    tumbling.printSchema()
    tumbling.select("*", F.window_time("window")).orderBy("window").show(truncate=False)
    tumbling.groupBy(F.window("window", "1 day")).count().orderBy("window").show(truncate=False)
    df.select("v", F.window("t", "10 minutes", "6 minutes", "-1 minute").start.alias("start")).show()
    df.groupBy("k", F.session_window("t", "5 minutes")).sum("v").show(truncate=False)
    df.createOrReplaceTempView("events")
    spark.sql("SELECT k, window.start, count(*) FROM events GROUP BY k, window(t, '1 week') ORDER BY k, start").show()
    for durations in [["1 month"], ["soon"], ["1 hour", "2 hours"], ["0 seconds"]]:
        try:
            df.select(F.window("t", *durations))
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    root
     |-- window: struct (nullable = false)
     |    |-- start: timestamp (nullable = true)
     |    |-- end: timestamp (nullable = true)
     |-- sum(v): long (nullable = true)

    +------------------------------------------+------+--------------------------+
    |window                                    |sum(v)|window_time(window)       |
    +------------------------------------------+------+--------------------------+
    |{1969-12-31 23:50:00, 1970-01-01 00:00:00}|32    |1969-12-31 23:59:59.999999|
    |{2024-01-01 00:00:00, 2024-01-01 00:10:00}|5     |2024-01-01 00:09:59.999999|
    |{2024-01-01 00:10:00, 2024-01-01 00:20:00}|18    |2024-01-01 00:19:59.999999|
    +------------------------------------------+------+--------------------------+

    +------------------------------------------+-----+
    |window                                    |count|
    +------------------------------------------+-----+
    |{1969-12-31 00:00:00, 1970-01-01 00:00:00}|1    |
    |{2024-01-01 00:00:00, 2024-01-02 00:00:00}|2    |
    +------------------------------------------+-----+

    +---+-------------------+
    |  v|              start|
    +---+-------------------+
    |  1|2023-12-31 23:59:00|
    |  1|2023-12-31 23:53:00|
    |  2|2024-01-01 00:05:00|
    |  4|2024-01-01 00:05:00|
    |  4|2023-12-31 23:59:00|
    | 16|2024-01-01 00:11:00|
    | 16|2024-01-01 00:05:00|
    | 32|1969-12-31 23:59:00|
    | 32|1969-12-31 23:53:00|
    +---+-------------------+

    +---+----------------------------------------------+------+
    |k  |session_window                                |sum(v)|
    +---+----------------------------------------------+------+
    |a  |{2024-01-01 00:02:00, 2024-01-01 00:12:00}    |5     |
    |a  |{2024-01-01 00:12:00.5, 2024-01-01 00:17:00.5}|16    |
    |b  |{1969-12-31 23:59:00, 1970-01-01 00:04:00}    |32    |
    |b  |{2024-01-01 00:10:00, 2024-01-01 00:15:00}    |2     |
    +---+----------------------------------------------+------+

    +---+-------------------+--------+
    |  k|              start|count(1)|
    +---+-------------------+--------+
    |  a|2023-12-28 00:00:00|       3|
    |  b|1969-12-25 00:00:00|       1|
    |  b|2023-12-28 00:00:00|       1|
    +---+-------------------+--------+

    IllegalArgumentException _LEGACY_ERROR_TEMP_3231
    AnalysisException CANNOT_PARSE_INTERVAL
    AnalysisException DATATYPE_MISMATCH.PARAMETER_CONSTRAINT_VIOLATION
    AnalysisException DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE

- name: constant-text-can-name-a-time
  python: |
    spark.conf.set("spark.sql.session.timeZone", "Asia/Tokyo")
    df = spark.sql("select * from values ('epoch') v(s)")
    df.selectExpr("cast(' Epoch ' as timestamp) a", "to_date('epoch UTC') b", "try_cast('epoch' as timestamp_ntz) c", "try_cast(s as date) d",
                  "datediff('tomorrow', 'yesterday') e", "abs(cast('now' as timestamp) - now()) < interval 1 hour f", "cast('today' as timestamp) = date_trunc('day', now()) g",
                  "try_cast('now UTC' as date) h").show()
  stdout: |+
    +-------------------+----------+-------------------+----+---+----+----+----+
    |                  a|         b|                  c|   d|  e|   f|   g|   h|
    +-------------------+----------+-------------------+----+---+----+----+----+
    |1970-01-01 09:00:00|1970-01-01|1970-01-01 00:00:00|NULL|  2|true|true|NULL|
    +-------------------+----------+-------------------+----+---+----+----+----+

- name: interval-casts-overflow-even-without-ansi
  python: |
    spark.conf.set("spark.sql.ansi.enabled", "false")
    for text in ["cast(interval 1000 days as tinyint)", "cast(interval 1000 days as decimal(2,0))", "cast(2147483647 as interval day)",
                 "from_utc_timestamp('2024-01-01', 'Europe/PARIS')"]:
        try:
            spark.sql("select " + text).collect()
        except Exception as error:
            print(text, error.getCondition())
  stdout: |
    cast(interval 1000 days as tinyint) CAST_OVERFLOW
    cast(interval 1000 days as decimal(2,0)) NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
    cast(2147483647 as interval day) CAST_OVERFLOW
    from_utc_timestamp('2024-01-01', 'Europe/PARIS') INVALID_TIMEZONE
