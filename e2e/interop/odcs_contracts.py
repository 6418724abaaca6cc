"""Loads each contract with the standard's model, and checks it against the standard's JSON Schema."""

import json
import sys
from importlib.resources import files

import yaml
from jsonschema.validators import validator_for
from open_data_contract_standard.model import OpenDataContractStandard

schema = json.loads((files("open_data_contract_standard") / "schema.json").read_text())
validator = validator_for(schema)(schema)


def load(text):
    OpenDataContractStandard.from_string(text)
    contract = yaml.safe_load(text)
    errors = [f"{e.json_path}: {e.message}" for e in validator.iter_errors(contract)]
    return {"errors": errors, "contract": contract}


print(json.dumps([load(text) for text in json.load(sys.stdin)]))
