// ArrayBuffer and SharedArrayBuffer. The bytes are Java's, and an analysis knows nothing of them.
//
// $maximum is undefined unless the buffer can be resized. $shrunk stays false until the buffer is
// resized or detached, which tells an analysis that most views never get out of bounds.

ArrayBuffer = {
  $constructor(length, options) { // length 1
    if (new.target === undefined) throw needsNew("ArrayBuffer");
    const size = toIndex(length, "Array buffer allocation failed");
    const maximum = maximumLength(options, size);
    return allocateBuffer($create("ARRAY_BUFFER", prototypeFor(new.target, ArrayBuffer.prototype)), size, maximum);
  },
  isView(value) {
    return $isKind(value, "TYPED_ARRAY") || $isKind(value, "DATA_VIEW");
  },
  get [Symbol.species]() {
    return this;
  },
};

ArrayBuffer.prototype = {
  constructor: ArrayBuffer,
  get byteLength() {
    return $native.blockLength(thisArrayBuffer(this, "byteLength"));
  },
  slice(start, end) {
    const buffer = attachedBuffer(thisArrayBuffer(this, "slice"), "ArrayBuffer.prototype.slice");
    const length = $native.blockLength(buffer);
    const from = $native.relativeIndex(+start, length);
    const count = $native.max(endIndex(end, length) - from, 0);
    const species = binarySpecies(buffer, ArrayBuffer);
    const copy = attachedBuffer(thisArrayBuffer(new species(count), "slice"), "ArrayBuffer.prototype.slice");
    if (species !== ArrayBuffer) requireOtherBuffer(copy, buffer, count);
    $native.copyBlock(copy, attachedBuffer(buffer, "ArrayBuffer.prototype.slice"), from, count);
    return copy;
  },
  get maxByteLength() {
    const buffer = thisArrayBuffer(this, "maxByteLength");
    return buffer.$maximum === undefined || buffer.$detached ? $native.blockLength(buffer) : buffer.$maximum;
  },
  get resizable() {
    return thisArrayBuffer(this, "resizable").$maximum !== undefined;
  },
  resize(length) {
    const buffer = thisArrayBuffer(this, "resize");
    if (buffer.$maximum === undefined) throw incompatibleReceiver("ArrayBuffer.prototype.resize", this);
    const size = toIndex(length, "ArrayBuffer.prototype.resize: Invalid length parameter");
    attachedBuffer(buffer, "ArrayBuffer.prototype.resize");
    if (size > buffer.$maximum) throw rangeError("ArrayBuffer.prototype.resize: Invalid length parameter");
    resizeBlock(buffer, size);
    buffer.$shrunk = true;
  },
  transfer(length) { // length 0
    const buffer = thisArrayBuffer(this, "transfer");
    return transferBuffer(buffer, length, buffer.$maximum);
  },
  transferToFixedLength(length) { // length 0
    return transferBuffer(thisArrayBuffer(this, "transferToFixedLength"), length, undefined);
  },
  get detached() {
    return thisArrayBuffer(this, "detached").$detached;
  },
  [Symbol.toStringTag]: "ArrayBuffer", // read-only
};

SharedArrayBuffer = {
  $constructor(length, options) { // length 1
    if (new.target === undefined) throw needsNew("SharedArrayBuffer");
    const size = toIndex(length, "Array buffer allocation failed");
    const maximum = maximumLength(options, size);
    const prototype = prototypeFor(new.target, SharedArrayBuffer.prototype);
    return allocateBuffer($create("SHARED_ARRAY_BUFFER", prototype), size, maximum);
  },
  get [Symbol.species]() {
    return this;
  },
};

