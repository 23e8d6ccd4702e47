const operators = require("./operators");

exports.evaluate = function evaluate(term) {
  if (typeof term === "number") return term;
  const [name, left, right] = term;
  return operators[name](evaluate(left), evaluate(right));
};
