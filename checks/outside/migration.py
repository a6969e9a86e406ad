#!/usr/bin/env python3
"""Migrates every IFC model of the corpus to the neighbouring releases, and runs three judges on the results.

The judges share no code with `express migrate`. Each of migration_counts.py, migration_round_trip.py and
migration_geometry.py says what it checks. The last two need IfcOpenShell 0.9.0.

usage: migration.py EXPRESS CORPUS
"""
import re
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import ifcopenshell

import migration_counts
import migration_geometry
import migration_round_trip
from migration_runs import Verdict, migrate

RELEASES = {"IFC2X3": "ifc2x3", "IFC4": "ifc4", "IFC4X3_ADD2": "ifc4x3"}
NEIGHBOURS = {"ifc2x3": ["ifc4"], "ifc4": ["ifc2x3", "ifc4x3"], "ifc4x3": ["ifc4"]}


def release_of(model: Path) -> str | None:
    """Returns the release that a model's header names, or None if no mapping ships for it."""
    found = re.search(rb"FILE_SCHEMA\s*\(\s*\(\s*'(\w+)'", model.read_bytes())
    return RELEASES.get(found[1].decode().upper()) if found else None


def vocabulary(model: Path) -> frozenset[bytes]:
    """Returns the schema, entities, types and enumeration items that a model names."""
    return frozenset(re.findall(rb"IFC\w+|\.[A-Z]\w+\.", model.read_bytes()))


def judge(express: str, model: Path, with_ifcopenshell: bool) -> Verdict:
    verdict = Verdict()
    release = release_of(model)
    if release is None:
        verdict.counts["models of no release that has a mapping"] += 1
        return verdict
    with tempfile.TemporaryDirectory() as scratch:
        runs = [migrate(express, model, Path(scratch, f"{it}.ifc"), it) for it in NEIGHBOURS[release]]
        migration_counts.judge(express, model, runs, verdict)
        if not with_ifcopenshell:
            return verdict
        try:
            old = ifcopenshell.open(model)
        except ifcopenshell.Error:
            verdict.counts["models that IfcOpenShell cannot read"] += 1
            return verdict
        for run in runs:
            back = migrate(express, run.out, Path(scratch, f"back from {run.target}.ifc"), release)
            migration_round_trip.judge(model, old, run, back, verdict)
        migration_geometry.judge(model, old, runs, verdict)
    return verdict


def main() -> int:
    express, corpus = sys.argv[1], Path(sys.argv[2])
    folder = Path(__file__).resolve().parent.parent / "cases"
    cases = [*folder.glob("migration/*.ifc"), *folder.glob("commands/migrate_*.ifc")]
    # The largest go first, so that no process is left working alone at the end.
    models = sorted([*corpus.glob("data/**/*.ifc"), *cases], key=lambda it: (-it.stat().st_size, it))
    # Most models are small variations of another model. To save time, IfcOpenShell gets a model only if
    # it names something that no larger model of its release names. The random models are left out,
    # because their values are nonsense: a date may be any text, and a solid may have no size.
    chosen = set(cases)
    seen: set[tuple[str | None, bytes]] = set()
    for model in (it for it in models if "random" not in it.parts):
        release = release_of(model)
        if words := {(release, it) for it in vocabulary(model)} - seen:
            seen |= words
            chosen.add(model)
    with ProcessPoolExecutor() as pool:
        verdicts = list(pool.map(judge, [express] * len(models), models, [it in chosen for it in models]))
    counts = sum((it.counts for it in verdicts), Counter[str]())
    faults = [fault for it in verdicts for fault in it.faults]
    print(*faults, *(f"{what}: {count}" for what, count in sorted(counts.items())), f"faults: {len(faults)}", sep="\n")
    has_judged = all(counts[it] for it in ["runs", "values that came back", "products compared"])
    return 0 if has_judged and not faults else 1


if __name__ == "__main__":
    sys.exit(main())
