const EventEmitter = require("events");
const os = require("os");
const timers = require("timers/promises");
const tty = require("tty");

process.stdout.write("one ");
console.log("line", process instanceof EventEmitter, process.stdout.fd, process.stderr.fd, tty.isatty(-1));
process.stdout.write(Buffer.from("bytes\n"), () => console.log("written"));
console.log(typeof os.tmpdir(), typeof os.cpus()[0].times.idle, JSON.stringify(os.EOL), os.loadavg().length);
process.once("custom", (value) => console.log("custom", value)).emit("custom", 1);
process.on("warning", (warning) => console.log(warning.name, warning.count));
process.on("exit", (code) => process.stdout.write("exit " + code));
const { write } = process.stdout;
process.stdout.write = function shouting(text, done) { return write.call(this, text.toUpperCase(), done); };
console.log("through the stream");
process.stdout.write = write;
const crowded = new EventEmitter().setMaxListeners(1);
crowded.on("x", () => {}).on("x", () => {});

async function main() {
  console.log(await timers.setTimeout(2, "timeout"), await timers.setImmediate("immediate"));
  const controller = new AbortController();
  const waiting = timers.setTimeout(60000, "never", { signal: controller.signal });
  controller.abort();
  await waiting.catch((error) => console.log(error.name, error.code));
  let count = 0;
  for await (const value of timers.setInterval(1, "tick")) if (console.log(value), ++count === 2) break;
  console.log(require("timers").setTimeout === setTimeout);
}
main();
