// Buffer and node:buffer. bytes.js has the helpers. Every buffer has an ArrayBuffer of its own: there is no pool.

node:buffer = {
  Buffer, SlowBuffer, // enumerable
  isUtf8(input) { // enumerable
    return $native.isUtf8(bytesOfInput(input), 0, Infinity);
  },
  isAscii(input) { // enumerable
    return $native.isAscii(bytesOfInput(input));
  },
  kMaxLength: 9007199254740991, // enumerable
  kStringMaxLength: 536870888, // enumerable
  btoa, atob, // enumerable
  constants: bufferConstants, // enumerable, read-only, permanent
  get INSPECT_MAX_BYTES() { // enumerable
    return 50;
  },
  set INSPECT_MAX_BYTES(count) {
    $unmodelled("node:buffer.INSPECT_MAX_BYTES");
  },
  Blob, File, // enumerable
};

bufferConstants = {
  MAX_LENGTH: 9007199254740991, // enumerable, constant
  MAX_STRING_LENGTH: 536870888, // enumerable, constant
};

SlowBuffer = {
  __proto__: Uint8Array,
  $constructor(size) {
    return allocateBytes(size);
  },
};

SlowBuffer.prototype = {
  __proto__: Uint8Array.prototype,
  constructor: SlowBuffer,
};

Buffer = {
  __proto__: Uint8Array,
  $constructor(value, encodingOrOffset, length) {
    if (typeof value !== "number") return bufferFrom(value, encodingOrOffset, length);
    if (typeof encodingOrOffset === "string") throw invalidArgType("string", "of type string", value);
    return allocateBytes(value);
  },
  poolSize: 8192, // enumerable
  from(value, encodingOrOffset, length) { // enumerable
    return bufferFrom(value, encodingOrOffset, length);
  },
  copyBytesFrom(view, offset, length) { // enumerable
    if (!$isKind(view, "TYPED_ARRAY")) throw invalidArgType("view", "an instance of TypedArray", view);
    const from = offset === undefined ? 0 : checkPosition(offset, "offset", 9007199254740991) * view.$type.$size;
    const count = length === undefined ? Infinity : checkPosition(length, "length", 9007199254740991) * view.$type.$size;
    const buffer = newBuffer($native.clamp($native.viewByteLength(view) - from, count));
    $native.copyBytes(buffer, 0, view, from, Infinity);
    return buffer;
  },
  of(...items) { // enumerable
    return bufferOfItems(items, items.length);
  },
  alloc(size, fill, encoding) { // enumerable
    const buffer = allocateBytes(size);
    if (fill !== undefined && fill !== 0 && size > 0) fillBytes(buffer, fill, 0, $native.viewLength(buffer), encoding);
    return buffer;
  },
  allocUnsafe(size) { // enumerable
    return allocateBytes(size);
  },
  allocUnsafeSlow(size) { // enumerable
    return allocateBytes(size);
  },
  isBuffer(value) { // enumerable
    return value instanceof Buffer;
  },
  compare(left, right) { // enumerable
    return $native.compareBytes(checkBytes(left, "buf1"), 0, Infinity, checkBytes(right, "buf2"), 0, Infinity);
  },
  isEncoding(name) { // enumerable
    return typeof name === "string" && $native.encodingName(name) !== undefined;
  },
  concat(list, length) { // enumerable
    if (!$isKind(list, "ARRAY")) throw invalidArgType("list", "an instance of Array", list);
    if (length === undefined || list.length === 0) return concatBuffers(list, undefined);
    return concatBuffers(list, checkPosition(length, "length", 9007199254740991));
  },
  byteLength(value, encoding) { // enumerable
    if (typeof value === "string") {
      return $native.expectedLength(value, encoding ? ($native.encodingName($toString(encoding)) ?? "utf8") : "utf8");
    }
    if (isAnyArrayBuffer(value) || $isKind(value, "TYPED_ARRAY") || $isKind(value, "DATA_VIEW")) return value.byteLength;
    throw invalidArgType("string", "of type string or an instance of Buffer or ArrayBuffer", value);
  },
};

