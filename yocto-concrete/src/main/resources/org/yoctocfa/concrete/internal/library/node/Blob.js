// Blob and File, whose bytes are all in memory.

Blob = {
  $constructor(parts, options) { // length 0
    if (new.target === undefined) throw classNeedsNew("Blob");
    return newBlob(prototypeFor(new.target, Blob.prototype), joinedParts(parts ?? []), options?.type);
  },
};

Blob.prototype = {
  constructor: Blob,
  get type() { // enumerable
    bytesOfBlob(this);
    return this.$type;
  },
  get size() { // enumerable
    return bytesOfBlob(this).length;
  },
  slice(start, end, type) { // enumerable, length 0
    return newBlob(Blob.prototype, bytesOfBlob(this).subarray(start, end), type);
  },
  arrayBuffer() { // enumerable
    return (async () => new Uint8Array(bytesOfBlob(this)).buffer)();
  },
  text() { // enumerable
    return (async () => new TextDecoder().decode(bytesOfBlob(this)))();
  },
  bytes() { // enumerable
    return (async () => new Uint8Array(bytesOfBlob(this)))();
  },
  stream() { // enumerable
    const bytes = new Uint8Array(bytesOfBlob(this));
    return ReadableStream.from(bytes.length === 0 ? [] : [bytes]);
  },
  [nodeSymbols.inspect](depth, options) {
    return showFields(this, { size: this.size, type: this.type }, depth, options);
  },
  [Symbol.toStringTag]: "Blob", // read-only
};

File = {
  __proto__: Blob,
  $constructor(parts, name, options) { // length 2
    if (new.target === undefined) throw classNeedsNew("File");
    if (name === undefined) throw missingArguments('"fileBits" and "fileName" arguments');
    const file = newBlob(prototypeFor(new.target, File.prototype), joinedParts(parts), options?.type);
    file.$name = $toString(name);
    file.$lastModified = +(options?.lastModified ?? $native.now()) || 0;
    return file;
  },
};

File.prototype = {
  __proto__: Blob.prototype,
  constructor: File,
  get name() { // enumerable
    if (!(this instanceof File)) throw invalidThis("File");
    return this.$name;
  },
  get lastModified() { // enumerable
    if (!(this instanceof File)) throw invalidThis("File");
    return this.$lastModified;
  },
  [Symbol.toStringTag]: "File", // read-only
};

function newBlob(prototype, bytes, type) {
  const blob = $create("OBJECT", prototype);
  blob.$bytes = bytes;
  blob.$type = type === undefined ? "" : $native.toLowerCase($toString(type), "");
  return blob;
}

function bytesOfBlob(blob) {
  if (!(blob instanceof Blob)) throw invalidThis("Blob");
  return blob.$bytes;
}

function joinedParts(parts) {
  if (!$isObject(parts) || parts[Symbol.iterator] === undefined) throw invalidArgType("sources", "a sequence", parts);
  const pieces = [];
  for (const part of parts) {
    if (part instanceof Blob) $append(pieces, part.$bytes);
    else $append(pieces, chunkAsBuffer(part) ?? Buffer.from(isAnyArrayBuffer(part) ? part : $toString(part)));
  }
  return Buffer.concat(pieces);
}
