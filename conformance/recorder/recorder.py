"""Runs programs on real PySpark for `flintframe record`.

Standard input is a JSON list of programs. The file named by the first argument gets the PySpark version and each
program's output and error; standard output cannot, because the JVM writes there too.
"""

import contextlib
import io
import json
import os
import sys
import time
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

SETTINGS = {
    "spark.master": "local[1]",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.session.timeZone": "UTC",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.driver.bindAddress": "127.0.0.1",
    # Cases are short, so the optimising compiler would cost more than it saves.
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m",
}


def prepare_environment() -> None:
    os.environ.pop("SPARK_REMOTE", None)
    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", TZ="UTC", PYSPARK_PYTHON=sys.executable, PYARROW_IGNORE_TIMEZONE="1")
    if hasattr(time, "tzset"):
        time.tzset()
    warnings.simplefilter("ignore")


@contextlib.contextmanager
def clean_session() -> Iterator[Any]:
    """The reference session. Whatever a program changes in it is undone afterwards."""
    from pyspark.sql import SparkSession

    spark = SparkSession.Builder().config(map=dict(SETTINGS)).getOrCreate()
    spark.sparkContext.setLogLevel("OFF")
    before = dict(spark.conf.getAll)
    try:
        yield spark
    finally:
        if SparkSession.getActiveSession() is spark:
            restore(spark, before)
        elif (other := SparkSession.getActiveSession()) is not None:
            other.stop()


def restore(spark: Any, settings: dict[str, str]) -> None:
    for key, value in spark.conf.getAll.items():
        if settings.get(key) != value:
            # Static settings, such as the application's name, cannot be changed back.
            with contextlib.suppress(Exception):
                spark.conf.set(key, settings[key]) if key in settings else spark.conf.unset(key)
    spark.catalog.clearCache()
    spark._jsparkSession.sessionState().catalog().reset()


def describe(raised: BaseException) -> dict[str, str]:
    """A JVM error that classic PySpark leaves wrapped goes by its own class, as it does over Spark Connect."""
    error = {"class": type(raised).__name__, "message": str(raised)}
    source: Any = getattr(raised, "java_exception", raised)
    if source is not raised:
        error["class"] = source.getClass().getSimpleName()
    if "getCondition" in dir(source) and source.getCondition():
        error["condition"] = source.getCondition()
    return error


def run(program: str) -> dict[str, Any]:
    output = io.StringIO()
    error = None
    with clean_session() as spark, contextlib.redirect_stdout(output):
        try:
            exec(compile(program, "<case>", "exec"), {"__name__": "__main__", "spark": spark})  # noqa: S102
        except (Exception, SystemExit) as raised:  # noqa: BLE001 (any error is a result to record)
            error = describe(raised)
    return {"stdout": output.getvalue()} | ({"error": error} if error else {})


def main() -> None:
    prepare_environment()
    import pyspark

    results = [run(program) for program in json.load(sys.stdin)]
    Path(sys.argv[1]).write_text(json.dumps({"version": pyspark.__version__, "results": results}), encoding="utf-8")


if __name__ == "__main__":
    main()
