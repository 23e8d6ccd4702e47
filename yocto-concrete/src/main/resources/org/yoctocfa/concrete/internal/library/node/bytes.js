// What Buffer and the modules that take bytes share.

// Of zeros.
function newBuffer(size) {
  return newTypedArrayLike(Uint8Array, Buffer.prototype, size);
}

// What comes from outside: to an analysis, every buffer is of unknown length and content.
function anyBuffer() {
  return newBuffer(0);
}

function isUint8Array(value) {
  return $isKind(value, "TYPED_ARRAY") && value.$type === Uint8Array;
}

function checkBytes(value, name) {
  if ($isKind(value, "TYPED_ARRAY") && value.$type === Uint8Array) return value;
  throw invalidArgType(name, "an instance of Buffer or Uint8Array", value);
}

function thisBytes(value) {
  if ($isKind(value, "TYPED_ARRAY")) return value;
  throw codedTypeError("ERR_INVALID_ARG_TYPE", "argument must be a buffer");
}

// A typed array over the bytes of any buffer or view, or undefined.
function bytesOf(value) {
  if ($isKind(value, "TYPED_ARRAY")) return value;
  if ($isKind(value, "DATA_VIEW")) return value.$bytes;
  if ($isKind(value, "ARRAY_BUFFER")) return newView(Uint8Array, null, value, 0, -1);
  return $isKind(value, "SHARED_ARRAY_BUFFER") ? newView(Uint8Array, null, value, 0, -1) : undefined;
}

function bytesOfInput(input) {
  const bytes = bytesOf(input);
  if (bytes === undefined) throw invalidArgType("input", "an instance of ArrayBuffer, Buffer, or TypedArray", input);
  return bytes;
}

// The usual name of an encoding, which is UTF-8 if none is given.
function encodingOf(encoding) {
  if (encoding == null || encoding === "") return "utf8";
  const name = $native.encodingName($toString(encoding));
  if (name === undefined) throw codedTypeError("ERR_UNKNOWN_ENCODING", "Unknown encoding: " + $native.showKey(encoding));
  return name;
}

function checkPosition(value, name, most) {
  if (typeof value !== "number") throw invalidArgType(name, "of type number", value);
  if (!$native.isInteger(value)) throw outOfRange(name, "an integer", value);
  if (value < 0 || (value > 0 && value > most)) throw outOfRange(name, ">= 0 && <= " + most, value);
  return value;
}

function outsideBuffer(name) {
  const message = name === undefined ? "Attempt to access memory" : '"' + name + '" is';
  return codedRangeError("ERR_BUFFER_OUT_OF_BOUNDS", message + (name === undefined ? " outside" : " outside of") + " buffer bounds");
}

// Making buffers

function allocateBytes(size) {
  if (typeof size !== "number") throw invalidArgType("size", "of type number", size);
  if (!(size >= 0 && size <= 9007199254740991)) throw outOfRange("size", ">= 0 && <= 9007199254740991", size);
  return newTypedArray(Uint8Array, Buffer.prototype, $native.toInteger(size));
}

// The encoding is a valid name.
function bufferOfText(text, encoding) {
  const buffer = newBuffer($native.encodedLength(text, encoding));
  $native.encodeInto(buffer, text, encoding, 0, Infinity);
  return buffer;
}

function bufferOfItems(items, length) {
  const buffer = $isKind(items, "ARRAY") ? newBuffer(length) : newTypedArray(Uint8Array, Buffer.prototype, length);
  for (let i = 0; i < length; i++) buffer[i] = valueAt(items, i);
  return buffer;
}

function bufferFrom(value, encodingOrOffset, length) {
  if (typeof value === "string") {
    return bufferOfText(value, typeof encodingOrOffset === "string" ? encodingOf(encodingOrOffset) : "utf8");
  }
  if (typeof value === "object" && value !== null) {
    if ($isKind(value, "ARRAY_BUFFER")) return bufferOver(value, encodingOrOffset, length);
    if ($isKind(value, "SHARED_ARRAY_BUFFER")) return bufferOver(value, encodingOrOffset, length);
    const inner = value.valueOf && value.valueOf();
    if (typeof inner === "string" || (typeof inner === "object" && inner !== null && inner !== value)) {
      return bufferFrom(inner, encodingOrOffset, length);
    }
    if ($isKind(value, "TYPED_ARRAY")) return copyOfTypedArray(Uint8Array, Buffer.prototype, value);
    if ($isKind(value, "ARRAY")) return bufferOfItems(value, value.length);
    const count = value.length;
    if (count !== undefined || isAnyArrayBuffer(value.buffer)) {
      return bufferOfItems(value, typeof count === "number" ? $native.toLength(count) : 0);
    }
    const data = value.type === "Buffer" ? value.data : undefined;
    if ($isKind(data, "ARRAY")) return bufferOfItems(data, data.length);
    const text = typeof value[Symbol.toPrimitive] === "function" ? value[Symbol.toPrimitive]("string") : undefined;
    if (typeof text === "string") return bufferFrom(text, encodingOrOffset, undefined);
  }
  const types = "of type string or an instance of Buffer, ArrayBuffer, or Array or an Array-like Object";
  const message = "The first argument must be " + types + ". Received " + $native.received(value);
  throw codedTypeError("ERR_INVALID_ARG_TYPE", message);
}

