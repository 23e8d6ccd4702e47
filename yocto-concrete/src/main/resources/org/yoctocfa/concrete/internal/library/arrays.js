// What the methods of Array.prototype share, and sorting.

// `array[index]` of an element that is there: an analysis adds no `undefined` for its absence.
function elementAt(array, index) {
  if ($hasElement(array, index)) return $ownValue(array, index);
  if ($isKind(array, "PROXY") || $isAccessor(array, index)) return array[index];
  for (let link = $getPrototype(array); link !== null; link = $getPrototype(link)) {
    if ($isKind(link, "PROXY") || $hasOwn(link, index)) return array[index];
  }
  return $ownValue(array, index);
}

// `array[index]`, the index once below the length.
function valueAt(array, index) {
  return $hasElement(array, index) ? $ownValue(array, index) : array[index];
}

// An array never fails for growing too long: like memory, that limit is not modelled.
function setLength(array, length) {
  if ($isKind(array, "ARRAY") && $isWritable(array, "length")) {
    if (length <= 4294967295) $defineValue(array, "length", length, true, false, false);
  } else {
    array.length = length;
  }
}

function requireSafeLength(array, length) {
  if (!$isKind(array, "ARRAY") && length > 9007199254740991) throw typeError("Invalid array length");
}

// An empty array for `length` elements of `source`, which may be longer than arrays can be.
function arrayFor(source, length) {
  if (!$isKind(source, "ARRAY") && length > 4294967295) throw rangeError("Invalid array length");
  return [];
}

function endIndex(end, length) {
  return end === undefined ? length : $native.relativeIndex(+end, length);
}

// Whether asking for an array's species would run none of the user's code, and give Array.
function hasUsualSpecies(array) {
  return (
    $getPrototype(array) === Array.prototype &&
    !$hasOwn(array, "constructor") &&
    $hasOwn(Array.prototype, "constructor") &&
    !$isAccessor(Array.prototype, "constructor") &&
    $ownValue(Array.prototype, "constructor") === Array &&
    $isAccessor(Array, Symbol.species) &&
    $ownGetter(Array, Symbol.species) === $intrinsic("get Array[Symbol.species]")
  );
}

// The constructor of a method's result, or undefined where a plain array will do.
function speciesOf(array) {
  if (!$isKind(array, "ARRAY") && !($isKind(array, "PROXY") && isArray(array))) return undefined;
  let species = array.constructor;
  if ($isObject(species)) species = species[Symbol.species] ?? undefined;
  if (species === Array || species === undefined) return undefined;
  if (!$isConstructor(species)) throw typeError("object.constructor[Symbol.species] is not a constructor");
  return species;
}

// A result is filled in order, by this function and the next.
function addElement(result, species, index, value) {
  if (species === undefined) $append(result, value);
  else createProperty(result, index, value);
}

// Adds the hole at an index of `array` and those that follow it, and gives the number that follow.
function addHoles(result, species, array, index, end) {
  const more = $native.holesAfter(array, index, end);
  if (species === undefined) setLength(result, result.length + 1 + more);
  return more;
}

function appendRange(list, array, from, to) {
  for (let i = from; i < to; i++) $append(list, valueAt(array, i));
  return list;
}

function fromArrayLike(species, items, mapper, receiver) {
  const length = lengthOf(items);
  const result = species === undefined ? arrayFor(items, length) : new species(length);
  for (let i = 0; i < length; i++) {
    addElement(result, species, i, mapper === undefined ? items[i] : $call(mapper, receiver, items[i], i));
  }
  if (species !== undefined) result.length = length;
  return result;
}

function sliceOf(array, from, count) {
  const species = speciesOf(array);
  const result = species === undefined ? arrayFor(array, count) : new species(count);
  copyElements(result, species, 0, array, from, count);
  if (species !== undefined) setLength(result, count);
  return result;
}

function copyElements(result, species, to, array, from, count) {
  for (let i = 0; i < count; i++) {
    if ($hasElement(array, from + i)) addElement(result, species, to + i, $ownValue(array, from + i));
    else if (from + i in array) addElement(result, species, to + i, elementAt(array, from + i));
    else i += addHoles(result, species, array, from + i, from + count);
  }
}

function concatenate(result, species, count, item) {
  if ($isObject(item)) {
    const spreadable = item[Symbol.isConcatSpreadable];
    if (spreadable === undefined ? $isKind(item, "ARRAY") || ($isKind(item, "PROXY") && isArray(item)) : spreadable) {
      const length = lengthOf(item);
      requireSafeLength(item, count + length);
      copyElements(result, species, count, item, 0, length);
      return count + length;
    }
  }
  addElement(result, species, count, item);
  return count + 1;
}

