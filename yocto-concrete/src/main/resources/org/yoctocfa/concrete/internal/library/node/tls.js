// The module tls: sockets that shake hands first.

node:tls = {
  connect(first, second, third, fourth) { // enumerable, length 0
    const options = {};
    for (const given of [first, second, third]) {
      if (typeof given === "object") $call($intrinsic("Object.assign"), undefined, options, given);
    }
    const socket = connectSecurely(options);
    const listener = callbackAmong(second, third, fourth);
    if (listener !== undefined) socket.once("secureConnect", listener);
    if (options.timeout) socket.setTimeout(options.timeout);
    return socket;
  },
  createServer(options, listener) { // enumerable
    return new TlsServer(options, listener);
  },
  checkServerIdentity(hostname, certificate) { // enumerable
    blockingOperation("tls.checkServerIdentity");
    return maybe() ? outsideError() : undefined;
  },
  Server: TlsServer, // enumerable
  TLSSocket, // enumerable
};

function connectSecurely(options) {
  const socket = new TLSSocket(options.socket, options);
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
  });
  return socket;
}

// The encrypted bytes pass through a stream of the program's.
function carryOver(carrier, socket, options) {
  const ignore = () => {};
  receiveFrom(socket, networkBytes, Socket);
  carrier.on("data", ignore);
  carrier.on("error", (error) => socket.emit("error", error));
  carrier.on("close", () => socket.destroy());
  whenever(() => {
    if (maybe()) carrier.write(networkBytes(), ignore);
    if (maybe()) carrier.pause();
    if (maybe()) carrier.resume();
    if (maybe()) carrier.end(ignore);
    if (maybe()) carrier.destroy();
    if (maybe()) socket.emit("connect");
    if (options.isServer) answerHello(socket, options);
  });
}

function answerHello(socket, options) {
  if (maybe()) options.SNICallback?.(networkText(), () => {});
  if (maybe()) options.ALPNCallback?.({ servername: networkText(), protocols: anyNetworkTexts() });
  if (maybe()) options.pskCallback?.(socket, networkText());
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
  $constructor(carrier, given) {
    const options = optionsOf(given);
    const socket = streamFor(TLSSocket, this, new.target, Socket, { allowHalfOpen: options.allowHalfOpen, signal: options.signal, onread: options.onread });
    if ($isObject(carrier)) carryOver(carrier, socket, options);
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
    answerHello(socket, options);
    if (maybe()) server.emit("keylog", networkBytes(), socket);
    if (maybe()) server.emit("newSession", networkBytes(), networkBytes(), resume);
    if (maybe()) server.emit("resumeSession", networkBytes(), resume);
    if (maybe()) server.emit("OCSPRequest", networkBytes(), networkBytes(), resume);
    if (maybe()) server.emit("tlsClientError", outsideError(), socket);
    if (maybe()) server.emit("secureConnection", socket);
  });
}

TlsServer = {
  __proto__: NetServer,
  $constructor(options, listener) {
    blockingOperation("tls.Server");
    const server = emitterFor(TlsServer, this, new.target);
    server.allowHalfOpen = optionsOf(options).allowHalfOpen ?? false;
    server.$address = null;
    server.on("connection", () => shakeHands(server, optionsOf(options)));
    const onConnection = callbackAmong(options, listener);
    if (onConnection !== undefined) server.on("secureConnection", onConnection);
    return server;
  },
  name: "Server", // read-only
};

TlsServer.prototype = {
  __proto__: NetServer.prototype,
  constructor: TlsServer,
  setSecureContext(options) { // enumerable
    blockingOperation("tls.Server.setSecureContext");
  },
  addContext(hostname, context) { // enumerable
    blockingOperation("tls.Server.addContext");
  },
};