function bufferOver(arrayBuffer, byteOffset, length) {
  const offset = $native.toInteger(+byteOffset);
  const room = $native.blockLength(arrayBuffer) - offset;
  if (offset > 0 && room < 0) throw outsideBuffer("offset");
  const count = length === undefined ? undefined : $native.toLength(+length);
  if (count > room) throw outsideBuffer("length");
  return viewOfBuffer(Uint8Array, Buffer.prototype, arrayBuffer, offset, count);
}

// As long as all the parts together, unless a length is given.
function concatBuffers(list, length) {
  const parts = [];
  let total = 0;
  for (let i = 0; i < list.length; i++) {
    const part = checkBytes(valueAt(list, i), "list[" + i + "]");
    $append(parts, part);
    total += $native.viewLength(part);
  }
  const buffer = length === undefined ? newBuffer(total) : allocateBytes(length);
  for (let i = 0, at = 0; i < parts.length; i++) at += $native.copyBytes(buffer, at, $ownValue(parts, i), 0, Infinity);
  return buffer;
}

function partOfBuffer(buffer, start, end) {
  const length = $native.viewByteLength(buffer);
  const from = $native.relativeIndex(+start, length);
  const count = $native.max(endIndex(end, length) - from, 0);
  return newView(Uint8Array, Buffer.prototype, buffer.$buffer, $native.viewOffset(buffer) + from, count);
}

// Text

function decodeRange(buffer, encoding, start, end) {
  const from = $native.toInteger(+start);
  const to = end === undefined ? Infinity : $native.toInteger(+end);
  if ($native.min(to, $native.viewByteLength(thisBytes(buffer))) <= $native.max(from, 0)) return "";
  return $native.decodeBytes(buffer, encodingOf(encoding === null ? "null" : encoding), from, to);
}

function writeText(buffer, text, offset, length, encoding) {
  const size = $native.viewByteLength(thisBytes(buffer));
  const at = offset === undefined ? 0 : checkPosition(offset, "offset", size);
  const most = offset === undefined || length === undefined ? size : checkPosition(length, "length", size);
  const name = offset === undefined || !encoding ? "utf8" : encodingOf(encoding);
  if (typeof text !== "string") throw codedTypeError("ERR_INVALID_ARG_TYPE", "argument must be a string");
  return $native.encodeInto(buffer, text, name, at, most);
}

// Ranges

function copyBuffer(source, target, targetStart, sourceStart, sourceEnd) {
  const at = $native.floor(+targetStart || 0);
  if (at < 0) throw outOfRange("targetStart", ">= 0", at);
  const from = $native.floor(+sourceStart || 0);
  const size = $native.viewByteLength(source);
  if (from < 0 || (from > 0 && from > size)) throw outOfRange("sourceStart", ">= 0 && <= " + size, from);
  const to = sourceEnd === undefined ? Infinity : $native.floor(+sourceEnd || 0);
  if (to < 0) throw outOfRange("sourceEnd", ">= 0", to);
  return $native.copyBytes(target, at, source, from, $native.min(to, from + $native.viewByteLength(target)));
}

function compareRanges(source, target, targetStart, targetEnd, sourceStart, sourceEnd) {
  const otherFrom = targetStart === undefined ? 0 : checkPosition(targetStart, "targetStart", 9007199254740991);
  const otherTo = targetEnd === undefined ? Infinity : checkPosition(targetEnd, "targetEnd", $native.viewLength(target));
  const from = sourceStart === undefined ? 0 : checkPosition(sourceStart, "sourceStart", 9007199254740991);
  const to = sourceEnd === undefined ? Infinity : checkPosition(sourceEnd, "sourceEnd", $native.viewByteLength(source));
  return $native.compareBytes(source, from, to, target, otherFrom, otherTo);
}

