// Reflect, and reads and writes whose receiver is not the object that is searched.

Reflect = {
  defineProperty(target, key, descriptor) {
    if (!$isObject(target)) throw reflectOnPrimitive("defineProperty");
    return tryDefine(target, $toKey(key), readDescriptor(descriptor));
  },
  deleteProperty(target, key) {
    if (!$isObject(target)) throw reflectOnPrimitive("deleteProperty");
    return tryDelete(target, $toKey(key));
  },
  apply(target, receiver, list) {
    if (typeof target !== "function") throw notAFunction(target);
    return $apply(target, receiver, argumentList(list));
  },
  construct(target, list, newTarget) { // length 2
    if (!$isConstructor(target)) throw typeError($native.showKey(target) + " is not a constructor");
    if ($count() < 3) return $construct(target, target, argumentList(list));
    if (!$isConstructor(newTarget)) throw typeError($native.showKey(newTarget) + " is not a constructor");
    return $construct(target, newTarget, argumentList(list));
  },
  get(target, key, receiver) { // length 2
    if (!$isObject(target)) throw reflectOnPrimitive("get");
    return $count() < 3 ? target[key] : getThrough(target, $toKey(key), receiver);
  },
  getOwnPropertyDescriptor(target, key) {
    if (!$isObject(target)) throw reflectOnPrimitive("getOwnPropertyDescriptor");
    return describe(target, $toKey(key));
  },
  getPrototypeOf(target) {
    if (!$isObject(target)) throw reflectOnPrimitive("getPrototypeOf");
    return $getPrototype(target);
  },
  has(target, key) {
    if (!$isObject(target)) throw reflectOnPrimitive("has");
    return key in target;
  },
  isExtensible(target) {
    if (!$isObject(target)) throw reflectOnPrimitive("isExtensible");
    return $isExtensible(target);
  },
  ownKeys(target) {
    if (!$isObject(target)) throw reflectOnPrimitive("ownKeys");
    return ownKeys(target);
  },
  preventExtensions(target) {
    if (!$isObject(target)) throw reflectOnPrimitive("preventExtensions");
    return tryPreventExtensions(target);
  },
  set(target, key, value, receiver) { // length 3
    if (!$isObject(target)) throw reflectOnPrimitive("set");
    return putThrough(target, $toKey(key), value, $count() < 4 ? target : receiver);
  },
  setPrototypeOf(target, prototype) {
    if (!$isObject(target)) throw reflectOnPrimitive("setPrototypeOf");
    if (prototype !== null && !$isObject(prototype)) throw notAPrototype(prototype);
    return trySetPrototype(target, prototype);
  },
  [Symbol.toStringTag]: "Reflect", // read-only
};

function reflectOnPrimitive(method) {
  return typeError("Reflect." + method + " called on non-object");
}

// The standard's CreateListFromArrayLike. In a literal, an analysis keeps the positions apart.
function argumentList(list) {
  if (!$isObject(list)) throw typeError("CreateListFromArrayLike called on non-object");
  if ($isKind(list, "ARRAY") && $isPacked(list)) return list;
  const length = lengthOf(list);
  if (length === 0) return [];
  if (length === 1) return [list[0]];
  if (length === 2) return [list[0], list[1]];
  if (length === 3) return [list[0], list[1], list[2]];
  if (!$isKind(list, "ARGUMENTS") && length > 1000000) throw rangeError("Maximum call stack size exceeded");
  const values = [];
  for (let i = 0; i < length; i++) $append(values, list[i]);
  return values;
}

function tryDelete(object, key) {
  "use sloppy";
  return delete object[key];
}

function tryPreventExtensions(object) {
  if ($isKind(object, "PROXY")) return proxyPreventExtensions(object);
  $preventExtensions(object);
  return true;
}

// The standard's [[Get]].
function getThrough(object, key, receiver, forwarded) {
  for (let holder = object; holder !== null; holder = $getPrototype(holder)) {
    if ($isKind(holder, "PROXY")) return proxyGet(holder, key, receiver);
    if ($isKind(holder, "TYPED_ARRAY") && isElementKey(key)) return holder[key];
    if ($isAccessor(holder, key)) {
      const getter = $ownGetter(holder, key);
      return getter === undefined ? undefined : $call(getter, receiver);
    }
    if ($hasOwn(holder, key)) break;
  }
  // An ordinary read tells an analysis which of the chain's properties hides the others.
  return forwarded ? proxyForwardedRead(object, key) : object[key];
}

// The standard's [[Set]]. Returns whether the value was taken.
function putThrough(object, key, value, receiver) {
  for (let holder = object; holder !== null; holder = $getPrototype(holder)) {
    if ($isKind(holder, "PROXY")) return proxySet(holder, key, value, receiver);
    if ($isKind(holder, "TYPED_ARRAY") && isElementKey(key)) {
      if (holder === receiver) slowPutElement(holder, key, value);
      if (holder === receiver || !$hasOwn(holder, key)) return true;
    }
    if ($isAccessor(holder, key)) {
      const setter = $ownSetter(holder, key);
      if (setter !== undefined) $call(setter, receiver, value);
      return setter !== undefined;
    }
    if ($hasOwn(holder, key)) {
      if ($isWritable(holder, key)) break;
      return false;
    }
  }
  if (!$isObject(receiver)) return false;
  const current = ownRecord(receiver, key);
  if (current === undefined) return tryDefine(receiver, key, dataRecord(true, value, true, true, true));
  return !!current.$writable && tryDefine(receiver, key, dataRecord(true, value, undefined, undefined, undefined));
}

// `new`, when finding the new target's `prototype` may run the program's code.
function slowConstruct(callee, newTarget, ...values) {
  const prototype = newTarget.prototype;
  if (!$isObject(prototype) && $isKind(newTarget, "PROXY")) liveHandler(newTarget, "GetFunctionRealm");
  return $construct(callee, { prototype, $newTarget: newTarget }, values);
}
