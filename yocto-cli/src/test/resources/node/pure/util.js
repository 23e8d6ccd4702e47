const util = require("util");
const failure = (action) => { try { action(); } catch (error) { console.log(error.code, error.message); } };

console.log(util.format("%s=%d %j %o", "a", 1, { b: [2] }, "c", "rest"), util.format({ toString: () => "x" }));
const nested = { z: { y: { x: { w: 1 } } }, list: [1, 2, 3, 4, 5, 6, 7, 8], text: "long text" };
for (const options of [{ depth: 0 }, { depth: null, sorted: true }, { compact: false, maxArrayLength: 2, maxStringLength: 4 },
  { compact: true, breakLength: Infinity }, { colors: true, depth: 0 }]) {
  console.log(JSON.stringify(util.inspect(nested, options)));
}
class Money { [util.inspect.custom](depth, options, inspect) { return `Money(${depth}, ${inspect([5], options)})`; } }
console.log(util.inspect({ price: new Money() }), util.inspect(new Money(), { customInspect: false }), util.inspect("s"));
console.log(util.formatWithOptions({ depth: 0 }, "%O", nested), util.stripVTControlCharacters("\x1b[1;31mred\x1b[0m"));
const lazy = { get a() { return 1; }, get b() { return { c: 1234567.12345 }; }, set b(value) {}, get d() { throw new Error("no"); } };
console.log(util.inspect(lazy, { getters: true, numericSeparator: true }), util.inspect(lazy, { getters: "set" }));

function Base() {}
function Derived() {}
util.inherits(Derived, Base);
console.log(new Derived() instanceof Base, Derived.super_ === Base, util._extend({ a: 1 }, { b: 2, c: 3 }));
failure(() => util.inherits(Derived, undefined));
failure(() => util.promisify("no"));
console.log(util.deprecate((a) => a + 1, "old", "DEP_TEST")(1), util.debuglog("test").enabled);

const { types } = util;
console.log(types.isDate(new Date(0)), types.isPromise({ then() {} }), types.isUint8Array(Buffer.alloc(1)),
  types.isAsyncFunction(async () => {}), types.isGeneratorFunction(() => {}), types.isProxy(new Proxy({}, {})));
const cycle = () => { const one = { set: new Set([1, { a: 1 }]) }; one.self = one; return one; };
console.log([[cycle(), cycle()], [[1], ["1"]], [new Map([[{}, 1]]), new Map([[{}, 2]])], [NaN, NaN], [0, -0], [new Base(), {}],
  [new Date(1), new Date(2)], [Buffer.from("a"), Buffer.from("a")], [[, 1], [undefined, 1]]].map(([a, b]) => util.isDeepStrictEqual(a, b)).join());

const options = { verbose: { type: "boolean", short: "v" }, name: { type: "string", short: "n", multiple: true }, color: { type: "boolean", default: true } };
console.log(util.parseArgs({ args: ["-vnx", "--name=y", "-n", "z", "file", "--no-color", "--", "-v"], options, allowPositionals: true, allowNegative: true, tokens: true }));
console.log(util.parseArgs({ args: ["--other", "-q", "--k=v", "p"], options, strict: false }));
for (const args of [["--other"], ["file"], ["--name"], ["--name", "-v"], ["--verbose=1"]]) {
  try { util.parseArgs({ args, options }); } catch (error) { console.log(error.code); }
}

function add(a, b, done) { setImmediate(() => (a < 0 ? done(new Error("negative")) : done(null, a + b))); }
async function main() {
  console.log(await util.promisify(add)(1, 2), util.promisify(add).name);
  await util.promisify(add)(-1, 2).catch((error) => console.log(error.message));
  add[util.promisify.custom] = async () => "custom";
  console.log(await util.promisify(add)(), await util.promisify(setTimeout)(1, "slept"));
  util.callbackify(async (x) => x * 2)(4, (error, value) => console.log(error, value));
  util.callbackify(() => Promise.reject(null))((error) => console.log(error.code, error.reason));
}
main();
