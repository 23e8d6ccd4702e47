function report(action) {
  try {
    action();
    console.log("no error");
  } catch (error) {
    console.log(error.name + ": " + error.message);
  }
}
const o = { n: 1, id: (x) => x, list: [0] };
class Point {}
report(() => o.missing(1, ")", /* ) */ 2));
report(() => o.id(3)(4));
report(() => o.id(o).n());
report(() => o.list[0]());
report(() => o?.n());
report(() => (o.n)());
report(() => (0, o.n)());
report(() => (function () {})()());
report(() => o
  .list // a comment
  .nothing());
report(() => new o.n());
report(() => new o.id);
report(() => Point());
report(() => o.missing.deeper);
report(() => (null[0] = 1));
report(() => undefined[Symbol("s")]);
report(() => delete null.x);
report(() => nowhere);
report(() => { early; let early; });
report(() => { const c = 1; c = 2; });
report(() => new (class extends Point { constructor() { this.x = 1; } })());
report(() => { "use strict"; nowhere = 1; });
report(() => { "use strict"; Object.freeze({ k: 1 }).k = 2; });
report(() => { "use strict"; Object.freeze([1])[0] = 2; });
report(() => { "use strict"; Object.preventExtensions(new Point()).k = 2; });
report(() => { "use strict"; ({ get k() {} }).k = 2; });
report(() => { "use strict"; "text".k = 2; });
report(() => { "use strict"; "text"[0] = 2; });
report(() => { "use strict"; delete Object.freeze(new Point()).k, delete [].length; });
report(() => { for (let s = "ab"; ; ) s += s; });
