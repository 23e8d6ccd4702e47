// fetch, Request and Response. A server may give any answer.

function fetch(input, init) { // length 1
  touchWorld("fetch");
  const promise = newPromise();
  const fail = (error) => rejectPromise(promise, error);
  try {
    const request = new Request(input, init);
    if (init?.dispatcher !== undefined) $unmodelled("fetch.dispatcher", init.dispatcher);
    whenAborted(request.$signal, (error) => fail(error.cause));
    enqueueTask(() => (maybe() ? fail(fetchError()) : resolvePromise(promise, anyResponse(request.$signal))));
  } catch (error) {
    fail(error);
  }
  return promise;
}

function fetchError() {
  const error = anyErrorOf(TypeError.prototype);
  if (maybe()) $defineValue(error, "cause", outsideError(), true, false, true);
  return error;
}

function anyResponse(signal) {
  const headers = newHeaders(Headers.prototype);
  while (maybe()) addFetchHeader(headers, networkText(), networkText());
  headers.$isImmutable = true;
  const response = newResponse(Response.prototype, networkBytes(), headers, anyCount(), networkText());
  response.$url = networkText();
  response.$signal = signal;
  return response;
}

function newResponse(prototype, content, headers, status, statusText) {
  const response = $create("OBJECT", prototype);
  response.$content = content;
  response.$headers = headers;
  response.$status = status;
  response.$statusText = statusText;
  response.$url = "";
  response.$signal = undefined;
  response.$body = undefined;
  return response;
}

// A body is bytes, a form, a stream, or anything that converts to text. Its kind may add a header.
function contentOf(body, headers) {
  if (body == null) return "";
  if (maybe()) addFetchHeader(headers, "content-type", $native.anyString());
  if (body instanceof Blob) return body.$bytes;
  if (!$isObject(body) || "byteLength" in body) return body;
  if (body[Symbol.asyncIterator] === undefined) return $toString(body);
  whenever(() => awaitValue(drainChunks(body), () => {}, () => {}));
  return body;
}

function readBody(message, convert) {
  const promise = newPromise();
  const fail = (error) => rejectPromise(promise, error);
  whenAborted(message.$signal, (error) => fail(error.cause));
  enqueueTask(() => {
    try {
      if (maybe()) throw fetchError();
      resolvePromise(promise, convert(message.$content));
    } catch (error) {
      fail(error);
    }
  });
  return promise;
}

function readBodyAsArrayBuffer() {
  return readBody(this, (content) => bytesFrom(content).buffer);
}

function readBodyAsBytes() {
  return readBody(this, (content) => new Uint8Array(bytesFrom(content)));
}

function readBodyAsBlob() {
  return readBody(this, (content) => newBlob(Blob.prototype, bytesFrom(content), $native.anyString()));
}

// A stream that the program gave as the body is the body.
function bodyStream(message) {
  if (message.$content instanceof ReadableStream) return message.$content;
  const pull = (controller) => readBody(message, (content) => {
    if (maybe()) controller.close();
    else controller.enqueue(new Uint8Array(bytesFrom(content)));
  });
  return message.$body ??= new ReadableStream({ pull }, undefined);
}

function readBodyAsJson() {
  return readBody(this, (content) => $call($intrinsic("JSON.parse"), undefined, textFrom(content)));
}

function readBodyAsText() {
  return readBody(this, textFrom);
}

Response = {
  $constructor(body, init) { // length 0
    if (new.target === undefined) throw classNeedsNew("Response");
    startOperation("Response");
    const headers = new Headers(init?.headers);
    const prototype = prototypeFor(new.target, Response.prototype);
    return newResponse(prototype, contentOf(body, headers), headers, +(init?.status ?? 200), $toString(init?.statusText ?? ""));
  },
  error() { // enumerable
    return new Response(null, { status: 0 });
  },
  json(data, init) { // enumerable, length 1
    return new Response($call($intrinsic("JSON.stringify"), undefined, data) ?? "", init);
  },
  redirect(url, status) { // enumerable, length 1
    return new Response(null, { status: status ?? 302, headers: { location: textFrom($toString(url)) } });
  },
};

