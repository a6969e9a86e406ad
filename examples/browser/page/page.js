// @ts-check

// The page's entry point. It handles the user's events, and runs the selected job again whenever the state changes.

import { Compiler } from "./compiler.js";
import { find } from "./dom.js";
import { markLines, moveCaret, showInEditor } from "./editor.js";
import { JOBS } from "./jobs.js";
import { frame, showDiagnostics, showReport, showRust } from "./result.js";
import { reader, sort } from "./sorting.js";
import { state, store } from "./state.js";
import { drawExports, drawInputs, drawNotice, drawStatus } from "./view.js";

/** @typedef {import("./sorting.js").Inputs} Inputs */
/** @typedef {"schema" | "older"} Version */

/** How long after the last keystroke the job runs again. */
const TYPING_PAUSE_MS = 300;
const NO_INPUTS = { schema: null, older: null, model: null };
/** The schema that typing into an empty editor starts from. */
const NEW_SCHEMA = { name: "schema.exp", text: "", importable: [] };

const runner = new Compiler();
/** The number of changes to the state so far. An answer to an earlier state is never shown. */
let changes = 0;
/** The version and the file that the user has opened in the editor. @type {?{version: Version, name: string}} */
let opened = null;
/** The offer to bring back schemas that were taken off the page. @type {?{message: string, hasEdits: boolean, undo: () => void}} */
let offer = null;

/** Returns the file in the editor and the version that it belongs to, or `null` if the editor is closed. */
function inEditor() {
  const version = opened?.version ?? "schema";
  const schema = state.inputs[version] ?? NEW_SCHEMA;
  const file = schema.importable.find((it) => it.name === opened?.name) ?? schema;
  return opened || state.job === "compile" ? { version, schema, file } : null;
}

/** Opens a file in the editor, with the caret at `place`. @param {Version} version @param {import("./result.js").Place} place */
function edit(version, { file, line, column }) {
  opened = { version, name: file };
  showInEditor(inEditor()?.file ?? null);
  moveCaret(line, column);
}

/** Replaces the shown result. @param {import("./compiler.js").Answer} answer */
function showAnswer({ error, warnings, input = "schema", rust, html }) {
  const files = filesOf(state.inputs[/** @type {Version} */ (input)]).map((it) => it.name);
  const places = showDiagnostics(error ?? warnings?.join("\n\n") ?? "", files, (place) => {
    edit(input, place);
    markLines(linesIn(place.file));
  });
  const linesIn = (/** @type {string=} */ name) => places.filter((it) => it.file === name).map((it) => it.line);
  markLines(inEditor()?.version === input ? linesIn(inEditor()?.file.name) : []);
  showRust(rust ?? "");
  showReport(html ?? "");
  find("#result").inert = false;
}

/** Marks the shown result as outdated, and stops the work on the next one. Returns the number of this change. */
function outdate() {
  runner.cancel();
  find("#result").inert = true;
  drawStatus({ detail: "Working…" });
  return changes += 1;
}

