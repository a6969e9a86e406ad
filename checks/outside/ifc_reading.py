"""Compares what the examples of `express-ifc` read with what IfcOpenShell reads. INPUT is the corpus folder."""
import csv
import io
import os
import subprocess
import sys
from pathlib import Path

import ifcopenshell
from common import INPUT, ROOT, model, require
from ifcopenshell.util.element import get_psets

EXAMPLES = Path(os.environ["EXPRESS_EXAMPLES"])


def take_off(path: Path | str) -> list[dict[str, str]]:
    """Returns the rows that the example `take_off` prints for a model."""
    output = subprocess.run([EXAMPLES / "take_off", path], capture_output=True, check=True).stdout
    return list(csv.DictReader(io.StringIO(output.decode(), newline="")))


def value_names(path: Path) -> set[tuple[str, str, str]]:
    """Returns (GlobalId, set, name) for each value that IfcOpenShell finds on a wall, a slab or a door.

    A complex property is a dict in IfcOpenShell's answer. Its members are named as in `Outer.Inner`.
    """

    def names(values: dict[str, object]) -> list[str]:
        found = []
        for name, value in values.items():
            if isinstance(value, dict) and "properties" in value:
                found += [f"{name}.{inner}" for inner in names(value["properties"])]
            elif name != "id":
                found.append(name)
        return found

    file = ifcopenshell.open(str(path))
    elements = [it for entity in ("IfcWall", "IfcSlab", "IfcDoor") for it in file.by_type(entity)]
    sets = [(it.GlobalId, name, values) for it in elements for name, values in get_psets(it).items() if name]
    return {(global_id, set_name, name) for global_id, set_name, values in sets for name in names(values)}


for folder in ("exports", "samples"):
    comparison = [sys.executable, ROOT / "checks/scorers/compare_elements.py", EXAMPLES / "ifc_elements", INPUT / "data/ifc" / folder]
    compared = subprocess.run(comparison, capture_output=True, text=True, errors="replace")
    require(compared.returncode == 0, compared.stdout[-2000:] + compared.stderr)
    print(f"ok {folder}:", compared.stdout.splitlines()[-1])

count = 0
for export in sorted((INPUT / "data/ifc/exports").glob("*.ifc")):
    expected = value_names(export)
    missing = expected - {(row["GlobalId"], row["Set"], row["Property"]) for row in take_off(export)}
    require(not missing, f"the take-off of {export.name} misses {len(missing)} values, such as {sorted(missing)[:3]}")
    count += len(expected)
require(count, "the exports have no values")
print(f"ok the take-offs have all {count} values")

records = """#1=IFCWALL('=id',$,'+name',$,$,$,$,$,$); #2=IFCRELDEFINESBYPROPERTIES('a',$,$,$,(#1),#3);
#3=IFCPROPERTYSET('b',$,'@set',$,(#4)); #4=IFCPROPERTYSINGLEVALUE('-name',$,IFCLABEL('=1,"2"'),$);
#5=IFCRELASSOCIATESMATERIAL('c',$,$,$,(#1),#6); #6=IFCMATERIAL('=material',$,$);
#7=IFCRELCONTAINEDINSPATIALSTRUCTURE('d',$,$,$,(#1),#8); #8=IFCBUILDINGSTOREY('e',$,'=storey',$,$,$,$,$,$,$);
"""
cells = list(take_off(model("formulas.ifc", records))[-1].values())
guarded = ["'=id", "IfcWall", "'+name", "'=storey", "'=material", "", "", "", "'@set", "'-name", "'=1,\"2\"", "'=1,\"2\""]
require(cells == guarded, f"the take-off has the cells {cells}")
print("ok no text of a model is a formula in the take-off")
