spark: 4.3.0
cases:
- name: dicts-arrive-in-the-order-of-a-java-map
  python: |
    words = "hair eye nose Aa BB ear lip chin é brow cheek jaw neck arm leg toe".split()
    rows = [({w: i for i, w in enumerate(words[:n])}, {i * 7 - 9 + (i == 3) * 2 ** 40: i for i in range(n)}, {i / 2: i for i in range(n)}) for n in [0, 1, 2, 3, 4, 5, 6, 7, 12, 13, 16]]
    df = spark.createDataFrame(rows, "s map<string, int>, n map<long, int>, d map<double, int>")
    df.selectExpr("map_values(s)", "map_values(n)", "map_values(d)").show(truncate=False)
    print(df.select("s").collect()[2:8])
  stdout: |
    +------------------------------------------------------+------------------------------------------------------+------------------------------------------------------+
    |map_values(s)                                         |map_values(n)                                         |map_values(d)                                         |
    +------------------------------------------------------+------------------------------------------------------+------------------------------------------------------+
    |[]                                                    |[]                                                    |[]                                                    |
    |[0]                                                   |[0]                                                   |[0]                                                   |
    |[1, 0]                                                |[0, 1]                                                |[1, 0]                                                |
    |[2, 1, 0]                                             |[0, 1, 2]                                             |[2, 1, 0]                                             |
    |[3, 2, 1, 0]                                          |[0, 1, 3, 2]                                          |[2, 1, 0, 3]                                          |
    |[4, 3, 2, 1, 0]                                       |[0, 1, 4, 3, 2]                                       |[4, 2, 1, 0, 3]                                       |
    |[4, 3, 2, 1, 0, 5]                                    |[1, 4, 2, 0, 5, 3]                                    |[4, 2, 1, 0, 5, 3]                                    |
    |[4, 3, 2, 1, 6, 0, 5]                                 |[6, 1, 4, 2, 0, 5, 3]                                 |[4, 2, 1, 0, 5, 6, 3]                                 |
    |[4, 3, 2, 11, 7, 10, 8, 1, 6, 0, 9, 5]                |[6, 1, 11, 2, 7, 0, 3, 8, 4, 9, 5, 10]                |[4, 1, 0, 5, 6, 7, 8, 2, 9, 10, 11, 3]                |
    |[4, 3, 2, 11, 7, 10, 8, 12, 1, 6, 0, 9, 5]            |[6, 1, 11, 2, 7, 0, 12, 3, 8, 4, 9, 5, 10]            |[4, 1, 0, 5, 6, 7, 8, 2, 9, 10, 11, 12, 3]            |
    |[4, 3, 2, 11, 7, 10, 8, 15, 12, 14, 1, 6, 0, 9, 5, 13]|[15, 6, 1, 11, 2, 7, 0, 12, 3, 8, 13, 4, 9, 14, 5, 10]|[4, 1, 0, 5, 6, 7, 8, 2, 9, 10, 11, 12, 3, 13, 14, 15]|
    +------------------------------------------------------+------------------------------------------------------+------------------------------------------------------+

    [Row(s={'eye': 1, 'hair': 0}), Row(s={'nose': 2, 'eye': 1, 'hair': 0}), Row(s={'Aa': 3, 'nose': 2, 'eye': 1, 'hair': 0}), Row(s={'BB': 4, 'Aa': 3, 'nose': 2, 'eye': 1, 'hair': 0}), Row(s={'BB': 4, 'Aa': 3, 'nose': 2, 'eye': 1, 'hair': 0, 'ear': 5}), Row(s={'BB': 4, 'Aa': 3, 'nose': 2, 'eye': 1, 'lip': 6, 'hair': 0, 'ear': 5})]
- name: collected-maps-leave-in-the-order-of-a-java-map
  python: |
    print(spark.sql("SELECT map('hair', 1, 'eye', 2, 'z', 3, 'a', 4)").first())
  stdout: |
    Row(map(hair, 1, eye, 2, z, 3, a, 4)={'eye': 2, 'a': 4, 'hair': 1, 'z': 3})
- name: shorthand-aggregates-of-nested-fields
  python: |
    df = spark.sql("SELECT named_struct('x', 1, 'y', named_struct('z', 2)) AS st, 3 AS v").alias("t")
    print(df.groupBy().sum("st.x", "st.y.z", "t.v").columns, df.agg({"st.x": "max"}).columns)
  stdout: |
    ['sum(st.x AS x)', 'sum(st.y.z AS z)', 'sum(v)'] ['max(st.x AS x)']
