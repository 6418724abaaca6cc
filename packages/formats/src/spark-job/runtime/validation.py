"""Counts the failures, and splits the rows."""

from datetime import datetime, timezone
from decimal import Decimal

from pyspark.sql import Window
from pyspark.sql import functions as F

from .basics import EXAMPLES, JSON_PATTERNS, JobError, Run
from .reading import _table_of
from .row_checks import _run_plan
from .schema import PARAMS, PLAN


def _param(name, text, kind):
    try:
        if kind == "TIMESTAMP_NTZ":
            moment = datetime.fromisoformat(text)
            text = str(
                moment.astimezone(timezone.utc).replace(tzinfo=None) if moment.tzinfo else moment
            )
        places = {"BIGINT": 0, "DECIMAL(24, 9)": 9}.get(kind)
        fits = places is None or (Decimal(text).scaleb(places) % 1 == 0 and abs(float(text)) < 1e15)
    except (ValueError, ArithmeticError):
        fits = False
    if not fits or (kind == "BOOLEAN" and text.lower() not in ("true", "false")):
        raise JobError(f'The parameter {name} is a {kind}, but "{text}" was given.')
    return F.lit(f"{Decimal(text):.{places}f}" if places is not None else text).cast(kind)


def _count(rows, source, found):
    """Counts every rule's rows in one pass, and gives the first row number of each partition."""
    part = F.shiftright("_position", 33).alias("part")
    narrow = rows.select("_position", "_rejected", "_found").persist()
    fails = [F.count_if(F.array_contains("_found.rule", number)) for number in range(len(found))]
    parts = narrow.groupBy(part).agg(F.count("*"), F.count_if("_rejected"), *fails).collect()
    total, rejected, *counts = [sum(row[i] for row in parts) for i in range(1, len(found) + 3)]
    for problem, count in zip(found, counts):
        problem |= {"count": count, "examples": []}
    if any(counts):
        entries = narrow.select("_position", F.inline("_found"))
        rank = F.row_number().over(Window.partitionBy("rule").orderBy("_position"))
        firsts = entries.withColumn("rank", rank).where(f"rank <= {EXAMPLES}").collect()
        for row in sorted(firsts, key=lambda row: row["rank"]):
            found[row.rule]["examples"].append({"row": row._position, "value": row.value})
    narrow.unpersist()
    starts, read = {}, 0
    for row in sorted(source.groupBy(part).count().collect() if PLAN.stages else parts):
        starts[row[0]], read = read + 1 - (row[0] << 33), read + row[1]
    return {"read": read, "total": total, "valid": total - rejected, "rejected": rejected}, starts


def validate(df, tables=None, params=None, depth="all", errors_column="_errors"):
    """Gives the valid rows, the rejected rows with their errors column, and the report.

    `df` and the values of `tables` are DataFrames, or come from `read_table`. The report
    is worked out now; the rows are lazy. `depth` is "schema", "data" or "all".
    """
    constants = {name: F.lit(text) for name, text in JSON_PATTERNS.items()}
    for name in (params or {}).keys() - PARAMS.keys():
        raise JobError(f'This job has no parameter "{name}" that can be overridden.')
    for name, (column, kind, usual) in PARAMS.items():
        constants[column] = _param(name, str((params or {}).get(name, usual)), kind)
    table, run, found = _table_of(df), Run(constants, tables or {}, depth), []
    rows, columns, _ = _run_plan(PLAN, table, found, run)
    counts, starts = _count(rows, table.frame, found)

    problems = [one for one in run.problems + found if one["count"] > 0]
    for example in (e for one in problems for e in one["examples"] if "row" in e):
        example["row"] += starts[example["row"] >> 33]
    for one in (one for one in problems if one["severity"] == "notice"):
        run.notices.append(f'In {one["count"]:,} rows, "{one["column"]}" {one["message"]}.')
    problems = [one for kind in ("error", "warning") for one in problems if one["severity"] == kind]
    report = {"valid": all(one["severity"] != "error" for one in problems), "rows": counts}
    report |= {"problems": problems, "notices": [*dict.fromkeys(run.notices)]}
    report |= {"hypotheses": run.hypotheses} if run.hypotheses else {}

    if any(name == errors_column for name, _, _ in columns):
        raise JobError(f'The table already has a column "{errors_column}".')
    if any(stage["kind"] in ("group", "sort") for stage in PLAN.stages):
        sorts = enumerate(PLAN.stages[-1].get("descending", []))
        order = [(F.desc_nulls_last if d else F.asc_nulls_last)(f"_sort{i}") for i, d in sorts]
        rows = rows.orderBy(*order, "_order")
    offsets = [starts.get(part, 0) for part in range(max(starts, default=0) + 1)]
    row = F.get(F.lit(offsets), F.shiftright("_position", 33).cast("int")) + F.col("_position")

    def error(entry):
        said = [
            F.get(F.lit([one[key] for one in found]), entry.rule).cast("string").alias(key)
            for key in ("column", "check", "severity", "message")
        ]
        return F.struct(row.alias("row"), *said, entry.value.alias("value"))

    valid = rows.where("NOT _rejected").select(*(F.col(v).alias(n) for n, v, _ in columns))
    originals = (F.col(original).alias(name) for name, _, original in columns)
    errors = F.transform("_found", error).alias(errors_column)
    return valid, rows.where("_rejected").select(*originals, errors), report
