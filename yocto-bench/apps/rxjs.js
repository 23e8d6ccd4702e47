const { from, of, map, filter, mergeMap, reduce } = require("rxjs");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  from(input("1,2,3").split(",")).pipe(map(Number), filter((n) => n > 1), mergeMap((n) => of(n, n * 10)), reduce((a, b) => a + b, 0))
    .subscribe({ next: (sum) => console.log(sum), complete: () => console.log("done") });
} while (process.env.APP_AGAIN);
