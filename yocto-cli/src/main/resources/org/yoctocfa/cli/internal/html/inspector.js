// The pane that says what is known of the selection.

const LONGEST_VALUE = 600;

const heading = (text) => html("h3", {}, text);
const link = (click, ...children) => html("button", { class: "link", click }, children);
const links = (items, draw, size = 30) => html("div", { class: "links" }, paged(items, draw, size));
const whereLabel = (at) => html("span", { class: "where" }, where(at));
const headline = (content, at) => html("span", { class: "headline" }, html("span", {}, content), at && whereLabel(at));
const table = (rows) => html("table", {}, rows.map((cells) => html("tr", {}, cells.map((cell) => html("td", {}, cell)))));
const titled = (kind, name, at) => html("h2", {}, headline([html("span", { class: "faint" }, `${kind} `), code(name)], at));

const functionLink = (fn) => link(() => selectFunction(fn), code(fn.title), fn.at && [" ", whereLabel(fn.at)]);
const callLink = (call) => link(() => selectCall(call), code(call.caller.title), " ", whereLabel(call.at));

/** A long one is cut until it is asked for, since laying it out would hold up the click. */
function valueText(index) {
  const text = data.values[index].text || "nothing";
  const element = html("code", { class: "value" }, text.slice(0, LONGEST_VALUE));
  return fill(element, {}, [text.length > LONGEST_VALUE && link(() => element.replaceChildren(text), " more…")]);
}

function valueCard(index) {
  const among = data.values[index].functions.map((id) => functions[id]);
  return [html("div", { class: "card" }, valueText(index)), links(among, functionLink)];
}

/** The elements of a context, the newest first. Each is a place or a text. */
function contextCell(elements) {
  const contextLink = (at) => link(() => source.show(at.file, { range: at }), code(brief(at, 14)), " ", whereLabel(at));
  if (elements.length === 0) return html("span", { class: "faint" }, "the empty context");
  return elements.map((element) => html("div", {}, Array.isArray(element) ? contextLink(placeOf(element)) : code(element)));
}

function contextTable([total, shown], draw) {
  const rows = shown.map(([context, fact]) => [contextCell(data.contexts[context]), draw(fact)]);
  if (rows.length === 0 || (total === 1 && data.contexts[shown[0][0]].length === 0)) return null;
  return [heading("By context"), table(rows), total > rows.length && faint(`And ${count(total - rows.length, "more context")}.`)];
}

function whyChains({ at, why: [total, shown] }) {
  const rest = total - shown.length;
  const command = ["To see them: ", code(`${data.whyCommand} --at ${whereForShell(at)} --all`)];
  return [
    total !== 0 && heading("Why"),
    paged(shown, ([value, last], index) => whyChain(data.texts[value], last, index === 0), 30),
    rest !== 0 && faint(`The page has no room for ${rest < 0 ? "these chains" : `the other ${rest}`}. `, data.whyCommand && command),
  ];
}

function whyChain(value, last, isOpen) {
  const steps = chainEndingAt(last);
  const summary = [code(value), html("span", { class: "faint" }, ` · ${count(steps.length, "step")}`)];
  return fold({}, summary, () => html("ol", { class: "chain" }, paged(steps, whyStep)), isOpen);
}

function whyStep({ at, text, merged }) {
  const title = "The abstraction joins here what a run keeps apart";
  const words = [text, merged && html("span", { class: "badge", title }, "merged")];
  const click = () => source.show(at.file, { range: at });
  return html("li", { class: merged ? "merged" : "" }, html("button", { class: "step", click }, headline(words, at), code(lineAround(at))));
}

const noteSection = (note) => [
  html("h2", {}, headline(html("b", { class: note.certainty }, note.certainty === note.rule ? note.rule : `${note.certainty} ${note.rule}`), note.at)),
  html("p", {}, note.message),
  note.path >= 0 && [heading("Path"), html("ol", { class: "chain" }, chainEndingAt(note.path).map(whyStep))],
];

const variableSection = (variable) => [
  titled("Variable", variable.name, variable.at),
  heading("May hold"),
  valueCard(variable.value),
  contextTable(variable.contexts, valueText),
  whyChains(variable),
  heading("Occurs at"),
  links(variable.uses, (use) => link(() => selectPlace(use), code(where(use)))),
];

const callSection = (call) => [
  titled(call.isImplicit ? "Implicit call" : "Call", brief(call.at), call.at),
  html("p", {}, call.reachable ? "In " : "Never reached, in ", functionLink(call.caller)),
  call.callees.length > 0 && [heading("May call"), links(call.callees, functionLink)],
  call.builtins.length > 0 && [heading("Built-ins"), links(call.builtins, code)],
  call.reachable && call.callees.length + call.builtins.length === 0 && faint("It calls nothing that is known."),
  contextTable(call.contexts, (list) => links(calleeLists[list].callees, functionLink, 5)),
  whyChains(call),
];

const functionSection = (fn) => [
  titled("Function", fn.title, fn.at),
  faint(fn.reachable ? `Analyzed in ${count(fn.contexts, "context")}.` : "The analysis found no call that reaches it."),
  callsOf(fn).length > 0 && [heading("Called from"), links(callsOf(fn), callLink)],
  calleeList(fn),
];

function calleeList(caller) {
  const callees = calleesOf(caller);
  return callees.length > 0 && [heading("Calls"), links(callees, functionLink)];
}

function inspect(...sections) {
  const pane = byId("inspector");
  const hadFocus = pane.contains(document.activeElement);
  replaceContent(pane, sections.filter(Boolean).map((section) => html("section", {}, section)));
  if (hadFocus) pane.focus();
}

function inspectToken({ notes = [], call, fn, variable }) {
  inspect(...notes.map(noteSection), call && callSection(call), fn && functionSection(fn), variable && variableSection(variable));
}