function flatten(result, species, count, array, length, depth) {
  for (let i = 0; i < length; i++) {
    if (!(i in array)) {
      i += $native.holesAfter(array, i, length);
      continue;
    }
    const value = elementAt(array, i);
    if (depth > 0 && $isKind(value, "ARRAY")) count = flatten(result, species, count, value, value.length, depth - 1);
    else if (depth > 0 && $isKind(value, "PROXY") && isArray(value)) count = flatten(result, species, count, value, lengthOf(value), depth - 1);
    else addElement(result, species, count++, value);
  }
  return count;
}

// Copies a stretch within an array, holes included, in the direction that overwrites nothing.
function moveElements(array, from, to, count) {
  if ($native.tryMove(array, from, to, count)) return;
  const backwards = from < to;
  for (let n = 0; n < count; n++) {
    const i = backwards ? count - 1 - n : n;
    if (from + i in array) array[to + i] = elementAt(array, from + i);
    else delete array[to + i];
  }
}

function replaceElements(array, length, from, count, items) {
  const newLength = length - count + items.length;
  requireSafeLength(array, newLength);
  if (items.length !== count) moveElements(array, from + count, from + items.length, length - from - count);
  for (let i = length - 1; i >= newLength; i--) delete array[i];
  for (let i = 0; i < items.length; i++) array[from + i] = $ownValue(items, i);
  setLength(array, newLength);
}

// Takes an element out of a packed array, or gives undefined if it is empty.
function removeElement(array, index) {
  if (array.length === 0) return undefined;
  const element = $ownValue(array, index);
  $splice(array, index, 1, []);
  return element;
}

function swapElements(array, low, high) {
  if (low in array) {
    const lower = elementAt(array, low);
    if (high in array) array[low] = elementAt(array, high);
    else delete array[low];
    array[high] = lower;
  } else if (high in array) {
    array[low] = elementAt(array, high);
    delete array[high];
  }
}

// An array that holds itself joins as the empty string there.
function nestedText(array, element) {
  $native.setJoining(array, true);
  try {
    return $toString(element);
  } finally {
    $native.setJoining(array, false);
  }
}

function nothingToReduce() {
  return typeError("Reduce of empty array with no initial value");
}

function notAComparison() {
  return typeError("The comparison function must be either a function or undefined");
}

// A sorted copy of a list of the library's own; stable. Undefined goes last, without being compared.
function sorted(list, compare) {
  const items = $create("ARRAY", null);
  for (let i = 0; i < list.length; i++) {
    const item = $ownValue(list, i);
    if (item !== undefined) $append(items, item);
  }
  mergeSort(items, 0, items.length, compare ?? compareAsStrings);
  const result = [];
  for (let i = 0; i < items.length; i++) $append(result, $ownValue(items, i));
  for (let i = 0; i < list.length; i++) {
    if ($ownValue(list, i) === undefined) $append(result, undefined);
  }
  return result;
}

function compareAsStrings(a, b) {
  const left = $toString(a);
  const right = $toString(b);
  return left < right ? -1 : left > right ? 1 : 0;
}

function mergeSort(items, from, to, compare) {
  if (to - from < 64) return insertionSort(items, from, to, compare);
  const middle = (from + to) >>> 1;
  mergeSort(items, from, middle, compare);
  mergeSort(items, middle, to, compare);
  const left = [];
  for (let i = from; i < middle; i++) $append(left, $ownValue(items, i));
  for (let i = 0, right = middle; i < left.length; from++) {
    const takeRight = right < to && +compare($ownValue(items, right), $ownValue(left, i)) < 0;
    items[from] = takeRight ? $ownValue(items, right++) : $ownValue(left, i++);
  }
}

// Compares in Node's order, so that a short list comes out the same under a faulty comparison too.
function insertionSort(items, from, to, compare) {
  if (to - from < 2) return;
  const descending = +compare($ownValue(items, from + 1), $ownValue(items, from)) < 0;
  let end = from + 2;
  while (end < to && +compare($ownValue(items, end), $ownValue(items, end - 1)) < 0 === descending) end++;
  for (let low = from, high = end - 1; descending && low < high; low++, high--) {
    const lower = $ownValue(items, low);
    items[low] = $ownValue(items, high);
    items[high] = lower;
  }
  for (; end < to; end++) {
    const item = $ownValue(items, end);
    let low = from;
    let high = end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (+compare(item, $ownValue(items, middle)) < 0) high = middle;
      else low = middle + 1;
    }
    for (let i = end; i > low; i--) items[i] = $ownValue(items, i - 1);
    items[low] = item;
  }
}

arrayUnscopables = {
  __proto__: null,
  at: true, // enumerable
  copyWithin: true, // enumerable
  entries: true, // enumerable
  fill: true, // enumerable
  find: true, // enumerable
  findIndex: true, // enumerable
  findLast: true, // enumerable
  findLastIndex: true, // enumerable
  flat: true, // enumerable
  flatMap: true, // enumerable
  includes: true, // enumerable
  keys: true, // enumerable
  toReversed: true, // enumerable
  toSorted: true, // enumerable
  toSpliced: true, // enumerable
  values: true, // enumerable
};
