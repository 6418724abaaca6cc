"""Uniqueness and foreign keys: the only checks on rows that shuffle."""

from pyspark.sql import functions as F

from .stages import _other_table


def _key_columns(rule, number):
    """What the rule needs of each row. Their names start with _key, and are cached with the counts."""
    test = rule.test
    own = [] if test.get("table") else test.get("targets", [])
    keys = [f"IF({test['applies']}, {sql}, NULL)" for sql in test["keys"]]
    return (
        {f"_key{number}_{index}": sql for index, sql in enumerate(keys)}
        | {f"_key{number}_target{index}": sql for index, sql in enumerate(own)}
        | {f"_key{number}_shown": f"string({rule.shown})"}
    )


def _lookup(rule, number, basis, run):
    """Gives a table with one row for each key, and the SQL that is true of a row that fails."""
    test, match = rule.test, f"_match{number}"
    names = [f"_key{number}_{index}" for index in range(len(test["keys"]))]
    if test["kind"] == "unique":
        spared = {"exclude_first": "min", "exclude_last": "max"}.get(test["duplicates"])
        kept = F.expr(f"{spared}(_order)" if spared else "true").alias(match)
        counted = basis.groupBy(*names).agg(F.count("*").alias("_count"), kept)
        return counted.where("_count > 1").drop("_count"), f"_order <> {match}" if spared else match
    targets = [f"_key{number}_target{index}" for index in range(len(names))]
    if test["table"] is not None:
        basis = run.define(_other_table(test["table"], run), test["their_values"])
        targets = test["targets"]
    known = basis.selectExpr(*targets).toDF(*names).distinct().withColumn(match, F.lit(True))
    return known, " AND ".join([f"{match} IS NULL", *(f"{name} IS NOT NULL" for name in names)])


def _settle(frame, lookups, run):
    """Adds to `_found` what the keys show, and gives each row `_rejected`."""
    for number, (lookup, fails) in lookups.items():
        entry = f"array(named_struct('rule', {number}, 'value', _key{number}_shown))"
        found = f"IF({fails}, sort_array(concat(_found, {entry})), _found)"
        frame = frame.join(lookup, lookup.columns[:-1], "left").withColumn("_found", F.expr(found))
    errors = [str(number) for number, one in enumerate(run.found) if one["severity"] == "error"]
    rejected = f"arrays_overlap(_found.rule, array({', '.join(['-1', *errors])}))"
    return frame.withColumn("_rejected", F.expr("true" if run.rejecting_all else f"size(_found) > 0 AND {rejected}"))
