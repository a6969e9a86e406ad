"""Helpers for the scripts that test pages in headless Chromium."""
import shutil

from common import require
from playwright.sync_api import Browser, Frame, Page, Playwright

WIDE = (1280, 800)
# As wide as a phone, but higher, so that a screenshot shows more of the page.
NARROW = (390, 1400)
# Without these flags, Chromium contacts its maker's servers in the background.
FLAGS = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync".split()

# Returns the visible names that are split over two lines. Code that merely scrolls is not split.
BROKEN_NAMES = r"""() => {
  const broken = [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let text; text = texts.nextNode();) {
    if (!text.parentElement.checkVisibility()) continue;
    for (const name of text.data.matchAll(/[\w$]{8,}/g)) {
      const range = new Range();
      range.setStart(text, name.index);
      range.setEnd(text, name.index + name[0].length);
      if (new Set([...range.getClientRects()].map((it) => Math.round(it.bottom))).size > 1) broken.push(name[0]);
    }
  }
  return broken;
}"""


def launch(playwright: Playwright) -> Browser:
    path = shutil.which("chromium")
    require(path, "chromium is not on PATH")
    return playwright.chromium.launch(executable_path=path, args=FLAGS)


def resize(page: Page, size: tuple[int, int]) -> None:
    page.set_viewport_size({"width": size[0], "height": size[1]})


def require_fit(document: Frame, name: str) -> None:
    """Requires that `document` is no wider than its window, and splits no name over two lines."""
    excess = document.evaluate("document.documentElement.scrollWidth - innerWidth")
    require(excess <= 0, f"{name} is {excess} px wider than its window")
    broken = document.evaluate(BROKEN_NAMES)
    require(not broken, f"{name} splits these names: {broken}")


def photograph(page: Page, name: str) -> None:
    """Saves a wide and light screenshot, and a narrow and dark one. The narrow page must fit its window."""
    page.screenshot(path=f"{name}.png")
    resize(page, NARROW)
    page.emulate_media(color_scheme="dark")
    page.screenshot(path=f"{name}-narrow.png")
    for document in page.frames:
        require_fit(document, name)
    page.emulate_media(color_scheme="light")
    resize(page, WIDE)
