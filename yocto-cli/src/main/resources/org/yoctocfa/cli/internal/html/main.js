// Selection, which all panes follow, and the page's start.

const source = new SourceView();
const graph = new GraphView();
const sidebar = new Sidebar();
const visited = [];
let currentNote = null;

/** Shows something, and remembers how for the way back. */
function visit(show) {
  visited.push(show);
  show();
}

function selectToken(file, token, range) {
  visit(() => {
    source.show(file, { token, range });
    if (token && isLive(token)) inspectToken(token);
    graph.show(token?.fn ?? functionAround({ file, start: (token ?? range).start }));
  });
}

function selectProgram() {
  visit(() => {
    source.open(files[0]);
    inspectProgram();
    graph.show(topLevel);
  });
}

function selectFile(file) {
  visit(() => {
    source.open(file);
    inspect([titled("File", file.label), calleeList(file.topLevel) || faint("Its top level calls none of the program's functions.")]);
    graph.show(file.topLevel);
  });
}

function selectFunction(fn) {
  if (fn === topLevel) return selectProgram();
  if (fn.file) return selectFile(fn.file);
  tokensOf(fn.at.file);
  selectToken(fn.at.file, handleOfFunction(fn));
}

function selectCall(call) {
  if (!call.isImplicit) return selectToken(call.at.file, handleOfCall(call), call.at);
  visit(() => {
    source.show(call.at.file, { range: call.at });
    inspectToken({ call });
    graph.show(call.caller);
  });
}

function selectPlace(at) {
  selectToken(at.file, tokenAt(at), at);
}

function selectNote(note) {
  currentNote = note;
  visit(() => {
    const token = tokenAt(note.at);
    const call = calls.find(({ at }) => at.file === note.at.file && at.start === note.at.start && at.end === note.at.end);
    source.show(note.at.file, { token, range: note.at });
    inspectToken({ ...token, call: call ?? token?.call, notes: [note] });
    graph.show(functionAround(note.at));
  });
}

function stepThroughNotes(step) {
  const shown = sidebar.notes();
  const index = shown.indexOf(currentNote);
  if (shown.length > 0) selectNote(shown.at(index < 0 ? Math.min(step, 0) : (index + step) % shown.length));
}

function goBack() {
  if (visited.length > 1) visited.pop();
  visited.at(-1)();
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

function enlargeGraph() {
  byId("enlarge").setAttribute("aria-pressed", byId("middle").classList.toggle("enlarged"));
  graph.fit();
}

function fileOptions() {
  const option = (file) => html("option", { value: file.index }, file.label);
  const own = files.filter((file) => !file.dependency).map(option);
  return [own, dependencies.map(([label, all]) => html("optgroup", { label }, all.map(option)))];
}

const SHORTCUTS = {
  "/": () => byId("search").focus(),
  s: () => byId("source").focus(),
  n: () => stepThroughNotes(1),
  p: () => stepThroughNotes(-1),
  b: goBack,
  Escape: selectProgram,
};

document.addEventListener("keydown", (event) => {
  if (event.target.matches("input, select")) {
    if (event.key === "Escape") byId("source").focus();
  } else if (Object.hasOwn(SHORTCUTS, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    SHORTCUTS[event.key]();
  }
});
fill(byId("title"), { click: selectProgram }, [files[0].path]);
fill(byId("file"), { change: ({ target }) => source.open(files[target.value]) }, fileOptions());
byId("theme").addEventListener("click", switchTheme);
byId("enlarge").addEventListener("click", enlargeGraph);
byId("zoom-in").addEventListener("click", () => graph.zoomTo(graph.scale * 1.25));
byId("zoom-out").addEventListener("click", () => graph.zoomTo(graph.scale / 1.25));
byId("incomplete").hidden = data.complete;
byId("totals").textContent = [
  data.configuration.preset,
  `${data.totals.reachable} of ${count(functions.length, "function")} reachable`,
  count(data.totals.edges, "call edge"),
  count(data.totals.states, "state"),
  data.totals.time,
].filter(Boolean).join("  ·  ");

selectProgram();
