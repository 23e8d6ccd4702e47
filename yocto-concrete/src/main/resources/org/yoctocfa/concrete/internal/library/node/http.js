// The module http, and its server. Any request may come in on a connection, any number of times.

node:http = {
  METHODS: httpMethods, // enumerable
  STATUS_CODES: httpStatusCodes, // enumerable
  Agent, ClientRequest, IncomingMessage, OutgoingMessage, ServerResponse, // enumerable
  Server: HttpServer, // enumerable
  createServer(options, listener) { // enumerable
    return new HttpServer(options, listener);
  },
  request(url, options, callback) { // enumerable
    return new ClientRequest(url, options, callback);
  },
  get(url, options, callback) { // enumerable
    const request = new ClientRequest(url, options, callback);
    request.end();
    return request;
  },
  validateHeaderName, validateHeaderValue, // enumerable
  setMaxIdleHTTPParsers(count) { // enumerable
  },
  maxHeaderSize: 16384, // enumerable read-only
  globalAgent: httpGlobalAgent, // enumerable
};

function isHttpToken(text) {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(text);
}

function validateHeaderName(name, label) {
  if (typeof name === "string" && isHttpToken(name)) return;
  const message = (label ?? "Header name") + ' must be a valid HTTP token ["' + $toString(name) + '"]';
  throw codedTypeError("ERR_INVALID_HTTP_TOKEN", message);
}

function validateHeaderValue(name, value) {
  if (value === undefined) {
    throw codedTypeError("ERR_HTTP_INVALID_HEADER_VALUE", 'Invalid value "undefined" for header "' + name + '"');
  } else if (/[^\t\x20-\x7e\x80-\xff]/.test($toString(value))) {
    throw codedTypeError("ERR_INVALID_CHAR", 'Invalid character in header content ["' + name + '"]');
  }
}

// Requests come in on the sockets of the event named.
function initHttpServer(server, given, listener, connectionEvent) {
  const options = optionsOf(given);
  server.allowHalfOpen = true;
  server.$address = null;
  server.$Request = options.IncomingMessage;
  server.$Response = options.ServerResponse;
  server.timeout = 0;
  server.requestTimeout = options.requestTimeout ?? 300000;
  server.headersTimeout = options.headersTimeout ?? 60000;
  server.keepAliveTimeout = options.keepAliveTimeout ?? 5000;
  server.maxHeadersCount = null;
  server.maxRequestsPerSocket = 0;
  server.shouldUpgradeCallback = options.shouldUpgradeCallback ?? maybe;
  const onRequest = callbackAmong(given, listener);
  if (onRequest !== undefined) server.on("request", onRequest);
  server.on(connectionEvent, serveConnection);
  return server;
}

function serveConnection(socket) {
  touchWorld("http.Server");
  socket.server = this;
  const receive = () => receiveRequest(this, socket);
  whenever(receive);
  // A stream of the program's own may stand in for a socket, and delivers requests as it is written.
  if (!isUsualStream(socket, Socket)) socket.on("data", receive);
  whenever(() => {
    if (maybe()) this.emit("clientError", protocolError(), socket);
    if (maybe()) socket.emit("timeout");
    if (maybe()) this.emit("timeout", socket);
    if (maybe()) destroySocket(socket, undefined);
  });
}

function protocolError() {
  const error = outsideError();
  if (maybe()) error.bytesParsed = anyCount();
  if (maybe()) error.rawPacket = networkBytes();
  return error;
}

function receiveRequest(server, socket) {
  const request = anyIncomingMessage(server.$Request, socket, networkText(), null, null);
  if (maybe()) {
    server.shouldUpgradeCallback(request);
    if (maybe()) server.emit("upgrade", request, socket, networkBytes());
    else server.emit("connect", request, socket, networkBytes());
    return;
  }
  const response = server.$Response === undefined ? new ServerResponse(request) : new server.$Response(request, {});
  response.assignSocket(socket);
  whenever(() => {
    if (maybe()) request.emit("timeout", socket);
    if (maybe()) response.emit("timeout", socket);
    if (maybe()) request._dump();
    if (maybe()) response.detachSocket(socket);
    if (maybe()) return;
    response.destroyed = true;
    response.emit("close");
  });
  if (maybe()) {
    if (maybe()) response.writeContinue();
    server.emit("request", request, response);
  } else if (maybe()) {
    server.emit("checkContinue", request, response);
  } else if (maybe()) {
    server.emit("checkExpectation", request, response);
  } else {
    // Node itself refuses a request without a host, or one too many.
    server.emit("dropRequest", request, socket);
    response.writeHead(anyCount());
    response.end();
  }
}

function setServerTimeout(milliseconds, callback) {
  this.timeout = milliseconds;
  if (callback) this.on("timeout", callback);
  return this;
}

HttpServer = {
  __proto__: NetServer,
  $constructor(options, listener) {
    return initHttpServer(emitterFor(HttpServer, this, new.target), options, listener, "connection");
  },
  name: "Server", // read-only
};

HttpServer.prototype = {
  __proto__: NetServer.prototype,
  constructor: HttpServer,
  close(callback) { // enumerable
    this.closeIdleConnections();
    return $call($intrinsic("NetServer.prototype.close"), this, callback);
  },
  closeAllConnections() { // enumerable
  },
  closeIdleConnections() { // enumerable
  },
  setTimeout: setServerTimeout, // enumerable
};

ServerResponse = {
  __proto__: OutgoingMessage,
  $constructor(request, options) {
    const response = outgoingMessageFor(ServerResponse, this, new.target);
    response.req = request;
    response.sendDate = true;
    return response;
  },
};

ServerResponse.prototype = {
  __proto__: OutgoingMessage.prototype,
  constructor: ServerResponse,
  statusCode: 200, // enumerable
  statusMessage: undefined, // enumerable
  assignSocket(socket) { // enumerable
    socket._httpMessage = this;
    this.socket = socket;
    this.emit("socket", socket);
  },
  detachSocket(socket) { // enumerable
    socket._httpMessage = null;
    this.socket = null;
  },
  writeContinue(callback) { // enumerable
    this._writeRaw("HTTP/1.1 100 Continue\r\n\r\n", "ascii", callback);
  },
  writeProcessing(callback) { // enumerable
    this._writeRaw("HTTP/1.1 102 Processing\r\n\r\n", "ascii", callback);
  },
  writeEarlyHints(hints, callback) { // enumerable
    startOperation("http.ServerResponse.writeEarlyHints");
    this._writeRaw(textFrom(optionsOf(hints)), "ascii", callback);
  },
  _implicitHeader() { // enumerable
    this.writeHead(this.statusCode);
  },
  writeHead(statusCode, reason, headers) { // enumerable
    startOperation("http.ServerResponse.writeHead");
    this.statusCode = statusCode | 0;
    this.statusMessage = typeof reason === "string" ? reason : this.statusMessage || $native.anyString();
    setHeadersFrom(this, typeof reason === "string" ? headers : (headers ?? reason));
    this._storeHeader($native.anyString(), null);
    return this;
  },
  writeHeader(statusCode, reason, headers) { // enumerable
    return $call($intrinsic("ServerResponse.prototype.writeHead"), this, statusCode, reason, headers);
  },
};
