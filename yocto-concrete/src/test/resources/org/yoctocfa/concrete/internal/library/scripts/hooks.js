console.log(Promise.resolve({ a: 1 }), new Promise(() => {}), new WeakRef([1]), new (class Job extends Promise {})((done) => done(2)));
const failed = Promise.reject(3);
failed.catch(() => {});
console.log([failed], [1].values().map(String), Object.assign(new Date(0), { note: 1 }));

const { log, warn } = console;
console.log = (...values) => log("[log]", ...values);
console.warn = (...values) => log("[warn]", ...values);
console.group("group", 1);
console.count();
console.groupEnd();
console.assert(false);
console.assert(false, "%s", 1);
console.assert(false, { a: 1 });
console.table([{ get a() { return 1; } }, { b: 2 }]);
console.table(5);
Object.assign(console, { log, warn });

function inner() {
  const holder = {};
  Error.captureStackTrace(holder, inner);
  return holder.stack;
}
function outer() {
  return inner();
}
const usual = Error.prepareStackTrace;
Error.prepareStackTrace = (error, [site]) => [error.name, site.getFunctionName(), site.isConstructor(), site.getLineNumber() > 0];
console.log(outer());
(function reads() {
  try {
    null.x;
  } catch (error) {
    console.log(error.stack, error.stack === error.stack);
  }
})();
Error.prepareStackTrace = usual;
Error.stackTraceLimit = 25;
console.log((function deep(n) { return n ? deep(n - 1) : new Error().stack.split("\n").length; })(40));

console.log(JSON.parse('{"a": [1.0, "\\u0041"], "b": {"c": 1}, "b": 1e3}', (key, value, { source }) => source ?? value));
console.log(JSON.stringify({ big: JSON.rawJSON("12345678901234567890") }), "ΑΣ ΑΣΑ Σ".toLowerCase());
Array.fromAsync([Promise.resolve(1), 2], async (n) => n * 2).then(log);
