"""A judge of `express migrate`: IfcOpenShell must compute the same geometry for a product before and after.

A product is left out if the report has a loss for an instance that its geometry depends on, or if
IfcOpenShell cannot compute its geometry in the old model. Both cases are counted.
"""
from collections import defaultdict
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy

from migration_runs import Run, Verdict

# Large models repeat the same construction many times, so only this many products are compared for
# each combination of the entities that a product's geometry is made of.
PER_CONSTRUCTION = 2
# How far two measures may differ, as a share of the larger, or absolutely for measures below 1.
TOLERANCE = 1e-6


def depends_on(model: ifcopenshell.file, product: Any) -> list[Any]:
    """Returns the product with the instances that its shape, its placement and its openings are made of."""
    openings = [it.RelatedOpeningElement for it in getattr(product, "HasOpenings", [])]
    roots = [part for it in [product, *openings] for part in (it.Representation, it.ObjectPlacement) if part]
    return [product, *openings, *(it for root in roots for it in model.traverse(root))]


def measures(product: Any) -> list[float] | None:
    """Returns the area, volume, bounding box and centre of a product's mesh, or None if it has no mesh."""
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    try:
        shape: Any = ifcopenshell.geom.create_shape(settings, product)
    except RuntimeError:
        return None
    points = numpy.array(shape.geometry.verts).reshape(-1, 3)
    if not len(shape.geometry.faces):
        return None
    low, high = points.min(axis=0), points.max(axis=0)
    corners = (points - low)[numpy.array(shape.geometry.faces).reshape(-1, 3)]
    a, b, c = corners[:, 0], corners[:, 1], corners[:, 2]
    areas = numpy.linalg.norm(numpy.cross(b - a, c - a), axis=1) / 2
    volume = (a * numpy.cross(b, c)).sum() / 6
    centre = (corners.mean(axis=1) * areas[:, None]).sum(axis=0) / (areas.sum() or 1)
    return [float(it) for it in (areas.sum(), volume, *low, *high, *centre)]


def are_close(before: list[float], after: list[float]) -> bool:
    return all(abs(a - b) <= TOLERANCE * max(abs(a), abs(b), 1) for a, b in zip(before, after))


def judge(path: Path, old: ifcopenshell.file, runs: list[Run], verdict: Verdict) -> None:
    by_construction = defaultdict(list)
    for product in old.by_type("IfcProduct"):
        if product.Representation:
            used = depends_on(old, product)
            by_construction[frozenset(it.is_a() for it in used)].append((product, {it.id() for it in used}))
    sample = [(it, parts, measures(it)) for group in by_construction.values() for it, parts in group[:PER_CONSTRUCTION]]
    verdict.counts["products without a mesh in the old model"] += sum(before is None for _, _, before in sample)
    for run in runs:
        new = ifcopenshell.open(run.out)
        # A loss of one of a product's own attributes, such as PredefinedType, excuses no change of shape.
        lost = run.with_loss() - {it.id() for it in new.by_type("IfcProduct")}
        # IfcOpenShell takes the unit of length from the projects and libraries.
        if old.schema != "IFC2X3" and any(it.id() in lost for it in old.by_type("IfcProjectLibrary")):
            verdict.counts["runs whose units have a reported loss"] += 1
            continue
        for product, parts, before in sample:
            if before is None:
                continue
            if parts & lost:
                verdict.counts["products whose geometry has a reported loss"] += 1
                continue
            after = measures(new.by_id(product.id()))
            verdict.counts["products compared"] += 1
            if after is None or not are_close(before, after):
                verdict.faults.append(f"{path} to {run.target}: #{product.id()} had {before}, and now has {after}")
