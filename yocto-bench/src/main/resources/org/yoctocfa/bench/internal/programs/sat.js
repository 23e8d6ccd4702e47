// Satisfiability by brute force, with one nested closure for each variable.
const formula = (a, b, c, d, e, f, g) =>
  (a || b) && (a || !b || !c) && (c || d) && (!d || a) && (!b || !c) && (d || b) && (e || !f) && !g;
const tryBoth = (rest) => rest(true) || rest(false);
const solve = (p) =>
  tryBoth((a) =>
    tryBoth((b) =>
      tryBoth((c) =>
        tryBoth((d) => tryBoth((e) => tryBoth((f) => tryBoth((g) => p(a, b, c, d, e, f, g))))),
      ),
    ),
  );
console.log(solve(formula));
