const yaml = require("js-yaml");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const data = yaml.load(input("name: tea\nsizes: [1, 2.5]\nstock: {open: true, note: null}\n"));
  console.log(data.sizes[1], JSON.stringify(yaml.dump(data)));
} while (process.env.APP_AGAIN);
