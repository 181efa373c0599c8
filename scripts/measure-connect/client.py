"""The job `collect` of client.js, on PySpark's own Connect client."""

import json
import resource
import sys
import time

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()


def collect(size: int) -> int:
    return len(spark.range(size).selectExpr("id", "id / 7 AS share", "concat('row ', id) AS label").collect())


collect(10)
started = time.perf_counter()
rows = collect(int(sys.argv[2]))
seconds = time.perf_counter() - started
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(json.dumps({"seconds": seconds, "rows": rows, "megabytes": peak}))
spark.stop()
