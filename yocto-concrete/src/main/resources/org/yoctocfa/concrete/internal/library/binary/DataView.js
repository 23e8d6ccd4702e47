// DataView. It reads and writes through $bytes, a Uint8Array that the program never sees.

DataView = {
  $constructor(buffer, byteOffset, byteLength) { // length 1
    if (new.target === undefined) throw needsNew("DataView");
    if (!isAnyArrayBuffer(buffer)) throw typeError("First argument to DataView constructor must be an ArrayBuffer");
    const offset = toIndex(byteOffset, "Start offset is outside the bounds of the buffer");
    const available = $native.blockLength(attachedBuffer(buffer, "DataView"));
    requireWindow(available, offset, undefined);
    const length = byteLength === undefined ? undefined : toIndex(byteLength, "Invalid DataView length");
    requireWindow(available, offset, length);
    const view = $create("DATA_VIEW", prototypeFor(new.target, DataView.prototype));
    requireWindow($native.blockLength(attachedBuffer(buffer, "DataView")), offset, length);
    const rest = buffer.$maximum === undefined ? available - offset : -1;
    view.$bytes = newView(Uint8Array, null, buffer, offset, length ?? rest);
    return view;
  },
};

DataView.prototype = {
  constructor: DataView,
  get buffer() {
    return bytesOfView(this).$buffer;
  },
  get byteLength() {
    return validLength(bytesOfView(this), "get DataView.prototype.byteLength");
  },
  get byteOffset() {
    const bytes = bytesOfView(this);
    validLength(bytes, "get DataView.prototype.byteOffset");
    return $native.viewOffset(bytes);
  },
  getInt8(offset) {
    return readFromView(bytesOfView(this), Int8Array, offset, true);
  },
  setInt8(offset, value) {
    writeToView(bytesOfView(this), Int8Array, offset, value, true);
  },
  getUint8(offset) {
    return readFromView(bytesOfView(this), Uint8Array, offset, true);
  },
  setUint8(offset, value) {
    writeToView(bytesOfView(this), Uint8Array, offset, value, true);
  },
  getInt16(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), Int16Array, offset, littleEndian);
  },
  setInt16(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), Int16Array, offset, value, littleEndian);
  },
  getUint16(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), Uint16Array, offset, littleEndian);
  },
  setUint16(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), Uint16Array, offset, value, littleEndian);
  },
  getInt32(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), Int32Array, offset, littleEndian);
  },
  setInt32(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), Int32Array, offset, value, littleEndian);
  },
  getUint32(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), Uint32Array, offset, littleEndian);
  },
  setUint32(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), Uint32Array, offset, value, littleEndian);
  },
  getFloat32(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), Float32Array, offset, littleEndian);
  },
  setFloat32(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), Float32Array, offset, value, littleEndian);
  },
  getFloat64(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), Float64Array, offset, littleEndian);
  },
  setFloat64(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), Float64Array, offset, value, littleEndian);
  },
  getBigInt64(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), BigInt64Array, offset, littleEndian);
  },
  setBigInt64(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), BigInt64Array, offset, value, littleEndian);
  },
  getBigUint64(offset, littleEndian) { // length 1
    return readFromView(bytesOfView(this), BigUint64Array, offset, littleEndian);
  },
  setBigUint64(offset, value, littleEndian) { // length 2
    writeToView(bytesOfView(this), BigUint64Array, offset, value, littleEndian);
  },
  [Symbol.toStringTag]: "DataView", // read-only
};

function bytesOfView(view) {
  if ($isKind(view, "DATA_VIEW")) return view.$bytes;
  throw typeError("Receiver should be a DataView");
}

function requireWindow(available, offset, length) {
  if (offset > 0 && offset > available) {
    throw rangeError("Start offset " + offset + " is outside the bounds of the buffer");
  }
  if (length !== undefined && offset + length > available) throw rangeError("Invalid DataView length " + length);
}

function readFromView(bytes, type, offset, littleEndian) {
  const at = toIndex(offset, "Offset is outside the bounds of the DataView");
  requireInView(bytes, at + type.$size);
  if (type.$isBig) return $native.readBigInt(bytes, type.$element, at, !!littleEndian);
  return $native.readNumber(bytes, type.$element, at, !!littleEndian);
}

function writeToView(bytes, type, offset, value, littleEndian) {
  const at = toIndex(offset, "Offset is outside the bounds of the DataView");
  const element = toElement(type, value);
  requireInView(bytes, at + type.$size);
  $native.writeValue(bytes, type.$element, at, !!littleEndian, element);
}

function requireInView(bytes, end) {
  if (end > validLength(bytes, "an access to a DataView")) throw rangeError("Offset is outside the bounds of the DataView");
}
