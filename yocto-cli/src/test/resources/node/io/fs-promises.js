// Files, with promises.
const fs = require("fs/promises");
const os = require("os");
const path = require("path");

async function main() {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), "yocto-"));
  const file = path.join(folder, "a.txt");
  await fs.writeFile(file, (function* chunks() { yield "one\n"; yield "two\n"; })());
  await fs.access(file + "x", fs.constants.R_OK).catch(function refused(error) {
    if (error.code === "ENOENT") (function missing() {})();
  });
  const { size } = await fs.stat(file, { bigint: true });
  if (typeof size === "bigint") (function isBig() {})();
  await fs.cp(file, file + ".copy", { filter: async function keep() { return true; } });
  for await (const entry of await fs.opendir(folder)) {
    if (entry.isFile()) (function sawFile() {})();
  }
  const handle = await fs.open(file);
  handle.on("close", function closed() {});
  const { buffer } = await handle.read(Buffer.alloc(3), 0, 3, 0);
  if (buffer.toString() === "one") (function readOne() {})();
  for await (const line of handle.readLines()) {
    if (line === "two") (function readTwo() {})();
  }
  await fs.rm(folder, { recursive: true });
}
main().then(function done() {});
