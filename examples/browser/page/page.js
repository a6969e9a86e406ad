// @ts-check
// Sends files to the worker, and shows its answers. Text from a file is never inserted as HTML.

/**
 * @typedef {{error?: string, isBroken?: boolean, seconds?: number, warnings?: string[], rust?: string,
 *   html?: string, json?: string, fails?: boolean, summary?: string, id?: string}} Answer
 */

/** @param {string} id */
const element = (id) => /** @type {HTMLInputElement & HTMLIFrameElement} */ (document.getElementById(id));
const schema = element("schema");
const status = element("status");
const pack = element("pack");
/** How many characters of generated Rust to show. Showing all of IFC would freeze the page. */
const MOST_SHOWN = 300_000;
const TYPING_PAUSE_MS = 300;

/** @type {Worker | undefined} */
let worker;
let isBusy = false;
/** @type {File[]} */
let opened = [];
let schemaName = "schema.exp";
let typing = 0;

/**
 * Runs a task in the worker. This cancels any running task, whose promise then never settles.
 * @param {string} task
 * @param {unknown[]} values
 * @returns {Promise<Answer>}
 */
function ask(task, ...values) {
  if (isBusy) worker?.terminate();
  const own = (worker = isBusy || !worker ? new Worker("worker.js", { type: "module" }) : worker);
  isBusy = true;
  status.textContent = "Working…";
  return new Promise((resolve) => {
    own.onerror = () => resolve({ error: "The worker did not start. The page must be served over HTTP." });
    own.onmessage = ({ data }) => {
      // After a WebAssembly trap, the worker's memory may be corrupt. Leave it marked as busy, so
      // that the next task replaces it.
      isBusy = Boolean(data.isBroken);
      resolve(data);
    };
    own.postMessage({ task, values });
  });
}

/**
 * @param {string} heading
 * @param {string} verdict
 * @param {Answer} answer
 */
function show(heading, verdict, answer) {
  const rust = answer.rust ?? "";
  const texts = {
    diagnostics: answer.error ?? answer.warnings?.join("\n\n") ?? "",
    rust: rust.length > MOST_SHOWN ? `${rust.slice(0, MOST_SHOWN)}\n… \`express gen\` writes the rest.` : rust,
  };
  for (const [id, text] of Object.entries(texts)) {
    element(id).textContent = text;
    element(id).hidden = !text;
  }
  // Use a new iframe for each report, to add nothing to the browser's history. The `<base>` keeps
  // the report's links inside the iframe.
  const frame = /** @type {HTMLIFrameElement} */ (element("report").cloneNode());
  frame.srcdoc = answer.html?.replace("<title>", '<base href="about:srcdoc"><title>') ?? "";
  frame.hidden = !answer.html;
  element("report").replaceWith(frame);
  element("swap").hidden = heading !== "Changes";
  element("heading").textContent = heading;
  status.textContent = answer.error ? "It has an error." : `${verdict} (${answer.seconds?.toFixed(2)} s)`;
  dispatchEvent(new CustomEvent("answer", { detail: answer }));
}

async function compile() {
  const answer = await ask("compile", schemaName, schema.value);
  show("Rust", `Compiled. Warnings: ${answer.warnings?.length}`, answer);
}

/** @param {File} file */
const isSchema = (file) => /\.exp$/i.test(file.name);

/** @param {File[]} files */
async function open(files) {
  opened = files;
  const schemas = files.filter(isSchema);
  const models = files.filter((it) => !isSchema(it));
  if (models.length > 1 || files.length > 2) {
    return show("Files", "", { error: "Give one schema, two schemas, or one model with its schema or without." });
  }
  if (schemas.length === 2) {
    const [old, next] = schemas;
    const answer = await ask("diff", old.name, await old.text(), next.name, await next.text());
    return show("Changes", `From ${old.name} to ${next.name}: ${answer.summary}`, answer);
  }
  if (schemas.length === 1) {
    schemaName = schemas[0].name;
    schema.value = await schemas[0].text();
    schema.scrollTo(0, 0);
  }
  if (models.length === 0) return compile();
  const bytes = new Uint8Array(await models[0].arrayBuffer());
  const answer = await ask("validate", models[0].name, bytes, schema.value, pack.checked);
  show("Report", `${models[0].name} ${answer.fails ? "has errors" : "is valid"}`, answer);
}

schema.oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(compile, TYPING_PAUSE_MS);
};
element("files").onchange = () => open([...(element("files").files ?? [])]);
element("swap").onclick = () => open([...opened].reverse());
element("new-id").onclick = async () => {
  const answer = await ask("new_global_id");
  status.textContent = answer.id ?? answer.error ?? "";
  dispatchEvent(new CustomEvent("answer", { detail: answer }));
};
pack.onchange = () => opened.every(isSchema) || open(opened);
ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
};
ondragleave = () => document.body.classList.remove("dropping");
ondrop = (event) => {
  document.body.classList.remove("dropping");
  if (event.dataTransfer?.files.length) {
    event.preventDefault();
    open([...event.dataTransfer.files]);
  }
};
compile();
