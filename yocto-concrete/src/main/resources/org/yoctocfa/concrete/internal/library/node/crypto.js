// The module crypto. Whatever it computes may be any bytes or text, and whatever it checks may hold.

node:crypto = {
  Cipheriv, Decipheriv, Hash, Hmac, KeyObject, Sign, Verify, // enumerable
  createCipheriv(algorithm, key, iv, options) { // enumerable
    return new Cipheriv(algorithm, key, iv, options);
  },
  createDecipheriv(algorithm, key, iv, options) { // enumerable
    return new Decipheriv(algorithm, key, iv, options);
  },
  createHash(algorithm, options) { // enumerable
    return new Hash(algorithm, options);
  },
  createHmac(algorithm, key, options) { // enumerable
    return new Hmac(algorithm, key, options);
  },
  createSign(algorithm, options) { // enumerable
    return new Sign(algorithm, options);
  },
  createVerify(algorithm, options) { // enumerable
    return new Verify(algorithm, options);
  },
  createPrivateKey(key) { // enumerable
    return computeNow("crypto.createPrivateKey", anyKey("private"));
  },
  createPublicKey(key) { // enumerable
    return computeNow("crypto.createPublicKey", anyKey("public"));
  },
  createSecretKey(key) { // enumerable
    return computeNow("crypto.createSecretKey", anyKey("secret"));
  },
  checkPrime(candidate, options, callback) { // enumerable
    computeLater("crypto.checkPrime", callbackAmong(options, callback), maybe());
  },
  checkPrimeSync(candidate, options) { // enumerable
    return computeNow("crypto.checkPrimeSync", maybe());
  },
  generateKey(type, options, callback) { // enumerable
    computeLater("crypto.generateKey", callbackAmong(options, callback), anyKey("secret"));
  },
  generateKeySync(type, options) { // enumerable
    return computeNow("crypto.generateKeySync", anyKey("secret"));
  },
  generatePrime(size, options, callback) { // enumerable
    computeLater("crypto.generatePrime", callbackAmong(options, callback), anyPrime(options));
  },
  generatePrimeSync(size, options) { // enumerable
    return computeNow("crypto.generatePrimeSync", anyPrime(options));
  },
  hkdf(digest, key, salt, info, size, callback) { // enumerable
    computeLater("crypto.hkdf", callback, bytesFrom(key).buffer);
  },
  hkdfSync(digest, key, salt, info, size) { // enumerable
    return computeNow("crypto.hkdfSync", bytesFrom(key).buffer);
  },
  pbkdf2(password, salt, iterations, size, digest, callback) { // enumerable
    computeLater("crypto.pbkdf2", callback, bytesFrom(password));
  },
  pbkdf2Sync(password, salt, iterations, size, digest) { // enumerable
    return computeNow("crypto.pbkdf2Sync", bytesFrom(password));
  },
  scrypt(password, salt, size, options, callback) { // enumerable
    computeLater("crypto.scrypt", callbackAmong(options, callback), bytesFrom(password));
  },
  scryptSync(password, salt, size, options) { // enumerable
    return computeNow("crypto.scryptSync", bytesFrom(password));
  },
  randomFill(buffer, offset, size, callback) { // enumerable
    computeLater("crypto.randomFill", callbackAmong(offset, size, callback), fillAtRandom(buffer));
  },
  randomFillSync(buffer, offset, size) { // enumerable
    return computeNow("crypto.randomFillSync", fillAtRandom(buffer));
  },
  generateKeyPair, // enumerable
  generateKeyPairSync(type, options) { // enumerable
    return computeNow("crypto.generateKeyPairSync", anyKeyPair(options));
  },
  privateDecrypt(key, data) { // enumerable
    return computeNow("crypto.privateDecrypt", bytesFrom(data));
  },
  privateEncrypt(key, data) { // enumerable
    return computeNow("crypto.privateEncrypt", bytesFrom(data));
  },
  publicDecrypt(key, data) { // enumerable
    return computeNow("crypto.publicDecrypt", bytesFrom(data));
  },
  publicEncrypt(key, data) { // enumerable
    return computeNow("crypto.publicEncrypt", bytesFrom(data));
  },
  getCiphers() { // enumerable
    return anyAlgorithms("crypto.getCiphers");
  },
  getCurves() { // enumerable
    return anyAlgorithms("crypto.getCurves");
  },
  getHashes() { // enumerable
    return anyAlgorithms("crypto.getHashes");
  },
  diffieHellman(options) { // enumerable
    return computeNow("crypto.diffieHellman", bytesFrom(options));
  },
  getFips() { // enumerable
    return 0;
  },
  getRandomValues(array) { // enumerable
    return computeNow("crypto.getRandomValues", fillAtRandom(array));
  },
  hash(algorithm, data, encoding) { // enumerable, length 2
    return computeNow("crypto.hash", encodedFrom(data, encoding ?? "hex"));
  },
  randomBytes(size, callback) { // enumerable
    return computeNowOrLater("crypto.randomBytes", callback, anyBuffer());
  },
  pseudoRandomBytes(size, callback) {
    return computeNowOrLater("crypto.pseudoRandomBytes", callback, anyBuffer());
  },
  randomInt(min, max, callback) { // enumerable
    return computeNowOrLater("crypto.randomInt", callbackAmong(max, callback), $native.anyNumber());
  },
  randomUUID(options) { // enumerable
    touchWorld("crypto.randomUUID");
    if (options !== undefined) startOperation("crypto.randomUUID");
    return $native.anyString();
  },
  sign(algorithm, data, key, callback) { // enumerable
    return computeNowOrLater("crypto.sign", callback, bytesFrom(data));
  },
  verify(algorithm, data, key, signature, callback) { // enumerable
    return computeNowOrLater("crypto.verify", callback, maybe());
  },
  timingSafeEqual(left, right) { // enumerable, length 0
    return computeNow("crypto.timingSafeEqual", maybe());
  },
  webcrypto: crypto, // enumerable, read-only
  constants: cryptoConstants, // enumerable constant
};

