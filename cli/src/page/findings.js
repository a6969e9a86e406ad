// @ts-check

// Displays the findings of the validation report, grouped by rule or by element.

/** The number of groups, rows or owners that each press of "Show more" adds. */
const STEP = 50;
/** The number of rows that a group shows at first. It is small, so that the next group is in sight. */
const FIRST_ROWS = 10;
/** The number of owners that a row shows at first. */
const FIRST_OWNERS = 2;

const byElement = /** @type {HTMLInputElement} */ (document.getElementById("by-element"));
const list = /** @type {HTMLElement} */ (document.getElementById("groups"));
const controls = /** @type {HTMLElement} */ (document.querySelector(".tools"));

/**
 * Creates an element. Strings become text nodes, so nothing from a model is ever read as markup.
 * @param {string} tag @param {string} className @param {(Node|string)[]} children @returns {HTMLElement}
 */
function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

/** Shows the name of a rule, which may wrap after a dot. @param {string} name @returns {HTMLElement} */
const nameView = (name) => make("strong", "", ...name.split(/(?<=\.)/).flatMap((it) => [it, make("wbr", "")]));

/** @param {Rule} rule @returns {HTMLElement} */
const severityView = ({ severity }) => make("span", `tag ${severity}`, severity.replace("_", " "));

/** Creates a button that copies `text()`. @param {string} label @param {() => string} text @returns {HTMLElement} */
function copyButton(label, text) {
  const button = make("button", "copy", label);
  button.setAttribute("aria-live", "polite");
  button.onclick = () => {
    // Unlike the clipboard API, this works wherever the file is opened from.
    document.addEventListener("copy", (event) => {
      event.clipboardData?.setData("text/plain", text());
      event.preventDefault();
    }, { once: true });
    button.textContent = document.execCommand("copy") ? "Copied" : "The browser does not allow copying";
    setTimeout(() => { button.textContent = label; }, 2000);
  };
  return button;
}

/**
 * Shows an owner. Its first label is its identifier, and gets a copy button.
 * @param {number} index @param {boolean} isMatch whether the search matches this owner @returns {HTMLElement}
 */
function ownerView(index, isMatch) {
  const { instance, entity, labels } = ownerAt(index);
  const [first, ...others] = Object.entries(labels);
  const view = make("div", isMatch ? "owner match" : "owner", make("span", "", `#${instance} ${entity}`), " ");
  if (first) {
    const copy = Object.assign(copyButton("Copy", () => first[1]), { title: `Copy this ${first[0]}` });
    view.append(make("span", "identifier", make("code", "", first[1]), copy));
  }
  view.append(make("div", "dim", others.map(([name, text]) => `${name}: ${text}`).join(" · ")));
  return view;
}

/**
 * Appends the first items to `parent`, and creates a button that appends more.
 * @template T @param {HTMLElement} parent @param {T[]} items @param {(item: T) => HTMLElement} view
 * @param {string} noun @param {number} first how many items to append now
 * @returns {HTMLElement} the footer, with the button and the number of items that are not shown
 */
function paged(parent, items, view, noun, first = STEP) {
  const [left, button] = [make("span", "dim"), make("button", "", "Show more")];
  const footer = make("p", "more", left, button);
  /** @param {number} count */
  const add = (count) => {
    parent.append(...items.slice(parent.childElementCount, parent.childElementCount + count).map(view));
    left.textContent = `${counted(items.length - parent.childElementCount, `more ${noun}`)} `;
    footer.hidden = parent.childElementCount === items.length;
  };
  button.onclick = () => {
    add(STEP);
    if (footer.hidden) Object.assign(parent, { tabIndex: -1 }).focus({ preventScroll: true });
  };
  add(first);
  return footer;
}

/** A column of a table of findings. @typedef {{heading: string, cell: (row: Row) => (Node|string)[]}} Column */

/** @type {Column} */
const RULE_COLUMN = {
  heading: "Rule",
  cell: ({ rule }) => [severityView(rule), " ", nameView(rule.title), ...rule.notes.map((it) => make("div", "", it))],
};
/** @type {Column} */
const FAULT_COLUMN = {
  heading: "What is wrong",
  cell: ({ finding }) => (finding.lines ?? []).map((line, at) => make("div", at > 0 ? "dim" : "", line)),
};
/** @type {Column} */
const PLACE_COLUMN = {
  heading: "In the file",
  cell: ({ file, place: [instance, line, , xmlId] }) => {
    const details = [files.length > 1 && file.path, line && `line\u00a0${line}`, xmlId && `id ${xmlId}`];
    return [instance, " ", make("span", "dim", details.filter(Boolean).join(", "))];
  },
};

/** Returns the column of a row's owners. The owners that match the search come first. @param {Matches} matches @returns {Column} */
function ownerColumn({ wanted }) {
  return {
    heading: "Element",
    cell: (row) => {
      const [owners, shown] = [ownersOf([row]).sort((a, b) => wanted[b] - wanted[a]), make("div", "")];
      if (owners.length === 0) return [];
      return [shown, paged(shown, owners, (it) => ownerView(it, wanted[it] === 1), "element", FIRST_OWNERS)];
    },
  };
}

/**
 * Returns a table of `rows` with its footer. The columns are `first`, if it is given, then "What is
 * wrong" and "In the file". Each of the last two is left out if it would be empty in every row.
 * @param {Row[]} rows @param {Column | false} first @returns {HTMLElement[]}
 */
