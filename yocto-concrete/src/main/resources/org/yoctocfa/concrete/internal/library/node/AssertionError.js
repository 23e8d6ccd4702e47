// The error of a failed assertion, and the message that it gets if the program gives none.

AssertionError = {
  __proto__: Error,
  $constructor(options) {
    if (new.target === undefined) throw classNeedsNew("AssertionError");
    checkObject(options, "options");
    const { actual, expected, operator, message } = options;
    const text = message == null ? comparisonMessage(actual, expected, operator) : String(message);
    return newAssertionError(prototypeFor(new.target, AssertionError.prototype), actual, expected, operator, text, !message);
  },
};

AssertionError.prototype = {
  __proto__: Error.prototype,
  constructor: AssertionError,
  toString() {
    return `${this.name} [${this.code}]: ${this.message}`;
  },
};

function newAssertionError(prototype, actual, expected, operator, message, generated) {
  const error = $create("ERROR", prototype);
  captureStack(error, undefined);
  $defineValue(error, "message", message, true, false, true);
  $defineValue(error, "generatedMessage", generated, true, true, true);
  $defineValue(error, "name", "AssertionError", true, false, true);
  $defineValue(error, "code", "ERR_ASSERTION", true, true, true);
  $defineValue(error, "actual", actual, true, true, true);
  $defineValue(error, "expected", expected, true, true, true);
  $defineValue(error, "operator", operator, true, true, true);
  return error;
}

// A message that is an error is thrown in place of the AssertionError.
function failedAssertion(actual, expected, message, operator, usualMessage) {
  if (message instanceof Error) return message;
  const text = message == null ? usualMessage : String(message);
  return newAssertionError(AssertionError.prototype, actual, expected, operator, text, message == null);
}

function failedComparison(actual, expected, message, operator) {
  return failedAssertion(actual, expected, message, operator, message == null ? comparisonMessage(actual, expected, operator) : "");
}

operandStyle = {
  showHidden: false,
  depth: 1000,
  colors: false,
  customInspect: false,
  maxArrayLength: Infinity,
  maxStringLength: 10000,
  breakLength: 80,
  compact: false,
  sorted: true,
  getters: true,
};

function comparisonMessage(actual, expected, operator) {
  const left = inspectWith(actual, operandStyle);
  const right = inspectWith(expected, operandStyle);
  // The text is of no use to an analysis.
  if ($native.inAnalysis()) return $native.anyString();
  const apart = $native.includes(left, "\n", 0) || left.length > 5;
  switch (operator) {
    case "strictEqual":
      if (!$isObject(actual) || !$isObject(expected)) return "Expected values to be strictly equal:\n" + difference(left, right);
      if (left === right) return "Values have same structure but are not reference-equal:\n\n" + left + "\n";
      return 'Expected "actual" to be reference-equal to "expected":\n' + difference(left, right);
    case "deepStrictEqual":
      return "Expected values to be strictly deep-equal:\n" + difference(left, right);
    case "notStrictEqual":
      return 'Expected "actual" to be strictly unequal to:' + (apart ? "\n\n" : " ") + left;
    case "notDeepStrictEqual":
      return 'Expected "actual" not to be strictly deep-equal to:' + (apart ? "\n\n" + left + "\n" : " " + left);
    case "deepEqual":
      return "Expected values to be loosely deep-equal:\n\n" + left + "\n\nshould loosely deep-equal\n\n" + right;
    case "notDeepEqual":
      return 'Expected "actual" not to be loosely deep-equal to:\n\n' + left;
    default:
      return `${left} ${operator} ${right}`;
  }
}

// Marks the lines between those with which both texts start and end.
function difference(left, right) {
  const added = $native.split(left, "\n", left.length);
  const removed = $native.split(right, "\n", right.length);
  if (added.length === 1 && removed.length === 1 && left.length + right.length <= 12) return "\n" + left + " !== " + right + "\n";
  let start = "";
  let end = "";
  while (added.length > 0 && added[0] === removed[0]) {
    start += "  " + removeElement(added, 0) + "\n";
    removeElement(removed, 0);
  }
  while (added.length > 0 && added[added.length - 1] === removed[removed.length - 1]) {
    end = "  " + removeElement(added, added.length - 1) + "\n" + end;
    removeElement(removed, removed.length - 1);
  }
  for (let i = 0; i < added.length; i++) start += "+ " + added[i] + "\n";
  for (let i = 0; i < removed.length; i++) start += "- " + removed[i] + "\n";
  return "+ actual - expected\n\n" + start + end;
}
