// The messages of HTTP. They call their own methods where Node does, since frameworks override them.

function anyHeaders() {
  const headers = {};
  while (maybe()) $defineValue(headers, networkText(), networkText(), true, true, true);
  if (maybe()) $defineValue(headers, "set-cookie", anyNetworkTexts(), true, true, true);
  return headers;
}

function anyDistinctHeaders() {
  const headers = $create("OBJECT", null);
  while (maybe()) $defineValue(headers, networkText(), anyNetworkTexts(), true, true, true);
  return headers;
}

function anyNetworkTexts() {
  const texts = [];
  while (maybe()) $append(texts, networkText());
  return texts;
}

// A request has a method, and a response a status. `Class` is the program's subclass, if it has one.
function anyIncomingMessage(Class, socket, method, statusCode, statusMessage) {
  const received = {
    __proto__: IncomingMessage.prototype,
    _events: $create("OBJECT", null), _eventsCount: 0, _readableState: newReadableState(undefined, false),
    socket, client: socket, method, statusCode, statusMessage,
    url: method === null ? "" : networkText(),
    httpVersion: networkText(), httpVersionMajor: anyCount(), httpVersionMinor: anyCount(),
    headers: anyHeaders(), rawHeaders: anyNetworkTexts(), trailers: anyHeaders(), rawTrailers: anyNetworkTexts(),
    complete: maybe(), aborted: maybe(), upgrade: maybe(),
  };
  if (Class === undefined) startStream(received, received._readableState, undefined);
  const message = Class === undefined ? received : withFieldsOf(received, new Class(socket));
  receiveFrom(message, networkBytes, IncomingMessage);
  whenever(() => message.emit("aborted"));
  return message;
}

function withFieldsOf(received, message) {
  const { _events, _eventsCount, _readableState, ...fields } = received;
  return $call($intrinsic("Object.assign"), undefined, message, fields);
}

IncomingMessage = {
  __proto__: Readable,
  $constructor(socket) {
    touchWorld("http.IncomingMessage");
    const message = streamFor(IncomingMessage, this, new.target, Readable, undefined);
    message.socket = message.client = socket;
    message.method = message.statusCode = message.statusMessage = message.upgrade = null;
    message.httpVersion = message.httpVersionMajor = message.httpVersionMinor = null;
    message.url = "";
    message.$bytes = undefined;
    message.headers = {};
    message.trailers = {};
    message.rawHeaders = [];
    message.rawTrailers = [];
    message.complete = message.aborted = false;
    return message;
  },
};

IncomingMessage.prototype = {
  __proto__: Readable.prototype,
  constructor: IncomingMessage,
  get connection: socketOfMessage,
  set connection: setSocketOfMessage,
  headers: undefined,
  trailers: undefined,
  get headersDistinct: anyDistinctHeaders,
  get trailersDistinct: anyDistinctHeaders,
  setTimeout(milliseconds, callback) { // enumerable
    if (callback) this.on("timeout", callback);
    this.socket.setTimeout(milliseconds);
    return this;
  },
  _read: readFromOutside, // enumerable
  _destroy(error, callback) { // enumerable
    if (maybe()) {
      this.aborted = true;
      this.emit("aborted");
      destroySocket(this.socket, error);
    }
    // Without a listener, the error is dropped.
    enqueueTick(() => callback(this.listenerCount("error") > 0 ? error : null));
  },
  _dump() { // enumerable
    if (!isUsualStream(this, IncomingMessage)) this.resume();
  },
};

function socketOfMessage() {
  return this.socket;
}

function setSocketOfMessage(socket) {
  this.socket = socket;
}

// Headers are an object, a list of names and values in turn, or a list of pairs.
function setHeadersFrom(message, headers) {
  if ($isKind(headers, "ARRAY")) {
    for (let i = 0; i < headers.length; i++) {
      const item = headers[i];
      if (typeof item === "string") message.removeHeader(item);
      if (typeof item === "string") message.appendHeader(item, headers[++i]);
      else if ($isObject(item)) message.appendHeader(item[0], item[1]);
    }
  } else if ($isObject(headers)) {
    for (const name in headers) message.setHeader(name, headers[name]);
  }
}

function headerKey(name) {
  if (typeof name !== "string") throw argumentError();
  return name.toLowerCase();
}

function storeHeaderValue(message, name, value) {
  startOperation("http.OutgoingMessage.setHeader");
  if ($isObject(value)) $toString(value);
  $defineValue(message.$headers, headerKey(name), value, true, true, true);
}

// A write calls back later, with an error if the connection is gone.
function afterWrite(callback) {
  if (typeof callback === "function") enqueueTask(() => callback(maybe() ? outsideError() : maybe() ? null : undefined));
}

function writeBody(message, chunk, encoding, callback) {
  startOperation("http.OutgoingMessage.write");
  if (message.finished || message.destroyed) {
    afterWrite(callback);
    enqueueTick(() => message.emit("error", outsideError()));
    if (maybe()) return;
  }
  if (!message._header) message._implicitHeader();
  message._send(chunk, encoding, callback);
}

