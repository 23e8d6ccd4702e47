// A program of several files. Its folder stands for it, since package.json names the entry.
const { evaluate } = require("./evaluate");

console.log(evaluate(["times", ["plus", 1, 2], ["minus", 9, 2]]));
