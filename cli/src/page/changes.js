// @ts-check

// The script of the HTML diff report. It hides the declarations that the search or the filter excludes.

"use strict";

const filter = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const breaking = /** @type {HTMLInputElement} */ (document.getElementById("breaking"));
const sections = [...document.querySelectorAll("section")].map((section) => ({ section, words: (section.textContent ?? "").toLowerCase() }));
const links = [...document.querySelectorAll("nav li")];

/** @returns {void} */
function narrow() {
  const terms = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  sections.forEach(({ section, words }, position) => {
    section.hidden = !terms.every((term) => words.includes(term)) || (breaking.checked && !section.classList.contains("breaks"));
    links[position].toggleAttribute("hidden", section.hidden);
  });
  const shown = sections.filter((it) => !it.section.hidden).length;
  /** @type {HTMLElement} */ (document.getElementById("status")).textContent = `${shown} of ${sections.length} declarations`;
}

document.querySelector(".tools")?.addEventListener("input", narrow);
narrow();
