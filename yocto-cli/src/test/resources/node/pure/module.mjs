import { builtinModules, createRequire, isBuiltin } from "node:module";
import { EventEmitter } from "node:events";
import path from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const here = fileURLToPath(import.meta.url);
console.log(require("events") === EventEmitter, require.resolve(path.join(path.dirname(here), "module.mjs")) === here);
console.log(["fs", "node:fs", "node:test", "test", "left-pad", ""].map(isBuiltin), builtinModules.includes("stream/promises"));
