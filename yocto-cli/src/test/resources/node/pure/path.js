const path = require("path");
const samples = ["", ".", "..", "/", "//", "//a", "a/", "/a/b/../c//d.tar.gz", "../../x/./.rc", "a/b/..", "a.", "/../a",
  "C:", "C:x", "c:\\a\\..\\b.txt\\", "\\\\server\\share", "\\\\server\\share\\x\\y.js"];
for (const system of [path.posix, path.win32]) {
  for (const one of samples) {
    const { root, dir, base, name } = system.parse(one);
    const parts = [system.normalize(one), system.dirname(one), system.basename(one), system.extname(one), root, dir, base, name];
    console.log(parts.join("|"), system.isAbsolute(one), system.join(one, "..", "z"), system.resolve("C:/", "/top", one));
  }
  console.log(system.relative("/a/b/c", "/a/x"), system.relative("/a", "/a/b"), system.relative("/a/", "/a"), system.join());
  console.log(system.format({ dir: "d", name: "n", ext: "e" }), system.format({ root: "/", base: "b" }), system.sep);
  console.log(system.basename("/a/b.js", ".js"), system.basename("/a/.js", ".js"), system.join("/", "/a", "b", "c", "d", "e", "f/"));
}
console.log(path.win32.relative("C:\\A\\b", "c:\\a\\c"), path.win32.relative("C:\\a", "D:\\b"), path.win32.toNamespacedPath("C:\\a"));
console.log(path.resolve("x") === path.join(process.cwd(), "x"), path.posix === path, require("path/posix") === path);
try { path.join("a", 1); } catch (error) { console.log(error.code, error.message); }
