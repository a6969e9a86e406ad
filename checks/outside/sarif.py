"""Validates SARIF reports against SARIF's JSON schema. INPUT is the file of that schema."""
import json

import jsonschema
from common import INPUT, ROOT, express, model, require

validator = jsonschema.Draft7Validator(json.loads(INPUT.read_text()))
damaged = model("damaged.ifc", "#1=IFCWALL('bad id',$,'[a]{0}',$,$,$,$,$,.USERDEFINED.);\n#2=IFCROAD(;\n#3=IFCROAD();\n")
samples = ROOT / "examples/models"
runs = [[samples / "door.ifc"], [samples, damaged, "absent.ifc", "--unknown"], [samples, damaged, "--waive", "IfcWall"]]
for arguments in runs:
    faults = [it.message for it in validator.iter_errors(json.loads(express("validate", "--format", "sarif", *arguments).stdout))]
    require(not faults, f"SARIF for {arguments}: {faults}")
require(not validator.is_valid({"version": "2.1.0", "runs": [{}]}), "the JSON schema accepts an invalid report")
print(f"ok {len(runs)} SARIF reports fit the JSON schema")
