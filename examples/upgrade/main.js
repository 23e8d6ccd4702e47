// Says what an upgrade would take. Some inputs make it fail.
const semver = require("semver");

function describe(installed, latest) {
  if (semver.gte(installed, latest)) return "up to date";
  if (semver.satisfy(latest, `^${installed}`)) return "compatible";
  return "needs a migration";
}

function line(text) {
  return `${semver.coerce(text).major}.x`;
}

const [installed, latest] = process.argv.slice(2);
console.log(line(installed), describe(installed, latest));
