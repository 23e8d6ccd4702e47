// Files as streams, and a subclass that opens its file itself, as graceful-fs does.
const fs = require("fs");
const os = require("os");
const path = require("path");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "yocto-"));
const file = path.join(folder, "a.txt");

function Reader(name) { fs.ReadStream.apply(this, arguments); }
Reader.prototype = Object.create(fs.ReadStream.prototype);
Reader.prototype.open = function open() {
  fs.open(this.path, this.flags, (error, fd) => {
    this.fd = fd;
    this.emit("open", fd);
  });
};

fs.createReadStream(file + "x").on("error", function failed() {});
fs.createWriteStream(file)
  .on("open", function opened() {})
  .on("ready", function ready() {})
  .on("finish", function finished() {})
  .on("close", function closed() {
    new Reader(file).on("data", function got(chunk) {}).on("end", function ended() {}).on("close", copy);
  })
  .end("text", function written() {});

function copy() {
  const own = { ...fs, read: function ownRead(...values) { fs.read(...values); } };
  fs.createReadStream(file, { encoding: "utf8", fs: own })
    .on("data", function gotText(text) { if (text === "text") (function same() {})(); })
    .pipe(fs.createWriteStream(file + ".copy"))
    .on("close", function copied() { fs.rmSync(folder, { recursive: true }); });
}
