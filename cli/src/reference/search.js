// Makes the search box work. `DECLARATIONS`, which comes before this script, lists each declaration
// as [name, noun, file, summary, members], and each member as [name, noun, anchor].

const MAX_RESULTS = 50;
const [box, popup, statusLine, results] = ['search', 'popup', 'status', 'results'].map(id => document.getElementById(id));
let entries;
let selected = 0;

// Lets `product definition` and `ProductDefinition` find `product_definition`.
const folded = text => text.toLowerCase().replace(/[_\s]/g, '');

function allEntries() {
  return DECLARATIONS.flatMap(([name, noun, href, summary, members]) => [
    { title: name, name, noun, href, summary, isMember: false },
    ...members.map(([member, noun, anchor]) => (
      { title: `${name}.${member}`, name: member, noun, href: `${href}#${anchor}`, summary: '', isMember: true })),
  ]).map(entry => ({ ...entry, key: folded(entry.name), path: folded(entry.title) }));
}

// Returns how well `entry` matches. A lower number is a better match, and -1 is no match.
function rank(entry, query, key, words) {
  const { name, title, isMember, summary } = entry;
  return [
    title.toLowerCase() === query,
    entry.path === key,
    isMember && name.toLowerCase() === query,
    !isMember && (entry.key.startsWith(key) || entry.key.endsWith(key)),
    !isMember && entry.key.includes(key),
    (key.includes('.') ? entry.path : entry.key).includes(key),
    words.length > 1 && words.every(word => entry.path.includes(word)),
    words.every(word => summary.toLowerCase().includes(word)),
  ].indexOf(true);
}

function matches(query) {
  const [key, words] = [folded(query), query.split(/\s+/)];
  return (entries ??= allEntries())
    .map(entry => ({ entry, rank: rank(entry, query, key, words) }))
    .filter(it => it.rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.entry.title.length - b.entry.title.length)
    .map(it => it.entry);
}

// The schema's text is only ever set as `textContent`, so it cannot become markup.
function option({ title, noun, href, summary }, position) {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const link = element('a', { href, id: `result-${position}`, tabIndex: -1 });
  link.setAttribute('role', 'option');
  link.append(element('b', { textContent: title }), ' ', element('span', { textContent: noun }));
  if (summary) link.append(element('small', { textContent: summary }));
  return link;
}

function select(position) {
  const options = [...results.children];
  selected = (position + options.length) % options.length;
  options.forEach((it, at) => it.setAttribute('aria-selected', at === selected));
  box.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
  options[selected]?.scrollIntoView({ block: 'nearest' });
}

function showPopup(isShown) {
  popup.hidden = !isShown;
  box.setAttribute('aria-expanded', isShown);
}

function search() {
  const query = box.value.trim().toLowerCase();
  const found = query ? matches(query) : [];
  results.replaceChildren(...found.slice(0, MAX_RESULTS).map(option));
  statusLine.textContent = found.length > MAX_RESULTS ? `The best ${MAX_RESULTS} of ${found.length} results`
    : ['No results', '1 result'][found.length] ?? `${found.length} results`;
  showPopup(query !== '');
  select(0);
}

box.addEventListener('input', search);
box.addEventListener('focus', search);
box.addEventListener('blur', () => showPopup(false));
box.addEventListener('keydown', event => {
  if (popup.hidden) return;
  if (event.key === 'ArrowDown') select(selected + 1);
  else if (event.key === 'ArrowUp') select(selected - 1);
  else if (event.key === 'Enter') results.children[selected]?.click();
  else if (event.key === 'Escape') box.blur();
  else return;
  event.preventDefault();
});
// Keep the focus in the box during a click, because losing it would hide the result too early.
popup.addEventListener('mousedown', event => event.preventDefault());
results.addEventListener('click', () => box.blur());
document.addEventListener('keydown', event => {
  if (event.key === '/' && event.target !== box && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    box.focus();
    box.select();
  }
});
