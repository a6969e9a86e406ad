// @ts-check

// The start of the script of both HTML reports: the search box, and the key that leads to it.

"use strict";

const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
/** The line beside the search box that says how much is shown. */
const statusLine = /** @type {HTMLElement} */ (document.getElementById("status"));

/** Returns a number with its noun, as in `1,200 rules`. @param {number} count @param {string} noun */
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Returns the text in the search box, in lower case and without surrounding quotes or spaces. */
const searchPhrase = () => search.value.toLowerCase().trim().replace(/^"([^"]*)"$/, "$1");

/** Returns the words in the search box, in lower case. Words in double quotes count as one word. */
const searchWords = () => [...search.value.toLowerCase().matchAll(/"([^"]+)"|[^\s"]+/g)].map((it) => it[1] ?? it[0]);

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
  search.select();
});
