// The errors of Node's modules, which carry a `code`, and the checks of arguments that raise them.

function codedError(code, message) {
  return withCode($newError("Error", message), code);
}

function codedTypeError(code, message) {
  return withCode($newError("TypeError", message), code);
}

function codedRangeError(code, message) {
  return withCode($newError("RangeError", message), code);
}

function withCode(error, code) {
  $defineValue(error, "code", code, true, true, true);
  $defineValue(error, "toString", codedErrorText, true, false, true);
  return error;
}

function codedErrorText() {
  return this.name + " [" + this.code + "]: " + this.message;
}

// `expected` goes on from "must be": "of type string", or "an instance of Array".
function invalidArgType(name, expected, value) {
  const role = $native.includes(name, ".", 0) ? '" property' : '" argument';
  const message = 'The "' + name + role + " must be " + expected + ". Received " + $native.received(value);
  return codedTypeError("ERR_INVALID_ARG_TYPE", message);
}

function invalidArgValue(name, value, reason) {
  const role = $native.includes(name, ".", 0) ? "The property '" : "The argument '";
  const message = role + name + "' " + (reason ?? "is invalid") + ". Received " + $native.inspect(value, 2);
  return codedTypeError("ERR_INVALID_ARG_VALUE", message);
}

function outOfRange(name, range, value) {
  const message = 'The value of "' + name + '" is out of range. It must be ' + range;
  return codedRangeError("ERR_OUT_OF_RANGE", message + ". Received " + $native.inspect(value, 2));
}

function missingArguments(names) {
  return codedTypeError("ERR_MISSING_ARGS", "The " + names + " must be specified");
}

function invalidThis(type) {
  return codedTypeError("ERR_INVALID_THIS", 'Value of "this" must be of type ' + type);
}

function illegalConstructor() {
  return codedTypeError("ERR_ILLEGAL_CONSTRUCTOR", "Illegal constructor");
}

function classNeedsNew(name) {
  return typeError("Class constructor " + name + " cannot be invoked without 'new'");
}

// What an operation ends with when its signal is aborted. The cause is the signal's reason.
function abortError(cause) {
  const error = $create("ERROR", AbortError.prototype);
  captureStack(error, undefined);
  $defineValue(error, "message", "The operation was aborted", true, false, true);
  if (cause !== undefined) $defineValue(error, "cause", cause, true, false, true);
  $defineValue(error, "code", "ABORT_ERR", true, true, true);
  $defineValue(error, "name", "AbortError", true, true, true);
  return error;
}

AbortError = {
  __proto__: Error,
  $constructor() {
    return abortError(undefined);
  },
};

AbortError.prototype = {
  __proto__: Error.prototype,
  constructor: AbortError,
};

function checkFunction(value, name) {
  if (typeof value !== "function") throw invalidArgType(name, "of type function", value);
}

function checkString(value, name) {
  if (typeof value !== "string") throw invalidArgType(name, "of type string", value);
  return value;
}

function checkObject(value, name) {
  if (typeof value !== "object" || value === null || $isKind(value, "ARRAY")) {
    throw invalidArgType(name, "of type object", value);
  }
}

function checkSignal(signal, name) {
  if (signal !== undefined && (!$isObject(signal) || !("aborted" in signal))) {
    throw invalidArgType(name, "an instance of AbortSignal", signal);
  }
}
