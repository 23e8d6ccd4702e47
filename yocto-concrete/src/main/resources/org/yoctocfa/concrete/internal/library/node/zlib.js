// The module zlib. Any input may give any bytes, or be refused.

node:zlib = {
  Deflate, Inflate, Gzip, Gunzip, DeflateRaw, InflateRaw, Unzip, // enumerable
  BrotliCompress, BrotliDecompress, ZstdCompress, ZstdDecompress, // enumerable
  deflate(data, options, callback) { // enumerable
    convertLater("zlib.deflate", Deflate, data, options, callback);
  },
  deflateSync(data, options) { // enumerable
    return convertNow("zlib.deflateSync", Deflate, data, options);
  },
  createDeflate(options) { // enumerable
    return new Deflate(options);
  },
  inflate(data, options, callback) { // enumerable
    convertLater("zlib.inflate", Inflate, data, options, callback);
  },
  inflateSync(data, options) { // enumerable
    return convertNow("zlib.inflateSync", Inflate, data, options);
  },
  createInflate(options) { // enumerable
    return new Inflate(options);
  },
  gzip(data, options, callback) { // enumerable
    convertLater("zlib.gzip", Gzip, data, options, callback);
  },
  gzipSync(data, options) { // enumerable
    return convertNow("zlib.gzipSync", Gzip, data, options);
  },
  createGzip(options) { // enumerable
    return new Gzip(options);
  },
  gunzip(data, options, callback) { // enumerable
    convertLater("zlib.gunzip", Gunzip, data, options, callback);
  },
  gunzipSync(data, options) { // enumerable
    return convertNow("zlib.gunzipSync", Gunzip, data, options);
  },
  createGunzip(options) { // enumerable
    return new Gunzip(options);
  },
  deflateRaw(data, options, callback) { // enumerable
    convertLater("zlib.deflateRaw", DeflateRaw, data, options, callback);
  },
  deflateRawSync(data, options) { // enumerable
    return convertNow("zlib.deflateRawSync", DeflateRaw, data, options);
  },
  createDeflateRaw(options) { // enumerable
    return new DeflateRaw(options);
  },
  inflateRaw(data, options, callback) { // enumerable
    convertLater("zlib.inflateRaw", InflateRaw, data, options, callback);
  },
  inflateRawSync(data, options) { // enumerable
    return convertNow("zlib.inflateRawSync", InflateRaw, data, options);
  },
  createInflateRaw(options) { // enumerable
    return new InflateRaw(options);
  },
  unzip(data, options, callback) { // enumerable
    convertLater("zlib.unzip", Unzip, data, options, callback);
  },
  unzipSync(data, options) { // enumerable
    return convertNow("zlib.unzipSync", Unzip, data, options);
  },
  createUnzip(options) { // enumerable
    return new Unzip(options);
  },
  brotliCompress(data, options, callback) { // enumerable
    convertLater("zlib.brotliCompress", BrotliCompress, data, options, callback);
  },
  brotliCompressSync(data, options) { // enumerable
    return convertNow("zlib.brotliCompressSync", BrotliCompress, data, options);
  },
  createBrotliCompress(options) { // enumerable
    return new BrotliCompress(options);
  },
  brotliDecompress(data, options, callback) { // enumerable
    convertLater("zlib.brotliDecompress", BrotliDecompress, data, options, callback);
  },
  brotliDecompressSync(data, options) { // enumerable
    return convertNow("zlib.brotliDecompressSync", BrotliDecompress, data, options);
  },
  createBrotliDecompress(options) { // enumerable
    return new BrotliDecompress(options);
  },
  zstdCompress(data, options, callback) { // enumerable
    convertLater("zlib.zstdCompress", ZstdCompress, data, options, callback);
  },
  zstdCompressSync(data, options) { // enumerable
    return convertNow("zlib.zstdCompressSync", ZstdCompress, data, options);
  },
  createZstdCompress(options) { // enumerable
    return new ZstdCompress(options);
  },
  zstdDecompress(data, options, callback) { // enumerable
    convertLater("zlib.zstdDecompress", ZstdDecompress, data, options, callback);
  },
  zstdDecompressSync(data, options) { // enumerable
    return convertNow("zlib.zstdDecompressSync", ZstdDecompress, data, options);
  },
  createZstdDecompress(options) { // enumerable
    return new ZstdDecompress(options);
  },
  crc32(data, value) { // enumerable, length 1
    startOperation("zlib.crc32");
    return anyCount();
  },
  constants: zlibConstants, // enumerable constant
  codes: zlibCodes, // enumerable constant
  Z_NO_FLUSH: 0, // constant
  Z_PARTIAL_FLUSH: 1, // constant
  Z_SYNC_FLUSH: 2, // constant
  Z_FULL_FLUSH: 3, // constant
  Z_FINISH: 4, // constant
  Z_BLOCK: 5, // constant
  Z_OK: 0, // constant
  Z_STREAM_END: 1, // constant
  Z_NEED_DICT: 2, // constant
  Z_ERRNO: -1, // constant
  Z_STREAM_ERROR: -2, // constant
  Z_DATA_ERROR: -3, // constant
  Z_MEM_ERROR: -4, // constant
  Z_BUF_ERROR: -5, // constant
  Z_VERSION_ERROR: -6, // constant
  Z_NO_COMPRESSION: 0, // constant
  Z_BEST_SPEED: 1, // constant
  Z_BEST_COMPRESSION: 9, // constant
  Z_DEFAULT_COMPRESSION: -1, // constant
  Z_FILTERED: 1, // constant
  Z_HUFFMAN_ONLY: 2, // constant
  Z_RLE: 3, // constant
  Z_FIXED: 4, // constant
  Z_DEFAULT_STRATEGY: 0, // constant
  Z_MIN_WINDOWBITS: 8, // constant
  Z_MAX_WINDOWBITS: 15, // constant
  Z_DEFAULT_WINDOWBITS: 15, // constant
  Z_MIN_CHUNK: 64, // constant
  Z_MAX_CHUNK: Infinity, // constant
  Z_DEFAULT_CHUNK: 16384, // constant
  Z_MIN_MEMLEVEL: 1, // constant
  Z_MAX_MEMLEVEL: 9, // constant
  Z_DEFAULT_MEMLEVEL: 8, // constant
  Z_MIN_LEVEL: -1, // constant
  Z_MAX_LEVEL: 9, // constant
  Z_DEFAULT_LEVEL: -1, // constant
};

function converted(Engine, data, options) {
  return optionsOf(options).info ? { buffer: bytesFrom(data), engine: new Engine(options) } : bytesFrom(data);
}

function convertLater(name, Engine, data, options, callback) {
  startOperation(name);
  callBackLater(callbackAmong(options, callback), converted(Engine, data, options));
}

function convertNow(name, Engine, data, options) {
  blockingOperation(name);
  return converted(Engine, data, options);
}
