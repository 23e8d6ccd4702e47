const { AsyncLocalStorage, AsyncResource } = require("async_hooks");
const diagnostics = require("diagnostics_channel");
const { performance: clock } = require("perf_hooks");

const storage = new AsyncLocalStorage();
const report = (where) => console.log(where, storage.getStore()?.name());
let release;
const gate = new Promise((resolve) => (release = resolve));
gate.then(() => report("registered outside"));
const bound = storage.run({ name: () => "first" }, () => {
  setTimeout(report, 1, "timer");
  process.nextTick(report, "tick");
  (async () => { await gate; report("awaited"); })();
  storage.exit(report, "exited");
  return AsyncResource.bind(report);
});
storage.run({ name: () => "second" }, () => { release(); bound("bound"); report("inside"); });
report("outside");
new AsyncResource("task").runInAsyncScope(function (value) { console.log(this.is, value); }, { is: "this" }, 1);

const channel = diagnostics.channel("shop");
const subscriber = (message, name) => console.log(name, message.name());
console.log(channel.hasSubscribers, channel === diagnostics.channel("shop"));
diagnostics.subscribe("shop", subscriber);
channel.bindStore(storage);
channel.runStores({ name: () => "message" }, report, undefined, "in the stores");
console.log(channel.unsubscribe(subscriber), channel.unbindStore(storage), diagnostics.hasSubscribers("shop"));

const tracing = diagnostics.tracingChannel("work");
const note = (step) => (context) => console.log(step, context.result, context.error);
tracing.subscribe({ start: note("start"), end: note("end"), asyncEnd: note("asyncEnd"), error: note("error") });
tracing.traceSync((x) => x + 1, {}, undefined, 1);
tracing.traceCallback((done) => done("bad"), 0, {}, undefined, (error) => console.log("called back", error));
tracing.tracePromise(async () => "later");

clock.mark("from", { startTime: 2 });
clock.mark("to", { startTime: 5 });
console.log(clock === performance, clock.now() >= 0, clock.measure("span", "from", "to").duration, clock.getEntriesByType("mark").length);
