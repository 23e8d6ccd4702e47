const log = (text) => () => console.log(text);
setTimeout(log("timeout 500"), 500);
setTimeout(() => {
  console.log("timeout 0");
  setTimeout(log("nested timeout"), 20);
  setImmediate(log("nested immediate"));
  Promise.resolve().then(log("job of a timer"));
  process.nextTick(log("tick of a timer"));
}, 0);
setTimeout((a, b) => console.log("arguments", a, b), 1, "x", "y");
clearTimeout(setTimeout(log("cleared"), 1));
clearTimeout(+setTimeout(log("cleared by number"), 1));
clearImmediate(setImmediate(log("cleared immediate")));
setTimeout(log("unreferenced"), 1e7).unref();
let beats = 0;
setInterval(function () {
  console.log("beat", ++beats, this.hasRef());
  if (beats === 3) clearInterval(this);
}, 100);
queueMicrotask(() => {
  process.nextTick(log("tick of a job"));
  queueMicrotask(log("job of a job"));
});
process.nextTick(console.log, "tick");

Promise.resolve(Promise.resolve(1)).then(log("same promise"));
new Promise((resolve) => resolve(Promise.resolve())).then(log("adopted"));
Promise.resolve().then(log("first")).then(log("second")).then(log("third")).then(log("fourth"));
const late = Promise.reject(new Error("late"));
process.nextTick(() => late.catch((error) => console.log("caught", error.message)));
Promise.all([1, Promise.resolve(2), { then: (resolve) => resolve(3) }]).then(console.log);
Promise.allSettled([1, Promise.reject(2)]).then(console.log);
Promise.any([Promise.reject(1), Promise.reject(2)]).catch((error) => console.log(error.name, error.errors));
Promise.race([new Promise(() => {}), 4]).finally(log("finally")).then(console.log);
class Sub extends Promise {}
console.log(Sub.resolve(1).then() instanceof Sub, Object.keys(Promise.withResolvers()));
