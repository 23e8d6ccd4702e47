// node:url: the older parser and formatter, and the conversions between URLs, paths and options.

node:url = {
  Url: Url, // enumerable
  parse: parseLegacyUrl, // enumerable
  resolve: resolveLegacyUrl, // enumerable
  format(url, options) { // enumerable
    if (typeof url === "string") return parseLegacyUrl(url, false, false).format();
    if (typeof url !== "object" || url === null) throw invalidArgType("urlObject", "of type object or string", url);
    return url instanceof URL ? formatWebUrl(url.href, options) : formatLegacyUrl(url);
  },
  URL, URLSearchParams, // enumerable
  domainToASCII(domain) { // enumerable
    return $native.domainToAscii($toString(domain));
  },
  domainToUnicode(domain) { // enumerable
    return $native.domainToUnicode($native.domainToAscii($toString(domain)));
  },
  pathToFileURL(path, options) { // enumerable
    if (options?.windows) return $unmodelled("node:url.pathToFileURL for Windows", path);
    const whole = wholePath("/", checkString(path, "path"));
    const slash = whole !== "/" && $native.endsWith(path, "/", path.length) ? "/" : "";
    return newUrl(URL.prototype, "file://" + $native.percentEncode(whole, "FILE_PATH") + slash);
  },
  fileURLToPath(given, options) { // enumerable
    if (options?.windows) return $unmodelled("node:url.fileURLToPath for Windows", given);
    const url = typeof given === "string" ? new URL(given) : given;
    if (!url?.href || !url.protocol) throw invalidArgType("path", "of type string or an instance of URL", url);
    if (url.protocol !== "file:") throw codedTypeError("ERR_INVALID_URL_SCHEME", "The URL must be of scheme file");
    if (url.hostname !== "") {
      throw codedTypeError("ERR_INVALID_FILE_URL_HOST", 'File URL host must be "localhost" or empty on linux');
    }
    const path = $toString(url.pathname);
    if ($native.includes($native.toLowerCase(path, ""), "%2f", 0)) {
      throw codedTypeError("ERR_INVALID_FILE_URL_PATH", "File URL path must not include encoded / characters");
    }
    return decodeURIComponent(path);
  },
  urlToHttpOptions(url) { // enumerable
    checkObject(url, "url");
    const { protocol, hash, search, pathname, href, port, username, password } = url;
    const hostname = url.hostname?.startsWith("[") ? url.hostname.slice(1, -1) : url.hostname;
    const path = `${pathname || ""}${search || ""}`;
    const options = { __proto__: null, ...url, protocol, hostname, hash, search, pathname, path, href };
    if (port !== "") options.port = +port;
    if (username || password) options.auth = decodeURIComponent(username) + ":" + decodeURIComponent(password);
    return options;
  },
};

Url = {
  $constructor() {
    const url = new.target === undefined ? this : $create("OBJECT", prototypeFor(new.target, Url.prototype));
    url.protocol = null;
    url.slashes = null;
    url.auth = null;
    url.host = null;
    url.port = null;
    url.hostname = null;
    url.hash = null;
    url.search = null;
    url.query = null;
    url.pathname = null;
    url.path = null;
    url.href = null;
    return new.target === undefined ? undefined : url;
  },
};

Url.prototype = {
  constructor: Url,
  parse(text, parsesQuery, slashesDenoteHost) { // enumerable
    return Object.assign(this, parseLegacyUrl(checkString(text, "url"), parsesQuery, slashesDenoteHost));
  },
  format() { // enumerable
    return formatLegacyUrl(this);
  },
  resolve(to) { // enumerable
    return resolveLegacyUrl(this, to);
  },
};

