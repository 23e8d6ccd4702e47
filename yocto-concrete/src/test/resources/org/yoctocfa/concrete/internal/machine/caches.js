// Each site is run warm, and again after a change that its cache must notice.
const get = (o) => o.x;
const put = (o, v) => ((o.x = v), o);
const own = (o) => Object.keys(o).join();
const root = {};
const middle = Object.create(root);
const leaf = () => Object.create(middle);
const twice = (f) => (f(), f());
console.log(twice(() => get(leaf())));
root.x = 1;
console.log(twice(() => get(leaf())));
middle.x = 2;
console.log(twice(() => get(leaf())));
middle.x = 3;
console.log(twice(() => get(leaf())));
delete middle.x;
console.log(twice(() => get(leaf())), twice(() => own(put(leaf(), 4))));
Object.defineProperty(root, "x", { get: () => 5, set(v) { this.y = v; } });
console.log(twice(() => get(leaf())), twice(() => own(put(leaf(), 6))));
Object.setPrototypeOf(middle, Object.freeze({ x: 7 }));
console.log(twice(() => get(leaf())), twice(() => own(put(leaf(), 8))));
console.log(twice(() => own(put({}, 1))), own(put(Object.preventExtensions({}), 1)));
console.log(twice(() => put({ x: 0 }, 1).x), put(Object.freeze({ x: 0 }), 1).x);

let sum = 0;
for (let i = 0; i < 200; i++) sum += get(put({ ["k" + (i % 20)]: i }, i));
console.log(sum);

const dictionary = {};
for (let i = 0; i < 100; i++) dictionary["k" + i] = i;
console.log(twice(() => get(dictionary)), get(put(dictionary, 1)));
delete dictionary.x;
dictionary.other = "not x";
console.log(get(dictionary), get(put(dictionary, 2)), Object.keys(dictionary).slice(-2).join());

const readGlobal = () => typeof late;
console.log(twice(readGlobal), ((globalThis.late = 1), readGlobal()), (delete late, readGlobal()));
const shout = () => "a".shout;
console.log(twice(shout), ((String.prototype.shout = "!"), shout()));

function Type() {}
const is = (v) => v instanceof Type;
const before = new Type();
console.log(twice(() => is(before)), ((Type.prototype = {}), is(before)), is(new Type()));
Object.defineProperty(Type, Symbol.hasInstance, { value: (v) => v === 1 });
console.log(is(1), is(new Type()));
