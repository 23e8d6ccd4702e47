// The protocols that lowered code calls upon: iteration, patterns, literals, classes and modules.

// Iteration

function getIterator(iterable, description) {
  return startIterator(iterable, iteratorMethod(iterable, description));
}

function iteratorMethod(iterable, description) {
  const method = iterable == null ? undefined : iterable[Symbol.iterator];
  if (typeof method === "function") return method;
  throw description === undefined ? notIterable(iterable) : typeError(description + " is not iterable");
}

function startIterator(iterable, method) {
  const iterator = $call(method, iterable);
  if ($isObject(iterator)) return iterator;
  throw typeError("Result of the Symbol.iterator method is not an object");
}

function iteratorResult(result) {
  if ($isObject(result)) return result;
  throw typeError("Iterator result " + $native.show(result) + " is not an object");
}

// The next value, or `iterationEnd`. The library's own iterators make no result object on the way,
// whose last `value` an analysis would mix with the others.
function iteratorStep(iterator, next) {
  if ($isKind(iterator, "ARRAY_ITERATOR")) {
    if (next === $intrinsic("ArrayIteratorPrototype.next")) return nextInArray(iterator);
  } else if ($isKind(iterator, "MAP_ITERATOR")) {
    if (next === $intrinsic("MapIteratorPrototype.next")) return nextInTable(iterator);
  } else if ($isKind(iterator, "SET_ITERATOR")) {
    if (next === $intrinsic("SetIteratorPrototype.next")) return nextInTable(iterator);
  } else if ($isKind(iterator, "STRING_ITERATOR")) {
    if (next === $intrinsic("StringIteratorPrototype.next")) return nextInString(iterator);
  } else if ($isKind(iterator, "REGEXP_ITERATOR")) {
    if (next === $intrinsic("RegExpStringIteratorPrototype.next")) return nextMatch(iterator);
  } else if ($isKind(iterator, "GENERATOR")) {
    if (next === $intrinsic("Generator.prototype.next")) return nextInGenerator(iterator);
  }
  return valueOfResult($call(next, iterator));
}

function valueOfResult(given) {
  const result = $unlessDone(iteratorResult(given));
  return result === undefined || result.done ? iterationEnd : result.value;
}

function closeIterator(iterator) {
  const close = iterator.return;
  if (close != null) iteratorResult($call(close, iterator));
}

// Closes an iterator because of an exception, which wins over any that closing raises.
function abandonIterator(iterator) {
  try {
    const close = iterator.return;
    if (close != null) $call(close, iterator);
  } catch {}
}

// Whether reading an array by index does just what its iterator would.
function iteratesByIndex(method, next) {
  return method === $intrinsic("Array.prototype.values") && next === $intrinsic("ArrayIteratorPrototype.next");
}

// The arguments of `f(...iterable)`. A plain array serves as it is, each element in its position.
function spreadList(iterable, description) {
  const method = iteratorMethod(iterable, description);
  const iterator = startIterator(iterable, method);
  const next = iterator.next;
  if ($isKind(iterable, "ARRAY") && iteratesByIndex(method, next) && $isPacked(iterable)) return iterable;
  return appendSteps([], iterator, next);
}

function appendAll(list, iterable, description) {
  const method = iteratorMethod(iterable, description);
  const iterator = startIterator(iterable, method);
  const next = iterator.next;
  if ($isKind(iterable, "ARRAY") && iteratesByIndex(method, next) && $isPacked(iterable)) {
    for (let i = 0; i < iterable.length; i++) $append(list, $ownValue(iterable, i));
  } else {
    appendSteps(list, iterator, next);
  }
}

function appendSteps(list, iterator, next) {
  for (;;) {
    const value = iteratorStep(iterator, next);
    if (value === iterationEnd) return list;
    $append(list, value);
  }
}

// Array patterns. An array is read by index, so that an analysis keeps its elements apart.

function openPattern(iterable) {
  if (iterable == null) throw notIterable(iterable);
  const method = iteratorMethod(iterable, undefined);
  const iterator = startIterator(iterable, method);
  const next = iterator.next;
  const array =
    $isKind(iterable, "ARRAY") && iteratesByIndex(method, next) && !("return" in iterator) ? iterable : null;
  return { $array: array, $iterator: iterator, $next: next, $done: false };
}

function patternHas(cursor, array, index) {
  if (cursor.$done) return false;
  if (index < array.length) return true;
  cursor.$done = true;
  return false;
}

// The next result, or null. An iterator that has thrown counts as done, and is not closed.
function patternStep(cursor) {
  if (cursor.$done) return null;
  cursor.$done = true;
  const result = iteratorResult($call(cursor.$next, cursor.$iterator));
  return result.done ? null : result;
}

