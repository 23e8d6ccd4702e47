// node:assert. AssertionError and its messages are in AssertionError.js.

node:assert = {
  $function(...values) {
    if (!values[0]) throw falsyAssertion(values);
  },
  name: "ok", // read-only
  fail(message) { // enumerable, length 5
    throw failedAssertion(undefined, undefined, message, "fail", "Failed");
  },
  AssertionError: AssertionError, // enumerable
  ok: node:assert, // enumerable
  equal(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (actual != expected && (actual === actual || expected === expected)) throw failedComparison(actual, expected, values[2], "==");
  },
  notEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (actual == expected || (actual !== actual && expected !== expected)) throw failedComparison(actual, expected, values[2], "!=");
  },
  deepEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (!deeplyEqual(actual, expected, false)) throw failedComparison(actual, expected, values[2], "deepEqual");
  },
  notDeepEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (deeplyEqual(actual, expected, false)) throw failedComparison(actual, expected, values[2], "notDeepEqual");
  },
  deepStrictEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (!deeplyEqual(actual, expected, true)) throw failedComparison(actual, expected, values[2], "deepStrictEqual");
  },
  notDeepStrictEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (deeplyEqual(actual, expected, true)) throw failedComparison(actual, expected, values[2], "notDeepStrictEqual");
  },
  strictEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (!sameValue(actual, expected)) throw failedComparison(actual, expected, values[2], "strictEqual");
  },
  notStrictEqual(...values) { // enumerable, length 3
    if (values.length < 2) throw missingOperands();
    const actual = $ownValue(values, 0), expected = $ownValue(values, 1);
    if (sameValue(actual, expected)) throw failedComparison(actual, expected, values[2], "notStrictEqual");
  },
  throws(action, expected, message) { // enumerable, length 1
    checkFunction(action, "fn");
    try {
      action();
    } catch (error) {
      return checkThrown(error, expected, message, "throws");
    }
    throw nothingThrown(expected, message, "throws");
  },
  rejects(action, expected, message) { // enumerable, length 1
    const missing = () => {
      throw nothingThrown(expected, message, "rejects");
    };
    return judgeOutcome(action, missing, (error) => checkThrown(error, expected, message, "rejects"));
  },
  doesNotThrow(action, expected, message) { // enumerable, length 1
    checkFunction(action, "fn");
    try {
      action();
    } catch (error) {
      throw unwanted(error, expected, message, "doesNotThrow");
    }
  },
  doesNotReject(action, expected, message) { // enumerable, length 1
    return judgeOutcome(action, Function.prototype, (error) => {
      throw unwanted(error, expected, message, "doesNotReject");
    });
  },
  ifError(value) { // enumerable
    if (value == null) return;
    const shown = typeof value.message === "string" ? value.message || $native.className(value) : inspectValue(value);
    throw failedAssertion(value, null, "ifError got unwanted exception: " + shown, "ifError", "");
  },
  match(text, pattern, message) { // enumerable
    checkMatch(text, pattern, message, true);
  },
  doesNotMatch(text, pattern, message) { // enumerable
    checkMatch(text, pattern, message, false);
  },
  strict: node:assert/strict, // enumerable
};

node:assert/strict = {
  $function(...values) {
    if (!values[0]) throw falsyAssertion(values);
  },
  name: "strict", // read-only
  AssertionError: AssertionError, // enumerable
  ok: node:assert, // enumerable
  equal: node:assert.strictEqual, // enumerable
  notEqual: node:assert.notStrictEqual, // enumerable
  deepEqual: node:assert.deepStrictEqual, // enumerable
  notDeepEqual: node:assert.notDeepStrictEqual, // enumerable
  fail: node:assert.fail, // enumerable
  throws: node:assert.throws, // enumerable
  rejects: node:assert.rejects, // enumerable
  doesNotThrow: node:assert.doesNotThrow, // enumerable
  doesNotReject: node:assert.doesNotReject, // enumerable
  ifError: node:assert.ifError, // enumerable
  match: node:assert.match, // enumerable
  doesNotMatch: node:assert.doesNotMatch, // enumerable
  deepStrictEqual: node:assert.deepStrictEqual, // enumerable
  notDeepStrictEqual: node:assert.notDeepStrictEqual, // enumerable
  strictEqual: node:assert.strictEqual, // enumerable
  notStrictEqual: node:assert.notStrictEqual, // enumerable
  strict: node:assert/strict, // enumerable
};

