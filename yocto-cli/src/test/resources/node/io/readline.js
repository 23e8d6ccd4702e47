const readline = require("readline");
const { PassThrough, Writable } = require("stream");

const output = new Writable({ write: function show(chunk, encoding, callback) { callback(); } });
const input = new PassThrough();
const lines = readline.createInterface({ input, output, terminal: true, completer: function complete(line) { return [[], line]; } });
lines.question("Name? ", function answered(name) { if (name === "Ada") (function greet() {})(); });
lines.on("line", function got() {}).on("history", function remembered() {}).on("close", function closed() {});
input.on("keypress", function pressed() {});
input.write("Ada\n");
input.write("\t");
input.end("more\n");
readline.cursorTo(output, 0, function moved() {});

async function ask() {
  const typed = new PassThrough();
  const asking = readline.promises.createInterface({ input: typed });
  const answer = asking.question("Sure? ");
  typed.write("yes\n");
  if ((await answer) === "yes") (function sure() {})();
  typed.end("last\n");
  for await (const line of asking) (function iterated() {})();
}
ask();
