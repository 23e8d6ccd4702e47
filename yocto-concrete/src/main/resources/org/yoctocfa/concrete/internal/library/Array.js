// Array and Array.prototype. The methods work on anything with a length; arrays.js has their helpers.

Array = {
  $constructor(...items) { // length 1
    let array = items;
    if ($count() === 1) {
      const only = $ownValue(items, 0);
      array = [];
      if (typeof only === "number") $defineValue(array, "length", toArrayLength(only), true, false, false);
      else $append(array, only);
    }
    if (new.target !== undefined && new.target !== Array) {
      $setPrototype(array, prototypeFor(new.target, Array.prototype));
    }
    return array;
  },
  isArray(value) {
    return $isKind(value, "PROXY") ? isArray(value) : $isKind(value, "ARRAY");
  },
  from(items, mapper, receiver) { // length 1
    if (mapper !== undefined && typeof mapper !== "function") throw notAFunction(mapper);
    if (items == null) throw notIterable(items);
    const species = this !== Array && $isConstructor(this) ? this : undefined;
    const iterate = items[Symbol.iterator];
    if (iterate == null) return fromArrayLike(species, $toObject(items), mapper, receiver);
    if (typeof iterate !== "function") throw notAFunction(iterate);
    const result = species === undefined ? [] : new species();
    const iterator = startIterator(items, iterate);
    const next = iterator.next;
    let count = 0;
    for (; ; count++) {
      const item = iteratorStep(iterator, next);
      if (item === iterationEnd) break;
      try {
        addElement(result, species, count, mapper === undefined ? item : $call(mapper, receiver, item, count));
      } catch (error) {
        abandonIterator(iterator);
        throw error;
      }
    }
    if (species !== undefined) result.length = count;
    return result;
  },
  fromAsync(items, mapper, receiver) { // length 1
    return arrayFromAsync(this !== Array && $isConstructor(this) ? this : undefined, items, mapper, receiver);
  },
  of(...items) {
    if (this === Array || !$isConstructor(this)) return items;
    const result = new this(items.length);
    for (let i = 0; i < items.length; i++) createProperty(result, i, $ownValue(items, i));
    result.length = items.length;
    return result;
  },
  get [Symbol.species]() {
    return this;
  },
};

