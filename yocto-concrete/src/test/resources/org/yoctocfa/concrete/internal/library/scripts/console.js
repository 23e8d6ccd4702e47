console.log("%s|%d|%i|%f|%j|%O|%c|%%|%x", "a", "12.5", 12.5, "1.5x", { a: [1] }, { b: 1 }, "css", 1);
console.log("%s", { a: { b: 1 } }, "%s");
console.log("%s %d %s %s", { toString: () => "mine" }, { valueOf: () => 4 }, -0, Symbol("q"));
console.log("100%", 1);
console.log("%%");
console.log("%o", [1, { a: 2 }]);
const circle = {};
circle.self = circle;
console.log("%j", circle);
console.log();

console.group("g");
console.info("a\nb", { x: 1 });
console.groupEnd();
console.groupEnd();
console.count();
console.count("k");
console.count();
console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null });

console.table([{ a: 1, b: "x" }, { a: 22, c: [1, 2, 3, 4, 5] }]);
console.table([1, [2, 3]]);
console.table(new Map([[1, 2]]));
console.table({ r: { a: 1, b: 2 } }, ["b"]);
