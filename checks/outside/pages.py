"""Tests the HTML reports in headless Chromium, opened from disk.

INPUT is the corpus folder. Screenshots are saved in the current folder.
"""
import json
import re
import shutil
from pathlib import Path

from chromium import WIDE, launch, photograph, resize
from common import INPUT, ROOT, express, model, require
from playwright.sync_api import Page, expect, sync_playwright

MARKUP = "</script><img src=x onerror=alert(1)>"
DUPLEX = ("validate", INPUT / "data/ifc/exports/duplex.ifc", "--rules", "buildingsmart")
# The GlobalId of a cabinet in duplex.ifc that shares its faulty shape with thirteen others.
CABINET = "2OBrcmyk58NupXoVOHUvsm"


def visit(page: Page, name: str, *arguments: object) -> int:
    """Opens the HTML report of the command with `arguments`, and returns the report's size in bytes."""
    path = Path(f"{name}.html").resolve()
    path.write_text(express(*arguments, "--format", "html").stdout)
    page.goto(path.as_uri())
    return path.stat().st_size


def search(page: Page, text: str) -> None:
    page.get_by_role("searchbox").fill(text)


def clipboard(page: Page) -> str:
    text: str = page.evaluate("navigator.clipboard.readText()")
    return text


def keyboard(page: Page) -> None:
    visit(page, "export", "validate", INPUT / "data/ifc/more/Ifc4_SampleHouse.ifc")
    expect(page.get_by_role("status")).to_have_text("43 findings of 2 rules")
    photograph(page, "export")
    page.keyboard.press("/")
    page.keyboard.type("09J5N7xMHBfQZeQGAEMom7")
    expect(page.get_by_role("status")).to_have_text("2 findings of 2 rules")
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("status")).to_have_text("2 findings of 1 element")
    expect(page.locator("tbody")).to_contain_text("#3104 IfcExtrudedAreaSolid")
    for key in "Tab", "Tab", "Enter":
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="Copied")).to_be_focused()
    require(clipboard(page) == "09J5N7xMHBfQZeQGAEMom7", "the GlobalId was not copied")


def figures_and_columns(page: Page) -> None:
    visit(page, "duplex", *DUPLEX)
    expect(page.locator(".verdict")).to_contain_text("9 findings: 6 errors, 3 warnings")
    expect(page.locator(".verdict")).to_contain_text("checked against the built-in schema IFC2X3")
    expect(page.get_by_role("status")).to_have_text("9 findings of 9 rules, at 3,176 places")
    expect(page.locator("th")).to_have_text(["Element", "In the file"])
    photograph(page, "duplex")


def every_owner(page: Page) -> None:
    """Compares each place's number of owners with the text report, which searches for them separately."""
    visit(page, "duplex", *DUPLEX)
    text = express(*DUPLEX, "--show", "0").stdout
    printed = []
    for instance, lines in re.findall(r"^ {6}(#\d+ \w+) on line \d+\n((?: {8}.*\n)*)", text, re.M):
        unnamed = re.search(r"and to (\d+) more", lines)
        printed.append([instance, lines.count("\n") + (int(unnamed[1]) - 1 if unnamed else 0)])
    shown = page.evaluate("allRows.map((row) => [row.place[0], ownersOf([row]).length])")
    require(len(shown) == 3176 and shown == printed, "the HTML report and the text report have different owners")

    page.get_by_role("button", name="Copy every GlobalId").click()
    require(CABINET in clipboard(page).split(), "the cabinet's GlobalId was not copied")
    search(page, CABINET)
    expect(page.locator("summary").first).to_contain_text("BRP002")
    expect(page.locator(".owner").first).to_contain_text(CABINET)


def exact_matches_first(page: Page) -> None:
    visit(page, "duplex", *DUPLEX)
    # A row is on the storey if one of its owners stands on the storey, or is the storey itself.
    on_storey = page.evaluate("""allRows.filter((row) => ownersOf([row]).map(ownerAt).some(({ entity, labels }) =>
      labels[entity === "IfcBuildingStorey" ? "Name" : "Storey"] === "Level 2")).length""")
    search(page, "Level 2")
    expect(page.get_by_role("status")).to_have_text(f"6 findings of 6 rules, at {on_storey} places")
    search(page, "Storey: Level 1")
    expect(page.locator(".owner").first).to_contain_text("Storey: Level 1")
    search(page, "#67")
    expect(page.locator(".owner").first).to_contain_text("#67 IfcSpace")
    expect(page.get_by_role("heading", name="Partial matches")).to_be_visible()
    search(page, "#729")
    expect(page.locator("td.place").first).to_contain_text("#729 IfcAxis2Placement3D")
    search(page, 'brp002 "level 2"')
    expect(page.get_by_role("status")).to_have_text("1 finding of 1 rule, at 30 places")