function missingOperands() {
  return missingArguments('"actual" and "expected" arguments');
}

function falsyAssertion(values) {
  if (values.length === 0) return failedAssertion(undefined, true, undefined, "==", "No value argument passed to `assert.ok()`");
  return failedComparison(values[0], true, values[1], "==");
}

function checkMatch(text, pattern, message, wanted) {
  if (!$isKind(pattern, "REGEXP")) throw invalidArgType("regexp", "an instance of RegExp", pattern);
  if (typeof text === "string" && (builtinExec(pattern, text) !== null) === wanted) return;
  const verdict = wanted ? "did not match" : "was expected to not match";
  const usual = typeof text === "string"
    ? "The input " + verdict + " the regular expression " + $native.inspect(pattern, 0) + ". Input:\n\n" + $native.inspect(text, 0) + "\n"
    : 'The "string" argument must be of type string. Received ' + $native.received(text);
  throw failedAssertion(text, pattern, message, wanted ? "match" : "doesNotMatch", usual);
}

// A promise of what one of two functions says of the promise that `action` is, or gives.
function judgeOutcome(action, onFulfilled, onRejected) {
  return (async () => {
    const promise = typeof action === "function" ? action() : action;
    if (typeof promise?.then !== "function") {
      if (typeof action === "function") throw invalidReturn("instance of Promise", "promiseFn", promise);
      throw invalidArgType("promiseFn", "of type function or an instance of Promise", action);
    }
    try {
      await promise;
    } catch (error) {
      return onRejected(error);
    }
    return onFulfilled();
  })();
}

function nothingThrown(expected, message, operator) {
  const note = typeof expected === "string" ? expected : message;
  const name = $isObject(expected) && expected.name ? ` (${expected.name})` : "";
  const text = "Missing expected " + (operator === "rejects" ? "rejection" : "exception") + name + (note ? `: ${note}` : ".");
  return failedAssertion(undefined, $isObject(expected) ? expected : undefined, text, operator, "");
}

// The error itself goes on if it is not of the kind that was ruled out.
function unwanted(error, expected, message, operator) {
  if ($isObject(expected) && !fitsKind(error, expected)) return error;
  const note = typeof expected === "string" ? expected : message;
  const start = "Got unwanted " + (operator === "doesNotReject" ? "rejection" : "exception") + (note ? `: ${note}` : ".");
  return failedAssertion(error, expected, `${start}\nActual message: "${error?.message}"`, operator, "");
}

// Whether an error fits a pattern, a class, or a function that validates it.
function fitsKind(error, expected) {
  if ($isKind(expected, "REGEXP")) return builtinExec(expected, String(error)) !== null;
  if (expected.prototype !== undefined && error instanceof expected) return true;
  return expected !== Error && !inheritsFrom(expected, Error) && $call(expected, {}, error) === true;
}

function checkThrown(error, expected, message, operator) {
  if (expected == null || typeof expected === "string") return;
  if (!$isObject(expected)) throw invalidArgType("error", "of type function or an instance of Error, RegExp, or Object", expected);
  const isKind = typeof expected === "function" || $isKind(expected, "REGEXP");
  if (isKind ? fitsKind(error, expected) : fitsProperties(error, expected)) return;
  const usual = "The error does not fit " + inspectValue(expected) + ". Received " + $native.show(error);
  throw failedAssertion(error, expected, message, operator, usual);
}

function fitsProperties(error, expected) {
  if (!$isObject(error)) return false;
  const names = Object.keys(expected);
  if (expected instanceof Error) $splice(names, 0, 0, ["name", "message"]);
  for (let i = 0; i < names.length; i++) {
    const name = $ownValue(names, i);
    const found = error[name];
    const wanted = expected[name];
    if (typeof found === "string" && $isKind(wanted, "REGEXP") && builtinExec(wanted, found) !== null) continue;
    if (!(name in error) || !deeplyEqual(found, wanted, true)) return false;
  }
  return true;
}
