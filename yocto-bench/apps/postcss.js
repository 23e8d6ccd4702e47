const postcss = require("postcss");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const louder = { postcssPlugin: "louder", Declaration(node) { if (node.prop === "color") node.value = node.value.toUpperCase(); } };
  postcss([louder]).process(input("a { color: red } @media print { b { margin: 0 } }"), { from: undefined }).then((result) => console.log(result.css));
} while (process.env.APP_AGAIN);
