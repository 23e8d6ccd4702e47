// Files, with callbacks and blocking.
const fs = require("fs");
const os = require("os");
const path = require("path");
const { promisify } = require("util");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "yocto-"));
const file = path.join(folder, "a.json");
const actions = { greet() {} };

// Node builds writeFile and readFileSync from members that a program can replace.
const { close, openSync } = fs;
fs.close = function patchedClose(fd, callback) { close(fd, callback); };
fs.openSync = function patchedOpen(...values) { return openSync(...values); };

try {
  fs.statSync(file);
} catch (error) {
  if (error.code === "ENOENT") (function missing() {})();
}
fs.readFile(file + "x", function failed(error) {
  if (error instanceof Error && error.syscall === "open") (function notFound() {})();
});
fs.writeFile(file, '{"action": "greet"}', function written() {
  actions[JSON.parse(fs.readFileSync(file)).action]();
  fs.readFile(file, "utf8", function read(error, text) {
    if (typeof text === "string") (function gotText() {})();
    fs.stat(file, function described(error, stats) {
      if (stats.isFile() && stats.mtime.getTime() > 0) (function isFile() {})();
      fs.readdir(folder, { withFileTypes: true }, function listed(error, entries) {
        entries.forEach(function entry(each) { each.isDirectory(); });
        fs.open(file, "r", opened);
      });
    });
  });
});

function opened(error, fd) {
  const buffer = Buffer.alloc(4);
  promisify(fs.read)(fd, buffer, 0, 4, 0).then(function filled({ bytesRead }) {
    if (bytesRead === 4 && buffer[0] === 123) (function sawBrace() {})();
    fs.closeSync(fd);
    fs.cpSync(file, file + ".copy", { filter: function keep() { return true; } });
    const watcher = fs.watch(file, function changed(kind) {
      if (kind === "change") watcher.close();
    });
    watcher.on("close", function unwatched() {
      fs.rm(folder, { recursive: true }, function removed() {
        fs.exists(folder, function asked(exists) { if (!exists) (function gone() {})(); });
      });
    });
    fs.appendFile(file, " ", function appended() {});
  });
}
