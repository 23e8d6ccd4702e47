// A flag, captured two functions deep, chooses what a continuation is given.
function choose(flag) {
  const identity = (z) => z;
  const branch = (k) => (flag ? k(1) : k(2));
  return identity(branch((x) => x));
}
const one = choose(true);
const two = choose(false);
console.log(one, two);
