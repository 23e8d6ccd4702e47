// URLSearchParams: a list of pairs, which writes itself back into the URL that it belongs to.

URLSearchParams = {
  $constructor(init) { // length 0
    if (new.target === undefined) throw classNeedsNew("URLSearchParams");
    const params = newSearchParams(prototypeFor(new.target, URLSearchParams.prototype), undefined);
    if (!$isObject(init)) {
      if (init != null) readSearchParams(params, $toString(init));
    } else if (init[Symbol.iterator] != null) {
      for (const pair of init) {
        const both = $isObject(pair) && typeof pair[Symbol.iterator] === "function" ? [...pair] : [];
        if (both.length !== 2) throw codedTypeError("ERR_INVALID_TUPLE", "Each query pair must be an iterable [name, value] tuple");
        $append(params.$pairs, searchPair(both[0], both[1]));
      }
    } else {
      const names = Object.keys(init);
      for (let i = 0; i < names.length; i++) $append(params.$pairs, searchPair($ownValue(names, i), init[$ownValue(names, i)]));
    }
    return params;
  },
};

URLSearchParams.prototype = {
  constructor: URLSearchParams,
  get size() { // enumerable
    return pairsOf(this).length;
  },
  append(name, value) { // enumerable
    $append(pairsOf(this), searchPair(name, value));
    writeSearchParams(this);
  },
  delete(name, value) { // enumerable, length 1
    const pairs = pairsOf(this);
    const wanted = searchText(name);
    const only = value === undefined ? undefined : searchText(value);
    for (let at = findPair(pairs, wanted, only, 0); at >= 0; at = findPair(pairs, wanted, only, at)) $splice(pairs, at, 1, []);
    writeSearchParams(this);
  },
  get(name) { // enumerable
    const at = findPair(pairsOf(this), searchText(name), undefined, 0);
    return at < 0 ? null : $ownValue(this.$pairs, at).value;
  },
  getAll(name) { // enumerable
    const pairs = pairsOf(this);
    const wanted = searchText(name);
    const values = [];
    for (let i = 0; i < pairs.length; i++) {
      if ($ownValue(pairs, i).name === wanted) $append(values, $ownValue(pairs, i).value);
    }
    return values;
  },
  has(name, value) { // enumerable, length 1
    return findPair(pairsOf(this), searchText(name), value === undefined ? undefined : searchText(value), 0) >= 0;
  },
  set(name, value) { // enumerable
    const pairs = pairsOf(this);
    const pair = searchPair(name, value);
    const first = findPair(pairs, pair.name, undefined, 0);
    for (let at = first; at >= 0; at = findPair(pairs, pair.name, undefined, at)) $splice(pairs, at, 1, []);
    $splice(pairs, first < 0 ? pairs.length : first, 0, [pair]);
    writeSearchParams(this);
  },
  sort() { // enumerable
    const pairs = pairsOf(this);
    $splice(pairs, 0, pairs.length, sorted(pairs, (one, other) => compareAsStrings(one.name, other.name)));
    writeSearchParams(this);
  },
  entries() { // enumerable
    return newSearchIterator(pairsOf(this), true, true);
  },
  forEach(callback, receiver) { // enumerable, length 1
    const pairs = pairsOf(this);
    checkFunction(callback, "callback");
    for (let i = 0; i < pairs.length; i++) $call(callback, receiver, $ownValue(pairs, i).value, $ownValue(pairs, i).name, this);
  },
  keys() { // enumerable
    return newSearchIterator(pairsOf(this), true, false);
  },
  values() { // enumerable
    return newSearchIterator(pairsOf(this), false, true);
  },
  toString() { // enumerable
    return searchString(pairsOf(this));
  },
  [nodeSymbols.inspect](depth, options) {
    if (depth !== null && depth < 0) return "[Object]";
    const pairs = pairsOf(this);
    let entries = "";
    for (let i = 0; i < pairs.length; i++) {
      const { name, value } = $ownValue(pairs, i);
      entries += (i === 0 ? "" : "\n") + $native.inspect(name, 0) + " => " + $native.inspect(value, 0);
    }
    const line = $native.replaceEach(entries, "\n", ", ");
    const inside = line.length + 2 > options.breakLength ? "\n  " + $native.replaceEach(entries, "\n", ",\n  ") : " " + line;
    return $native.className(this) + (entries === "" ? " {}" : " {" + inside + " }");
  },
  [Symbol.toStringTag]: "URLSearchParams", // read-only
  [Symbol.iterator]: URLSearchParams.prototype.entries,
};

SearchIteratorPrototype = {
  __proto__: IteratorPrototype,
  next() { // enumerable
    if (this.$index >= this.$pairs.length) return { value: undefined, done: true };
    const { name, value } = $ownValue(this.$pairs, this.$index++);
    return { value: !this.$givesKeys ? value : this.$givesValues ? [name, value] : name, done: false };
  },
  [Symbol.toStringTag]: "URLSearchParams Iterator", // read-only
};

function newSearchIterator(pairs, givesKeys, givesValues) {
  const iterator = $create("OBJECT", SearchIteratorPrototype);
  iterator.$pairs = pairs;
  iterator.$index = 0;
  iterator.$givesKeys = givesKeys;
  iterator.$givesValues = givesValues;
  return iterator;
}

function newSearchParams(prototype, url) {
  const params = $create("OBJECT", prototype);
  params.$pairs = [];
  params.$url = url;
  return params;
}

function pairsOf(params) {
  if (!$isObject(params) || !$native.hasSlot(params, "pairs")) throw invalidThis("URLSearchParams");
  return params.$pairs;
}

function searchText(value) {
  return $native.toWellFormed($toString(value));
}

function searchPair(name, value) {
  return { name: $native.toWellFormed($toString(name)), value: $native.toWellFormed($toString(value)) };
}

function findPair(pairs, name, value, from) {
  for (let i = from; i < pairs.length; i++) {
    if ($ownValue(pairs, i).name === name && (value === undefined || $ownValue(pairs, i).value === value)) return i;
  }
  return -1;
}

function readSearchParams(params, search) {
  const text = $native.replaceEach($native.startsWith(search, "?", 0) ? $native.slice(search, 1, search.length) : search, "+", " ");
  const parts = $native.split(text, "&", text.length + 1);
  $splice(params.$pairs, 0, params.$pairs.length, []);
  for (let i = 0; i < parts.length; i++) {
    const part = $ownValue(parts, i);
    if (part === "") continue;
    const equals = $native.indexOf(part + "=", "=", 0);
    const name = $native.percentDecode($native.slice(part, 0, equals));
    $append(params.$pairs, { name, value: $native.percentDecode($native.slice(part, equals + 1, part.length)) });
  }
}

function searchString(pairs) {
  let text = "";
  for (let i = 0; i < pairs.length; i++) {
    const { name, value } = $ownValue(pairs, i);
    text += (i === 0 ? "" : "&") + $native.percentEncode(name, "FORM") + "=" + $native.percentEncode(value, "FORM");
  }
  return text;
}

function writeSearchParams(params) {
  const url = params.$url;
  if (url !== undefined) url.$href = $native.urlSet(url.$href, "search", searchString(params.$pairs));
}
