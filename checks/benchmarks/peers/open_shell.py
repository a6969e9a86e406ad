"""Drives IfcOpenShell: read FILE | validate FILE | accept FILE | compare FILE FILE | migrate FILE SCHEMA OUT |
migrated OLD NEW."""
import sys
from typing import Any

import ifcopenshell


def problems(path: str) -> list[dict[str, Any]]:
    import ifcopenshell.validate

    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(path, log, express_rules=True)
    return log.statements


def plain(value: Any) -> Any:
    if isinstance(value, ifcopenshell.entity_instance):
        return ("#", value.id()) if value.id() else (value.is_a(), plain(value[0]))
    if isinstance(value, tuple):
        return tuple(map(plain, value))
    return value.hex() if isinstance(value, float) else value


def contents(path: str) -> dict[int, Any]:
    model = ifcopenshell.open(path)
    return {instance.id(): (instance.is_a(), plain(tuple(instance))) for instance in model}


def migrate(path: str, schema: str, out: str) -> int:
    """Gives the number of instances on which the Migrator raised."""
    import ifcopenshell.util.schema

    old, new = ifcopenshell.open(path), ifcopenshell.file(schema=schema)
    migrator, failures = ifcopenshell.util.schema.Migrator(), 0
    for instance in old:
        try:
            migrator.migrate(instance, new)
        except Exception:
            failures += 1
    new.write(out)
    return failures


def substance(path: str) -> tuple[Any, Any]:
    """The products and the single values of properties."""
    model = ifcopenshell.open(path)
    products = {(it.id(), it.GlobalId, it.Name) for it in model.by_type("IfcProduct")}
    values = model.by_type("IfcPropertySingleValue")
    return products, {(it.id(), it.Name, it[2][0] if it[2] else None) for it in values}


def main(action: str, path: str, other: str = "", out: str = "") -> None:
    if action == "read":
        print(ifcopenshell.open(path).schema)
    elif action == "validate":
        print(len(problems(path)), "problems")
    elif action == "migrate":
        print(migrate(path, other, out))
    elif action == "migrated":
        (products, values), (kept, all_values) = substance(path), substance(other)
        if products != kept or not values <= all_values:
            sys.exit(f"IfcOpenShell reads other products or values after migrating {path}")
    elif action == "accept":
        found = problems(path)
        if found:
            sys.exit(f"IfcOpenShell refuses {path}: {found}")
        print("ok IfcOpenShell accepts the model, with rules on")
    else:
        original = contents(path)
        if not original or original != contents(other):
            sys.exit(f"IfcOpenShell reads other values from the copy of {path}")
        print(f"ok IfcOpenShell reads the same {len(original)} instances from the copy of {path}")


if __name__ == "__main__":
    main(*sys.argv[1:])
