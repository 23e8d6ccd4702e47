// The source pane. Rows are drawn a block at a time as they come into view, so size does not matter.

const ROW_HEIGHT = 20;
const BLOCK_ROWS = 40;
const LONGEST_ROW = 160;
const WRAPPED_ROW = 84;

class SourceView {
  pane = byId("source");
  file = null;
  selection = null;

  constructor() {
    this.observer = new IntersectionObserver(
      (entries) => entries.forEach((entry) => entry.isIntersecting && this.draw(entry.target)),
      { root: this.pane, rootMargin: "400px" },
    );
    this.pane.addEventListener("click", ({ target }) => {
      if (target.token && isLive(target.token)) selectToken(this.file, target.token);
    });
    this.pane.addEventListener("keydown", (event) => this.press(event));
  }

  open(file) {
    if (file === this.file) return;
    this.file = file;
    this.selection = null;
    this.rows = rowsOf(file);
    this.spans = [];
    this.blocks = [];
    this.observer.disconnect();
    for (let first = 0; first < this.rows.length; first += BLOCK_ROWS) {
      const block = html("div", { class: "block" });
      block.rows = this.rows.slice(first, first + BLOCK_ROWS);
      block.style.height = `${block.rows.length * ROW_HEIGHT}px`;
      this.blocks.push(block);
      this.observer.observe(block);
    }
    replaceContent(this.pane, this.blocks);
    this.draw(this.blocks[0]);
    byId("file").value = files.indexOf(file);
  }

  draw(block) {
    if (block.firstChild) return;
    for (const row of block.rows) {
      const tokens = row.end > row.start ? tokensIn({ file: this.file, ...row }) : [];
      const flags = tokens.map((token) => token.flag);
      const flag = ["definite", "possible"].find((certainty) => flags.includes(certainty));
      const spans = tokens.map((token) => this.span(token, row));
      block.append(html("div", { class: flag ? `row has-${flag}` : "row", "data-line": row.label }, spans));
    }
  }

  span(token, row) {
    const span = html("span", {}, this.file.text.slice(Math.max(token.start, row.start), Math.min(token.end, row.end)));
    span.token = token;
    this.spans.push(span);
    this.paint(span);
    return span;
  }

  paint(span) {
    const { token } = span;
    const { token: chosen, range } = this.selection ?? {};
    const classes = [
      token.kind,
      token.call && "call",
      token.dead && "dead",
      token.flag && `flag-${token.flag}`,
      isLive(token) && "live",
      token === chosen && "selected",
      token.variable && token.variable === chosen?.variable && "related",
      range && range.start < token.end && token.start < range.end && "in-range",
    ];
    const className = classes.filter(Boolean).join(" ");
    if (span.className !== className) span.className = className;
  }

  /** Marks a token or a range, or both, and scrolls to it. */
  show(file, selection) {
    this.open(file);
    this.selection = selection;
    const { start } = selection.token ?? selection.range;
    const row = indexAt(this.rows, start);
    this.draw(this.blocks[Math.floor(row / BLOCK_ROWS)]);
    for (const span of this.spans) this.paint(span);
    const top = row * ROW_HEIGHT - this.pane.scrollTop;
    if (top < 0 || top > this.pane.clientHeight - 2 * ROW_HEIGHT) this.pane.scrollTop += top - this.pane.clientHeight / 3;
    const span = this.spans.find(({ token }) => token.start <= start && start < token.end);
    span?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  press(event) {
    if (event.key === "Enter") byId("inspector").focus();
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const topRow = this.rows[Math.min(Math.floor(this.pane.scrollTop / ROW_HEIGHT), this.rows.length - 1)];
    let from = (this.selection?.token ?? this.selection?.range)?.start ?? topRow.start - 1;
    if (this.selection && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      const row = this.rows[indexAt(this.rows, from)];
      from = step > 0 ? row.end - 1 : row.start;
    }
    const live = tokensOf(this.file).filter(isLive);
    const next = step > 0 ? live.find((token) => token.start > from) : live.findLast((token) => token.start < from);
    if (next) selectToken(this.file, next);
  }
}

/** A row for each line; a minified line is wrapped, between tokens where it can be. */
function rowsOf(file) {
  const rows = [];
  file.lines.forEach(({ start, end }, index) => {
    let label = index + 1;
    const isWrapped = end - start > LONGEST_ROW;
    while (isWrapped && end - start > WRAPPED_ROW) {
      const token = tokenAt({ file, start: start + WRAPPED_ROW });
      const cut = token.start > start ? token.start : start + WRAPPED_ROW;
      rows.push({ start, end: cut, label });
      [start, label] = [cut, ""];
    }
    rows.push({ start, end, label });
  });
  return rows;
}
