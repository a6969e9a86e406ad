// @ts-check

// Describes the page's three jobs: what each needs, how it calls the compiler, and how it words the result.

import { counted, lineCount } from "./dom.js";

/** @typedef {import("./sorting.js").Inputs} Inputs */
/** @typedef {import("./compiler.js").Answer} Answer */
/**
 * The settings for validating. `builtIn` is the built-in schema that the user chose, and `encoding` the
 * model's encoding. Each is empty to leave the choice to the validator.
 * @typedef {{builtIn: string, encoding: string, hasPack: boolean}} Settings
 */
/** @typedef {{headline: string, detail: string, tone: "good" | "bad" | ""}} Verdict */

/**
 * @typedef {object} Job
 * @property {(keyof Inputs)[]} needs The inputs without which the job cannot run.
 * @property {{title: string, text: string}} welcome What the page says while an input is missing.
 * @property {string[]} sample The files of the sample, in the order in which a user would open them.
 * @property {(inputs: any, settings: Settings) => unknown[]} values The arguments of the compiler's function of the same name as the job.
 * @property {(inputs: any) => string} subject The files that the job is about.
 * @property {string} failure What the page says after the subject, if the compiler returns an error.
 * @property {(answer: Answer, inputs: any) => Verdict} verdict What the page says otherwise.
 * @property {string} copied The field of the answer that "Copy" copies.
 * @property {(answer: Answer, inputs: any) => {label: string, name: string, text: string}[]} downloads The files that can be saved.
 */

/** Returns a file's name without its extension. @param {{name: string}} file */
const stem = ({ name }) => name.replace(/(?<=.)\.[^.]*$/, "");

/** @type {Record<string, Job>} */
export const JOBS = {
  compile: {
    needs: ["schema"],
    welcome: {
      title: "Turn a schema into Rust",
      text: "Type a schema, or drop one on the page. Its errors and its Rust appear here as you type.",
    },
    sample: ["plumbing.exp"],
    values: ({ schema }) => [JSON.stringify(schema)],
    subject: ({ schema }) => schema.name,
    failure: "has errors",
    verdict: ({ rust, warnings }, { schema }) => ({
      headline: `${schema.name} compiles`,
      detail: `${counted(lineCount(rust.trimEnd()), "line")} of Rust, ${counted(warnings.length, "warning")}`,
      tone: "good",
    }),
    copied: "rust",
    downloads: ({ name, rust }) => [{ label: "Download Rust", name: `${name.toLowerCase()}.rs`, text: rust }],
  },
  compare: {
    needs: ["schema", "older"],
    welcome: {
      title: "See what a new version breaks",
      text: "Add a schema and its older version. The report lists every change, and says whether it can break files or code.",
    },
    sample: ["plumbing-old.exp", "plumbing.exp"],
    values: ({ older, schema }) => [JSON.stringify(older), JSON.stringify(schema)],
    subject: ({ older, schema }) => `${older.name} and ${schema.name}`,
    failure: "could not be compared",
    verdict: ({ summary }, { older, schema }) => ({
      headline: `From ${older.name} to ${schema.name}`,
      detail: summary.split(",")[0].replace(/^no/, "No").replace(" ", "\u00a0"),
      tone: "",
    }),
    copied: "text",
    downloads: ({ html, markdown, json }, { schema }) => [
      { label: "Download HTML", name: `${stem(schema)}-changes.html`, text: html },
      { label: "Markdown", name: `${stem(schema)}-changes.md`, text: markdown },
      { label: "JSON", name: `${stem(schema)}-changes.json`, text: json },
    ],
  },
  validate: {
    needs: ["model"],
    welcome: {
      title: "Check a model against every rule",
      text: "Drop a model on the page. IFC2X3, IFC4 and IFC4X3 are built in. For any other model, such as a STEP file, add its schema too.",
    },
    sample: ["cottage.ifc"],
    values: ({ model, schema }, { builtIn, encoding, hasPack }) => [
      model.name,
      model.bytes,
      JSON.stringify({ schema, builtIn: builtIn || null, encoding: encoding || null, packs: hasPack ? ["buildingsmart"] : [] }),
    ],
    subject: ({ model }) => model.name,
    failure: "could not be checked",
    verdict: ({ fails, basis }, { model }) => ({
      headline: `${model.name} ${fails ? "failed validation" : "is valid"}`,
      detail: `Checked against ${basis}`,
      tone: fails ? "bad" : "good",
    }),
    copied: "text",
    downloads: ({ html, json }, { model }) => [
      { label: "Download HTML", name: `${stem(model)}-report.html`, text: html },
      { label: "JSON", name: `${stem(model)}-report.json`, text: json },
    ],
  },
};
