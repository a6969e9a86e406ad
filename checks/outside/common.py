"""Helpers for the scripts in this folder.

Each script runs in a scratch folder and takes two arguments: the `express` binary, and an input path.
"""
import subprocess
import sys
from pathlib import Path

EXPRESS, INPUT = map(Path, sys.argv[1:3])
HERE = Path(__file__).parent
ROOT = HERE.parent.parent


def express(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([EXPRESS, *map(str, arguments)], capture_output=True, text=True)


def require(condition: object, fault: str) -> None:
    if not condition:
        sys.exit(f"FAILED {fault}")


def model(name: str, records: str) -> str:
    """Writes an IFC4 file that holds `records`, and returns its name."""
    header = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
    Path(name).write_text(f"{header}FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n{records}ENDSEC;END-ISO-10303-21;\n")
    return name