function patternElement(cursor, index) {
  const array = cursor.$array;
  if (array !== null) return patternHas(cursor, array, index) ? array[index] : undefined;
  const result = patternStep(cursor);
  if (result === null) return undefined;
  const value = result.value;
  cursor.$done = false;
  return value;
}

function skipPatternElement(cursor, index) {
  const array = cursor.$array;
  if (array === null) cursor.$done = patternStep(cursor) === null;
  else if (patternHas(cursor, array, index)) array[index];
}

function patternRest(cursor, index) {
  const rest = [];
  for (let i = index; ; i++) {
    const value = patternElement(cursor, i);
    if (cursor.$done) return rest;
    $append(rest, value);
  }
}

function closePattern(cursor) {
  if (cursor.$array === null && !cursor.$done) closeIterator(cursor.$iterator);
}

function abandonPattern(cursor) {
  if (cursor.$array === null && !cursor.$done) abandonIterator(cursor.$iterator);
}

// Object patterns and literals

function requireDestructurable(value) {
  if (value == null) throw typeError("Cannot destructure '" + value + "' as it is " + value + ".");
}

function copyProperties(to, source) {
  if (source == null) return;
  const from = $toObject(source);
  if ($isKind(from, "PROXY")) return copyKeys(to, from, proxyKeys(from), null);
  const names = $ownNames(from);
  const symbols = $ownSymbols(from);
  copyKeys(to, from, names, null);
  copyKeys(to, from, symbols, null);
}

function otherProperties(source, taken) {
  const excluded = { __proto__: null };
  for (let i = 0; i < taken.length; i++) excluded[$ownValue(taken, i)] = true;
  const rest = {};
  const from = $toObject(source);
  if ($isKind(from, "PROXY")) {
    copyKeys(rest, from, proxyKeys(from), excluded);
  } else {
    const names = $ownNames(from);
    const symbols = $ownSymbols(from);
    copyKeys(rest, from, names, excluded);
    copyKeys(rest, from, symbols, excluded);
  }
  return rest;
}

function copyKeys(to, from, keys, excluded) {
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if ((excluded !== null && $hasOwn(excluded, key)) || !$isEnumerable(from, key)) continue;
    if ($isAccessor(from, key)) $defineValue(to, key, from[key], true, true, true);
    else $defineValue(to, key, $ownValue(from, key), true, true, true);
  }
}

function literalPrototype(value) {
  return $isObject(value) || value === null ? value : Object.prototype;
}

function nameFunction(closure, key, prefix) {
  const description = typeof key === "symbol" ? key.$description : undefined;
  const name = typeof key !== "symbol" ? $toString(key) : description === undefined ? "" : "[" + description + "]";
  $defineValue(closure, "name", prefix + name, false, false, true);
}

// Defines an accessor, and keeps the other half of one that is there.
function mergeAccessor(object, key, getter, setter, enumerable) {
  if ($isAccessor(object, key)) {
    $defineAccessor(object, key, getter ?? $ownGetter(object, key), setter ?? $ownSetter(object, key), enumerable, true);
  } else {
    $defineAccessor(object, key, getter, setter, enumerable, true);
  }
}

function finishTemplate(strings, raw) {
  $defineValue(strings, "raw", raw, false, false, false);
  freezeStrings(strings);
  freezeStrings(raw);
}

function freezeStrings(strings) {
  const length = strings.length;
  for (let i = 0; i < length; i++) $defineValue(strings, i, $ownValue(strings, i), false, true, false);
  $defineValue(strings, "length", length, false, false, false);
  $preventExtensions(strings);
}

// with

function isUnscopable(object, name) {
  const hidden = object[Symbol.unscopables];
  return $isObject(hidden) && !!hidden[name];
}

// Classes

function classParent(parent) {
  if (parent === null) return Function.prototype;
  if ($isConstructor(parent)) return parent;
  throw typeError("Class extends value " + $native.show(parent) + " is not a constructor or null");
}

function classParentPrototype(parent) {
  if (parent === null) return null;
  const prototype = parent.prototype;
  if ($isObject(prototype) || prototype === null) return prototype;
  throw typeError("Class extends value does not have valid prototype property " + $native.show(prototype));
}

function checkStaticKey(key) {
  if (key === "prototype") throw typeError("Classes may not have a static property named 'prototype'");
}

function checkField(object, key) {
  requireDefinable(object, key);
}

function superBase(home) {
  const parent = $getPrototype(home);
  if (parent === null) throw typeError("Cannot use properties of super, which is null");
  return parent;
}

function superGet(home, name, receiver) {
  const parent = superBase(home);
  return getThrough(parent, $toKey(name), receiver);
}

function superPut(home, name, value, receiver, strict) {
  const parent = superBase(home);
  const key = $toKey(name);
  if (!putThrough(parent, key, value, receiver) && strict) {
    throw typeError("Cannot assign to property " + $native.show(key) + " through super");
  }
}
