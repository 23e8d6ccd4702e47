import { marked } from "marked";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  marked.use({ renderer: { codespan: ({ text }) => "<tt>" + text + "</tt>" } });
  console.log(marked.parse(input("# Tea\n\n- *hot* and `green`\n- [shop](/tea)\n")));
} while (process.env.APP_AGAIN);
