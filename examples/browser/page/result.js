// @ts-check

// Shows the result of a job: diagnostics, generated Rust, or a report.

import { LINE_HEIGHT, button, find, make } from "./dom.js";

/** A place that a diagnostic refers to. Both numbers count from 1. @typedef {{file: string, line: number, column: number}} Place */

/** The number of lines in each piece of the generated Rust. Only the pieces in view are laid out and coloured. */
const PIECE_LINES = 200;
const RUST_TOKEN = /(\/\/.*)|("(?:[^"\\\n]|\\.)*")|\b(as|const|else|enum|fn|for|if|impl|in|let|match|mod|mut|pub|return|static|struct|trait|type|use|while)\b/;

/**
 * The HTML that is added to a report in the frame. The `<base>` keeps the report's links inside the frame.
 * The script passes dragged files on to the page, since the browser would otherwise open them itself.
 */
const FRAME_HEAD = `<base href="about:srcdoc"><script>
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    parent.postMessage({ type, files: [...event.dataTransfer.files] }, "*");
  });
}
addEventListener("message", ({ source }) => source === parent && document.getElementById("search").focus());
</script>`;

/** Returns the frame that shows the report. */
export const frame = () => /** @type {HTMLIFrameElement} */ (document.querySelector("#report"));

/** Shows the page `html`, or hides the frame if `html` is empty. @param {string} html */
export function showReport(html) {
  // A new frame for each report adds nothing to the browser's history.
  const next = /** @type {HTMLIFrameElement} */ (frame().cloneNode());
  next.srcdoc = html.replace("<title>", () => `${FRAME_HEAD}<title>`);
  next.hidden = !html;
  frame().replaceWith(next);
}

/**
 * Shows the compiler's errors or warnings, or hides their box if `text` is empty. Each place that they
 * refer to in one of `files` becomes a link that calls `visit`. Returns those places.
 * @param {string} text @param {string[]} files @param {(place: Place) => void} visit @returns {Place[]}
 */
export function showDiagnostics(text, files, visit) {
  /** @type {Place[]} */
  const places = [];
  const lineView = (/** @type {string} */ text) => {
    const [, arrow, file, line, column] = /^( *--> )(.*):(\d+):(\d+)$/.exec(text) ?? [];
    if (!files.includes(file)) return make("div", /^[\d ]+\|/.test(text) ? "excerpt" : /^(error|warning)(?=:)/.exec(text)?.[0] ?? "", text || " ");
    const place = { file, line: Number(line), column: Number(column) };
    places.push(place);
    return make("div", "excerpt", arrow, button(text.slice(arrow.length), () => visit(place)));
  };
  // A message that is not from the compiler has no excerpt to align, and is shown as ordinary text.
  const all = make("div", /^(error|warning):/.test(text) ? "" : "message");
  for (const line of text.split("\n")) all.append(lineView(line));
  Object.assign(find("#diagnostics"), { hidden: !text }).replaceChildren(all);
  return places;
}

/** Colours each piece of the generated Rust when it first comes into view. */
const colourer = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((it) => it.isIntersecting)) {
    colourer.unobserve(target);
    // `split` returns the text between tokens, followed by the three groups of `RUST_TOKEN`.
    const parts = (target.textContent ?? "").split(RUST_TOKEN);
    const classes = ["", "comment", "string", "keyword"];
    target.replaceChildren(...parts.flatMap((it, at) => !it ? [] : at % 4 ? make("span", classes[at % 4], it) : it));
  }
}, { root: find("#rust") });

/** Shows all of the generated Rust, or hides its box if `rust` is empty. @param {string} rust */
export function showRust(rust) {
  const lines = rust.trimEnd().split("\n");
  const pieces = [];
  colourer.disconnect();
  // The first line names the schema. The position is kept while the user edits one schema.
  const isOtherSchema = !find("#rust").firstChild?.textContent?.startsWith(lines[0]);
  for (let start = 0; start < lines.length; start += PIECE_LINES) {
    const own = lines.slice(start, start + PIECE_LINES);
    const piece = make("div", "", `${own.join("\n")}\n`);
    piece.style.height = `${own.length * LINE_HEIGHT}px`;
    piece.style.minWidth = `${Math.max(...own.map((it) => it.length)) + 1}ch`;
    colourer.observe(piece);
    pieces.push(piece);
  }
  Object.assign(find("#rust"), { hidden: !rust }).replaceChildren(...pieces);
  if (rust && isOtherSchema) find("#rust").scrollTo(0, 0);
}
