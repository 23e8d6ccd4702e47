// The internal methods of a proxy. Each runs its trap, and holds the answer against the target.

function liveHandler(proxy, operation) {
  const handler = proxy.$handler;
  if (handler === null) throw typeError("Cannot perform '" + operation + "' on a proxy that has been revoked");
  return handler;
}

// A trap sees each key as a string or a symbol.
function trapKey(key) {
  return typeof key === "symbol" ? key : $toString(key);
}

function trapError(trap, reason) {
  return typeError("'" + trap + "' on proxy: " + reason);
}

function trapRefusal(trap, key) {
  return trapError(trap, "trap returned falsish for property '" + $native.showKey(key) + "'");
}

function brokenInvariant(trap, key, fact) {
  return trapError(trap, "the trap's answer for property '" + $native.showKey(key) + "' cannot be true, since " + fact);
}

function proxyPrototype(proxy) {
  const handler = liveHandler(proxy, "getPrototypeOf");
  const target = proxy.$target;
  const trap = handler.getPrototypeOf;
  if (trap == null) return $getPrototype(target);
  const prototype = $call(trap, handler, target);
  if (prototype !== null && !$isObject(prototype)) {
    throw trapError("getPrototypeOf", "trap returned neither object nor null");
  }
  if (!$isExtensible(target) && prototype !== $getPrototype(target)) {
    throw trapError("getPrototypeOf", "the target is not extensible, and has another prototype");
  }
  return prototype;
}

function proxySetPrototype(proxy, prototype) {
  const handler = liveHandler(proxy, "setPrototypeOf");
  const target = proxy.$target;
  const trap = handler.setPrototypeOf;
  if (trap == null) return trySetPrototype(target, prototype);
  if (!$call(trap, handler, target, prototype)) return false;
  if (!$isExtensible(target) && prototype !== $getPrototype(target)) {
    throw trapError("setPrototypeOf", "the target is not extensible, and has another prototype");
  }
  return true;
}

function proxyIsExtensible(proxy) {
  const handler = liveHandler(proxy, "isExtensible");
  const target = proxy.$target;
  const trap = handler.isExtensible;
  if (trap == null) return $isExtensible(target);
  const answer = !!$call(trap, handler, target);
  if (answer !== $isExtensible(target)) throw trapError("isExtensible", "the target gives the other answer");
  return answer;
}

function proxyPreventExtensions(proxy) {
  const handler = liveHandler(proxy, "preventExtensions");
  const target = proxy.$target;
  const trap = handler.preventExtensions;
  if (trap == null) return tryPreventExtensions(target);
  if (!$call(trap, handler, target)) return false;
  if ($isExtensible(target)) throw trapError("preventExtensions", "the target is still extensible");
  return true;
}

// Fails unless the target's property, if it has one, may be reported as not there.
function requireDeniable(trap, target, key) {
  const current = ownRecord(target, key);
  if (current === undefined) return;
  if (!current.$configurable) throw brokenInvariant(trap, key, "the target's property is not configurable");
  if (!$isExtensible(target)) throw brokenInvariant(trap, key, "the target has it and is not extensible");
}

// Fails unless the target's property, with the `current` record or none, may be reported as `claimed`.
function requireCompatible(trap, key, extensible, current, claimed) {
  if (current === undefined) {
    if (!extensible) throw brokenInvariant(trap, key, "the target lacks it and is not extensible");
  } else if (!allows(current, claimed, claimed.$value)) {
    throw brokenInvariant(trap, key, "the target's property differs and is not configurable");
  }
  if (claimed.$configurable === false && (current === undefined || current.$configurable)) {
    throw brokenInvariant(trap, key, "the target's property is missing or configurable");
  }
  if (claimed.$writable === false && current !== undefined && !current.$configurable && current.$writable) {
    throw brokenInvariant(trap, key, "the target's property is writable");
  }
}

// The complete record of an own property, or undefined.
function proxyRecord(proxy, key) {
  const handler = liveHandler(proxy, "getOwnPropertyDescriptor");
  const target = proxy.$target;
  const trap = handler.getOwnPropertyDescriptor;
  if (trap == null) return ownRecord(target, key);
  const descriptor = $call(trap, handler, target, trapKey(key));
  if (descriptor === undefined) {
    requireDeniable("getOwnPropertyDescriptor", target, key);
    return undefined;
  }
  if (!$isObject(descriptor)) throw trapError("getOwnPropertyDescriptor", "trap returned neither object nor undefined");
  const current = ownRecord(target, key);
  const extensible = $isExtensible(target);
  const given = readDescriptor(descriptor);
  const claimed =
    given.$hasGetter || given.$hasSetter
      ? accessorRecord(given.$getter, given.$setter, !!given.$enumerable, !!given.$configurable)
      : dataRecord(true, given.$value, !!given.$writable, !!given.$enumerable, !!given.$configurable);
  requireCompatible("getOwnPropertyDescriptor", key, extensible, current, claimed);
  return claimed;
}

function proxyDefine(proxy, key, change) {
  const handler = liveHandler(proxy, "defineProperty");
  const target = proxy.$target;
  const trap = handler.defineProperty;
  if (trap == null) return tryDefine(target, key, change);
  if (!$call(trap, handler, target, trapKey(key), partialDescriptor(change))) return false;
  const current = ownRecord(target, key);
  requireCompatible("defineProperty", key, $isExtensible(target), current, change);
  return true;
}

