const debug = require("debug");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  debug.enable(input("shop:*"));
  debug.log = (line) => console.log(line.slice(line.indexOf("shop")));
  const log = debug("shop").extend("cart");
  log.useColors = false;
  log("added %o", { item: input("tea") });
} while (process.env.APP_AGAIN);
