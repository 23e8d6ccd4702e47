import { h, Component } from "preact";
import { useMemo } from "preact/hooks";
import { render } from "preact-render-to-string";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const Item = ({ name }) => h("li", { class: "item" }, useMemo(() => name.toUpperCase(), [name]));
  class Shelf extends Component {
    render({ names }) { return h("ul", null, names.map((name) => h(Item, { name }))); }
  }
  console.log(render(h(Shelf, { names: [input("tea"), "rice"] })));
} while (process.env.APP_AGAIN);
