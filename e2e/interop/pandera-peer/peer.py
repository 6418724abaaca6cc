"""Builds each schema with pandera's own API, and gives the rows that fail each check."""

import contextlib
import datetime as dt
import io
import json
import sys
import warnings

import pandas as pd
import pandera.pandas as pa
import yaml
from pandera.engines import pandas_engine
from pandera.errors import SchemaErrorReason as Reason
from pandera.errors import SchemaErrors
from scipy import stats

warnings.simplefilter("ignore")

DTYPES = {
    "string": str,
    "boolean": bool,
    "int16": "Int16",
    "int64": "Int64",
    "float64": float,
    "decimal": pandas_engine.Decimal(6, 2),
    "date": pa.Date,
    "timestamp": pa.DateTime,
}
VALUES = {"date": dt.date.fromisoformat, "timestamp": pd.Timestamp}
KINDS = {
    Reason.DATATYPE_COERCION: "type",
    Reason.SERIES_CONTAINS_NULLS: "nullable",
    Reason.SERIES_CONTAINS_DUPLICATES: "unique",
    Reason.DUPLICATES: "key",
    Reason.COLUMN_NOT_IN_DATAFRAME: "required",
    Reason.COLUMN_NOT_IN_SCHEMA: "strict",
    Reason.COLUMN_NOT_ORDERED: "ordered",
    Reason.CHECK_ERROR: "broke",
}


def hypothesis(check):
    options = {key: check[key] for key in ("name", "relationship", "alpha")}
    options["nan_policy"] = check.get("nan_policy", "propagate")
    if check["check"] == "one_sample_ttest":
        return pa.Hypothesis.one_sample_ttest(check["mean"], **options)
    samples = check.get("samples") or check["columns"]
    return pa.Hypothesis.two_sample_ttest(
        *samples, groupby=check.get("by"), equal_var=check["equal_var"], **options
    )


def cell_check(check, read):
    make = getattr(pa.Check, check["check"])
    options = {"name": check["name"], "ignore_na": check.get("ignore_nulls", True)}
    if check["check"] == "in_range":
        ends = {key: check[key] for key in ("include_min", "include_max")}
        return make(read(check["min"]), read(check["max"]), **ends, **options)
    if check["check"] == "str_length":
        return make(min_value=check["min"], max_value=check["max"], **options)
    if "values" in check:
        return make([read(value) for value in check["values"]], **options)
    return make(
        check["pattern"] if "pattern" in check else read(check["value"]), **options
    )


def column_of(column, hypotheses):
    read = VALUES.get(column["type"], lambda value: value)
    checks = [cell_check(check, read) for check in column.get("checks", [])]
    own = [hypothesis(one) for one in hypotheses if one.get("column") == column["name"]]
    shared = ("nullable", "required", "unique", "regex")
    return pa.Column(
        DTYPES[column["type"]],
        checks + own,
        default=str(column["default"]) if "default" in column else None,
        report_duplicates=column.get("duplicates", "all"),
        **{key: column[key] for key in shared if key in column},
    )


def schema_of(document):
    checks = document.get("checks", [])
    hypotheses = [check for check in checks if check["check"].endswith("ttest")]
    keys = [check for check in checks if check["check"] == "unique"]
    rules = [
        pa.Check(lambda df, rule=check["expr"]: df.eval(rule), name=check["name"])
        for check in checks
        if check["check"] == "expr"
    ]
    return pa.DataFrameSchema(
        {one["name"]: column_of(one, hypotheses) for one in document["columns"]},
        checks=rules + [hypothesis(one) for one in hypotheses if "columns" in one],
        unique=[key["columns"] for key in keys] or None,
        report_duplicates=keys[0].get("duplicates", "all") if keys else "all",
        strict=document.get("strict", False),
        ordered=document.get("ordered", False),
        coerce=True,
    )


def read(case, **options):
    return pd.read_csv(
        io.StringIO(case["csv"]), keep_default_na=False, na_values=[""], **options
    )


def failures(case):
    """By the check's name, or else by column and kind. A verdict on the whole has no rows."""
    try:
        schema_of(case["document"]).validate(read(case, dtype=str), lazy=True)
    except SchemaErrors as failure:
        errors = failure.schema_errors
    else:
        return {}
    found = {}
    # A column that was not coerced is reported again as having the wrong dtype.
    for error in (one for one in errors if one.reason_code != Reason.WRONG_DATATYPE):
        kind = KINDS.get(error.reason_code)
        if kind == "required":
            key = f"{error.failure_cases} required"
        elif kind in ("key", "strict", "ordered"):
            key = kind
        else:
            key = f"{error.schema.name} {kind}" if kind else error.check.name
        has_rows = isinstance(error.failure_cases, pd.DataFrame)
        places = error.failure_cases["index"].dropna() if has_rows else []
        found[key] = sorted({int(place) + 1 for place in places})
    return found


def statistics(case):
    frame = read(case, float_precision="round_trip")
    [check] = case["document"]["checks"]
    if check["check"] == "one_sample_ttest":
        result = stats.ttest_1samp(frame[check["column"]].dropna(), check["mean"])
    else:
        if "columns" in check:
            samples = [frame[name] for name in check["columns"]]
        else:
            groups = frame.groupby(check["by"])[check["column"]]
            samples = [groups.get_group(name) for name in check["samples"]]
        samples = [sample.dropna() for sample in samples]
        result = stats.ttest_ind(*samples, equal_var=check["equal_var"])
    check["nan_policy"] = "omit"
    return {
        "t": float(result.statistic),
        "p": float(result.pvalue),
        "df": float(result.df),
        "failures": failures(case),
    }


def written(case):
    """The schema as pandera writes it. It cannot write a lambda, a list of timestamps, or a date in JSON."""
    document = case["document"]
    keys = [check for check in document["checks"] if check["check"] == "unique"]
    schema = schema_of({**document, "checks": keys})
    texts = {}
    for name, write in (("yaml", schema.to_yaml), ("json", schema.to_json)):
        with contextlib.suppress(TypeError, yaml.YAMLError):
            texts[name] = write(minimal=len(schema.columns) % 2 == 0)
    return texts


given = json.load(sys.stdin)
answers = {
    name: [failures(case) for case in given[name]] for name in ("tables", "differences")
}
answers["written"] = [written(case) for case in given["tables"][:40]]
print(
    json.dumps({**answers, "samples": [statistics(case) for case in given["samples"]]})
)