function outgoingMessageFor(Own, receiver, newTarget) {
  touchWorld("http.OutgoingMessage");
  const fields = {
    __proto__: (newTarget ?? Own).prototype,
    _events: $create("OBJECT", null), _eventsCount: 0,
    socket: null, _header: null, outputData: [], writable: true,
    destroyed: false, finished: false, sendDate: false, strictContentLength: false,
    _headerSent: maybe(), _hasBody: maybe(), _last: maybe(),
    chunkedEncoding: maybe(), shouldKeepAlive: maybe(), useChunkedEncodingByDefault: maybe(),
  };
  const isNew = newTarget !== undefined || !$isObject(receiver);
  const message = isNew ? fields : $call($intrinsic("Object.assign"), undefined, receiver, fields);
  message.$headers = $create("OBJECT", null);
  return message;
}

OutgoingMessage = {
  __proto__: Stream,
  $constructor(options) {
    return outgoingMessageFor(OutgoingMessage, this, new.target);
  },
};

OutgoingMessage.prototype = {
  __proto__: Stream.prototype,
  constructor: OutgoingMessage,
  socket: null,
  get connection: socketOfMessage,
  set connection: setSocketOfMessage,
  get headersSent() { // enumerable
    return !!this._header;
  },
  get writableEnded() {
    return this.finished;
  },
  get writableFinished() {
    return this.finished && maybe();
  },
  get errored() {
    return maybe() ? outsideError() : null;
  },
  get _headers() {
    return this.getHeaders();
  },
  writableObjectMode: false,
  get closed: maybe,
  get writableNeedDrain: maybe,
  get writableLength: anyCount,
  get writableHighWaterMark: anyCount,
  get writableCorked: anyCount,
  setHeader(name, value) { // enumerable
    storeHeaderValue(this, name, value);
    return this;
  },
  setHeaders(headers) { // enumerable
    startOperation("http.OutgoingMessage.setHeaders");
    for (const entry of headers) this.setHeader(entry[0], maybe() ? entry[1] : [entry[1]]);
    return this;
  },
  appendHeader(name, value) { // enumerable
    const old = this.$headers[headerKey(name)];
    if (old === undefined) return this.setHeader(name, value);
    storeHeaderValue(this, name, [].concat(old, value));
    return this;
  },
  getHeader(name) { // enumerable
    return this.$headers[headerKey(name)];
  },
  getHeaderNames() { // enumerable
    return $enumerableNames(this.$headers);
  },
  getRawHeaderNames() { // enumerable
    const names = [];
    while (maybe()) $append(names, textFrom(this.$headers));
    return names;
  },
  getHeaders() { // enumerable
    return { __proto__: null, ...this.$headers };
  },
  hasHeader(name) { // enumerable
    return headerKey(name) in this.$headers;
  },
  removeHeader(name) { // enumerable
    startOperation("http.OutgoingMessage.removeHeader");
    delete this.$headers[headerKey(name)];
  },
  addTrailers(headers) { // enumerable
    startOperation("http.OutgoingMessage.addTrailers");
    optionsOf(headers);
  },
  flushHeaders() { // enumerable
    if (!this._header) this._implicitHeader();
    this._send("");
  },
  write(chunk, encoding, callback) { // enumerable
    writeBody(this, chunk, typeof encoding === "string" ? encoding : null, callbackAmong(encoding, callback));
    whenever(() => this.emit("drain"));
    return maybe();
  },
  end(chunk, encoding, given) { // enumerable
    const callback = callbackAmong(chunk, encoding, given);
    if (chunk && typeof chunk !== "function") {
      writeBody(this, chunk, typeof encoding === "string" ? encoding : null, undefined);
    } else if (!this._header) {
      this._implicitHeader();
    }
    if (callback !== undefined) {
      if (this.finished && maybe()) callback(outsideError());
      else this.once("finish", callback);
    }
    this._send("", "latin1", undefined);
    this.finished = true;
    if (maybe()) this._finish();
    enqueueTask(() => (maybe() ? this._finish() : this.emit("finish")));
    return this;
  },
  destroy(error) { // enumerable
    this.destroyed = true;
    destroySocket(this.socket, error);
    return this;
  },
  setTimeout(milliseconds, callback) { // enumerable
    if (callback) this.on("timeout", callback);
    this.socket?.setTimeout(milliseconds);
    return this;
  },
  cork() { // enumerable
  },
  uncork() { // enumerable
  },
  pipe() { // enumerable
    this.emit("error", codedError("ERR_STREAM_CANNOT_PIPE", "Cannot pipe, not readable"));
  },
  _implicitHeader() { // enumerable
    throw codedError("ERR_METHOD_NOT_IMPLEMENTED", "The _implicitHeader() method is not implemented");
  },
  _storeHeader(firstLine, headers) { // enumerable
    for (const name in this.$headers) $toString(this.$headers[name]);
    this._header = textFrom(this.$headers);
  },
  _send(data, encoding, callback) { // enumerable
    return this._writeRaw(maybe() ? data : textFrom(data), encoding, callback);
  },
  _writeRaw(data, encoding, callback) { // enumerable
    writeToForeignSocket(this, data, callback);
    afterWrite(callback);
    return maybe();
  },
  _finish() { // enumerable
    this.emit("prefinish");
  },
};

// Only where the program has its own `write` or `_write` can it tell that the socket is written.
// A message that has no socket yet keeps its data until it has one.
function writeToForeignSocket(message, data, callback) {
  const write = () => {
    const socket = message.socket;
    if (socket != null && !isUsualStream(socket, Socket)) socket.write(data, undefined, callback);
  };
  write();
  whenever(write);
}
