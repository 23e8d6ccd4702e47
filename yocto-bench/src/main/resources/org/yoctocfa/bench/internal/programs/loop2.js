// Two nested loops, written as functions that are tied by assignment.
let outer = null;
outer = (i, total) => {
  if (i === 0) return total;
  let inner = null;
  inner = (j, step, sum) => (j === 0 ? outer(i - 1, sum) : inner(j - 1, step, step(sum)));
  return inner(10, (n) => n + i, total);
};
console.log(outer(10, 0));
