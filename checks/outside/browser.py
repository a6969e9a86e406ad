"""Tests the page of `examples/browser` in headless Chromium, and compares its answers with the command's.

INPUT is the corpus folder. Screenshots are saved in the current folder.
"""
import functools
import gzip
import json
import os
import re
import shutil
import threading
from collections.abc import Callable
from datetime import UTC, datetime
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from chromium import WIDE, launch, photograph, resize
from common import INPUT, ROOT, express, model, require
from playwright.sync_api import Locator, Page, expect, sync_playwright

PAGE = Path(os.environ["EXPRESS_PAGE"])
MARKUP = "</script><img src=x onerror=alert(1)>"
MODELS = [*sorted((INPUT / "data/ifc/exports").glob("*.ifc")), min((INPUT / "data/xml/twins").glob("*.ifcxml"))]
IFC2X3, IFC4 = (INPUT / "schemas/ifc" / it for it in ("IFC2X3_TC1.exp", "IFC4.exp"))
HOUSE, FAULTY, BLOCKS = (ROOT / "examples/models" / it for it in ("house.ifc", "faulty.ifc", "blocks.stp"))
# Matches a flag, a command or a Rust path. No message on the page may contain one.
NOT_FOR_THE_PAGE = re.compile(r"`-|`express |\w::\w")

Answer = dict[str, Any]


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass


def written(name: str, text: str, encoding: str = "utf-8") -> Path:
    path = Path(name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding)
    return path


def answer_to(page: Page, action: Callable[[], object]) -> Answer:
    """Performs `action`, and returns the answer that the page shows for it."""
    # The answer to an earlier action may still be on its way, and must not be taken for this one.
    expect(status(page)).not_to_contain_text("Working…", timeout=120_000)
    page.evaluate("""() => { window.next = new Promise((done, fail) => {
      addEventListener("answer", (it) => done(it.detail), {once: true});
      setTimeout(() => fail(new Error(`no answer: ${document.querySelector("main").innerText}`)), 120_000);
    }); }""")
    action()
    answer: Answer = page.evaluate("window.next")
    return answer


def opened(page: Page, *paths: Path | str) -> Answer:
    return answer_to(page, lambda: page.get_by_label("Open files").set_input_files(list(paths)))


def dropped(page: Page, target: Locator, *paths: Path) -> Answer:
    """Drags files from outside the browser onto `target`, as a file manager would."""
    box = target.bounding_box()
    assert box
    data = {"items": [], "files": [str(it.resolve()) for it in paths], "dragOperationsMask": 1}
    drag = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2, "data": data}
    session = page.context.new_cdp_session(page)
    return answer_to(page, lambda: [session.send("Input.dispatchDragEvent", {**drag, "type": it}) for it in ("dragEnter", "dragOver", "drop")])


def press(page: Page, name: str) -> None:
    page.get_by_role("button", name=name, exact=True).press("Enter")


def downloaded(page: Page, name: str) -> str:
    with page.expect_download() as download:
        press(page, name)
    return download.value.path().read_text()


def status(page: Page) -> Locator:
    return page.get_by_role("status")


def require_same_report(answer: Answer, path: Path, *options: object) -> None:
    """Requires that the page's JSON report is the command's, but for the folder in the file's path."""
    require("json" in answer, f"{path.name}: {answer.get('error')}")
    native = json.loads(express("validate", "--format", "json", path, *options).stdout)["files"][0]
    native["path"] = path.name
    require(json.loads(answer["json"])["files"] == [native], f"the page and the command differ on {path.name} {options}")


def samples(page: Page) -> None:
    """Tries each job's sample, with the keyboard only."""
    photograph(page, "empty")
    page.get_by_role("tab", selected=True).focus()
    for job, verdict in ("rust", "plumbing.exp compiles"), ("diff", "From plumbing-old.exp to plumbing.exp"), ("report", "cottage.ifc failed validation"):
        answer_to(page, lambda: press(page, "Try a sample"))
        expect(status(page)).to_contain_text(verdict)
        expect(page.locator("#editor")).to_be_visible(visible=job == "rust")
        if job != "rust":
            expect(page.frame_locator("#report").get_by_role("status")).not_to_be_empty()
            page.keyboard.press("/")
            expect(page.frame_locator("#report").get_by_role("searchbox")).to_be_focused()
        photograph(page, job)
        page.get_by_role("tab", selected=True).press("ArrowRight")
    expect(page.get_by_text("GlobalId")).to_have_count(0)
    answer_to(page, lambda: press(page, "Try a sample"))
    # The sample schema must make way, and not be used for the user's model.
    require_same_report(opened(page, HOUSE), HOUSE)


