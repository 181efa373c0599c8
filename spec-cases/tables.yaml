spark: 4.3.0
cases:
- name: tables-in-sql
  python: |
    def attempt(statement):
        try:
            spark.sql(statement)
            print("done")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    spark.sql("CREATE DATABASE shop")
    spark.sql("USE shop")
    spark.sql("CREATE TABLE items (id INT COMMENT 'key', kind STRING, name VARCHAR(3), price DECIMAL(5, 2), added DATE) PARTITIONED BY (kind)")
    items = spark.table("shop.items")
    print(items.collect(), spark.catalog.currentDatabase())
    spark.sql("INSERT INTO items VALUES (1, 'pen  ', 1.005, DATE'2024-02-29', 'a/b'), (2.9, 'ink', 7, NULL, NULL)")
    spark.sql("INSERT INTO shop.items (name, id) SELECT 42, 3")
    spark.sql("CREATE VIEW dear AS SELECT id FROM items WHERE price > 5")
    spark.sql("USE default")
    items.orderBy("id").show()
    spark.sql("DESCRIBE shop.items").show()
    spark.sql("SHOW TABLES IN shop").show()
    print(spark.table("shop.dear").collect())
    for statement in [
        "INSERT INTO shop.items (id) VALUES ('1')",
        "INSERT INTO shop.items (added) VALUES ('2024-01-01')",
        "INSERT INTO shop.items (id) VALUES (3000000000)",
        "INSERT INTO shop.items (name) VALUES ('four')",
        "INSERT INTO shop.items (nothing) VALUES (1)",
        "INSERT INTO shop.items (id, id) VALUES (1, 2)",
        "INSERT INTO shop.items VALUES (1)",
        "INSERT INTO shop.items (id) VALUES (1, 2)",
        "INSERT INTO shop.dear VALUES (1)",
        "INSERT INTO items VALUES (1)",
        "CREATE TABLE shop.items (a INT)",
        "CREATE TABLE IF NOT EXISTS shop.items (a INT)",
        "CREATE TABLE nowhere.t (a INT)",
        "CREATE TABLE `../t` (a INT)",
        "CREATE TABLE t (a INT, A INT)",
        "CREATE TABLE t (a INT) PARTITIONED BY (b)",
        "CREATE TABLE t (a INT) AS SELECT 1",
        "CREATE VIEW shop.dear AS SELECT 1",
        "CREATE DATABASE shop",
        "DROP VIEW shop.items",
        "DROP TABLE shop.dear",
        "DROP DATABASE shop",
        "DROP DATABASE default",
        "USE nowhere",
        "TRUNCATE TABLE shop.items",
    ]:
        attempt(statement)
    print(spark.table("shop.items").count())
    spark.sql("DROP DATABASE shop CASCADE")
    print(spark.catalog.databaseExists("shop"))
  stdout: |
    [] shop
    +---+----+-----+----------+----+
    | id|name|price|     added|kind|
    +---+----+-----+----------+----+
    |  1| pen| 1.01|2024-02-29| a/b|
    |  2| ink| 7.00|      NULL|NULL|
    |  3|  42| NULL|      NULL|NULL|
    +---+----+-----+----------+----+

    +--------------------+------------+-------+
    |            col_name|   data_type|comment|
    +--------------------+------------+-------+
    |                  id|         int|    key|
    |                name|  varchar(3)|   NULL|
    |               price|decimal(5,2)|   NULL|
    |               added|        date|   NULL|
    |                kind|      string|   NULL|
    |# Partition Infor...|            |       |
    |          # col_name|   data_type|comment|
    |                kind|      string|   NULL|
    +--------------------+------------+-------+

    +---------+---------+-----------+
    |namespace|tableName|isTemporary|
    +---------+---------+-----------+
    |     shop|     dear|      false|
    |     shop|    items|      false|
    +---------+---------+-----------+

    [Row(id=2)]
    AnalysisException INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST
    AnalysisException INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST
    ArithmeticException CAST_OVERFLOW_IN_TABLE_INSERT
    SparkRuntimeException EXCEED_LIMIT_LENGTH
    AnalysisException UNRESOLVED_COLUMN.WITH_SUGGESTION
    AnalysisException COLUMN_ALREADY_EXISTS
    AnalysisException INSERT_COLUMN_ARITY_MISMATCH.NOT_ENOUGH_DATA_COLUMNS
    AnalysisException INSERT_COLUMN_ARITY_MISMATCH.TOO_MANY_DATA_COLUMNS
    AnalysisException EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE
    AnalysisException TABLE_OR_VIEW_NOT_FOUND
    AnalysisException TABLE_OR_VIEW_ALREADY_EXISTS
    done
    AnalysisException SCHEMA_NOT_FOUND
    AnalysisException INVALID_ATTRIBUTE_NAME_SYNTAX
    AnalysisException COLUMN_ALREADY_EXISTS
    AnalysisException COLUMN_NOT_DEFINED_IN_TABLE
    ParseException _LEGACY_ERROR_TEMP_0035
    AnalysisException TABLE_OR_VIEW_ALREADY_EXISTS
    AnalysisException SCHEMA_ALREADY_EXISTS
    AnalysisException WRONG_COMMAND_FOR_OBJECT_TYPE
    done
    AnalysisException SCHEMA_NOT_EMPTY
    AnalysisException UNSUPPORTED_FEATURE.DROP_DATABASE
    AnalysisException SCHEMA_NOT_FOUND
    done
    0
    False
