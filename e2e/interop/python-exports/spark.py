"""Runs exported pandera models on Spark."""

import json
import sys
import tempfile
import warnings
from pathlib import Path

import pandas as pd
import pandas.core.dtypes.common
import pandas.tseries.frequencies
from harness import judge_each, last_class, ruff_findings
from pandera.errors import SchemaWarning
from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from pyspark.sql.classic.dataframe import DataFrame

# pandera imports pyspark.pandas, which is never used here, and which imports two names that pandas 3.1 has dropped.
pandas.tseries.frequencies.DateOffset = pd.DateOffset
pandas.core.dtypes.common.infer_dtype_from_object = None

TYPES = {
    "int8": "byte",
    "int64": "long",
    "float32": "float",
    "float64": "double",
    "decimal": "decimal(6, 2)",
    "timestamptz": "timestamp",
    "time": "string",
    "duration": "string",
    "list": "array<string>",
    "map": "map<string, long>",
    "struct": "struct<age: int, `e-mail`: string>",
}

spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.sql.shuffle.partitions", "1")
    .config("spark.sql.adaptive.enabled", "false")
    .config("spark.sql.codegen.wholeStage", "false")
    .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
    .config("spark.sql.session.timeZone", "UTC")
    .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1")
    .getOrCreate()
)


def frame_of(columns, rows, path):
    lines = [json.dumps({**row, "_row": place + 1}) for place, row in enumerate(rows)]
    path.write_text("\n".join(lines))
    fields = [
        f"`{one['name']}` {TYPES.get(one['type'], one['type'])}" for one in columns
    ]
    frame = spark.read.schema(", ".join([*fields, "_row int"])).json(str(path))
    for one in columns:
        if one["type"] == "duration":
            hours = F.regexp_extract(one["name"], r"(\d+)H", 1).try_cast("int")
            minutes = F.regexp_extract(one["name"], r"(\d+)M", 1).try_cast("int")
            span = F.make_dt_interval(
                F.lit(0), *(F.ifnull(part, F.lit(0)) for part in (hours, minutes))
            )
            frame = frame.withColumn(
                one["name"], F.when(F.col(one["name"]).isNotNull(), span)
            )
    return frame.cache()


# pandera names no rows on Spark. Each check on rows filters for those that fail, so they are noted there.
filtered = []
plain_filter = DataFrame.filter


def noting_filter(self, condition):
    result = plain_filter(self, condition)
    if "_row" in self.columns:
        filtered.append(result)
    return result


DataFrame.filter = noting_filter
DataFrame.where = plain_filter


def judge(case):
    filtered.clear()
    model = last_class(case["text"])
    names = [F.col(f"`{column['name']}`") for column in case["columns"]]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        errors = model.validate(table.select(*names, "_row")).pandera.errors
    found = [one for level in errors.values() for kind in level.items() for one in kind]
    if "CHECK_ERROR" in found or "WRONG_DATATYPE" in found:
        raise RuntimeError(json.dumps(errors))
    failing = [frame.select("_row").collect() for frame in filtered] if errors else []
    return {
        "valid": not errors,
        "rows": sorted({row[0] for rows in failing for row in rows}),
        "warns": any(one.category is SchemaWarning for one in caught),
    }


given = json.load(sys.stdin)
with tempfile.TemporaryDirectory() as folder:
    table = frame_of(given["columns"], given["rows"], Path(folder, "rows.json"))
    results = judge_each(given["cases"], judge)
sources = [case["text"] for case in given["cases"]] + [
    given["awkward"],
    *given["loads"],
]
loaded = judge_each(
    given["loads"], lambda text: bool(last_class(text).to_schema().columns)
)
names = list(last_class(given["awkward"]).to_schema().columns)
print(
    json.dumps(
        {
            "results": results,
            "names": names,
            "loaded": loaded,
            "ruff": ruff_findings(sources),
        }
    )
)
