"""A judge of `express migrate`: a model that goes to another release and back must keep its values.

Unless one of the two reports has a loss for an instance, each of its values must come back: in the same
attribute, or in an instance that was created for it. The reasons that a mapping gives are not trusted. The
only other differences that pass are those that this file lists. The models are read with IfcOpenShell.
"""
import math
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell

from migration_runs import Run, Verdict

# Attributes that only describe an instance to people, or keep records about it, so they may be dropped.
DESCRIPTIVE = """
Description LongDescription LongName Category Formula Sort Language ReferenceTokens TagList UsageName
DataOrigin UserDefinedDataOrigin RelatedObjectsType ChangeAction IfcDerivedUnit.Name IfcMaterialLayer.Name
IfcMaterialConstituent.Name IfcMaterialConstituentSet.Name IfcMaterialProfile.Name IfcMaterialProfileSet.Name
IfcScheduleTimeControl.GlobalId IfcScheduleTimeControl.OwnerHistory
""".split()
# References that come back pointing to another instance. IFC2X3 links a classification code straight to its
# system, and IFC4 gives overriding properties a property set of their own.
REDIRECTED = ["IfcClassificationReference.ReferencedSource", "IfcRelOverridesProperties.RelatingPropertyDefinition"]
# Values that say no more than an unset attribute does.
NEUTRAL: list[Any] = ["NOTDEFINED", "USERDEFINED", (), 0, (0, 0, 0)]
# Entities that only wrap values. Their instances may be replaced, since their referrers are compared.
WRAPPERS = """
IfcPresentationStyleAssignment IfcCalendarDate IfcLocalTime IfcDateAndTime IfcCoordinatedUniversalTimeOffset
IfcClassificationNotationFacet IfcDocumentElectronicFormat IfcAnnotationSurface
""".split()
# For each entity, the entities that may come back as it. A subtype or a supertype may always come back.
SUCCESSORS = {
    "IfcShellBasedSurfaceModel": "IfcFaceBasedSurfaceModel",
    "IfcMaterialConstituentSet": "IfcMaterialList IfcMaterialProfileSet",
    "IfcDoorType": "IfcDoorStyle",
    "IfcWindowType": "IfcWindowStyle",
    "IfcBuiltSystem": "IfcBuildingSystem",
    "IfcDistributionElement": "IfcElectricalElement",
    "IfcRelDefinesByProperties": "IfcRelOverridesProperties",
    "IfcPropertySingleValue": "IfcPropertyBoundedValue IfcPropertyTableValue",
    "IfcPropertySet": """IfcMapConversion IfcProjectedCRS IfcPostalAddress IfcDoorLiningProperties
        IfcDoorPanelProperties IfcWindowLiningProperties IfcWindowPanelProperties""",
}
# Texts that mean the same, each with the spelling that is compared.
SPELLINGS = {"Facetation": "Body", "Plan": "FootPrint", "Boundary": "FootPrint", "WalkingLine": "Axis"}


def is_instance(value: Any) -> bool:
    """IfcOpenShell also represents a typed value, such as IFCLABEL('a'), as an instance, whose id is 0."""
    return isinstance(value, ifcopenshell.entity_instance) and value.id() != 0


def spelt(text: str) -> str:
    """Returns a text in one spelling. Part 21 ignores line breaks in strings, but IfcOpenShell keeps them."""
    text = SPELLINGS.get(text, text).replace("\n", "").replace("\r", "")
    return text.removesuffix("Z") + "+00:00" if text[10:11] == "T" and text.endswith("Z") else text


def is_implied(old: Any, attribute: str, value: Any) -> bool:
    """Returns whether the rest of the old model, or a convention of IFC, already says what `value` says."""
    if attribute in ("PredefinedType", "OperationType", "PartitioningType"):
        types = [it.RelatingType for it in getattr(old, "IsTypedBy", [])]
        return value in old.is_a().upper() or any(getattr(it, attribute, None) == value for it in types)
    if attribute == "CardinalPoint":
        objects = [it for link in old.AssociatedTo for it in link.RelatedObjects]
        return value == 10 or all(it.is_a("IfcElement") and it.Representation for it in objects)
    if attribute == "Axis" and old.is_a("IfcStructuralItem"):
        return bool(value.DirectionRatios == (0, 0, 1))
    return bool(old.is_a("IfcRelDeclares") and old.RelatingContext.is_a("IfcProject"))


def is_date_as_value(old: Any, back: Any) -> bool:
    """Returns whether a property that referred to a date or a time came back as a property that holds a value.

    IFC4 has no instances for dates, so it can only store such a property as a single value. The way back cannot
    tell it from a property that was always a single value, and so keeps that form.
    """
    is_reference = old.is_a("IfcPropertyReferenceValue") and old.PropertyReference is not None
    is_date = is_reference and old.PropertyReference.is_a() in ("IfcCalendarDate", "IfcLocalTime", "IfcDateAndTime")
    return bool(is_date and back.is_a("IfcPropertySingleValue") and back.NominalValue is not None)