crypto = {
  __proto__: Crypto.prototype,
};

Crypto = {
  $constructor() {
    throw illegalConstructor();
  },
};

Crypto.prototype = {
  constructor: Crypto,
  getRandomValues: node:crypto.getRandomValues, // enumerable
  randomUUID: node:crypto.randomUUID, // enumerable
  [Symbol.toStringTag]: "Crypto", // read-only
};

function computeNow(name, value) {
  blockingOperation(name);
  return value;
}

// Some operations give null for "no error", and others undefined.
function computeLater(name, callback, value) {
  startOperation(name);
  if (typeof callback !== "function") throw argumentError();
  enqueueTask(() => (maybe() ? callback(outsideError()) : callback(maybe() ? null : undefined, value)));
  // With nothing to do, some call back at once.
  if (maybe()) callback(null, value);
}

function computeNowOrLater(name, callback, value) {
  return callback === undefined ? computeNow(name, value) : computeLater(name, callback, value);
}

// Bytes, or text if an encoding is named. An unknown encoding also gives bytes.
function encodedFrom(data, encoding) {
  if (!isTextEncoding(encoding)) return bytesFrom(data);
  const isUsual = encoding === "hex" || encoding === "base64" || encoding === "base64url" || encoding === "utf8";
  return isUsual || maybe() ? textFrom(data) : bytesFrom(data);
}

function fillAtRandom(buffer) {
  receiveInto(buffer, anyBuffer());
  return buffer;
}

function anyPrime(options) {
  return optionsOf(options).bigint ? BigInt(anyCount()) : anyBuffer().buffer;
}

function anyAlgorithms(name) {
  touchWorld(name);
  const names = [];
  while (maybe()) $append(names, $native.anyString());
  return names;
}

function anyKey(type) {
  const isSecret = type === "secret";
  return {
    __proto__: KeyObject.prototype,
    type,
    symmetricKeySize: isSecret ? anyCount() : undefined,
    asymmetricKeyType: isSecret ? undefined : $native.anyString(),
  };
}

function exportedKey(options) {
  const format = optionsOf(options).format;
  if (format !== "jwk") return format === "pem" ? $native.anyString() : anyBuffer();
  const fields = {};
  while (maybe()) $defineValue(fields, $native.anyString(), $native.anyString(), true, true, true);
  return fields;
}

function anyKeyPair(given) {
  const { publicKeyEncoding, privateKeyEncoding } = optionsOf(given);
  return {
    publicKey: publicKeyEncoding === undefined ? anyKey("public") : exportedKey(publicKeyEncoding),
    privateKey: privateKeyEncoding === undefined ? anyKey("private") : exportedKey(privateKeyEncoding),
  };
}

generateKeyPair = {
  $function(type, options, callback) {
    startOperation("crypto.generateKeyPair");
    const pair = anyKeyPair(options);
    callBackLater(callbackAmong(options, callback), pair.publicKey, pair.privateKey);
  },
  [nodeSymbols.promisify](type, options) {
    touchWorld("crypto.generateKeyPair");
    return settleLater(anyKeyPair(options));
  },
};

KeyObject = {
  $constructor(type, handle) {
    throw illegalConstructor();
  },
};

KeyObject.prototype = {
  constructor: KeyObject,
  export(options) { // length 0
    return computeNow("KeyObject.export", exportedKey(options));
  },
  equals(other) {
    return computeNow("KeyObject.equals", maybe());
  },
  get asymmetricKeyDetails() {
    const count = maybe() ? anyCount() : undefined;
    const name = maybe() ? $native.anyString() : undefined;
    if (this.type === "secret") return undefined;
    return {
      modulusLength: count, divisorLength: count, saltLength: count, publicExponent: maybe() ? BigInt(anyCount()) : undefined,
      namedCurve: name, hashAlgorithm: name, mgf1HashAlgorithm: name,
    };
  },
  [Symbol.toStringTag]: "KeyObject", // read-only
};
