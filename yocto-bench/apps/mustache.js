const mustache = require("mustache");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const view = { items: [{ name: "a&b" }, { name: "c" }], shout() { return this.name.toUpperCase(); } };
  console.log(mustache.render(input("{{#items}}<{{name}}:{{shout}}>{{/items}}{{^none}}!{{/none}}"), view));
} while (process.env.APP_AGAIN);
