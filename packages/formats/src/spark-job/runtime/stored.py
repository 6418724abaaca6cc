"""Values that a file or a DataFrame stores with a type."""

import re

_UTC = "timestampadd(MICROSECOND, unix_micros({}), TIMESTAMP_NTZ '1970-01-01 00:00:00')"
_INTEGERS = ("tinyint", "smallint", "int", "bigint")


def _text_and_kind(name, stored):
    text = f"try_cast({name} AS STRING)"
    if stored == "timestamp":
        return f"replace(string({_UTC.format(name)}), ' ', 'T') || 'Z'", "t"
    if stored in ("date", "timestamp_ntz") or stored.startswith("time"):
        return f"replace({text}, ' ', 'T')", "t"
    if re.match("interval (day|hour|minute|second)", stored):
        seconds = f"CAST(CAST({name} AS INTERVAL SECOND) AS DECIMAL(19, 6))"
        return f"IF({seconds} < 0, '-PT', 'PT') || abs({seconds}) || 'S'", "t"
    if stored == "binary":
        return rf"regexp_replace(base64({name}), r'\s', '')", "x"
    if stored.startswith(("array", "map", "struct")):
        moment = "yyyy-MM-dd\\'T\\'HH:mm:ss.SSSSSS"
        options = f"'timestampFormat', '{moment}XXX', 'timestampNTZFormat', '{moment}'"
        text = f"to_json({name}, map('ignoreNullFields', 'false', 'timeZone', 'UTC', {options}))"
        return text, "a" if stored.startswith("array") else "o"
    if re.match("tinyint|smallint|int$|bigint|float|double|decimal", stored):
        return text, "n"
    return text, "b" if stored == "boolean" else "u"


def _value_as(name, stored, wanted):
    """The SQL of a column as the `wanted` type, where that is what its text would convert to."""
    scale = re.fullmatch(r"decimal\(\d+,(\d+)\)", stored)
    if wanted.lower() in _INTEGERS and stored in _INTEGERS:
        return f"bigint(try_cast({name} AS {wanted}))"
    if wanted.startswith("DECIMAL") and scale and int(scale[1]) <= int(wanted[:-1].split(",")[1]):
        return f"try_cast({name} AS {wanted})"
    if (stored, wanted) == ("timestamp", "TIMESTAMP_NTZ"):
        name, stored = _UTC.format(name), "timestamp_ntz"
    if stored != wanted.lower():
        return None
    if stored in ("date", "timestamp_ntz"):
        fits = f"{name} >= {wanted} '0001-01-01' AND {name} < {wanted} '+10000-01-01'"
        return f"IF({fits}, {name}, NULL)"
    return name


def _short_cuts(checks, table, places):
    """SQL to take the place of conversions, and of texts, that stored values can do without."""
    cuts = {}
    for stem, (slot, wanted) in checks.stored.items():
        if slot in places and table.stored:
            name, stored = f"o{places[slot]}", table.stored[places[slot]]
            if value := _value_as(name, stored, wanted):
                cuts[f"{stem}_value"] = value
                cuts[f"{stem}_failed"] = f"{name} IS NOT NULL AND {value} IS NULL"
                cuts[f"{slot}_text"] = _text_and_kind(name, stored)[0]
    return cuts


def _with_text_cuts(sql, cuts):
    """Formats stored values only where they are shown, or Spark would format them in every row."""
    name_or_literal = r"\br'[^']*'|'(?:[^'\\]|\\.)*'|\w+_text\b"
    return re.sub(name_or_literal, lambda found: f"({cuts[found[0]]})" if found[0] in cuts else found[0], sql)
