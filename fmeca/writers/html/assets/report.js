// Starts the page, and follows its addresses: #item=PATH, #mode=ID, and #worksheet?... or #tree?... with filters.

const panel = document.getElementById("detail");
const panels = { item: itemPanel, mode: modePanel };
const updates = {
  tree: startTree(document.getElementById("tree")),
  worksheet: startWorksheet(document.getElementById("worksheet")),
};
for (const element of document.querySelectorAll(".scripted")) element.hidden = false;
for (const form of document.querySelectorAll("form.controls")) form.onsubmit = (event) => event.preventDefault();

function openPanel(kind, key) {
  const content = panels[kind](key) ?? panelHeading(undefined, "Not found", `This report has no ${kind} ${key}.`);
  panel.lastElementChild.replaceChildren(...content.filter(Boolean));
  if (!panel.open) panel.showModal();
  panel.scrollTop = 0;
  document.getElementById("detail-title").focus({ preventScroll: true });
}

function applyFilters(name, filters) {
  const section = document.getElementById(name);
  const form = section.querySelector("form");
  form.reset();
  for (const control of form.elements) if (filters.has(control.name)) control.value = filters.get(control.name);
  updates[name]();
  // So that coming back here from a panel keeps the reader's later changes to the filters.
  history.replaceState(null, "", `#${name}`);
  section.scrollIntoView();
  section.querySelector(".scroller").focus({ preventScroll: true });
}

function follow() {
  const [, name, sign, rest] = /^#(\w+)([=?])(.*)$/.exec(location.hash) ?? [];
  if (sign === "=" && Object.hasOwn(panels, name)) return openPanel(name, new URLSearchParams(`key=${rest}`).get("key"));
  panel.close();
  if (sign === "?" && Object.hasOwn(updates, name)) applyFilters(name, new URLSearchParams(rest));
}

// The address must stop naming a panel that the reader has shut, or the same link would not open it again.
function forgetPanel() {
  if (/^#(item|mode)=/.test(location.hash)) history.replaceState(null, "", location.href.split("#")[0]);
}

panel.oncancel = panel.onsubmit = forgetPanel;
panel.onmousedown = (event) => {
  if (event.target === panel && event.offsetX < 0) panel.querySelector("button").click();
};
addEventListener("hashchange", follow);
follow();

const sectionLinks = [...document.querySelectorAll("nav a")];
function markSection() {
  const reached = (link) => document.querySelector(link.hash).getBoundingClientRect().top < 120;
  const current = sectionLinks.findLast(reached) ?? sectionLinks[0];
  for (const link of sectionLinks) link.ariaCurrent = link === current ? "location" : null;
}
addEventListener("scroll", markSection, { passive: true });
markSection();
