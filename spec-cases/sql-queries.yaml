spark: 4.3.0
cases:
- name: sql-group-by-keys
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT upper(k) AS u, v % 2, count(*), sum(v) s, s + 1 FROM t GROUP BY u, 2 ORDER BY ALL").show()
    spark.sql("SELECT k, sum(v) AS v FROM t GROUP BY ALL HAVING v > 2 AND min(v) < 4 ORDER BY 1 DESC").show()
    spark.sql("SELECT k FROM t GROUP BY k ORDER BY max(v) DESC").show()
    spark.sql("SELECT k, rand(1) + sum(v) AS r, r - r AS zero FROM t GROUP BY k").show()
    spark.sql("SELECT count(*), sum(v) FROM t WHERE false").show()
  stdout: |+
    +----+-------+--------+----+------------------------------+
    |   u|(v % 2)|count(1)|   s|(lateralAliasReference(s) + 1)|
    +----+-------+--------+----+------------------------------+
    |NULL|      0|       1|   4|                             5|
    |   A|      0|       1|   2|                             3|
    |   A|      1|       1|   1|                             2|
    |   B|   NULL|       1|NULL|                          NULL|
    |   B|      1|       1|   3|                             4|
    +----+-------+--------+----+------------------------------+

    +---+---+
    |  k|  v|
    +---+---+
    |  b|  3|
    |  a|  3|
    +---+---+

    +----+
    |   k|
    +----+
    |NULL|
    |   b|
    |   a|
    +----+

    +----+------------------+----+
    |   k|                 r|zero|
    +----+------------------+----+
    |   a|3.6363787615254752| 0.0|
    |   b|3.5993846534021867| 0.0|
    |NULL|4.1348427100125384| 0.0|
    +----+------------------+----+

    +--------+------+
    |count(1)|sum(v)|
    +--------+------+
    |       0|  NULL|
    +--------+------+

- name: sql-grouping-sets
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT k, v % 2 AS odd, grouping(k), grouping_id(), sum(v) FROM t GROUP BY CUBE (k, v % 2) ORDER BY 4, 1, 2").show()
    spark.sql("SELECT k, count(*) FROM t GROUP BY k WITH ROLLUP HAVING grouping(k) = 1").show()
    spark.sql("SELECT k, v, count(*) FROM t WHERE v < 3 GROUP BY k, GROUPING SETS ((v), ()) ORDER BY 1, 2").show()
  stdout: |+
    +----+----+-----------+-------------+------+
    |   k| odd|grouping(k)|grouping_id()|sum(v)|
    +----+----+-----------+-------------+------+
    |NULL|   0|          0|            0|     4|
    |   a|   0|          0|            0|     2|
    |   a|   1|          0|            0|     1|
    |   b|NULL|          0|            0|  NULL|
    |   b|   1|          0|            0|     3|
    |NULL|NULL|          0|            1|     4|
    |   a|NULL|          0|            1|     3|
    |   b|NULL|          0|            1|     3|
    |NULL|NULL|          1|            2|  NULL|
    |NULL|   0|          1|            2|     6|
    |NULL|   1|          1|            2|     4|
    |NULL|NULL|          1|            3|    10|
    +----+----+-----------+-------------+------+

    +----+--------+
    |   k|count(1)|
    +----+--------+
    |NULL|       5|
    +----+--------+

    +---+----+--------+
    |  k|   v|count(1)|
    +---+----+--------+
    |  a|NULL|       2|
    |  a|   1|       1|
    |  a|   2|       1|
    +---+----+--------+

- name: sql-windows-over-groups
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT k, sum(v), rank() OVER w, sum(sum(v)) OVER w AS running FROM t GROUP BY k HAVING k IS NOT NULL WINDOW w AS (ORDER BY k)").show()
    spark.sql("SELECT k, v FROM t QUALIFY row_number() OVER (PARTITION BY k ORDER BY v DESC) = 1").show()
  stdout: |+
    +---+------+-----------------------------------------------------------------------------------------+-------+
    |  k|sum(v)|RANK() OVER (ORDER BY k ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)|running|
    +---+------+-----------------------------------------------------------------------------------------+-------+
    |  a|     3|                                                                                        1|      3|
    |  b|     3|                                                                                        2|      6|
    +---+------+-----------------------------------------------------------------------------------------+-------+

    +----+---+
    |   k|  v|
    +----+---+
    |NULL|  4|
    |   a|  2|
    |   b|  3|
    +----+---+

