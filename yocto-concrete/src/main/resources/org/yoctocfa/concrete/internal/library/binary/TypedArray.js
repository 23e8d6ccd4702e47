// What all typed arrays inherit. typedArrays.js has the helpers.

TypedArray = {
  $constructor() {
    throw typeError("Abstract class TypedArray not directly constructable");
  },
  of(...items) {
    if (!$isConstructor(this)) throw typeError($native.showKey(this) + " is not a constructor");
    const array = constructWithLength(this, items.length);
    for (let i = 0; i < items.length; i++) array[i] = $ownValue(items, i);
    return array;
  },
  from(source, mapper, receiver) { // length 1
    if (!$isConstructor(this)) throw typeError($native.showKey(this) + " is not a constructor");
    if (mapper !== undefined && typeof mapper !== "function") throw notAFunction(mapper);
    if (source == null) throw notIterable(source);
    const items = itemsOf(source);
    const length = lengthOf(items);
    const array = constructWithLength(this, length);
    for (let i = 0; i < length; i++) {
      const item = valueAt(items, i);
      array[i] = mapper === undefined ? item : $call(mapper, receiver, item, i);
    }
    return array;
  },
  get [Symbol.species]() {
    return this;
  },
};

TypedArray.prototype = {
  constructor: TypedArray,
  get buffer() {
    return thisTypedArray(this).$buffer;
  },
  get byteLength() {
    const array = thisTypedArray(this);
    return $native.viewLength(array) * array.$type.$size;
  },
  get byteOffset() {
    const array = thisTypedArray(this);
    return isOutOfBounds(array) ? 0 : $native.viewOffset(array);
  },
  get length() {
    if ($isKind(this, "TYPED_ARRAY")) return $native.viewLength(this);
    throw incompatibleReceiver("get TypedArray.prototype.length", this);
  },
  entries() {
    const array = thisTypedArray(this);
    validLength(array, "%TypedArray%.prototype.entries");
    return newArrayIterator(array, true, true);
  },
  keys() {
    const array = thisTypedArray(this);
    validLength(array, "%TypedArray%.prototype.keys");
    return newArrayIterator(array, true, false);
  },
  values() {
    const array = thisTypedArray(this);
    validLength(array, "%TypedArray%.prototype.values");
    return newArrayIterator(array, false, true);
  },
  at(index) {
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.at");
    const at = $native.signedIndex(+index, length);
    return at < 0 ? undefined : array[at];
  },
  copyWithin(target, start, end) { // length 2
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.copyWithin");
    const to = $native.relativeIndex(+target, length);
    const from = $native.relativeIndex(+start, length);
    const count = $native.min(endIndex(end, length) - from, length - to);
    if (count > 0) validLength(array, "%TypedArray%.prototype.copyWithin");
    $native.copyElements(array, to, array, from, count);
    return array;
  },
  every(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.every");
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      if (!$call(test, receiver, typedElement(array, i), i, array)) return false;
    }
    return true;
  },
  fill(value, start, end) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.fill");
    const element = toElement(array, value);
    const from = $native.relativeIndex(+start, length);
    const to = endIndex(end, length);
    $native.fillElements(array, element, from, $native.min(to, validLength(array, "%TypedArray%.prototype.fill")));
    return array;
  },
  find(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.find");
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      const value = typedElement(array, i);
      if ($call(test, receiver, value, i, array)) return value;
    }
  },
  findIndex(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.findIndex");
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      if ($call(test, receiver, typedElement(array, i), i, array)) return i;
    }
    return -1;
  },
  findLast(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.findLast");
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = length - 1; i >= 0; i--) {
      const value = typedElement(array, i);
      if ($call(test, receiver, value, i, array)) return value;
    }
  },
  findLastIndex(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.findLastIndex");
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = length - 1; i >= 0; i--) {
      if ($call(test, receiver, typedElement(array, i), i, array)) return i;
    }
    return -1;
  },
  includes(value, start) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.includes");
    if (length === 0) return false;
    const from = $native.relativeIndex(+start, length);
    // Elements that have vanished meanwhile read as undefined.
    if (value === undefined) return $native.max(from, $native.viewLength(array)) < length;
    return $native.findElement(array, value, from, length, true) >= 0;
  },
  indexOf(value, start) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.indexOf");
    return length === 0 ? -1 : $native.findElement(array, value, $native.relativeIndex(+start, length), length, false);
  },
  join(separator) {
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.join");
    return $native.joinElements(array, length, separator === undefined ? "," : $toString(separator));
  },
  lastIndexOf(value, start) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.lastIndexOf");
    if (length === 0) return -1;
    const from = $count() > 1 ? $native.toInteger(+start) : length - 1;
    return $native.findLastElement(array, value, from < 0 ? length + from : $native.min(from, length - 1));
  },
  reverse() {
    const array = thisTypedArray(this);
    validLength(array, "%TypedArray%.prototype.reverse");
    $native.reverseElements(array);
    return array;
  },
  set(source, start) { // length 1
    const array = thisTypedArray(this);
    const offset = $native.toInteger(+start);
    if (offset < 0) throw rangeError("offset is out of bounds");
    const length = validLength(array, "%TypedArray%.prototype.set");
    if ($isKind(source, "TYPED_ARRAY")) {
      const count = validLength(source, "%TypedArray%.prototype.set");
      requireSameContent(array, source);
      if (offset + count > length) throw rangeError("offset is out of bounds");
      $native.copyElements(array, offset, source, 0, count);
    } else {
      const items = toObject(source);
      const count = lengthOf(items);
      if (offset + count > length) throw rangeError("offset is out of bounds");
      for (let i = 0; i < count; i++) array[offset + i] = valueAt(items, i);
    }
  },
  slice(start, end) {
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.slice");
    const from = $native.relativeIndex(+start, length);
    const count = $native.max(endIndex(end, length) - from, 0);
    const result = speciesWithLength(array, count);
    if (count > 0) validLength(array, "%TypedArray%.prototype.slice");
    $native.sliceElements(result, array, from, count);
    return result;
  },
  some(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.some");
    if (typeof test !== "function") throw notAFunction(test);
    for (let i = 0; i < length; i++) {
      if ($call(test, receiver, typedElement(array, i), i, array)) return true;
    }
    return false;
  },
  sort(compare) {
    if (compare !== undefined && typeof compare !== "function") throw notAComparison();
    const array = thisTypedArray(this);
    return sortTypedArray(array, validLength(array, "%TypedArray%.prototype.sort"), compare);
  },
  subarray(start, end) {
    const array = thisTypedArray(this);
    const length = $native.viewLength(array);
    const from = $native.relativeIndex(+start, length);
    const count = $native.max(endIndex(end, length) - from, 0);
    const offset = $native.viewOffset(array) + from * array.$type.$size;
    const species = binarySpecies(array, array.$type);
    const tracks = end === undefined && array.$tracks;
    const result = thisTypedArray(tracks ? new species(array.$buffer, offset) : new species(array.$buffer, offset, count));
    validLength(result, "%TypedArray%.prototype.subarray");
    requireSameContent(array, result);
    return result;
  },
  toReversed() {
    const array = thisTypedArray(this);
    const copy = sameTypeCopy(array, validLength(array, "%TypedArray%.prototype.toReversed"));
    $native.reverseElements(copy);
    return copy;
  },
  toSorted(compare) {
    if (compare !== undefined && typeof compare !== "function") throw notAComparison();
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.toSorted");
    return sortTypedArray(sameTypeCopy(array, length), length, compare);
  },
  with(index, value) {
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.with");
    const relative = $native.toInteger(+index);
    const at = relative < 0 ? length + relative : relative;
    const element = toElement(array, value);
    if (!$hasOwn(array, at)) throw rangeError("Invalid typed array index");
    const copy = sameTypeCopy(array, length);
    for (let i = array.$buffer.$shrunk ? $native.viewLength(array) : length; i < length; i++) copy[i] = array[i];
    $native.storeElement(copy, at, element);
    return copy;
  },
  filter(test, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.filter");
    if (typeof test !== "function") throw notAFunction(test);
    const kept = [];
    for (let i = 0; i < length; i++) {
      const value = typedElement(array, i);
      if ($call(test, receiver, value, i, array)) $append(kept, value);
    }
    const result = speciesWithLength(array, kept.length);
    for (let i = 0; i < kept.length; i++) result[i] = $ownValue(kept, i);
    return result;
  },
  forEach(callback, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.forEach");
    if (typeof callback !== "function") throw notAFunction(callback);
    for (let i = 0; i < length; i++) $call(callback, receiver, typedElement(array, i), i, array);
  },
  map(mapper, receiver) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.map");
    if (typeof mapper !== "function") throw notAFunction(mapper);
    const result = speciesWithLength(array, length);
    for (let i = 0; i < length; i++) result[i] = $call(mapper, receiver, typedElement(array, i), i, array);
    return result;
  },
  reduce(callback, total) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.reduce");
    if (typeof callback !== "function") throw notAFunction(callback);
    if ($count() < 2 && length === 0) throw nothingToReduce();
    let i = 0;
    if ($count() < 2) total = typedElement(array, i++);
    for (; i < length; i++) total = callback(total, typedElement(array, i), i, array);
    return total;
  },
  reduceRight(callback, total) { // length 1
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.reduceRight");
    if (typeof callback !== "function") throw notAFunction(callback);
    if ($count() < 2 && length === 0) throw nothingToReduce();
    let i = length - 1;
    if ($count() < 2) total = typedElement(array, i--);
    for (; i >= 0; i--) total = callback(total, typedElement(array, i), i, array);
    return total;
  },
  toLocaleString(locale, options) { // length 0
    const array = thisTypedArray(this);
    const length = validLength(array, "%TypedArray%.prototype.toLocaleString");
    let text = "";
    for (let i = 0; i < length; i++) {
      const value = typedElement(array, i);
      text += (i === 0 ? "" : ",") + (value === undefined ? "" : $toString(value.toLocaleString(locale, options)));
    }
    return text;
  },
  toString: Array.prototype.toString,
  get [Symbol.toStringTag]() {
    return $isKind(this, "TYPED_ARRAY") ? this.$type.$name : undefined;
  },
  [Symbol.iterator]: TypedArray.prototype.values,
};
