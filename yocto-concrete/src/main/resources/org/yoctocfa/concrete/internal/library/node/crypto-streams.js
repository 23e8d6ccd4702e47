// Hashes, ciphers and signatures, which are streams too. Each keeps what it was given in a slot.

function initDigester(name, digester) {
  blockingOperation(name);
  digester.$data = "";
  return digester;
}

function updateDigester(data, encoding) {
  startOperation("crypto.update");
  this.$data = data;
  return this;
}

function finishDigester(encoding) {
  return computeNow("crypto.digest", encodedFrom(this.$data, encoding));
}

function absorbChunk(chunk, encoding, callback) {
  this.$data = chunk;
  callback();
}

function pushDigest(callback) {
  if (maybe()) return callback(outsideError());
  this.push(bytesFrom(this.$data));
  callback();
}

function updateCipher(data, inputEncoding, outputEncoding) {
  this.$data = data;
  return computeNow("crypto.update", encodedFrom(data, outputEncoding));
}

function transformByCipher(chunk, encoding, callback) {
  this.$data = chunk;
  this.push(bytesFrom(chunk));
  callback();
}

function configureCipher(value) {
  startOperation("crypto.Cipheriv");
  return this;
}

Hash = {
  __proto__: Transform,
  $constructor(algorithm, options) {
    return initDigester("crypto.Hash", streamFor(Hash, this, new.target, Transform, options));
  },
};

Hash.prototype = {
  __proto__: Transform.prototype,
  constructor: Hash,
  _readableState: undefined,
  _writableState: undefined,
  update: updateDigester, // enumerable
  digest: finishDigester, // enumerable
  _transform: absorbChunk, // enumerable
  _flush: pushDigest, // enumerable
  copy(options) { // enumerable
    const copy = new Hash(this, options);
    copy.$data = this.$data;
    return copy;
  },
};

Hmac = {
  __proto__: Transform,
  $constructor(algorithm, key, options) {
    return initDigester("crypto.Hmac", streamFor(Hmac, this, new.target, Transform, options));
  },
};

Hmac.prototype = {
  __proto__: Transform.prototype,
  constructor: Hmac,
  _readableState: undefined,
  _writableState: undefined,
  update: updateDigester, // enumerable
  digest: finishDigester, // enumerable
  _transform: absorbChunk, // enumerable
  _flush: pushDigest, // enumerable
};

Cipheriv = {
  __proto__: Transform,
  $constructor(algorithm, key, iv, options) {
    return initDigester("crypto.Cipheriv", streamFor(Cipheriv, this, new.target, Transform, options));
  },
};

Cipheriv.prototype = {
  __proto__: Transform.prototype,
  constructor: Cipheriv,
  _readableState: undefined,
  _writableState: undefined,
  update: updateCipher, // enumerable
  final: finishDigester, // enumerable
  _transform: transformByCipher, // enumerable
  _flush: pushDigest, // enumerable
  setAutoPadding: configureCipher, // enumerable
  setAAD: configureCipher, // enumerable
  getAuthTag() { // enumerable
    return computeNow("crypto.Cipheriv", bytesFrom(this.$data));
  },
};

Decipheriv = {
  __proto__: Transform,
  $constructor(algorithm, key, iv, options) {
    return initDigester("crypto.Decipheriv", streamFor(Decipheriv, this, new.target, Transform, options));
  },
};

Decipheriv.prototype = {
  __proto__: Transform.prototype,
  constructor: Decipheriv,
  _readableState: undefined,
  _writableState: undefined,
  update: updateCipher, // enumerable
  final: finishDigester, // enumerable
  _transform: transformByCipher, // enumerable
  _flush: pushDigest, // enumerable
  setAutoPadding: configureCipher, // enumerable
  setAAD: configureCipher, // enumerable
  setAuthTag: configureCipher, // enumerable
};

Sign = {
  __proto__: Writable,
  $constructor(algorithm, options) {
    return initDigester("crypto.Sign", streamFor(Sign, this, new.target, Writable, options));
  },
};

Sign.prototype = {
  __proto__: Writable.prototype,
  constructor: Sign,
  update: updateDigester, // enumerable
  _write: absorbChunk, // enumerable
  sign(key, encoding) { // enumerable
    return computeNow("crypto.Sign", encodedFrom(this.$data, encoding));
  },
};

Verify = {
  __proto__: Writable,
  $constructor(algorithm, options) {
    return initDigester("crypto.Verify", streamFor(Verify, this, new.target, Writable, options));
  },
};

Verify.prototype = {
  __proto__: Writable.prototype,
  constructor: Verify,
  update: updateDigester, // enumerable
  _write: absorbChunk, // enumerable
  verify(key, signature, encoding) { // enumerable
    return computeNow("crypto.Verify", maybe());
  },
};
