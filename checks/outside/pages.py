"""Tests the HTML reports in headless Chromium.

INPUT is the corpus folder. Screenshots are saved in the current folder.
"""
import shutil
from pathlib import Path

from common import INPUT, ROOT, express, model, require
from playwright.sync_api import Page, expect, sync_playwright

MARKUP = "</script><img src=x onerror=alert(1)>"


def visit(page: Page, name: str, *arguments: object) -> None:
    path = Path(f"{name}.html").resolve()
    path.write_text(express(*arguments, "--format", "html").stdout)
    page.goto(path.as_uri())
    page.screenshot(path=f"{name}.png")


def real_model(page: Page) -> None:
    visit(page, "export", "validate", INPUT / "data/ifc/more/Ifc4_SampleHouse.ifc")
    expect(page.get_by_role("status")).to_have_text("43 findings of 2 rules")
    page.keyboard.press("/")
    page.keyboard.type("09J5N7xMHBfQZeQGAEMom7")
    expect(page.get_by_role("status")).to_have_text("2 findings of 2 rules")
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("status")).to_have_text("2 findings of 1 element")
    expect(page.locator("tbody")).to_contain_text("#3104 IfcExtrudedAreaSolid")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("Copied GlobalId")
    page.get_by_role("searchbox").fill("")
    page.keyboard.press("Control+V")
    expect(page.get_by_role("searchbox")).to_have_value("09J5N7xMHBfQZeQGAEMom7")


def large_model(page: Page) -> None:
    walls = (f"#{it}=IFCWALL('{it:022}',$,'Wall {it}',$,$,$,$,$,.USERDEFINED.);\n" for it in range(1, 100_000))
    odd = f"#0=IFCSLAB('{0:022}',$,'{MARKUP}',$,$,$,$,$,.USERDEFINED.);\n"
    visit(page, "large", "validate", model("large.ifc", odd + "".join(walls)))
    expect(page.get_by_role("status")).to_have_text("100,000 findings of 2 rules")
    expect(page.locator("tbody tr")).to_have_count(50)
    page.get_by_role("button", name="Show more").first.press("Enter")
    expect(page.locator("tbody tr")).to_have_count(100)
    page.pdf(path="large.pdf")
    expect(page.locator("details[open]")).to_have_count(2)
    expect(page.locator("details").last).to_contain_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)
    page.get_by_label("By element").check()
    expect(page.get_by_role("status")).to_have_text("100,000 findings of 100,000 elements")
    page.get_by_role("searchbox").fill(f"{77777:022}")
    expect(page.locator("summary")).to_contain_text("Wall 77777")


def changes(page: Page) -> None:
    visit(page, "diff", "diff", "ifc2x3", "ifc4")
    page.get_by_role("searchbox").fill("IfcRelNests NoSelfReference")
    expect(page.locator("section:visible h2")).to_have_text(["IfcRelDecomposes", "IfcRelNests"])
    expect(page.locator("section:visible table").last.locator("tr").last).to_contain_text("RelatedObjects : LIST")
    page.screenshot(path="entity.png")
    page.get_by_role("searchbox").fill("")
    page.get_by_label("Only what breaks files").check()
    expect(page.locator("#of-IfcWall")).to_be_visible()
    expect(page.locator("#of-IfcPump")).to_be_hidden()


def for_the_readme(page: Page) -> None:
    """Takes the screenshot that the README shows."""
    for name in "house.ifc", "../site_rules.exp":
        shutil.copy(ROOT / "examples/models" / name, ".")
    house = Path("house.ifc")
    house.write_text(house.read_text().replace("IFCTHERMALTRANSMITTANCEMEASURE(2.40E-1)", "IFCPOSITIVELENGTHMEASURE(-2.)"))
    page.set_viewport_size({"width": 1000, "height": 480})
    visit(page, "report", "validate", house, "--rules", "site_rules.exp")
    expect(page.locator("details").last).to_contain_text("Every wall has a name.")


browser = shutil.which("chromium")
require(browser, "chromium is not on PATH")
with sync_playwright() as playwright:
    page = playwright.chromium.launch(executable_path=browser).new_page(viewport={"width": 1200, "height": 800})
    faults: list[object] = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url.endswith(".html") or faults.append(request.url))
    expect.set_options(timeout=30_000)
    for check in real_model, large_model, changes, for_the_readme:
        check(page)
    require(not faults, f"a page raised an error, opened a dialog or loaded a resource: {faults}")
print("ok the pages work by keyboard, with 100,000 findings and in print, and load nothing")
