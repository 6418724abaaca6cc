"""The job in pandera and in Frictionless. Prints the seconds of the work, without imports, and the bad rows."""

import json
import os
import sys
import time
from datetime import date, datetime

EMAIL, SKU = r"[a-z0-9.]+@[a-z]+\.[a-z]+", "[A-Z]{3}-[0-9]{4}"
COUNTRIES, STATUSES = (
    ["DE", "FR", "GB", "JP", "US", "BR"],
    ["new", "paid", "shipped", "returned"],
)


def columns(pa, since, **key):
    """Types are left to the reader, since pandera's coercion is slow on a column that has a bad value."""
    check = pa.Check
    return {
        "order_id": pa.Column(None, check.gt(0), **key),
        "customer_id": pa.Column(None, check.in_range(1, 500_000)),
        "email": pa.Column(
            None, [check.str_matches(f"^{EMAIL}$"), check.str_length(6, 40)]
        ),
        "sku": pa.Column(None, check.str_matches(f"^{SKU}$")),
        "country": pa.Column(None, check.isin(COUNTRIES)),
        "status": pa.Column(None, check.isin(STATUSES)),
        "quantity": pa.Column(None, check.in_range(1, 100)),
        "price": pa.Column(None, [check.gt(0), check.le(1000)]),
        "discount": pa.Column(None, check.in_range(0, 0.5), nullable=True),
        "gift": pa.Column(None),
        "ordered_on": pa.Column(None, check.ge(since)),
        "shipped_at": pa.Column(None, nullable=True),
    }


def on_pandas():
    import pandas as pd
    import pandera.pandas as pa

    def work(path):
        ships = pa.Check(lambda rows: ~(rows.shipped_at < rows.ordered_on))
        schema = pa.DataFrameSchema(
            columns(pa, datetime(2020, 1, 1), unique=True), checks=[ships]
        )
        frame = pd.read_csv(path, engine="pyarrow")
        frame["quantity"] = pd.to_numeric(frame.quantity, errors="coerce")
        frame["ordered_on"] = pd.to_datetime(
            frame.ordered_on, errors="coerce", format="ISO8601"
        )
        try:
            schema.validate(frame, lazy=True, inplace=True)
        except pa.errors.SchemaErrors as errors:
            return errors.failure_cases["index"].nunique()
        return 0

    return work


def on_polars():
    import pandera.polars as pa
    import polars as pl

    def work(path):
        ships = pa.Check(
            lambda data: data.lazyframe.select(
                pl.col("shipped_at") >= pl.col("ordered_on")
            )
        )
        schema = pa.DataFrameSchema(
            columns(pa, date(2020, 1, 1), unique=True), checks=[ships]
        )
        types = {"quantity": pl.Int32, "ordered_on": pl.Date, "shipped_at": pl.Datetime}
        frame = pl.read_csv(path, schema_overrides=types, ignore_errors=True)
        try:
            schema.validate(frame, lazy=True)
        except pa.errors.SchemaErrors as errors:
            rows = set(errors.failure_cases["index"].drop_nulls())
            # Its failure cases give no place for a duplicate.
            return len(rows | set(frame["order_id"].is_duplicated().arg_true()))
        return 0

    return work


def on_frictionless():
    from frictionless import Checklist, Resource, Schema, checks

    def field(name, kind, required=True, **constraints):
        return {
            "name": name,
            "type": kind,
            "constraints": {"required": required, **constraints},
        }

    def work(path):
        fields = [
            field("order_id", "integer", minimum=1, unique=True),
            field("customer_id", "integer", minimum=1, maximum=500_000),
            field("email", "string", pattern=EMAIL, minLength=6, maxLength=40),
            field("sku", "string", pattern=SKU),
            field("country", "string", enum=COUNTRIES),
            field("status", "string", enum=STATUSES),
            field("quantity", "integer", minimum=1, maximum=100),
            field("price", "number", minimum=0.01, maximum=1000)
            | {"floatNumber": True},
            field("discount", "number", False, minimum=0, maximum=0.5)
            | {"floatNumber": True},
            field("gift", "boolean"),
            field("ordered_on", "date", minimum="2020-01-01"),
            field("shipped_at", "datetime", False),
        ]
        ships = checks.row_constraint(
            formula="not shipped_at or not ordered_on or shipped_at.date() >= ordered_on"
        )
        folder, name = os.path.split(path)
        resource = Resource(
            name, basepath=folder, schema=Schema.from_descriptor({"fields": fields})
        )
        errors = (
            resource.validate(Checklist(checks=[ships]), limit_errors=0).tasks[0].errors
        )
        # It blames only the later of two duplicates, and names the earlier in its note.
        earlier = {
            int(error.note.split()[-1])
            for error in errors
            if error.type == "unique-error"
        }
        return len(earlier | {error.row_number for error in errors})

    return work


if __name__ == "__main__":
    work = {"pandas": on_pandas, "polars": on_polars, "frictionless": on_frictionless}[
        sys.argv[1]
    ]()
    start = time.perf_counter()
    bad = work(sys.argv[2])
    print(json.dumps({"seconds": time.perf_counter() - start, "bad": bad}))
