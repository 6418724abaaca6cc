"""Creates each exported model's table in SQLite, and adds rows to it one at a time."""

import base64
import datetime as dt
import json
import subprocess
import sys
import tempfile
import types
import warnings
from decimal import Decimal
from pathlib import Path

import isodate
from sqlalchemy import create_engine, inspect
from sqlalchemy.dialects import postgresql
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session
from sqlalchemy.schema import CreateTable
from sqlmodel import SQLModel

READERS = {
    "decimal": lambda number: Decimal(str(number)),
    "float32": float,
    "float64": float,
    "date": dt.date.fromisoformat,
    "time": dt.time.fromisoformat,
    "timestamp": dt.datetime.fromisoformat,
    "timestamptz": lambda text: dt.datetime.fromisoformat(text).astimezone(dt.UTC),
    "duration": isodate.parse_duration,
    "binary": base64.b64decode,
}


def model_of(source):
    SQLModel.metadata.clear()
    SQLModel._sa_registry.dispose()
    module = types.ModuleType("generated")
    sys.modules[module.__name__] = module
    with warnings.catch_warnings(action="error"):
        exec(source, vars(module))  # noqa: S102
    return [value for value in vars(module).values() if isinstance(value, type)][-1]


def judge(case):
    model = model_of(case["text"])
    table = model.__table__
    engine = create_engine("sqlite://")
    keys = {column.name: key for key, column in inspect(model).columns.items()}
    refused, stored = [], []
    with engine.connect() as connection:
        connection.exec_driver_sql("PRAGMA foreign_keys = ON")
        table.metadata.create_all(connection)
        connection.commit()
        for number, row in case["rows"]:
            values = {
                keys[name]: READERS.get(case["types"][name], lambda same: same)(value)
                for name, value in row.items()
                if value is not None
            }
            with Session(connection) as session:
                session.add(record := model(**values))
                try:
                    session.commit()
                    stored.append(
                        {name: str(getattr(record, keys[name])) for name in row}
                    )
                except IntegrityError:
                    refused.append(number)
        found = inspect(connection)
        columns = found.get_columns(table.name)
        primary = found.get_pk_constraint(table.name)["constrained_columns"]
    dialect = postgresql.dialect(paramstyle="named")
    return {
        "refused": refused,
        "stored": stored,
        "columns": [
            [one["name"], str(one["type"]), one["nullable"]] for one in columns
        ],
        "primary": primary,
        "postgres": [
            str(CreateTable(one).compile(dialect=dialect))
            for one in table.metadata.sorted_tables
        ],
    }


def attempt(case):
    try:
        return judge(case)
    except Exception as error:  # noqa: BLE001
        return {"broke": f"{type(error).__name__}: {error}\n{case['text']}"}


cases = json.load(sys.stdin)
with tempfile.TemporaryDirectory() as folder:
    for index, case in enumerate(cases):
        Path(folder, f"case_{index}.py").write_text(case["text"], encoding="utf-8")
    command = [sys.executable, "-m", "ruff", "check", "--isolated", "--no-cache"]
    options = ["--quiet", "--target-version", "py311", folder]
    ruff = subprocess.run(
        command + options, capture_output=True, text=True, check=False
    )
results = [attempt(case) for case in cases]
print(json.dumps({"results": results, "ruff": ruff.stdout + ruff.stderr}))
