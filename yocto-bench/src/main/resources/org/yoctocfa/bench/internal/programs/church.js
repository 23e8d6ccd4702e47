// Multiplication distributes over addition, shown on Church numerals.
const zero = (f) => (x) => x;
const successor = (n) => (f) => (x) => f(n(f)(x));
const plus = (m) => (n) => (f) => (x) => m(f)(n(f)(x));
const times = (m) => (n) => (f) => m(n(f));
const predecessor = (n) => (f) => (x) => n((g) => (h) => h(g(f)))((_) => x)((u) => u);
const isZero = (n) => n((_) => false)(true);
const equal = (m) => (n) => {
  if (isZero(m)) return isZero(n);
  return !isZero(n) && equal(predecessor(m))(predecessor(n));
};
const one = successor(zero);
const two = successor(one);
const three = successor(two);
console.log(equal(times(two)(plus(one)(three)))(plus(times(two)(one))(times(two)(three))));
