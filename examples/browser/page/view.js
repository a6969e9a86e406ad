// @ts-check

// Draws the parts of the page that follow from its state: the inputs, the tabs and the status line.

import { button, copy, counted, download, find, lineCount, make } from "./dom.js";
import { JOBS } from "./jobs.js";
import { state } from "./state.js";

/** @typedef {import("./sorting.js").Schema} Schema */
/** @typedef {import("./sorting.js").Model} Model */

/** The most imported files that the box of a schema names. */
const MOST_NAMED = 3;

/** Returns the line below the file name of an input, such as `120 lines, edited`. @param {Schema | Model} input @returns {string} */
function about(input) {
  if ("bytes" in input) {
    const { size } = input.bytes;
    return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
  }
  const { text, importable } = input;
  const isEdited = [input, ...importable].some((it) => it.isEdited);
  const imports = importable.length > MOST_NAMED ? counted(importable.length, "file") : importable.map((it) => it.name).join(", ");
  return [counted(lineCount(text.trimEnd()), "line"), isEdited && "edited", imports && `imports ${imports}`].filter(Boolean).join(", ");
}

/** Draws the three inputs, the settings and the tabs. */
export function drawInputs() {
  const { job, inputs, settings } = state;
  const usesSchema = job === "validate" && inputs.schema !== null && !settings.builtIn;
  for (const [key, input] of Object.entries(inputs)) {
    const [box, line] = [find(`#${key}`), find(`#${key} .about`)];
    box.classList.toggle("filled", input !== null);
    box.classList.toggle("used", JOBS[job].needs.some((it) => it === key) || (key === "schema" && usesSchema));
    find(`#${key} .name`).textContent = input?.name ?? "";
    line.textContent = input ? about(input) + (input.isSample ? ", a sample" : "") : line.dataset.empty ?? "";
    box.querySelectorAll("button").forEach((it) => { it.hidden = input === null; });
  }
  find("#settings").hidden = job !== "validate";
  find("#against option").textContent = inputs.schema?.name ?? "The schema in its header";
  find("#against").value = settings.builtIn;
  find("#encoding").value = settings.encoding;
  find("#pack").checked = settings.hasPack;
  find("#swap").hidden = !inputs.schema || !inputs.older;
  find("#close").hidden = job === "compile";
  find("#panel").setAttribute("aria-labelledby", job);
  for (const key of Object.keys(JOBS)) {
    Object.assign(find(`#${key}`), { tabIndex: key === job ? 0 : -1 }).setAttribute("aria-selected", `${key === job}`);
  }
}

/** Sets the status line, and removes the buttons that export the previous result. @param {Partial<import("./jobs.js").Verdict>} verdict */
export function drawStatus({ headline = "", detail = "", tone = "" }) {
  find("#status").replaceChildren(make("strong", tone, headline && `${headline}. `), detail);
  find("#exports").replaceChildren();
}

/** Adds the buttons that copy and download the current job's result. @param {import("./compiler.js").Answer} answer */
export function drawExports(answer) {
  const job = JOBS[state.job];
  const copyButton = button("Copy", (element) => {
    element.textContent = copy(answer[job.copied]) ? "Copied" : "The browser does not allow copying";
    setTimeout(() => { element.textContent = "Copy"; }, 2000);
  });
  copyButton.setAttribute("aria-live", "polite");
  const saveButtons = job.downloads(answer, state.inputs).map(({ label, name, text }) => (
    Object.assign(button(label, () => download(name, text)), { title: `Download ${name}` })
  ));
  find("#exports").replaceChildren(copyButton, ...saveButtons);
}

/** Shows a message above the result, or hides it if it is empty. @param {string} message @param {() => void} [undo] */
export function drawNotice(message, undo) {
  find("#notice").hidden = !message;
  find("#notice span").textContent = message;
  Object.assign(find("#undo"), { hidden: !undo, onclick: undo });
}
