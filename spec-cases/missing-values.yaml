spark: 4.3.0
cases:
- name: filling-nulls-and-nan
  python: |
    from pyspark.sql import functions as F
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.fillna(2.7).na.fill("?", subset="k").fillna(False).show()
    print([field.nullable for field in df.fillna(0).fillna("").schema])
    df.fillna({"i": "7", "k": 3, "d": 1}).show()
    df.fillna({"i": "7"}).fillna("8", ["i"]).fillna(1, []).show()
    fails(lambda: df.fillna(1, ["z"]))
    fails(lambda: df.fillna({"z": 1}))
    fails(lambda: df.fillna(None))
    fails(lambda: df.fillna({"i": "x"}).collect())
    fails(lambda: df.select(F.struct("i").alias("s")).fillna({"s.i": 0}))

- name: dropping-rows-with-nulls
  python: |
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.dropna().show()
    df.na.drop("all", subset=["i", "d"]).show()
    df.dropna(thresh=4).show()
    fails(lambda: df.dropna("some"))
    fails(lambda: df.dropna(subset="z"))

- name: replacing-values
  python: |
    def fails(action):
        try:
            action()
            print("no error")
        except Exception as e:
            print(type(e).__name__, e.getCondition())
    df = spark.createDataFrame(
        [("b", "y", 1, 1.5, True), ("a", "x", 2, float("nan"), None), (None, "x", None, None, False), ("a", None, 4, 2.0, True)],
        "k string, p string, i int, d double, b boolean")
    df.replace(1, 9.7).replace(["a", "x"], ["x", None]).na.replace(True, False).show()
    df.replace({1.5: None, float("nan"): 0.0}).replace("a", None, "k").replace([2, 4], value=0, subset=["i"]).show()
    fails(lambda: df.replace("a"))
    fails(lambda: df.replace("a", 1))
    fails(lambda: df.replace([1, 2], [3]))
    fails(lambda: df.replace("a", "b", ["z"]))
