// The data that PageData.java wrote, with its indices resolved and its facts tied to tokens.

const data = JSON.parse(byId("data").textContent);
const { files, functions, calls, implicitCalls, variables, findings, unmodelled } = data;

const placeOf = ([file, start, end]) => ({ file: files[file], start, end });

for (const file of files) {
  file.lines = [{ start: 0 }];
  for (const end of file.text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
    file.lines.at(-1).end = end.index;
    file.lines.push({ start: end.index + end[0].length });
  }
  file.lines.at(-1).end = file.text.length;
}
for (const fact of [functions, calls, implicitCalls, variables, findings, unmodelled].flat()) fact.at = placeOf(fact.at);
for (const variable of variables) variable.uses = variable.uses.map(placeOf);

for (const [index, file] of files.entries()) {
  file.index = index;
  // Within a dependency, its name and the rest of the path say enough.
  file.label = file.dependency ? file.path.split(/node_modules[\\/]/).at(-1) : file.path;
  const title = file === files[0] ? "(top level)" : `(top of ${file.label})`;
  file.topLevel = { title, file, reachable: true, calls: [], lists: [] };
}
const { topLevel } = files[0];
const dependencies = [...Map.groupBy(files.filter((file) => file.dependency), (file) => file.dependency)];
const isForeign = ({ at }) => Number(Boolean(at.file.dependency));
unmodelled.sort((a, b) => isForeign(a) - isForeign(b));

for (const fn of functions) Object.assign(fn, { calls: [], lists: [] });
// Many calls share one list of callees, so no work here grows with the number of edges.
const calleeLists = data.calleeLists.map((ids) => ({ callees: ids.map((id) => functions[id]), calls: [] }));
for (const list of calleeLists) for (const callee of list.callees) callee.lists.push(list);
for (const call of implicitCalls) Object.assign(call, { isImplicit: true, reachable: true, builtins: [], contexts: [0, []], why: [0, []] });
for (const call of calls.concat(implicitCalls)) {
  const list = calleeLists[call.callees];
  call.caller = functions[call.caller] ?? call.at.file.topLevel;
  call.callees = list.callees;
  call.caller.calls.push(call);
  list.calls.push(call);
}
const unique = (items) => [...new Set(items)];
const callsOf = (callee) => callee.lists.flatMap((list) => list.calls).sort((a, b) => a.at.file.index - b.at.file.index || a.at.start - b.at.start);
const calleesOf = (caller) => unique(unique(caller.calls.map((call) => call.callees)).flat());
const callersOf = (callee) => unique(callsOf(callee).map((call) => call.caller));

/** One note for all that is not modelled, or is assumed, at one place. */
function gapNote(uses) {
  const [{ at, name, kind }] = uses;
  const subject = uses.length === 1 ? `${name} is` : `${name} and ${uses.length - 1} more are`;
  const message = kind === "assumed" ? uses.map((use) => use.name).join("; ") : `${subject} not modelled`;
  return { at, rule: kind, certainty: kind, message };
}

/** The findings, and the gaps in the same shape. */
const notes = findings.concat(
  [...Map.groupBy(unmodelled, ({ at, kind }) => [kind, at.file.index, at.start, at.end].join()).values()].map(gapNote),
);

function lineAndColumn({ file, start }) {
  const line = indexAt(file.lines, start);
  return `${line + 1}:${start - file.lines[line].start + 1}`;
}

const where = (at) => (at.file === files[0] ? "" : `${at.file.label}:`) + lineAndColumn(at);

/** As `yocto why --at` takes it, quoted for a shell if need be. */
function whereForShell(at) {
  const text = (at.file === files[0] ? "" : `${at.file.name}:`) + lineAndColumn(at);
  return /^[\w@./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function brief({ file, start, end }, width = 40) {
  const text = file.text.slice(start, Math.min(end, start + 8 * width)).replace(/\s+/g, " ").trim();
  return text.length > width ? `${text.slice(0, width)}…` : text;
}

function lineAround({ file, start }) {
  const line = file.lines[indexAt(file.lines, start)];
  return brief({ file, start: start - line.start > 60 ? start - 12 : line.start, end: line.end }, 100);
}

function chainEndingAt(last) {
  const steps = [];
  for (let index = last; index >= 0; index = data.steps[index][0]) {
    const [, at, text, merged] = data.steps[index];
    steps.push({ at: placeOf(at), text: data.texts[text], merged });
  }
  return steps.reverse();
}

const functionAround = ({ file, start }) =>
  functions
    .filter(({ at }) => at.file === file && at.start <= start && start < at.end)
    .reduce((outer, inner) => (outer.at?.start > inner.at.start ? outer : inner), file.topLevel);

/** A file is tokenized when it is first needed. */
function tokensOf(file) {
  if (!file.tokens) {
    file.tokens = tokenize(file.text);
    if (file.tokens.length > 0) annotate(file);
  }
  return file.tokens;
}

const tokenAt = ({ file, start }) => tokensOf(file)[indexAt(file.tokens, start)];

function tokensIn({ file, start, end }) {
  return tokensOf(file).slice(indexAt(file.tokens, start), indexAt(file.tokens, end - 1) + 1);
}

function annotate(file) {
  const here = (facts) => facts.filter((fact) => fact.at.file === file);
  for (const variable of variables) {
    for (const use of variable.uses) if (use.file === file) tokenAt(use).variable = variable;
  }
  for (const call of here(calls)) handleOfCall(call).call = call;
  for (const fn of here(functions)) {
    handleOfFunction(fn).fn = fn;
    if (!fn.reachable) for (const token of tokensIn(fn.at)) token.dead = true;
  }
  for (const note of here(notes)) {
    (tokenAt(note.at).notes ??= []).push(note);
    const line = file.lines[indexAt(file.lines, note.at.start)];
    const flagged = tokensIn({ ...note.at, end: Math.min(note.at.end, line.end, note.at.start + 60) });
    for (const token of note.rule === "unreachable-function" ? flagged.slice(0, 1) : flagged) {
      token.flag ??= note.certainty === "definite" ? "definite" : "possible";
    }
  }
}

/** The token to click for a call: the callee's name if it has one, else the opening parenthesis. */
function handleOfCall({ at }) {
  const last = tokenAt({ file: at.file, start: at.end - 1 });
  return last.opener?.before?.kind === "name" ? last.opener.before : (last.opener ?? last);
}

/** The token to click for a function: its arrow, else its name, else its first. */
function handleOfFunction({ at }) {
  const head = tokensIn({ ...at, end: Math.min(at.end, at.start + 400) });
  const outer = head.filter((token) => token.depth === head[0].depth);
  const mark = outer.find((token) => token.text === "=>" || token.text === "{");
  if (mark?.text === "=>") return mark;
  return outer[0]?.kind === "keyword" && outer[1]?.kind === "name" ? outer[1] : head[0];
}

const isLive = (token) => Boolean(token.variable || token.call || token.fn || token.notes);
