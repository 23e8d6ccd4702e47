// String and String.prototype. The methods that take a pattern hand a RegExp on to matching.js.

String = {
  $constructor(value) {
    if (new.target === undefined && typeof value === "symbol") return symbolText(value);
    const text = $count() === 0 ? "" : $toString(value);
    return new.target === undefined ? text : newWrapper(text, new.target);
  },
  fromCharCode(code, ...more) {
    if ($count() < 2) return $count() === 0 ? "" : $native.fromCharCode(code & 0xffff);
    const texts = [$native.fromCharCode(code & 0xffff)];
    for (let i = 0; i < more.length; i++) $append(texts, $native.fromCharCode($ownValue(more, i) & 0xffff));
    return $native.join(texts, "");
  },
  fromCodePoint(...codes) { // length 1
    const texts = [];
    for (let i = 0; i < codes.length; i++) {
      const code = +$ownValue(codes, i);
      if (!$native.isInteger(code) || code < 0 || code > 0x10ffff) throw rangeError("Invalid code point " + code);
      $append(texts, $native.fromCodePoint(code));
    }
    return $native.join(texts, "");
  },
  raw(template, ...values) {
    const raw = toObject(toObject(template).raw);
    const length = lengthOf(raw);
    const texts = [];
    for (let i = 0; i < length; i++) {
      $append(texts, $toString(raw[i]));
      if (i + 1 < length && i < values.length) $append(texts, $toString($ownValue(values, i)));
    }
    return $native.join(texts, "");
  },
};

