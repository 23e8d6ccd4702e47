// The standard's conversions, and the checks that many built-ins share.

function toObject(value) {
  if ($isObject(value)) return value;
  if (value == null) throw typeError("Cannot convert undefined or null to object");
  return $toObject(value);
}

// Each hint has a function of its own, so that an analysis keeps `valueOf` and `toString` apart.

function toPrimitive(value) {
  if (!$isObject(value)) return value;
  const exotic = value[Symbol.toPrimitive];
  return exotic == null ? primitiveByValueOf(value) : exoticPrimitive(exotic, value, "default");
}

function toPrimitiveNumber(value) {
  if (!$isObject(value)) return value;
  const exotic = value[Symbol.toPrimitive];
  return exotic == null ? primitiveByValueOf(value) : exoticPrimitive(exotic, value, "number");
}

function toPrimitiveString(value) {
  if (!$isObject(value)) return value;
  const exotic = value[Symbol.toPrimitive];
  return exotic == null ? primitiveByToString(value) : exoticPrimitive(exotic, value, "string");
}

function exoticPrimitive(method, object, hint) {
  if (typeof method !== "function") throw notAFunction(method);
  const result = $call(method, object, hint);
  if ($isObject(result)) throw noPrimitive();
  return result;
}

function primitiveByValueOf(object) {
  const valueOf = object.valueOf;
  if (typeof valueOf === "function") {
    const result = $call(valueOf, object);
    if (!$isObject(result)) return result;
  }
  const toString = object.toString;
  if (typeof toString === "function") {
    const result = $call(toString, object);
    if (!$isObject(result)) return result;
  }
  throw noPrimitive();
}

function primitiveByToString(object) {
  const toString = object.toString;
  if (typeof toString === "function") {
    const result = $call(toString, object);
    if (!$isObject(result)) return result;
  }
  const valueOf = object.valueOf;
  if (typeof valueOf === "function") {
    const result = $call(valueOf, object);
    if (!$isObject(result)) return result;
  }
  throw noPrimitive();
}

function noPrimitive() { // shared
  return typeError("Cannot convert object to primitive value");
}

function slowToNumber(value) {
  const primitive = toPrimitiveNumber(value);
  if (typeof primitive === "symbol") throw symbolAsNumber();
  return +primitive;
}

function slowToNumeric(value) {
  const primitive = toPrimitiveNumber(value);
  if (typeof primitive === "symbol") throw symbolAsNumber();
  return $toNumeric(primitive);
}

function slowToString(value) {
  const primitive = toPrimitiveString(value);
  if (typeof primitive === "symbol") throw symbolAsString();
  return $toString(primitive);
}

function slowToKey(object) {
  return toPrimitiveString(object);
}

function symbolAsNumber() { // shared
  return typeError("Cannot convert a Symbol value to a number");
}

function symbolAsString() { // shared
  return typeError("Cannot convert a Symbol value to a string");
}

function lengthOf(object) {
  return $isKind(object, "ARRAY") ? object.length : $native.toLength(+object.length);
}

// The prototype of what a built-in constructor makes, which a subclass may have chosen.
function prototypeFor(newTarget, fallback) {
  if (newTarget === undefined) return fallback;
  const prototype = newTarget.prototype;
  return $isObject(prototype) ? prototype : fallback;
}

// A wrapper of a primitive, as `new Number` and its like make it.
function newWrapper(primitive, newTarget) {
  const wrapper = $toObject(primitive);
  const prototype = newTarget.prototype;
  if ($isObject(prototype)) $setPrototype(wrapper, prototype);
  return wrapper;
}

function notAFunction(value) {
  return typeError($native.showType(value) + " is not a function");
}

function incompatibleReceiver(method, receiver) {
  return typeError("Method " + method + " called on incompatible receiver " + $native.show(receiver));
}

function nullishReceiver(method) { // shared
  return typeError(method + " called on null or undefined");
}
