class Named extends Error {
  constructor() {
    super("m");
    this.name = "Named";
  }
}
class ByGetter extends Error {
  get name() {
    return "ByGetter";
  }
}
function Old(message) {
  Error.captureStackTrace(this, Old);
  this.name = "Old";
  this.message = message;
}
for (const error of [new Named(), new ByGetter("g"), new Old("o")]) {
  console.log(error.stack.split("\n")[0], error.stack.includes("at new"));
}

Error.stackTraceLimit = 0;
console.log(new Named(), [new RangeError("r")], Object.assign(new Error("e"), { code: 1 }));
console.log(new (class Quiet extends Error {})("q", { cause: 1 }), new AggregateError([1], "all"));

show(
  () => [].reduce(Math.max),
  () => [1].forEach({}),
  () => new Array(-1),
  () => "a".repeat(-1),
  () => (1).toFixed(101),
  () => Object.keys(null),
  () => Object.defineProperty(Object.freeze({ a: 1 }), "a", { value: 2 }),
  () => Object.freeze([1]).push(2),
  () => Object.create(1),
  () => Object.setPrototypeOf(Object.preventExtensions({}), {}),
  () => Map(),
  () => new Map([1]),
  () => new Set({}),
  () => new WeakMap().set(1, 1),
  () => Array.from(null),
  () => Map.prototype.get.call({}),
  () => Symbol() + "",
  () => +Symbol(),
  () => Object.create(null) + "",
  () => 1 instanceof 1,
  () => "a" in "b",
  () => decodeURIComponent("%"),
  () => function () {}.caller,
  () => (() => {}).caller,
);
