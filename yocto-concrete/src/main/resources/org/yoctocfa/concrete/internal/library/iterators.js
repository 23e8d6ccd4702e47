// The iterators of arrays, strings, maps, sets and matches.

IteratorPrototype = {
  [Symbol.iterator]() {
    return this;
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

ArrayIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "ARRAY_ITERATOR")) throw incompatibleReceiver("Array Iterator.prototype.next", this);
    const array = this.$source;
    const index = this.$index;
    if (this.$done || index >= lengthOf(array)) {
      this.$done = true;
      return { value: undefined, done: true };
    }
    this.$index = index + 1;
    if (!this.$givesValues) return { value: index, done: false };
    return { value: this.$givesKeys ? [index, array[index]] : array[index], done: false };
  },
  [Symbol.toStringTag]: "Array Iterator", // read-only
};

StringIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "STRING_ITERATOR")) throw incompatibleReceiver("String Iterator.prototype.next", this);
    const index = this.$index;
    if (index >= this.$text.length) return { value: undefined, done: true };
    this.$index = $native.nextIndex(this.$text, index, true);
    return { value: $native.substring(this.$text, index, this.$index), done: false };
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
  if (cursor === Infinity) return { value: undefined, done: true };
  const position = $native.tablePosition(table, cursor);
  if (!iterator.$givesValues) return { value: $ownValue(table.$keys, position), done: false };
  const value = $ownValue(table.$values, position);
  return { value: iterator.$givesKeys ? [$ownValue(table.$keys, position), value] : value, done: false };
}

MapIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "MAP_ITERATOR")) throw incompatibleReceiver("Map Iterator.prototype.next", this);
    return nextInTable(this);
  },
  [Symbol.toStringTag]: "Map Iterator", // read-only
};

SetIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "SET_ITERATOR")) throw incompatibleReceiver("Set Iterator.prototype.next", this);
    return nextInTable(this);
  },
  [Symbol.toStringTag]: "Set Iterator", // read-only
};

RegExpStringIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "REGEXP_ITERATOR")) throw incompatibleReceiver("RegExp String Iterator.prototype.next", this);
    const match = this.$done ? null : execute(this.$matcher, this.$text);
    if (match === null) {
      this.$done = true;
      return { value: undefined, done: true };
    }
    if (this.$global) stepOverEmpty(this.$matcher, this.$text, $toString(match[0]), this.$unicode);
    else this.$done = true;
    return { value: match, done: false };
  },
  [Symbol.toStringTag]: "RegExp String Iterator", // read-only
};
