const texts = ["", "{", "[1,", '{"a":1,}', "[1 2]", "trux", "01", "-", "1.", "1e", '"a', '"\\x"'];
texts.push('"\\u12"', '"\n"', "1 1", "undefined", "{a:1}", "[" + "1,".repeat(20) + "x]");
texts.push(' {"__proto__": 1, "2": [{}, [], "\\u0041\\n"], "1": -0, "t": [true, null, 1e2]} ');
for (const text of texts) show(() => JSON.parse(text));

const circle = { a: { b: [{ d: {} }] } };
circle.a.b[0].d.e = circle;
show(
  () => JSON.stringify(circle),
  () => JSON.stringify({ a: [1, { b: undefined, c: [] }, () => 1], s: "\ud800\x1f" }, null, 2),
  () => JSON.stringify({ a: 1, b: 2 }, ["b", "b"], "--"),
  () => JSON.stringify([{ toJSON: (key) => key }, new Number(NaN)], (key, value) => value),
  () => JSON.parse("[1,[2]]", (key, value) => (typeof value === "number" ? -value : value)),
);
