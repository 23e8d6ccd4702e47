// A handler that notes each trap that is asked for, and lets the operation through.
const log = [];
const spy = (target) =>
  new Proxy(target, new Proxy({}, {
    get: (_, trap) => (...values) => {
      log.push(typeof values[1] === "string" || typeof values[1] === "symbol" ? trap + " " + String(values[1]) : trap);
      return Reflect[trap](...values);
    },
  }));
function traps(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    result = error.name;
  }
  console.log(result, "|", log.splice(0).join(", "));
}
const pair = () => spy({ a: 1, [Symbol("s")]: 2 });
traps(() => pair().a);
traps(() => (pair().b = 2));
traps(() => delete pair().a);
traps(() => 0 in pair());
traps(() => Object.keys(pair()));
traps(() => Object.entries(pair()));
traps(() => ({ ...pair() }));
traps(() => Object.assign({}, pair()));
traps(() => Object.isFrozen(Object.freeze(pair())));
traps(() => JSON.stringify([spy([1, 2]), pair()]));
traps(() => { const names = []; for (const name in pair()) names.push(name); return names; });
traps(() => Object.create(pair()).a);
traps(() => { const child = Object.create(pair()); child.a = 3; return child.a; });
traps(() => pair() instanceof Object);
traps(() => [Array.isArray(spy([])), Object.prototype.toString.call(spy([]))]);
traps(() => [0].concat(spy([1, , 3])));
traps(() => spy([1, 2]).map((x) => 2 * x));
traps(() => spy([]).push(1));
traps(() => spy((x) => x + 1)(1));
traps(() => new (spy(class Point { x = 1; }))());
traps(() => new (spy(() => {}))());
traps(() => new (class Child extends spy(function Base() { this.base = new.target.name; }) {})().base);
traps(() => [typeof pair(), typeof spy(() => {}), Function.prototype.toString.call(spy(() => {}))]);
traps(() => new Proxy(Object.freeze({ a: 1 }), { get: () => 2 }).a);
traps(() => Object.keys(new Proxy(Object.preventExtensions({}), { ownKeys: () => ["a"] })));
traps(() => { "use strict"; new Proxy({}, { set: () => false }).a = 1; });
const { proxy, revoke } = Proxy.revocable({ a: 1 }, {});
console.log(proxy, [new Proxy(function f() {}, {})]);
revoke();
traps(() => proxy.a);
console.log(proxy);