- name: save-as-table
  python: |
    df = spark.createDataFrame([(1, "a"), (2, "b")], ["n", "k"])
    def attempt(write):
        try:
            write()
            print("done")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df.write.saveAsTable("saved")
    df.select("k", "n").write.mode("append").saveAsTable("Saved")
    df.selectExpr("n * 10 AS k", "n").write.insertInto("saved")
    df.limit(0).write.saveAsTable("saved", mode="ignore")
    spark.read.table("saved").orderBy("n").show()
    attempt(lambda: df.write.saveAsTable("saved"))
    attempt(lambda: df.write.saveAsTable("saved", format="json", mode="append"))
    attempt(lambda: df.select("n").write.saveAsTable("saved", mode="append"))
    attempt(lambda: df.toDF("n", "z").write.saveAsTable("saved", mode="append"))
    attempt(lambda: df.write.saveAsTable("saved", mode="append", partitionBy="k"))
    attempt(lambda: df.write.partitionBy("k").insertInto("saved"))
    df.write.partitionBy("n").mode("overwrite").saveAsTable("saved")
    spark.sql("CREATE TABLE copied USING json AS SELECT * FROM saved WHERE n = 2")
    print(spark.table("copied").collect())
    spark.sql("INSERT OVERWRITE copied VALUES ('z', 9)")
    print(spark.table("copied").collect())
    spark.sql("DROP TABLE saved")
    spark.sql("DROP TABLE copied")
    print(spark.catalog.tableExists("saved"))
  stdout: |
    +---+---+
    |  n|  k|
    +---+---+
    |  1|  a|
    |  1|  a|
    |  2|  b|
    |  2|  b|
    | 10|  1|
    | 20|  2|
    +---+---+

    AnalysisException TABLE_OR_VIEW_ALREADY_EXISTS
    AnalysisException _LEGACY_ERROR_TEMP_1159
    AnalysisException _LEGACY_ERROR_TEMP_1161
    AnalysisException _LEGACY_ERROR_TEMP_1162
    AnalysisException _LEGACY_ERROR_TEMP_1163
    AnalysisException PARTITION_BY_NOT_ALLOWED_WITH_INSERT_INTO
    [Row(k='b', n=2)]
    [Row(k='z', n=9)]
    False
- name: external-tables-keep-their-files
  embedded_only: it writes to a folder of this machine
  python: |
    spark.range(2).write.saveAsTable("outside", format="csv", path="$DIR/t", header=True)
    spark.sql("DROP TABLE outside")
    spark.sql("CREATE TABLE outside USING csv OPTIONS (header true, inferSchema true) LOCATION '$DIR/t'")
    print(spark.table("outside").dtypes, spark.table("outside").collect())
    for statement in ["TRUNCATE TABLE outside", "CREATE TABLE other LOCATION '$DIR/t' AS SELECT 1 AS a"]:
        try:
            spark.sql(statement)
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    spark.sql("DROP TABLE outside")
  stdout: |
    [('id', 'int')] [Row(id=0), Row(id=1)]
    AnalysisException CANNOT_TRUNCATE_EXTERNAL_TABLE
    AnalysisException _LEGACY_ERROR_TEMP_1241
