"""Checks on rows, and the plan as a whole."""

import re
from dataclasses import replace

from pyspark.sql import functions as F

from .basics import BARRIER
from .header import _arrange, _bind, _left_out
from .key_checks import _key_columns, _lookup, _settle
from .stages import _skipped, _stage
from .stored import _short_cuts, _with_text_cuts
from .table_checks import _over_table


def _check(frame, checks, gone, cuts, keyed, run, name=None):
    """Adds to `_found`, and adds the outputs. `name` is a column that a pattern matched."""
    layers = [{key: cuts.get(key, sql) for key, sql in layer.items()} for layer in checks.values]
    frame, columns, entries = run.define(frame, layers), {}, []
    for rule in [] if run.depth == "schema" else checks.rules:
        uses = [rule.column] if rule.uses is None and rule.column else rule.uses or []
        if any(use in gone and (gone[use] or rule.column) for use in uses):
            continue
        rule = replace(rule, shown=_with_text_cuts(rule.shown, cuts))
        problem = {"column": name or rule.column, "check": rule.check}
        problem |= {"name": rule.name} if rule.name else {}
        problem |= {"level": "data", "severity": rule.severity, "message": rule.message}
        number = len(run.found)
        if rule.fails:
            entry = f"named_struct('rule', {number}, 'value', string({rule.shown}))"
            entries.append((rule.fails, entry))
        elif "keys" in rule.test:
            columns |= _key_columns(rule, number)
            keyed[number] = rule
        else:
            count, examples, figures = _over_table(frame, rule, run)
            run.problems.append(problem | figures | {"count": count, "examples": examples})
            continue
        run.found.append(problem)
    if entries:
        # Most rows fail nothing, and are spared the list.
        some = " ".join(f"WHEN {fails} THEN {BARRIER}" for fails, _ in entries)
        each = ", ".join(f"IF({fails}, {entry}, NULL)" for fails, entry in entries)
        added = f"concat(_found, array_compact(array({each})))"
        columns["_found"] = f"IF(CASE {some} END, {added}, _found)"
    outputs = []
    for output in (one for one in checks.outputs if one.name not in gone):
        key = f"_out{len(frame.columns)}_{len(outputs)}"
        value = output.original if run.depth == "schema" else output.value
        columns |= {key: value, f"{key}_original": output.original}
        outputs.append((output.slot, (name or output.name, key, f"{key}_original")))
    return run.define(frame, [columns]), outputs


def _run_plan(plan, table, run):
    """Gives the rows with `_found`, the rules on keys, the written columns and the inputs' places."""
    if plan.source:
        frame, keyed, _, places = _run_plan(plan.source, table, run)
        lookups = {number: _lookup(rule, number, frame, run) for number, rule in keyed.items()}
        frame = _settle(frame, lookups, run)
    else:
        frame, places = _bind(table, plan.inputs, plan.strict is not True, run)
        nothing = F.expr("CAST(array() AS ARRAY<STRUCT<rule: INT, value: STRING>>)")
        frame = frame.withColumn("_found", nothing)
    (gone, skipped), keyed = _left_out(plan, places, run), {}
    for stage in plan.stages:
        frame = _stage(frame, _skipped(stage) if stage.get("id") in skipped else stage, run)
    cuts = _short_cuts(plan.checks, table, places)
    runnable = replace(plan.checks, rules=[rule for rule in plan.checks.rules if rule.id not in skipped])
    frame, outputs = _check(frame, runnable, gone, cuts, keyed, run)
    outputs = [(places.get(slot), output) for slot, output in outputs]
    for pattern, (required, checks) in plan.patterns.items():
        declared = {at for at, _ in outputs}
        matching = [(i, n) for i, n in enumerate(table.header) if re.fullmatch(pattern, n)]
        if required and not matching:
            run.find(checks.outputs[0].name, "required", "matches no column of the file")
        for index, name in matching:
            frame = run.define(frame, [{"_matched_text": f"c{index}", "_matched_kind": f"k{index}"}])
            frame, [(_, output)] = _check(frame, checks, gone, {}, keyed, run, name)
            outputs += [] if index in declared else [(index, output)]
    return frame, keyed, _arrange(plan, table.header, places, outputs, run), places
