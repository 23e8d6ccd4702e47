const count = (n) => (n === 0 ? 0 : 1 + count(n - 1));
const viaMap = (n) => (n === 0 ? 0 : [n - 1].map(viaMap)[0] + 1);
const viaGetter = { n: 2000, get depth() { return this.n-- === 0 ? 0 : this.depth + 1; } };
console.log(count(10000), viaMap(2000), viaGetter.depth);

let unwound = 0;
function endless() {
  try {
    endless();
  } finally {
    unwound++;
  }
}
try {
  endless();
} catch (error) {
  console.log(error instanceof RangeError, error.message, unwound > 5000);
}
try {
  ({ valueOf() { return this + 1; } }) + 1;
} catch (error) {
  console.log(error.name, count(100));
}
