const EventEmitter = require("events");
const util = require("util");
const log = (label) => (...values) => console.log(label, ...values);
const failure = (action) => { try { action(); } catch (error) { console.log(error.name, error.code, error.message); } };

class Job extends EventEmitter {
  emit(type, ...values) { console.log("emit", String(type)); return super.emit(type, ...values); }
}
const job = new Job();
const second = log("second");
job.on("newListener", (type) => console.log("new", type)).on("removeListener", (type) => console.log("removed", type));
job.on("done", log("first")).once("done", second).prependListener("done", log("zeroth"));
console.log(job.listenerCount("done"), job.listeners("done")[2] === second, job.rawListeners("done")[2].listener === second);
console.log(job.emit("done", 1, 2), job.emit("done", 3), job.emit("other"), job.eventNames());
job.removeAllListeners();
console.log(job.eventNames(), job.getMaxListeners(), job.setMaxListeners(3).getMaxListeners());

function Old() { EventEmitter.call(this); }
util.inherits(Old, EventEmitter);
function Careless() {}
util.inherits(Careless, EventEmitter);
const mixed = Object.assign(function app() {}, EventEmitter.prototype);
for (const emitter of [new Old(), new Careless(), mixed]) {
  emitter.once("x", function () { console.log(this === emitter); }).emit("x");
  console.log(emitter.emit("x"), emitter instanceof EventEmitter);
}

const plain = new EventEmitter();
console.log(plain, EventEmitter.name, EventEmitter.EventEmitter === EventEmitter);
const removed = log("removed during the emit");
plain.on("y", () => plain.off("y", removed)).on("y", removed).emit("y");
plain.emit("y");
plain.on(EventEmitter.errorMonitor, log("monitor"));
failure(() => plain.emit("error", "text"));
failure(() => new EventEmitter().emit("error", new RangeError("thrown")));
failure(() => plain.on("z", 5));
failure(() => plain.setMaxListeners(-1));
console.log(EventEmitter.getEventListeners(plain, "y").length);

async function main() {
  const source = new EventEmitter({ captureRejections: true });
  process.nextTick(() => source.emit("ready", "a", "b"));
  console.log(await EventEmitter.once(source, "ready"), source.eventNames());
  process.nextTick(() => source.emit("error", new Error("broken")));
  await EventEmitter.once(source, "ready").catch((error) => console.log(error.message));
  process.nextTick(() => { source.emit("n", 1); source.emit("n", 2); source.emit("over"); });
  for await (const values of EventEmitter.on(source, "n", { close: ["over"] })) console.log(values);
  await EventEmitter.once(source, "never", { signal: AbortSignal.abort() }).catch((error) => console.log(error.code));
  source.on("error", (error) => console.log("captured", error.message));
  source.on("work", async () => { throw new Error("rejected"); }).emit("work");
}
main();
