// The module https: http over sockets that shake hands first.

node:https = {
  Agent: HttpsAgent, // enumerable
  globalAgent: httpsGlobalAgent, // enumerable
  Server: HttpsServer, // enumerable
  createServer(options, listener) { // enumerable
    return new HttpsServer(options, listener);
  },
  request(url, options, callback) { // enumerable
    return secureRequest(url, options, callback);
  },
  get(url, options, callback) { // enumerable
    const request = secureRequest(url, options, callback);
    request.end();
    return request;
  },
};

function secureRequest(url, given, callback) {
  const options = requestOptions(url, given);
  options._defaultAgent = $intrinsic("node:https").globalAgent;
  return new ClientRequest(options, callbackAmong(url, given, callback));
}

HttpsServer = {
  __proto__: TlsServer,
  $constructor(options, listener) {
    // Node reads the keys at once, and may refuse them.
    blockingOperation("https.Server");
    const server = initHttpServer(emitterFor(HttpsServer, this, new.target), options, listener, "secureConnection");
    server.on("connection", () => shakeHands(server, optionsOf(options)));
    return server;
  },
  name: "Server", // read-only
};

HttpsServer.prototype = {
  __proto__: TlsServer.prototype,
  constructor: HttpsServer,
  close: HttpServer.prototype.close, // enumerable
  closeAllConnections: HttpServer.prototype.closeAllConnections, // enumerable
  closeIdleConnections: HttpServer.prototype.closeIdleConnections, // enumerable
  setTimeout: setServerTimeout, // enumerable
};

HttpsAgent = {
  __proto__: Agent,
  $constructor(options) {
    return initAgent(emitterFor(HttpsAgent, this, new.target), options, 443, "https:");
  },
  name: "Agent", // read-only
};

HttpsAgent.prototype = {
  __proto__: Agent.prototype,
  constructor: HttpsAgent,
  createConnection(given) { // enumerable
    const socket = connectSecurely(optionsOf(given));
    socket.on("keylog", (line) => this.emit("keylog", line, socket));
    return socket;
  },
};

httpsGlobalAgent = {
  __proto__: HttpsAgent.prototype,
  defaultPort: 443, // enumerable
  protocol: "https:", // enumerable
  options: httpsGlobalAgentOptions, // enumerable
  keepAlive: true, // enumerable
  keepAliveMsecs: 1000, // enumerable
  maxSockets: Infinity, // enumerable
  maxFreeSockets: 256, // enumerable
  maxTotalSockets: Infinity, // enumerable
  scheduling: "lifo", // enumerable
  $absent: `requests sockets freeSockets totalSocketCount`,
};

httpsGlobalAgentOptions = {
  __proto__: null,
  keepAlive: true, // enumerable
  scheduling: "lifo", // enumerable
  timeout: 5000, // enumerable
};
