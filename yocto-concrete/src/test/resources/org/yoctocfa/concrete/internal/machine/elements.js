const a = [1, 2, 3];
a[5000] = 4;
a[4294967294] = 5;
a[4294967295] = 6;
a[-1] = a[1.5] = a["01"] = 7;
console.log(a.length, Object.keys(a).join(), a["5000"], a[-0]);
a.length = 2;
console.log(a.length, Object.keys(a).join(), a[2], a[5000]);

const pinned = [0, 1, 2, 3];
Object.defineProperty(pinned, 1, { configurable: false });
pinned.length = 0;
console.log(pinned.length, pinned.join());
const fixed = Object.defineProperty([1], "length", { writable: false });
fixed[0] = 2;
fixed[1] = 3;
console.log(fixed.length, fixed[0], fixed[1]);

const backwards = [];
for (let i = 3000; i >= 0; i--) backwards[i] = i;
console.log(backwards.length, backwards.reduce((x, y) => x + y), Object.keys(backwards).length);
backwards.length = 1;
console.log(backwards[3000], backwards[1], backwards[0]);

const queue = Array.from({ length: 100 }, (_, i) => i);
while (queue.length > 3) queue.shift();
queue.unshift("a", "b");
queue.splice(1, 2, "c", "d", "e", "f", "g", "h");
const holey = [0, , 2, 3];
holey.shift();
holey.splice(1, 0, "x");
console.log(queue, holey);

const guarded = Object.create(Object.defineProperty({}, 0, { set(v) { this.got = v; } }));
guarded[0] = "zero";
guarded[1] = "one";
console.log(Object.keys(guarded).join(), guarded.got);
const heir = Object.create([1, 2]);
heir.length = 5;
console.log(heir.length, heir[1], Object.getPrototypeOf(heir).length);

const text = new String("ab");
text[0] = "x";
text[3] = "y";
text.length = 0;
console.log(Object.getOwnPropertyNames(text).join(), text[0], text.length, delete text[1]);
const hidden = Object.create({ a: 1, b: 2, 0: 0 }, { a: {}, c: { enumerable: true } });
for (const name in hidden) console.log(name);

(function (p, q, r) {
  p = 10;
  arguments[1] = 20;
  r = 30;
  console.log(arguments[0], q, arguments[2], arguments.length);
  delete arguments[0];
  arguments[0] = 11;
  Object.defineProperty(arguments, 1, { value: 21, writable: false });
  console.log(p, q);
  q = 22;
  console.log(arguments[1], q);
})(1, 2);
