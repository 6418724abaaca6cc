"""Checks that reject no rows."""

import math

from pyspark.sql import functions as F

from .basics import EXAMPLES
from .stages import _keys


def _beta(x, a, b):
    """The regularised incomplete beta function, by its continued fraction."""
    if x <= 0 or x >= 1:
        return float(x >= 1)
    if x > (a + 1) / (a + b + 2):
        return 1 - _beta(1 - x, b, a)
    fraction = 1.0
    for step in range(2 * (100 + int(10 * math.sqrt(max(a, b)))), 0, -1):
        m = step // 2
        term = -(a + m) * (a + b + m) if step % 2 else m * (b - m)
        fraction = 1 + term * x / ((a + step - 1) * (a + step)) / fraction
    scale = math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b)
    return math.exp(scale + a * math.log(x) + b * math.log1p(-x)) / (a * fraction)


def _t_test(frame, test):
    samples = [F.expr(f"IF({test['applies']}, {sql}, NULL)") for sql in test["samples"]]
    found = frame.agg(*(F.struct(F.count(x), F.avg(x), F.var_samp(x)) for x in samples)).first()
    try:
        (n, mean, variance), *others = found
        difference, error, df = mean - test["mean"], None, n - 1
        for m, other_mean, other_variance in others:
            difference, df = mean - other_mean, n + m - 2
            if test["equal_var"]:
                squares = (n - 1) * (variance or 0) + (m - 1) * (other_variance or 0)
                error = squares / df * (1 / n + 1 / m)
            else:
                one, other = variance / n, other_variance / m
                error = one + other
                df = error**2 / (one**2 / (n - 1) + other**2 / (m - 1)) if error else 1
        error = variance / n if error is None else error
        t = difference / math.sqrt(error) if error else difference * math.inf
        p = _beta(df / (df + t * t), df / 2, 0.5)
    except (TypeError, ValueError, ZeroDivisionError):
        t = p = df = math.nan
    alpha = test["alpha"]
    holds = {
        "greater_than": t > 0 and p / 2 < alpha,
        "less_than": t < 0 and p / 2 < alpha,
        "not_equal": p < alpha,
        "equal": p >= alpha,
    }[test["relationship"]]
    figures = {"t": t, "p": p, "df": df}
    return holds, {key: x if math.isfinite(x) else None for key, x in figures.items()}


def _over_table(frame, rule, run):
    """Gives the count, the examples and any statistics of a rule that rejects no rows."""
    test = rule.test
    if test["kind"] == "ttest":
        holds, figures = _t_test(frame, test)
        run.hypotheses.append({"holds": holds} | figures)
        return int(not holds), [], figures
    frame = frame.withColumns(_keys([test["applies"]], "_applies")).where("_applies0")
    if test["kind"] == "presence":
        counts = [F.count_if(F.expr(sql)) for sql in test["options"].values()]
        found = frame.agg(F.count("*"), *counts).first()[1:]
        absent = [name for name, count in zip(test["options"], found) if count == 0]
        return len(absent), [{"value": name} for name in absent[:EXAMPLES]], {}
    keys = [F.expr(sql).alias(f"_by{index}") for index, sql in enumerate(test["by"])]
    shown = F.array(*map(F.expr, test["shown"].values())).alias("shown")
    passes = F.expr(test["passes"]).alias("passes")
    groups = frame.groupBy(*keys).agg(F.min("_position").alias("first"), passes, shown)
    failing = groups.where("NOT passes")
    firsts = failing.orderBy("first").take(EXAMPLES)
    examples = [
        ({"row": row.first} if keys else {})
        | {"value": ", ".join(f"{k} = {v}" for k, v in zip(test["shown"], row.shown))}
        for row in firsts
    ]
    return (len(firsts) if len(firsts) < EXAMPLES else failing.count()), examples, {}
