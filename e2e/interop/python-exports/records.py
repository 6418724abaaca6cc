"""Runs exported Pydantic models and marshmallow schemas on each record."""

import json
import sys
import warnings

import marshmallow
import pydantic
from harness import judge_each, last_class, ruff_findings


def passes(model, row):
    try:
        if issubclass(model, pydantic.BaseModel):
            model.model_validate_json(json.dumps(row))
        else:
            model().load(row)
    except (pydantic.ValidationError, marshmallow.ValidationError):
        return False
    return True


def judge(case):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        model = last_class(case["text"])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        rows = [n + 1 for n, row in enumerate(case["rows"]) if not passes(model, row)]
    return {"valid": not rows, "rows": rows, "warns": bool(caught)}


cases = json.load(sys.stdin)
ruff = ruff_findings([case["text"] for case in cases])
print(json.dumps({"results": judge_each(cases, judge), "ruff": ruff}))
