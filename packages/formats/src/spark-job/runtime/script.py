"""The command line."""

import argparse
import sys

from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from .basics import JobError
from .outputs import _open_outputs, _write_report
from .reading import read_table
from .validation import validate


def _pair(text):
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise argparse.ArgumentTypeError("write it as NAME=VALUE")
    return name, value


def main(arguments=None):
    """Exit 0: valid. 1: the data has an error. 2: the job could not run."""
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0], epilog=main.__doc__)
    parser.add_argument("input", help="CSV, JSON Lines or Parquet: a file or a folder")
    parser.add_argument("--report", metavar="FILE", help="the JSON report; else it is printed")
    parser.add_argument("--valid", metavar="DIR", help="the valid rows, as Parquet")
    parser.add_argument("--rejected", metavar="DIR", help="the rejected rows, as Parquet")
    parser.add_argument("--table", metavar="NAME=PATH", type=_pair, action="append", default=[])
    parser.add_argument("--param", metavar="NAME=VALUE", type=_pair, action="append", default=[])
    parser.add_argument("--depth", choices=["schema", "data", "all"], default="all")
    parser.add_argument("--errors-column", metavar="NAME", default="_errors")
    given = parser.parse_args(arguments)
    try:
        spark = SparkSession.builder.appName("schema-studio").getOrCreate()
        inputs = [given.input, *(path for _, path in given.table)]
        folders = _open_outputs(spark, inputs, [out for out in (given.valid, given.rejected) if out], given.report)
        tables = {name: read_table(spark, path, {}) for name, path in given.table}
        table, params = read_table(spark, given.input), dict(given.param)
        valid, rejected, report = validate(table, tables, params, given.depth, given.errors_column)
        for rows, out in ((valid, given.valid), (rejected, given.rejected)):
            if out:
                folders[out].write(rows)
        _write_report(report, given.report)
    except (JobError, OSError, PySparkException) as error:
        print(str(error).split("\nJVM stacktrace")[0], file=sys.stderr)
        return 2
    except Exception as error:  # noqa: BLE001 - Python's own exit code, 1, would mean bad data.
        print("The job failed:", *str(error).splitlines()[:2], file=sys.stderr)
        return 2
    return 0 if report["valid"] else 1


if __name__ == "__main__":
    sys.exit(main())
