"""Checks the XML models and XSDs that `express` writes, using lxml. INPUT is the corpus folder."""
import json
import shutil
from pathlib import Path

from common import HERE, INPUT, ROOT, express, model, require
from lxml import etree

XSDS = INPUT / "data/xml/xsd"
Form = tuple[str, tuple[tuple[str, str], ...], tuple["Form", ...]]


def load(path: Path) -> etree.XMLSchema:
    return etree.XMLSchema(etree.parse(path, etree.XMLParser(no_network=True)))


def published_ifc2x3() -> etree.XMLSchema:
    """Loads the published IFC2X3 XSD, with its import redirected to a local copy."""
    tree = etree.parse(XSDS / "IFC2X3.xsd")
    for element in tree.iter("{*}import"):
        element.set("schemaLocation", (XSDS / "ex.xsd").resolve().as_uri())
    return etree.XMLSchema(tree)


def faults(schema: etree.XMLSchema, path: str) -> list[str]:
    schema.validate(etree.parse(path, etree.XMLParser(huge_tree=True)))
    return [it.message for it in schema.error_log]


def written_models() -> None:
    express("gen", INPUT / "schemas/ifc/IFC4.exp", "--xsd", "ifc4.xsd", "--force")
    schemas = {"IFC2X3": [published_ifc2x3()], "IFC4": [load(XSDS / "IFC4_ADD2_TC1.xsd"), load(Path("ifc4.xsd"))]}
    accepted = warned = 0
    wrong = []
    for file in json.loads(express("validate", "--format", "json", INPUT / "data/ifc", INPUT / "data/xml").stdout)["files"]:
        if file["schema"] not in schemas or any(it["kind"] in ("syntax", "structure") and it["severity"] == "error" for it in file["findings"]):
            continue
        run = express("convert", file["path"], "written.ifcxml")
        if "XML cannot carry" in run.stderr:
            continue
        found = [fault for schema in schemas[file["schema"]] for fault in faults(schema, "written.ifcxml")]
        is_warned = "warning: written.ifcxml" in run.stderr
        if run.returncode != 0 or found and not is_warned:
            wrong.append(f"{file['path']}: {found[:1]} {run.stderr}")
        accepted, warned = accepted + (not found), warned + bool(found)
    require(not wrong and accepted > 100, "\n".join(wrong))
    print(f"ok lxml accepts {accepted} written models; on {warned} more, which the XSD cannot hold, there is a warning")


def form(element: etree._Element) -> Form:
    """Reduces an XSD element to a value for comparison. It drops annotations, and keeps order only in a sequence."""
    children = tuple(form(it) for it in element if isinstance(it.tag, str) and not it.tag.endswith("annotation"))
    is_ordered = element.tag.endswith("sequence")
    return etree.QName(element).localname, tuple(sorted(element.items())), children if is_ordered else tuple(sorted(children))


def components(path: Path) -> dict[str, Form]:
    return {f"{it[0]} {dict(it[1]).get('name')}": it for it in form(etree.parse(path).getroot())[2]}


def generated_xsd() -> None:
    ours, theirs = components(Path("ifc4.xsd")), components(XSDS / "IFC4_ADD2_TC1.xsd")
    differing = {name for name in ours | theirs if ours.get(name) != theirs.get(name)}
    listed = {line.split("\t")[0] for line in (HERE / "xsd-differences.tsv").read_text().splitlines() if not line.startswith("#")}
    require(differing == listed, f"the XSDs differ in {sorted(differing - listed)}, and no longer in {sorted(listed - differing)}")
    print(f"ok {len(theirs.keys() - differing)} of the {len(theirs)} components of the published IFC4 XSD are the same; {len(listed)} differences are listed")


def unbound_schemas() -> None:
    shutil.copy(ROOT / "examples/models/nests.ifc", ".")
    pairs = [(ROOT / "schemas/fp_nests.exp", "nests.ifc"), (ROOT / "codegen/tests/snapshots/pipes.exp", HERE / "pipes.stp")]
    for schema, sample in pairs:
        express("gen", schema, "--xsd", "own.xsd", "--force").check_returncode()
        express("convert", sample, "own.xml", "--schema", schema).check_returncode()
        found = faults(load(Path("own.xsd")), "own.xml")
        require(not found, f"{sample}: {found}")
    for schema in sorted((INPUT / "schemas/ifc").glob("*.exp")) + [INPUT / "schemas/step/ap203.exp", ROOT / "codegen/tests/snapshots/forms.exp"]:
        express("gen", schema, "--xsd", "own.xsd", "--force").check_returncode()
        load(Path("own.xsd"))
    print("ok the XSDs of schemas without a binding compile, and accept what is written")


def two_openings() -> None:
    records = "".join(f"#{it}=IFC{name}('{it:022}',$,$,$,$,$,$,$,$);\n" for it, name in enumerate(["WALL", "OPENINGELEMENT", "OPENINGELEMENT"]))
    records += "".join(f"#{it + 2}=IFCRELVOIDSELEMENT('{it + 2:022}',$,$,$,#0,#{it});\n" for it in (1, 2))
    run = express("convert", model("openings.ifc", records), "openings.ifcxml")
    is_kept = sorted(express("dump", "openings.ifc").stdout.split("\n")) == sorted(express("dump", "openings.ifcxml").stdout.split("\n"))
    require(is_kept and "HasOpenings" in run.stderr, f"a wall with two openings: {run.stderr}")


for check in two_openings, unbound_schemas, written_models, generated_xsd:
    check()
