// Error and its kinds.

function typeError(message) {
  return newError(TypeError.prototype, message);
}

function rangeError(message) {
  return newError(RangeError.prototype, message);
}

function referenceError(message) {
  return newError(ReferenceError.prototype, message);
}

function syntaxError(message) {
  return newError(SyntaxError.prototype, message);
}

function newError(prototype, message) {
  const error = $create("ERROR", prototype);
  $defineValue(error, "stack", $native.stack(error, message), true, false, true);
  $defineValue(error, "message", message, true, false, true);
  return error;
}

function constructError(prototype, message, options) {
  const error = $create("ERROR", prototype);
  if (message === undefined) {
    $defineValue(error, "stack", $native.stack(error, undefined), true, false, true);
  } else {
    const text = $toString(message);
    $defineValue(error, "stack", $native.stack(error, text), true, false, true);
    $defineValue(error, "message", text, true, false, true);
  }
  if ($isObject(options) && "cause" in options) {
    $defineValue(error, "cause", options.cause, true, false, true);
  }
  return error;
}

Error = {
  $constructor(message, options) { // length 1
    return constructError(prototypeFor(new.target, Error.prototype), message, options);
  },
  captureStackTrace(object, constructor) {
    if (!$isObject(object)) throw typeError("Invalid argument " + $native.show(object));
    if (!$isExtensible(object) || ($hasOwn(object, "stack") && !$isConfigurable(object, "stack"))) {
      throw typeError("Cannot define property stack, object is not extensible");
    }
    $defineValue(object, "stack", $native.stack(object, undefined), true, false, true);
  },
  stackTraceLimit: 10, // enumerable
  $absent: `prepareStackTrace`,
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
    const error = constructError(prototypeFor(new.target, AggregateError.prototype), message, options);
    const list = [];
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
    return constructError(prototypeFor(new.target, EvalError.prototype), message, options);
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
    return constructError(prototypeFor(new.target, RangeError.prototype), message, options);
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
    return constructError(prototypeFor(new.target, ReferenceError.prototype), message, options);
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
    return constructError(prototypeFor(new.target, SyntaxError.prototype), message, options);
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
    return constructError(prototypeFor(new.target, TypeError.prototype), message, options);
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
    return constructError(prototypeFor(new.target, URIError.prototype), message, options);
  },
};

URIError.prototype = {
  __proto__: Error.prototype,
  constructor: URIError,
  name: "URIError",
  message: "",
};
