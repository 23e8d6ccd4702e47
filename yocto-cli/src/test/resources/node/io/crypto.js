const crypto = require("crypto");
const { promisify } = require("util");

if (crypto.createHash("sha1").update("a").digest("hex").startsWith("86f7")) (function hashed() {})();
const hmac = crypto.createHmac("sha256", "key");
hmac.on("data", function gotDigest() {});
require("stream").Readable.from(["text"]).pipe(hmac);
try {
  crypto.createHash("none");
} catch {
  (function refused() {})();
}
crypto.randomBytes(16, function gotBytes(error, iv) {
  crypto.scrypt("password", "salt", 32, { N: 16 }, function gotKey(error, key) {
    const cipher = crypto.createCipheriv("aes-256-cbc", key, iv);
    const secret = cipher.update("text", "utf8", "hex") + cipher.final("hex");
    const decipher = crypto.createDecipheriv("aes-256-cbc", crypto.createSecretKey(key), iv);
    if (decipher.update(secret, "hex", "utf8") + decipher.final("utf8") === "text") (function deciphered() {})();
  });
});
crypto.randomInt(3, function gotNumber() {});
crypto.pbkdf2("password", "salt", 1, 8, "sha1", function derived() {});
if (crypto.randomFillSync(Buffer.alloc(32)).some((byte) => byte > 0)) (function filled() {})();
promisify(crypto.generateKeyPair)("ed25519").then(function gotPair({ publicKey, privateKey }) {
  const data = Buffer.from(crypto.randomUUID());
  crypto.verify(null, data, publicKey, crypto.sign(null, data, privateKey), function verified(error, holds) {
    if (holds) (function genuine() {})();
  });
});