def typing(page: Page) -> None:
    text = "SCHEMA s;\n" + "\n" * 200 + "ENTITY a; x : REEL; END_ENTITY; END_SCHEMA;"
    answer_to(page, lambda: page.locator("textarea").fill(text))
    expect(status(page)).to_contain_text("schema.exp has errors")
    page.reload()
    expect(page.locator("textarea")).to_have_value(text)
    press(page, "schema.exp:202:15")
    expect(page.locator("#gutter .cited")).to_have_text("202")
    expect(page.locator("#gutter .cited")).to_be_in_viewport()
    photograph(page, "diagnostics")
    for _ in "REEL":
        page.keyboard.press("Delete")
    require("pub struct A<'m>" in answer_to(page, lambda: page.keyboard.insert_text("REAL"))["rust"], "the corrected schema gives no Rust")
    answer_to(page, lambda: press(page, "Try a sample"))
    answer_to(page, lambda: press(page, "Undo"))
    expect(page.locator("textarea")).to_have_value(text.replace("REEL", "REAL"))


def whole_rust(page: Page) -> None:
    opened(page, IFC4)
    express("gen", IFC4, "--out", "ifc4.rs", "--force")
    native = Path("ifc4.rs").read_text()
    require(downloaded(page, "Download Rust") == native, "the page and the command generate different Rust")
    require(page.get_by_label("Generated Rust").text_content() == native, "the page does not show all of the Rust")
    press(page, "Copy")
    require(page.evaluate("navigator.clipboard.readText()") == native, "the Rust was not copied")


def comparison(page: Page) -> None:
    opened(page, IFC2X3, IFC4)
    for button, kind in ("JSON", "json"), ("Download HTML", "html"):
        require(downloaded(page, button) == express("diff", IFC2X3, IFC4, "--format", kind).stdout, f"the page's diff as {kind} is not the command's")
    changes = page.frame_locator("#report")
    changes.get_by_text("Index", exact=True).press("Enter")
    changes.locator("nav a[href='#of-IfcWall']").press("Enter")
    expect(changes.locator("#of-IfcWall")).to_be_in_viewport()
    answer_to(page, lambda: press(page, "Swap old and new"))
    expect(changes.locator("h1")).to_have_text("Changes from IFC4 to IFC2X3")


def models(page: Page) -> None:
    for options in ([], ["--rules", "buildingsmart"]):
        if options:
            answer_to(page, page.get_by_label("normative rules").check)
        for path in MODELS:
            answer = opened(page, path)
            require_same_report(answer, path, *options)
            print(f"ok {path.name} {' '.join(options)}: the native findings, in {answer['seconds']:.2f} s")
    require(downloaded(page, "Download HTML") == answer["html"], "the downloaded report is not the one shown")


def schema_on_the_page_wins(page: Page) -> None:
    rule = "RULE named FOR (IfcWall); WHERE all : SIZEOF(QUERY(wall <* IfcWall | NOT EXISTS(wall.Name))) = 0; END_RULE;\n"
    schema = written("edited/IFC4.exp", IFC4.read_text().replace("END_SCHEMA;", rule + "END_SCHEMA;"))
    require_same_report(opened(page, schema, HOUSE), HOUSE, "--schema", schema)
    expect(status(page)).to_contain_text("house.ifc failed validation. Checked against the schema IFC4 in IFC4.exp")
    expect(page.frame_locator("#report").locator(".verdict")).to_contain_text("the schema IFC4 in IFC4.exp")
    answer_to(page, lambda: press(page, "Remove the schema"))
    expect(status(page)).to_contain_text("house.ifc is valid. Checked against the built-in schema IFC4")


