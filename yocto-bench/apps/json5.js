const JSON5 = require("json5");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const data = JSON5.parse(input("{name: 'tea', sizes: [1, 0x10,], /* ok */ stock: {open: true}}"), (key, value) => value);
  console.log(data.sizes[1], JSON5.stringify(data));
} while (process.env.APP_AGAIN);
