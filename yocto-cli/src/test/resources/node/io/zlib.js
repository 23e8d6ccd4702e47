const zlib = require("zlib");

zlib.gzip("text", { level: zlib.constants.Z_BEST_SPEED }, function packed(error, bytes) {
  if (zlib.gunzipSync(bytes).toString() === "text") (function same() {})();
});
zlib.inflate("no deflate", function refused(error) { if (error.code === "Z_DATA_ERROR") (function corrupt() {})(); });
zlib.createGunzip().on("error", function failed() {}).end("no gzip");

const packer = zlib.createBrotliCompress();
packer.pipe(zlib.createBrotliDecompress()).on("data", function got() {}).on("end", function ended() {});
packer.write("text", function written() {});
packer.flush(function flushed() { packer.end(); });
