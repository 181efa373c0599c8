"""Writes the tables of TPC-DS as Parquet. Usage: write_tpcds.py SCALE FOLDER"""

import sys
from pathlib import Path

import duckdb
import duckdb_extension_tpcds


def write_tables(scale: float, folder: Path) -> None:
    package = Path(next(iter(duckdb_extension_tpcds.__path__)))
    connection = duckdb.connect()
    connection.load_extension(str(next(package.rglob("tpcds.duckdb_extension"))))
    connection.execute("CALL dsdgen(sf = ?)", [scale])
    folder.mkdir(parents=True, exist_ok=True)
    for (name,) in connection.execute("SHOW TABLES").fetchall():
        connection.table(name).write_parquet(str(folder / f"{name}.parquet"))


if __name__ == "__main__":
    write_tables(float(sys.argv[1]), Path(sys.argv[2]))
