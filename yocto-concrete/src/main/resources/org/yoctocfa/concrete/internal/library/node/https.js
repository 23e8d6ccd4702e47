// The module https: http over sockets that shake hands first. The module tls itself has no model.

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

// A certificate's fields are names, dates, numbers and bytes. A peer may have sent none.
function anyCertificate() {
  const certificate = {};
  const names = $create("OBJECT", null);
  while (maybe()) $defineValue(names, networkText(), maybe() ? networkText() : anyNetworkTexts(), true, true, true);
  if (maybe()) {
    certificate.subject = certificate.issuer = certificate.infoAccess = names;
    certificate.subjectaltname = certificate.valid_from = certificate.valid_to = networkText();
    certificate.fingerprint = certificate.fingerprint256 = certificate.fingerprint512 = networkText();
    certificate.serialNumber = certificate.modulus = certificate.exponent = networkText();
    certificate.asn1Curve = certificate.nistCurve = networkText();
    certificate.raw = certificate.pubkey = networkBytes();
    certificate.ext_key_usage = anyNetworkTexts();
    certificate.bits = anyCount();
    certificate.ca = maybe();
    certificate.issuerCertificate = certificate;
  }
  return certificate;
}

TLSSocket = {
  __proto__: Socket,
  $constructor() {
    const socket = streamFor(TLSSocket, this, new.target, Socket, undefined);
    socket.encrypted = true;
    socket.authorized = maybe();
    socket.authorizationError = maybe() ? $native.anyString() : null;
    socket.servername = socket.alpnProtocol = maybe() ? networkText() : maybe() ? false : null;
    whenever(() => {
      if (maybe()) socket.emit("keylog", networkBytes());
      if (maybe()) socket.emit("secure");
    });
    return socket;
  },
};

TLSSocket.prototype = {
  __proto__: Socket.prototype,
  constructor: TLSSocket,
  getPeerCertificate(detailed) { // enumerable
    return maybe() ? anyCertificate() : null;
  },
  getProtocol() { // enumerable
    return maybe() ? networkText() : null;
  },
  getCipher() { // enumerable
    return maybe() ? { name: networkText(), standardName: networkText(), version: networkText() } : null;
  },
  isSessionReused() { // enumerable
    return maybe();
  },
  $absent: `disableRenegotiation() enableTrace() exportKeyingMaterial() getCertificate() getEphemeralKeyInfo()
    getFinished() getPeerFinished() getPeerX509Certificate() getSession() getSharedSigalgs() getTLSTicket()
    getX509Certificate() renegotiate() setKeyCert() setMaxSendFragment() setServername() setSession()`,
};

function shakeHands(server, options) {
  const socket = new TLSSocket();
  const resume = () => {};
  socket.server = server;
  receiveFrom(socket, networkBytes, Socket);
  whenever(() => {
    if (maybe()) options.SNICallback?.(networkText(), resume);
    if (maybe()) options.ALPNCallback?.({ servername: networkText(), protocols: anyNetworkTexts() });
    if (maybe()) options.pskCallback?.(socket, networkText());
    if (maybe()) server.emit("keylog", networkBytes(), socket);
    if (maybe()) server.emit("newSession", networkBytes(), networkBytes(), resume);
    if (maybe()) server.emit("resumeSession", networkBytes(), resume);
    if (maybe()) server.emit("OCSPRequest", networkBytes(), networkBytes(), resume);
    if (maybe()) server.emit("tlsClientError", outsideError(), socket);
    if (maybe()) server.emit("secureConnection", socket);
  });
}

HttpsServer = {
  __proto__: NetServer,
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
  __proto__: NetServer.prototype,
  constructor: HttpsServer,
  close: HttpServer.prototype.close, // enumerable
  closeAllConnections: HttpServer.prototype.closeAllConnections, // enumerable
  closeIdleConnections: HttpServer.prototype.closeIdleConnections, // enumerable
  setTimeout: setServerTimeout, // enumerable
  setSecureContext(options) { // enumerable
    blockingOperation("https.Server.setSecureContext");
  },
  addContext(hostname, context) { // enumerable
    blockingOperation("https.Server.addContext");
  },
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
    const options = optionsOf(given);
    const socket = new TLSSocket();
    connectSocket(socket, options);
    whenever(() => options.pskCallback?.(maybe() ? networkText() : null));
    whenever(() => {
      const error = options.checkServerIdentity?.($native.anyString(), anyCertificate());
      if (error) destroySocket(socket, error);
    });
    whenever(() => {
      if (maybe()) socket.emit("secureConnect");
      if (maybe()) socket.emit("session", networkBytes());
      if (maybe()) socket.emit("OCSPResponse", maybe() ? networkBytes() : null);
      if (maybe()) this.emit("keylog", networkBytes(), socket);
    });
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
