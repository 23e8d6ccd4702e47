// Iterator, and the helpers that all iterators inherit.

Iterator = {
  $constructor() {
    if (new.target === undefined) throw needsNew("Iterator");
    if (new.target === Iterator) throw typeError("Abstract class Iterator not directly constructable");
    return $create("OBJECT", prototypeFor(new.target, IteratorPrototype));
  },
  prototype: IteratorPrototype, // constant
  from(source) {
    if (!$isObject(source) && typeof source !== "string") throw typeError("Iterator.from called on non-object");
    const iterator = flattenable(source);
    const next = iterator.next;
    if (inheritsFrom(iterator, IteratorPrototype)) return iterator;
    const wrapper = $create("ITERATOR_WRAPPER", IteratorWrapperPrototype);
    wrapper.$iterator = iterator;
    wrapper.$next = next;
    return wrapper;
  },
};

// The iterator of an iterable, or the value itself if it is none.
function flattenable(source) {
  const method = source[Symbol.iterator];
  if (method == null && $isObject(source)) return source;
  if (typeof method !== "function") throw notIterable(source);
  return startIterator(source, method);
}

IteratorWrapperPrototype = {
  __proto__: IteratorPrototype,
  return() {
    if (!$isKind(this, "ITERATOR_WRAPPER")) throw incompatibleReceiver("%WrapForValidIteratorPrototype%.return", this);
    const close = this.$iterator.return;
    return close == null ? { value: undefined, done: true } : $call(close, this.$iterator);
  },
  next() {
    if (!$isKind(this, "ITERATOR_WRAPPER")) throw incompatibleReceiver("%WrapForValidIteratorPrototype%.next", this);
    return $call(this.$next, this.$iterator);
  },
};

// A helper's `step` gives its next value, or `iterationEnd`.
function newHelper(source, step) {
  const helper = $create("ITERATOR_HELPER", IteratorHelperPrototype);
  helper.$source = source;
  helper.$inner = undefined;
  helper.$step = step;
  helper.$running = false;
  helper.$done = false;
  return helper;
}

// A helper counts as done while it runs, so that it stays so if it throws.
function nextInHelper(helper) {
  if (helper.$running) throw typeError("Generator is already running");
  if (helper.$done) return iterationEnd;
  helper.$running = true;
  helper.$done = true;
  try {
    const value = $call(helper.$step, undefined);
    helper.$done = value === iterationEnd;
    return value;
  } finally {
    helper.$running = false;
  }
}

IteratorHelperPrototype = {
  __proto__: IteratorPrototype,
  next() {
    if (!$isKind(this, "ITERATOR_HELPER")) throw incompatibleReceiver("Iterator Helper.prototype.next", this);
    return resultOf(nextInHelper(this));
  },
  return() {
    if (!$isKind(this, "ITERATOR_HELPER")) throw incompatibleReceiver("Iterator Helper.prototype.return", this);
    if (this.$running) throw typeError("Generator is already running");
    if (!this.$done) {
      this.$done = true;
      this.$running = true;
      try {
        if (this.$inner !== undefined) callOrAbandon(this.$source, closeIterator, this.$inner, undefined);
        closeIterator(this.$source);
      } finally {
        this.$running = false;
      }
    }
    return { value: undefined, done: true };
  },
  [Symbol.toStringTag]: "Iterator Helper", // read-only
};

function callOrAbandon(iterator, callback, value, index) {
  try {
    return callback(value, index);
  } catch (error) {
    abandonIterator(iterator);
    throw error;
  }
}

// Checks a helper's receiver and callback, and gives the receiver's `next`.
function nextForHelper(name, iterator, callback) {
  if (!$isObject(iterator)) throw typeError("Iterator.prototype." + name + " called on non-object");
  if (typeof callback !== "function") throw notAFunction(callback);
  return iterator.next;
}

function limitForHelper(name, iterator, limit) {
  if (!$isObject(iterator)) throw typeError("Iterator.prototype." + name + " called on non-object");
  const number = +limit;
  if (!(number > -1)) throw rangeError($native.showKey(limit) + " must be positive");
  return $native.toInteger(number);
}

function mapIterator(source, mapper) {
  const next = nextForHelper("map", source, mapper);
  let index = 0;
  return newHelper(source, () => {
    const value = iteratorStep(source, next);
    return value === iterationEnd ? iterationEnd : callOrAbandon(source, mapper, value, index++);
  });
}

function filterIterator(source, test) {
  const next = nextForHelper("filter", source, test);
  let index = 0;
  return newHelper(source, () => {
    for (;;) {
      const value = iteratorStep(source, next);
      if (value === iterationEnd || callOrAbandon(source, test, value, index++)) return value;
    }
  });
}

function takeFromIterator(source, limit) {
  let left = limitForHelper("take", source, limit);
  const next = source.next;
  return newHelper(source, () => {
    if (left-- > 0) return iteratorStep(source, next);
    closeIterator(source);
    return iterationEnd;
  });
}

function dropFromIterator(source, limit) {
  let left = limitForHelper("drop", source, limit);
  const next = source.next;
  return newHelper(source, () => {
    for (; left > 0; left--) {
      if (iteratorResult($call(next, source)).done) return iterationEnd;
    }
    return iteratorStep(source, next);
  });
}

function flatMapIterator(source, mapper) {
  const next = nextForHelper("flatMap", source, mapper);
  let index = 0;
  const helper = newHelper(source, () => {
    for (;;) {
      const value = helper.$inner === undefined ? iteratorStep(source, next) : undefined;
      if (value === iterationEnd) return iterationEnd;
      try {
        if (helper.$inner === undefined) openInner(helper, mapper(value, index++));
        const item = iteratorStep(helper.$inner, helper.$innerNext);
        if (item !== iterationEnd) return item;
      } catch (error) {
        abandonIterator(source);
        throw error;
      }
      helper.$inner = undefined;
    }
  });
  return helper;
}

function openInner(helper, iterable) {
  if (!$isObject(iterable)) throw typeError("Iterator.prototype.flatMap called on non-object");
  const inner = flattenable(iterable);
  helper.$innerNext = inner.next;
  helper.$inner = inner;
}

function reduceIterator(source, reducer, total, hasInitial) {
  const next = nextForHelper("reduce", source, reducer);
  let index = 0;
  if (!hasInitial) {
    total = iteratorStep(source, next);
    if (total === iterationEnd) throw typeError("Reduce of a done iterator with no initial value");
    index++;
  }
  for (let value = iteratorStep(source, next); value !== iterationEnd; value = iteratorStep(source, next)) {
    try {
      total = reducer(total, value, index++);
    } catch (error) {
      abandonIterator(source);
      throw error;
    }
  }
  return total;
}

// The first value for which the test's answer is the wanted one, or `iterationEnd`.
function searchIterator(name, source, test, wanted) {
  const next = nextForHelper(name, source, test);
  for (let index = 0; ; index++) {
    const value = iteratorStep(source, next);
    if (value === iterationEnd) return iterationEnd;
    if (!!callOrAbandon(source, test, value, index) === wanted) {
      closeIterator(source);
      return value;
    }
  }
}

// What assignment would do if the prototype had a plain property of that key.
function setOverIteratorPrototype(object, key, value) {
  if (!$isObject(object) || object === IteratorPrototype) throw typeError("Cannot assign to a property of Iterator.prototype");
  if ($call($intrinsic("Object.prototype.hasOwnProperty"), object, key)) object[key] = value;
  else createProperty(object, key, value);
}