String.prototype = {
  $kind: "STRING",
  $value: "",
  length: 0, // constant
  constructor: String,
  at(index) {
    const text = receiverText(this, "at");
    const at = $native.signedIndex(+index, text.length);
    return at < 0 ? undefined : $native.charAt(text, at);
  },
  charAt(index) {
    return $native.charAt(typeof this === "string" ? this : receiverText(this, "charAt"), +index);
  },
  charCodeAt(index) {
    return $native.charCodeAt(typeof this === "string" ? this : receiverText(this, "charCodeAt"), +index);
  },
  codePointAt(index) {
    return $native.codePointAt(receiverText(this, "codePointAt"), +index);
  },
  concat(...values) { // length 1
    let text = receiverText(this, "concat");
    for (let i = 0; i < values.length; i++) text += $toString($ownValue(values, i));
    return text;
  },
  endsWith(wanted, end) { // length 1
    const text = receiverText(this, "endsWith");
    return $native.endsWith(text, plainText(wanted, "endsWith"), end === undefined ? Infinity : +end);
  },
  includes(wanted, start) { // length 1
    return $native.includes(receiverText(this, "includes"), plainText(wanted, "includes"), +start);
  },
  indexOf(wanted, start) { // length 1
    return $native.indexOf(receiverText(this, "indexOf"), $toString(wanted), +start);
  },
  isWellFormed() {
    const text = receiverText(this, "isWellFormed");
    return $native.toWellFormed(text) === text;
  },
  lastIndexOf(wanted, start) { // length 1
    return $native.lastIndexOf(receiverText(this, "lastIndexOf"), $toString(wanted), +start);
  },
  localeCompare(other, locale, options) { // length 1
    const text = receiverText(this, "localeCompare");
    const otherText = $toString(other);
    if (!isDefaultLocale(locale, undefined)) return $unmodelled("Intl.Collator", locale, options);
    if (options === undefined) return $native.localeCompare(text, otherText, false, "variant");
    if (options.caseFirst || options.ignorePunctuation) return $unmodelled("Intl.Collator", options);
    return $native.localeCompare(text, otherText, !!options.numeric, $toString(options.sensitivity));
  },
  match(pattern) {
    if (this == null) throw nullishReceiver("String.prototype.match");
    const method = patternMethod(pattern, Symbol.match);
    if (method !== undefined) return $call(method, pattern, this);
    const text = $toString(this);
    return compileRegExp(RegExp.prototype, pattern, undefined)[Symbol.match](text);
  },
  matchAll(pattern) {
    if (this == null) throw nullishReceiver("String.prototype.matchAll");
    requireGlobal(pattern, "String.prototype.matchAll called with a non-global RegExp argument");
    const method = patternMethod(pattern, Symbol.matchAll);
    if (method !== undefined) return $call(method, pattern, this);
    const text = $toString(this);
    return compileRegExp(RegExp.prototype, pattern, "g")[Symbol.matchAll](text);
  },
  normalize(form) { // length 0
    const text = receiverText(this, "normalize");
    const name = form === undefined ? "NFC" : $toString(form);
    if (name !== "NFC" && name !== "NFD" && name !== "NFKC" && name !== "NFKD") {
      throw rangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
    }
    return $native.normalize(text, name);
  },
  padEnd(length, filler) { // length 1
    const text = receiverText(this, "padEnd");
    return text + padding(text, $native.toLength(+length), filler);
  },
  padStart(length, filler) { // length 1
    const text = receiverText(this, "padStart");
    return padding(text, $native.toLength(+length), filler) + text;
  },
  repeat(count) {
    const text = receiverText(this, "repeat");
    const times = $native.toInteger(+count);
    if (times < 0 || times === Infinity) throw rangeError("Invalid count value: " + $native.show(count));
    if ($native.isTooLong(text.length * times)) throw rangeError("Invalid string length");
    return $native.fill(text, text.length * times);
  },
  replace(pattern, replacement) {
    if (this == null) throw nullishReceiver("String.prototype.replace");
    const method = patternMethod(pattern, Symbol.replace);
    if (method !== undefined) return $call(method, pattern, this, replacement);
    const text = $toString(this);
    const wanted = $toString(pattern);
    const by = typeof replacement === "function" ? replacement : $toString(replacement);
    const at = $native.indexOf(text, wanted, 0);
    if (at < 0) return text;
    const inserted = replacementOf(wanted, at, text, by);
    return $native.substring(text, 0, at) + inserted + $native.substring(text, at + wanted.length, Infinity);
  },
  replaceAll(pattern, replacement) {
    if (this == null) throw nullishReceiver("String.prototype.replaceAll");
    requireGlobal(pattern, "replaceAll must be called with a global RegExp");
    const method = patternMethod(pattern, Symbol.replace);
    if (method !== undefined) return $call(method, pattern, this, replacement);
    const text = $toString(this);
    const wanted = $toString(pattern);
    const by = typeof replacement === "function" ? replacement : $toString(replacement);
    const texts = [];
    let done = 0;
    for (let from = 0; from <= text.length; from = wanted === "" ? done + 1 : done) {
      const at = $native.indexOf(text, wanted, from);
      if (at < 0) break;
      $append(texts, $native.substring(text, done, at));
      $append(texts, replacementOf(wanted, at, text, by));
      done = at + wanted.length;
    }
    $append(texts, $native.substring(text, done, Infinity));
    return $native.join(texts, "");
  },
  search(pattern) {
    if (this == null) throw nullishReceiver("String.prototype.search");
    const method = patternMethod(pattern, Symbol.search);
    if (method !== undefined) return $call(method, pattern, this);
    const text = $toString(this);
    return compileRegExp(RegExp.prototype, pattern, undefined)[Symbol.search](text);
  },
  slice(start, end) {
    return $native.slice(receiverText(this, "slice"), +start, end === undefined ? Infinity : +end);
  },
  split(separator, limit) {
    if (this == null) throw nullishReceiver("String.prototype.split");
    const method = patternMethod(separator, Symbol.split);
    if (method !== undefined) return $call(method, separator, this, limit);
    const text = $toString(this);
    const most = limit === undefined ? 4294967295 : limit >>> 0;
    if (separator === undefined) return most === 0 ? [] : [text];
    return $native.split(text, $toString(separator), most);
  },
  substr(start, length) {
    return $native.substr(receiverText(this, "substr"), +start, length === undefined ? Infinity : +length);
  },
  substring(start, end) {
    return $native.substring(receiverText(this, "substring"), +start, end === undefined ? Infinity : +end);
  },
  startsWith(wanted, start) { // length 1
    return $native.startsWith(receiverText(this, "startsWith"), plainText(wanted, "startsWith"), +start);
  },
  toString() {
    return thisString(this);
  },
  toWellFormed() {
    return $native.toWellFormed(receiverText(this, "toWellFormed"));
  },
  trim() {
    return $native.trim(receiverText(this, "trim"), true, true);
  },
  trimStart() {
    return $native.trim(receiverText(this, "trimStart"), true, false);
  },
  trimLeft: String.prototype.trimStart,
  trimEnd() {
    return $native.trim(receiverText(this, "trimEnd"), false, true);
  },
  trimRight: String.prototype.trimEnd,
  toLocaleLowerCase(locale) { // length 0
    const text = receiverText(this, "toLocaleLowerCase");
    return $native.toLowerCase(text, locale === undefined ? "" : $toString(locale));
  },
  toLocaleUpperCase(locale) { // length 0
    const text = receiverText(this, "toLocaleUpperCase");
    return $native.toUpperCase(text, locale === undefined ? "" : $toString(locale));
  },
  toLowerCase() {
    return $native.toLowerCase(receiverText(this, "toLowerCase"), "");
  },
  toUpperCase() {
    return $native.toUpperCase(receiverText(this, "toUpperCase"), "");
  },
  valueOf() {
    return thisString(this);
  },
  anchor(value) {
    return htmlElement(receiverText(this, "anchor"), "a", htmlAttribute("name", value));
  },
  big() {
    return htmlElement(receiverText(this, "big"), "big", "");
  },
  blink() {
    return htmlElement(receiverText(this, "blink"), "blink", "");
  },
  bold() {
    return htmlElement(receiverText(this, "bold"), "b", "");
  },
  fixed() {
    return htmlElement(receiverText(this, "fixed"), "tt", "");
  },
  fontcolor(value) {
    return htmlElement(receiverText(this, "fontcolor"), "font", htmlAttribute("color", value));
  },
  fontsize(value) {
    return htmlElement(receiverText(this, "fontsize"), "font", htmlAttribute("size", value));
  },
  italics() {
    return htmlElement(receiverText(this, "italics"), "i", "");
  },
  link(value) {
    return htmlElement(receiverText(this, "link"), "a", htmlAttribute("href", value));
  },
  small() {
    return htmlElement(receiverText(this, "small"), "small", "");
  },
  strike() {
    return htmlElement(receiverText(this, "strike"), "strike", "");
  },
  sub() {
    return htmlElement(receiverText(this, "sub"), "sub", "");
  },
  sup() {
    return htmlElement(receiverText(this, "sup"), "sup", "");
  },
  [Symbol.iterator]() {
    const text = receiverText(this, "[Symbol.iterator]");
    const iterator = $create("STRING_ITERATOR", StringIteratorPrototype);
    iterator.$text = text;
    iterator.$index = 0;
    return iterator;
  },
};

