"""Tests the page of `examples/browser` in headless Chromium.

INPUT is the corpus folder. Screenshots are saved in the current folder.
"""
import functools
import gzip
import json
import os
import shutil
import threading
from collections.abc import Callable
from datetime import UTC, datetime
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from common import INPUT, ROOT, express, model, require
from playwright.sync_api import Page, expect, sync_playwright

PAGE = Path(os.environ["EXPRESS_PAGE"])
MARKUP = "</script><img src=x onerror=alert(1)>"
MODELS = [*sorted((INPUT / "data/ifc/exports").glob("*.ifc")), min((INPUT / "data/xml/twins").glob("*.ifcxml"))]


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


def answer_to(page: Page, action: Callable[[], object]) -> dict[str, Any]:
    """Performs `action`, and returns the next answer that the page gets from its worker."""
    page.evaluate("() => { window.next = new Promise(done => addEventListener('answer', it => done(it.detail), {once: true})); }")
    action()
    answer: dict[str, Any] = page.evaluate("window.next")
    return answer


def opened(page: Page, *paths: Path | str) -> dict[str, Any]:
    return answer_to(page, lambda: page.get_by_label("Open files").set_input_files(list(paths)))


def schemas(page: Page) -> None:
    expect(page.get_by_label("Generated Rust")).to_contain_text("pub struct Pipe<'m>", timeout=60_000)
    page.screenshot(path="browser-rust.png")
    for _ in range(4):
        page.keyboard.press("Tab")
    page.keyboard.press("Control+A")
    page.keyboard.insert_text("SCHEMA s; USE FROM ifc4; ENTITY a; x : REEL; END_ENTITY; END_SCHEMA;")
    expect(page.get_by_label("Diagnostics")).to_contain_text("schema.exp:1:", timeout=20_000)
    page.screenshot(path="browser-diagnostics.png")
    old, new = (INPUT / "schemas/ifc" / it for it in ("IFC2X3_TC1.exp", "IFC4.exp"))
    require("rust" in opened(page, new), "IFC4 is not compiled")
    require("html" in opened(page, old, new), "there is no diff")
    expect(page.frame_locator("#report").locator("h1")).to_have_text("Changes from IFC2X3 to IFC4")
    page.screenshot(path="browser-diff.png")
    changes = page.frame_locator("#report")
    changes.get_by_text("Index", exact=True).press("Enter")
    changes.get_by_role("link", name="IfcWall", exact=True).press("Enter")
    expect(changes.locator("#of-IfcWall")).to_be_in_viewport()
    own = opened(page, ROOT / "schemas/fp_nests.exp", ROOT / "examples/models/nests.ifc")
    require(own.get("fails") is False, f"a model of the page's schema gives {own.get('error')}")


def models(page: Page) -> None:
    for options in ([], ["--rules", "buildingsmart"]):
        if options:
            answer_to(page, page.get_by_label("normative rules").check)
        for path in MODELS:
            answer = opened(page, path)
            native = json.loads(express("validate", "--format", "json", path, *options).stdout)
            require("json" in answer, f"{path.name}: {answer.get('error')}")
            found = json.loads(answer["json"])
            require(found["files"][0]["findings"] == native["files"][0]["findings"], f"{path.name} has different findings in the browser and in the command")
            print(f"ok {path.name} {' '.join(options)}: the native findings, in {answer['seconds']:.2f} s")
    opened(page, MODELS[0])
    expect(page.frame_locator("#report").get_by_role("status")).to_contain_text("findings")
    page.screenshot(path="browser-report.png")


def dropped_markup_stays_text(page: Page) -> None:
    text = Path(model("odd.ifc", f"#1=IFCSLAB('{0:022}',$,'{MARKUP}',$,$,$,$,$,.USERDEFINED.);")).read_text()
    files = page.evaluate_handle("it => { const all = new DataTransfer(); all.items.add(new File([it], '<b>.ifc')); return all; }", text)
    answer_to(page, lambda: page.dispatch_event("body", "drop", {"dataTransfer": files}))
    expect(page.get_by_role("status")).to_contain_text("<b>.ifc has errors")
    report = page.frame_locator("#report")
    expect(report.locator("#groups")).to_contain_text(MARKUP)
    expect(report.locator("img")).to_have_count(0)


def ids_differ_between_runs(page: Page) -> None:
    answers = []
    for _ in range(2):
        page.reload()
        expect(page.get_by_role("status")).to_contain_text("Compiled", timeout=60_000)
        answers.append(answer_to(page, lambda: page.get_by_role("button", name="New GlobalId").press("Enter")))
    require(answers[0]["id"] != answers[1]["id"], f"{answers}")
    lag = datetime.now(UTC) - datetime.fromisoformat(answers[0]["time"] + "Z")
    require(abs(lag.days) <= 1, f"the clock says {answers[0]['time']}")


server = ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=str(PAGE)))
threading.Thread(target=server.serve_forever, daemon=True).start()
address = f"http://127.0.0.1:{server.server_port}/"
with sync_playwright() as playwright:
    tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
    faults: list[str] = []
    tab.on("pageerror", lambda it: faults.append(it.message))
    tab.on("request", lambda it: None if it.method == "GET" and it.url.startswith(address) else faults.append(it.url))
    tab.goto(address)
    for check in (schemas, models, dropped_markup_stays_text, ids_differ_between_runs):
        check(tab)
    require(not faults, f"{faults}")
sizes = [sum(len(packed(it.read_bytes())) for it in PAGE.iterdir()) / 1e6 for packed in (bytes, gzip.compress)]
print("ok the page works; it is {:.1f} MB, or {:.1f} MB with gzip".format(*sizes))