class Comparison:
    """An original model and the model that came back."""

    def __init__(self, old: ifcopenshell.file, there: Run, back: Run) -> None:
        self.model = ifcopenshell.open(back.out)
        self.back = {it.id(): it for it in self.model}
        self.lost = there.with_loss() | back.with_loss()
        self.created_for: dict[int, list[int]] = defaultdict(list)
        for entry in (it for run in (there, back) for it in run.report["entries"]):
            for row in entry["instances"] if entry["effect"] == "instance_created" else []:
                self.created_for[int(row["value"].removeprefix("for #"))].append(row["instance"])
        # The way back may give a new instance the name of an instance that was dropped on the way there.
        created = {it for names in self.created_for.values() for it in names}
        self.kept = {it.id() for it in old} & self.back.keys() - created

    def is_same(self, old: Any, back: Any) -> bool:
        if isinstance(old, tuple) and isinstance(back, tuple):
            return len(old) == len(back) and all(map(self.is_same, old, back))
        if is_instance(old) and is_instance(back) and old.id() == back.id() and old.id() in self.kept:
            return True
        if isinstance(old, ifcopenshell.entity_instance) and isinstance(back, ifcopenshell.entity_instance):
            if old.is_a() == back.is_a() == "IfcDirection":
                return self.is_same((*old[0], 0)[:3], (*back[0], 0)[:3])
            return old.is_a() == back.is_a() and all(a is None or self.is_same(a, b) for a, b in zip(old, back))
        if isinstance(old, str) and isinstance(back, str):
            return spelt(old) == spelt(back)
        if isinstance(old, float | int) and isinstance(back, float | int):
            return math.isclose(old, back, rel_tol=1e-9)
        return False

    def leaves(self, value: Any) -> Iterator[Any]:
        """Yields the simple values in a value, and its references to instances that both models have."""
        if is_instance(value) and value.id() in self.kept:
            yield f"#{value.id()}"
        elif isinstance(value, tuple | ifcopenshell.entity_instance):
            for part in value:
                yield from self.leaves(part)
        elif isinstance(value, str):
            yield from value.upper().split(".")
        elif value is not None:
            yield value

    def family(self, name: int) -> list[int]:
        """Returns an instance with all the instances that were created for it, in either direction."""
        return [name, *(it for created in self.created_for[name] if created > name for it in self.family(created))]

    def has_loss(self, value: Any) -> bool:
        """Returns whether a value is, or holds, an instance that is gone and has a reported loss."""
        if is_instance(value):
            return value.id() not in self.kept and (value.id() in self.lost or self.has_loss(tuple(value)))
        return isinstance(value, tuple) and any(map(self.has_loss, value))

    def is_still_used(self, value: Any) -> bool:
        """Returns whether a value consists of instances that something still refers to, or that are gone.

        An instance that is gone passes here, because its own values are checked.
        """
        if isinstance(value, tuple):
            return all(map(self.is_still_used, value))
        if not is_instance(value):
            return False
        return value.id() not in self.kept or self.model.get_total_inverses(self.back[value.id()]) > 0

    def faults_of(self, old: Any, verdict: Verdict) -> Iterator[str]:
        family = self.family(old.id())
        if self.lost.intersection(family):
            verdict.counts["instances with a reported loss"] += 1
            return
        entity = old.is_a()
        back = self.back[old.id()] if old.id() in self.kept else None
        if back is None and entity in WRAPPERS:
            return
        if back is not None and str(back) == str(old):
            verdict.counts["values that came back"] += sum(it is not None for it in old)
            return
        after = back.get_info() if back is not None else {}
        nearby = {leaf for it in family if it in self.back for leaf in self.leaves(tuple(self.back[it]))}
        # A link may come back in another relationship, or be taken over by the referrer of an inlined instance.
        is_relinked = back is None or not back.is_a(entity)
        if back is not None and not (back.is_a(entity) or old.is_a(back.is_a())):
            is_successor = entity in SUCCESSORS.get(back.is_a(), "").split() or is_date_as_value(old, back)
            if not is_successor and entity.upper() not in nearby:
                yield f"{entity} #{old.id()} came back as {back.is_a()}"
        for attribute, value in old.get_info().items():
            if attribute in ("id", "type") or value is None or self.has_loss(value):
                continue
            is_descriptive = attribute in DESCRIPTIVE or f"{entity}.{attribute}" in DESCRIPTIVE
            if self.is_same(value, after.get(attribute)):
                verdict.counts["values that came back"] += 1
            elif is_descriptive or value in NEUTRAL or is_implied(old, attribute, value):
                verdict.counts["values that did not come back, but are descriptive or implied"] += 1
            elif (
                (is_relinked and self.is_still_used(value))
                or (f"{entity}.{attribute}" in REDIRECTED and after.get(attribute) is not None)
                or self.has_moved(value, after.get(attribute), nearby)
            ):
                verdict.counts["values that came back elsewhere"] += 1
            else:
                yield f"{entity}.{attribute} of #{old.id()} was {value}, and came back as {after.get(attribute)}"

    def has_moved(self, value: Any, returned: Any, nearby: set[Any]) -> bool:
        """Returns whether all parts of a value are among the values `nearby`, and no part has changed its type."""
        is_typed = isinstance(value, ifcopenshell.entity_instance) and not is_instance(value)
        if is_typed and not isinstance(value[0], tuple) and returned is not None:
            return False
        if isinstance(value, tuple) and isinstance(returned, tuple) and len(returned) < len(value):
            return False
        if isinstance(value, tuple) and all(is_instance(it) and it.id() not in self.kept for it in value):
            return all(it.is_a() not in WRAPPERS or set(self.leaves(it)) <= nearby for it in value)
        return set(self.leaves(value)) <= nearby


def judge(path: Path, old: ifcopenshell.file, there: Run, back: Run, verdict: Verdict) -> None:
    comparison = Comparison(old, there, back)
    verdict.counts["round trips"] += 1
    for instance in old:
        verdict.faults += [f"{path} by way of {there.target}: {it}" for it in comparison.faults_of(instance, verdict)]