function thisString(value) {
  if (typeof value === "string") return value;
  if ($isKind(value, "STRING")) return value.$value;
  throw typeError("String.prototype.valueOf requires that 'this' be a String");
}

function receiverText(receiver, method) {
  if (receiver == null) throw nullishReceiver("String.prototype." + method);
  return $toString(receiver);
}

function plainText(value, method) {
  if ($isObject(value) && isRegExp(value)) {
    throw typeError("First argument to String.prototype." + method + " must not be a regular expression");
  }
  return $toString(value);
}

function padding(text, length, filler) {
  if (length <= text.length) return "";
  const unit = filler === undefined ? " " : $toString(filler);
  if (unit === "") return "";
  if ($native.isTooLong(length)) throw rangeError("Invalid string length");
  return $native.fill(unit, length - text.length);
}

// The method by which a pattern does the work itself, if it has one.
function patternMethod(pattern, symbol) {
  if (pattern == null) return undefined;
  const method = pattern[symbol];
  if (method == null) return undefined;
  if (typeof method !== "function") throw notAFunction(method);
  return method;
}

function requireGlobal(pattern, message) {
  if ($isObject(pattern) && isRegExp(pattern) && !$native.includes($toString(pattern.flags), "g", 0)) {
    throw typeError(message);
  }
}

function replacementOf(matched, at, text, by) {
  if (typeof by === "function") return $toString(by(matched, at, text));
  return $native.includes(by, "$", 0) ? $native.substitute(by, text, at, [matched]) : by;
}

function htmlElement(text, tag, attribute) {
  return "<" + tag + attribute + ">" + text + "</" + tag + ">";
}

function htmlAttribute(name, value) {
  const text = $toString(value);
  let quoted = "";
  for (let i = 0; i < text.length; i++) quoted += text[i] === '"' ? "&quot;" : text[i];
  return " " + name + '="' + quoted + '"';
}
