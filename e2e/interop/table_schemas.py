"""Validates each resource with frictionless, and prints the rows that it fails."""

import json
import os
import sys
import tempfile
from pathlib import Path

from frictionless import Checklist, Resource


def verdict(case):
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        Path("data.csv").write_bytes(bytes.fromhex(case["data"]))
        Path("schema.json").write_text(json.dumps(case["resource"]["schema"]))
        files = {"path": "data.csv", "schema": "schema.json"}
        resource = Resource.from_descriptor({**case["resource"], **files})
        report = resource.validate(Checklist(), limit_errors=10**6)
    errors = report.tasks[0].errors
    skipped = max(resource.dialect.header_rows) if resource.dialect.header else 0
    rows = {error.row_number - skipped for error in errors if "#row" in error.tags}
    others = [
        error.message for error in errors if not {"#row", "#header"} & {*error.tags}
    ]
    return {"valid": report.valid, "rows": sorted(rows), "others": others}


print(json.dumps([verdict(case) for case in json.load(sys.stdin)]))