Buffer.prototype = {
  __proto__: Uint8Array.prototype,
  constructor: Buffer,
  readUIntLE(offset, size) { // enumerable
    return readInteger(this, offset, integerSize(offset, size), true, false);
  },
  readUintLE: Buffer.prototype.readUIntLE, // enumerable
  writeUIntLE(value, offset, size) { // enumerable
    return writeInteger(this, +value, offset, integerSize(offset, size), true, false);
  },
  writeUintLE: Buffer.prototype.writeUIntLE, // enumerable
  readUIntBE(offset, size) { // enumerable
    return readInteger(this, offset, integerSize(offset, size), false, false);
  },
  readUintBE: Buffer.prototype.readUIntBE, // enumerable
  writeUIntBE(value, offset, size) { // enumerable
    return writeInteger(this, +value, offset, integerSize(offset, size), false, false);
  },
  writeUintBE: Buffer.prototype.writeUIntBE, // enumerable
  readUInt8(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 1, true, false);
  },
  readUint8: Buffer.prototype.readUInt8, // enumerable
  writeUInt8(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 1, true, false);
  },
  writeUint8: Buffer.prototype.writeUInt8, // enumerable
  readUInt16LE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 2, true, false);
  },
  readUint16LE: Buffer.prototype.readUInt16LE, // enumerable
  writeUInt16LE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 2, true, false);
  },
  writeUint16LE: Buffer.prototype.writeUInt16LE, // enumerable
  readUInt16BE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 2, false, false);
  },
  readUint16BE: Buffer.prototype.readUInt16BE, // enumerable
  writeUInt16BE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 2, false, false);
  },
  writeUint16BE: Buffer.prototype.writeUInt16BE, // enumerable
  readUInt32LE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 4, true, false);
  },
  readUint32LE: Buffer.prototype.readUInt32LE, // enumerable
  writeUInt32LE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 4, true, false);
  },
  writeUint32LE: Buffer.prototype.writeUInt32LE, // enumerable
  readUInt32BE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 4, false, false);
  },
  readUint32BE: Buffer.prototype.readUInt32BE, // enumerable
  writeUInt32BE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 4, false, false);
  },
  writeUint32BE: Buffer.prototype.writeUInt32BE, // enumerable
  readBigUInt64LE(offset = 0) { // enumerable, length 0
    return $native.readBigInt(this, "BIG_UINT64", fieldOffset(this, offset, 8), true);
  },
  readBigUint64LE: Buffer.prototype.readBigUInt64LE, // enumerable
  writeBigUInt64LE(value, offset = 0) { // enumerable, length 1
    return writeBigInteger(this, value, offset, true, false);
  },
  writeBigUint64LE: Buffer.prototype.writeBigUInt64LE, // enumerable
  readBigUInt64BE(offset = 0) { // enumerable, length 0
    return $native.readBigInt(this, "BIG_UINT64", fieldOffset(this, offset, 8), false);
  },
  readBigUint64BE: Buffer.prototype.readBigUInt64BE, // enumerable
  writeBigUInt64BE(value, offset = 0) { // enumerable, length 1
    return writeBigInteger(this, value, offset, false, false);
  },
  writeBigUint64BE: Buffer.prototype.writeBigUInt64BE, // enumerable
  readIntLE(offset, size) { // enumerable
    return readInteger(this, offset, integerSize(offset, size), true, true);
  },
  writeIntLE(value, offset, size) { // enumerable
    return writeInteger(this, +value, offset, integerSize(offset, size), true, true);
  },
  readIntBE(offset, size) { // enumerable
    return readInteger(this, offset, integerSize(offset, size), false, true);
  },
  writeIntBE(value, offset, size) { // enumerable
    return writeInteger(this, +value, offset, integerSize(offset, size), false, true);
  },
  readInt8(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 1, true, true);
  },
  writeInt8(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 1, true, true);
  },
  readInt16LE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 2, true, true);
  },
  writeInt16LE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 2, true, true);
  },
  readInt16BE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 2, false, true);
  },
  writeInt16BE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 2, false, true);
  },
  readInt32LE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 4, true, true);
  },
  writeInt32LE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 4, true, true);
  },
  readInt32BE(offset = 0) { // enumerable, length 0
    return readInteger(this, offset, 4, false, true);
  },
  writeInt32BE(value, offset = 0) { // enumerable, length 1
    return writeInteger(this, +value, offset, 4, false, true);
  },
  readBigInt64LE(offset = 0) { // enumerable, length 0
    return $native.readBigInt(this, "BIG_INT64", fieldOffset(this, offset, 8), true);
  },
  writeBigInt64LE(value, offset = 0) { // enumerable, length 1
    return writeBigInteger(this, value, offset, true, true);
  },
  readBigInt64BE(offset = 0) { // enumerable, length 0
    return $native.readBigInt(this, "BIG_INT64", fieldOffset(this, offset, 8), false);
  },
  writeBigInt64BE(value, offset = 0) { // enumerable, length 1
    return writeBigInteger(this, value, offset, false, true);
  },
  readFloatLE(offset = 0) { // enumerable, length 0
    return $native.readNumber(this, "FLOAT32", fieldOffset(this, offset, 4), true);
  },
  writeFloatLE(value, offset = 0) { // enumerable, length 1
    return writeFloat(this, +value, offset, "FLOAT32", 4, true);
  },
  readFloatBE(offset = 0) { // enumerable, length 0
    return $native.readNumber(this, "FLOAT32", fieldOffset(this, offset, 4), false);
  },
  writeFloatBE(value, offset = 0) { // enumerable, length 1
    return writeFloat(this, +value, offset, "FLOAT32", 4, false);
  },
  readDoubleLE(offset = 0) { // enumerable, length 0
    return $native.readNumber(this, "FLOAT64", fieldOffset(this, offset, 8), true);
  },
  writeDoubleLE(value, offset = 0) { // enumerable, length 1
    return writeFloat(this, +value, offset, "FLOAT64", 8, true);
  },
  readDoubleBE(offset = 0) { // enumerable, length 0
    return $native.readNumber(this, "FLOAT64", fieldOffset(this, offset, 8), false);
  },
  writeDoubleBE(value, offset = 0) { // enumerable, length 1
    return writeFloat(this, +value, offset, "FLOAT64", 8, false);
  },
  asciiSlice(start, end) { // enumerable, length 0
    return decodeRange(this, "ascii", start, end);
  },
  asciiWrite(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "ascii");
  },
  base64Slice(start, end) { // enumerable, length 0
    return decodeRange(this, "base64", start, end);
  },
  base64Write(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "base64");
  },
  base64urlSlice(start, end) { // enumerable, length 0
    return decodeRange(this, "base64url", start, end);
  },
  base64urlWrite(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "base64url");
  },
  latin1Slice(start, end) { // enumerable, length 0
    return decodeRange(this, "latin1", start, end);
  },
  latin1Write(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "latin1");
  },
  hexSlice(start, end) { // enumerable, length 0
    return decodeRange(this, "hex", start, end);
  },
  hexWrite(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "hex");
  },
  ucs2Slice(start, end) { // enumerable, length 0
    return decodeRange(this, "ucs2", start, end);
  },
  ucs2Write(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "ucs2");
  },
  utf8Slice(start, end) { // enumerable, length 0
    return decodeRange(this, "utf8", start, end);
  },
  utf8Write(text, offset, length) { // enumerable, length 0
    return writeText(this, text, offset, length, "utf8");
  },
  get parent() { // enumerable
    return $isKind(this, "TYPED_ARRAY") ? this.$buffer : undefined;
  },
  get offset() { // enumerable
    return $isKind(this, "TYPED_ARRAY") ? $native.viewOffset(this) : undefined;
  },
  copy(target, targetStart, sourceStart, sourceEnd) { // enumerable
    const bytes = $isKind(target, "TYPED_ARRAY") ? target : checkBytes(target, "target");
    return copyBuffer(thisBytes(this), bytes, targetStart, sourceStart, sourceEnd);
  },
  toString(encoding, start, end) { // enumerable
    return decodeRange(this, encoding, start, end);
  },
  equals(other) { // enumerable
    return $native.compareBytes(thisBytes(this), 0, Infinity, checkBytes(other, "otherBuffer"), 0, Infinity) === 0;
  },
  inspect(depth, options) { // enumerable
    return $native.showBuffer(thisBytes(this));
  },
  compare(target, targetStart, targetEnd, sourceStart, sourceEnd) { // enumerable
    return compareRanges(thisBytes(this), checkBytes(target, "target"), targetStart, targetEnd, sourceStart, sourceEnd);
  },
  indexOf(value, offset, encoding) { // enumerable
    return searchBuffer(thisBytes(this), value, offset, encoding, 1);
  },
  lastIndexOf(value, offset, encoding) { // enumerable
    return searchBuffer(thisBytes(this), value, offset, encoding, -1);
  },
  includes(value, offset, encoding) { // enumerable
    return searchBuffer(thisBytes(this), value, offset, encoding, 1) !== -1;
  },
  fill(value, offset, end, encoding) { // enumerable
    return fillBuffer(thisBytes(this), value, offset, end, encoding);
  },
  write(text, offset, length, encoding) { // enumerable
    if (typeof offset === "string" && length === undefined) return writeText(this, text, 0, undefined, offset);
    if (offset !== undefined && typeof length === "string") return writeText(this, text, offset, undefined, length);
    return writeText(this, text, offset, length, encoding);
  },
  toJSON() { // enumerable
    const data = [];
    for (let i = 0, length = $native.viewLength(thisBytes(this)); i < length; i++) $append(data, $ownValue(this, i));
    return { type: "Buffer", data };
  },
  subarray(start, end) { // enumerable
    return partOfBuffer(thisBytes(this), start, end);
  },
  slice(start, end) { // enumerable
    return partOfBuffer(thisBytes(this), start, end);
  },
  swap16() { // enumerable
    return swapBytes(thisBytes(this), 2);
  },
  swap32() { // enumerable
    return swapBytes(thisBytes(this), 4);
  },
  swap64() { // enumerable
    return swapBytes(thisBytes(this), 8);
  },
  toLocaleString: Buffer.prototype.toString, // enumerable
  [nodeSymbols.inspect]: Buffer.prototype.inspect, // enumerable
};
