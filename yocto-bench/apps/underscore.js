const _ = require("underscore");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const doubled = _.map([1, 2, 3], (n) => 2 * n);
  console.log(_.reduce(doubled, (a, b) => a + b, 0), _.keys(_.groupBy([input("tea"), "rice"], (name) => name[0])).join());
  console.log(_.chain([3, 1, 2]).sortBy().first().value(), _.isEqual({ a: [1] }, { a: [1] }));
} while (process.env.APP_AGAIN);
