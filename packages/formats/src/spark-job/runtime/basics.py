"""What every part of the job needs."""

from dataclasses import dataclass, field
from functools import reduce

from pyspark.sql import DataFrame
from pyspark.sql import functions as F

EXAMPLES = 20
_STRING = r'"(?:[^"\\]++|\\.)*+"'
_BRACKETED = reduce(
    lambda inner, _: rf'[\[{{](?:{_STRING}|[^\[\]{{}}"]++{inner and "|" + inner})*+[\]}}]',
    range(64),
    "",
)
# Nested values are JSON text, which these take apart with every digit kept.
JSON_PATTERNS = {
    "json_part": rf'(?:{_STRING}|[^\[\]{{}}",]++|{_BRACKETED})++',
    "json_string": r'"(?:[^"\\\x00-\x1f]++|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+"',
    "json_plain": r"-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null",
    "json_innermost": r'\[(?:["0](?:,["0])*+)?\]|\{(?:":["0](?:,":["0])*+)?\}',
}
# Always true. Spark pushes no filter past it, which would work every value out again.
BARRIER = "spark_partition_id() >= 0"
# Set on the session. None changes a result, but for the last: Spark finds a ragged CSV row only
# where it parses every column.
SETTINGS = {
    # Java compiles no longer method, and would interpret it for every row.
    "spark.sql.codegen.hugeMethodLimit": "8000",
    # It takes seconds to infer nothing of use from this many columns.
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.sql.csv.parser.columnPruning.enabled": "false",
}


def tune(spark):
    for name, value in SETTINGS.items():
        spark.conf.set(name, value)


class JobError(Exception):
    """The job cannot run."""


@dataclass
class Table:
    """Column i of `header` is o<i> as it came, c<i> as text, and k<i> as its kind."""

    frame: DataFrame
    header: list
    stored: list = field(default_factory=list)


@dataclass
class Run:
    constants: dict
    tables: dict
    depth: str
    problems: list = field(default_factory=list)
    notices: list = field(default_factory=list)
    hypotheses: list = field(default_factory=list)
    # The problems of the rules that judge rows. A row's `_found` refers to them by their place.
    found: list = field(default_factory=list)
    # The problems of missing columns and sources. Each rejects every row, unless the depth is "data".
    missing: list = field(default_factory=list)

    def define(self, frame, layers):
        for layer in filter(None, layers):
            frame = frame.withColumns({name: F.expr(sql) for name, sql in layer.items()})
        return frame

    def find(self, column, check, message):
        problem = {"column": column, "check": check, "level": "schema"}
        problem |= {"severity": "error", "count": 1, "message": message, "examples": []}
        if check in ("required", "foreign_key"):
            self.missing.append(problem)
        elif self.depth != "data":
            self.problems.append(problem)

    @property
    def rejecting_all(self):
        return [] if self.depth == "data" else self.missing