Response.prototype = {
  constructor: Response,
  get type() { // enumerable
    return $native.anyString();
  },
  get url() { // enumerable
    return this.$url;
  },
  get redirected() { // enumerable
    return maybe();
  },
  get status() { // enumerable
    return this.$status;
  },
  get ok() { // enumerable
    return this.$status >= 200 && this.$status < 300;
  },
  get statusText() { // enumerable
    return this.$statusText;
  },
  clone() { // enumerable
    startOperation("Response.clone");
    const copy = newResponse(Response.prototype, this.$content, new Headers(this.$headers), this.$status, this.$statusText);
    copy.$url = this.$url;
    copy.$signal = this.$signal;
    copy.$headers.$isImmutable = this.$headers.$isImmutable;
    return copy;
  },
  get body() { // enumerable
    return maybe() ? null : bodyStream(this);
  },
  get bodyUsed() { // enumerable
    return maybe();
  },
  get headers() { // enumerable
    return this.$headers;
  },
  arrayBuffer: readBodyAsArrayBuffer, // enumerable
  bytes: readBodyAsBytes, // enumerable
  json: readBodyAsJson, // enumerable
  blob: readBodyAsBlob, // enumerable
  text: readBodyAsText, // enumerable
  [Symbol.toStringTag]: "Response", // read-only
};

Request = {
  $constructor(input, given) { // length 1
    if (new.target === undefined) throw classNeedsNew("Request");
    startOperation("Request");
    const init = optionsOf(given);
    const base = input instanceof Request ? input : undefined;
    const request = $create("OBJECT", prototypeFor(new.target, Request.prototype));
    request.$url = base === undefined ? textFrom($toString(input)) : base.$url;
    request.$method = init.method === undefined ? (base === undefined ? "GET" : base.$method) : textFrom($toString(init.method));
    request.$headers = new Headers(init.headers ?? (base && base.$headers));
    request.$content = init.body == null && base !== undefined ? base.$content : contentOf(init.body, request.$headers);
    request.$body = undefined;
    request.$signal = init.signal ?? (base && base.$signal);
    return request;
  },
};

Request.prototype = {
  constructor: Request,
  get method() { // enumerable
    return this.$method;
  },
  get url() { // enumerable
    return this.$url;
  },
  get signal() { // enumerable
    if (this.$signal === undefined) this.$signal = new AbortController().signal;
    return this.$signal;
  },
  get cache: anyRequestSetting, // enumerable
  get credentials: anyRequestSetting, // enumerable
  get destination: anyRequestSetting, // enumerable
  get duplex: anyRequestSetting, // enumerable
  get integrity: anyRequestSetting, // enumerable
  get mode: anyRequestSetting, // enumerable
  get redirect: anyRequestSetting, // enumerable
  get referrer: anyRequestSetting, // enumerable
  get referrerPolicy: anyRequestSetting, // enumerable
  get keepalive: maybe, // enumerable
  get isHistoryNavigation: maybe, // enumerable
  get isReloadNavigation: maybe, // enumerable
  clone() { // enumerable
    return new Request(this);
  },
  get body() { // enumerable
    return maybe() ? null : bodyStream(this);
  },
  get bodyUsed() { // enumerable
    return maybe();
  },
  get headers() { // enumerable
    return this.$headers;
  },
  arrayBuffer: readBodyAsArrayBuffer, // enumerable
  bytes: readBodyAsBytes, // enumerable
  json: readBodyAsJson, // enumerable
  blob: readBodyAsBlob, // enumerable
  text: readBodyAsText, // enumerable
  [Symbol.toStringTag]: "Request", // read-only
};

function anyRequestSetting() {
  return $native.anyString();
}
