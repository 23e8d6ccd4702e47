// RegExp and RegExp.prototype. The matching itself is in matching.js.

RegExp = {
  $constructor(pattern, flags) {
    const isPattern = $isObject(pattern) && isRegExp(pattern);
    if (new.target === undefined && isPattern && flags === undefined && pattern.constructor === RegExp) {
      return pattern;
    }
    if ($isKind(pattern, "REGEXP")) {
      if (flags === undefined) {
        return newRegExp(prototypeFor(new.target, RegExp.prototype), pattern.$source, pattern.$flags);
      }
      pattern = pattern.$source;
    } else if (isPattern) {
      const source = pattern.source;
      if (flags === undefined) flags = pattern.flags;
      pattern = source;
    }
    return compileRegExp(prototypeFor(new.target, RegExp.prototype), pattern, flags);
  },
  get input() {
    return $native.lastMatch(regExpState, "$_");
  },
  set input(text) {
    $native.setLastInput(regExpState, $toString(text));
  },
  get "$_"() {
    return $native.lastMatch(regExpState, "$_");
  },
  set "$_"(text) {
    $native.setLastInput(regExpState, $toString(text));
  },
  get lastMatch() {
    return $native.lastMatch(regExpState, "$&");
  },
  get "$&"() {
    return $native.lastMatch(regExpState, "$&");
  },
  get lastParen() {
    return $native.lastMatch(regExpState, "$+");
  },
  get "$+"() {
    return $native.lastMatch(regExpState, "$+");
  },
  get leftContext() {
    return $native.lastMatch(regExpState, "$`");
  },
  get "$`"() {
    return $native.lastMatch(regExpState, "$`");
  },
  get rightContext() {
    return $native.lastMatch(regExpState, "$'");
  },
  get "$'"() {
    return $native.lastMatch(regExpState, "$'");
  },
  get $1() {
    return $native.lastMatch(regExpState, "$1");
  },
  get $2() {
    return $native.lastMatch(regExpState, "$2");
  },
  get $3() {
    return $native.lastMatch(regExpState, "$3");
  },
  get $4() {
    return $native.lastMatch(regExpState, "$4");
  },
  get $5() {
    return $native.lastMatch(regExpState, "$5");
  },
  get $6() {
    return $native.lastMatch(regExpState, "$6");
  },
  get $7() {
    return $native.lastMatch(regExpState, "$7");
  },
  get $8() {
    return $native.lastMatch(regExpState, "$8");
  },
  get $9() {
    return $native.lastMatch(regExpState, "$9");
  },
  get [Symbol.species]() {
    return this;
  },
};

