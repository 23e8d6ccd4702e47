// The lists of findings and functions, and the search.

const MOST_TEXT_MATCHES = 1000;
const OPEN_FILES = 10;

const entry = (click, head, label, detail) => html("button", { class: "entry", click }, html("span", { class: "headline" }, html("span", {}, head), label), detail);
const kindLabel = (kind) => html("span", { class: "faint" }, `${kind} `);
const lineLabel = (at) => html("span", { class: "where" }, lineAndColumn(at));

function noteEntry(note, label = whereLabel) {
  const mark = note.certainty === "definite" ? "●" : "○";
  const head = html("b", { class: note.caught ? "faint" : note.certainty, title: note.certainty }, `${mark} ${note.rule}`);
  return entry(() => selectNote(note), head, label(note.at), html("span", { class: "message" }, note.message));
}

const functionEntry = (fn, label) => entry(() => selectFunction(fn), html("code", { class: fn.reachable ? "" : "dead" }, fn.title), label(fn.at));

/** Items by package and then by file, in the order of their first. Only the project starts open. */
function grouped(items, draw) {
  const list = (all) => paged(all, (item) => draw(item, lineLabel));
  if (files.length === 1) return list(items);
  const title = (name, all) => [html("span", {}, name), html("span", { class: "where" }, String(all.length))];
  const packages = Map.groupBy(items, (item) => (item.own ? "" : item.at.file.dependency));
  return [...packages]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, inPackage]) => {
      const byFile = [...Map.groupBy(inPackage, ({ at }) => at.file)];
      const drawFile = ([file, all], index) => fold({ class: "file" }, title(file.label, all), () => list(all), byFile.length === 1 || (!name && index < OPEN_FILES));
      return fold({ class: "package" }, title(name || "This project", inPackage), () => paged(byFile, drawFile), !name);
    });
}

class Sidebar {
  tab = notes.length > 0 ? "Findings" : "Functions";

  constructor() {
    const tabs = { Findings: notes.length, Functions: functions.length };
    for (const [tab, size] of Object.entries(tabs)) {
      byId("tabs").append(html("button", { "data-tab": tab, click: () => this.open(tab) }, `${tab} ${size}`));
    }
    this.addFilter("certainty", "Any certainty");
    this.addFilter("rule", "Any rule");
    byId("search").addEventListener("input", () => this.draw());
    byId("search").addEventListener("keydown", ({ key }) => {
      if (key === "Enter") byId("list").querySelector("button")?.click();
    });
    document.querySelector("nav").addEventListener("keydown", (event) => this.press(event));
    this.draw();
  }

  addFilter(key, any) {
    const sizes = new Map();
    for (const note of notes) sizes.set(note[key], (sizes.get(note[key]) ?? 0) + 1);
    const options = [...sizes].map(([value, size]) => html("option", { value }, `${value} (${size})`));
    fill(byId(key), { change: () => this.draw() }, [html("option", { value: "" }, any), options]);
  }

  /** The findings that the filters let through. */
  notes() {
    return notes.filter((note) => ["certainty", "rule"].every((key) => ["", note[key]].includes(byId(key).value)));
  }

  open(tab) {
    this.tab = tab;
    byId("search").value = "";
    this.draw();
  }

  draw() {
    const query = byId("search").value.trim();
    const shown = query ? "Search" : this.tab;
    for (const button of byId("tabs").children) button.setAttribute("aria-pressed", button.dataset.tab === shown);
    byId("filters").hidden = shown !== "Findings" || notes.length === 0;
    const entries = {
      Search: () => paged(search(query), (draw) => draw()),
      Findings: () => grouped(this.notes(), noteEntry),
      Functions: () => grouped(functions, functionEntry),
    }[shown]();
    replaceContent(byId("list"), entries.length > 0 ? entries : faint("None."));
  }

  press(event) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const stops = [byId("search"), ...byId("list").querySelectorAll("button, summary")].filter((stop) => stop.checkVisibility());
    if (step && stops.includes(event.target)) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    }
  }
}

/** For each match a function that draws it: names first, the exact ones ahead, then the text. */
function search(query) {
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
  const named = (facts, key) =>
    facts.filter((fact) => fact[key].search(pattern) >= 0).sort((a, b) => a[key].length - b[key].length);
  const matches = [
    ...named(functions, "title").map((fn) => () => entry(() => selectFunction(fn), [kindLabel("function"), code(fn.title)], whereLabel(fn.at))),
    ...named(variables, "name").map(({ name, at }) => () => entry(() => selectPlace(at), [kindLabel("variable"), code(name)], whereLabel(at))),
    ...named(notes, "message").map((note) => () => noteEntry(note)),
  ];
  const most = matches.length + MOST_TEXT_MATCHES;
  for (const file of files) {
    for (const { index } of file.text.matchAll(pattern)) {
      if (matches.length === most) return [...matches, () => faint("There are more. Try a longer text.")];
      const at = { file, start: index, end: index + query.length };
      matches.push(() => entry(() => selectPlace(at), code(lineAround(at)), whereLabel(at)));
    }
  }
  return matches;
}
