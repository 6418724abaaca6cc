"""Matches the header with the schema."""

import re
import unicodedata

from pyspark.sql import functions as F

from .reading import _table_of
from .schema import TABLES


def _loose(name):
    return re.sub(r"[\s_-]", "", unicodedata.normalize("NFC", name).lower())


def _bind(table, inputs, loosely, run):
    """Finds each input by name, then by alias, then by likeness where only one fits."""
    header, places, columns = table.header, {}, {}
    for one in inputs:
        exact = [header.index(name) for name in (one.name, *one.aliases) if name in header]
        if exact:
            places[one.slot] = exact[0]
    taken = set(places.values())
    for one in inputs:
        wanted = {_loose(name) for name in (one.name, *one.aliases)}
        alike = [i for i, name in enumerate(header) if _loose(name) in wanted and i not in taken]
        if loosely and one.slot not in places and len(alike) == 1:
            places[one.slot] = alike[0]
            run.notices.append(f'The column "{header[alike[0]]}" is used as "{one.name}".')
        place = places.get(one.slot)
        absent = F.lit(None).cast("string")
        columns[f"{one.slot}_text"] = absent if place is None else F.col(f"c{place}")
        columns[f"{one.slot}_kind"] = F.lit("-") if place is None else F.col(f"k{place}")
    return table.frame.withColumns(columns | run.constants), places


def _missing_key(name, keys, run):
    """The first of these keys that a second table lacks."""
    if name not in run.tables:
        return None
    _, places = _bind(_table_of(run.tables[name]), TABLES[name], True, run)
    return next((one.name for one in TABLES[name] if one.name in keys and one.slot not in places), None)


def _left_out(plan, places, run):
    """The columns that the file does not give, each with whether that is a problem, and the ids to skip."""
    names, present, gone, skipped = {one.slot: one.name for one in plan.inputs}, set(places), {}, set()
    for need in plan.needs:
        lacking = [names.get(slot, slot[1:]) for slot in need.slots if slot not in present]
        lacking += [name for name in need.mapped if name in gone]
        key = need.table and _missing_key(*need.table, run)
        if key:
            message = f'needs "{key}", which is not in the table "{need.table[0]}"'
        elif lacking and not (need.any_of and len(lacking) < len(need.slots)):
            message = f'needs "{lacking[0]}", which is not in the file'
        else:
            present.add(need.adds)
            continue
        if need.of:
            run.find(None, "foreign_key" if need.of.startswith("checks") else "required", f"{need.of} {message}")
            skipped.add(need.of)
            continue
        if need.otherwise == "error":
            run.find(need.column, "required", message)
        else:
            left = "empty" if need.otherwise == "null" else "out"
            run.notices.append(f'"{need.column}" is left {left}: it {message}.')
        if need.otherwise != "null":
            gone[need.column] = need.otherwise == "error"
    return gone, skipped


def _arrange(plan, header, places, outputs, run):
    """The written columns in order. `outputs` pairs each with its place in the header."""
    for index, name in enumerate(header):
        if name in header[:index] and (plan.mode != "replace" or header.index(name) in places.values()):
            run.find(name, "duplicate_column", "appears more than once in the header")
    if plan.mode == "replace":
        return [output for _, output in outputs]
    homes = [(header.index(o[0]) if at is None and o[0] in header else at, o) for at, o in outputs]
    found = [at for at, _ in homes if at is not None]
    if plan.ordered and plan.mode is None and found != sorted(found):
        run.find(None, "ordered", "the columns must be in the declared order")
    in_place, read = [], {places.get(slot) for need in plan.needs for slot in need.slots}
    for index, name in enumerate(header):
        own = [output for at, output in homes if at == index]
        if not own and plan.strict is True and plan.mode and index in read:
            run.notices.append(f'Read by the mapping, and not kept since the schema is strict: "{name}".')
            continue
        if not own and plan.strict is True and name not in header[:index]:
            run.find(name, "strict", "is not declared, and the schema is strict")
        if not own and plan.strict != "filter":
            repeat = header[:index].count(name)
            own = [(f"{name}_{repeat + 1}" if repeat else name, f"o{index}", f"o{index}")]
        in_place += own
    added = [output for at, output in homes if at is None]
    return added + in_place if plan.mode == "prepend" else in_place + added