- name: sql-order-and-limit
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT -v AS v FROM t ORDER BY t.v DESC NULLS FIRST LIMIT 1 + 2 OFFSET 1").show()
    spark.sql("SELECT DISTINCT k AS j FROM t ORDER BY j NULLS LAST LIMIT ALL").show()
    spark.sql("SELECT rand(1) AS r, r = r + 0 AS same, * EXCEPT (k) FROM t LIMIT 2").show()
  stdout: |+
    +---+
    |  v|
    +---+
    | -4|
    | -3|
    | -2|
    +---+

    +----+
    |   j|
    +----+
    |   a|
    |   b|
    |NULL|
    +----+

    +------------------+----+---+
    |                 r|same|  v|
    +------------------+----+---+
    |0.6363787615254752|true|  1|
    |0.5993846534021868|true|  3|
    +------------------+----+---+

- name: sql-joins
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT a.*, b.v FROM t a, t b WHERE a.k = b.k AND a.v < b.v").show()
    spark.sql("SELECT k, a.k, b.k, count(*) FROM t a FULL JOIN t b USING (k) GROUP BY ALL ORDER BY 1").show()
    spark.sql("SELECT * FROM t NATURAL JOIN t u LEFT ANTI JOIN range(2) r ON v = r.id ORDER BY v").show()
  stdout: |+
    +---+---+---+
    |  k|  v|  v|
    +---+---+---+
    |  a|  1|  2|
    +---+---+---+

    +----+----+----+--------+
    |   k|   k|   k|count(1)|
    +----+----+----+--------+
    |NULL|NULL|NULL|       2|
    |   a|   a|   a|       4|
    |   b|   b|   b|       4|
    +----+----+----+--------+

    +---+---+
    |  k|  v|
    +---+---+
    |  a|  2|
    |  b|  3|
    +---+---+

- name: sql-set-operations-and-common-tables
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT 1 AS a UNION ALL SELECT 2.5 UNION SELECT NULL EXCEPT SELECT 1 INTERSECT SELECT 1 ORDER BY 1 DESC").show()
    spark.sql("WITH t AS (SELECT v + 1 AS v FROM t), u(w) AS (SELECT max(v) FROM t) SELECT * FROM t, u WHERE v = w").show()
    spark.sql("WITH RECURSIVE f(n, a, b) AS (SELECT 1, 0L, 1L UNION ALL SELECT n + 1, b, a + b FROM f WHERE n < 8) SELECT max(a), count(*) FROM f").show()
  stdout: |+
    +----+
    |   a|
    +----+
    | 2.5|
    |NULL|
    +----+

    +---+---+
    |  v|  w|
    +---+---+
    |  5|  5|
    +---+---+

    +------+--------+
    |max(a)|count(1)|
    +------+--------+
    |    13|       8|
    +------+--------+

- name: sql-subqueries
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT k, v, (SELECT max(v) FROM t), (SELECT count(*) FROM t b WHERE b.k = a.k), (SELECT sum(v) FROM t b WHERE b.v < a.v) AS below, EXISTS (SELECT 1 FROM t b WHERE b.k = a.k AND b.v > a.v) AS beaten FROM t a ORDER BY v").show()
    spark.sql("SELECT v, v IN (SELECT v FROM t WHERE k = 'b'), v NOT IN (SELECT v FROM t WHERE k = 'a') FROM t ORDER BY v").show()
    spark.sql("SELECT * FROM t WHERE NOT (v IN (SELECT v FROM t WHERE k = 'b') OR k = 'z')").show()
    spark.sql("SELECT * FROM t WHERE (k, v) NOT IN (SELECT k, v FROM t WHERE v = 1) ORDER BY v").show()
    spark.sql("SELECT k, sum(v) FROM t a GROUP BY k HAVING sum(v) > (SELECT min(v) FROM t b WHERE b.k = a.k)").show()
  stdout: |+
    +----+----+----------------+-----------------+-----+------+
    |   k|   v|scalarsubquery()|scalarsubquery(k)|below|beaten|
    +----+----+----------------+-----------------+-----+------+
    |   b|NULL|               4|                2| NULL| false|
    |   a|   1|               4|                2| NULL|  true|
    |   a|   2|               4|                2|    1| false|
    |   b|   3|               4|                2|    3| false|
    |NULL|   4|               4|                0|    6| false|
    +----+----+----------------+-----------------+-----+------+

    +----+--------------------+--------------------------+
    |   v|(v IN (listquery()))|(NOT (v IN (listquery())))|
    +----+--------------------+--------------------------+
    |NULL|               false|                     false|
    |   1|               false|                     false|
    |   2|               false|                     false|
    |   3|                true|                      true|
    |   4|               false|                      true|
    +----+--------------------+--------------------------+

    +---+---+
    |  k|  v|
    +---+---+
    +---+---+

    +----+----+
    |   k|   v|
    +----+----+
    |   b|NULL|
    |   a|   2|
    |   b|   3|
    |NULL|   4|
    +----+----+

    +---+------+
    |  k|sum(v)|
    +---+------+
    |  a|     3|
    +---+------+

