"""From files and DataFrames to tables of text."""

import csv
import os
import re
from functools import reduce

from pyspark.sql import functions as F

from .basics import JSON_PATTERNS, JobError, Run, Table, tune
from .schema import JSON_LINE, READ
from .stored import _text_and_kind


def _numbered(frame):
    position = frame.withColumn("_position", F.monotonically_increasing_id())
    return position.withColumn("_order", F.col("_position"))


def _table_of(data, header=None):
    """With a `header`, the data's last column holds the text of each malformed row."""
    if isinstance(data, Table):
        return data
    names = [f"o{index}" for index in range(len(header or data.columns))]
    frame = data.toDF(*names, *(["_malformed"] if header else []))
    columns = {} if header else {"_malformed": F.lit(None).cast("string")}
    stored = [dtype for _, dtype in frame.dtypes]
    for index, name in enumerate(names):
        text, kind = _text_and_kind(name, stored[index])
        columns |= {f"c{index}": F.expr(text), f"k{index}": F.lit(kind)}
    return Table(_numbered(frame.withColumns(columns)), header or data.columns, stored)


def _read_csv(spark, path, read):
    options = {"encoding": read.get("encoding", "UTF-8"), "mode": "PERMISSIVE"}
    if options["encoding"].upper() == "UTF-8":
        lines = spark.read.text(path).toDF("line")
    else:
        lines = spark.read.csv(path, "line STRING", sep="\0", quote="", **options)
    first = lines.where(F.col("line").rlike(r"\S")).first()
    if first is None:
        raise JobError(f"{path} is empty.")
    quote = read.get("quote", '"')
    top = first.line.lstrip("\ufeff")
    bare = re.sub('"[^"]*"', "", top)
    delimiter = read.get("delimiter") or max(",;\t|", key=bare.count)
    names = next(csv.reader([top], delimiter=delimiter[0], quotechar=quote or None))
    header = [name.strip() or f"column_{place}" for place, name in enumerate(names, 1)]
    # A file with a line break inside quotes cannot be split among tasks.
    quotes = F.length("line") - F.length(F.replace("line", F.lit(quote), F.lit("")))
    options["multiLine"] = not lines.where(F.col("line").contains(quote) & (quotes % 2 == 1)).isEmpty()
    # With names, Spark refuses a file of a folder whose columns are in another order.
    distinct = len({name.lower() for name in names if name}) == len(names)
    fields = names if distinct else [f"c{index}" for index in range(len(names))]
    schema = ", ".join(f"`{name.replace('`', '``')}` STRING" for name in fields)
    data = spark.read.options(**options).csv(
        path,
        f"{schema}, _malformed_row STRING",
        sep=delimiter,
        quote=quote,
        escape=quote or None,
        header=True,
        enforceSchema=not distinct,
        columnNameOfCorruptRecord="_malformed_row",
    )
    cells = [f"o{index}" for index in range(len(names))]
    data = data.toDF(*cells, "_malformed")
    filled = [F.col(name).rlike(r"\S") for name in cells]
    spaces = rf"^[\s{re.escape(delimiter)}]*$"
    kept = reduce(lambda one, other: one | other, filled, ~F.col("_malformed").rlike(spaces))
    return _table_of(data.where(kept), header)


def _read_json_lines(spark, path):
    lines = spark.read.text(path).where(F.col("value").rlike(r"\S"))
    lines = lines.select(F.regexp_replace("value", "^\ufeff", "").alias("line"))
    lines = lines.withColumns({name: F.lit(text) for name, text in JSON_PATTERNS.items()})
    frame = Run({}, {}, "all").define(_numbered(lines), JSON_LINE)
    seen = frame.select("_order", F.posexplode("_keys").alias("place", "key"))
    firsts = seen.groupBy("key").agg(F.min(F.struct("_order", "place")).alias("first"))
    header = [row.key for row in firsts.orderBy("first").collect()]
    columns = {}
    for index, key in enumerate(header):
        place = F.array_position("_keys", key).cast("int") - 1
        columns[f"o{index}"] = columns[f"c{index}"] = F.get("_texts", place)
        columns[f"k{index}"] = F.coalesce(F.get("_kinds", place), F.lit("-"))
    frame = frame.withColumns(columns).select("_position", "_order", "_malformed", *columns)
    return Table(frame, header)


def read_table(spark, path, read=None):
    """Reads CSV, JSON Lines or Parquet for `validate`, with no value changed or dropped."""
    tune(spark)
    read = READ if read is None else read
    name = re.sub(r"(\.(gz|bz2|zst))?/*$", "", path.lower())
    ending = read.get("format") or os.path.splitext(name)[1][1:]
    if not ending:
        files = spark.read.format("binaryFile").load(path).inputFiles()
        ending = next(iter(re.findall(r"\.(csv|tsv|json)\w*(?:\.\w+)?$", files[0])), "parquet")
    if ending in ("parquet", "pq"):
        return _table_of(spark.read.parquet(path))
    if ending in ("jsonl", "ndjson", "json"):
        return _read_json_lines(spark, path)
    if ending in ("xlsx", "arrow", "feather"):
        raise JobError(f"{path}: this job reads CSV, JSON Lines and Parquet.")
    return _read_csv(spark, path, read)