Array.prototype = {
  $kind: "ARRAY",
  length: 0, // permanent
  constructor: Array,
  at(index) {
    const array = toObject(this);
    const length = lengthOf(array);
    const at = $native.signedIndex(+index, length);
    return at < 0 ? undefined : array[at];
  },
  concat(...items) { // length 1
    const array = toObject(this);
    const species = speciesOf(array);
    const result = species === undefined ? [] : new species(0);
    let count = concatenate(result, species, 0, array);
    for (let i = 0; i < items.length; i++) count = concatenate(result, species, count, $ownValue(items, i));
    if (species !== undefined) setLength(result, count);
    return result;
  },
  copyWithin(target, start, end) { // length 2
    const array = toObject(this);
    const length = lengthOf(array);
    const to = $native.relativeIndex(+target, length);
    const from = $native.relativeIndex(+start, length);
    moveElements(array, from, to, $native.min(endIndex(end, length) - from, length - to));
    return array;
  },
  fill(value, start, end) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    const from = $native.relativeIndex(+start, length);
    const to = endIndex(end, length);
    for (let i = from; i < to; i++) array[i] = value;
    return array;
  },
  find(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      const value = valueAt(array, i);
      if ($call(test, receiver, value, i, array)) return value;
    }
  },
  findIndex(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      if ($call(test, receiver, valueAt(array, i), i, array)) return i;
    }
    return -1;
  },
  findLast(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = length - 1; i >= 0; i--) {
      const value = valueAt(array, i);
      if ($call(test, receiver, value, i, array)) return value;
    }
  },
  findLastIndex(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = length - 1; i >= 0; i--) {
      if ($call(test, receiver, valueAt(array, i), i, array)) return i;
    }
    return -1;
  },
  lastIndexOf(wanted, start) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (length === 0) return -1;
    const from = $count() > 1 ? $native.toInteger(+start) : -1;
    for (let i = from < 0 ? length + from : $native.min(from, length - 1); i >= 0; i--) {
      if (!(i in array)) i -= $native.holesBefore(array, i);
      else if (array[i] === wanted) return i;
    }
    return -1;
  },
  pop() {
    if ($isKind(this, "ARRAY") && $isPacked(this)) return removeElement(this, this.length - 1);
    const array = toObject(this);
    const length = lengthOf(array);
    if (length === 0) return setLength(array, 0);
    const last = array[length - 1];
    delete array[length - 1];
    setLength(array, length - 1);
    return last;
  },
  push(item, ...more) {
    if ($isKind(this, "ARRAY") && $isPacked(this)) {
      if ($count() > 0) $append(this, item);
      for (let i = 0; i < more.length; i++) $append(this, $ownValue(more, i));
      return this.length;
    }
    const array = toObject(this);
    let length = lengthOf(array);
    requireSafeLength(array, length + $count());
    if ($count() > 0) array[length++] = item;
    for (let i = 0; i < more.length; i++) array[length++] = $ownValue(more, i);
    setLength(array, length);
    return length;
  },
  reverse() {
    if ($isKind(this, "ARRAY") && $isPacked(this)) {
      const items = [];
      for (let i = this.length - 1; i >= 0; i--) $append(items, $ownValue(this, i));
      $splice(this, 0, items.length, items);
      return this;
    }
    const array = toObject(this);
    for (let low = 0, high = lengthOf(array) - 1; low < high; low++, high--) swapElements(array, low, high);
    return array;
  },
  shift() {
    if ($isKind(this, "ARRAY") && $isPacked(this)) return removeElement(this, 0);
    const array = toObject(this);
    const length = lengthOf(array);
    if (length === 0) return setLength(array, 0);
    const first = array[0];
    moveElements(array, 1, 0, length - 1);
    delete array[length - 1];
    setLength(array, length - 1);
    return first;
  },
  unshift(...items) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if ($isKind(array, "ARRAY") && $isPacked(array)) $splice(array, 0, 0, items);
    else replaceElements(array, length, 0, 0, items);
    return length + items.length;
  },
  slice(start, end) {
    const array = toObject(this);
    const length = lengthOf(array);
    const from = $native.relativeIndex(+start, length);
    return sliceOf(array, from, $native.max(endIndex(end, length) - from, 0));
  },
  sort(compare) {
    if (compare !== undefined && typeof compare !== "function") throw notAComparison();
    const array = toObject(this);
    const length = lengthOf(array);
    const present = [];
    for (let i = 0; i < length; i++) {
      if (i in array) $append(present, elementAt(array, i));
      else i += $native.holesAfter(array, i, length);
    }
    const items = sorted(present, compare);
    if ($isKind(array, "ARRAY") && $isPacked(array)) {
      $splice(array, 0, $native.min(length, array.length), items);
      return array;
    }
    for (let i = 0; i < items.length; i++) array[i] = $ownValue(items, i);
    for (let i = items.length; i < length; i += 1 + $native.holesAfter(array, i, length)) delete array[i];
    return array;
  },
  splice(start, deleteCount, ...items) {
    const array = toObject(this);
    const length = lengthOf(array);
    const from = $native.relativeIndex(+start, length);
    const count = $count() === 1 ? length - from : $native.clamp(+deleteCount, length - from);
    requireSafeLength(array, length - count + items.length);
    const undisturbed = !$isObject(start) && !$isObject(deleteCount);
    if (undisturbed && $isKind(array, "ARRAY") && $isPacked(array) && hasUsualSpecies(array)) {
      const taken = [];
      for (let i = 0; i < count; i++) $append(taken, $ownValue(array, from + i));
      $splice(array, from, count, items);
      return taken;
    }
    const removed = sliceOf(array, from, count);
    replaceElements(array, length, from, count, items);
    return removed;
  },
  includes(wanted, start) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (length === 0) return false;
    for (let i = $native.relativeIndex(+start, length); i < length; i++) {
      const value = array[i];
      if (value === wanted || (wanted !== wanted && value !== value)) return true;
      if (value === undefined) i += $native.holesAfter(array, i, length);
    }
    return false;
  },
  indexOf(wanted, start) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (length === 0) return -1;
    for (let i = $native.relativeIndex(+start, length); i < length; i++) {
      if (!(i in array)) i += $native.holesAfter(array, i, length);
      else if (array[i] === wanted) return i;
    }
    return -1;
  },
  join(separator) {
    const array = toObject(this);
    const length = lengthOf(array);
    const glue = separator === undefined ? "," : $toString(separator);
    if ($native.isJoining(array)) return "";
    let text = "";
    for (let i = 0; i < length; i++) {
      const value = array[i];
      const item = value == null ? "" : $isObject(value) ? nestedText(array, value) : $toString(value);
      // With the glue on the item first, an analysis knows that two items never run together.
      text = i === 0 ? item : text + (glue + item);
    }
    return text;
  },
  keys() {
    return newArrayIterator(toObject(this), true, false);
  },
  entries() {
    return newArrayIterator(toObject(this), true, true);
  },
  values() {
    return newArrayIterator(toObject(this), false, true);
  },
  forEach(callback, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof callback !== "function") throw notAFunction(callback);
    for (let i = 0; i < length; i++) {
      if (i in array) $call(callback, receiver, elementAt(array, i), i, array);
      else i += $native.holesAfter(array, i, length);
    }
  },
  filter(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    const species = speciesOf(array);
    const result = species === undefined ? [] : new species(0);
    for (let i = 0, count = 0; i < length; i++) {
      if (!(i in array)) {
        i += $native.holesAfter(array, i, length);
        continue;
      }
      const value = elementAt(array, i);
      if ($call(test, receiver, value, i, array)) addElement(result, species, count++, value);
    }
    return result;
  },
  flat(depth) { // length 0
    const array = toObject(this);
    const length = lengthOf(array);
    const levels = depth === undefined ? 1 : $native.toInteger(+depth);
    const species = speciesOf(array);
    const result = species === undefined ? [] : new species(0);
    flatten(result, species, 0, array, length, levels);
    return result;
  },
  flatMap(mapper, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof mapper !== "function") throw typeError("flatMap mapper function is not callable");
    const species = speciesOf(array);
    const result = species === undefined ? [] : new species(0);
    for (let i = 0, count = 0; i < length; i++) {
      if (!(i in array)) {
        i += $native.holesAfter(array, i, length);
        continue;
      }
      const value = $call(mapper, receiver, elementAt(array, i), i, array);
      if ($isKind(value, "ARRAY")) count = flatten(result, species, count, value, value.length, 0);
      else if ($isKind(value, "PROXY") && isArray(value)) count = flatten(result, species, count, value, lengthOf(value), 0);
      else addElement(result, species, count++, value);
    }
    return result;
  },
  map(mapper, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof mapper !== "function") throw notAFunction(mapper);
    const species = speciesOf(array);
    const result = species === undefined ? arrayFor(array, length) : new species(length);
    for (let i = 0; i < length; i++) {
      if ($hasElement(array, i) || i in array) {
        addElement(result, species, i, $call(mapper, receiver, elementAt(array, i), i, array));
      } else {
        i += addHoles(result, species, array, i, length);
      }
    }
    return result;
  },
  every(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      if (!(i in array)) i += $native.holesAfter(array, i, length);
      else if (!$call(test, receiver, elementAt(array, i), i, array)) return false;
    }
    return true;
  },
  some(test, receiver) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      if (!(i in array)) i += $native.holesAfter(array, i, length);
      else if ($call(test, receiver, elementAt(array, i), i, array)) return true;
    }
    return false;
  },
  reduce(reducer, initial) { // length 1
    const array = toObject(this);
    const length = lengthOf(array);
    if (typeof reducer !== "function") throw notAFunction(reducer);
    let i = 0;
    let total = initial;
    if ($count() < 2) {
      while (i < length && !(i in array)) i += 1 + $native.holesAfter(array, i, length);
      if (i >= length) throw nothingToReduce();
      total = elementAt(array, i++);
    }
    for (; i < length; i++) {
      if (i in array) total = reducer(total, elementAt(array, i), i, array);
      else i += $native.holesAfter(array, i, length);
    }
    return total;
  },
  reduceRight(reducer, initial) { // length 1
    const array = toObject(this);
    let i = lengthOf(array) - 1;
    if (typeof reducer !== "function") throw notAFunction(reducer);
    let total = initial;
    if ($count() < 2) {
      while (i >= 0 && !(i in array)) i -= 1 + $native.holesBefore(array, i);
      if (i < 0) throw nothingToReduce();
      total = elementAt(array, i--);
    }
    for (; i >= 0; i--) {
      if (i in array) total = reducer(total, elementAt(array, i), i, array);
      else i -= $native.holesBefore(array, i);
    }
    return total;
  },
  toLocaleString(locale, options) { // length 0
    const array = toObject(this);
    const length = lengthOf(array);
    const texts = [];
    for (let i = 0; i < length; i++) {
      const value = array[i];
      $append(texts, value == null ? "" : $toString(value.toLocaleString(locale, options)));
    }
    return $native.join(texts, ",");
  },
  toString() {
    const array = toObject(this);
    const join = array.join;
    return $call(typeof join === "function" ? join : $intrinsic("Object.prototype.toString"), array);
  },
  toReversed() {
    const array = toObject(this);
    const length = lengthOf(array);
    const result = arrayFor(array, length);
    for (let i = length - 1; i >= 0; i--) $append(result, valueAt(array, i));
    return result;
  },
  toSorted(compare) {
    if (compare !== undefined && typeof compare !== "function") throw notAComparison();
    const array = toObject(this);
    const length = lengthOf(array);
    return sorted(appendRange(arrayFor(array, length), array, 0, length), compare);
  },
  toSpliced(start, deleteCount, ...items) {
    const array = toObject(this);
    const length = lengthOf(array);
    const from = $native.relativeIndex(+start, length);
    const count = $count() === 1 ? length - from : $native.clamp(+deleteCount, length - from);
    requireSafeLength(array, length - count + items.length);
    const result = appendRange(arrayFor(array, length - count + items.length), array, 0, from);
    return appendRange(appendRange(result, items, 0, items.length), array, from + count, length);
  },
  with(index, value) {
    const array = toObject(this);
    const length = lengthOf(array);
    const at = $native.signedIndex(+index, length);
    if (at < 0) throw rangeError("Invalid index : " + $native.show(index));
    const result = appendRange(arrayFor(array, length), array, 0, at);
    $append(result, value);
    return appendRange(result, array, at + 1, length);
  },
  [Symbol.iterator]: Array.prototype.values,
  [Symbol.unscopables]: arrayUnscopables, // read-only
};
