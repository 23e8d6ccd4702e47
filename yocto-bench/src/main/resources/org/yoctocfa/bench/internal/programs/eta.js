// An identity function with a call in its way: a context of the last call alone forgets who called.
function pause() {
  return 10;
}
function identity(value) {
  pause();
  return value;
}
const first = identity((a) => a)(true);
const second = identity((b) => b)(false);
console.log(first, second);
