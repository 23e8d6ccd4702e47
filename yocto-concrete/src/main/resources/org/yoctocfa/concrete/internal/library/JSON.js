// JSON.

JSON = {
  parse(text, reviver) {
    const source = $toString(text);
    const error = $native.jsonError(source);
    if (error !== undefined) throw $newError("SyntaxError", error);
    const tokens = $native.jsonTokens(source);
    tokens.$next = 0;
    // An analysis cannot keep the tokens in order, but it can know the first character.
    const first = $native.charAt($native.trim(source, true, false), 0);
    let value;
    if (first === "{") value = readJsonObject(tokens);
    else if (first === "[") value = readJsonArray(tokens);
    else value = $native.jsonValue($ownValue(tokens, 0));
    if (typeof reviver !== "function") return value;
    return revive({ "": value }, "", value, reviver, $native.inAnalysis() ? undefined : parsedForm(source, value));
  },
  stringify(value, replacer, space) {
    const writer = $create("OBJECT", null);
    writer.$replacer = typeof replacer === "function" ? replacer : undefined;
    writer.$names = typeof replacer === "object" && isArray(replacer) ? allowedNames(replacer) : undefined;
    writer.$gap = space === undefined ? "" : jsonGap(space);
    return writeJson(writer, typeof replacer === "function" ? { "": value } : undefined, "", value, false);
  },
  rawJSON(value) {
    const text = $toString(value);
    const error = $native.jsonError(text);
    if (error !== undefined || text[0] === "[" || text[0] === "{" || $native.trim(text, true, true) !== text) {
      throw $newError("SyntaxError", error ?? "Invalid value for JSON.rawJSON");
    }
    const raw = $create("RAW_JSON", null);
    $defineValue(raw, "rawJSON", text, false, true, false);
    $preventExtensions(raw);
    return raw;
  },
  isRawJSON(value) {
    return $isKind(value, "RAW_JSON");
  },
  [Symbol.toStringTag]: "JSON", // read-only
};

function nextToken(tokens) {
  const index = tokens.$next;
  tokens.$next = index + 1;
  return $ownValue(tokens, index);
}

// A token is a bracket, or stands for a name or a primitive.
function readJson(tokens, token) {
  if (token === "{") return readJsonObject(tokens);
  return token === "[" ? readJsonArray(tokens) : $native.jsonValue(token);
}

function readJsonArray(tokens) {
  const array = [];
  for (let token = nextToken(tokens); token !== "]"; token = nextToken(tokens)) {
    $append(array, readJson(tokens, token));
  }
  return array;
}

function readJsonObject(tokens) {
  const object = {};
  for (let token = nextToken(tokens); token !== "}"; token = nextToken(tokens)) {
    $defineValue(object, $native.jsonName(token), readJson(tokens, nextToken(tokens)), true, true, true);
  }
  return object;
}

// What a text held before a reviver changed anything: each value, with its source or its members.
function parsedForm(source, value) {
  const tokens = $native.jsonTokens(source);
  const sources = $native.jsonSources(source);
  tokens.$next = 0;
  const read = (first, parsed) => {
    const form = { value: parsed, source: undefined, members: { __proto__: null } };
    if (first !== "[" && first !== "{") form.source = $ownValue(sources, tokens.$next - 1);
    for (let i = 0; form.source === undefined; i++) {
      const token = nextToken(tokens);
      if (token === "]" || token === "}") break;
      const name = first === "[" ? i : $native.jsonName(token);
      // A name that comes again later has lost this value.
      const member = $isObject(parsed) && $hasOwn(parsed, name) ? $ownValue(parsed, name) : undefined;
      form.members[name] = read(first === "[" ? token : nextToken(tokens), member);
    }
    return form;
  };
  return read(!$isObject(value) ? nextToken(tokens) : $isKind(value, "ARRAY") ? "[" : "{", value);
}

