// Proxy, and the slow paths that instructions and primitives take when they meet one. The traps are in traps.js.

Proxy = {
  $constructor(target, handler) {
    if (new.target === undefined) throw typeError("Constructor Proxy requires 'new'");
    return newProxy(target, handler);
  },
  revocable(target, handler) {
    const proxy = newProxy(target, handler);
    // In a list, the function gets no name.
    const functions = [
      () => {
        proxy.$handler = null;
      },
    ];
    return { proxy, revoke: $ownValue(functions, 0) };
  },
};

function newProxy(target, handler) {
  if (!$isObject(target) || !$isObject(handler)) {
    throw typeError("Cannot create proxy with a non-object as target or handler");
  }
  let proxy;
  if (typeof target !== "function") proxy = $newProxy(undefined);
  else proxy = $isConstructor(target) ? $newProxy(constructibleProxy) : $newProxy(callableProxy);
  proxy.$target = target;
  proxy.$handler = handler;
  return proxy;
}

function callableProxy(...values) {
  return proxyApply($callee(), this, values);
}

constructibleProxy = {
  $constructor(...values) {
    const proxy = $callee();
    return new.target === undefined ? proxyApply(proxy, this, values) : proxyConstruct(proxy, values, new.target);
  },
};

// Instructions. A read takes `proxyGet`, and `in` takes `proxyHas`.

function proxyPut(proxy, key, value, receiver, strict) {
  if (!proxySet(proxy, key, value, receiver) && strict) throw trapRefusal("set", key);
}

function proxyRemove(proxy, key, strict) {
  const deleted = proxyDelete(proxy, key);
  if (!deleted && strict) throw trapRefusal("deleteProperty", key);
  return deleted;
}

function proxyGlobal(proxy, name) {
  if (!proxyHas(proxy, name)) throw $newError("ReferenceError", name + " is not defined");
  return proxyGet(proxy, name, globalThis);
}

// Primitives: see `Primitive.proxyPath`.

function closeProxy(proxy) {
  if (!proxyPreventExtensions(proxy)) throw trapError("preventExtensions", "trap returned falsish");
}

function proxyNames(proxy) {
  const keys = proxyKeys(proxy);
  const names = [];
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (typeof key === "string") $append(names, key);
  }
  return names;
}

function proxySymbols(proxy) {
  const keys = proxyKeys(proxy);
  const symbols = [];
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (typeof key === "symbol") $append(symbols, key);
  }
  return symbols;
}

function proxyEnumerableNames(proxy) {
  const keys = proxyKeys(proxy);
  const names = [];
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (typeof key === "string" && proxyIsEnumerable(proxy, key)) $append(names, key);
  }
  return names;
}

// As in Node, a proxy is asked whether a name is enumerable only when the name's turn comes.
function proxyForInNames(object) {
  const names = [];
  const seen = $create("OBJECT", null);
  for (let holder = object; holder !== null; holder = $getPrototype(holder)) {
    const own = $ownNames(holder);
    for (let i = 0; i < own.length; i++) {
      const name = $ownValue(own, i);
      if ($hasOwn(seen, name)) continue;
      $defineValue(seen, name, true, true, true, true);
      if ($isKind(holder, "PROXY") || $isEnumerable(holder, name)) $append(names, name);
    }
  }
  return names;
}

function proxyStillHas(object, name) {
  const record = nearestRecord(object, name);
  return record !== undefined && record.$enumerable;
}

function proxyHasOwn(proxy, key) {
  return proxyRecord(proxy, key) !== undefined;
}

function proxyDenies() {
  return false;
}

function proxyIsWritable(proxy, key) {
  const record = proxyRecord(proxy, key);
  return record !== undefined && !!record.$writable;
}

function proxyIsEnumerable(proxy, key) {
  const record = proxyRecord(proxy, key);
  return record !== undefined && record.$enumerable;
}

function proxyIsConfigurable(proxy, key) {
  const record = proxyRecord(proxy, key);
  return record !== undefined && record.$configurable;
}

function proxyDefineValue(proxy, key, value, writable, enumerable, configurable) {
  define(proxy, key, dataRecord(true, value, writable, enumerable, configurable));
}

function proxyDefineAccessor(proxy, key, getter, setter, enumerable, configurable) {
  define(proxy, key, accessorRecord(getter, setter, enumerable, configurable));
}

// Seals a proxy, and freezes it too unless its values stay `writable`.
function restrictProxy(proxy, writable) {
  closeProxy(proxy);
  const keys = proxyKeys(proxy);
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    let staysWritable;
    if (!writable) {
      const current = proxyRecord(proxy, key);
      if (current === undefined) continue;
      if (!current.$hasGetter) staysWritable = false;
    }
    define(proxy, key, dataRecord(false, undefined, staysWritable, undefined, false));
  }
}
