// @ts-check

// Decides which rows of the validation report match the search, and how well.

/**
 * Rows that match the search equally well. `direct` holds the rows that match by a field of their own,
 * such as the rule. The other rows match by an owner, and `wanted` flags the owners that match.
 * @typedef {{rows: Row[], direct: Set<Row>, wanted: Uint8Array}} Matches
 */

/** @type {Map<Owner, string[]>} */
const cachedOwnerFields = new Map();

/** Returns the texts, in lower case, by which an owner can be found. @param {Owner} owner @returns {string[]} */
function ownerFields(owner) {
  const fields = cachedOwnerFields.get(owner)
    ?? [`#${owner.instance}`, owner.entity, ...Object.values(owner.labels)].map((it) => it.toLowerCase());
  cachedOwnerFields.set(owner, fields);
  return fields;
}

/**
 * Returns whether `phrase` is a part of `owner` as the report shows it, such as `storey: level 2`.
 * These texts are not among the owner's fields, or `storey` would be a partial match for every owner.
 * @param {Owner} owner @param {string} phrase @returns {boolean}
 */
function isShownAs({ instance, entity, labels }, phrase) {
  const texts = [`#${instance} ${entity}`, ...Object.entries(labels).map((it) => it.join(": "))];
  return texts.some((it) => it.toLowerCase() === phrase);
}

/** Returns the texts, in lower case, by which a row can be found without its owners. @param {Row} row @returns {string[]} */
function rowFields(row) {
  const { file, rule, finding, place: [instance, line, , xmlId] } = row;
  return row.fields ??= [
    instance, ...instance.split(" "), line ? `line ${line}` : "", xmlId ?? "",
    rule.title, rule.title.split(".")[0], rule.severity.replace("_", " "), ...rule.notes,
    ...finding.lines ?? [], files.length > 1 ? file.path : "",
  ].map((it) => it.toLowerCase());
}

/**
 * Returns those of `rows` that have a field which passes `test`, themselves or in an owner. The rows
 * that match themselves come first.
 * @param {Row[]} rows @param {(field: string) => boolean} test
 * @param {(owner: Owner) => boolean} isWanted accepts further owners, whatever their fields @returns {Matches}
 */
function matching(rows, test, isWanted = () => false) {
  const wanted = setsWith((owner) => ownerFields(owner).some(test) || isWanted(owner));
  const direct = new Set(rows.filter((row) => rowFields(row).some(test)));
  return { rows: [...direct, ...rows.filter((row) => !direct.has(row) && isFlagged(row, wanted))], direct, wanted };
}

/** Returns `rows` as matches that single out no owner. @param {Row[]} rows @returns {Matches} */
const whole = (rows) => ({ rows, direct: new Set(rows), wanted: new Uint8Array(ownerSets.length) });

/**
 * Searches for the text in the search box. A row is an exact match if one of its fields equals the
 * text, and a partial match if a field contains the text. Only if there is neither kind is the text
 * split into words, each of which may then be in a different field.
 * @returns {{exact: Matches, partial: Matches}}
 */
function searchRows() {
  const phrase = searchPhrase();
  if (!phrase) return { exact: whole(allRows), partial: whole([]) };
  const exact = matching(allRows, (field) => field === phrase, (owner) => phrase.includes(" ") && isShownAs(owner, phrase));
  const taken = new Set(exact.rows);
  const partial = matching(allRows.filter((row) => !taken.has(row)), (field) => field.includes(phrase));
  if (exact.rows.length + partial.rows.length > 0) return { exact, partial };
  const steps = searchWords().map((word) => matching(allRows, (field) => field.includes(word)));
  const found = steps.map((it) => new Set(it.rows));
  const wanted = setsWith((_, index) => steps.some((it) => it.wanted[index]));
  const rows = allRows.filter((row) => found.every((it) => it.has(row)));
  return { exact, partial: { rows, direct: new Set(rows.filter((row) => steps.every((it) => it.direct.has(row)))), wanted } };
}

/**
 * Returns the indices of the owners that a search leads to through `rows`. These are all the owners
 * of a row that matches itself, but only the matching owners of any other row.
 * @param {Row[]} rows @param {Matches} matches @returns {number[]}
 */
function elementsOf(rows, { direct, wanted }) {
  const ofDirect = new Set(ownersOf(rows.filter((row) => direct.has(row))));
  return ownersOf(rows).filter((index) => wanted[index] || ofDirect.has(index));
}
