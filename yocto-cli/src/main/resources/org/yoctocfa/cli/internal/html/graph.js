// The call graph, laid out by dagre. A large one is shown around the selected function.

const WHOLE_GRAPH = 24;
const MOST_NEIGHBOURS = 24;
const MOST_EDGES = 80;

class GraphView {
  pane = byId("graph");
  focus = null;

  show(focus) {
    if (focus === this.focus) return;
    this.focus = focus;
    const hadFocus = this.pane.contains(document.activeElement);
    const { nodes, edges, note } = partAround(focus);
    this.layout = layOut(nodes, edges);
    const { width, height } = this.layout.graph();
    const arrow = svg(
      "marker",
      { id: "arrow", viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse", orient: "auto" },
      svg("path", { d: "M0,1L8,4L0,7z" }),
    );
    this.drawing = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Call graph" },
      arrow,
      this.layout.edges().map((edge) => drawEdge(this.layout.edge(edge), focus)),
      this.layout.nodes().map((id) => drawNode(this.layout.node(id), focus)),
    );
    replaceContent(this.pane, this.drawing);
    byId("graph-note").textContent = note;
    this.fit();
    if (hadFocus) this.pane.querySelector(".current").focus();
  }

  /** As large as fits, but never too small to read. */
  fit() {
    const { width, height } = this.layout.graph();
    this.zoomTo(Math.max(0.8, Math.min(1.1, (this.pane.clientWidth - 4) / width, (this.pane.clientHeight - 4) / height)));
  }

  zoomTo(scale) {
    this.scale = Math.max(0.2, Math.min(3, scale));
    this.drawing.setAttribute("width", this.layout.graph().width * this.scale);
    const { x, y } = this.layout.nodes().map((id) => this.layout.node(id)).find(({ fn }) => fn === this.focus);
    this.pane.scrollTo(x * this.scale - this.pane.clientWidth / 2, y * this.scale - this.pane.clientHeight / 2);
  }
}

function partAround(focus) {
  if (functions.length <= WHOLE_GRAPH) {
    const tops = files.map((file) => file.topLevel).filter((top) => top === topLevel || top === focus || calleesOf(top).length > 0);
    const nodes = [...tops, ...functions];
    const edges = nodes.flatMap((caller) => calleesOf(caller).map((callee) => [caller, callee]));
    if (edges.length <= MOST_EDGES) return { nodes, edges, note: "" };
  }
  const callers = callersOf(focus);
  const callees = calleesOf(focus);
  const edges = [
    ...callers.filter((caller) => caller !== focus).slice(0, MOST_NEIGHBOURS).map((caller) => [caller, focus]),
    ...callees.slice(0, MOST_NEIGHBOURS).map((callee) => [focus, callee]),
  ];
  // While there is room, go on to the callees' callees.
  const nodes = new Set([focus, ...edges.flat()]);
  for (const callee of callees.slice(0, MOST_NEIGHBOURS)) {
    const further = callee === focus ? [] : calleesOf(callee).filter((fn) => fn !== focus);
    if (nodes.size + further.length > WHOLE_GRAPH / 2) continue;
    for (const fn of further) {
      nodes.add(fn);
      edges.push([callee, fn]);
    }
  }
  const isCut = Math.max(callers.length, callees.length) > MOST_NEIGHBOURS;
  const sizes = `${count(callers.length, "caller")}, ${count(callees.length, "callee")}`;
  return { nodes: [...nodes], edges, note: `around ${focus.title}: ${sizes}${isCut ? `, up to ${MOST_NEIGHBOURS} of each drawn` : ""}` };
}

function layOut(nodes, edges) {
  const layout = new dagre.graphlib.Graph().setGraph({ rankdir: "LR", nodesep: 10, edgesep: 8, ranksep: 44, marginx: 14, marginy: 12 });
  nodes.forEach((fn, id) => layout.setNode(id, { fn, width: 7.3 * fn.title.length + 20, height: 26 }));
  for (const ends of edges) layout.setEdge(nodes.indexOf(ends[0]), nodes.indexOf(ends[1]), { ends });
  dagre.layout(layout);
  return layout;
}

function drawNode({ fn, x, y, width, height }, focus) {
  const click = () => selectFunction(fn);
  const keydown = ({ key }) => (key === "Enter" || key === " ") && click();
  const classes = ["node", fn === focus && "current", !fn.reachable && "dead", (fn.file ?? fn.at.file).dependency && "foreign"].filter(Boolean).join(" ");
  return svg(
    "g",
    { class: classes, tabindex: 0, role: "button", click, keydown },
    fn.at && svg("title", {}, where(fn.at)),
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 6 }),
    svg("text", { x, y }, fn.title),
  );
}

/** A curve that is pulled towards each of dagre's points. */
function drawEdge({ points, ends }, focus) {
  let path = `M${points[0].x},${points[0].y}`;
  for (let i = 1; i < points.length - 1; i++) {
    const [pull, next] = [points[i], points[i + 1]];
    const to = i === points.length - 2 ? next : { x: (pull.x + next.x) / 2, y: (pull.y + next.y) / 2 };
    path += `Q${pull.x},${pull.y} ${to.x},${to.y}`;
  }
  return svg("path", { d: path, class: ends.includes(focus) ? "edge near" : "edge", "marker-end": "url(#arrow)" });
}
