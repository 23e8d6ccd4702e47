// The client of HTTP. A request goes through its agent, which a program may extend or replace.

// The URL's parts, overridden by the options.
function requestOptions(url, given) {
  const isUrl = typeof url === "string" || ($isObject(url) && url.href && url.protocol && url.path === undefined);
  if (!isUrl) return { ...optionsOf(url), ...optionsOf(given) };
  const text = textFrom(url);
  return { protocol: text, hostname: text, path: text, href: text, port: maybe() ? anyCount() : undefined, ...optionsOf(given) };
}

function initClientRequest(request, options, callback, usualAgent) {
  startOperation("http.request");
  let agent = options.agent;
  if (agent === false) agent = new usualAgent.constructor();
  else if (agent == null && typeof options.createConnection !== "function") agent = usualAgent;
  request.agent = agent;
  request.method = typeof options.method === "string" ? options.method.toUpperCase() : "GET";
  request.path = options.path || "/";
  request.host = options.hostname || options.host || "localhost";
  request.protocol = options.protocol || usualAgent.protocol;
  request.timeout = options.timeout;
  request.res = request.maxHeadersCount = null;
  request.aborted = false;
  request.reusedSocket = maybe();
  if (callback !== undefined) request.once("response", callback);
  setHeadersFrom(request, options.headers);
  if (!request.getHeader("host")) request.setHeader("Host", textFrom(options));
  if (options.auth) request.setHeader("Authorization", textFrom(options.auth));
  whenAborted(options.signal, (error) => request.destroy(error));
  const target = { ...options, host: request.host, port: options.port || anyCount() };
  if (agent) {
    agent.addRequest(request, target);
  } else {
    const created = (error, socket) => {
      if (error || socket) request.onSocket(socket, error);
    };
    created(null, options.createConnection(target, created));
  }
}

function awaitResponse(request, socket) {
  request.socket = socket;
  socket._httpMessage = request;
  request.emit("socket", socket);
  const receive = () => receiveResponse(request, socket);
  whenever(receive);
  if (!isUsualStream(socket, Socket)) socket.on("data", receive);
  whenever(() => {
    // The error may be one that the program has destroyed the socket with.
    if (maybe()) request.emit("error", socket.errored ?? protocolError());
    if (maybe()) request.emit("timeout");
    if (maybe()) releaseSocket(request, socket);
    if (maybe()) return;
    request.destroyed = true;
    request.emit("close");
  });
}

function releaseSocket(request, socket) {
  const agent = request.agent;
  socket.emit("free");
  if ($isObject(agent) && typeof agent.keepSocketAlive === "function") {
    agent.emit("free", socket, {});
    agent.keepSocketAlive(socket);
    agent.removeSocket(socket, {});
  }
  if (isUsualStream(socket, Socket)) return;
  if (maybe()) socket.destroy();
  else if (typeof socket.destroySoon === "function") socket.destroySoon();
  else socket.end();
}

function receiveResponse(request, socket) {
  const response = anyIncomingMessage(undefined, socket, null, anyCount(), networkText());
  request.res = response;
  response.req = request;
  whenever(() => response.emit("timeout"));
  if (maybe()) {
    if (!request.emit("response", response)) response._dump();
  } else if (maybe()) {
    request.emit("continue");
  } else if (maybe()) {
    const { statusCode, statusMessage, httpVersion, httpVersionMajor, httpVersionMinor, headers, rawHeaders } = response;
    request.emit("information", { statusCode, statusMessage, httpVersion, httpVersionMajor, httpVersionMinor, headers, rawHeaders });
  } else if (maybe()) {
    request.emit("upgrade", response, socket, networkBytes());
  } else {
    request.emit("connect", response, socket, networkBytes());
  }
}

ClientRequest = {
  __proto__: OutgoingMessage,
  $constructor(url, given, callback) {
    const options = requestOptions(url, given);
    const usualAgent = options._defaultAgent ?? $intrinsic("node:http").globalAgent;
    const request = outgoingMessageFor(ClientRequest, this, new.target);
    initClientRequest(request, options, callbackAmong(url, given, callback), usualAgent);
    return request;
  },
};