def shared_faults(page: Page) -> None:
    """Gives `count` walls the same `count` faulty properties. A list of owners for each would grow quadratically."""
    sizes = {}
    for count in 1_000, 10_000:
        walls, values = range(10, 10 + count), range(10 + count, 10 + 2 * count)
        records = [f"#{it}=IFCWALL('{it:022}',$,'Wall {it}',$,$,$,$,$,$);\n" for it in walls]
        records += [f"#{it}=IFCPROPERTYSINGLEVALUE('P{it}',$,IFCPOSITIVELENGTHMEASURE(-1.),$);\n" for it in values]
        records.append(f"#1=IFCPROPERTYSET('{1:022}',$,'Shared',$,({','.join(f'#{it}' for it in values)}));\n")
        records.append(f"#2=IFCRELDEFINESBYPROPERTIES('{2:022}',$,$,$,({','.join(f'#{it}' for it in walls)}),#1);\n")
        sizes[count] = visit(page, "shared", "validate", model("shared.ifc", "".join(records)))
    require(sizes[10_000] < 11 * sizes[1_000], f"the report grows faster than the model: {sizes}")
    search(page, "Wall 9999")
    expect(page.get_by_role("status")).to_have_text("10,000 findings of 1 rule")
    search(page, "")
    page.get_by_label("By element").check()
    expect(page.get_by_role("status")).to_have_text("10,000 findings of 10,000 elements")
    print("ok the report's bytes, by the number of findings that share as many owners:", sizes)


def large_model(page: Page) -> None:
    walls = (f"#{it}=IFCWALL('{it:022}',$,'Wall {it}',$,$,$,$,$,.USERDEFINED.);\n" for it in range(1, 100_000))
    odd = f"#0=IFCSLAB('{0:022}',$,'{MARKUP}',$,$,$,$,$,.USERDEFINED.);\n"
    visit(page, "large", "validate", model("large.ifc", odd + "".join(walls)))
    expect(page.get_by_role("status")).to_have_text("100,000 findings of 2 rules")
    expect(page.locator("tbody tr")).to_have_count(10)
    page.get_by_role("button", name="Show more").first.press("Enter")
    expect(page.locator("tbody tr")).to_have_count(60)
    page.pdf(path="large.pdf")
    expect(page.locator("details[open]")).to_have_count(2)
    expect(page.locator("details").last).to_contain_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)
    page.get_by_label("By element").check()
    expect(page.get_by_role("status")).to_have_text("100,000 findings of 100,000 elements")
    search(page, f"{77777:022}")
    expect(page.locator("summary")).to_contain_text("Wall 77777")


def changes(page: Page) -> None:
    visit(page, "diff", "diff", "ifc2x3", "ifc4")
    headings = page.locator("section:visible h2")
    page.keyboard.press("/")
    page.keyboard.insert_text("IfcRelNests")
    expect(headings.first).to_have_text("IfcRelNests")
    alone = json.loads(express("diff", "ifc2x3", "ifc4", "--entity", "IfcRelNests", "--format", "json").stdout)["changes"]
    rows = page.locator("#of-IfcRelNests .changes tbody tr:not(.group)").all_text_contents()
    require(len(rows) == len(alone) and all(any(it["description"] in row for row in rows) for it in alone), f"{rows}")
    search(page, "IfcWall.PredefinedType")
    expect(headings.first).to_have_text("IfcWall")
    search(page, "IfcRelNests NoSelfReference")
    expect(headings).to_have_text(["IfcRelNests", "IfcRelAggregates", "IfcRelDecomposes"])
    photograph(page, "diff")

    page.locator("#of-IfcRelNests").get_by_role("link", name="from IfcRoot").press("Enter")
    expect(page.locator("#of-IfcRoot h2")).to_be_in_viewport()
    search(page, "")
    page.get_by_label("Only what breaks files").check()
    expect(page.locator("#of-IfcRelNests")).to_be_visible()
    expect(page.locator("#of-IfcPump")).to_be_hidden()
    page.get_by_text("Index", exact=True).click()
    page.locator("nav a[href='#of-IfcPump']").click()
    expect(page.locator("#of-IfcPump h2")).to_be_in_viewport()


def for_the_readme(page: Page) -> None:
    """Takes the screenshot that the README shows."""
    for name in "house.ifc", "../site_rules.exp":
        shutil.copy(ROOT / "examples/models" / name, ".")
    house = Path("house.ifc")
    house.write_text(house.read_text().replace("IFCTHERMALTRANSMITTANCEMEASURE(2.40E-1)", "IFCPOSITIVELENGTHMEASURE(-2.)"))
    resize(page, (1100, 570))
    visit(page, "report", "validate", house, "--rules", "site_rules.exp")
    expect(page.locator("details").last).to_contain_text("Every wall has a name.")
    page.screenshot(path="report.png")


with sync_playwright() as playwright:
    tab = launch(playwright).new_page(permissions=["clipboard-read", "clipboard-write"])
    resize(tab, WIDE)
    faults: list[object] = []
    tab.on("pageerror", lambda error: faults.append(error))
    tab.on("dialog", lambda dialog: faults.append(dialog.message))
    tab.on("dialog", lambda dialog: dialog.dismiss())
    tab.on("request", lambda request: None if request.url.endswith(".html") else faults.append(request.url))
    expect.set_options(timeout=30_000)
    for check in keyboard, figures_and_columns, every_owner, exact_matches_first, shared_faults, large_model, changes, for_the_readme:
        check(tab)
    require(not faults, f"a page raised an error, opened a dialog or loaded a resource: {faults}")
print("ok the reports work by keyboard, at 390 px, with 100,000 findings and in print, and load nothing")
