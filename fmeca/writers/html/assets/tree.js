// The assembly tree. Items come in reading order, each with its depth.

const items = dataOf("items-data");
const itemAt = new Map(indices(items.length).map((row) => [items.text("path", row), row]));
const depthOf = items.derived("depth", Number);
const childrenOf = indices(items.length).map(() => []);
const parentOf = [];
for (let row = 0, latest = []; row < items.length; row++) {
  latest[depthOf(row)] = row;
  parentOf[row] = latest[depthOf(row) - 1];
  childrenOf[parentOf[row]]?.push(row);
}

const isLeftOut = (item) => item.status === "negligible" && item.total_fpmh === "0";

const MARKS = ["estimated", "overridden", "implausible"];
const isSet = (text) => !["", "no"].includes(text);
const marksOf = (item) => MARKS.filter((key) => isSet(item[key])).flatMap((key) => [" ", tag(key)]);

/** A rate that takes in an item's parts. With no figure it says why, and is never zero. */
function rolledUp(item, key) {
  if (isLeftOut(item)) return "negligible";
  return item[key] ? (item.lower_bound === "yes" ? "≥ " : "") + item[key] : "unrated";
}

function startTree(section) {
  const ROWS_AT_FIRST = 30;
  const form = section.querySelector("form");
  const { search, show, order, expand, collapse } = form.elements;
  const rateOf = items.derived("total_fpmh", (text) => (text ? numberIn(text) : -1));
  const isFlat = () => Boolean(search.value.trim() || show.value);
  const ordered = (rows) => (order.value ? [...rows].sort((a, b) => rateOf(b) - rateOf(a)) : rows);
  const pager = new Pager(section.querySelector("table"), 100, "row", drawRow);
  let expanded = new Set();

  function visibleRows() {
    const rows = [];
    for (const stack = [0]; stack.length; ) {
      const row = stack.pop();
      rows.push(row);
      if (expanded.has(row)) for (const child of [...ordered(childrenOf[row])].reverse()) stack.push(child);
    }
    return rows;
  }

  function matchingRows() {
    const tests = wordsOf(search.value).map((word) => items.holds(word, ["path", "number", "label", "part_number", "type"]));
    if (MARKS.includes(show.value)) tests.push(items.derived(show.value, isSet));
    else if (show.value) tests.push(items.derived("status", (status) => status === show.value));
    return ordered(tests.reduce((rows, test) => rows.filter(test), indices(items.length)));
  }

  function update(page) {
    expand.disabled = collapse.disabled = isFlat();
    pager.show(isFlat() ? matchingRows() : visibleRows(), page);
  }

  function expandOnly(rows) {
    expanded = new Set(rows);
    update();
  }

  function toggle(row, label) {
    if (isFlat()) return null;
    if (!childrenOf[row].length) return make("span", "toggle");
    const onclick = () => {
      if (!expanded.delete(row)) expanded.add(row);
      update(pager.page);
      document.getElementById(`toggle-${row}`).focus({ preventScroll: true });
    };
    return make("button", { className: "toggle", id: `toggle-${row}`, ariaLabel: `Parts of ${label}`, ariaExpanded: expanded.has(row), onclick });
  }

  function drawRow(row) {
    const item = items.row(row);
    const id = isFlat() ? item.path : item.path.split("/").pop();
    const name = make("span", "", link("item", item.path, item.label), " ", id !== item.label && make("small", "", id), ...marksOf(item));
    const indented = make("div", { className: "indented", style: `--depth:${isFlat() ? 0 : Math.min(depthOf(row), 15)}` }, toggle(row, item.label), name);
    return make(
      "tr",
      childrenOf[row].length ? "assembly" : "",
      make("td", "", indented),
      make("td", "wide-only", item.number),
      make("td", "wide-only", item.part_number),
      make("td", "wide-only", item.type),
      make("td", "number wide-only", `${item.quantity} ${item.unit}`.trim()),
      make("td", "number wide-only", item.unit_fpmh && !isLeftOut(item) && rolledUp(item, "unit_fpmh")),
      make("td", "number", item.total_fpmh ? rolledUp(item, "total_fpmh") : tag("unrated")),
      make("td", "number", !isLeftOut(item) && item.share),
      make("td", "plot-cell wide-only", numberIn(item.share) > 0 && make("i", { className: "bar", style: `width:${numberIn(item.share)}%` })),
    );
  }

  // Whole levels open for as long as the tree stays short.
  for (let level = [0], count = 1; level.length; level = level.flatMap((row) => childrenOf[row])) {
    count += level.reduce((sum, row) => sum + childrenOf[row].length, 0);
    if (count > ROWS_AT_FIRST && expanded.size) break;
    level.forEach((row) => expanded.add(row));
  }
  form.oninput = () => update();
  expand.onclick = () => expandOnly(indices(items.length));
  collapse.onclick = () => expandOnly([0]);
  update();
  return update;
}
