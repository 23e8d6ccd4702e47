// Headers, of the Fetch standard. It keeps a list of names, in lower case, and a list of values.

function fetchHeaderName(given, method) {
  const name = $toString(given);
  if (!isHttpToken(name)) throw typeError(`Headers.${method}: "${name}" is an invalid header name.`);
  return name.toLowerCase();
}

function fetchHeaderValue(given, method) {
  const value = $toString(given).replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, "");
  if (/[\0\n\r\u0100-\uffff]/.test(value)) throw typeError(`Headers.${method}: "${value}" is an invalid header value.`);
  return value;
}

function newHeaders(prototype) {
  const headers = $create("OBJECT", prototype);
  headers.$names = [];
  headers.$values = [];
  headers.$isImmutable = false;
  return headers;
}

function checkHeaders(headers, changes) {
  if (!(headers instanceof Headers)) throw typeError("Illegal invocation");
  if (changes && headers.$isImmutable) throw typeError("immutable");
}

// The lists stay sorted by name, and values of one name keep their order.
function addFetchHeader(headers, name, value) {
  let at = headers.$names.length;
  while (at > 0 && $ownValue(headers.$names, at - 1) > name) at--;
  $splice(headers.$names, at, 0, [name]);
  $splice(headers.$values, at, 0, [value]);
}

function removeFetchHeader(headers, name) {
  for (let i = headers.$names.length - 1; i >= 0; i--) {
    if ($ownValue(headers.$names, i) !== name) continue;
    $splice(headers.$names, i, 1, []);
    $splice(headers.$values, i, 1, []);
  }
}

function fetchHeaderValues(headers, name) {
  const values = [];
  for (let i = 0; i < headers.$names.length; i++) {
    if ($ownValue(headers.$names, i) === name) $append(values, $ownValue(headers.$values, i));
  }
  return values;
}

function joinedFetchHeader(headers, name) {
  let joined = null;
  for (let i = 0; i < headers.$names.length; i++) {
    if ($ownValue(headers.$names, i) !== name) continue;
    const value = $ownValue(headers.$values, i);
    joined = joined === null ? value : joined + (name === "cookie" ? "; " : ", ") + value;
  }
  return joined;
}

// Values of one name are joined, but for those of set-cookie.
function listFetchHeaders(headers, givesNames, givesValues) {
  checkHeaders(headers, false);
  const list = [];
  for (let i = 0; i < headers.$names.length; i++) {
    const name = $ownValue(headers.$names, i);
    const isCookie = name === "set-cookie";
    if (!isCookie && i > 0 && $ownValue(headers.$names, i - 1) === name) continue;
    const value = isCookie ? $ownValue(headers.$values, i) : (joinedFetchHeader(headers, name) ?? "");
    $append(list, givesNames && givesValues ? [name, value] : givesNames ? name : value);
  }
  return list;
}

Headers = {
  $constructor(init) { // length 0
    if (new.target === undefined) throw classNeedsNew("Headers");
    const headers = newHeaders(prototypeFor(new.target, Headers.prototype));
    if (init === undefined) return headers;
    if (!$isObject(init)) throw typeError("Headers constructor: expected an object");
    if (init[Symbol.iterator] === undefined) {
      for (const name of Object.keys(init)) addFetchHeader(headers, fetchHeaderName(name, "append"), fetchHeaderValue(init[name], "append"));
      return headers;
    }
    for (const entry of init) {
      if (!$isObject(entry)) throw typeError("Headers constructor: expected a name/value pair");
      const pair = [...entry];
      if (pair.length !== 2) throw typeError(`Headers constructor: expected name/value pair to be length 2, found ${pair.length}.`);
      addFetchHeader(headers, fetchHeaderName(pair[0], "append"), fetchHeaderValue(pair[1], "append"));
    }
    return headers;
  },
};

Headers.prototype = {
  constructor: Headers,
  append(name, value) { // enumerable
    checkHeaders(this, true);
    addFetchHeader(this, fetchHeaderName(name, "append"), fetchHeaderValue(value, "append"));
  },
  delete(name) { // enumerable
    checkHeaders(this, true);
    removeFetchHeader(this, fetchHeaderName(name, "delete"));
  },
  get(name) { // enumerable
    checkHeaders(this, false);
    return joinedFetchHeader(this, fetchHeaderName(name, "get"));
  },
  has(name) { // enumerable
    checkHeaders(this, false);
    return joinedFetchHeader(this, fetchHeaderName(name, "has")) !== null;
  },
  set(given, text) { // enumerable
    checkHeaders(this, true);
    const name = fetchHeaderName(given, "set");
    const value = fetchHeaderValue(text, "set");
    removeFetchHeader(this, name);
    addFetchHeader(this, name, value);
  },
  getSetCookie() { // enumerable
    checkHeaders(this, false);
    return fetchHeaderValues(this, "set-cookie");
  },
  keys() { // enumerable
    return newArrayIterator(listFetchHeaders(this, true, false), false, true);
  },
  values() { // enumerable
    return newArrayIterator(listFetchHeaders(this, false, true), false, true);
  },
  entries() { // enumerable
    return newArrayIterator(listFetchHeaders(this, true, true), false, true);
  },
  forEach(callback, receiver) { // enumerable, length 1
    if (typeof callback !== "function") throw notAFunction(callback);
    const entries = listFetchHeaders(this, true, true);
    for (let i = 0; i < entries.length; i++) $call(callback, receiver, $ownValue(entries, i)[1], $ownValue(entries, i)[0], this);
  },
  [Symbol.iterator]() {
    return newArrayIterator(listFetchHeaders(this, true, true), false, true);
  },
  [Symbol.toStringTag]: "Headers", // read-only
};