function revive(holder, name, value, reviver, form) {
  if (form !== undefined && !$intrinsic("Object.is")(form.value, value)) form = undefined;
  if ($isKind(value, "ARRAY")) {
    for (let i = 0, length = value.length; i < length; i++) reviveElement(value, i, reviver, form);
  } else if ($isKind(value, "PROXY") && isArray(value)) {
    for (let i = 0, length = lengthOf(value); i < length; i++) reviveElement(value, i, reviver, form);
  } else if ($isObject(value)) {
    const names = $enumerableNames(value);
    for (let i = 0; i < names.length; i++) {
      const member = $ownValue(names, i);
      replaceMember(value, member, revive(value, member, listedProperty(value, member), reviver, form?.members[member]));
    }
  }
  const source = $native.inAnalysis() && !$isObject(value) && $native.anyBoolean() ? $native.anyString() : form?.source;
  return $call(reviver, holder, name, value, source === undefined ? {} : { source });
}

function reviveElement(array, index, reviver, form) {
  const name = $toString(index);
  const value = revive(array, name, $hasElement(array, index) ? $ownValue(array, index) : array[index], reviver, form?.members[index]);
  if (value !== undefined && $hasElement(array, index)) $splice(array, index, 1, [value]);
  else replaceMember(array, name, value);
}

// A property that the reviver has made permanent stays as it is.
function replaceMember(holder, name, value) {
  if ($isKind(holder, "PROXY")) {
    if (value === undefined) proxyDelete(holder, name);
    else proxyDefine(holder, name, dataRecord(true, value, true, true, true));
    return;
  }
  if ($hasOwn(holder, name) ? !$isConfigurable(holder, name) : !$isExtensible(holder)) return;
  if (value === undefined) delete holder[name];
  else $defineValue(holder, name, value, true, true, true);
}

function allowedNames(list) {
  const names = [];
  for (let i = 0, length = lengthOf(list); i < length; i++) {
    const item = list[i];
    if (typeof item === "string" || typeof item === "number" || $isKind(item, "STRING") || $isKind(item, "NUMBER")) {
      const name = $toString(item);
      if ($native.tableHas(names, name)) continue;
      $native.tableInsert(names, name);
      $append(names, name);
    }
  }
  return names;
}

function jsonGap(space) {
  if (typeof space === "number" || $isKind(space, "NUMBER")) return $native.fill(" ", $native.clamp(+space, 10));
  if (typeof space === "string" || $isKind(space, "STRING")) return $native.substring($toString(space), 0, 10);
  return "";
}

// The text of one value, or undefined if it has none. The key is a name or an index.
function writeJson(writer, holder, key, value, nested) {
  if ($isObject(value) || typeof value === "bigint") {
    const toJSON = value.toJSON;
    if (typeof toJSON === "function") value = $call(toJSON, value, $toString(key));
  }
  const replacer = writer.$replacer;
  if (replacer !== undefined) value = $call(replacer, holder, $toString(key), value);
  if (value === undefined || typeof value === "symbol" || typeof value === "function") return undefined;
  if (typeof value === "bigint" || $isKind(value, "BIGINT")) throw typeError("Do not know how to serialize a BigInt");
  if (!$isObject(value)) return $native.jsonPrimitive(value);
  if ($isKind(value, "RAW_JSON")) return $ownValue(value, "rawJSON");
  if ($isKind(value, "NUMBER")) return $native.jsonPrimitive(+value);
  if ($isKind(value, "STRING")) return $native.jsonPrimitive($toString(value));
  if ($isKind(value, "BOOLEAN")) return $native.jsonPrimitive(value.$value);
  const cycle = $native.jsonEnter(writer, key, value);
  if (nested && cycle !== undefined) throw typeError(cycle);
  const texts = [];
  if ($isKind(value, "ARRAY") || ($isKind(value, "PROXY") && isArray(value))) {
    for (let i = 0, length = lengthOf(value); i < length; i++) {
      $append(texts, writeJson(writer, value, i, value[i], true) ?? "null");
    }
    return $native.jsonLeaveArray(writer, texts, writer.$gap);
  }
  const names = writer.$names ?? $enumerableNames(value);
  for (let i = 0; i < names.length; i++) {
    const name = $ownValue(names, i);
    const member = writer.$names === undefined ? listedProperty(value, name) : value[name];
    $append(texts, writeJson(writer, value, name, member, true));
  }
  return $native.jsonLeaveObject(writer, names, texts, writer.$gap);
}
