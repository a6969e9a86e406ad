// @ts-check

// Decides which of the files that were opened together is the schema, its older version or the model.

import { Compiler } from "./compiler.js";

/** `isEdited` says that the user has changed the text on the page. @typedef {{name: string, text: string, isEdited?: boolean}} TextFile */
/**
 * A schema file, with the other files in which its imports are looked for. `isSample` says
 * that the files are an unchanged sample.
 * @typedef {TextFile & {importable: TextFile[], isSample?: boolean}} Schema
 */
/** @typedef {{name: string, bytes: Blob, isSample?: boolean}} Model */
/** @typedef {{schema: ?Schema, older: ?Schema, model: ?Model}} Inputs */
/** A schema file, with the names of the schemas that it declares and imports. @typedef {TextFile & {declares: string[], imports: string[]}} Scanned */

/** The number of bytes at the start of a file by which a schema is told from a model. */
const START_BYTES = 1 << 18;

/** The worker that looks into files. It is separate from the one that runs the jobs, which is often cancelled. */
export const reader = new Compiler();

/** Calls the reader, and throws its error if it has one. @param {string} name @param {unknown[]} values */
async function ask(name, ...values) {
  const answer = await reader.call(name, ...values);
  if (answer.error) throw new Error(answer.error);
  return answer;
}

/** Decodes a schema file as the command does. @param {string} name @param {Blob} bytes @returns {Promise<Scanned>} */
async function scan(name, bytes) {
  const { text, declares, imports } = await ask("read_schema", bytes);
  return { name, text, declares, imports };
}

/** Scans files that are on the page already, with any edits. @param {TextFile[]} files */
const rescan = (files) => Promise.all(files.map(async (it) => ({ ...await scan(it.name, new Blob([it.text])), isEdited: it.isEdited })));

/** Returns whether one of `files` declares a schema that `old` declares too. @param {Scanned} old @param {Scanned[]} files */
const isReplaced = (old, files) => files.some((it) => it.declares.some((name) => old.declares.includes(name)));

/** @param {Scanned} file @param {Scanned} other */
const imports = (file, other) => file !== other && other.declares.some((it) => file.imports.includes(it) && !file.declares.includes(it));

/** Returns `start` and those of `files` that it imports, directly or not. @param {Scanned[]} start @param {Scanned[]} files */
function withImports(start, files) {
  const reached = new Set(start);
  for (const file of reached) files.filter((it) => imports(file, it)).forEach((it) => reached.add(it));
  return [...reached];
}

/** @param {Scanned} file @returns {TextFile} */
const textFile = ({ name, text, isEdited }) => ({ name, text, isEdited });

/** @param {{name: string}[]} files */
const names = (files) => files.slice(0, 4).map((it) => it.name).join(", ") + (files.length > 4 ? ", …" : "");

/** Returns `main` as a schema, with those of `files` that it imports. @param {Scanned} main @param {Scanned[]} files @returns {Schema} */
function assemble(main, files) {
  const imported = withImports([main], files).slice(1);
  for (const name of imported.flatMap((it) => it.declares)) {
    const rivals = imported.filter((it) => it.declares.includes(name));
    if (rivals.some((it) => it.text !== rivals[0].text)) throw new Error(`${names(rivals)} all declare the schema ${name}. Open only one of them with each version.`);
  }
  return { ...textFile(main), importable: imported.map(textFile) };
}

/**
 * Returns `schema` with `files` added to its imports. Each replaces any earlier file that declares the same schema.
 * The files count as imports if `schema` imports all of them, or if one supplies an import that is
 * missing. Returns `null` if they do not, or if one of them is another version of `schema` itself.
 * @param {Schema} schema @param {Scanned[]} files @returns {Promise<?Schema>}
 */
async function completed(schema, files) {
  const [main, ...others] = await rescan([schema, ...schema.importable]);
  const all = [...files, ...others.filter((it) => !isReplaced(it, files))];
  const reached = withImports([main], all);
  const isNeeded = (/** @type {Scanned} */ file) => reached.includes(file);
  const fillsGap = (/** @type {Scanned} */ file) => isNeeded(file) && !others.some((it) => it.declares.includes(file.declares[0]));
  return !isReplaced(main, files) && (files.every(isNeeded) || files.some(fillsGap)) ? assemble(main, all) : null;
}

/**
 * Returns the inputs that `files` replace. A schema file that no other imports is a version of the schema.
 * Of two versions, the first is taken for the older. Throws an error for the user if the files fit no job.
 * @param {File[]} files @param {Inputs} current @param {"schema" | "older"} target the input that a single version replaces
 * @returns {Promise<Partial<Inputs>>}
 */
export async function sort(files, current, target) {
  /** @type {[Scanned[], Model[]]} */
  const [schemas, models] = [[], []];
  for (const file of files) {
    // A `File` can no longer be read once it has changed on disk, so the page keeps a copy.
    const bytes = new Blob([await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name} could not be read. If it is a folder, open the files in it.`);
    })]);
    if ((await ask("is_schema", file.name, bytes.slice(0, START_BYTES))).result) schemas.push(await scan(file.name, bytes));
    else models.push({ name: file.name, bytes });
  }
  if (models.length > 1) throw new Error(`The page checks one model at a time, and took each of these for a model: ${names(models)}.`);
  /** @type {Partial<Inputs>} */
  const sorted = models.length > 0 ? { model: models[0] } : {};
  if (schemas.length === 0) return sorted;

  const present = current[target];
  // Someone who adds a schema's whole folder also adds the schema itself again.
  const added = schemas.filter((it) => it.text !== present?.text);
  const extended = present && added.length > 0 && await completed(present, added);
  if (extended) return { ...sorted, [target]: extended };

  const versions = schemas.filter((file) => !schemas.some((it) => imports(it, file)));
  // Among files that import each other in a cycle, the first counts as the version.
  for (const file of schemas) if (versions.length <= 2 && !withImports(versions, schemas).includes(file)) versions.push(file);
  if (versions.length > 2) {
    throw new Error(`${names(versions)} are separate schemas. Open the schema that you want first, and then the files that it may import.`);
  }
  // A file that is opened again, perhaps after a change on disk, keeps the imports that it had.
  const isReopened = present && versions.length === 1 && versions[0].name === present.name;
  const earlier = isReopened ? (await rescan(present.importable)).filter((it) => !isReplaced(it, schemas)) : [];
  const [first, second] = versions.map((it) => assemble(it, [...schemas, ...earlier]));
  return second ? { ...sorted, older: first, schema: second } : { ...sorted, [target]: first };
}
