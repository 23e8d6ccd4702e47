// Object and Object.prototype. Descriptors are in descriptors.js.

Object = {
  $constructor(value) {
    if (new.target !== undefined && new.target !== Object) {
      return $create("OBJECT", prototypeFor(new.target, Object.prototype));
    }
    return value == null ? {} : toObject(value);
  },
  assign(target, ...sources) { // length 2
    const to = toObject(target);
    for (let i = 0; i < sources.length; i++) {
      const source = $ownValue(sources, i);
      if (source == null) continue;
      const from = $toObject(source);
      if ($isKind(from, "PROXY")) {
        assignKeys(to, from, proxyKeys(from));
      } else {
        const symbols = $ownSymbols(from);
        assignKeys(to, from, $enumerableNames(from));
        assignKeys(to, from, symbols);
      }
    }
    return to;
  },
  getOwnPropertyDescriptor(value, key) {
    const object = toObject(value);
    return describe(object, $toKey(key));
  },
  getOwnPropertyDescriptors(value) {
    const object = toObject(value);
    const keys = ownKeys(object);
    const descriptors = {};
    for (let i = 0; i < keys.length; i++) copyDescriptor(object, $ownValue(keys, i), descriptors);
    return descriptors;
  },
  getOwnPropertyNames(value) {
    return $ownNames(toObject(value));
  },
  getOwnPropertySymbols(value) {
    return $ownSymbols(toObject(value));
  },
  hasOwn(value, key) {
    const object = toObject(value);
    const name = $toKey(key);
    if ($isKind(object, "NAMESPACE")) checkExport(object, name);
    return $hasOwn(object, name);
  },
  is(a, b) {
    return sameValue(a, b);
  },
  preventExtensions(value) {
    if ($isObject(value)) $preventExtensions(value);
    return value;
  },
  seal(value) {
    if ($isObject(value)) restrict(value, true);
    return value;
  },
  create(prototype, descriptors) {
    if (prototype !== null && !$isObject(prototype)) throw notAPrototype(prototype);
    const object = $create("OBJECT", prototype);
    if (descriptors !== undefined) defineAll(object, descriptors);
    return object;
  },
  defineProperties(object, descriptors) {
    if (!$isObject(object)) throw typeError("Object.defineProperties called on non-object");
    defineAll(object, descriptors);
    return object;
  },
  defineProperty(object, key, descriptor) {
    if (!$isObject(object)) throw typeError("Object.defineProperty called on non-object");
    define(object, $toKey(key), readDescriptor(descriptor));
    return object;
  },
  freeze(value) {
    if ($isObject(value)) restrict(value, false);
    return value;
  },
  getPrototypeOf(value) {
    return $getPrototype(toObject(value));
  },
  setPrototypeOf(value, prototype) {
    if (value == null) throw nullishReceiver("Object.setPrototypeOf");
    if (prototype !== null && !$isObject(prototype)) throw notAPrototype(prototype);
    if ($isObject(value)) changePrototype(value, prototype);
    return value;
  },
  isExtensible(value) {
    return $isObject(value) && $isExtensible(value);
  },
  isFrozen(value) {
    return !$isObject(value) || isRestricted(value, false);
  },
  isSealed(value) {
    return !$isObject(value) || isRestricted(value, true);
  },
  keys(value) {
    if ($isKind(value, "NAMESPACE")) checkExports(value);
    return $enumerableNames(toObject(value));
  },
  entries(value) {
    const object = toObject(value);
    const names = candidateNames(object);
    const entries = [];
    for (let i = 0; i < names.length; i++) {
      const name = $ownValue(names, i);
      if ($isEnumerable(object, name)) $append(entries, [name, ownProperty(object, name)]);
    }
    return entries;
  },
  groupBy(items, keyOf) {
    if (typeof keyOf !== "function") throw notAFunction(keyOf);
    const groups = $create("OBJECT", null);
    let index = 0;
    for (const item of items) {
      const key = $toKey(keyOf(item, index++));
      if (!$hasOwn(groups, key)) $defineValue(groups, key, [], true, true, true);
      $append($ownValue(groups, key), item);
    }
    return groups;
  },
  fromEntries(entries) {
    const object = {};
    requireIterable(entries);
    for (const entry of entries) {
      if (!$isObject(entry)) throw notAnEntry(entry);
      const key = entry[0];
      const value = entry[1];
      $defineValue(object, $toKey(key), value, true, true, true);
    }
    return object;
  },
  values(value) {
    const object = toObject(value);
    const names = candidateNames(object);
    const values = [];
    for (let i = 0; i < names.length; i++) {
      const name = $ownValue(names, i);
      if ($isEnumerable(object, name)) $append(values, ownProperty(object, name));
    }
    return values;
  },
};

