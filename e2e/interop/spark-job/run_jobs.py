"""Runs exported jobs in one Spark session, and prints each one's report and valid rows."""

import base64
import datetime
import decimal
import importlib.util
import json
import math
import struct
import sys

from pyspark.sql import Row, SparkSession, types

spark = (
    SparkSession.builder.master("local[2]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.sql.shuffle.partitions", "2")
    .config("spark.driver.memory", "3g")
    # The tables are tiny, so Java's optimising compiler would cost more than it saves.
    .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
    .config("spark.python.sql.dataFrameDebugging.enabled", "false")
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")


def duration(value):
    size = abs(value)
    seconds = f"{size.seconds % 60}.{size.microseconds:06}".rstrip("0").rstrip(".")
    parts = [
        (size.seconds // 3600, "H"),
        (size.seconds // 60 % 60, "M"),
        (seconds, "S"),
    ]
    time = "".join(f"{count}{unit}" for count, unit in parts if float(count))
    body = (f"{size.days}D" if size.days else "") + (time and f"T{time}")
    return f"{'-' if value < datetime.timedelta() else ''}P{body or 'T0S'}"


def to_json_value(value, stored):
    """A value as the engine's JSON has it, but with every number as {"n": its digits}."""
    if isinstance(value, Row):
        return {
            one.name: to_json_value(item, one.dataType)
            for one, item in zip(stored, value)
        }
    if isinstance(value, list):
        return [to_json_value(item, stored.elementType) for item in value]
    if isinstance(value, dict):
        return {
            key: to_json_value(item, stored.valueType) for key, item in value.items()
        }
    if isinstance(value, (bytes, bytearray)):
        return base64.b64encode(value).decode()
    if isinstance(value, datetime.timedelta):
        return duration(value)
    if isinstance(value, datetime.datetime):
        text = value.isoformat(timespec="microseconds").rstrip("0").rstrip(".")
        return text + ("Z" if isinstance(stored, types.TimestampType) else "")
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    if isinstance(value, float) and isinstance(stored, types.FloatType):
        short = (float(f"{value:.{digits}g}") for digits in range(1, 10))
        value = next(
            one for one in short if struct.pack("f", one) == struct.pack("f", value)
        )
    if isinstance(value, (int, float, decimal.Decimal)) and not isinstance(value, bool):
        return {"n": str(value)}
    return value


def run(number, case):
    spec = importlib.util.spec_from_file_location(f"job_{number}", case["job"])
    job = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(job)
    spark.conf.set("spark.sql.ansi.enabled", case["ansi"])
    # A zone with a gap and an odd offset, which no result may depend on.
    spark.conf.set("spark.sql.session.timeZone", "America/St_Johns")
    tables = {
        name: job.read_table(spark, path, {}) for name, path in case["tables"].items()
    }
    table = job.read_table(spark, case["data"])
    spark.sparkContext.setJobGroup(spec.name, "")
    valid, rejected, report = job.validate(table, tables, case["params"], case["depth"])
    jobs = len(spark.sparkContext.statusTracker().getJobIdsForGroup(spec.name))
    rows = [to_json_value(row, valid.schema) for row in valid.collect()]
    errors = None
    if case["rejected"]:
        errors = [[one.asDict() for one in row._errors] for row in rejected.collect()]
    return {"report": report, "valid": rows, "jobs": jobs, "rejected": errors}


def attempt(number, case):
    try:
        return run(number, case)
    except Exception as error:  # noqa: BLE001 - the test shows it, and the other cases still run.
        return {"error": f"{type(error).__name__}: {str(error)[:1500]}"}


print(json.dumps([attempt(*case) for case in enumerate(json.load(sys.stdin))]))
