// The streams of zlib, which all behave alike.

function zlibStreamFor(Own, receiver, newTarget, given) {
  startOperation("zlib.Zlib");
  const { highWaterMark, signal } = optionsOf(given);
  const stream = streamFor(Own, receiver, newTarget, Transform, { highWaterMark, signal });
  stream.bytesWritten = anyCount();
  return stream;
}

function pushConverted(stream, data, callback) {
  enqueueTask(() => {
    while (maybe()) stream.push(bytesFrom(data));
    // Compressed data may end before the input does.
    if (maybe()) stream.push(null);
    if (maybe()) stream.destroy(outsideError());
    else callback();
  });
}

ZlibPrototype = {
  __proto__: Transform.prototype,
  _transform(chunk, encoding, callback) { // enumerable
    pushConverted(this, chunk, callback);
  },
  _flush(callback) { // enumerable
    this._transform(bytesFrom(undefined), "", callback);
  },
  flush(kind, given) { // enumerable
    const callback = callbackAmong(kind, given);
    if (maybe()) this.write(bytesFrom(undefined), "", callback);
    else if (callback !== undefined) enqueueTask(() => callback());
  },
  params(level, strategy, callback) { // enumerable
    startOperation("zlib.Zlib.params");
    if (typeof callback === "function") enqueueTask(() => callback());
  },
  reset() { // enumerable
    startOperation("zlib.Zlib.reset");
  },
  close(callback) { // enumerable
    if (callback) $call($intrinsic("node:stream.finished"), undefined, this, callback);
    this.destroy();
  },
  get _closed: maybe,
  get bytesRead: anyCount,
  $absent: `_handle _processChunk()`,
};

Deflate = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(Deflate, this, new.target, options);
  },
};

Deflate.prototype = {
  __proto__: ZlibPrototype,
  constructor: Deflate,
};

Inflate = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(Inflate, this, new.target, options);
  },
};

Inflate.prototype = {
  __proto__: ZlibPrototype,
  constructor: Inflate,
};

Gzip = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(Gzip, this, new.target, options);
  },
};

Gzip.prototype = {
  __proto__: ZlibPrototype,
  constructor: Gzip,
};

Gunzip = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(Gunzip, this, new.target, options);
  },
};

Gunzip.prototype = {
  __proto__: ZlibPrototype,
  constructor: Gunzip,
};

DeflateRaw = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(DeflateRaw, this, new.target, options);
  },
};

DeflateRaw.prototype = {
  __proto__: ZlibPrototype,
  constructor: DeflateRaw,
};

InflateRaw = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(InflateRaw, this, new.target, options);
  },
};

InflateRaw.prototype = {
  __proto__: ZlibPrototype,
  constructor: InflateRaw,
};

Unzip = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(Unzip, this, new.target, options);
  },
};

Unzip.prototype = {
  __proto__: ZlibPrototype,
  constructor: Unzip,
};

BrotliCompress = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(BrotliCompress, this, new.target, options);
  },
};

BrotliCompress.prototype = {
  __proto__: ZlibPrototype,
  constructor: BrotliCompress,
};

BrotliDecompress = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(BrotliDecompress, this, new.target, options);
  },
};

BrotliDecompress.prototype = {
  __proto__: ZlibPrototype,
  constructor: BrotliDecompress,
};

ZstdCompress = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(ZstdCompress, this, new.target, options);
  },
};

ZstdCompress.prototype = {
  __proto__: ZlibPrototype,
  constructor: ZstdCompress,
};

ZstdDecompress = {
  __proto__: Transform,
  $constructor(options) {
    return zlibStreamFor(ZstdDecompress, this, new.target, options);
  },
};

ZstdDecompress.prototype = {
  __proto__: ZlibPrototype,
  constructor: ZstdDecompress,
};
