// node:querystring. A program may replace `escape` and `unescape`, and the others then use its own.

node:querystring = {
  unescape(text, decodesSpaces) { // enumerable
    const escaped = $toString(text);
    return $native.decodeUri(escaped, "") ?? $native.percentDecode(decodesSpaces ? $native.replaceEach(escaped, "+", " ") : escaped);
  },
  escape(value) { // enumerable
    const escaped = $native.encodeUri($toString(value), "-_.!~*'()");
    if (escaped === undefined) throw withCode($newError("URIError", "URI malformed"), "ERR_INVALID_URI");
    return escaped;
  },
  stringify(object, separator, equals, options) { // enumerable
    if (typeof object !== "object" || object === null) return "";
    const own = options?.encodeURIComponent;
    const encode = typeof own === "function" ? own : $intrinsic("node:querystring").escape;
    const names = Object.keys(object);
    let text = "";
    for (let i = 0; i < names.length; i++) {
      const value = object[$ownValue(names, i)];
      const start = `${encode($ownValue(names, i))}${equals || "="}`;
      const count = isArray(value) ? value.length : 1;
      for (let j = 0; j < count; j++) {
        text += `${text === "" ? "" : separator || "&"}${start}${encode(queryText(isArray(value) ? value[j] : value))}`;
      }
    }
    return text;
  },
  encode: node:querystring.stringify, // enumerable
  parse(text, separator, equals, options) { // enumerable
    const result = $create("OBJECT", null);
    if (typeof text !== "string" || text === "") return result;
    const own = options?.decodeURIComponent;
    const decode = typeof own === "function" ? own : $intrinsic("node:querystring").unescape;
    const most = typeof options?.maxKeys === "number" ? options.maxKeys : 1000;
    const parts = $native.split(text, separator ? $toString(separator) : "&", most > 0 ? most : text.length + 1);
    const sign = equals ? $toString(equals) : "=";
    for (let i = 0; i < parts.length; i++) {
      const part = $ownValue(parts, i);
      if (part === "") continue;
      const at = $native.indexOf(part + sign, sign, 0);
      const name = decodeQueryPart($native.slice(part, 0, at), decode);
      const value = decodeQueryPart($native.slice(part, at + sign.length, part.length), decode);
      const known = result[name];
      if (known === undefined) result[name] = value;
      else if ($isKind(known, "ARRAY")) $append(known, value);
      else result[name] = [known, value];
    }
    return result;
  },
  decode: node:querystring.parse, // enumerable
};

function queryText(value) {
  if (typeof value === "string") return value;
  const shown = typeof value === "number" ? $native.isFinite(value) : typeof value === "boolean" || typeof value === "bigint";
  return shown && !$isObject(value) ? $toString(value) : "";
}

function decodeQueryPart(text, decode) {
  if (text === "") return text;
  if (decode === $intrinsic("node:querystring.unescape")) return $native.percentDecode($native.replaceEach(text, "+", " "));
  const escaped = $native.replaceEach(text, "+", "%20");
  try {
    return decode(escaped);
  } catch {
    return $native.percentDecode(escaped);
  }
}
