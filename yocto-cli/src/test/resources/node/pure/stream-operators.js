const { Readable } = require("stream");
const consumers = require("stream/consumers");

const numbers = () => Readable.from([1, 2, 3, 4, 5]);
async function main() {
  console.log(await numbers().drop(1).filter(async (n) => n !== 3).map((n) => n * 2).flatMap((n) => [n, -n]).take(3).toArray());
  console.log(await numbers().reduce((sum, n) => sum + n), await numbers().find((n) => n > 1), await numbers().every((n) => n < 5));
  await numbers().forEach((n) => console.log(n), { signal: AbortSignal.abort() }).catch((error) => console.log(error.code));
  const parts = () => Readable.from([Buffer.from('["'), Buffer.from([0xc3]), Buffer.from([0xa9]), '"]']);
  console.log(await consumers.json(parts()), await consumers.buffer(parts()), (await consumers.arrayBuffer(parts())).byteLength);
}
main();
