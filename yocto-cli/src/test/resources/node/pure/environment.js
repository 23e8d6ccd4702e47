const { Console } = require("console");
const { EventEmitter } = require("events");
const { Readable, Writable } = require("stream");
const util = require("util");
const threads = require("worker_threads");

console.log(navigator.userAgent, typeof navigator.hardwareConcurrency, navigator.product, navigator instanceof Navigator);
console.log(threads.isMainThread, threads.threadId, threads.parentPort);
console.log(process.domain, process.features.tls, typeof process.config.variables, typeof process.memoryUsage.rss());
console.log(process.getBuiltinModule("node:util") === util, process.getBuiltinModule("left-pad"));
console.log(Object.keys(require.extensions), typeof require.extensions[".js"], ".ts" in require.extensions);
console.log(util.inspect.colors.bold, util.inspect.styles.date, typeof crypto.randomUUID);
console.log(Object.getOwnPropertyNames(require("fs")._toUnixTimestamp.prototype), console._stdout === process.stdout);
console.log(module.constructor === require("module"), module.constructor._extensions === require.extensions);
console.timeStamp("nothing to see");
console.log(console.createTask("task").run(() => "ran"));

const lines = [];
const sink = new Writable({ write(chunk, encoding, done) { lines.push(String(chunk)); done(); } });
const { log, error, group, groupEnd } = new Console({ stdout: sink, groupIndentation: 1 });
group("list");
log("%d\nitems", 2, { a: 1 });
groupEnd();
error("end");
console.log(lines, console instanceof Console);

const old = new EventEmitter();
new Readable({ objectMode: true }).wrap(old).on("data", (chunk) => console.log(chunk)).on("end", () => console.log("over"));
old.emit("data", "chunk");
old.emit("end");
