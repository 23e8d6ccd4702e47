const { StringDecoder } = require("string_decoder");
const buffer = require("node:buffer");
for (const name of ["utf8", "ucs2", "base64", "hex", "latin1"]) {
  const decoder = new StringDecoder(name);
  const bytes = Buffer.from("a€😀", name === "ucs2" ? name : "utf8");
  const parts = [bytes.subarray(0, 3), bytes.subarray(3, 4), bytes.subarray(4, 6)].map((part) => decoder.write(part));
  console.log(decoder.encoding, decoder.lastNeed, decoder.lastTotal, JSON.stringify([...parts, decoder.end()]));
}
function Heir() {
  StringDecoder.call(this, "hex");
}
Heir.prototype = StringDecoder.prototype;
console.log(new Heir().end(Buffer.of(255)), new StringDecoder().write("as it is"));
const copy = {};
for (const key in buffer) if (buffer.hasOwnProperty(key)) copy[key] = buffer[key];
console.log(copy.Buffer === Buffer, copy.constants, buffer.isUtf8(Buffer.of(0xc3)), buffer.isAscii(Buffer.of(1)));
