const { Readable, Writable, pipeline } = require("stream");
const split = require("split2");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  class Printer extends Writable {
    _write(row, encoding, done) { console.log(row.n); done(); }
  }
  pipeline(Readable.from([input('{"n":1}\n{"n"'), ':2}\n']), split((line) => JSON.parse(line)), new Printer({ objectMode: true }), (error) => console.log("end", !error));
} while (process.env.APP_AGAIN);
