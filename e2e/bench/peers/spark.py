"""The job on Spark, by the exported job or by a peer. After a run that warms Java up, prints one line for each run."""

import json
import os
import runpy
import sys
import time
from datetime import date

from frames import COUNTRIES, EMAIL, SKU, STATUSES, columns
from pyspark.sql import SparkSession
from pyspark.sql import functions as F

system, job, path, runs = sys.argv[1:]
spark = (
    SparkSession.builder.master("local[*]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.driver.memory", "4g")
    .config("spark.sql.shuffle.partitions", os.cpu_count())
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")

TYPES = """order_id BIGINT, customer_id INT, email STRING, sku STRING, country STRING, status STRING, quantity INT,
price DECIMAL(10, 2), discount DOUBLE, gift BOOLEAN, ordered_on DATE, shipped_at TIMESTAMP_NTZ"""


def typed():
    """Spark's own reader, which makes a null of what does not fit."""
    return (
        spark.read.parquet(path)
        if path.endswith(".parquet")
        else spark.read.csv(path, TYPES, header=True)
    )


def ours():
    module = runpy.run_path(job)
    return module["validate"](module["read_table"](spark, path))[2]["rows"]["rejected"]


def pandera():
    """It says which checks fail, and neither in which rows nor in how many."""
    import pandas as pd
    import pandas.core.dtypes.common

    # pandera imports pyspark.pandas, which asks for two names that pandas 3.1 has dropped.
    pd.tseries.frequencies.DateOffset = pd.DateOffset
    pandas.core.dtypes.common.infer_dtype_from_object = None
    import pandera.pyspark as pa

    frame = typed().cache()
    ships = pa.Check(lambda rows: rows.where("shipped_at < ordered_on").isEmpty())
    declared = columns(pa, date(2020, 1, 1))
    for name, column in declared.items():
        column.dtype = frame.schema[name].dataType
    errors = (
        pa.DataFrameSchema(declared, checks=[ships], unique=["order_id"])
        .validate(frame)
        .pandera.errors
    )
    found = [
        error
        for kinds in errors.values()
        for reason, some in kinds.items()
        for error in some
        if "ERROR" not in reason
    ]
    # The 13 checks, the key, and the three columns that have nulls.
    assert len(found) == 17, json.dumps(errors, indent=1)


def marshmallow():
    from marshmallow import ValidationError, fields, validates_schema
    from marshmallow.validate import Length, OneOf, Range, Regexp
    from marshmallow_pyspark import Schema

    class Order(Schema):
        UNIQUE = ("order_id",)
        order_id = fields.Integer(validate=Range(1))
        customer_id = fields.Integer(validate=Range(1, 500_000))
        email = fields.String(validate=[Regexp(f"{EMAIL}$"), Length(6, 40)])
        sku = fields.String(validate=Regexp(f"{SKU}$"))
        country = fields.String(validate=OneOf(COUNTRIES))
        status = fields.String(validate=OneOf(STATUSES))
        quantity = fields.Integer(validate=Range(1, 100))
        price = fields.Float(validate=Range(0, 1000, min_inclusive=False))
        discount = fields.Float(allow_none=True, validate=Range(0, 0.5))
        gift = fields.Boolean()
        ordered_on = fields.Date(validate=Range(date(2020, 1, 1)))
        shipped_at = fields.DateTime(allow_none=True)

        @validates_schema
        def ships_after_order(self, row, **_):
            if row["shipped_at"] and row["shipped_at"].date() < row["ordered_on"]:
                raise ValidationError("ships before the order")

    # Its dates are read from text.
    frame = typed().withColumns(
        {name: F.col(name).cast("string") for name in ("ordered_on", "shipped_at")}
    )
    valid, errors = Order().validate_df(frame)
    # It keeps the first of two duplicates, so those are added.
    key = F.get_json_object("_errors", "$.row.order_id").cast("bigint")
    keys = F.broadcast(errors.select(key.alias("order_id")))
    return errors.count() + valid.join(keys, "order_id", "semi").count()


for run in range(1 + int(runs)):
    spark.catalog.clearCache()
    spark.sparkContext.setJobGroup(str(run), system)
    start = time.perf_counter()
    bad = {"ours": ours, "pandera": pandera, "marshmallow": marshmallow}[system]()
    seconds = time.perf_counter() - start
    jobs = len(spark.sparkContext.statusTracker().getJobIdsForGroup(str(run)))
    if run > 0:
        print(
            json.dumps(
                {"seconds": seconds, "jobs": jobs}
                | ({} if bad is None else {"bad": bad})
            )
        )