function parseLegacyUrl(text, parsesQuery, slashesDenoteHost) {
  if ($isObject(text) && inheritsFrom(text, Url.prototype)) return text;
  if (typeof text !== "string") throw invalidArgType("url", "of type string", text);
  const slashed = !!slashesDenoteHost;
  if ($native.urlLegacyPart(text, slashed, "invalid") !== null) throw invalidUrl(text, undefined);
  const auth = $native.urlLegacyPart(text, slashed, "auth");
  const query = $native.urlLegacyPart(text, slashed, "query");
  const url = {
    __proto__: Url.prototype,
    protocol: $native.urlLegacyPart(text, slashed, "protocol"),
    slashes: $native.urlLegacyPart(text, slashed, "slashes") === null ? null : true,
    auth: auth === null ? null : decodeURIComponent(auth),
    host: $native.urlLegacyPart(text, slashed, "host"),
    port: $native.urlLegacyPart(text, slashed, "port"),
    hostname: $native.urlLegacyPart(text, slashed, "hostname"),
    hash: $native.urlLegacyPart(text, slashed, "hash"),
    search: $native.urlLegacyPart(text, slashed, "search"),
    query: parsesQuery ? $intrinsic("node:querystring").parse(query ?? "") : query,
    pathname: $native.urlLegacyPart(text, slashed, "pathname"),
    path: $native.urlLegacyPart(text, slashed, "path"),
    href: "",
  };
  url.href = formatLegacyUrl(url);
  return url;
}

function formatLegacyUrl(url) {
  let protocol = `${url.protocol || ""}`;
  if (protocol !== "" && !$native.endsWith(protocol, ":", protocol.length)) protocol += ":";
  let host = `${url.host || ""}`;
  if (host === "" && url.hostname) {
    host = `${url.hostname}`;
    if ($native.includes(host, ":", 0) && host[0] !== "[") host = "[" + host + "]";
    if (url.port) host += `:${url.port}`;
  }
  if (host !== "" && url.auth) host = $native.replaceEach(encodeURIComponent(url.auth), "%3A", ":") + "@" + host;
  let path = $native.replaceEach($native.replaceEach(`${url.pathname || ""}`, "#", "%23"), "?", "%3F");
  if (url.slashes || (host !== "" && $native.urlIsSlashed(protocol))) {
    host = "//" + host;
    if (path !== "" && path[0] !== "/") path = "/" + path;
  } else if (protocol === "file:") {
    host = "//";
  }
  const query = !url.search && $isObject(url.query) ? $intrinsic("node:querystring").stringify(url.query) : "";
  const search = $native.replaceEach(`${url.search || query}`, "#", "%23");
  return protocol + host + path + markedWith("?", search) + markedWith("#", `${url.hash || ""}`);
}

function markedWith(mark, text) {
  return text === "" || text[0] === mark ? text : mark + text;
}

function formatWebUrl(href, options) {
  if (!options) return href;
  checkObject(options, "options");
  if (!(options.fragment ?? true)) href = $native.urlSet(href, "hash", "");
  if (!(options.search ?? true)) href = $native.urlSet(href, "search", "");
  if (!(options.auth ?? true)) href = $native.urlSet($native.urlSet(href, "password", ""), "username", "");
  if (!options.unicode) return href;
  const host = $native.urlGet(href, "hostname");
  const account = $native.urlGet(href, "username").length + $native.urlGet(href, "password").length;
  const at = $native.indexOf(href, host, $native.indexOf(href, "//", 0) + 2 + account);
  return $native.slice(href, 0, at) + $native.domainToUnicode(host) + $native.slice(href, at + host.length, href.length);
}

// Resolves as URL does. A base that is only a path stands in a made-up place, deep enough for any "..".
function resolveLegacyUrl(from, to) {
  const base = parseLegacyUrl(from, false, true);
  const target = parseLegacyUrl(to, false, true).href;
  const whole = $native.urlParse(target, base.protocol === null ? undefined : base.href);
  if (whole !== undefined) return whole;
  const depth = target.length + base.href.length;
  const folder = "relative:/" + $native.fill("~/", 2 * depth);
  const resolved = $native.urlParse(target, $native.urlParse(base.href, folder));
  if (resolved === undefined) return target;
  let at = "relative:/".length;
  let ups = depth;
  for (; ups > 0 && $native.startsWith(resolved, "~/", at); at += 2) ups--;
  if (ups === depth) return $native.slice(resolved, at - 1, resolved.length);
  return $native.fill("../", 3 * ups) + $native.slice(resolved, at, resolved.length);
}
