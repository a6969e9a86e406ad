"""A judge of `express migrate` that counts values, with a reader of its own.

- Every value of the old model is in the new model, or in the report.
- A valid model gives a valid model, or the report names what each error is about.
"""
import json
import re
import subprocess
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from migration_runs import Report, Run, Verdict

STRING = r"'(?:[^']|'')*'"
STATEMENT = re.compile(rf"(?:{STRING}|/\*.*?\*/|[^;'/]+|/)*+;", re.S)
ATOM = re.compile(rf"({STRING})|/\*.*?\*/|(#\d+)|\.([A-Za-z_]\w*)\.|[A-Za-z_]\w*|([-+]?\d[\d.]*(?:[Ee][-+]?\d+)?)", re.S)
ESCAPE = re.compile(r"''|\\\\|\\X\\(\w\w)|\\X2\\(\w*)\\X0\\|\\X4\\(\w*)\\X0\\|\\S\\(.)|\\P.\\|[\r\n]")
RECORD = re.compile(r"(?:\s|/\*.*?\*/)*#(\d+)\s*=(.*);", re.S)
Atom = str | float


def unescaped(match: re.Match[str]) -> str:
    byte, wide, wider, upper = match.groups()
    if byte or upper:
        return chr(int(byte, 16) if byte else ord(upper) + 128)
    if wide or wider:
        return bytes.fromhex(wide or wider).decode("utf-16-be" if wide else "utf-32-be", "replace")
    return {"''": "'", "\\\\": "\\"}.get(match[0], "")


def atoms(text: str) -> Iterator[Atom]:
    """Yields the simple values in Part 21 text. The item .RED. equals the string 'red', and 4 equals 4.0."""
    for string, name, item, number in ATOM.findall(text):
        if string:
            yield "'" + ESCAPE.sub(unescaped, string[1:-1]).upper()
        elif item:
            yield "'" + item.upper()
        elif name:
            yield f"#{int(name[1:])}"
        elif number:
            yield float(number)


def records(path: Path) -> dict[int, str]:
    data = path.read_bytes()
    try:
        text = data.decode()
    except UnicodeDecodeError:
        text = data.decode("latin-1")
    found = (RECORD.fullmatch(it[0]) for it in STATEMENT.finditer(text))
    return {int(it[1]): it[2] for it in found if it}


def unaccounted(old: dict[int, str], new: dict[int, str], report: Report) -> list[str]:
    """Returns a message for each old instance with a value that is in neither the new model nor the report."""
    reported: dict[int, Counter[Atom]] = {}
    inlined: set[Atom] = set()
    for entry in report["entries"]:
        for row in entry["instances"]:
            name, value = row["instance"], row.get("value", "")
            if entry["effect"] == "instance_created":
                reported.setdefault(int(value.removeprefix("for #")), Counter()).update(atoms(new[name]))
            else:
                reported.setdefault(name, Counter()).update(atoms(value))
            if entry["effect"] == "instance_inlined":
                inlined.add(f"#{name}")
    faults = []
    for name, record in old.items():
        if new.get(name) != record:
            rest = Counter(atoms(record)) - Counter(atoms(new.get(name, ""))) - reported.get(name, Counter())
            if gone := [it for it in rest if it not in inlined]:
                faults.append(f"#{name} lost {gone[:3]} in silence")
    return faults


def unexplained(findings: list[dict[str, Any]], report: Report) -> list[str]:
    """Returns the errors on instances for which the report names no missing or dropped value."""
    effects = {"value_missing", "value_dropped", "instance_dropped"}
    entries = [it for it in report["entries"] if it["effect"] in effects]
    named = {row["instance"] for it in entries for row in it["instances"]}
    named |= {int(name) for it in entries for row in it["instances"] for name in re.findall(r"#(\d+)", row.get("value", ""))}
    new_rules = {(it["rule"], it["instance"]) for it in report["errors"]["from_new_rules"]}
    return [
        f"#{it['instance']} {it['message']}"
        for it in findings
        if it["instance"] not in named and (it["rule"], it["instance"]) not in new_rules
    ]


def errors(express: str, model: Path) -> tuple[str, list[dict[str, Any]]]:
    """Returns the schema of a model and its validation errors."""
    run = subprocess.run([express, "validate", "--format", "json", model], capture_output=True)
    file = json.loads(run.stdout)["files"][0]
    return str(file.get("schema")).upper(), [it for it in file.get("findings", []) if it["severity"] == "error"]


def judge(express: str, model: Path, runs: list[Run], verdict: Verdict) -> None:
    old = records(model)
    schema, old_errors = errors(express, model)
    for run in runs:
        faults = unaccounted(old, records(run.out), run.report)
        verdict.counts.update({"runs": 1, "instances": len(old)})
        if not old_errors:
            _, new_errors = errors(express, run.out)
            faults += unexplained(new_errors, run.report)
            way = f"{schema} to {run.target}"
            verdict.counts.update({f"valid {way}": 1, f"still valid {way}": not new_errors})
        verdict.faults += [f"{model} to {run.target}: {it}" for it in faults[:3]]
