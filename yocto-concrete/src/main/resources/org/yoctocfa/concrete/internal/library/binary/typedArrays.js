// How typed arrays are made and checked, and what is special about their elements.
//
// An array has the slots $buffer, $type (its built-in constructor), $isBig (its elements are BigInts;
// this is all that an analysis knows of them) and $tracks (its length follows the buffer's).

// A negative length makes it follow the buffer's.
function newView(type, prototype, buffer, offset, length) {
  const array = $create("TYPED_ARRAY", prototype);
  array.$type = type;
  array.$isBig = type.$isBig;
  array.$buffer = buffer;
  array.$tracks = length < 0;
  $native.attachView(array, buffer, type.$element, offset, length);
  return array;
}

function newTypedArray(type, prototype, length) {
  return newView(type, prototype, newArrayBuffer(length * type.$size), 0, length);
}

// For as many elements as exist already: like memory, the limit on size is then not modelled.
function newTypedArrayLike(type, prototype, length) {
  const buffer = newArrayBuffer(0);
  $native.resizeBlock(buffer, length * type.$size);
  return newView(type, prototype, buffer, 0, length);
}

function constructTypedArray(type, newTarget, source, offset, length) {
  if (newTarget === undefined) throw needsNew(type.$name);
  if (!$isObject(source)) {
    const count = toIndex(source, "Invalid typed array length: " + $native.showKey(source));
    return newTypedArray(type, prototypeFor(newTarget, type.prototype), count);
  }
  const prototype = prototypeFor(newTarget, type.prototype);
  if ($isKind(source, "ARRAY_BUFFER")) return viewOfBuffer(type, prototype, source, offset, length);
  if ($isKind(source, "SHARED_ARRAY_BUFFER")) return viewOfBuffer(type, prototype, source, offset, length);
  if ($isKind(source, "TYPED_ARRAY")) return copyOfTypedArray(type, prototype, source);
  const items = itemsOf(source);
  const count = lengthOf(items);
  const array = $isKind(items, "ARRAY") ? newTypedArrayLike(type, prototype, count) : newTypedArray(type, prototype, count);
  for (let i = 0; i < count; i++) array[i] = valueAt(items, i);
  return array;
}

function viewOfBuffer(type, prototype, buffer, byteOffset, length) {
  const size = type.$size;
  const offset = toIndex(byteOffset, "Start offset is outside the bounds of the buffer");
  if (size > 1 && offset % size !== 0) {
    throw rangeError("start offset of " + type.$name + " should be a multiple of " + size);
  }
  let count = length === undefined ? -1 : toIndex(length, "Invalid typed array length: " + $native.showKey(length));
  const available = $native.blockLength(attachedBuffer(buffer, "Construct"));
  if (length !== undefined) {
    if (offset + count * size > available) throw rangeError("Invalid typed array length: " + count);
  } else {
    if (size > 1 && buffer.$maximum === undefined && available % size !== 0) {
      throw rangeError("byte length of " + type.$name + " should be a multiple of " + size);
    }
    if (offset > 0 && offset > available) {
      throw rangeError("Start offset " + offset + " is outside the bounds of the buffer");
    }
    if (buffer.$maximum === undefined) count = (available - offset) / size;
  }
  return newView(type, prototype, buffer, offset, count);
}

function copyOfTypedArray(type, prototype, source) {
  const length = validLength(source, "Construct");
  const array = newTypedArrayLike(type, prototype, length);
  requireSameContent(array, source);
  $native.copyElements(array, 0, source, 0, length);
  return array;
}

// A list of what an iterable gives, or else the value itself as an object.
function itemsOf(source) {
  const iterate = source[Symbol.iterator];
  if (iterate == null) return $toObject(source);
  if (typeof iterate !== "function") throw notAFunction(iterate);
  const iterator = startIterator(source, iterate);
  const next = iterator.next;
  // A sparse array can be far longer than any list of its items.
  if ($isKind(source, "ARRAY") && !$isPacked(source) && iteratesByIndex(iterate, next)) checkBufferSize(source.length);
  return appendSteps([], iterator, next);
}

function requireSameContent(array, other) {
  if (array.$isBig !== other.$isBig) throw typeError("Cannot mix BigInt and other types, use explicit conversions");
}

function thisTypedArray(value) {
  if ($isKind(value, "TYPED_ARRAY")) return value;
  throw typeError("this is not a typed array.");
}

function isOutOfBounds(array) {
  return array.$buffer.$shrunk && $native.isOutOfBounds(array);
}

// The length of a typed array whose elements are all there.
function validLength(array, operation) {
  if (isOutOfBounds(array)) throw detachedBuffer(operation);
  return $native.viewLength(array);
}

// `array[index]`, the index once below the length.
function typedElement(array, index) {
  return array.$buffer.$shrunk ? array[index] : $ownValue(array, index);
}

function toElement(array, value) {
  return array.$isBig ? toBigInt(value) : +value;
}

// What an assignment to an element does with a value of another type.
function slowPutElement(array, key, value) {
  $native.storeElement(array, key, toElement(array, value));
}

// Elements cannot be made permanent.
function requireNoElements(array, verb) {
  if ($native.viewLength(array) > 0 || (verb === "freeze" && array.$buffer.$maximum !== undefined)) {
    throw typeError("Cannot " + verb + " array buffer views with elements");
  }
}

// Whether a key of a typed array can only be that of an element.
function isElementKey(key) {
  return typeof key !== "symbol" && $native.isNumericKey(key);
}

// Applies a descriptor to an element, if that is allowed.
function defineElement(array, key, change) {
  const plain =
    !change.$hasGetter &&
    !change.$hasSetter &&
    change.$writable !== false &&
    change.$enumerable !== false &&
    change.$configurable !== false;
  if (!plain || !$hasOwn(array, key)) return false;
  if (change.$hasValue) slowPutElement(array, key, change.$value);
  return true;
}

// What a constructor that the program chose makes of a length.
function constructWithLength(constructor, length) {
  const array = thisTypedArray(new constructor(length));
  if (validLength(array, "Construct") < length) throw typeError("Derived TypedArray constructor created an array which was too small");
  return array;
}

function speciesWithLength(array, length) {
  const species = binarySpecies(array, array.$type);
  const result = constructWithLength(species, length);
  requireSameContent(array, result);
  return result;
}

function sameTypeCopy(array, length) {
  const copy = newTypedArrayLike(array.$type, array.$type.prototype, length);
  $native.copyElements(copy, 0, array, 0, length);
  return copy;
}

function sortTypedArray(array, length, compare) {
  if (compare === undefined) {
    $native.sortElements(array);
    return array;
  }
  const items = $create("ARRAY", null);
  for (let i = 0; i < length; i++) $append(items, $ownValue(array, i));
  mergeSort(items, 0, length, compare);
  for (let i = 0; i < length; i++) $native.storeElement(array, i, $ownValue(items, i));
  return array;
}
