"""The types that the schema is written in."""

from dataclasses import dataclass, field


@dataclass
class Input:
    """A column that is read. SQL knows it as <slot>_text and <slot>_kind."""

    slot: str
    name: str
    aliases: list = field(default_factory=list)


@dataclass
class Need:
    """The inputs that a column or a step needs, and what follows without them."""

    column: str | None
    slots: list
    otherwise: str  # "error", "null" or "skip"
    any_of: bool = False
    of: str | None = None  # The id of the stage or the rule that is skipped without them.
    adds: str | None = None  # The slot of the column that the step adds: "+" and its name.
    mapped: list = field(default_factory=list)  # The mapped columns that a grouping or a sorting needs.
    table: list | None = None  # A second table, and the keys that it must have.


@dataclass
class Rule:
    """`fails` is true of a failing row. A rule that needs more than one row has a `test` instead."""

    column: str | None
    check: str
    message: str
    fails: str | None = None
    test: dict | None = None
    shown: str = "NULL"
    severity: str = "error"
    name: str | None = None
    uses: list | None = None  # The columns that it needs, if not just its own.
    id: str | None = None


@dataclass
class Output:
    name: str
    value: str
    original: str
    slot: str | None = None


@dataclass
class Checks:
    """Rules and outputs, and the layers of `values` that their SQL refers to.

    `stored` has the input and the type of each value that needs no conversion if it is stored so.
    """

    rules: list
    outputs: list
    values: list
    stored: dict = field(default_factory=dict)


@dataclass
class Plan:
    inputs: list
    needs: list
    checks: Checks
    patterns: dict = field(default_factory=dict)
    stages: list = field(default_factory=list)
    source: "Plan | None" = None
    strict: bool | str = False
    ordered: bool = False
    mode: str | None = None
