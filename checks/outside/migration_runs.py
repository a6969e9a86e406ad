"""What the judges of `express migrate` share: one run of the command, and a judge's findings."""
import json
import subprocess
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Report = dict[str, Any]


@dataclass
class Verdict:
    """What the judges found in one model."""

    counts: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)


@dataclass
class Run:
    """A model that was migrated to the release `target`, and written to `out`."""

    target: str
    out: Path
    report: Report

    def with_loss(self) -> set[int]:
        """Returns the old instances for which the report has a loss."""
        return {row["instance"] for entry in self.report["entries"] if entry["loss"] for row in entry["instances"]}


def migrate(express: str, model: Path, out: Path, target: str) -> Run:
    """Migrates `model` to `out`, accepting losses."""
    command = [express, "migrate", str(model), str(out), "--to", target, "--allow-loss", "--format", "json"]
    run = subprocess.run(command, capture_output=True)
    if not out.exists():
        raise RuntimeError(f"{model} to {target}: {run.stderr.decode()}")
    return Run(target, out, json.loads(run.stdout))