SharedArrayBuffer.prototype = {
  constructor: SharedArrayBuffer,
  get byteLength() {
    return $native.blockLength(thisSharedBuffer(this, "byteLength"));
  },
  slice(start, end) {
    const buffer = thisSharedBuffer(this, "slice");
    const length = $native.blockLength(buffer);
    const from = $native.relativeIndex(+start, length);
    const count = $native.max(endIndex(end, length) - from, 0);
    const species = binarySpecies(buffer, SharedArrayBuffer);
    const copy = thisSharedBuffer(new species(count), "slice");
    if (species !== SharedArrayBuffer) requireOtherBuffer(copy, buffer, count);
    $native.copyBlock(copy, buffer, from, count);
    return copy;
  },
  get maxByteLength() {
    return thisSharedBuffer(this, "maxByteLength").$maximum ?? $native.blockLength(this);
  },
  get growable() {
    return thisSharedBuffer(this, "growable").$maximum !== undefined;
  },
  grow(length) {
    const buffer = thisSharedBuffer(this, "grow");
    if (buffer.$maximum === undefined) throw incompatibleReceiver("SharedArrayBuffer.prototype.grow", this);
    const size = $native.toInteger(+length);
    if (size < $native.blockLength(buffer) || size > buffer.$maximum) {
      throw rangeError("SharedArrayBuffer.prototype.grow: Invalid length parameter");
    }
    resizeBlock(buffer, size);
  },
  [Symbol.toStringTag]: "SharedArrayBuffer", // read-only
};

function isAnyArrayBuffer(value) {
  return $isKind(value, "ARRAY_BUFFER") || $isKind(value, "SHARED_ARRAY_BUFFER");
}

function thisArrayBuffer(value, member) {
  if ($isKind(value, "ARRAY_BUFFER")) return value;
  throw incompatibleReceiver("ArrayBuffer.prototype." + member, value);
}

function thisSharedBuffer(value, member) {
  if ($isKind(value, "SHARED_ARRAY_BUFFER")) return value;
  throw incompatibleReceiver("SharedArrayBuffer.prototype." + member, value);
}

function attachedBuffer(buffer, operation) {
  if (buffer.$detached) throw detachedBuffer(operation);
  return buffer;
}

function detachedBuffer(operation) {
  return typeError("Cannot perform " + operation + " on a detached ArrayBuffer");
}

function maximumLength(options, size) {
  const given = $isObject(options) ? options.maxByteLength : undefined;
  if (given === undefined) return undefined;
  const maximum = toIndex(given, "Invalid array buffer max length");
  if (size > maximum) throw rangeError("Invalid array buffer max length");
  return maximum;
}

function newArrayBuffer(size) {
  return allocateBuffer($create("ARRAY_BUFFER", ArrayBuffer.prototype), size, undefined);
}

function allocateBuffer(buffer, size, maximum) {
  if (maximum !== undefined && maximum > 34359738368) throw rangeError("Array buffer allocation failed");
  buffer.$maximum = maximum;
  buffer.$shrunk = false;
  buffer.$detached = false;
  resizeBlock(buffer, size);
  return buffer;
}

// In a run no buffer holds more than 256 MiB. Node allows more, and so does an analysis.
function checkBufferSize(size) {
  if (size > 268435456 && !$native.anyBoolean()) throw rangeError("Array buffer allocation failed");
}

function resizeBlock(buffer, size) {
  checkBufferSize(size);
  $native.resizeBlock(buffer, size);
}

function transferBuffer(buffer, length, maximum) {
  const size = length === undefined ? undefined : toIndex(length, "Invalid array buffer length");
  attachedBuffer(buffer, "ArrayBuffer.prototype.transfer");
  if (size !== undefined && size > (maximum ?? size)) throw rangeError("Invalid array buffer length");
  checkBufferSize(size);
  const heir = allocateBuffer($create("ARRAY_BUFFER", ArrayBuffer.prototype), 0, maximum);
  $native.transferBlock(buffer, heir);
  if (size !== undefined) resizeBlock(heir, size);
  buffer.$shrunk = true;
  buffer.$detached = true;
  return heir;
}

function detachBuffer(buffer) {
  if (!buffer.$detached) transferBuffer(buffer, undefined, undefined);
}

function binarySpecies(object, usual) {
  const constructor = object.constructor;
  if (constructor === undefined) return usual;
  if (!$isObject(constructor)) throw typeError("The .constructor property is not an object");
  const species = constructor[Symbol.species];
  if (species == null) return usual;
  if ($isConstructor(species)) return species;
  throw typeError("object.constructor[Symbol.species] is not a constructor");
}

function requireOtherBuffer(copy, buffer, count) {
  if (copy === buffer) throw typeError("ArrayBuffer subclass returned this from species constructor");
  if ($native.blockLength(copy) < count) throw typeError("ArrayBuffer subclass returned too small a buffer");
}
