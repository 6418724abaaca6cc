"""What the scripts beside this one share: typed values, loading a generated module, and Ruff."""

import datetime as dt
import subprocess
import sys
import tempfile
import types
from decimal import Decimal
from pathlib import Path

import isodate

READERS = {
    "decimal": Decimal,
    "date": dt.date.fromisoformat,
    "time": dt.time.fromisoformat,
    "timestamp": dt.datetime.fromisoformat,
    "timestamptz": lambda text: dt.datetime.fromisoformat(text).astimezone(dt.UTC),
    "duration": isodate.parse_duration,
    "float32": float,
    "float64": float,
}


def typed_columns(columns, rows):
    """For each column, its values as the Python objects of its type."""

    def values(name, read):
        return [None if row[name] is None else read(row[name]) for row in rows]

    return {
        column["name"]: values(column["name"], READERS.get(column["type"], lambda v: v))
        for column in columns
    }


def last_class(source):
    """The last class that the source defines, which is the table's."""
    module = types.ModuleType(f"generated_{len(sys.modules)}")
    sys.modules[module.__name__] = module
    exec(source, vars(module))  # noqa: S102
    return [value for value in vars(module).values() if isinstance(value, type)][-1]


def ruff_findings(sources):
    with tempfile.TemporaryDirectory() as folder:
        for index, source in enumerate(sources):
            Path(folder, f"case_{index}.py").write_text(source, encoding="utf-8")
        command = [sys.executable, "-m", "ruff", "check", "--isolated", "--no-cache"]
        options = ["--quiet", "--target-version", "py311", folder]
        done = subprocess.run(
            command + options, capture_output=True, text=True, check=False
        )
    return done.stdout + done.stderr


def judge_each(cases, judge):
    """A case that breaks is reported as its own result, and the others still run."""
    results = []
    for case in cases:
        try:
            results.append(judge(case))
        except Exception as error:  # noqa: BLE001
            results.append({"broke": f"{type(error).__name__}: {error}"[:600]})
    return results
