"""Runs exported pandera schemas on pandas and Polars."""

import json
import sys
import warnings

import pandas as pd
import pandera.pandas as pa
import polars as pl
from harness import judge_each, last_class, ruff_findings, typed_columns
from pandera.errors import SchemaError, SchemaErrorReason, SchemaErrors, SchemaWarning


def pandas_frame(case):
    columns = typed_columns(case["columns"], case["rows"])
    return pd.DataFrame(
        {name: pd.Series(values, dtype=object) for name, values in columns.items()}
    )


def polars_frame(case):
    columns = typed_columns(case["columns"], case["rows"])
    for column in case["columns"]:
        if column["type"] == "map":
            dtype = pl.Map(pl.String, pl.Int64)
            columns[column["name"]] = pl.Series(columns[column["name"]], dtype=dtype)
    return pl.DataFrame(columns)


def failing_rows(failure, is_pandas):
    for error in failure.schema_errors:
        if error.reason_code == SchemaErrorReason.CHECK_ERROR:
            raise RuntimeError(str(error)[:300])
    places = failure.failure_cases["index"]
    places = places.dropna() if is_pandas else places.drop_nulls()
    return sorted({int(place) + 1 for place in places})


def first_failure(schema, frame):
    """For the failures that pandera breaks on listing in a lazy report."""
    try:
        schema.validate(frame)
    except SchemaError as error:
        passes = error.check_output["check_output"]
        return [place + 1 for place, passed in enumerate(passes) if passed is False]
    return []


def judge(case):
    is_pandas = case["target"] != "polars"
    if case["target"] == "yaml":
        schema = pa.DataFrameSchema.from_yaml(case["text"])
        metadata = schema.metadata
    else:
        model = last_class(case["text"])
        schema, metadata = model.to_schema(), model.__config__.metadata
    if "rows" not in case:
        return {"loads": True}
    frame = pandas_frame(case) if is_pandas else polars_frame(case)
    verdict = {"valid": True, "rows": []}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            schema.validate(frame, lazy=True)
        except SchemaErrors as failure:
            verdict = {"valid": False, "rows": failing_rows(failure, is_pandas)}
        except pl.exceptions.PolarsError:
            verdict = {
                "valid": False,
                "rows": first_failure(schema, frame),
                "eager": True,
            }
    verdict["warns"] = any(one.category is SchemaWarning for one in caught)
    if case.get("describes"):
        verdict["texts"] = [
            [column.title, column.description] for column in schema.columns.values()
        ]
        verdict["metadata"] = metadata
    return verdict


cases = json.load(sys.stdin)
sources = [case["text"] for case in cases if case["target"] != "yaml"]
print(json.dumps({"results": judge_each(cases, judge), "ruff": ruff_findings(sources)}))
