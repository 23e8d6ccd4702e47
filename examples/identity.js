// Without contexts, both calls share one `x`, so `a` and `b` each seem to hold both functions.
// With --preset 1cfa they are told apart.
const id = (x) => x;

function hello() { return "hello"; }
function answer() { return 42; }

const a = id(hello);
const b = id(answer);

console.log(a(), b());
b();
