"""Drives IfcOpenShell: read FILE | validate FILE | accept FILE | compare FILE FILE."""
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


def main(action: str, path: str, other: str = "") -> None:
    if action == "read":
        print(ifcopenshell.open(path).schema)
    elif action == "validate":
        print(len(problems(path)), "problems")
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
