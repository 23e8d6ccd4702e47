// Preloaded into Node. It lists the files that a program loads, loads a rewritten text for each
// that has one, and notes which call reaches which function. It talks through files beside it.
const { createHook } = require("node:async_hooks");
const { readFileSync, writeFileSync } = require("node:fs");
const { registerHooks } = require("node:module");
const { join } = require("node:path");
const { fileURLToPath } = require("node:url");

const rewritten = new Map(Object.entries(JSON.parse(readFileSync(join(__dirname, "rewritten.json"), "utf8"))));
const loaded = new Set();
const callersOf = [];
let pending = -1;

const calls = {
  begin(call) {
    pending = call;
    return [];
  },
  end(result) {
    pending = -1;
    return result;
  },
  enter(callee) {
    (callersOf[callee] ??= new Set()).add(pending);
    pending = -1;
  },
};
Object.defineProperty(globalThis, "$calls", { value: calls });

// Neither a job nor a module's top level is the callee of a call that is still open.
createHook({ before: calls.end }).enable();
registerHooks({
  load(url, context, nextLoad) {
    const found = calls.end(nextLoad(url, context));
    if (!url.startsWith("file:") || url.endsWith(".json")) return found;
    const file = fileURLToPath(url);
    loaded.add(file);
    return rewritten.has(file) ? { ...found, source: rewritten.get(file) } : found;
  },
});

process.on("exit", () => {
  const pairs = callersOf.flatMap((callers, callee) => [...callers].map((call) => `${call} ${callee}\n`));
  writeFileSync(join(__dirname, "pairs.txt"), pairs.join(""));
  writeFileSync(join(__dirname, "loaded.txt"), [...loaded].join("\n"));
});