- name: table-partitions-and-kinds
  python: |
    spark.sql("CREATE TABLE visits (code CHAR(1), day DATE, place STRING) PARTITIONED BY (day, place)")
    spark.sql("INSERT INTO visits PARTITION (day = '2024-01-02', place) VALUES ('a', 'x'), ('', 'y z')")
    spark.sql("INSERT INTO visits PARTITION (place = 'w', day = '2024-01-01') VALUES ('b')")
    spark.sql("SHOW PARTITIONS visits").show(truncate=False)
    print(spark.table("visits").orderBy("code").collect())
    spark.range(3).write.bucketBy(2, "id").sortBy("id").saveAsTable("buckets")
    spark.sql("CREATE VIEW one AS SELECT 1 AS a")
    spark.catalog.refreshTable("buckets")
    print([(t.name, t.tableType) for t in spark.catalog.listTables() if not t.isTemporary])
    for attempt in [
        lambda: spark.sql("INSERT INTO visits PARTITION (code = 'a') VALUES (NULL, 'x')"),
        lambda: spark.sql("SHOW PARTITIONS buckets"),
        lambda: spark.range(3).write.bucketBy(2, "no").saveAsTable("t"),
        lambda: spark.range(3).write.sortBy("id").saveAsTable("t"),
        lambda: spark.range(3).write.bucketBy(2, "id").save("$DIR/t"),
    ]:
        try:
            attempt()
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    for name in ["visits", "buckets", "one"]:
        spark.sql(f"DROP TABLE {name}")
  stdout: |
    +------------------------+
    |partition               |
    +------------------------+
    |day=2024-01-01/place=w  |
    |day=2024-01-02/place=x  |
    |day=2024-01-02/place=y z|
    +------------------------+

    [Row(code=' ', day=datetime.date(2024, 1, 2), place='y z'), Row(code='a', day=datetime.date(2024, 1, 2), place='x'), Row(code='b', day=datetime.date(2024, 1, 1), place='w')]
    [('buckets', 'MANAGED'), ('one', 'VIEW'), ('visits', 'MANAGED')]
    AnalysisException PARTITIONS_NOT_FOUND
    AnalysisException INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY
    AnalysisException COLUMN_NOT_DEFINED_IN_TABLE
    AnalysisException SORT_BY_WITHOUT_BUCKETING
    AnalysisException _LEGACY_ERROR_TEMP_1312
