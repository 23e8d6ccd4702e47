const { Map, List } = require("immutable");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const stock = Map({ tea: 1 }).set(input("rice"), 2).update("tea", (n) => n + 1);
  console.log(stock.get("tea"), List([1, 2, 3]).push(4).map((n) => n * n).filter((n) => n > 1).last());
} while (process.env.APP_AGAIN);
