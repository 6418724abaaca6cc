"""Checks on rows, and the plan as a whole."""

import re

from pyspark.sql import functions as F

from .basics import BARRIER
from .header import _arrange, _bind, _left_out
from .stages import _joined, _keys, _other_table, _stage
from .table_checks import _over_table


def _failing(frame, base, rule, prefix, run):
    """Gives the frame with what the rule needs, and the SQL that is true of a failing row."""
    test = rule.test
    if rule.kind == "row":
        return frame, test["fails"]
    keys = [f"IF({test['applies']}, {sql}, NULL)" for sql in test["keys"]]
    names, match = [*_keys(keys, prefix)], f"{prefix}match"
    if rule.kind == "unique":
        ends = F.struct(F.min("_order").alias("head"), F.max("_order").alias("tail"))
        counted = base.withColumns(_keys(keys, prefix)).groupBy(*names)
        repeated = counted.agg(ends.alias(match), F.count("*").alias("_count"))
        fails = {
            "all": f"{match} IS NOT NULL",
            "exclude_first": f"_order <> {match}.head",
            "exclude_last": f"_order <> {match}.tail",
        }[test["duplicates"]]
        return _joined(frame, keys, repeated.where("_count > 1").drop("_count"), prefix), fails
    if test["table"] is not None:
        base = run.define(_other_table(test["table"], rule.check, run), test["their_values"])
    targets = base.withColumns(_keys(test["targets"], prefix)).select(*names).distinct()
    fails = " AND ".join([f"{match} IS NULL", *(f"{name} IS NOT NULL" for name in names)])
    return _joined(frame, keys, targets.withColumn(match, F.lit(True)), prefix), fails


def _check(frame, checks, gone, found, run, name=None):
    """Adds a column for each rule and output. `name` is a column that a pattern matched."""
    frame = base = run.define(frame, checks.values)
    columns = {}
    for rule in [] if run.depth == "schema" else checks.rules:
        if any(use in gone and (gone[use] or rule.column) for use in rule.uses):
            continue
        problem = {"column": name or rule.column, "check": rule.check}
        problem |= {"name": rule.name} if rule.name else {}
        problem |= {"level": "data", "severity": rule.severity, "message": rule.message}
        if rule.kind in ("groups", "presence", "ttest"):
            count, examples, figures = _over_table(base, rule, run)
            run.problems.append(problem | figures | {"count": count, "examples": examples})
            continue
        number = len(found)
        frame, fails = _failing(frame, base, rule, f"_key{number}_", run)
        entry = f"named_struct('rule', {number}, 'value', string({rule.shown}))"
        columns[f"_rule{number}"] = F.expr(f"IF({fails}, {entry}, NULL)")
        found.append(problem)
    outputs = []
    for output in checks.outputs:
        if output.name not in gone:
            key = f"_out{len(frame.columns)}_{len(outputs)}"
            value = output.original if run.depth == "schema" else output.value
            columns |= {key: F.expr(value), f"{key}_original": F.expr(output.original)}
            outputs.append((output.slot, (name or output.name, key, f"{key}_original")))
    return frame.withColumns(columns), outputs


def _run_plan(plan, table, found, run):
    """Gives the rows with `_found` and `_rejected`, the written columns, and the inputs' places."""
    if plan.source:
        frame, _, places = _run_plan(plan.source, table, found, run)
    else:
        frame, places = _bind(table, plan.inputs, plan.strict is not True, run)
        nothing = F.expr("CAST(array() AS ARRAY<STRUCT<rule: INT, value: STRING>>)")
        frame = frame.withColumn("_found", nothing)
    gone, first = _left_out(plan, places, run), len(found)
    for stage in plan.stages:
        frame = _stage(frame, stage, run)
    frame, outputs = _check(frame, plan.checks, gone, found, run)
    outputs = [(places.get(slot), output) for slot, output in outputs]
    for pattern, (required, checks) in plan.patterns.items():
        declared = {at for at, _ in outputs}
        matching = [(i, n) for i, n in enumerate(table.header) if re.fullmatch(pattern, n)]
        if required and not matching:
            run.find(checks.outputs[0].name, "required", "matches no column of the file")
        for index, name in matching:
            cell = {"_matched_text": F.col(f"c{index}"), "_matched_kind": F.col(f"k{index}")}
            frame, [(_, output)] = _check(frame.withColumns(cell), checks, gone, found, run, name)
            outputs += [] if index in declared else [(index, output)]
    rules = [f"_rule{number}" for number in range(first, len(found))]
    if rules:
        some = " OR ".join(f"{rule} IS NOT NULL" for rule in rules)
        added = f"IF({some}, concat(_found, array_compact(array({', '.join(rules)}))), _found)"
        frame = frame.withColumn("_found", F.expr(f"IF({BARRIER}, {added}, NULL)"))
    errors = [str(number) for number, one in enumerate(found) if one["severity"] == "error"]
    rejected = f"arrays_overlap(_found.rule, array({', '.join(['-1', *errors])}))"
    columns = _arrange(plan, table.header, set(places.values()), outputs, run)
    return frame.withColumn("_rejected", F.expr(rejected)), columns, places
