var jobs = new library([], function (a, b) {
  return a.due - b.due;
});
for (var i = 0; i < 50; i++) jobs.push({ id: i, due: (i * 37) % 50 });
var order = [];
while (jobs.length > 45) order.push(jobs.pop().id);
console.log(order.join(" "), jobs.peek().due);
