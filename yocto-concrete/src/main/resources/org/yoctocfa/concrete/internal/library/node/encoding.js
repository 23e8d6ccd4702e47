// node:string_decoder, TextEncoder, TextDecoder, atob and btoa.
//
// A decoder keeps in $pending the bytes of a character that the last chunk left unfinished.

node:string_decoder = {
  StringDecoder, // enumerable
};

StringDecoder = {
  // Packages also call it on an object of their own, to inherit from it.
  $constructor(encoding) {
    const decoder = new.target === undefined ? this : $create("STRING_DECODER", prototypeFor(new.target, StringDecoder.prototype));
    const name = encodingOf(encoding);
    decoder.encoding = name;
    if (!$isObject(decoder)) return undefined;
    decoder.$byteEncoding = name;
    decoder.$pending = newBuffer(0);
    return new.target === undefined ? undefined : decoder;
  },
};

StringDecoder.prototype = {
  constructor: StringDecoder,
  write(chunk) { // enumerable
    if (typeof chunk === "string") return chunk;
    if (!$isKind(chunk, "TYPED_ARRAY") && !$isKind(chunk, "DATA_VIEW")) {
      throw invalidArgType("buf", "an instance of Buffer, TypedArray, or DataView", chunk);
    }
    const decoder = thisStringDecoder(this);
    const bytes = finishedBytes(decoder, bytesOf(chunk), true);
    return $native.decodeBytes(bytes, decoder.$byteEncoding, 0, Infinity);
  },
  end(chunk) { // enumerable
    const text = chunk === undefined ? "" : this.write(chunk);
    const decoder = thisStringDecoder(this);
    const rest = decoder.$pending;
    decoder.$pending = newBuffer(0);
    return text + $native.decodeBytes(rest, decoder.$byteEncoding, 0, Infinity);
  },
  text(chunk, offset) { // enumerable
    thisStringDecoder(this).$pending = newBuffer(0);
    return this.write(chunk.slice(offset));
  },
  get lastChar() { // enumerable
    return concatBuffers([thisStringDecoder(this).$pending], 4);
  },
  get lastNeed() { // enumerable
    return pendingSize(thisStringDecoder(this)) - $native.viewLength(this.$pending);
  },
  get lastTotal() { // enumerable
    return pendingSize(thisStringDecoder(this));
  },
};

function thisStringDecoder(value) {
  if ($isKind(value, "STRING_DECODER")) return value;
  if ($isObject(value) && $native.hasSlot(value, "byteEncoding")) return value;
  throw invalidThis("StringDecoder");
}

// How many bytes the unfinished character has in all.
function pendingSize(decoder) {
  const count = $native.viewLength(decoder.$pending);
  if (count === 0) return 0;
  if (decoder.$byteEncoding === "utf8") return $native.utf8Size($ownValue(decoder.$pending, 0));
  return decoder.$byteEncoding !== "utf16le" ? 3 : count === 1 ? 2 : 4;
}

// The pending bytes and a chunk. If more is to come, an unfinished character is left pending.
function finishedBytes(decoder, chunk, continues) {
  const held = $native.viewLength(decoder.$pending);
  const size = held + $native.viewByteLength(chunk);
  const all = newBuffer(size);
  $native.copyBytes(all, 0, decoder.$pending, 0, held);
  $native.copyBytes(all, held, chunk, 0, Infinity);
  const end = continues ? size - $native.unfinishedBytes(all, decoder.$byteEncoding) : size;
  decoder.$pending = partOfBuffer(all, end, size);
  return partOfBuffer(all, 0, end);
}

TextEncoder = {
  $constructor() {
    if (new.target === undefined) throw classNeedsNew("TextEncoder");
    return $create("TEXT_ENCODER", prototypeFor(new.target, TextEncoder.prototype));
  },
};

