const semver = require("semver");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  console.log(semver.satisfies(input("1.4.2"), input("^1.2 || ~3.0.1")), semver.inc("1.2.3", "minor"), semver.maxSatisfying(["1.0.0", "1.9.0", "2.0.0"], "<2"));
} while (process.env.APP_AGAIN);
