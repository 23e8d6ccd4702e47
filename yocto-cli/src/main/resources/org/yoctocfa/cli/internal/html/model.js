// The data that PageData.java wrote, with its indices resolved and its facts tied to tokens.

const data = JSON.parse(byId("data").textContent);
const { files, functions, calls, variables, findings, unmodelled } = data;

const placeOf = ([file, start, end]) => ({ file: files[file], start, end });

for (const file of files) {
  file.lines = [{ start: 0 }];
  for (const end of file.text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
    file.lines.at(-1).end = end.index;
    file.lines.push({ start: end.index + end[0].length });
  }
  file.lines.at(-1).end = file.text.length;
}
for (const fact of [functions, calls, variables, findings, unmodelled].flat()) fact.at = placeOf(fact.at);
for (const variable of variables) variable.uses = variable.uses.map(placeOf);

const topLevel = { title: "(top level)", reachable: true };
for (const caller of [topLevel, ...functions]) Object.assign(caller, { calls: [], calledAt: [] });
for (const call of calls) {
  call.caller = functions[call.caller] ?? topLevel;
  call.callees = call.callees.map((id) => functions[id]);
  call.caller.calls.push(call);
  for (const callee of call.callees) callee.calledAt.push(call);
}
const calleesOf = (caller) => [...new Set(caller.calls.flatMap((call) => call.callees))];
const callersOf = (callee) => [...new Set(callee.calledAt.map((call) => call.caller))];

/** The findings, and the uses of what is not modelled in the same shape. */
const notes = findings.concat(
  unmodelled.map(({ at, name }) => ({ at, rule: "unmodelled", certainty: "unmodelled", message: `${name} is not modelled` })),
);

function lineAndColumn({ file, start }) {
  const line = indexAt(file.lines, start);
  return `${line + 1}:${start - file.lines[line].start + 1}`;
}

/** As `yocto why --at` takes it. */
const where = (at) => (at.file === files[0] ? "" : `${at.file.name}:`) + lineAndColumn(at);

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
    .reduce((outer, inner) => (outer.at?.start > inner.at.start ? outer : inner), topLevel);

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
