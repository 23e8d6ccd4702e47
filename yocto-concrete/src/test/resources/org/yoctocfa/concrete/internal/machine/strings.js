let appended = "";
let prepended = "";
for (let i = 0; i < 100000; i++) {
  appended += i % 10;
  prepended = (9 - (i % 10)) + prepended;
}
console.log(appended.length, appended === prepended, appended == prepended, appended[99999]);

// Each call gives a concatenation that nothing has read yet.
const long = (tail) => "0".repeat(40) + tail;
console.log(typeof long(1), !long(1), +long(7), long(7) * 2, long(1) < long(2), long(3) == 3);
const keyed = { [long("k")]: 1 };
console.log(keyed[long("k")], long("k") in keyed, new Set([long(1), long(1)]).size);
console.log([long(1)].indexOf(long(1)), Object(long(1)).length, Symbol(long(1)).description);
console.log({ inside: long(2) });
switch (long(5)) {
  case "00000000000000000000000000000000000000005":
    console.log("matched");
}