TextEncoder.prototype = {
  constructor: TextEncoder,
  get encoding() { // enumerable
    if (!$isKind(this, "TEXT_ENCODER")) throw invalidThis("TextEncoder");
    return "utf-8";
  },
  encode(input = "") { // enumerable, length 0
    if (!$isKind(this, "TEXT_ENCODER")) throw invalidThis("TextEncoder");
    const text = $toString(input);
    const bytes = newTypedArrayLike(Uint8Array, Uint8Array.prototype, $native.encodedLength(text, "utf8"));
    $native.encodeInto(bytes, text, "utf8", 0, Infinity);
    return bytes;
  },
  encodeInto(text, target) { // enumerable
    if (!$isKind(this, "TEXT_ENCODER")) throw invalidThis("TextEncoder");
    checkString(text, "src");
    if (!isUint8Array(target)) throw invalidArgType("dest", "an instance of Uint8Array", target);
    const written = $native.encodeInto(target, text, "utf8", 0, Infinity);
    return { read: $native.decodeBytes(target, "utf8", 0, written).length, written };
  },
  [nodeSymbols.inspect](depth, options) {
    return { encoding: "utf-8" };
  },
  [Symbol.toStringTag]: "TextEncoder", // read-only
};

TextDecoder = {
  $constructor(label = "utf-8", options = undefined) { // length 0
    if (new.target === undefined) throw classNeedsNew("TextDecoder");
    const text = $toString(label);
    if (options != null && !$isObject(options)) throw invalidArgType("options", "of type object", options);
    const encoding = $native.webEncoding(text);
    if (encoding === undefined) throw codedRangeError("ERR_ENCODING_NOT_SUPPORTED", 'The "' + text + '" encoding is not supported');
    // The other encodings of the web need tables.
    if (encoding === "" && !$native.inAnalysis()) $unmodelled("TextDecoder for " + text);
    const decoder = $create("TEXT_DECODER", prototypeFor(new.target, TextDecoder.prototype));
    decoder.$encoding = encoding === "" ? $native.anyString() : encoding;
    decoder.$byteEncoding = encoding === "utf-8" ? "utf8" : encoding === "utf-16le" ? "utf16le" : "latin1";
    decoder.$fatal = !!options?.fatal;
    decoder.$ignoresMark = !!options?.ignoreBOM;
    decoder.$started = false;
    decoder.$pending = newBuffer(0);
    return decoder;
  },
};

TextDecoder.prototype = {
  constructor: TextDecoder,
  decode(input, options) { // enumerable, length 0
    const decoder = thisTextDecoder(this);
    if (options != null && !$isObject(options)) throw invalidArgType("options", "of type object", options);
    const continues = !!options?.stream;
    const chunk = input === undefined ? newBuffer(0) : bytesOf(input);
    if (chunk === undefined) {
      const message = 'The "input" argument must be an instance of SharedArrayBuffer, ArrayBuffer or ArrayBufferView.';
      throw codedTypeError("ERR_INVALID_ARG_TYPE", message);
    }
    const bytes = finishedBytes(decoder, chunk, continues);
    if (decoder.$fatal && !$native.isWellEncoded(bytes, decoder.$byteEncoding)) {
      const message = "The encoded data was not valid for encoding " + decoder.$encoding;
      throw codedTypeError("ERR_ENCODING_INVALID_ENCODED_DATA", message);
    }
    const text = $native.decodeForWeb(bytes, decoder.$byteEncoding, !decoder.$ignoresMark && !decoder.$started);
    decoder.$started = continues && (decoder.$started || $native.viewLength(bytes) > 0);
    return text;
  },
  get encoding() { // enumerable
    return thisTextDecoder(this).$encoding;
  },
  get fatal() { // enumerable
    return thisTextDecoder(this).$fatal;
  },
  get ignoreBOM() { // enumerable
    return thisTextDecoder(this).$ignoresMark;
  },
  [nodeSymbols.inspect](depth, options) {
    const decoder = thisTextDecoder(this);
    const settings = { encoding: decoder.$encoding, fatal: decoder.$fatal, ignoreBOM: decoder.$ignoresMark };
    return "TextDecoder " + $native.inspect(settings, 0);
  },
  [Symbol.toStringTag]: "TextDecoder", // read-only
};

function thisTextDecoder(value) {
  if ($isKind(value, "TEXT_DECODER")) return value;
  throw invalidThis("TextDecoder");
}

function btoa(input) {
  if ($count() === 0) throw missingArguments('"input" argument');
  const encoded = $native.toBase64($toString(input));
  if (encoded === undefined) throw new DOMException("Invalid character", "InvalidCharacterError");
  return encoded;
}

function atob(input) {
  if ($count() === 0) throw missingArguments('"input" argument');
  const decoded = $native.fromBase64($toString(input));
  if (decoded === undefined) throw new DOMException("Invalid character", "InvalidCharacterError");
  return decoded;
}