function partialDescriptor(change) {
  const descriptor = {};
  if (change.$hasValue) $defineValue(descriptor, "value", change.$value, true, true, true);
  if (change.$writable !== undefined) $defineValue(descriptor, "writable", change.$writable, true, true, true);
  if (change.$hasGetter) $defineValue(descriptor, "get", change.$getter, true, true, true);
  if (change.$hasSetter) $defineValue(descriptor, "set", change.$setter, true, true, true);
  if (change.$enumerable !== undefined) $defineValue(descriptor, "enumerable", change.$enumerable, true, true, true);
  if (change.$configurable !== undefined) $defineValue(descriptor, "configurable", change.$configurable, true, true, true);
  return descriptor;
}

function proxyHas(proxy, key) {
  const handler = liveHandler(proxy, "has");
  const target = proxy.$target;
  const trap = handler.has;
  if (trap == null) return key in target;
  if ($call(trap, handler, target, trapKey(key))) return true;
  requireDeniable("has", target, key);
  return false;
}

function proxyGet(proxy, key, receiver) {
  const handler = liveHandler(proxy, "get");
  const target = proxy.$target;
  const trap = handler.get;
  if (trap == null) return getThrough(target, key, receiver, true);
  const value = $call(trap, handler, target, trapKey(key), receiver);
  const current = ownRecord(target, key);
  if (current !== undefined && !current.$configurable) {
    if (current.$hasGetter) {
      if (current.$getter === undefined && value !== undefined) {
        throw brokenInvariant("get", key, "the target's property has no getter and is not configurable");
      }
    } else if (!current.$writable && !sameValue(value, current.$value)) {
      throw brokenInvariant("get", key, "the target's property is frozen with another value");
    }
  }
  return value;
}

// The names of many reads meet here, though none of them need be computed. So `NoPollution` leaves this read alone.
function proxyForwardedRead(target, key) {
  return target[key];
}

function proxySet(proxy, key, value, receiver) {
  const handler = liveHandler(proxy, "set");
  const target = proxy.$target;
  const trap = handler.set;
  if (trap == null) return putThrough(target, key, value, receiver);
  if (!$call(trap, handler, target, trapKey(key), value, receiver)) return false;
  const current = ownRecord(target, key);
  if (current !== undefined && !current.$configurable) {
    if (current.$hasGetter) {
      if (current.$setter === undefined) {
        throw brokenInvariant("set", key, "the target's property has no setter and is not configurable");
      }
    } else if (!current.$writable && !sameValue(value, current.$value)) {
      throw brokenInvariant("set", key, "the target's property is frozen with another value");
    }
  }
  return true;
}

function proxyDelete(proxy, key) {
  const handler = liveHandler(proxy, "deleteProperty");
  const target = proxy.$target;
  const trap = handler.deleteProperty;
  if (trap == null) return tryDelete(target, key);
  if (!$call(trap, handler, target, trapKey(key))) return false;
  requireDeniable("deleteProperty", target, key);
  return true;
}

function proxyKeys(proxy) {
  const handler = liveHandler(proxy, "ownKeys");
  const target = proxy.$target;
  const trap = handler.ownKeys;
  if (trap == null) return ownKeys(target);
  const list = $call(trap, handler, target);
  if (!$isObject(list)) throw typeError("CreateListFromArrayLike called on non-object");
  const keys = [];
  for (let i = 0, length = lengthOf(list); i < length; i++) {
    const key = valueAt(list, i);
    if (typeof key === "string") $append(keys, key);
    else if (typeof key === "symbol") $append(keys, key);
    else throw typeError($native.showKey(key) + " is not a valid property name");
  }
  requireListable(target, keys);
  return keys;
}

// Fails unless the target's keys may be reported as these.
function requireListable(target, keys) {
  const listed = $create("OBJECT", null);
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if ($hasOwn(listed, key)) throw trapError("ownKeys", "trap returned duplicate entries");
    $defineValue(listed, key, true, true, true, true);
  }
  const extensible = $isExtensible(target);
  const actual = ownKeys(target);
  let omitted;
  for (let i = 0; i < actual.length; i++) {
    const key = $ownValue(actual, i);
    const current = ownRecord(target, key);
    const required = !extensible || (current !== undefined && !current.$configurable);
    if (required && !$hasOwn(listed, key)) omitted ??= key;
  }
  if (omitted !== undefined) throw trapError("ownKeys", "trap result did not include '" + $native.showKey(omitted) + "'");
  if (!extensible && keys.length !== actual.length) {
    throw trapError("ownKeys", "trap returned extra keys but proxy target is non-extensible");
  }
}

function proxyApply(proxy, receiver, values) {
  const handler = liveHandler(proxy, "apply");
  const target = proxy.$target;
  const trap = handler.apply;
  return trap == null ? $apply(target, receiver, values) : $call(trap, handler, target, receiver, values);
}

function proxyConstruct(proxy, values, newTarget) {
  const handler = liveHandler(proxy, "construct");
  const target = proxy.$target;
  const trap = handler.construct;
  if (trap == null) return $construct(target, newTarget, values);
  const result = $call(trap, handler, target, values, newTarget);
  if (!$isObject(result)) throw typeError("proxy [[Construct]] must return an object");
  return result;
}