def bytes_are_decoded_by_the_library(page: Page) -> None:
    text = "SCHEMA ifc4; ENTITY item; name : STRING; WHERE w : name <> 'größe'; END_ENTITY; END_SCHEMA;"
    item = Path(model("item.stp", r"#1=ITEM('gr\X\F6\X\DFe');"))
    for encoding in "latin-1", "utf-16":
        schema = written(f"{encoding}.txt", text, encoding)
        answer = opened(page, schema, item)
        require(answer.get("fails"), f"the rule of the schema in {encoding} is not broken")
        require_same_report(answer, item, "--schema", schema)
    cyrillic = written("cyrillic.stp", item.read_text().replace("gr", "стена"), "windows-1251")
    guessed = opened(page, cyrillic)["text"]
    require("Encoding" in guessed and not NOT_FOR_THE_PAGE.search(guessed), guessed)
    answer = answer_to(page, lambda: page.get_by_label("Encoding").select_option("windows-1251"))
    require_same_report(answer, cyrillic, "--schema", schema, "--encoding", "windows-1251")


def drops(page: Page) -> None:
    dropped(page, page.locator("#result"), HOUSE)
    expect(page.frame_locator("#report").locator(".verdict")).to_contain_text("house.ifc")
    require_same_report(dropped(page, page.locator("#report"), FAULTY), FAULTY)
    expect(status(page)).to_contain_text("faulty.ifc failed validation")
    dropped(page, page.locator("#schema"), PAGE / "plumbing.exp")
    dropped(page, page.locator("#older"), PAGE / "plumbing-old.exp")
    expect(status(page)).to_contain_text("From plumbing-old.exp to plumbing.exp")


def no_work_is_lost(page: Page) -> None:
    shutil.copy(HOUSE, "again.ifc")
    require(opened(page, "again.ifc")["fails"] is False, "house.ifc is not valid")
    shutil.copy(FAULTY, "again.ifc")
    require(opened(page, "again.ifc")["fails"], "the model was not read again")
    opened(page, written("own.exp", "SCHEMA own; END_SCHEMA;"))
    press(page, "Edit the schema")
    answer_to(page, lambda: page.keyboard.insert_text("(* edited *) "))
    answer_to(page, page.get_by_label("normative rules").check)
    expect(page.locator("textarea")).to_have_value("(* edited *) SCHEMA own; END_SCHEMA;")


def edits_can_be_brought_back(page: Page) -> None:
    top = written("undo/top.exp", "SCHEMA top; USE FROM base (bolt); END_SCHEMA;")
    base = written("undo/base.exp", "SCHEMA base; ENTITY bolt; x : REEL; END_ENTITY; END_SCHEMA;")
    opened(page, top, base)
    press(page, "base.exp:1:31")
    answer_to(page, lambda: page.locator("textarea").fill(base.read_text().replace("REEL", "REAL")))
    opened(page, base)
    for files in [HOUSE], [HOUSE, FAULTY], [PAGE / "plumbing.exp"]:
        opened(page, *files)
        expect(page.get_by_role("alert")).to_contain_text("The earlier base.exp was taken off the page")
    answer_to(page, lambda: press(page, "Undo"))
    expect(status(page)).to_contain_text("top.exp compiles")
    expect(page.locator("#model")).to_contain_text("house.ifc")


def imports(page: Page) -> None:
    top = written("modules/top.exp", "SCHEMA top; USE FROM base (bolt); END_SCHEMA;")
    base = written("modules/base.exp", "SCHEMA base; ENTITY bolt; END_ENTITY; END_SCHEMA; SCHEMA other; ENTITY nut; END_ENTITY; END_SCHEMA;")
    express("gen", top, "--out", "top.rs", "--force")
    for schema in written("published.exp", "SCHEMA s; USE FROM ifc4; END_SCHEMA;"), top:
        error = opened(page, schema)["error"]
        require("add its file to the page" in error and not NOT_FOR_THE_PAGE.search(error), error)
    require(opened(page, base).get("rust") == Path("top.rs").read_text(), "an import that is added later is not used")
    press(page, "Remove the schema")
    require(opened(page, base, top).get("rust") == Path("top.rs").read_text(), "a schema with its import is not compiled")
    top.write_text(top.read_text().replace("END_SCHEMA;", "ENTITY washer; END_ENTITY; END_SCHEMA;"))
    require("pub struct Washer" in opened(page, top).get("rust", ""), "a schema that is opened again loses its import")


