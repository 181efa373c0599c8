"""Prints the examples in the installed PySpark's docstrings as JSON.

With --on-spark it runs them on real Spark instead, and prints the names of those that pass.
"""

import doctest
import importlib
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[2] / "conformance" / "recorder"))

from recorder import clean_session, prepare_environment

MODULES = {
    "functions": "pyspark.sql.functions.builtin",
    "dataframe": "pyspark.sql.dataframe",
    "column": "pyspark.sql.column",
    "group": "pyspark.sql.group",
    "window": "pyspark.sql.window",
    "pandas.window": "pyspark.pandas.window",
    "pandas.series": "pyspark.pandas.series",
    "pandas.frame": "pyspark.pandas.frame",
    "pandas.generic": "pyspark.pandas.generic",
    "pandas.groupby": "pyspark.pandas.groupby",
}


def printing_docstrings(module_name: str) -> dict[str, doctest.DocTest]:
    """Those that print something and raise nothing, without the examples that PySpark itself skips."""
    found = {}
    for test in doctest.DocTestFinder().find(importlib.import_module(module_name)):
        test.examples = [example for example in test.examples if not example.options.get(doctest.SKIP)]
        if any(example.want for example in test.examples) and not any(example.exc_msg for example in test.examples):
            found[test.name.removeprefix(module_name + ".")] = test
    return found


def passes_on_spark(test: doctest.DocTest) -> bool:
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    with clean_session() as spark, tempfile.TemporaryDirectory() as path:
        test.globs.update(spark=spark, sc=spark.sparkContext, path=path)
        test.globs.update(ps=importlib.import_module("pyspark.pandas"), np=importlib.import_module("numpy"))
        return runner.run(test, out=lambda _: None).failed == 0


def main() -> None:
    prepare_environment()
    result: dict[str, Any] = {}
    for label, module_name in MODULES.items():
        tests = printing_docstrings(module_name)
        if "--on-spark" in sys.argv:
            result[label] = [name for name, test in tests.items() if passes_on_spark(test)]
        else:
            result[label] = {
                name: [{"source": example.source, "want": example.want} for example in test.examples]
                for name, test in tests.items()
            }
    print("\n" + json.dumps(result))


if __name__ == "__main__":
    main()
