// @ts-check

// The editor for schema files: a text area with line numbers.

import { LINE_HEIGHT, download, find, lineCount, make } from "./dom.js";

const area = find("#text");
const gutter = find("#gutter");
const numbers = find("#gutter > div");

/** The number of lines in the text area. */
let lines = 1;
/** The lines that an error or a warning refers to, counted from 1. @type {number[]} */
let cited = [];

/** Draws the numbers of the lines that are in view. A schema may have too many lines to draw them all. */
function drawNumbers() {
  const first = Math.floor(area.scrollTop / LINE_HEIGHT);
  const length = Math.min(lines - first, Math.ceil(area.clientHeight / LINE_HEIGHT) + 1);
  const shown = Array.from({ length }, (_, at) => first + at + 1);
  numbers.replaceChildren(...shown.map((line) => make("span", cited.includes(line) ? "cited" : "", `${line}`)));
  numbers.style.translate = `0 ${first * LINE_HEIGHT - area.scrollTop}px`;
  gutter.style.width = `${`${lines}`.length + 2}ch`;
}

function countLines() {
  lines = lineCount(area.value);
  drawNumbers();
}

/** Shows `file` in the editor, or hides the editor. @param {?import("./sorting.js").TextFile} file */
export function showInEditor(file) {
  find("#editor").hidden = !file;
  if (!file) return;
  find("#edited-name").textContent = file.name;
  find("#save").onclick = () => download(file.name, area.value);
  // Setting the value would lose the caret and the history of edits, so set it only for another text.
  if (area.value !== file.text) {
    area.value = file.text;
    area.setSelectionRange(0, 0);
    area.scrollTo(0, 0);
    cited = [];
  }
  countLines();
}

/** Highlights the numbers of `citedLines`. @param {number[]} citedLines */
export function markLines(citedLines) {
  cited = citedLines;
  drawNumbers();
}

/** Moves the keyboard focus and the caret to a place in the text. Both numbers count from 1. @param {number} line @param {number} column */
export function moveCaret(line, column) {
  const offset = area.value.split("\n", line - 1).reduce((sum, it) => sum + it.length + 1, column - 1);
  area.setSelectionRange(offset, offset);
  area.focus();
  area.scrollTop = (line - 1) * LINE_HEIGHT - area.clientHeight / 2;
}

area.addEventListener("input", countLines);
area.addEventListener("scroll", drawNumbers);
new ResizeObserver(drawNumbers).observe(area);