function tableView(rows, first) {
  const hasPlace = rows.some(({ place: [instance, line] }) => instance || line) || files.length > 1;
  const columns = [first, rows.some((it) => it.finding.lines) && FAULT_COLUMN, hasPlace && PLACE_COLUMN].flatMap((it) => it || []);
  if (columns.length === 0) return [];
  const classOf = (/** @type {Column} */ column) => column === PLACE_COLUMN ? "place" : "";
  const head = make("thead", "", make("tr", "", ...columns.map((it) => make("th", classOf(it), it.heading))));
  const body = make("tbody", "");
  const rowView = (/** @type {Row} */ row) => make("tr", "", ...columns.map((it) => make("td", classOf(it), ...it.cell(row))));
  const footer = paged(body, rows, rowView, "row", FIRST_ROWS);
  return [make("table", "findings", head, body), footer];
}

/**
 * Counts the findings in `rows`, and also their places if some finding has several.
 * @param {Row[]} rows @param {string} more words to put after the number of findings @returns {string}
 */
function countOf(rows, more = "") {
  const findings = new Set(rows.map((it) => it.finding)).size;
  return counted(findings, "finding") + more + (rows.length > findings ? `, at ${counted(rows.length, "place")}` : "");
}

/**
 * Creates a group that can be opened. Its contents are created only when it is first opened.
 * @param {(Node|string)[]} title @param {string} subtitle @param {Row[]} rows @param {() => HTMLElement[]} contents
 * @param {boolean} isOfOneFile whether all the rows are about the same file @returns {HTMLElement}
 */
function groupView(title, subtitle, rows, contents, isOfOneFile = true) {
  const count = countOf(rows, files.length > 1 && isOfOneFile ? ` in ${rows[0].file.path}` : "");
  const summary = make("summary", "", ...title, " ", make("span", "dim count", count), make("div", "", subtitle));
  const group = make("details", "", summary);
  group.addEventListener("toggle", () => group.append(...contents()), { once: true });
  return group;
}

/** @param {Row[]} rows the rows of one rule @param {Matches} matches @returns {HTMLElement} */
function ruleView(rows, matches) {
  const { rule } = rows[0];
  return groupView([severityView(rule), " ", nameView(rule.title)], rule.notes[0] ?? "", rows, () => {
    const lead = rule.notes.slice(1).map((it) => make("p", "hint", it));
    if (rule.text) lead.push(make("p", "dim rule", make("code", "", rule.text)));
    const owners = elementsOf(rows, matches).map(ownerAt);
    const label = owners.flatMap((it) => Object.keys(it.labels))[0];
    const identifiers = [...new Set(owners.flatMap((it) => it.labels[label] ?? []))];
    const copy = copyButton(`Copy every ${label} (${identifiers.length.toLocaleString("en")})`, () => identifiers.join("\n"));
    if (identifiers.length > 1) lead.push(make("p", "", copy));
    return [...lead, ...tableView(rows, rows.some((it) => it.owners !== null) && ownerColumn(matches))];
  });
}

/** @param {?number} index the owner, or `null` for the rows that have none @param {Matches} matches @returns {HTMLElement} */
function elementView(index, matches) {
  if (index === null) {
    const rows = matches.rows.filter((row) => row.owners === null);
    return groupView([make("strong", "", "No element")], "", rows, () => tableView(rows, RULE_COLUMN), false);
  }
  const flags = setsWith((_, other) => other === index);
  const rows = matches.rows.filter((row) => isFlagged(row, flags) && (matches.wanted[index] || matches.direct.has(row)));
  const { instance, entity, labels } = ownerAt(index);
  const contents = () => [ownerView(index, false), ...tableView(rows, RULE_COLUMN)];
  return groupView([make("strong", "", `#${instance} ${entity}`)], Object.values(labels).join(" · "), rows, contents);
}

/** Returns the groups for `matches`, and a line that counts them. @param {Matches} matches @returns {{views: HTMLElement[], count: string}} */
function grouped(matches) {
  const [{ rows, wanted }, shown] = [matches, make("div", "")];
  if (byElement.checked) {
    const estimates = rowEstimates(rows);
    const owners = elementsOf(rows, matches).sort((a, b) => wanted[b] - wanted[a] || estimates[b] - estimates[a]);
    // The rows without an element come first, since they would otherwise be behind every element.
    const groups = rows.some((it) => it.owners === null) ? [null, ...owners] : owners;
    const footer = paged(shown, groups, (it) => elementView(it, matches), "element");
    return { views: [shown, footer], count: countOf(rows, ` of ${counted(owners.length, "element")}`) };
  }
  /** @type {Map<Rule, Row[]>} */
  const rules = new Map();
  for (const row of rows) rules.get(row.rule)?.push(row) ?? rules.set(row.rule, [row]);
  const footer = paged(shown, [...rules.values()], (it) => ruleView(it, matches), "rule");
  return { views: [shown, footer], count: countOf(rows, ` of ${counted(rules.size, "rule")}`) };
}

/** Opens the first `count` groups. @param {number} count */
function openGroups(count) {
  for (const group of [...list.querySelectorAll("details")].slice(0, count)) {
    group.open = true;
    // Fill the group now: the browser would send its own toggle event too late for printing.
    group.dispatchEvent(new Event("toggle"));
  }
}

/** Shows the findings that match the search: first the exact matches, and then the partial ones. */
function show() {
  const { exact, partial } = searchRows();
  const [best, others] = [exact, partial].filter((it) => it.rows.length > 0).map(grouped);
  list.replaceChildren(...best?.views ?? []);
  if (others) list.append(make("h2", "", "Partial matches ", make("span", "dim count", others.count)), ...others.views);
  statusLine.textContent = others ? `${best.count}; partial matches follow` : best?.count ?? "No finding matches";
  openGroups(1);
}

controls.hidden = allRows.length === 0;
controls.addEventListener("input", show);
document.getElementById("places")?.toggleAttribute("hidden", allRows.every((it) => it.finding.places.length === 1));
addEventListener("beforeprint", () => openGroups(Infinity));
show();