Object.prototype = {
  __proto__: null,
  constructor: Object,
  __defineGetter__(key, getter) {
    const object = toObject(this);
    if (typeof getter !== "function") throw typeError("Object.prototype.__defineGetter__: Expecting function");
    const descriptor = { __proto__: null, get: getter, enumerable: true, configurable: true };
    define(object, $toKey(key), readDescriptor(descriptor));
  },
  __defineSetter__(key, setter) {
    const object = toObject(this);
    if (typeof setter !== "function") throw typeError("Object.prototype.__defineSetter__: Expecting function");
    const descriptor = { __proto__: null, set: setter, enumerable: true, configurable: true };
    define(object, $toKey(key), readDescriptor(descriptor));
  },
  hasOwnProperty(key) {
    const name = $toKey(key);
    if ($isKind(this, "NAMESPACE")) checkExport(this, name);
    return $hasOwn($isObject(this) ? this : toObject(this), name);
  },
  __lookupGetter__(key) {
    const object = toObject(this);
    const record = nearestRecord(object, $toKey(key));
    return record === undefined ? undefined : record.$getter;
  },
  __lookupSetter__(key) {
    const object = toObject(this);
    const record = nearestRecord(object, $toKey(key));
    return record === undefined ? undefined : record.$setter;
  },
  isPrototypeOf(value) {
    return $isObject(value) && inheritsFrom(value, toObject(this));
  },
  propertyIsEnumerable(key) {
    const name = $toKey(key);
    if ($isKind(this, "NAMESPACE")) checkExport(this, name);
    return $isEnumerable(toObject(this), name);
  },
  toString() {
    if (this === undefined) return "[object Undefined]";
    if (this === null) return "[object Null]";
    const object = $toObject(this);
    const proxiesArray = $isKind(object, "PROXY") && isArray(object);
    const tag = object[Symbol.toStringTag];
    if (typeof tag === "string") return "[object " + tag + "]";
    if (typeof object === "function") return "[object Function]";
    if (proxiesArray || $isKind(object, "ARRAY")) return "[object Array]";
    if ($isKind(object, "ARGUMENTS")) return "[object Arguments]";
    if ($isKind(object, "ERROR")) return "[object Error]";
    if ($isKind(object, "BOOLEAN")) return "[object Boolean]";
    if ($isKind(object, "NUMBER")) return "[object Number]";
    if ($isKind(object, "STRING")) return "[object String]";
    if ($isKind(object, "REGEXP")) return "[object RegExp]";
    if ($isKind(object, "DATE")) return "[object Date]";
    return "[object Object]";
  },
  valueOf() {
    return toObject(this);
  },
  get __proto__() {
    return $getPrototype(toObject(this));
  },
  set __proto__(prototype) {
    if (this == null) throw nullishReceiver("set Object.prototype.__proto__");
    if ((prototype === null || $isObject(prototype)) && $isObject(this)) changePrototype(this, prototype);
  },
  toLocaleString() {
    if (this == null) throw nullishReceiver("Object.prototype.toLocaleString");
    return this.toString();
  },
};

function assignKeys(to, from, keys) {
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (!$isEnumerable(from, key)) continue;
    if ($isAccessor(from, key)) to[key] = from[key];
    else to[key] = $ownValue(from, key);
  }
}

// `object[key]` of an own property that exists: an analysis adds no `undefined` for its absence.
function ownProperty(object, key) {
  if (!$isAccessor(object, key)) return $ownValue(object, key);
  const getter = $ownGetter(object, key);
  return getter === undefined ? undefined : $call(getter, object);
}

// `object[key]` of a key that was listed: an analysis adds nothing inherited unless it may be gone.
function listedProperty(object, key) {
  return $stillOwns(object, key) ? ownProperty(object, key) : object[key];
}

// The names that may be enumerable when their turn comes. A proxy is asked about each only then.
function candidateNames(object) {
  return $isKind(object, "PROXY") ? proxyNames(object) : $enumerableNames(object);
}

function isArray(value) {
  if (!$isKind(value, "PROXY")) return $isKind(value, "ARRAY");
  liveHandler(value, "IsArray");
  return isArray(value.$target);
}

function ownKeys(object) {
  if ($isKind(object, "PROXY")) return proxyKeys(object);
  const keys = $ownNames(object);
  const symbols = $ownSymbols(object);
  for (let i = 0; i < symbols.length; i++) $append(keys, $ownValue(symbols, i));
  return keys;
}

function nearestRecord(object, key) {
  for (let holder = object; holder !== null; holder = $getPrototype(holder)) {
    const record = ownRecord(holder, key);
    if (record !== undefined) return record;
  }
  return undefined;
}

function inheritsFrom(object, prototype) {
  for (let link = $getPrototype(object); link !== null; link = $getPrototype(link)) {
    if (link === prototype) return true;
  }
  return false;
}

function changePrototype(object, prototype) {
  if (trySetPrototype(object, prototype)) return;
  if ($isKind(object, "PROXY")) throw trapError("setPrototypeOf", "trap returned falsish for property 'undefined'");
  if (object === Object.prototype) {
    throw typeError("Immutable prototype object 'Object.prototype' cannot have their prototype set");
  }
  throw typeError($isExtensible(object) ? "Cyclic __proto__ value" : $native.show(object) + " is not extensible");
}

function trySetPrototype(object, prototype) {
  if ($isKind(object, "PROXY")) return proxySetPrototype(object, prototype);
  if ($getPrototype(object) === prototype) return true;
  if (object === Object.prototype || !$isExtensible(object)) return false;
  for (let link = prototype; link !== null && !$isKind(link, "PROXY"); link = $getPrototype(link)) {
    if (link === object) return false;
  }
  $setPrototype(object, prototype);
  return true;
}

function sameValue(a, b) {
  return typeof a === "number" && typeof b === "number" ? $native.sameNumber(a, b) : a === b;
}

function notAPrototype(value) {
  return typeError("Object prototype may only be an Object or null: " + $native.showKey(value));
}

function notAnEntry(value) {
  return typeError("Iterator value " + $native.showKey(value) + " is not an entry object");
}
