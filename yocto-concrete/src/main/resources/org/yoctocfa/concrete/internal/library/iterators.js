// The iterators of arrays, strings, maps, sets and matches.

// What a step gives in place of a value when there is none left. No program sees it.
iterationEnd = {
  __proto__: null,
};

function resultOf(value) {
  return value === iterationEnd ? { value: undefined, done: true } : { value, done: false };
}

// standard/Iterator.js has what the helpers do.
IteratorPrototype = {
  get constructor() {
    return Iterator;
  },
  set constructor(value) {
    setOverIteratorPrototype(this, "constructor", value);
  },
  reduce(reducer, initial) { // length 1
    return reduceIterator(this, reducer, initial, $count() > 1);
  },
  toArray() {
    if (!$isObject(this)) throw typeError("Iterator.prototype.toArray called on non-object");
    return appendSteps([], this, this.next);
  },
  forEach(callback) {
    const next = nextForHelper("forEach", this, callback);
    for (let index = 0; ; index++) {
      const value = iteratorStep(this, next);
      if (value === iterationEnd) return;
      callOrAbandon(this, callback, value, index);
    }
  },
  some(test) {
    return searchIterator("some", this, test, true) !== iterationEnd;
  },
  every(test) {
    return searchIterator("every", this, test, false) === iterationEnd;
  },
  find(test) {
    const value = searchIterator("find", this, test, true);
    return value === iterationEnd ? undefined : value;
  },
  map(mapper) {
    return mapIterator(this, mapper);
  },
  filter(test) {
    return filterIterator(this, test);
  },
  take(limit) {
    return takeFromIterator(this, limit);
  },
  drop(limit) {
    return dropFromIterator(this, limit);
  },
  flatMap(mapper) {
    return flatMapIterator(this, mapper);
  },
  [Symbol.iterator]() {
    return this;
  },
  get [Symbol.toStringTag]() {
    return "Iterator";
  },
  set [Symbol.toStringTag](value) {
    setOverIteratorPrototype(this, Symbol.toStringTag, value);
  },
};

// Fails with Node's message, where `for-of` would name one of the library's variables.
function requireIterable(value) {
  if (value == null || !(Symbol.iterator in $toObject(value))) throw notIterable(value);
}

function notIterable(value) {
  return typeError($native.showType(value) + " is not iterable (cannot read property Symbol(Symbol.iterator))");
}

function newArrayIterator(array, givesKeys, givesValues) {
  const iterator = $create("ARRAY_ITERATOR", ArrayIteratorPrototype);
  iterator.$source = array;
  iterator.$index = 0;
  iterator.$done = false;
  iterator.$givesKeys = givesKeys;
  iterator.$givesValues = givesValues;
  return iterator;
}

function nextInArray(iterator) {
  const array = iterator.$source;
  const index = iterator.$index;
  if ($isKind(array, "TYPED_ARRAY")) return nextInTypedArray(iterator, array, index);
  if (iterator.$done || index >= ($isKind(array, "ARRAY") ? array.length : lengthOf(array))) {
    iterator.$done = true;
    return iterationEnd;
  }
  iterator.$index = index + 1;
  if (!iterator.$givesValues) return index;
  const value = $isPacked(array) ? $ownValue(array, index) : array[index];
  return iterator.$givesKeys ? [index, value] : value;
}

function nextInTypedArray(iterator, array, index) {
  if (iterator.$done || index >= validLength(array, "%ArrayIteratorPrototype%.next")) {
    iterator.$done = true;
    return iterationEnd;
  }
  iterator.$index = index + 1;
  if (!iterator.$givesValues) return index;
  return iterator.$givesKeys ? [index, $ownValue(array, index)] : $ownValue(array, index);
}

ArrayIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "ARRAY_ITERATOR")) throw incompatibleReceiver("Array Iterator.prototype.next", this);
    return resultOf(nextInArray(this));
  },
  [Symbol.toStringTag]: "Array Iterator", // read-only
};

function nextInString(iterator) {
  const index = iterator.$index;
  if (index >= iterator.$text.length) return iterationEnd;
  iterator.$index = $native.nextIndex(iterator.$text, index, true);
  return $native.substring(iterator.$text, index, iterator.$index);
}

StringIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "STRING_ITERATOR")) throw incompatibleReceiver("String Iterator.prototype.next", this);
    return resultOf(nextInString(this));
  },
  [Symbol.toStringTag]: "String Iterator", // read-only
};

// The cursor counts the table's insertions, so it stays valid whatever is added or deleted.
function startTableIterator(iterator, table, givesKeys, givesValues) {
  iterator.$source = table;
  iterator.$cursor = 0;
  iterator.$givesKeys = givesKeys;
  iterator.$givesValues = givesValues;
  return iterator;
}

function nextInTable(iterator) {
  const table = iterator.$source;
  const cursor = $native.tableAdvance(table, iterator.$cursor);
  iterator.$cursor = cursor;
  if (cursor === Infinity) return iterationEnd;
  const position = $native.tablePosition(table, cursor);
  if (!iterator.$givesValues) return $ownValue(table.$keys, position);
  const value = $ownValue(table.$values, position);
  return iterator.$givesKeys ? [$ownValue(table.$keys, position), value] : value;
}

MapIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "MAP_ITERATOR")) throw incompatibleReceiver("Map Iterator.prototype.next", this);
    return resultOf(nextInTable(this));
  },
  [Symbol.toStringTag]: "Map Iterator", // read-only
};

SetIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "SET_ITERATOR")) throw incompatibleReceiver("Set Iterator.prototype.next", this);
    return resultOf(nextInTable(this));
  },
  [Symbol.toStringTag]: "Set Iterator", // read-only
};

function nextMatch(iterator) {
  const match = iterator.$done ? null : execute(iterator.$matcher, iterator.$text);
  if (match === null || !iterator.$global) iterator.$done = true;
  else stepOverEmpty(iterator.$matcher, iterator.$text, $toString(match[0]), iterator.$unicode);
  return match ?? iterationEnd;
}

RegExpStringIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "REGEXP_ITERATOR")) throw incompatibleReceiver("RegExp String Iterator.prototype.next", this);
    return resultOf(nextMatch(this));
  },
  [Symbol.toStringTag]: "RegExp String Iterator", // read-only
};
