// Error and its kinds.

function typeError(message) { // shared
  return $newError("TypeError", message);
}

function rangeError(message) { // shared
  return $newError("RangeError", message);
}

function constructError(newTarget, usualPrototype, message, options) {
  const error = $create("ERROR", prototypeFor(newTarget, usualPrototype));
  captureStack(error, undefined);
  if (message !== undefined) $defineValue(error, "message", $toString(message), true, false, true);
  if ($isObject(options) && "cause" in options) {
    $defineValue(error, "cause", options.cause, true, false, true);
  }
  return error;
}

function captureStack(object, above) {
  $native.captureStack(object, above, Error.stackTraceLimit);
  $defineAccessor(object, "stack", getStack, setStack, false, true);
}

function getStack() {
  const prepare = Error.prepareStackTrace;
  if (prepare !== $intrinsic("ErrorPrepareStackTrace") && typeof prepare === "function" && $isObject(this)) {
    if (!Error.$preparing && $native.isStackUnread(this)) return prepareStack(this, prepare);
  }
  return $native.readStack(this, $call($intrinsic("Error.prototype.toString"), this));
}

function setStack(value) {
  if ($isObject(this) && $isExtensible(this)) $defineValue(this, "stack", value, true, false, true);
}

Error = {
  $constructor(message, options) { // length 1
    return constructError(new.target, Error.prototype, message, options);
  },
  captureStackTrace(object, constructor) {
    if (!$isObject(object)) throw typeError("Invalid argument " + $native.show(object));
    if (!$isExtensible(object) || ($hasOwn(object, "stack") && !$isConfigurable(object, "stack"))) {
      throw typeError("Cannot define property stack, object is not extensible");
    }
    captureStack(object, constructor);
  },
  stackTraceLimit: 10, // enumerable
  prepareStackTrace: ErrorPrepareStackTrace,
  $preparing: false,
};

Error.prototype = {
  constructor: Error,
  name: "Error",
  message: "",
  toString() {
    if (!$isObject(this)) throw incompatibleReceiver("Error.prototype.toString", this);
    let name = this.name;
    name = name === undefined ? "Error" : $toString(name);
    let message = this.message;
    message = message === undefined ? "" : $toString(message);
    if (name === "") return message;
    return message === "" ? name : name + ": " + message;
  },
};

AggregateError = {
  __proto__: Error,
  $constructor(errors, message, options) { // length 2
    const error = constructError(new.target, AggregateError.prototype, message, options);
    const list = [];
    requireIterable(errors);
    for (const each of errors) $append(list, each);
    $defineValue(error, "errors", list, true, false, true);
    return error;
  },
};

AggregateError.prototype = {
  __proto__: Error.prototype,
  constructor: AggregateError,
  name: "AggregateError",
  message: "",
};

EvalError = {
  __proto__: Error,
  $constructor(message, options) { // length 1
    return constructError(new.target, EvalError.prototype, message, options);
  },
};

EvalError.prototype = {
  __proto__: Error.prototype,
  constructor: EvalError,
  name: "EvalError",
  message: "",
};

RangeError = {
  __proto__: Error,
  $constructor(message, options) { // length 1
    return constructError(new.target, RangeError.prototype, message, options);
  },
};

RangeError.prototype = {
  __proto__: Error.prototype,
  constructor: RangeError,
  name: "RangeError",
  message: "",
};

ReferenceError = {
  __proto__: Error,
  $constructor(message, options) { // length 1
    return constructError(new.target, ReferenceError.prototype, message, options);
  },
};

ReferenceError.prototype = {
  __proto__: Error.prototype,
  constructor: ReferenceError,
  name: "ReferenceError",
  message: "",
};

SyntaxError = {
  __proto__: Error,
  $constructor(message, options) { // length 1
    return constructError(new.target, SyntaxError.prototype, message, options);
  },
};

SyntaxError.prototype = {
  __proto__: Error.prototype,
  constructor: SyntaxError,
  name: "SyntaxError",
  message: "",
};

TypeError = {
  __proto__: Error,
  $constructor(message, options) { // length 1
    return constructError(new.target, TypeError.prototype, message, options);
  },
};

TypeError.prototype = {
  __proto__: Error.prototype,
  constructor: TypeError,
  name: "TypeError",
  message: "",
};

URIError = {
  __proto__: Error,
  $constructor(message, options) { // length 1
    return constructError(new.target, URIError.prototype, message, options);
  },
};

URIError.prototype = {
  __proto__: Error.prototype,
  constructor: URIError,
  name: "URIError",
  message: "",
};