ClientRequest.prototype = {
  __proto__: OutgoingMessage.prototype,
  constructor: ClientRequest,
  onSocket(socket, error) { // enumerable
    enqueueTick(() => {
      if (!error && socket) return awaitResponse(this, socket);
      this.emit("error", error);
      this.emit("close");
    });
  },
  abort() { // enumerable
    if (!this.aborted) enqueueTick(() => this.emit("abort"));
    this.aborted = true;
    this.destroy();
  },
  destroy(error) { // enumerable
    this.destroyed = true;
    this.res?._dump();
    destroySocket(this.socket, error);
    whenever(() => {
      if (maybe()) this.emit("error", error ?? outsideError());
      else if (maybe()) this.res?.emit("error", error ?? outsideError());
      else this.emit("close");
    });
    return this;
  },
  setTimeout(milliseconds, callback) { // enumerable
    startOperation("http.ClientRequest.setTimeout");
    if (callback) this.once("timeout", callback);
    whenever(() => this.socket?.setTimeout(milliseconds));
    return this;
  },
  clearTimeout(callback) { // enumerable
    this.setTimeout(0, callback);
  },
  setNoDelay(noDelay) { // enumerable
    whenever(() => this.socket?.setNoDelay(noDelay));
  },
  setSocketKeepAlive(enable, delay) { // enumerable
    whenever(() => this.socket?.setKeepAlive(enable, delay));
  },
  _implicitHeader() { // enumerable
    this._storeHeader($native.anyString(), null);
  },
};

function initAgent(agent, given, defaultPort, protocol) {
  const options = { __proto__: null, ...optionsOf(given) };
  agent.options = options;
  agent.defaultPort = options.defaultPort ?? defaultPort;
  agent.protocol = options.protocol ?? protocol;
  agent.requests = $create("OBJECT", null);
  agent.sockets = $create("OBJECT", null);
  agent.freeSockets = $create("OBJECT", null);
  agent.keepAlive = options.keepAlive || false;
  agent.keepAliveMsecs = options.keepAliveMsecs || 1000;
  agent.maxSockets = options.maxSockets || Agent.defaultMaxSockets;
  agent.maxFreeSockets = options.maxFreeSockets || 256;
  agent.maxTotalSockets = options.maxTotalSockets ?? Infinity;
  agent.scheduling = options.scheduling || "lifo";
  agent.totalSocketCount = anyCount();
  return agent;
}

Agent = {
  __proto__: EventEmitter,
  $constructor(options) {
    return initAgent(emitterFor(Agent, this, new.target), options, 80, "http:");
  },
  defaultMaxSockets: Infinity, // enumerable
};

Agent.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: Agent,
  createConnection: netConnect, // enumerable
  getName(options) { // enumerable
    touchWorld("http.Agent.getName");
    return textFrom(options);
  },
  addRequest(request, options) { // enumerable
    this.getName(options);
    const create = () => this.createSocket(request, options, (error, socket) => {
      if (!error && maybe()) this.reuseSocket(socket, request);
      request.onSocket(socket, error);
    });
    // A request may wait for a socket to become free.
    if (maybe()) create();
    else enqueueTask(create);
  },
  createSocket(request, options, callback) { // enumerable
    const created = (error, socket) => {
      if (error) callback(error);
      else if (socket) callback(null, socket);
    };
    const target = { __proto__: null, ...options, ...this.options };
    created(null, this.createConnection === netConnect ? netConnect(target) : this.createConnection(target, created));
  },
  removeSocket(socket, options) { // enumerable
  },
  keepSocketAlive(socket) { // enumerable
    socket.setKeepAlive(true, this.keepAliveMsecs);
    socket.unref();
    return true;
  },
  reuseSocket(socket, request) { // enumerable
    socket.ref();
  },
  destroy() { // enumerable
  },
};

httpGlobalAgent = {
  __proto__: Agent.prototype,
  defaultPort: 80, // enumerable
  protocol: "http:", // enumerable
  options: httpGlobalAgentOptions, // enumerable
  keepAlive: true, // enumerable
  keepAliveMsecs: 1000, // enumerable
  maxSockets: Infinity, // enumerable
  maxFreeSockets: 256, // enumerable
  maxTotalSockets: Infinity, // enumerable
  scheduling: "lifo", // enumerable
  $absent: `requests sockets freeSockets totalSocketCount`,
};

httpGlobalAgentOptions = {
  __proto__: null,
  keepAlive: true, // enumerable
  scheduling: "lifo", // enumerable
  timeout: 5000, // enumerable
};
