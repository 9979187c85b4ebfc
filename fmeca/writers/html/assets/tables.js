// The embedded tables, and drawing their rows a page at a time. Text enters the page only as text nodes.

/** An element with a class, or with properties. Children that are false, null or "" are left out. */
function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === "string" ? properties && { className: properties } : properties);
  element.append(...children.filter(Boolean));
  return element;
}

const link = (kind, key, text) => make("a", { href: `#${kind}=${encodeURIComponent(key)}` }, text);
const tag = (text) => make("span", "tag caution", text);
const toned = (text, tone) => (tone ? make("span", `tag ${tone}`, text) : text);
/** Lets a path or a mode's id wrap between its parts. */
const breakable = (path) => make("span", "", ...path.split(/(?<=[/:])/).flatMap((part) => [part, make("wbr")]));
const grouped = (count) => count.toLocaleString("en-GB");
const indices = (length) => Array.from({ length }, (_, index) => index);
/** The number in a cell's text, or NaN for a word such as "unrated". */
const numberIn = (text) => parseFloat(text.replaceAll(",", ""));
const wordsOf = (text) => text.toLowerCase().split(/\s+/).filter(Boolean);

const parsed = new Map();

/** What a script element holds, read when it is first needed. */
function read(script, as = (value) => value) {
  if (!parsed.has(script)) parsed.set(script, as(JSON.parse(script.textContent)));
  return parsed.get(script);
}

const list = (index) => read(document.getElementById(`list-${index}`));
const stored = (column) => column && { ...column, texts: list(column.texts), codes: list(column.codes), links: stored(column.links) };
const dataOf = (script) => read(typeof script === "string" ? document.getElementById(script) : script, (table) => new Data(table));

/** Columns of text. Each has its distinct texts once, and codes that say which of them a row has. */
class Data {
  constructor({ length, columns }) {
    this.length = length;
    this.columns = Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, stored(column)]));
  }

  code(key, row) {
    return this.columns[key].codes[row] ?? 0;
  }

  text(key, row) {
    return this.columns[key].texts[this.code(key, row)];
  }

  row(row) {
    return Object.fromEntries(Object.keys(this.columns).map((key) => [key, this.text(key, row)]));
  }

  /** A function of a row, which works out each distinct text's value only once. */
  derived(key, from) {
    const values = this.columns[key].texts.map(from);
    return (row) => values[this.code(key, row)];
  }

  where(key, text) {
    return indices(this.length).filter(this.derived(key, (each) => each === text));
  }

  /** A test of whether any of these columns holds a word, which is in lower case. */
  holds(word, keys = Object.keys(this.columns)) {
    const tests = keys.map((key) => this.derived(key, (text) => text.toLowerCase().includes(word)));
    return (row) => tests.some((test) => test(row));
  }
}

const MOST_PRINTED = 1000;
const pagers = [];

class Pager {
  constructor(table, size, noun, drawRow) {
    Object.assign(this, { table, size, noun, drawRow, rows: [], page: 0 });
    this.status = make("p", { className: "count", role: "status" });
    this.previous = make("button", { type: "button", onclick: () => this.turn(this.page - 1) }, "Previous");
    this.next = make("button", { type: "button", onclick: () => this.turn(this.page + 1) }, "Next");
    this.number = make("input", { type: "number", min: 1, onchange: () => this.turn(this.number.value - 1) });
    this.pages = make("span");
    this.turning = make("div", "turning", this.previous, make("label", "", "Page ", this.number, this.pages), this.next);
    table.parentElement.before(this.status);
    table.parentElement.after(this.turning);
    pagers.push(this);
  }

  show(rows, page = 0) {
    this.rows = rows;
    const pages = Math.max(1, Math.ceil(rows.length / this.size));
    this.page = Math.min(Math.max(Math.floor(page) || 0, 0), pages - 1);
    this.turning.hidden = pages === 1;
    this.previous.ariaDisabled = this.page === 0;
    this.next.ariaDisabled = this.page === pages - 1;
    Object.assign(this.number, { value: this.page + 1, max: pages });
    this.pages.textContent = ` of ${grouped(pages)}`;
    this.draw(this.page * this.size, this.size);
  }

  turn(page) {
    this.show(this.rows, page);
    if (this.status.getBoundingClientRect().top < 0) this.status.scrollIntoView();
  }

  draw(start, count) {
    const shown = this.rows.slice(start, start + count);
    const all = `${grouped(this.rows.length)} ${this.noun}${this.rows.length === 1 ? "" : "s"}`;
    this.table.tBodies[0].replaceChildren(...shown.map(this.drawRow));
    this.status.textContent =
      !shown.length ? `No ${this.noun} matches.`
      : shown.length === this.rows.length ? all
      : `${grouped(start + 1)} to ${grouped(start + shown.length)} of ${all}`;
  }
}

/** Gives a long listing its search box and pages. */
function startListing(element) {
  const data = dataOf(element.querySelector("script"));
  const keys = [...element.querySelectorAll("th[data-key]")].map((header) => header.dataset.key);
  const cell = (key, row) => {
    const { style, tones, links, below } = data.columns[key];
    const [text, target] = [data.text(key, row), links?.texts[links.codes[row] ?? 0]];
    const words = !target ? toned(text, Object.hasOwn(tones, text) && tones[text]) : links.kind ? link(links.kind, target, text) : make("a", { href: target }, text);
    return make("td", style, words, ...below.map((each) => data.text(each, row)).map((line) => line && make("small", "", line)));
  };
  const drawRow = (row) => make("tr", "", ...keys.map((key) => cell(key, row)));
  const pager = new Pager(element.querySelector("table"), +element.dataset.rows, "row", drawRow);
  const search = make("input", { type: "search" });
  search.oninput = () => pager.show(wordsOf(search.value).reduce((rows, word) => rows.filter(data.holds(word)), indices(data.length)));
  element.prepend(make("div", "controls", make("label", "", "Search ", search)));
  search.oninput();
}

for (const listing of document.querySelectorAll(".listing[data-rows]")) {
  const fold = listing.closest("details");
  if (fold) fold.addEventListener("toggle", () => startListing(listing), { once: true });
  else startListing(listing);
}

// Paper has no pages to turn.
addEventListener("beforeprint", () => {
  if (document.querySelector("dialog[open]")) return;
  for (const pager of pagers) if (!pager.table.closest("details:not([open])")) pager.draw(0, MOST_PRINTED);
});
addEventListener("afterprint", () => {
  for (const pager of pagers) pager.show(pager.rows, pager.page);
});
