// @ts-check

// The script of the HTML validation report. It groups, searches and displays the embedded findings.

"use strict";

/** @typedef {{instance: number, entity: string, labels: Record<string, string>}} Owner */
/** @typedef {{title: string, severity: string, kind: string, notes: string[], rule: ?string}} Rule */
/** @typedef {[rule: number, place: string, lines: string[], owners: number[], ownerCount: number]} Row */
/** @typedef {{path: string, rules: Rule[], owners: Owner[], findings: Row[]}} Checked */
/** @typedef {{file: Checked, rule: Rule, place: string, lines: string[], owners: Owner[], ownerCount: number, words?: string}} Finding */

/** The number of groups, or of findings in a group, that each "Show more" adds. */
const STEP = 50;

/** @type {Checked[]} */
const files = [...document.querySelectorAll("script.file")].map((it) => JSON.parse(it.textContent ?? ""));
/** @type {Finding[]} */
const findings = files.flatMap((file) =>
  file.findings.map(([rule, place, lines, owners, ownerCount]) => (
    { file, rule: file.rules[rule], place, lines, owners: owners.map((it) => file.owners[it]), ownerCount }
  )));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const byElement = /** @type {HTMLInputElement} */ (document.getElementById("by-element"));
const list = /** @type {HTMLElement} */ (document.getElementById("groups"));
const notice = /** @type {HTMLElement} */ (document.getElementById("status"));

/**
 * Creates an element. Strings become text nodes, so nothing from a model is ever read as markup.
 * @param {string} tag @param {string} className @param {(Node|string)[]} children @returns {HTMLElement}
 */
function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

/** @param {number} count @param {string} noun @returns {string} */
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} label @param {string} what @param {() => string} text @returns {HTMLElement} */
function copyButton(label, what, text) {
  const button = make("button", "copy", label);
  button.setAttribute("aria-label", `Copy ${what}`);
  button.onclick = () => {
    // Unlike the clipboard API, this works wherever the file is opened from.
    document.addEventListener("copy", (event) => {
      event.clipboardData?.setData("text/plain", text());
      event.preventDefault();
    }, { once: true });
    notice.textContent = document.execCommand("copy") ? `Copied ${what}` : "The browser does not allow copying";
  };
  return button;
}

/** Shows an owner. Its first label is its identifier, and gets a copy button. @param {Owner} owner @returns {HTMLElement} */
function ownerView(owner) {
  const [first, ...others] = Object.entries(owner.labels);
  const view = make("div", "", `#${owner.instance} ${owner.entity} `);
  if (first) view.append(make("div", "", make("code", "", first[1]), copyButton("Copy", `${first[0]} ${first[1]}`, () => first[1])));
  view.append(make("div", "dim", others.map(([name, text]) => `${name}: ${text}`).join(" · ")));
  return view;
}

/** @param {Finding} finding @returns {HTMLElement} */
function rowView({ file, rule, place, lines, owners, ownerCount }) {
  const more = ownerCount > owners.length ? [make("div", "dim", `and ${ownerCount - owners.length} more`)] : [];
  const about = byElement.checked
    ? [make("div", rule.severity, rule.title), ...rule.notes.map((it) => make("div", "", it))]
    : [...owners.map(ownerView), ...more];
  return make("tr", "", make("td", "", ...about), make("td", "", ...lines.map((it, at) => make("div", at ? "dim" : "", it))),
    make("td", "", place, make("div", "dim", files.length > 1 ? file.path : "")));
}

/**
 * Appends the first items to `parent`, and creates a button that appends more.
 * @template T @param {HTMLElement} parent @param {T[]} items @param {(item: T) => HTMLElement} view
 * @param {string} noun @returns {HTMLElement} the footer, with the button and the number of hidden items
 */
