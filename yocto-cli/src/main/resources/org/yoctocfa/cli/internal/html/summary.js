// What the details pane shows while nothing is selected.

const FEW_PLACES = 3;

const placeLink = (at) => link(() => selectPlace(at), whereLabel(at));

function findingsSummary() {
  const own = findings.filter((finding) => finding.own);
  const byRule = [...Map.groupBy(own, (finding) => finding.rule)];
  const rows = byRule.map(([rule, all]) => [link(() => selectNote(all[0]), rule), certainties(all)]);
  return [
    heading(dependencies.length > 0 ? "Findings in the project" : "Findings"),
    rows.length > 0 ? table(rows) : html("p", {}, data.complete ? "None." : "None so far."),
    data.notes.map((note) => faint(note)),
  ];
}

function certainties(all) {
  const definite = all.filter((finding) => finding.certainty === "definite").length;
  return [definite && `${definite} definite`, all.length > definite && `${all.length - definite} possible`].filter(Boolean).join(", ");
}

/** Each name with the places where it is used, those in the project first. */
function gapSummary(title, kind) {
  const gaps = [...Map.groupBy(unmodelled.filter((use) => use.kind === kind), (use) => use.name)];
  const draw = ([name, uses]) => html("div", { class: "gap links" }, code(name), paged(uses, ({ at }) => placeLink(at), FEW_PLACES));
  return gaps.length > 0 && [heading(title), html("div", { id: kind }, paged(gaps, draw, 6))];
}

function lossSummary() {
  const draw = ({ at, cause, advice, calls }) =>
    html("div", { class: "gap" }, placeLink(placeOf(at)), html("p", {}, `${cause}, which blurs ${count(calls, "call")}. Try `, code(advice), "."));
  return data.losses.length > 0 && [heading("Where precision was lost"), html("div", { id: "losses" }, data.losses.map(draw))];
}

function dependencySummary() {
  const findingsOf = Map.groupBy(findings, ({ at }) => at.file.dependency);
  const functionsOf = Map.groupBy(functions, ({ at }) => at.file.dependency);
  const row = ([name, [first]]) => {
    const all = functionsOf.get(name) ?? [];
    const reached = `${all.filter((fn) => fn.reachable).length} of ${count(all.length, "function")} reachable`;
    return html("div", { class: "gap" }, link(() => selectFunction(first.topLevel), code(name)), faint(`${reached}, ${count(findingsOf.get(name)?.length ?? 0, "finding")}`));
  };
  return dependencies.length > 0 && [heading("Dependencies"), html("div", { id: "dependencies" }, paged(dependencies, row, 6))];
}

function inspectProgram() {
  const keys = (...names) => names.map((name) => [html("kbd", {}, name), " "]);
  inspect([
    titled("Program", files[0].path),
    faint("Click a name or a call in the source to see its values, and why they get there."),
    findingsSummary(),
    gapSummary("Not modelled, so no finding is definite", "unmodelled"),
    gapSummary("Assumed", "assumed"),
    lossSummary(),
    dependencySummary(),
    heading("Completes with"),
    valueCard(data.result),
    data.values[data.thrown].text && [heading("May throw"), valueCard(data.thrown)],
    calleeList(topLevel),
    heading("Configuration"),
    table(Object.entries(data.configuration).map(([option, value]) => [code(`--${option}`), code(value)])),
    heading("Keys"),
    table([
      [keys("/"), "Search"],
      [keys("s"), "Go to the source"],
      [keys("←", "→", "↑", "↓"), "Move in the source"],
      [keys("Enter"), "Go on to the details"],
      [keys("n", "p"), "Next, previous finding"],
      [keys("b"), "Back"],
      [keys("Esc"), "This summary"],
    ]),
  ]);
}
