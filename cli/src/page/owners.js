// @ts-check

// Reads the findings that are embedded in the validation report, and looks up their owners. An owner
// is an object, such as a wall, that a faulty instance belongs to. The report calls it an element.
//
// Many findings may share many owners. So owners are stored as sets that refer to earlier sets, and
// each function here takes at most one pass over those sets.

/** @typedef {{instance: number, entity: string, labels: Record<string, string>}} Owner */
/** @typedef {[instance: string, line: ?number, owners: ?number, xmlId?: string]} Place */
/** @typedef {{lines?: string[], places: Place[]}} Finding */
/** @typedef {{title: string, severity: string, notes: string[], text: ?string, findings: Finding[]}} Rule */
/** @typedef {{path: string, rules: Rule[], owners: (Owner | number[])[]}} CheckedFile */
/**
 * One row of the report: a finding at one of its places. `owners` is an index into `ownerSets`.
 * @typedef {{file: CheckedFile, rule: Rule, finding: Finding, place: Place, owners: ?number, fields?: string[]}} Row
 */

/** @type {CheckedFile[]} */
const files = [...document.querySelectorAll("script.file")].map((it) => JSON.parse(it.textContent ?? ""));
/**
 * The sets of owners of all files. A set is one owner, or the union of the earlier sets at some indices.
 * @type {(Owner | number[])[]}
 */
const ownerSets = [];
/** @type {Row[]} */
const allRows = files.flatMap((file) => {
  const offset = ownerSets.length;
  for (const set of file.owners) ownerSets.push(Array.isArray(set) ? set.map((it) => it + offset) : set);
  return file.rules.flatMap((rule) => rule.findings.flatMap((finding) => finding.places.map((place) => (
    { file, rule, finding, place, owners: place[2] === null ? null : place[2] + offset }
  ))));
});

/** Returns the owner at `index`, which must not be the index of a union. @param {number} index */
const ownerAt = (index) => /** @type {Owner} */ (ownerSets[index]);

/**
 * Returns the index of each owner of any of `rows`, in the order of the owners' instance numbers.
 * @param {Row[]} rows @returns {number[]}
 */
function ownersOf(rows) {
  const reached = new Set(rows.flatMap((it) => it.owners ?? []));
  const found = [];
  // A loop over a `Set` also visits the members that are added during the loop.
  for (const index of reached) {
    const set = ownerSets[index];
    if (Array.isArray(set)) set.forEach((it) => reached.add(it));
    else found.push(index);
  }
  return found.sort((a, b) => ownerAt(a).instance - ownerAt(b).instance);
}

/**
 * Returns a flag for each set of `ownerSets`, which is 1 if the set has an owner that passes `test`.
 * @param {(owner: Owner, index: number) => boolean} test @returns {Uint8Array}
 */
function setsWith(test) {
  const flags = new Uint8Array(ownerSets.length);
  ownerSets.forEach((set, index) => {
    flags[index] = Number(Array.isArray(set) ? set.some((it) => flags[it]) : test(set, index));
  });
  return flags;
}

/** Returns whether the owners of `row` are a flagged set. @param {Row} row @param {Uint8Array} flags */
const isFlagged = (row, flags) => row.owners !== null && flags[row.owners] === 1;

/**
 * Estimates, for each set of `ownerSets`, how many of `rows` belong to it. A row that reaches an owner
 * in two ways counts twice, so the result is good for sorting but is never shown.
 * @param {Row[]} rows @returns {Float64Array}
 */
function rowEstimates(rows) {
  const counts = new Float64Array(ownerSets.length);
  for (const { owners } of rows) if (owners !== null) counts[owners] += 1;
  for (let index = ownerSets.length - 1; index >= 0; index -= 1) {
    const set = ownerSets[index];
    if (Array.isArray(set)) set.forEach((it) => { counts[it] = Math.min(counts[it] + counts[index], rows.length); });
  }
  return counts;
}