- name: sql-lateral-and-table-functions
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT k, e.*, y FROM t LATERAL VIEW posexplode(array(v, 0)) e AS p, x LATERAL VIEW OUTER explode(array_remove(array(x), 0)) AS y WHERE v = 3").show()
    spark.sql("SELECT * FROM t LEFT JOIN LATERAL (SELECT v AS w FROM t b WHERE b.k = t.k AND b.v > t.v) ORDER BY v").show()
    spark.sql("SELECT * FROM range(1, 7, 5) r(n), explode(map('a', 1)), VALUES (1, NULL), (2.5, 'x') ORDER BY 1, 4").show()
    spark.sql("SELECT window.start, count(*) FROM VALUES (TIMESTAMP '2020-01-01 01:10:00'), (TIMESTAMP '2020-01-01 01:50:00') GROUP BY window(col1, '1 hour')").show()
  stdout: |+
    +---+---+---+----+
    |  k|  p|  x|   y|
    +---+---+---+----+
    |  b|  0|  3|   3|
    |  b|  1|  0|NULL|
    +---+---+---+----+

    +----+----+----+
    |   k|   v|   w|
    +----+----+----+
    |   b|NULL|NULL|
    |   a|   1|   2|
    |   a|   2|NULL|
    |   b|   3|NULL|
    |NULL|   4|NULL|
    +----+----+----+

    +---+---+-----+----+----+
    |  n|key|value|col1|col2|
    +---+---+-----+----+----+
    |  1|  a|    1| 1.0|NULL|
    |  1|  a|    1| 2.5|   x|
    |  6|  a|    1| 1.0|NULL|
    |  6|  a|    1| 2.5|   x|
    +---+---+-----+----+----+

    +-------------------+--------+
    |              start|count(1)|
    +-------------------+--------+
    |2020-01-01 01:00:00|       2|
    +-------------------+--------+

- name: sql-pivot-and-unpivot
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    spark.sql("SELECT * FROM t PIVOT (sum(v) AS total, max(v) FOR k IN ('a', 'b' AS bee, 'z'))").show()
    spark.sql("SELECT * FROM (SELECT k, v, nullif(v, 1) AS w FROM t WHERE k = 'a') UNPIVOT (x FOR n IN (v, w AS other))").show()
    spark.sql("SELECT * FROM (SELECT 1 a, 2 b, NULL c, 4.5 d) UNPIVOT INCLUDE NULLS ((x, y) FOR n IN ((a, b), (c, d)))").show()
  stdout: |+
    +-------+--------+---------+----------+-------+--------+
    |a_total|a_max(v)|bee_total|bee_max(v)|z_total|z_max(v)|
    +-------+--------+---------+----------+-------+--------+
    |      3|       2|        3|         3|   NULL|    NULL|
    +-------+--------+---------+----------+-------+--------+

    +---+-----+---+
    |  k|    n|  x|
    +---+-----+---+
    |  a|    v|  1|
    |  a|    v|  2|
    |  a|other|  2|
    +---+-----+---+

    +---+----+---+
    |  n|   x|  y|
    +---+----+---+
    |a_b|   1|2.0|
    |c_d|NULL|4.5|
    +---+----+---+

