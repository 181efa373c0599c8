"""What the build runs before it saves V8's code cache. Whatever this calls starts out compiled."""

import pyspark.pandas as ps
from pyspark.sql import SparkSession, Window
from pyspark.sql import functions as F

print(ps.Series([1, 2, 3, 4]).rolling(2).quantile(0.5))

spark = SparkSession.builder.getOrCreate()
df = spark.createDataFrame([(1, 2.5), (2, 0.5)], ["t", "v"])
df.withColumn("mean", F.avg("v").over(Window.orderBy("t").rowsBetween(-1, 0))).show()