// The direction is 1 or -1.
function searchBuffer(buffer, value, offset, encoding, direction) {
  const given = typeof offset === "string" ? NaN : +offset;
  const start = $native.isNaN(given) ? (direction > 0 ? 0 : Infinity) : $native.toInteger(given);
  if (typeof value === "number") return $native.searchBytes(buffer, bufferOfItems([value], 1), start, direction);
  if (typeof value !== "string" && !isUint8Array(value)) {
    throw invalidArgType("value", "one of type number or string or an instance of Buffer or Uint8Array", value);
  }
  const label = typeof offset === "string" ? offset : encoding;
  const needle = typeof value === "string" ? bufferOfText(value, encodingOf(label)) : value;
  const name = typeof label === "string" ? $native.encodingName(label) : undefined;
  return $native.searchBytes(buffer, needle, start, name === "utf16le" ? 2 * direction : direction);
}

function fillBuffer(buffer, value, offset, end, encoding) {
  const size = $native.viewByteLength(buffer);
  if (typeof value === "string" && typeof offset === "string") return fillBytes(buffer, value, 0, size, offset);
  const from = offset === undefined ? 0 : checkPosition(offset, "offset", 9007199254740991);
  if (typeof value === "string" && offset !== undefined && typeof end === "string") return fillBytes(buffer, value, from, size, end);
  const to = offset === undefined || end === undefined ? size : checkPosition(end, "end", size);
  return fillBytes(buffer, value, from, to, offset === undefined ? undefined : encoding);
}

function fillBytes(buffer, value, from, to, encoding) {
  let pattern;
  if (typeof value === "string") {
    if (encoding != null) checkString(encoding, "encoding");
    const name = encodingOf(encoding);
    pattern = value === "" ? newBuffer(1) : bufferOfText(value, name);
  } else {
    pattern = $isKind(value, "TYPED_ARRAY") ? value : $isKind(value, "DATA_VIEW") ? value.$bytes : undefined;
  }
  if (from >= to) return buffer;
  if (pattern === undefined) pattern = bufferOfItems([value], 1);
  else if ($native.viewLength(pattern) === 0) throw invalidArgValue("value", value, undefined);
  $native.repeatBytes(buffer, pattern, from, to);
  return buffer;
}

function swapBytes(buffer, width) {
  if ($native.viewByteLength(buffer) % width !== 0) {
    throw codedRangeError("ERR_INVALID_BUFFER_SIZE", "Buffer size must be a multiple of " + 8 * width + "-bits");
  }
  $native.swapBytes(buffer, width);
  return buffer;
}

// Numbers

// Gives back an offset at which a field of some size lies within a buffer.
function fieldOffset(buffer, offset, size) {
  const last = $native.viewByteLength(thisBytes(buffer)) - size;
  if (typeof offset !== "number") throw invalidArgType("offset", "of type number", offset);
  if ($native.floor(offset) !== offset) throw outOfRange("offset", "an integer", offset);
  if (last < 0) throw outsideBuffer(undefined);
  if (offset < 0 || offset > last) throw outOfRange("offset", ">= 0 and <= " + last, offset);
  return offset;
}

function integerSize(offset, size) {
  if (offset === undefined) throw invalidArgType("offset", "of type number", offset);
  if (typeof size !== "number") throw invalidArgType("byteLength", "of type number", size);
  if ($native.floor(size) !== size) throw outOfRange("byteLength", "an integer", size);
  if (size < 1 || size > 6) throw outOfRange("byteLength", ">= 1 and <= 6", size);
  return size;
}

function readInteger(buffer, offset, size, littleEndian, signed) {
  return $native.readInteger(buffer, fieldOffset(buffer, offset, size), size, littleEndian, signed);
}

function writeInteger(buffer, value, offset, size, littleEndian, signed) {
  const bits = signed ? 8 * size - 1 : 8 * size;
  const least = signed ? -(2 ** bits) : 0;
  const most = 2 ** bits - 1;
  if (value < least || value > most) {
    const wide = (signed ? ">= -(2 ** " + bits + ")" : ">= 0") + " and < 2 ** " + bits;
    throw outOfRange("value", size > 4 ? wide : ">= " + least + " and <= " + most, value);
  }
  $native.writeInteger(buffer, fieldOffset(buffer, offset, size), size, littleEndian, value);
  return offset + size;
}

function writeBigInteger(buffer, value, offset, littleEndian, signed) {
  const numeric = $toNumeric(value);
  if (typeof numeric !== "bigint") throw typeError("Cannot mix BigInt and other types, use explicit conversions");
  if ($native.truncateBigInt(numeric, 64, signed) !== numeric) {
    throw outOfRange("value", signed ? ">= -(2n ** 63n) and < 2n ** 63n" : ">= 0n and < 2n ** 64n", numeric);
  }
  $native.writeValue(buffer, "BIG_INT64", fieldOffset(buffer, offset, 8), littleEndian, numeric);
  return offset + 8;
}

function writeFloat(buffer, value, offset, type, size, littleEndian) {
  $native.writeValue(buffer, type, fieldOffset(buffer, offset, size), littleEndian, value);
  return offset + size;
}