- name: altering-tables
  python: |
    def attempt(statement):
        try:
            print([tuple(row) for row in spark.sql(statement).collect()])
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    spark.sql("CREATE DATABASE depot COMMENT 'goods'")
    spark.sql("""CREATE TABLE depot.stock (id INT COMMENT 'key', unit CHAR(2) DEFAULT 'kg', year INT, site STRING)
        USING parquet PARTITIONED BY (year, site) COMMENT 'counted' TBLPROPERTIES ('b' = '1', a = 2)""")
    for statement in [
        "INSERT INTO depot.stock VALUES (1, 'lb', 2023, 'x'), (2, DEFAULT, 2024, 'x'), (3, 'oz', 2024, 'y')",
        "INSERT OVERWRITE depot.stock PARTITION (year = 2024, site) VALUES (4, 'oz', 'v')",
        "WITH one AS (SELECT 'z' site, 5 id, 2025 year) INSERT INTO depot.stock BY NAME SELECT * FROM one",
        "INSERT INTO depot.stock BY NAME SELECT 1 other",
        "ALTER TABLE depot.stock ADD COLUMNS (note STRING)",
        "ALTER TABLE depot.stock ADD COLUMN id INT",
        "ALTER TABLE depot.stock ALTER COLUMN note COMMENT 'free'",
        "ALTER TABLE depot.stock ADD PARTITION (year = 1999, site = 'w')",
        "ALTER TABLE depot.stock ADD PARTITION (year = 1999, site = 'w')",
        "ALTER TABLE depot.stock DROP PARTITION (year = 2023)",
        "ALTER TABLE depot.stock DROP PARTITION (year = 2023, site = 'x')",
        "ALTER TABLE depot.stock UNSET TBLPROPERTIES ('a')",
        "ALTER TABLE depot.stock RENAME TO default.goods",
        "ALTER TABLE depot.stock RENAME TO goods",
        "SELECT depot.goods.*, spark_catalog.depot.goods.id FROM depot.goods ORDER BY 1",
        "TRUNCATE TABLE depot.goods PARTITION (year = 2024)",
        "SELECT id FROM depot.goods",
        "SHOW PARTITIONS depot.goods",
        "SHOW TBLPROPERTIES depot.goods",
        "DESCRIBE depot.goods note",
        "CREATE TABLE depot.copy LIKE depot.goods",
        "DESCRIBE depot.copy",
        "CREATE TABLE depot.bad (a INT DEFAULT 'x')",
        "CREATE OR REPLACE TABLE depot.copy (a INT)",
        "ALTER TABLE depot.copy DROP COLUMN note",
        "UPDATE depot.copy SET id = 1",
        "CREATE TABLE depot.plain (id INT)",
        "DELETE FROM depot.plain WHERE id = 1",
    ]:
        attempt(statement)
    print(spark.sql("SHOW CREATE TABLE depot.goods").first()[0])
    print(spark.catalog.getTable("depot.goods"), spark.catalog.getDatabase("depot").description)
    print([column.name for column in spark.catalog.listColumns("depot.goods") if column.isPartition])
    spark.sql("DROP DATABASE depot CASCADE")
  stdout: |
    []
    []
    []
    AnalysisException INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS
    []
    AnalysisException COLUMN_ALREADY_EXISTS
    []
    []
    AnalysisException PARTITIONS_ALREADY_EXIST
    AnalysisException PARTITIONS_NOT_FOUND
    []
    []
    AnalysisException RENAME_TABLE_SOURCE_DESTINATION_DATABASE_MISMATCH
    []
    [(4, 'oz', None, 2024, 'v', 4), (5, 'kg', None, 2025, 'z', 5)]
    []
    [(5,)]
    [('year=1999/site=w',), ('year=2024/site=v',), ('year=2025/site=z',)]
    [('b', '1')]
    [('col_name', 'note'), ('data_type', 'string'), ('comment', 'free')]
    []
    [('id', 'int', 'key'), ('unit', 'char(2)', None), ('note', 'string', 'free'), ('year', 'int', None), ('site', 'string', None), ('# Partition Information', '', ''), ('# col_name', 'data_type', 'comment'), ('year', 'int', None), ('site', 'string', None), ('', '', ''), ('# Column Default Values', '', ''), ('unit', 'char(2)', "'kg'")]
    AnalysisException INVALID_DEFAULT_VALUE.DATA_TYPE
    AnalysisException UNSUPPORTED_FEATURE.TABLE_OPERATION
    AnalysisException UNSUPPORTED_FEATURE.TABLE_OPERATION
    UnsupportedOperationException UNSUPPORTED_FEATURE.TABLE_OPERATION
    []
    AnalysisException UNSUPPORTED_FEATURE.TABLE_OPERATION
    CREATE TABLE spark_catalog.depot.goods (
      id INT COMMENT 'key',
      unit CHAR(2) COLLATE UTF8_BINARY DEFAULT 'kg',
      note STRING COLLATE UTF8_BINARY COMMENT 'free',
      year INT,
      site STRING COLLATE UTF8_BINARY)
    USING parquet
    PARTITIONED BY (year, site)
    COMMENT 'counted'
    TBLPROPERTIES (
      'b' = '1')

    Table(name='goods', catalog='spark_catalog', namespace=['depot'], description='counted', tableType='MANAGED', isTemporary=False) goods
    ['year', 'site']
