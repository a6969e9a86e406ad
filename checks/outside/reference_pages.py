"""Tests the pages of `express doc`: every link for IFC4 and AP242, and the search in Chromium.

INPUT is the corpus folder. Screenshots are saved in the current folder.
"""
import json
import re
import shutil
from pathlib import Path

from common import INPUT, ROOT, express, require
from playwright.sync_api import Page, expect, sync_playwright

MARKUP = "</script><img src=x onerror=alert(1)>"


def write_site(name: str, *arguments: object) -> Path:
    run = express("doc", *arguments, "--out", name)
    require(run.returncode == 0, f"express doc failed for {name}: {run.stderr}")
    return Path(name).resolve()


def check_links(site: Path) -> None:
    """Requires that every link, and every entry of the search index, leads to a page and an anchor."""
    anchors: dict[str, set[str]] = {}
    links: set[tuple[str, str]] = set()
    for path in site.glob("*.html"):
        html = path.read_text(encoding="utf-8")
        ids = re.findall(r' id="([^"]*)"', html)
        anchors[path.name] = set(ids)
        require(len(ids) == len(anchors[path.name]), f"{path} has an id twice")
        for address in set(re.findall(r' (?:href|src)="([^"]*)"', html)):
            if not address.startswith(("https://", "http://")):
                file, _, anchor = address.partition("#")
                links.add((file or path.name, anchor))
    unreached = set(anchors) - {file for file, _ in links}
    require(not unreached, f"no link leads to {sorted(unreached)[:5]}")
    for line in (site / "search.js").read_text(encoding="utf-8").splitlines():
        if line.startswith('["'):
            _, _, file, _, members = json.loads(line.rstrip(","))
            links.update([(file, "")] + [(file, anchor) for _, _, anchor in members])
    broken = [it for it in links if not (it[1] in anchors.get(it[0], ()) if it[1] else (site / it[0]).is_file())]
    require(not broken, f"{len(broken)} links of {site.name} lead nowhere, such as {broken[:5]}")
    print(f"ok {site.name}: {len(anchors)} pages, and links to {len(links)} different places")


def search(page: Page, query: str) -> None:
    page.wait_for_load_state()
    page.keyboard.press("/")
    page.keyboard.type(query)


def ifc(page: Page, site: Path) -> None:
    page.goto((site / "index.html").as_uri())
    search(page, "ifcwall")
    expect(page.get_by_role("option").first.locator("b")).to_have_text("IfcWall")
    page.screenshot(path="search.png")
    page.keyboard.press("ArrowDown")
    expect(page.get_by_role("option", selected=True).locator("b")).to_have_text("IfcWallType")
    page.keyboard.press("ArrowUp")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("IfcWall")
    search(page, "zzz")
    expect(page.get_by_role("status")).to_have_text("No results")
    page.keyboard.press("Escape")
    search(page, "IfcRelNests.RelatedObjects")
    page.keyboard.press("Enter")
    expect(page.locator("tr:target")).to_contain_text("LIST [1:?] OF IfcObjectDefinition")
    changes = page.locator("#changes tr")
    expect(changes.filter(has_text="became optional")).to_contain_text("OwnerHistory")
    expect(changes.filter(has_text="from SET to LIST")).to_contain_text("RelatedObjects")
    page.goto((site / "entity-ifcrelnests.html").as_uri())
    page.screenshot(path="small.png", full_page=True)


def step(page: Page, site: Path) -> None:
    page.goto((site / "entity-representation_item.html").as_uri())
    page.screenshot(path="huge.png", full_page=True)
    require(page.locator(".diagram a").count() <= 18, "the diagram has too many boxes")
    page.locator(".diagram a[href='#subtypes']").press("Enter")
    expect(page.locator("#subtypes a").last).to_be_visible()
    search(page, "product")
    expect(page.get_by_role("option").first).to_contain_text("product entity")


def narrow_and_dark(page: Page, paths: list[Path]) -> None:
    page.set_viewport_size({"width": 360, "height": 740})
    page.emulate_media(color_scheme="dark")
    for path in paths:
        page.goto(path.as_uri())
        width = page.locator("html").evaluate("it => it.scrollWidth")
        require(width <= 360, f"{path.name} is {width} pixels wide on a narrow screen")
    page.screenshot(path="narrow.png", full_page=True)
    page.emulate_media(color_scheme="light")


def markup_stays_text(page: Page) -> None:
    entity = f"ENTITY e; WHERE w : '{MARKUP}' <> ''; END_ENTITY;"
    Path("odd.exp").write_text(f"SCHEMA odd;\n\n-- {MARKUP}\n{entity}\nEND_SCHEMA;")
    page.goto((write_site("odd", "odd.exp") / "entity-e.html").as_uri())
    search(page, "e")
    for place in ".description", "#express", "#results":
        expect(page.locator(place)).to_contain_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)


def for_the_manual(page: Page) -> None:
    """Takes the screenshot that docs/reference/pages.md shows."""
    site = write_site("nests", ROOT / "schemas/fp_nests.exp")
    page.set_viewport_size({"width": 1060, "height": 1040})
    page.goto((site / "entity-ifcreldecomposes.html").as_uri())
    page.screenshot(path="pages.png")


ifc4 = write_site("ifc4", INPUT / "schemas/ifc/IFC4.exp", "--since", "ifc2x3")
ap242 = write_site("ap242", INPUT / "schemas/step/242_n8324_mim_lf.exp")
check_links(ifc4)
check_links(ap242)

browser = shutil.which("chromium")
require(browser, "chromium is not on PATH")
with sync_playwright() as playwright:
    chromium = playwright.chromium.launch(executable_path=browser, args=["--disable-background-networking"])
    page = chromium.new_page(viewport={"width": 1280, "height": 800})
    faults: list[object] = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))
    expect.set_options(timeout=30_000)
    ifc(page, ifc4)
    step(page, ap242)
    widest = [ap242 / "index.html", ap242 / "entity-representation_item.html", ifc4 / "changes.html"]
    narrow_and_dark(page, [*widest, ifc4 / "entity-ifcrelnests.html"])
    markup_stays_text(page)
    for_the_manual(page)
    require(not faults, f"a page raised an error, opened a dialog or used the network: {faults}")
print("ok the search works by keyboard, the pages fit a narrow screen, and nothing uses the network")
