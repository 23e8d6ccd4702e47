// Lists what an import of each of Node's modules can name. Run it with Node 22:
//   node src/build/list-exports.mjs > src/main/resources/org/yoctocfa/syntax/internal/modules/exports.txt
import { builtinModules } from "node:module";

for (const name of builtinModules.filter((name) => !name.startsWith("_"))) {
  console.log(name, Object.keys(await import("node:" + name)).join(" "));
}
