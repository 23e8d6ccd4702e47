// What the core's operators do when an operand is an object or a symbol.

function slowNegate(value) {
  return -slowToNumeric(value);
}

function slowBitNot(value) {
  return ~slowToNumeric(value);
}

function slowIncrement(value) {
  let numeric = slowToNumeric(value);
  return ++numeric;
}

function slowDecrement(value) {
  let numeric = slowToNumeric(value);
  return --numeric;
}

// Primitives go round toPrimitive, whose copies a large analysis shares.
function slowAdd(left, right) {
  const a = $isObject(left) ? toPrimitive(left) : left;
  const b = $isObject(right) ? toPrimitive(right) : right;
  if (typeof a === "symbol" || typeof b === "symbol") {
    throw typeof a === "string" || typeof b === "string" ? symbolAsString() : symbolAsNumber();
  }
  return a + b;
}

function slowSubtract(left, right) {
  return $toNumeric(left) - $toNumeric(right);
}

function slowMultiply(left, right) {
  return $toNumeric(left) * $toNumeric(right);
}

function slowDivide(left, right) {
  return $toNumeric(left) / $toNumeric(right);
}

function slowRemainder(left, right) {
  return $toNumeric(left) % $toNumeric(right);
}

function slowPower(left, right) {
  return $toNumeric(left) ** $toNumeric(right);
}

function slowBitAnd(left, right) {
  return $toNumeric(left) & $toNumeric(right);
}

function slowBitOr(left, right) {
  return $toNumeric(left) | $toNumeric(right);
}

function slowBitXor(left, right) {
  return $toNumeric(left) ^ $toNumeric(right);
}

function slowShiftLeft(left, right) {
  return $toNumeric(left) << $toNumeric(right);
}

function slowShiftRight(left, right) {
  return $toNumeric(left) >> $toNumeric(right);
}

function slowShiftRightUnsigned(left, right) {
  return $toNumeric(left) >>> $toNumeric(right);
}

function slowLess(left, right) {
  const a = toPrimitiveNumber(left);
  const b = toPrimitiveNumber(right);
  if (typeof a === "symbol" || typeof b === "symbol") throw symbolAsNumber();
  return a < b;
}

function slowLessOrEqual(left, right) {
  const a = toPrimitiveNumber(left);
  const b = toPrimitiveNumber(right);
  if (typeof a === "symbol" || typeof b === "symbol") throw symbolAsNumber();
  return a <= b;
}

function slowGreater(left, right) {
  const a = toPrimitiveNumber(left);
  const b = toPrimitiveNumber(right);
  if (typeof a === "symbol" || typeof b === "symbol") throw symbolAsNumber();
  return a > b;
}

function slowGreaterOrEqual(left, right) {
  const a = toPrimitiveNumber(left);
  const b = toPrimitiveNumber(right);
  if (typeof a === "symbol" || typeof b === "symbol") throw symbolAsNumber();
  return a >= b;
}

function slowLooseEqual(left, right) {
  return toPrimitive(left) == toPrimitive(right);
}

function slowIn(key, object) {
  if (!$isObject(object)) {
    throw typeError(
      "Cannot use 'in' operator to search for '" + $native.showKey(key) + "' in " + $native.showKey(object),
    );
  }
  return $toKey(key) in object;
}

function slowInstanceOf(value, target) {
  if (!$isObject(target)) throw typeError("Right-hand side of 'instanceof' is not an object");
  const test = target[Symbol.hasInstance];
  if (test != null) {
    if (typeof test !== "function") throw notAFunction(test);
    return !!$call(test, target, value);
  }
  if (typeof target !== "function") throw typeError("Right-hand side of 'instanceof' is not callable");
  return $call($intrinsic("Function.prototype[Symbol.hasInstance]"), target, value);
}

function slowGet(object, key) {
  return object[$toKey(key)];
}

function slowPut(object, key, value) {
  object[$toKey(key)] = value;
}

function slowPutSloppy(object, key, value) {
  "use sloppy";
  object[$toKey(key)] = value;
}

function setArrayLength(array, value) {
  const length = toArrayLength(value);
  if (!$isWritable(array, "length")) {
    throw typeError("Cannot assign to read only property 'length' of object '[object Array]'");
  }
  resize(array, length, true);
}

function setArrayLengthSloppy(array, value) {
  const length = toArrayLength(value);
  if ($isWritable(array, "length")) $defineValue(array, "length", length, true, false, false);
}

function toArrayLength(value) {
  const length = value >>> 0;
  if (length !== +value) throw rangeError("Invalid array length");
  return length;
}

// Sets a valid length, and fails if an element that cannot be deleted is in the way.
function resize(array, length, writable) {
  $defineValue(array, "length", length, writable, false, false);
  const last = array.length - 1;
  if (last >= length && $hasOwn(array, last) && !$isConfigurable(array, last)) {
    throw typeError("Cannot delete property '" + last + "' of [object Array]");
  }
}

throwTypeError = {
  $function() {
    throw typeError(
      "'caller', 'callee', and 'arguments' properties may not be accessed on strict mode functions " +
        "or the arguments objects for calls to them",
    );
  },
  length: 0, // constant
  name: "", // constant
  $inextensible: true,
};
