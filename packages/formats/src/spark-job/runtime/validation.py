"""Counts the failures, and splits the rows."""

import json
from contextlib import ExitStack, contextmanager
from datetime import datetime, timezone
from decimal import Decimal

from pyspark.sql import Window
from pyspark.sql import functions as F

from .basics import EXAMPLES, JSON_PATTERNS, JobError, Run, tune
from .key_checks import _lookup, _settle
from .reading import _table_of
from .row_checks import _run_plan
from .schema import PARAMS, PLAN


def _param(name, text, kind):
    try:
        if kind == "TIMESTAMP_NTZ":
            moment = datetime.fromisoformat(text)
            text = str(moment.astimezone(timezone.utc).replace(tzinfo=None) if moment.tzinfo else moment)
        places = {"BIGINT": 0, "DECIMAL(24, 9)": 9}.get(kind)
        fits = places is None or (Decimal(text).scaleb(places) % 1 == 0 and abs(float(text)) < 1e15)
    except (ValueError, ArithmeticError):
        fits = False
    if not fits or (kind == "BOOLEAN" and text.lower() not in ("true", "false")):
        raise JobError(f'The parameter {name} is a {kind}, but "{text}" was given.')
    return F.lit(f"{Decimal(text):.{places}f}" if places is not None else text).cast(kind)


def _constant(items, item_type):
    return F.from_json(F.lit(json.dumps(items)), f"ARRAY<{item_type}>")


def _count(rows, failing, source, found):
    """Counts every rule's rows at once, and gives the first row number of each partition."""
    part = F.shiftright("_position", 33).alias("part")
    entries = failing.select("_rejected", F.posexplode("_found")).groupBy("col.rule")
    tallies = entries.agg(F.count("*").alias("rows"), F.expr("count_if(pos = 0 AND _rejected) AS rejected"))
    tallies = tallies.collect()
    for number, problem in enumerate(found):
        problem |= {"count": sum(t.rows for t in tallies if t.rule == number), "examples": []}
    if tallies:
        rank = F.row_number().over(Window.partitionBy("rule").orderBy("_position"))
        ranked = failing.select("_position", F.inline("_found")).withColumn("rank", rank)
        for row in sorted(ranked.where(f"rank <= {EXAMPLES}").collect(), key=lambda row: row.rank):
            found[row.rule]["examples"].append({"row": row._position, "value": row.value})
    starts, read = {}, 0
    for number, size in sorted((source if PLAN.stages else rows).groupBy(part).count().collect()):
        starts[number] = read + 1 - (number << 33)
        read += size
    total, rejected = rows.count() if PLAN.stages else read, sum(t.rejected for t in tallies)
    return {"read": read, "total": total, "valid": total - rejected, "rejected": rejected}, starts


def _unreported_columns(run):
    """The notice of what is missing, at the depth that does not report it."""
    columns = {one["column"] for one in run.missing if one["check"] == "required"}
    if run.depth != "data" or not columns:
        return []
    count = len(columns - {None})
    subject = {0: "A source that the mapping needs is", 1: "1 required column is"}.get(count)
    subject = subject or f"{count:,} required columns are"
    return [f'{subject} missing, which the depth "data" does not count as a problem.']


@contextmanager
def _cached(frame):
    try:
        yield frame.persist()
    finally:
        frame.unpersist()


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
    table, run = _table_of(df), Run(constants, tables or {}, depth)
    tune(table.frame.sparkSession)
    rows, keyed, columns, _ = _run_plan(PLAN, table, run)
    if any(name == errors_column for name, _, _ in columns):
        raise JobError(f'The table already has a column "{errors_column}".')

    # The input is read once for the report: what follows runs on these few cached columns.
    keys = [name for name in rows.columns if name.startswith(tuple(f"_key{n}_" for n in keyed))]
    found = run.found
    with ExitStack() as caches:
        # As one struct, or Spark would try to make a dictionary of each key.
        packed = rows.select("_position", "_found", F.struct("_order", *keys).alias("keys"))
        narrow = caches.enter_context(_cached(packed)).select("_position", "_found", "keys.*")
        lookups = {number: _lookup(rule, number, narrow, run) for number, rule in keyed.items()}
        for lookup, _ in lookups.values():
            # Once Spark knows that it is small, it broadcasts it and shuffles no row to meet it.
            caches.enter_context(_cached(lookup)).count()
        failing = _settle(narrow, lookups, run).where("size(_found) > 0")
        failing = caches.enter_context(_cached(failing.select("_position", "_rejected", "_found")))
        counts, starts = _count(narrow, failing, table.frame, found)
    rows = _settle(rows, lookups, run)
    if run.rejecting_all:
        counts |= {"valid": 0, "rejected": counts["total"]}
    run.notices += _unreported_columns(run)

    problems = [one for one in run.rejecting_all + run.problems + found if one["count"] > 0]
    for example in (e for one in problems for e in one["examples"] if "row" in e):
        example["row"] += starts[example["row"] >> 33]
    for one in (one for one in problems if one["severity"] == "notice"):
        run.notices.append(f'In {one["count"]:,} rows, "{one["column"]}" {one["message"]}.')
    problems = [one for kind in ("error", "warning") for one in problems if one["severity"] == kind]
    report = {"valid": all(one["severity"] != "error" for one in problems), "rows": counts}
    report |= {"problems": problems, "notices": [*dict.fromkeys(run.notices)]}
    report |= {"hypotheses": run.hypotheses} if run.hypotheses else {}

    if any(stage["kind"] in ("group", "sort") for stage in PLAN.stages):
        sorts = enumerate(PLAN.stages[-1].get("descending", []))
        order = [(F.desc_nulls_last if d else F.asc_nulls_last)(f"_sort{i}") for i, d in sorts]
        rows = rows.orderBy(*order, "_order")
    offsets = [starts.get(part, 0) for part in range(max(starts, default=0) + 1)]
    start = F.get(_constant(offsets, "BIGINT"), F.shiftright("_position", 33).cast("int"))
    said = _constant(
        found + run.rejecting_all, "STRUCT<column: STRING, check: STRING, severity: STRING, message: STRING>"
    )

    def error(entry):
        words = [F.get(said, entry.rule)[key].alias(key) for key in ("column", "check", "severity", "message")]
        return F.struct((start + F.col("_position")).alias("row"), *words, entry.value.alias("value"))

    valid = rows.where("NOT _rejected").select(*(F.col(v).alias(n) for n, v, _ in columns))
    originals = (F.col(original).alias(name) for name, _, original in columns)
    numbers = range(len(found), len(found) + len(run.rejecting_all))
    of_all = _constant([{"rule": number} for number in numbers], "STRUCT<rule: INT, value: STRING>")
    errors = F.transform(F.concat(of_all, "_found"), error).alias(errors_column)
    return valid, rows.where("_rejected").select(*originals, errors), report
