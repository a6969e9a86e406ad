"""Compares the STEP examples with the CAD kernel Open CASCADE. INPUT is the corpus folder."""
import os
import subprocess
import sys
from pathlib import Path

from common import INPUT, ROOT, express, require
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer

EXAMPLES = Path(os.environ["EXPRESS_EXAMPLES"])


def solids_in(path: str) -> list[list[float]]:
    """Returns [volume, x, y, z] for each solid in the file, where x, y and z give its centre of mass."""
    reader = STEPControl_Reader()
    reader.ReadFile(path)
    reader.TransferRoots()
    explorer = TopExp_Explorer(reader.OneShape(), TopAbs_SOLID)
    found = []
    while explorer.More():
        require(BRepCheck_Analyzer(explorer.Current()).IsValid(), "Open CASCADE finds a solid invalid")
        mass = GProp_GProps()
        BRepGProp.VolumeProperties_s(explorer.Current(), mass)
        found.append([round(it, 6) for it in (mass.Mass(), *mass.CentreOfMass().Coord())])
        explorer.Next()
    return found


subprocess.run([EXAMPLES / "step_write", "blocks.stp"], check=True)
os.environ["EXPRESS_SCHEMA_PATH"] = str(INPUT / "schemas")
validated = express("validate", "blocks.stp", "--waive-known-defects")
require(validated.returncode == 0, validated.stdout + validated.stderr)
solids = solids_in("blocks.stp")
require(solids == [[6000, 5, 10, 15], [6000, 40, 5, 20]], f"Open CASCADE reads {solids}")
print("ok the written assembly is valid, and has its volumes and places")
comparison = [sys.executable, ROOT / "checks/scorers/compare_solids.py", EXAMPLES / "step_solids", INPUT / "data/step/cad"]
compared = subprocess.run(comparison, capture_output=True, text=True, errors="replace")
require(compared.returncode == 0, compared.stdout[-2000:] + compared.stderr)
print("ok solids:", compared.stdout.splitlines()[-1])