def other_schemas(page: Page) -> None:
    error = opened(page, BLOCKS)["error"]
    require(error.startswith("blocks.stp: ") and "add its schema" in error and not NOT_FOR_THE_PAGE.search(error), error)
    photograph(page, "step")
    schema = next(INPUT.glob(f"schemas/*/{error.split()[-1]}"))
    require_same_report(opened(page, schema), BLOCKS, "--schema", schema)
    press(page, "Remove the schema")
    road = Path(model("road.ifc", f"#1=IFCROAD('{0:022}',$,$,$,$,$,$,$,$,$);"))
    hint = json.loads(opened(page, road)["json"])["files"][0]["hint"]
    require("Check against" in hint and not NOT_FOR_THE_PAGE.search(hint), hint)
    require_same_report(answer_to(page, lambda: page.get_by_label("Check against").select_option("IFC4X3_ADD2")), road, "--schema", "ifc4x3")
    opened(page, HOUSE, FAULTY)
    expect(page.get_by_role("alert")).to_contain_text("No file was opened. The page checks one model at a time")


def markup_stays_text(page: Page) -> None:
    opened(page, model("<b>.ifc", f"#1=IFCSLAB('{0:022}',$,'{MARKUP}',$,$,$,$,$,.USERDEFINED.);"))
    expect(status(page)).to_contain_text("<b>.ifc failed validation")
    report = page.frame_locator("#report")
    expect(report.locator("#groups")).to_contain_text(MARKUP)
    expect(report.locator("img, b")).to_have_count(0)
    opened(page, written("<img src=x>.exp", f"SCHEMA s; {MARKUP}"))
    expect(page.get_by_label("Diagnostics")).to_contain_text(MARKUP)
    expect(page.locator("img, b")).to_have_count(0)


def ids_differ_between_runs(page: Page) -> None:
    """Tests that the runtime gets random numbers and the time from JavaScript."""
    answers = []
    for _ in range(2):
        page.reload()
        answers.append(page.evaluate("import('./compiler.js').then((it) => new it.Compiler().call('new_global_id'))"))
    require(answers[0]["id"] != answers[1]["id"], f"{answers}")
    lag = datetime.now(UTC) - datetime.fromisoformat(answers[0]["time"] + "Z")
    require(abs(lag.days) <= 1, f"the clock says {answers[0]['time']}")


CHECKS = (
    samples, typing, whole_rust, comparison, models, schema_on_the_page_wins, bytes_are_decoded_by_the_library,
    drops, no_work_is_lost, edits_can_be_brought_back, imports, other_schemas, markup_stays_text, ids_differ_between_runs,
)

server = ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=str(PAGE)))
threading.Thread(target=server.serve_forever, daemon=True).start()
address = f"http://127.0.0.1:{server.server_port}/"
with sync_playwright() as playwright:
    expect.set_options(timeout=30_000)
    context = launch(playwright).new_context(permissions=["clipboard-read", "clipboard-write"])
    faults: list[object] = []
    context.on("weberror", lambda it: faults.append(it.error))
    context.on("request", lambda it: None if it.method == "GET" and it.url.startswith(address) else faults.append(it.url))
    for check in CHECKS:
        # A new tab starts with an empty page, since the page stores its inputs for one tab only.
        with context.new_page() as tab:
            resize(tab, WIDE)
            tab.goto(address)
            expect(status(tab)).to_contain_text("to begin")
            check(tab)
        print("ok", check.__name__.replace("_", " "))
    require(not faults, f"the page raised an error or made a request to another address: {faults}")
    tab = context.new_page()
    tab.goto((PAGE / "index.html").resolve().as_uri())
    expect(status(tab)).to_contain_text("web server")
sizes = [sum(len(packed(it.read_bytes())) for it in PAGE.iterdir()) / 1e6 for packed in (bytes, gzip.compress)]
print("ok the page works; it is {:.1f} MB, or {:.1f} MB with gzip".format(*sizes))
