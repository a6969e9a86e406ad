// @ts-check

// Filters and orders the sections of the diff report. Each section is about one declaration.

const onlyBreaking = /** @type {HTMLInputElement} */ (document.getElementById("breaking"));
const sectionList = /** @type {HTMLElement} */ (document.getElementById("sections"));
const sections = [...sectionList.querySelectorAll("section")].map((element) => ({
  element,
  name: (element.querySelector("h2")?.textContent ?? "").toLowerCase(),
  text: (element.textContent ?? "").toLowerCase(),
}));

/** Says how many sections are shown. */
function countSections() {
  const shown = sections.filter((it) => !it.element.hidden).length;
  statusLine.textContent = `${shown.toLocaleString("en")} of ${counted(sections.length, "declaration")}`;
}

/**
 * Hides the sections that the search or the filter excludes. Of the others, a declaration whose name is
 * one of the words comes first, then those whose name contains a word, and then the rest.
 */
function narrow() {
  // The text report writes `IfcWall.PredefinedType`, but a section has those two names apart.
  const words = searchWords().flatMap((word) => word.split(".")).filter(Boolean);
  /** @param {{name: string}} section */
  const rank = ({ name }) => words.includes(name) ? 0 : words.some((word) => name.includes(word)) ? 1 : 2;
  for (const { element, text } of sections) {
    element.hidden = !words.every((word) => text.includes(word)) || (onlyBreaking.checked && !element.classList.contains("breaks"));
  }
  const ordered = sections.filter((it) => !it.element.hidden).sort((a, b) => rank(a) - rank(b));
  // Moving an element is slow, so move only those that are out of order.
  let next = sectionList.firstElementChild;
  for (const { element } of ordered) {
    while (next?.hasAttribute("hidden")) next = next.nextElementSibling;
    if (next === element) next = element.nextElementSibling;
    else sectionList.insertBefore(element, next);
  }
  countSections();
}

/** Shows the section that a link leads to, even if the search or the filter excludes it. @param {string} hash */
function reveal(hash) {
  const target = sections.find((it) => `#${it.element.id}` === hash)?.element;
  if (!target?.hidden) return;
  target.hidden = false;
  target.scrollIntoView();
  countSections();
}

document.querySelector(".tools")?.addEventListener("input", narrow);
addEventListener("click", ({ target }) => reveal((target instanceof Element && target.closest("a")?.hash) || ""));
addEventListener("hashchange", () => reveal(location.hash));
narrow();