/** Draws the state, and runs the selected job on it after `delay` milliseconds. @param {number} delay */
async function refresh(delay = 0) {
  const change = outdate();
  if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
  if (change !== changes) return;
  const { inputs, settings } = state;
  const job = JOBS[state.job];
  if (!store()) notify("The browser has no room to keep the schemas, so a reload would lose your edits.");
  drawInputs();
  showInEditor(inEditor()?.file ?? null);

  const missing = job.needs.filter((it) => !inputs[it]).map((it) => `the ${find(`#${it} h2`).textContent?.toLowerCase()}`);
  find("#welcome").hidden = missing.length === 0;
  find("#sample").hidden = missing.length > 0 || job.needs.every((it) => inputs[it]?.isSample);
  if (missing.length > 0) {
    find("#welcome h2").textContent = job.welcome.title;
    find("#welcome p").textContent = job.welcome.text;
    drawStatus({ detail: `Add ${missing.join(" and ")} to begin.` });
    return showAnswer({});
  }

  const answer = await runner.call(state.job, ...job.values(inputs, settings));
  if (change !== changes) return;
  showAnswer(answer);
  if (answer.error) {
    drawStatus({ headline: `${job.subject(inputs)} ${answer.isBroken ? "could not be processed" : job.failure}`, tone: "bad" });
  } else {
    const verdict = job.verdict(answer, inputs);
    drawStatus({ ...verdict, detail: `${verdict.detail} (${answer.seconds?.toFixed(2)}\u00a0s).` });
    drawExports(answer);
  }
  // The browser check waits for this event, and compares the answer with the command's.
  dispatchEvent(new CustomEvent("answer", { detail: answer }));
}

/** Shows `problem`, followed by the offer to undo if there is one. @param {string} problem */
function notify(problem = "") {
  drawNotice(`${problem} ${offer?.message ?? ""}`.trim(), offer?.undo);
}

/** Returns the files of a schema: its own, and those that it imports. @param {?import("./sorting.js").Schema} schema */
const filesOf = (schema) => schema ? [schema, ...schema.importable] : [];

/** Offers to undo the change to `inputs`, if it takes one of the user's schema files off the page. @param {Inputs} inputs */
function offerUndo(inputs) {
  const before = { ...state };
  const kept = [inputs.schema, inputs.older].flatMap(filesOf).map((it) => it.text);
  const lostFiles = (/** @type {Inputs["schema"]} */ schema) => schema?.isSample ? [] : filesOf(schema).filter((it) => !kept.includes(it.text));
  const losers = [before.inputs.schema, before.inputs.older].filter((it) => lostFiles(it).length > 0);
  const hasEdits = losers.flatMap(lostFiles).some((it) => it.isEdited);
  // Edits exist nowhere else, so the offer to bring them back outlasts changes that lose no edits.
  if (offer?.hasEdits && !hasEdits) return;
  const names = losers.map((it) => lostFiles(it)[0].name);
  offer = names.length === 0 ? null : {
    message: `The earlier ${names.join(" and ")} ${names.length > 1 ? "were" : "was"} taken off the page.`,
    hasEdits,
    undo() {
      offer = null;
      // A model that the user has opened since the change stays.
      const { model } = state.inputs;
      replaceInputs(model === inputs.model || model?.isSample ? before.inputs : { ...before.inputs, model }, before.job);
      find(`#${before.job}`).focus();
    },
  };
}

/** Replaces the inputs and selects `job`. @param {Inputs} inputs @param {string} job */
function replaceInputs(inputs, job = state.job) {
  offerUndo(inputs);
  notify();
  // Reset "Check against", so that an earlier choice cannot override a new schema or a new model's header.
  if (inputs.schema !== state.inputs.schema || inputs.model !== state.inputs.model) state.settings.builtIn = "";
  if (job !== state.job || (opened && !inputs[opened.version])) opened = null;
  Object.assign(state, { inputs, job });
  refresh();
}

/** The work on the files that were opened last. Files are taken in the order in which they were opened. */
let opening = Promise.resolve();

/** Runs `work` after any earlier files have been taken, and shows its error if it fails. @param {() => Promise<void>} work */
function inTurn(work) {
  outdate();
  opening = opening.then(work).catch((error) => {
    notify(`No file was opened. ${error.message}`);
    refresh();
  });
}

/** Puts the user's files on the page. Unchanged samples make way for them. @param {File[]} files @param {Version} target */
function open(files, target) {
  if (files.length === 0) return;
  inTurn(async () => {
    const own = () => ({ ...NO_INPUTS, ...Object.fromEntries(Object.entries(state.inputs).filter(([, it]) => !it?.isSample)) });
    const sorted = await sort(files, own(), target);
    replaceInputs({ ...own(), ...sorted }, sorted.model ? "validate" : sorted.older ? "compare" : state.job);
  });
}

/** Puts the selected job's sample on the page, in place of all three inputs. */
function openSample() {
  const { job } = state;
  inTurn(async () => {
    const files = JOBS[job].sample.map(async (name) => new File([await (await fetch(name)).blob()], name));
    const sorted = await sort(await Promise.all(files), NO_INPUTS, "schema");
    Object.values(sorted).forEach((it) => Object.assign(it ?? {}, { isSample: true }));
    replaceInputs({ ...NO_INPUTS, ...sorted }, job);
    find(`#${job}`).focus();
  });
}

/** Selects the tab of `job`. @param {string} job */
function select(job) {
  if (job === state.job) return;
  [state.job, opened] = [job, null];
  showAnswer({});
  refresh();
  find(`#${job}`).focus();
}

/** Returns the version that a schema replaces if it is given at the element `target`. @param {?EventTarget} target @returns {Version} */
const versionAt = (target) => target instanceof Element && target.closest("#older") ? "older" : "schema";

/** Handles a drag event on the page or in the report's frame. @param {string} type @param {File[]} files @param {Version} target */
function dragged(type, files, target) {
  document.body.classList.toggle("dropping", type === "dragover");
  if (type === "drop") open(files, target);
}

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    dragged(type, [...event.dataTransfer.files], versionAt(event.target));
  });
}
addEventListener("message", ({ source, data }) => source === frame().contentWindow && dragged(data.type, data.files, "schema"));