- name: sql-query-mistakes
  python: |
    spark.sql("CREATE OR REPLACE TEMP VIEW t AS VALUES ('a', 1), ('b', 3), ('a', 2), (NULL, 4), ('b', NULL) AS t(k, v)")
    for text in [
        "",
        "SELECT 1; SELECT 2",
        "SELECT k, FROM t",
        "SELECT * FROM nope",
        "SELECT k, v FROM t GROUP BY k",
        "SELECT k FROM t GROUP BY 2",
        "SELECT count(*) FROM t GROUP BY 1",
        "SELECT k FROM t ORDER BY 2",
        "SELECT DISTINCT k FROM t ORDER BY v",
        "SELECT k FROM t WHERE count(*) > 1",
        "SELECT k FROM t QUALIFY v = 1",
        "SELECT v FROM t a, t b",
        "SELECT 1 a, 2 a, a",
        "SELECT v + 1 a, sum(a) OVER () FROM t",
        "SELECT * FROM t LIMIT v",
        "SELECT * FROM t LIMIT -1",
        "VALUES (1), ('a')",
        "VALUES (1), (1, 2)",
        "SELECT * FROM (SELECT 1, 2) x(a)",
        "SELECT * FROM abs(1)",
        "SELECT (SELECT k, v FROM t)",
        "SELECT 1 IN (SELECT k, v FROM t)",
        "SELECT count(t.*) FROM t",
        "WITH a AS (SELECT 1), a AS (SELECT 2) SELECT 1",
        "WITH unused AS (SELECT nope) SELECT 1",
        "CREATE TEMP VIEW t AS SELECT 1",
        "CREATE OR REPLACE TEMP VIEW t AS SELECT * FROM t",
        "CREATE TEMP VIEW w (a, b) AS SELECT 1",
        "DROP VIEW nope",
    ]:
        try:
            spark.sql(text)
        except Exception as e:
            print(text, "->", type(e).__name__, e.getCondition())
  stdout: |2
     -> ParseException PARSE_EMPTY_STATEMENT
    SELECT 1; SELECT 2 -> ParseException PARSE_SYNTAX_ERROR
    SELECT k, FROM t -> AnalysisException TRAILING_COMMA_IN_SELECT
    SELECT * FROM nope -> AnalysisException TABLE_OR_VIEW_NOT_FOUND
    SELECT k, v FROM t GROUP BY k -> AnalysisException MISSING_AGGREGATION
    SELECT k FROM t GROUP BY 2 -> AnalysisException GROUP_BY_POS_OUT_OF_RANGE
    SELECT count(*) FROM t GROUP BY 1 -> AnalysisException GROUP_BY_POS_AGGREGATE
    SELECT k FROM t ORDER BY 2 -> AnalysisException ORDER_BY_POS_OUT_OF_RANGE
    SELECT DISTINCT k FROM t ORDER BY v -> AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    SELECT k FROM t WHERE count(*) > 1 -> AnalysisException INVALID_WHERE_CONDITION
    SELECT k FROM t QUALIFY v = 1 -> AnalysisException QUALIFY_REQUIRES_WINDOW_FUNCTION
    SELECT v FROM t a, t b -> AnalysisException AMBIGUOUS_REFERENCE
    SELECT 1 a, 2 a, a -> AnalysisException AMBIGUOUS_LATERAL_COLUMN_ALIAS
    SELECT v + 1 a, sum(a) OVER () FROM t -> AnalysisException UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_WINDOW
    SELECT * FROM t LIMIT v -> AnalysisException INVALID_LIMIT_LIKE_EXPRESSION.IS_UNFOLDABLE
    SELECT * FROM t LIMIT -1 -> AnalysisException INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE
    VALUES (1), ('a') -> ParseException INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE
    VALUES (1), (1, 2) -> ParseException INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH
    SELECT * FROM (SELECT 1, 2) x(a) -> AnalysisException ASSIGNMENT_ARITY_MISMATCH
    SELECT * FROM abs(1) -> AnalysisException NOT_A_TABLE_FUNCTION
    SELECT (SELECT k, v FROM t) -> AnalysisException INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN
    SELECT 1 IN (SELECT k, v FROM t) -> AnalysisException DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH
    SELECT count(t.*) FROM t -> AnalysisException INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT
    WITH a AS (SELECT 1), a AS (SELECT 2) SELECT 1 -> ParseException DUPLICATED_CTE_NAMES
    WITH unused AS (SELECT nope) SELECT 1 -> AnalysisException UNRESOLVED_COLUMN.WITHOUT_SUGGESTION
    CREATE TEMP VIEW t AS SELECT 1 -> AnalysisException TEMP_TABLE_OR_VIEW_ALREADY_EXISTS
    CREATE OR REPLACE TEMP VIEW t AS SELECT * FROM t -> AnalysisException RECURSIVE_VIEW
    CREATE TEMP VIEW w (a, b) AS SELECT 1 -> AnalysisException CREATE_VIEW_COLUMN_ARITY_MISMATCH.NOT_ENOUGH_DATA_COLUMNS
    DROP VIEW nope -> AnalysisException TABLE_OR_VIEW_NOT_FOUND
- name: sql-pipe-syntax
  python: |
    spark.sql("CREATE TEMP VIEW sales AS VALUES ('a', 1), ('a', 4), ('b', 2), ('c', 9) AS t(k, v)")
    for query in [
        "FROM sales s |> WHERE s.v < 9 |> SET v = v * 2, k = upper(k) |> AGGREGATE sum(v) AS total, count(*) GROUP BY 1 |> ORDER BY total",
        "TABLE sales |> AS l |> JOIN sales r USING (k) |> EXTEND l.v - r.v AS gap |> WHERE gap > 0 |> SELECT r.k, gap, 1 AS one |> DROP one",
        "FROM sales |> SELECT DISTINCT k |> UNION ALL SELECT 'z' |> ORDER BY k DESC |> LIMIT 2",
        "FROM sales |> SELECT k |> ORDER BY v",
        "FROM sales |> AGGREGATE v",
        "FROM sales |> SET w = 1",
    ]:
        try:
            print(spark.sql(query).collect())
        except Exception as e:
            print(type(e).__name__, e.getCondition())
  stdout: |
    [Row(k='B', total=4, count(1)=1), Row(k='A', total=10, count(1)=2)]
    [Row(k='a', gap=3)]
    [Row(k='z'), Row(k='c')]
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    AnalysisException PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
