const stream = require("stream");
const { pipeline, finished } = require("stream/promises");
const util = require("util");
const { Readable, Writable, Transform, PassThrough } = stream;

class Doubler extends Transform {
  constructor() { super({ objectMode: true }); }
  _transform(number, encoding, done) { this.push(number * 2); done(number === 13 ? new Error("unlucky") : null); }
}
function Printer() { Writable.call(this, { objectMode: true }); }
util.inherits(Printer, Writable);
Printer.prototype._write = function (value, encoding, done) { console.log("got", value); done(); };

async function main() {
  await new Promise((resolve) => stream.pipeline(Readable.from([1, 2]), new Doubler(), new Printer(), (error) => resolve(console.log(error))));
  const source = Readable.from((function* () { try { for (;;) yield 13; } finally { console.log("closed"); } })());
  await pipeline(source, new Doubler(), new PassThrough({ objectMode: true })).catch((error) => console.log(error.message, source.destroyed));
  console.log(await pipeline(["a", "b"], async function* (all) { for await (const one of all) yield one + one; }, async (all) => {
    let text = "";
    for await (const one of all) text += one;
    return text;
  }));
  await pipeline(async function* () { yield 3; }, new Printer());

  const numbers = Readable.from([1, Promise.resolve(2), 3]);
  for await (const number of numbers) if (console.log(number), number === 2) break;
  console.log(numbers.destroyed, await Readable.from("whole").toArray());
  const failing = new Readable({ read() { this.destroy(new Error("gone")); } });
  try { for await (const chunk of failing) console.log(chunk); } catch (error) { console.log(error.message); }
  await finished(new PassThrough().destroy()).catch((error) => console.log(error.code));

  const old = new stream.Stream();
  old.pipe(new Printer());
  old.emit("data", "from an old stream");
  Readable.from(["to ", Buffer.from("stdout\n")]).pipe(process.stdout);
  try { new PassThrough().write(5); } catch (error) { console.log(error.code); }
}
main();
