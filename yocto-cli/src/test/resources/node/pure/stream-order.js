// The order of a stream's events and callbacks, among themselves and against the ticks.
const { Readable, Writable, Duplex, Transform, finished } = require("stream");
const EVENTS = ["end", "finish", "prefinish", "close", "error", "drain", "pause", "resume", "pipe", "unpipe"];

function watch(name, stream) {
  for (const event of EVENTS) stream.on(event, (value) => console.log(name, event, event === "error" ? value.code ?? value.message : ""));
  return stream;
}
const told = (name) => (error) => console.log(name, error?.code ?? error?.message ?? error);
function ticks(count) { if (count > 0) process.nextTick(() => { console.log("-"); ticks(count - 1); }); }
const letters = (text, options) => new Readable({ ...options, read() { this.push(text[0] ?? null); text = text.slice(1); } });

const scenes = [
  () => watch("r", letters("abc")).on("data", (chunk) => console.log(chunk)),
  () => {
    const r = watch("r", letters("abcde", { encoding: "utf8", highWaterMark: 2 }));
    r.on("readable", () => { for (let text; (text = r.read(2)) !== null;) console.log(text); });
  },
  () => {
    const w = watch("w", new Writable({ highWaterMark: 2, write(chunk, encoding, done) { console.log(chunk, encoding); done(); }, final: (done) => done() }));
    console.log(w.write("a", told("a")), w.write("bcd", told("b")), w.writableLength);
    w.end("e", told("end"));
    console.log(w.writable, w.writableEnded, w.writableFinished);
  },
  () => {
    const w = watch("w", new Writable({ decodeStrings: false, writev(all, done) { console.log(all.map((one) => one.chunk)); process.nextTick(done); } }));
    w.cork();
    w.write("a", told("a"));
    w.write("b", told("b"));
    w.end();
    w.write("late", told("late"));
  },
  () => {
    const w = watch("w", new Writable({ objectMode: true, write: (chunk, encoding, done) => process.nextTick(done, new Error("refused")) }));
    w.write(1, told("one"));
    w.write(2, told("two"));
    w.end(told("end"));
    finished(w, told("finished"));
  },
  () => {
    const upper = new Transform({ transform: (chunk, encoding, done) => done(null, String(chunk).toUpperCase()), flush: (done) => done(null, "!") });
    const slow = new Writable({ highWaterMark: 1, write(chunk, encoding, done) { console.log(String(chunk)); process.nextTick(done); } });
    watch("r", letters("ab")).pipe(watch("t", upper)).pipe(watch("w", slow));
  },
  () => {
    const r = watch("r", new Readable({ construct(done) { console.log("construct"); done(); }, read() {}, destroy(error, done) { console.log("destroy"); done(error); } }));
    finished(r, told("finished"));
    console.log(r.destroy().destroyed, r.readableAborted);
  },
  () => {
    const d = watch("d", new Duplex({ allowHalfOpen: false, read() { this.push(null); }, write: (chunk, encoding, done) => done() }));
    console.log(d instanceof Writable, d.readableHighWaterMark, d._readableState.objectMode, d._writableState.errorEmitted);
    d.resume();
  },
  () => {
    const r = watch("r", new Readable({ read() {} }));
    r.push("world");
    r.unshift("hello ");
    console.log(String(r.read()), r.isPaused(), r.readableFlowing);
    r.push(null);
    r.push("more");
  },
  () => watch("w", new Writable({ signal: AbortSignal.abort() })),
];
(function play(index) {
  if (index === scenes.length) return;
  console.log("scene", index);
  scenes[index]();
  ticks(6);
  setImmediate(play, index + 1);
})(0);
