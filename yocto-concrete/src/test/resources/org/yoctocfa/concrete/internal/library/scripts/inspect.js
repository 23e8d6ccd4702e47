const log = console.log;
const range = (length, make) => Array.from({ length }, (unused, i) => make(i));

log([1, 2, 3], { a: 1, b: { c: { d: { e: 1 } } } }, [[1, [2, [3, [4]]]]]);
log("bare", ["s", "it's", 'a"b\'c', "a\nb\t\x01\x7f\ud800\\"]);
log(range(30, (i) => i * i));
log(range(120, (i) => i));
log(range(26, (i) => String.fromCharCode(97 + i).repeat((i % 7) + 1)));
log(range(8, (i) => ({ i })));
log(["日本語", "é", "a", "bb", "ccc", "dddd", "😀", "x"], [1, 2, 3, 4, 5, 6, "a"]);
log([, , 1, ,], new Array(5), Object.assign([1, 2], { x: 1 }), [undefined, null, -0, NaN]);

class A {
  x = 1;
}
class B extends A {
  static z = 1;
}
log(new A(), new B(), A, B, class {}, () => 1, function named() {}, Math.max);
log(Object.create(null), Object.create(Object.create(null)), B.prototype, Math);
log((class Stack extends Array {}).from([1, 2]), new (class Bag extends Map {})([[1, 2]]));
log({ a: { b: { A, m: new Map([[1, 2]]), a: [1], e: [], n: new A(), r: /x/ } } });

const circle = { name: "c" };
circle.self = circle;
circle.list = [circle, { circle }];
log(circle);

const map = new Map([[1, { a: 1 }], [{ k: 1 }, "v"]]);
log(map, new Set([1, "a", [1]]), new Map(), new WeakSet());
log(map.keys(), map.entries(), new Set([1]).values(), [1].values());
log(new Number(1), new String("ab"), Object(Symbol("s")), Symbol());
log({ [Symbol("k")]: 1, "a-b": 2, $x: 3, _y: 4, 1: 5, ["__proto__"]: 6, "": 7 });
log(/a\/b/gi, new RegExp("/\n"), new RegExp(""), "abc".match(/(?<x>b)(z)?/));
log({ get a() {}, set b(v) {}, get c() {}, set c(v) {} });
(function () {
  log(arguments);
})(1, "a");
log({ text: "the first line is rather long, as lines go\nand the second is long as well\nend" });
for (const width of [58, 59, 60, 61, 62]) log({ ["k".repeat(width)]: 1, b: 2 });

log(new (class { get [Symbol.toStringTag]() { return "tag"; } })());
const custom = Symbol.for("nodejs.util.inspect.custom");
log([{ [custom]: (depth) => ({ depth }) }], { a: { [custom]: () => "p\nq" } });
log(new Map([[1, { [custom]: (depth, options, inspect) => "<" + inspect([2]) + ">" }]]));
