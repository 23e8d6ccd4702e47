// Builds elements. Strings only ever become text nodes, so nothing from a program is read as markup.

const byId = (id) => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const code = (text) => html("code", {}, text);
const faint = (...children) => html("p", { class: "faint" }, children);
const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function replaceContent(element, ...children) {
  element.replaceChildren();
  fill(element, {}, children);
  element.scrollTop = 0;
}

/** The first few items drawn, and a button that draws the next hundred. */
function paged(items, draw, size = 100, from = 0) {
  const to = from + size;
  const drawn = items.slice(from, to).map((item, index) => draw(item, from + index));
  if (to < items.length) {
    const click = (event) => {
      const more = paged(items, draw, 100, to);
      event.currentTarget.replaceWith(...more);
      more[0].focus();
    };
    drawn.push(html("button", { class: "more link", click }, `${items.length - to} more…`));
  }
  return drawn;
}

/** A fold whose content is drawn when it is first opened. */
function fold(attributes, summary, drawContent, isOpen) {
  const details = html("details", attributes, html("summary", {}, summary));
  const draw = () => details.children.length === 1 && fill(details, {}, [drawContent()]);
  details.addEventListener("toggle", draw);
  details.open = isOpen;
  if (isOpen) draw();
  return details;
}

/** The index of the last item whose start is not after the offset; 0 if there is none. */
function indexAt(items, offset) {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (items[middle].start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