for (const picker of document.querySelectorAll("input")) {
  if (picker.type !== "file") continue;
  picker.onchange = () => {
    open([...picker.files ?? []], versionAt(picker));
    // Without this, choosing the same file again would not count as a change.
    picker.value = "";
  };
}

for (const key of /** @type {const} */ (["schema", "older", "model"])) {
  find(`#${key} .remove`).onclick = () => {
    replaceInputs({ ...state.inputs, [key]: null });
    find(`#${key} input`).focus();
  };
  if (key !== "model") find(`#${key} .edit`).onclick = () => edit(key, { file: "", line: 1, column: 1 });
}

find("#text").addEventListener("input", () => {
  const shown = inEditor();
  if (!shown) return;
  const { version, schema, file } = shown;
  const withText = (/** @type {import("./sorting.js").TextFile} */ it) => it === file ? { ...it, text: find("#text").value, isEdited: true } : it;
  const edited = { ...withText(schema), importable: schema.importable.map(withText), isSample: false };
  // Deleting all of a typed schema removes it. An emptied file stays, so that it keeps its name and imports.
  const isEmpty = edited.name === NEW_SCHEMA.name && !edited.text && edited.importable.length === 0;
  state.inputs = { ...state.inputs, [version]: isEmpty ? null : edited };
  state.settings.builtIn = "";
  refresh(TYPING_PAUSE_MS);
});
find("#close").onclick = () => {
  opened = null;
  showInEditor(null);
  find(`#${state.job}`).focus();
};

find("#settings").onchange = () => {
  state.settings = { builtIn: find("#against").value, encoding: find("#encoding").value, hasPack: find("#pack").checked };
  refresh();
};
find("#swap").onclick = () => replaceInputs({ ...state.inputs, schema: state.inputs.older, older: state.inputs.schema });
find("#sample").onclick = find("#welcome button").onclick = openSample;

Object.keys(JOBS).forEach((job, at, all) => {
  find(`#${job}`).onclick = () => select(job);
  find(`#${job}`).onkeydown = ({ key }) => {
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % all.length, Home: 0, End: -1 }[key];
    if (next !== undefined) select(all.at(next) ?? job);
  };
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === find("#text") || frame().hidden) return;
  event.preventDefault();
  frame().focus();
  frame().contentWindow?.postMessage("focus the search", "*");
});
addEventListener("pagehide", store);

// A stored choice of a built-in schema was made for a model, and the model does not survive a reload.
state.settings.builtIn = "";
refresh();
reader.call("built_in_schemas").then(({ names = [], error }) => {
  find("#against").append(...names.map((/** @type {string} */ name) => new Option(`${name} (built in)`, name)));
  if (error) notify(error);
});
