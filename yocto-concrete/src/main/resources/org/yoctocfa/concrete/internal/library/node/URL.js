// URL. An instance keeps only its `href`, which natives take apart and put together.

URL = {
  $constructor(...values) { // length 1
    if (new.target === undefined) throw classNeedsNew("URL");
    const input = urlArgument(values);
    const base = values[1] === undefined ? undefined : $toString(values[1]);
    const href = $native.urlParse(input, base);
    if (href === undefined) throw invalidUrl(input, base);
    return newUrl(prototypeFor(new.target, URL.prototype), href);
  },
  canParse(...values) { // enumerable, length 1
    return $native.urlParse(urlArgument(values), values[1] === undefined ? undefined : $toString(values[1])) !== undefined;
  },
  parse(...values) { // enumerable, length 1
    const href = $native.urlParse(urlArgument(values), values[1] === undefined ? undefined : $toString(values[1]));
    return href === undefined ? null : newUrl(URL.prototype, href);
  },
};

URL.prototype = {
  constructor: URL,
  toString() { // enumerable
    return thisUrl(this).$href;
  },
  get href() { // enumerable
    return thisUrl(this).$href;
  },
  set href(value) {
    const input = $toString(value);
    const href = $native.urlParse(input, undefined);
    if (href === undefined) throw invalidUrl(input, undefined);
    changeUrl(thisUrl(this), href);
  },
  get origin() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "origin");
  },
  get protocol() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "protocol");
  },
  set protocol(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "protocol", $toString(value)));
  },
  get username() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "username");
  },
  set username(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "username", $toString(value)));
  },
  get password() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "password");
  },
  set password(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "password", $toString(value)));
  },
  get host() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "host");
  },
  set host(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "host", $toString(value)));
  },
  get hostname() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "hostname");
  },
  set hostname(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "hostname", $toString(value)));
  },
  get port() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "port");
  },
  set port(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "port", $toString(value)));
  },
  get pathname() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "pathname");
  },
  set pathname(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "pathname", $toString(value)));
  },
  get search() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "search");
  },
  set search(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "search", $toString(value)));
  },
  get searchParams() { // enumerable
    const url = thisUrl(this);
    if (url.$params === undefined) {
      url.$params = newSearchParams(URLSearchParams.prototype, url);
      readSearchParams(url.$params, $native.urlGet(url.$href, "search"));
    }
    return url.$params;
  },
  get hash() { // enumerable
    return $native.urlGet(thisUrl(this).$href, "hash");
  },
  set hash(value) {
    changeUrl(thisUrl(this), $native.urlSet(this.$href, "hash", $toString(value)));
  },
  toJSON() { // enumerable
    return thisUrl(this).$href;
  },
  [nodeSymbols.inspect](depth, options) {
    const { href, origin, protocol, username, password, host, hostname, port, pathname, search, searchParams, hash } = this;
    const fields = { href, origin, protocol, username, password, host, hostname, port, pathname, search, searchParams, hash };
    return showFields(this, fields, depth, options);
  },
  [Symbol.toStringTag]: "URL", // read-only
};

function newUrl(prototype, href) {
  const url = $create("OBJECT", prototype);
  url.$href = href;
  url.$params = undefined;
  return url;
}

function thisUrl(value) {
  if (!$isObject(value) || !$native.hasSlot(value, "href")) throw typeError("Receiver must be an instance of class URL");
  return value;
}

function urlArgument(values) {
  if (values.length === 0) throw missingArguments('"url" argument');
  return $toString($ownValue(values, 0));
}

function changeUrl(url, href) {
  url.$href = href;
  if (url.$params !== undefined) readSearchParams(url.$params, $native.urlGet(href, "search"));
}

function invalidUrl(input, base) {
  const error = codedTypeError("ERR_INVALID_URL", "Invalid URL");
  error.input = input;
  if (base !== undefined) error.base = base;
  return error;
}