RegExp.prototype = {
  constructor: RegExp,
  exec(text) {
    if (!$isKind(this, "REGEXP")) throw incompatibleReceiver("RegExp.prototype.exec", this);
    return builtinExec(this, $toString(text));
  },
  get dotAll() {
    return hasFlag(this, "s");
  },
  get flags() {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.flags", this);
    return (
      (this.hasIndices ? "d" : "") +
      (this.global ? "g" : "") +
      (this.ignoreCase ? "i" : "") +
      (this.multiline ? "m" : "") +
      (this.dotAll ? "s" : "") +
      (this.unicode ? "u" : "") +
      (this.unicodeSets ? "v" : "") +
      (this.sticky ? "y" : "")
    );
  },
  get global() {
    return hasFlag(this, "g");
  },
  get hasIndices() {
    return hasFlag(this, "d");
  },
  get ignoreCase() {
    return hasFlag(this, "i");
  },
  get multiline() {
    return hasFlag(this, "m");
  },
  get source() {
    if ($isKind(this, "REGEXP")) return $native.escapePattern(this.$source);
    if (this === RegExp.prototype) return "(?:)";
    throw incompatibleReceiver("RegExp.prototype.source", this);
  },
  get sticky() {
    return hasFlag(this, "y");
  },
  get unicode() {
    return hasFlag(this, "u");
  },
  compile(pattern, flags) {
    if (!$isKind(this, "REGEXP")) throw incompatibleReceiver("RegExp.prototype.compile", this);
    if ($isKind(pattern, "REGEXP") && flags !== undefined) throw typeError("Bad flags");
    const model = $isKind(pattern, "REGEXP") ? pattern : compileRegExp(null, pattern, flags);
    this.$source = model.$source;
    this.$flags = model.$flags;
    this.lastIndex = 0;
    return this;
  },
  toString() {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.toString", this);
    return "/" + $toString(this.source) + "/" + $toString(this.flags);
  },
  test(text) {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.test", this);
    const subject = $toString(text);
    const exec = this.exec;
    if (exec === $intrinsic("RegExp.prototype.exec") && $isKind(this, "REGEXP")) {
      return nextSpans(this, subject, searchStart(this)) !== null;
    }
    return executeBy(exec, this, subject) !== null;
  },
  get unicodeSets() {
    return hasFlag(this, "v");
  },
  [Symbol.match](text) {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.@@match", this);
    const subject = $toString(text);
    if (!this.global) return execute(this, subject);
    const unicode = !!this.unicode || !!this.unicodeSets;
    this.lastIndex = 0;
    const texts = [];
    for (let match = execute(this, subject); match !== null; match = execute(this, subject)) {
      const matched = $toString(match[0]);
      $append(texts, matched);
      stepOverEmpty(this, subject, matched, unicode);
    }
    return texts.length === 0 ? null : texts;
  },
  [Symbol.matchAll](text) {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.@@matchAll", this);
    const subject = $toString(text);
    const species = regExpSpecies(this);
    const flags = $toString(this.flags);
    const matcher = new species(this, flags);
    matcher.lastIndex = $native.toLength(+this.lastIndex);
    const iterator = $create("REGEXP_ITERATOR", RegExpStringIteratorPrototype);
    iterator.$matcher = matcher;
    iterator.$text = subject;
    iterator.$global = $native.includes(flags, "g", 0);
    iterator.$unicode = readsCodePoints(flags);
    iterator.$done = false;
    return iterator;
  },
  [Symbol.replace](text, replacement) {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.@@replace", this);
    const subject = $toString(text);
    const by = typeof replacement === "function" ? replacement : $toString(replacement);
    return replaceMatches(matchesToReplace(this, subject), subject, by);
  },
  [Symbol.search](text) {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.@@search", this);
    const subject = $toString(text);
    const before = this.lastIndex;
    if (!sameValue(before, 0)) this.lastIndex = 0;
    const match = execute(this, subject);
    if (!sameValue(this.lastIndex, before)) this.lastIndex = before;
    return match === null ? -1 : match.index;
  },
  [Symbol.split](text, limit) {
    if (!$isObject(this)) throw incompatibleReceiver("RegExp.prototype.@@split", this);
    const subject = $toString(text);
    const species = regExpSpecies(this);
    if (species === RegExp && $isKind(this, "REGEXP") && this.exec === $intrinsic("RegExp.prototype.exec")) {
      const most = limit === undefined ? 4294967295 : limit >>> 0;
      return $native.splitAround(regExpState, this.$source, this.$flags, subject, most);
    }
    const flags = $toString(this.flags);
    const splitter = new species(this, $native.includes(flags, "y", 0) ? flags : flags + "y");
    return splitBy(splitter, subject, limit === undefined ? 4294967295 : limit >>> 0, readsCodePoints(flags));
  },
};

// Natives keep the compiled patterns and the last match here.
regExpState = {
};

// What a literal evaluates to; the parser has checked it.
function createRegExp(source, flags) {
  return newRegExp(RegExp.prototype, source, flags);
}

function compileRegExp(prototype, pattern, flags) {
  const source = pattern === undefined ? "" : $toString(pattern);
  const letters = flags === undefined ? "" : $toString(flags);
  const error = $native.patternError(source, letters);
  if (error !== undefined) throw $newError("SyntaxError", error);
  return newRegExp(prototype, source, letters);
}

function newRegExp(prototype, source, flags) {
  const regExp = $create("REGEXP", prototype);
  regExp.$source = source;
  regExp.$flags = flags;
  $defineValue(regExp, "lastIndex", 0, true, false, false);
  return regExp;
}

function isRegExp(object) {
  const marked = object[Symbol.match];
  return marked === undefined ? $isKind(object, "REGEXP") : !!marked;
}

function hasFlag(regExp, flag) {
  if ($isKind(regExp, "REGEXP")) return $native.includes(regExp.$flags, flag, 0);
  if (regExp === RegExp.prototype) return undefined;
  throw incompatibleReceiver("RegExp.prototype.flags", regExp);
}

function readsCodePoints(flags) {
  return $native.includes(flags, "u", 0) || $native.includes(flags, "v", 0);
}

function regExpSpecies(regExp) {
  const constructor = regExp.constructor;
  if (constructor === undefined) return RegExp;
  if (!$isObject(constructor)) throw typeError("The .constructor property is not an object");
  const species = constructor[Symbol.species] ?? RegExp;
  if (!$isConstructor(species)) throw typeError("object.constructor[Symbol.species] is not a constructor");
  return species;
}
