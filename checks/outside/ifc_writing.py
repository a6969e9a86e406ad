"""Validates the models that the examples of `express-ifc` build, and reads them with IfcOpenShell."""
import json
import os
import subprocess
from pathlib import Path
from typing import Any

import ifcopenshell
from common import express, require
from ifcopenshell.util import classification, element, placement, unit

EXAMPLES = Path(os.environ["EXPRESS_EXAMPLES"])
# The examples do not say where on the earth they are, which this rule of the pack warns about.
NO_MAP = "GRF003.has_system"
CLASSES = [["Uniclass", "EF_25_10", "Walls"]]
EXPECTED = {
    "Front": {
        "type": "Boarded wall",
        "above": ["Ground floor", "Shed", "Site", "Shed"],
        "material": "Larch",
        "properties": {"Pset_WallCommon": {"IsExternal": True, "FireRating": "F30"}},
        "classes": CLASSES,
        "matrix": [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]],
    },
    "Gable": {
        "type": "Boarded wall",
        "above": ["Loft", "Shed", "Site", "Shed"],
        "material": "Oak",
        "properties": {"Pset_WallCommon": {"IsExternal": True, "FireRating": "F60"}, "Boards": {"Width": 0.15}},
        "classes": CLASSES,
        "matrix": [[0, -1, 0, 4], [1, 0, 0, 1], [0, 0, 1, 2.5]],
    },
}


def describe(wall: Any) -> dict[str, Any]:
    """Returns what IfcOpenShell reads about a wall, in the form of the values of EXPECTED."""
    above = [element.get_container(wall)]
    while whole := element.get_aggregate(above[-1]):
        above.append(whole)
    sets = element.get_psets(wall).items()
    # The second attribute is called ItemReference in IFC2X3, and Identification later.
    classes = [[classification.get_classification(it).Name, it[1], it.Name] for it in classification.get_references(wall)]
    return {
        "type": element.get_type(wall).Name,
        "above": [it.Name for it in above],
        "material": element.get_material(wall).Name,
        "properties": {name: {key: value for key, value in values.items() if key != "id"} for name, values in sets},
        "classes": classes,
        "matrix": placement.get_local_placement(wall.ObjectPlacement)[:3].round(9).tolist(),
    }


def require_valid(name: str) -> None:
    validated = express("validate", name, "--rules", "buildingsmart", "--format", "json")
    require(validated.returncode == 0, validated.stdout + validated.stderr)
    findings = [it for it in json.loads(validated.stdout)["files"][0]["findings"] if it["rule"] != NO_MAP]
    require(not findings, f"{name} has the findings {findings}")


subprocess.run([EXAMPLES / "new_house", "house.ifc"], check=True)
require_valid("house.ifc")
require(len(ifcopenshell.open("house.ifc").by_type("IfcWall")) == 4, "the house should have four walls")
print("ok new_house builds a valid model")

subprocess.run([EXAMPLES / "ifc_releases"], check=True)
for release in ("IFC2X3", "IFC4", "IFC4X3_ADD2"):
    require_valid(f"{release}.ifc")
    file = ifcopenshell.open(f"{release}.ifc")
    require(file.schema_identifier == release, f"{release}.ifc is read as {file.schema_identifier}")
    require(unit.calculate_unit_scale(file) == 1, f"{release}.ifc is not in metres")
    walls = {wall.Name: describe(wall) for wall in file.by_type("IfcWall")}
    require(walls == EXPECTED, f"in {release}, IfcOpenShell reads {walls}")
    print(f"ok {release} is valid, and IfcOpenShell reads the same values")
