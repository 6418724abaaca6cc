"""The mapping's steps, groups and sorting."""

import re

from pyspark.sql import Window
from pyspark.sql import functions as F

from .basics import BARRIER, JobError
from .header import _bind
from .reading import _table_of
from .schema import TABLES


def _other_table(name, run):
    if name not in run.tables:
        raise JobError(f'The schema needs the table "{name}". Give it with --table {name}=PATH.')
    return _bind(_table_of(run.tables[name]), TABLES[name], True, run)[0]


def _keys(sqls, prefix):
    return {f"{prefix}{i}": F.expr(f"IF({BARRIER}, {sql}, NULL)") for i, sql in enumerate(sqls)}


def _joined(frame, keys, other, prefix):
    """`other` has the same keys, under the same names, and each only once."""
    return frame.withColumns(_keys(keys, prefix)).join(other, [*_keys(keys, prefix)], "left")


def _skipped(stage):
    """A stage that lacks its source, changed so that it keeps every row and adds only nulls."""
    nothing = "CAST(NULL AS STRING)"
    changes = {
        "filter": {"keep": "true"},
        "explode": {"list": f"array({nothing})"},
        "newest": {"applies": "false"},
        "join": {"ours": [nothing for _ in stage.get("ours", [])]},
        "group": {"alone": "true"},
    }
    return stage | changes[stage["kind"]] | {"adds": dict.fromkeys(stage.get("adds", {}), nothing)}


def _stage(frame, stage, run):
    frame = run.define(frame, [*stage["values"], stage.get("adds", {})])
    kind = stage["kind"]
    if kind == "screen":
        return frame.withColumn(stage["as"], F.col("_rejected"))
    if kind == "filter":
        return frame.withColumns(_keys([stage["keep"]], "_keep")).where("_keep0")
    if kind == "explode":
        item = F.posexplode(F.expr(stage["list"])).alias("_item", stage["as"])
        frame = frame.select("*", item).withColumn("_order", F.struct("_order", "_item"))
        return frame.drop("_item")
    if kind == "newest":
        alone = F.expr(f"IF({stage['applies']}, NULL, _order)")
        order = [F.expr(sql).desc_nulls_last() for sql in [*stage["order"], "_order"]]
        window = Window.partitionBy(alone, *map(F.expr, stage["by"])).orderBy(*order)
        return frame.withColumn("_rank", F.row_number().over(window)).where("_rank = 1")
    if kind == "join":
        other = run.define(_other_table(stage["table"], run), stage["their_values"])
        keys = _keys(stage["theirs"], "_key")
        takes = [F.expr(f"IF(count(*) = 1, first({sql}), NULL)").alias(name) for name, sql in stage["takes"].items()]
        lookup = other.withColumns(keys).groupBy(*keys)
        lookup = lookup.agg(F.count("*").alias(stage["matches"]), *takes)
        return _joined(frame, stage["ours"], lookup, "_key")
    if kind == "group":
        keys = [f"IF({stage['alone']}, _order, NULL)", *stage["by"]]
        kept = [name for name in frame.columns if re.fullmatch(r"o\d+|_position|_found", name)]
        columns = {name: f"min_by({name}, _order)" for name in kept} | stage["columns"]
        columns["_order"] = "min(_order)"
        grouped = frame.groupBy(*(F.expr(sql).alias(f"_by{i}") for i, sql in enumerate(keys)))
        groups = grouped.agg(*(F.expr(sql).alias(name) for name, sql in columns.items()))
        return groups.withColumns(run.constants)
    return frame.withColumns({f"_sort{i}": F.expr(sql) for i, sql in enumerate(stage["keys"])})
