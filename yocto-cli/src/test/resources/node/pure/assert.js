const assert = require("assert");
const strict = require("assert/strict");

function outcome(action, showsMessage = true) {
  try {
    action();
    console.log("passes");
  } catch (error) {
    console.log(error.name, error.code, error.operator, showsMessage ? JSON.stringify(error.message) : "");
  }
}
const thrower = () => { throw Object.assign(new RangeError("too far"), { code: 7 }); };

outcome(() => { assert(1); assert.equal(1, "1"); assert.deepEqual({ a: [1] }, { a: ["1"] }); strict.notEqual(1, "1"); assert.ifError(null); });
outcome(() => assert.ok(0), false);
outcome(() => assert(false, "said so"));
outcome(() => assert(false, new TypeError("own")));
outcome(() => assert.equal(1, 2));
outcome(() => strict.equal(1, 2));
outcome(() => assert.notStrictEqual(1, 1));
outcome(() => assert.deepStrictEqual({ a: 1, b: 2, c: 3 }, { a: 1, b: 4, c: 3 }));
outcome(() => assert.strictEqual({}, {}));
outcome(() => assert.fail());
outcome(() => assert.match("abc", /d/));
outcome(() => assert.ifError(new Error("passed on")));
for (const expected of [undefined, RangeError, /far/, { code: 7, message: /^too/ }, (error) => error.code === 7, TypeError, { code: 8 }]) {
  outcome(() => assert.throws(thrower, expected), false);
}
outcome(() => assert.throws(() => {}, TypeError));
outcome(() => assert.doesNotThrow(thrower));
outcome(() => assert.doesNotThrow(thrower, TypeError));
assert.rejects(async () => thrower(), RangeError)
  .then(() => assert.rejects(Promise.resolve()))
  .catch((error) => console.log(error instanceof assert.AssertionError, error.message));