function paged(parent, items, view, noun) {
  const [left, button] = [make("span", "dim"), make("button", "more", "Show more")];
  const footer = make("p", "", left, button);
  const add = () => {
    parent.append(...items.slice(parent.childElementCount, parent.childElementCount + STEP).map(view));
    left.textContent = `${counted(items.length - parent.childElementCount, noun)} not shown `;
    footer.hidden = parent.childElementCount === items.length;
  };
  button.onclick = () => {
    add();
    if (footer.hidden) Object.assign(parent, { tabIndex: -1 }).focus({ preventScroll: true });
  };
  add();
  return footer;
}

/** @param {[Rule|Owner|null, Finding[]]} group @returns {HTMLElement} */
function groupView([subject, members]) {
  const summary = make("summary", "");
  const group = /** @type {HTMLDetailsElement} */ (make("details", "", summary));
  /** @type {HTMLElement[]} */
  const lead = [];
  if (subject && "title" in subject) {
    summary.append(make("span", subject.severity, subject.severity.replace("_", " ")), " ", make("strong", "", subject.title));
    lead.push(...subject.notes.slice(1).map((it) => make("p", "", it)));
    if (subject.rule) lead.push(make("p", "dim", make("code", "", subject.rule)));
    const label = Object.keys(members.find((it) => it.owners.length)?.owners[0].labels ?? {})[0];
    const all = () => [...new Set(members.flatMap((it) => it.owners.flatMap((owner) => owner.labels[label] ?? [])))].join("\n");
    if (label) lead.push(make("p", "", copyButton(`Copy every ${label}`, `every ${label}`, all)));
  } else {
    summary.append(make("strong", "", subject?.entity ?? "No element"), " ", Object.values(subject?.labels ?? {}).join(" · "));
    if (subject) lead.push(ownerView(subject));
  }
  summary.append(make("span", "dim", counted(members.length, "finding") + (files.length > 1 && subject ? ` in ${members[0].file.path}` : "")));
  if (subject && "title" in subject && subject.notes.length) summary.append(make("div", "", subject.notes[0]));
  group.addEventListener("toggle", () => {
    const headings = [byElement.checked ? "Rule" : "Element", "What is wrong", "In the file"].map((it, at) => make("th", at === 1 ? "wide" : "", it));
    const rows = make("tbody", "");
    group.append(...lead, make("table", "", make("thead", "", make("tr", "", ...headings)), rows), paged(rows, members, rowView, "finding"));
  }, { once: true });
  return group;
}

/** @param {Finding} finding @returns {string} */
function wordsOf(finding) {
  const owners = finding.owners.flatMap((it) => [`#${it.instance}`, it.entity, ...Object.values(it.labels)]);
  const { file, rule, place, lines } = finding;
  return finding.words ??= [file.path, rule.severity, rule.title, ...rule.notes, place, ...lines, ...owners].join(" ").toLowerCase();
}

/** @param {number} count @returns {void} */
function open(count) {
  for (const group of [...list.querySelectorAll("details")].slice(0, count)) {
    group.open = true;
    // Fill the group now: the browser would send its own toggle event too late for printing.
    group.dispatchEvent(new Event("toggle"));
  }
}

/** @returns {void} */
function show() {
  const terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matching = findings.filter((it) => terms.every((term) => wordsOf(it).includes(term)));
  /** @type {Map<Rule|Owner|null, Finding[]>} */
  const groups = new Map();
  for (const finding of matching) {
    for (const key of byElement.checked ? (finding.owners.length ? finding.owners : [null]) : [finding.rule]) {
      groups.get(key)?.push(finding) ?? groups.set(key, [finding]);
    }
  }
  const [noun, all, container] = [byElement.checked ? "element" : "rule", [...groups], make("div", "")];
  if (byElement.checked) all.sort((a, b) => b[1].length - a[1].length);
  list.replaceChildren(container, paged(container, all, groupView, noun));
  notice.textContent = `${counted(matching.length, "finding")} of ${counted(all.length, noun)}`;
  open(1);
}

document.querySelector(".tools")?.addEventListener("input", show);
addEventListener("beforeprint", () => open(Infinity));
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search) return;
  event.preventDefault();
  search.focus();
});
show();
