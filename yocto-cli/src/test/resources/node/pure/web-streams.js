const { Readable } = require("stream");
const { text } = require("stream/consumers");

async function main() {
  let count = 0;
  const numbers = new ReadableStream({
    start(controller) { console.log("room for", controller.desiredSize); },
    pull(controller) { controller.enqueue(++count); },
    cancel(reason) { console.log("cancelled", reason); },
  }, { highWaterMark: 2, size() { return 1; } });
  const reader = numbers.getReader();
  console.log(numbers.locked, await reader.read());
  try { numbers.getReader(); } catch (error) { console.log(error.code); }
  reader.releaseLock();
  await reader.read().catch((error) => console.log(error.code));
  for await (const n of numbers) if (n > 3) break;
  console.log(numbers.locked, await numbers.getReader().read());

  const broken = new ReadableStream({ pull() { throw new RangeError("no more"); } }).getReader();
  await broken.read().catch((error) => console.log(error.message));
  await broken.closed.catch((error) => console.log(error.name));

  const blob = new Blob(["tea ", new Uint8Array([116, 105]), new Blob(["me"])], { type: "Text/Plain" });
  console.log(blob, await blob.slice(-4).text(), await text(Readable.fromWeb(blob.stream())));
  const file = new File([blob], "note.txt", { lastModified: 1 });
  console.log(file.name, file.size, file.lastModified, file instanceof require("buffer").Blob);
  for await (const word of Readable.toWeb(Readable.from(["a", "b"]))) console.log(word);
}
main();
