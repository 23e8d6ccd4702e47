// Children that are this same Node.
const { exec, execFile, execFileSync, spawn, spawnSync } = require("child_process");
const { promisify } = require("util");

const node = process.execPath;
const child = spawn(node, ["-e", "process.stdin.pipe(process.stdout)"]);
child.on("spawn", function started() { child.stdin.end("hello"); });
child.stdout.on("data", function echoed(chunk) { if (String(chunk) === "hello") (function same() {})(); });
child.on("exit", function exited(code, signal) { if (code === 0 && signal === null) (function succeeded() {})(); });
child.on("close", function closed() {});

spawn(__filename + ".missing").on("error", function failed(error) {
  if (error.code === "ENOENT") (function missing() {})();
});
exec("exit 3", function ran(error) { if (error.code === 3) (function gaveThree() {})(); });
promisify(execFile)(node, ["-p", "1"]).then(function printed({ stdout }) { if (stdout.trim() === "1") (function one() {})(); });

const talker = spawn(node, ["-e", "process.on('message', (m) => process.send(m))"], { stdio: ["ignore", "ignore", "ignore", "ipc"] });
talker.on("message", function heard(message) { if (message.n === 1) talker.disconnect(); });
talker.on("disconnect", function parted() {});
talker.send({ toJSON: function serialize() { return { n: 1 }; } }, function sent() {});

if (spawnSync(node, [{ toString: function flag() { return "-v"; } }]).status === 0) (function hasVersion() {})();
try {
  execFileSync(node, ["-e", "process.exit(2)"]);
} catch (error) {
  if (error.status === 2) (function gaveTwo() {})();
}
