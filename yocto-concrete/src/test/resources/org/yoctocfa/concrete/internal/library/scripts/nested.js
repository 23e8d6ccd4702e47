// The getters that console.log runs within its arguments.
const read = new Set();
class Tagged {
  constructor(id) {
    this.id = id;
  }
  get [Symbol.toStringTag]() {
    read.add(this.id);
    return "tag" + this.id;
  }
}
console.log({ a: new Tagged(1), b: [new Tagged(2)], c: { d: { e: new Tagged(3), f: { g: new Tagged(4) } } } });
console.log(new Map([[new Tagged(5), new Set([new Tagged(6)])]]), { [Symbol("s")]: new Tagged(7) });
const ring = { a: { b: { c: { d: new Tagged(8) } } } };
ring.self = ring;
console.dir(ring, { depth: null });
console.log([...Array(100).fill(0), new Tagged(9)]);
console.log({ get lazy() { return new Tagged(10); } });
console.log([...read].join());
