// Function and Function.prototype.

Function = {
  $constructor(...texts) { // length 1
    return makeFunction($loadFunction("function", parameterText(texts), bodyText(texts)), new.target);
  },
};

Function.prototype = {
  $function() {
  },
  name: "", // read-only
  get arguments: legacyCallState,
  set arguments: throwTypeError,
  get caller: legacyCallState,
  set caller: throwTypeError,
  constructor: Function,
  apply(receiver, list) {
    if (typeof this !== "function") throw notAFunction(this);
    if (list == null) return $call(this, receiver);
    if (!$isObject(list)) throw typeError("CreateListFromArrayLike called on non-object");
    if ($isKind(list, "ARRAY") && $isPacked(list)) return $apply(this, receiver, list);
    const length = lengthOf(list);
    if (length === 0) return $call(this, receiver);
    if (length === 1) return $call(this, receiver, list[0]);
    if (length === 2) return $call(this, receiver, list[0], list[1]);
    if (length === 3) return $call(this, receiver, list[0], list[1], list[2]);
    if (!$isKind(list, "ARGUMENTS") && length > 1000000) throw rangeError("Maximum call stack size exceeded");
    // Without a prototype, no setter can see the copy being made.
    const values = $create("ARRAY", null);
    for (let i = 0; i < length; i++) values[i] = list[i];
    return $apply(this, receiver, values);
  },
  bind(receiver, ...bound) {
    const target = this;
    if (typeof target !== "function") throw typeError("Bind must be called on a function");
    const result = $isConstructor(target)
      ? function (...rest) {
          const values = afterBound(bound, rest);
          if (new.target === undefined) return $apply(target, receiver, values);
          return $construct(target, new.target === $callee() ? target : new.target, values);
        }
      : (...rest) => $apply(target, receiver, afterBound(bound, rest));
    result.$boundTarget = target;
    $setPrototype(result, $getPrototype(target));
    const length = $hasOwn(target, "length") ? target.length : 0;
    const left = typeof length === "number" ? $native.max($native.toInteger(length) - bound.length, 0) : 0;
    $defineValue(result, "length", left, false, false, true);
    const name = target.name;
    $defineValue(result, "name", typeof name === "string" ? "bound " + name : "bound ", false, false, true);
    return result;
  },
  call(receiver, ...values) {
    if (typeof this !== "function") throw notAFunction(this);
    return $apply(this, receiver, values);
  },
  toString() {
    if (typeof this !== "function") {
      throw typeError("Function.prototype.toString requires that 'this' be a Function");
    }
    return $native.functionText(this);
  },
  [Symbol.hasInstance](value) { // constant
    if (typeof this !== "function") return false;
    if ($native.hasSlot(this, "boundTarget")) return value instanceof this.$boundTarget;
    if (!$isObject(value)) return false;
    const prototype = this.prototype;
    if (!$isObject(prototype)) {
      throw typeError("Function has non-object prototype '" + $native.showKey(prototype) + "' in instanceof check");
    }
    return inheritsFrom(value, prototype);
  },
};

// A sloppy function's `caller` and `arguments` are always null, as between its calls in Node.
function legacyCallState() {
  return $native.isSloppy(this) ? null : throwTypeError();
}

// The bound arguments, then the rest. In a literal, an analysis keeps the positions apart.
function afterBound(bound, rest) {
  if (bound.length === 0) return rest;
  if (bound.length === 1) {
    const first = $ownValue(bound, 0);
    if (rest.length === 0) return [first];
    if (rest.length === 1) return [first, $ownValue(rest, 0)];
    if (rest.length === 2) return [first, $ownValue(rest, 0), $ownValue(rest, 1)];
    if (rest.length === 3) return [first, $ownValue(rest, 0), $ownValue(rest, 1), $ownValue(rest, 2)];
  } else if (bound.length === 2) {
    if (rest.length === 0) return [$ownValue(bound, 0), $ownValue(bound, 1)];
    if (rest.length === 1) return [$ownValue(bound, 0), $ownValue(bound, 1), $ownValue(rest, 0)];
  }
  const values = [];
  for (let i = 0; i < bound.length; i++) $append(values, $ownValue(bound, i));
  for (let i = 0; i < rest.length; i++) $append(values, $ownValue(rest, i));
  return values;
}
