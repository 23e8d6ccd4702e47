function showWithCodes(...attempts) {
  for (const attempt of attempts) {
    try {
      console.log(attempt());
    } catch (error) {
      console.log(error.name, error.code, error.message);
    }
  }
}
const encodings = ["utf8", "UTF-16LE", "binary", "ascii", "base64", "base64url", "hex"];
const text = "aé€😀\ud800z";
for (const name of encodings) {
  const bytes = Buffer.from(text);
  const input = name.startsWith("base64") ? "YW J-_w" : text;
  console.log(Buffer.from(input, name), JSON.stringify(bytes.toString(name, 1, 11)), Buffer.byteLength("6162YQ==", name));
  const room = Buffer.alloc(6);
  console.log(room.write(input, 1, name), room);
}
showWithCodes(
  () => [Buffer.from("YW Jj\nZA-_=x", "base64"), Buffer.from("61f", "hex"), Buffer.from("61zz62", "hex")],
  () => JSON.stringify(Buffer.from([0xed, 0xa0, 0x80, 0xf0, 0x9f, 0x41, 0xc0, 0xe2, 0x82]).toString()),
  () => [Buffer.from([257, -1, "3", {}]), Buffer.from(new Uint16Array([258])), Buffer.of(1, 2), new Buffer(2)],
  () => [Buffer.from({ length: 2, 0: 7 }), Buffer.from(new String("a")), Buffer.from({ type: "Buffer", data: [9] })],
  () => Buffer.from({ [Symbol.toPrimitive]: () => "ab" }),
  () => Buffer.from(new Uint8Array([1, 2, 3, 4]).buffer, 1, 2),
  () => Buffer.from(new ArrayBuffer(2), 3),
  () => Buffer.from(new ArrayBuffer(2), 1, 2),
  () => Buffer.from(5),
  () => Buffer.from("a", "morse"),
  () => Buffer.alloc(-1),
  () => Buffer.alloc("1"),
  () => [Buffer.alloc(5, "ab"), Buffer.alloc(3, 257), Buffer.alloc(3, "ff00", "hex"), Buffer.alloc(0), Buffer.alloc(52)],
  () => Buffer.alloc(2, "zz", "hex"),
  () => [Buffer.alloc(4).fill("x", 1, 3), Buffer.alloc(4).fill(Buffer.of(1, 2, 3)), Buffer.alloc(2, 1).fill("")],
  () => Buffer.alloc(2).fill(1, 0, 3),
  () => [Buffer.concat([Buffer.of(1), new Uint8Array([2, 3])]), Buffer.concat([Buffer.of(1, 2)], 3), Buffer.concat([])],
  () => Buffer.concat([Buffer.of(1), "a"]),
  () => Buffer.copyBytesFrom(new Uint16Array([1, 2, 3]), 1, 1),
  () => [Buffer.isBuffer(Buffer.of()), Buffer.isBuffer(new Uint8Array()), Buffer.isEncoding("Hex"), Buffer.isEncoding("")],
  () => [Buffer.compare(Buffer.of(1, 200), Buffer.of(1, 2, 3)), Buffer.of(1).equals(Buffer.of(1)), Buffer.of(5, 1).compare(Buffer.of(1), 0, 1, 1)],
  () => Buffer.byteLength(1),
  () => JSON.stringify({ bytes: Buffer.from("hi") }) + Buffer.from("!"),
  () => {
    const whole = Buffer.from("abcdef");
    whole.slice(1, -1).subarray(1)[0] = 45;
    return [whole.copy(whole, 3, 0, 9), whole.toString(), whole.map((x) => x + 1), whole instanceof Uint8Array];
  },
  () => Buffer.of(1).copy(Buffer.of(1), -1),
  () => {
    const b = Buffer.from("abcabc");
    return [b.indexOf("bc"), b.indexOf(99, 3), b.lastIndexOf("a"), b.lastIndexOf("c", -2), b.indexOf("", 9), b.includes(Buffer.from("ca")), b.indexOf("62", "hex"), b.indexOf("x")].join();
  },
  () => Buffer.of(1).indexOf({}),
  () => [Buffer.of(1, 2, 3, 4).swap16(), Buffer.of(1, 2, 3, 4).swap32()],
  () => Buffer.of(1).swap64(),
  () => {
    const b = Buffer.of(0xff, 0xfe, 3, 4, 5, 6, 7, 0x88);
    return [b.readInt8(), b.readUint16BE(1), b.readInt32LE(4), b.readIntBE(0, 6), b.readUIntLE(1, 3), b.readFloatBE(2), b.readDoubleLE(), b.readBigInt64BE(), b.readBigUInt64LE()].join();
  },
  () => {
    const b = Buffer.alloc(24);
    return [b.writeInt16BE(-2), b.writeUIntLE(2 ** 40 + 1, 2, 6), b.writeFloatLE(1.5, 8), b.writeUInt32BE("7", 12), b.writeBigInt64LE(BigInt(-3), 16), b.toString("hex")].join();
  },
  () => Buffer.alloc(2).readUInt32LE(),
  () => Buffer.alloc(4).readUInt16LE(3),
  () => Buffer.alloc(4).readUInt8(0.5),
  () => Buffer.alloc(4).readUIntLE(0, 7),
  () => Buffer.alloc(4).writeInt8(128),
  () => Buffer.alloc(4).write("a", 5),
  () => Buffer.alloc(4).write(1),
  () => Object.assign(Buffer.of(1), { tag: "x" }),
  () => Object.keys(Buffer).join(),
  () => [btoa("a\xff"), atob(" YW\nI "), atob("YQ==")],
  () => btoa("€"),
  () => atob("Y$=="),
  () => [...new TextEncoder().encode(text)].join(),
  () => new TextEncoder().encodeInto("a€😀", new Uint8Array(6)),
  () => {
    const decoder = new TextDecoder();
    const bytes = Buffer.from("\ufeffa😀");
    return [...bytes].map((b) => decoder.decode(Uint8Array.of(b), { stream: true })).concat(decoder.decode(bytes.subarray(3, 6))).join("|");
  },
  () => new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.of(0xff)),
  () => [new TextDecoder("utf-16le").decode(Uint8Array.of(0xff, 0xfe, 0x41, 0, 0x42).buffer), new TextDecoder("latin1").encoding],
  () => new TextDecoder("morse"),
  () => [new TextEncoder(), new TextDecoder()],
);
