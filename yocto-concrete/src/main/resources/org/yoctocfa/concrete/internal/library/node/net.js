// The module net. A connected socket may receive any bytes, end or fail, at any time.

node:net = {
  connect: netConnect, // enumerable
  createConnection: netConnect, // enumerable
  createServer(options, listener) { // enumerable
    return new NetServer(options, listener);
  },
  isIP(text) { // enumerable
    return isIPv4Text(text) ? 4 : isIPv6Text(text) ? 6 : 0;
  },
  isIPv4(text) { // enumerable
    return isIPv4Text(text);
  },
  isIPv6(text) { // enumerable
    return isIPv6Text(text);
  },
  Server: NetServer, // enumerable
  Socket, // enumerable
  Stream: Socket, // enumerable
};

function isIPv4Text(text) {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test($toString(text));
}

// Eight groups, or fewer around one "::". An IPv4 address may stand for the last two.
function isIPv6Text(value) {
  const text = $toString(value).replace(/%[\w.:-]+$/, (zone) => (zone.includes("_") ? zone : ""));
  const tail = text.lastIndexOf(":") + 1;
  const address = tail > 0 && isIPv4Text(text.slice(tail)) ? text.slice(0, tail) + "0:0" : text;
  if (/^[\da-f]{1,4}(?::[\da-f]{1,4}){7}$/i.test(address)) return true;
  const isShort = /^(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?::(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?$/i.test(address);
  return isShort && !/(?:[\da-f]+:+){7}[\da-f]/i.test(address);
}

function netConnect(first, second, third) {
  const options = typeof first === "object" ? optionsOf(first) : {};
  const socket = new Socket(options);
  if (options.timeout) socket.setTimeout(options.timeout);
  return socket.connect(first, second, third);
}

function anyAddress() {
  return { address: networkText(), family: maybe() ? "IPv4" : "IPv6", port: anyCount() };
}

function anyPeerText() {
  return maybe() ? networkText() : undefined;
}

function anyPeerPort() {
  return maybe() ? anyCount() : undefined;
}

function connectSocket(socket, options) {
  const lookup = options.lookup;
  if (typeof lookup === "function") {
    lookup(options.host ?? "localhost", { family: options.family, hints: anyCount(), all: maybe() }, (error) => {
      if (error) destroySocket(socket, error);
      socket.emit("lookup", error, networkText(), anyCount(), $native.anyString());
    });
  }
  whenever(() => {
    const address = networkText();
    const number = anyCount();
    if (maybe()) socket.emit("lookup", maybe() ? outsideError() : null, anyPeerText(), anyPeerPort(), $native.anyString());
    if (maybe()) socket.emit("connectionAttempt", address, number, number);
    if (maybe()) socket.emit("connectionAttemptFailed", address, number, number, outsideError());
    if (maybe()) socket.emit("connectionAttemptTimeout", address, number, number);
    if (maybe()) return;
    socket.emit("connect");
    socket.emit("ready");
  });
  receiveFrom(socket, networkBytes, Socket);
}

// With the option `onread`, the bytes go to a callback.
function readIntoCallback(socket, onread) {
  whenever(() => {
    const buffer = typeof onread.buffer === "function" ? onread.buffer() : onread.buffer;
    $call(onread.callback, socket, receiveInto(buffer, networkBytes()), buffer);
  });
}

Socket = {
  __proto__: Duplex,
  $constructor(given) {
    startOperation("net.Socket");
    const options = optionsOf(given);
    const socket = streamFor(Socket, this, new.target, Duplex, {
      allowHalfOpen: options.allowHalfOpen ?? false,
      highWaterMark: options.highWaterMark,
      readable: options.readable,
      writable: options.writable,
      signal: options.signal,
      emitClose: false,
      decodeStrings: false,
    });
    socket.server = null;
    socket.$bytes = undefined;
    if ($isObject(options.onread)) readIntoCallback(socket, options.onread);
    if (options.fd !== undefined || typeof given === "number") receiveFrom(socket, networkBytes, Socket);
    return socket;
  },
};

Socket.prototype = {
  __proto__: Duplex.prototype,
  constructor: Socket,
  connect(first, second, third) { // enumerable
    startOperation("net.Socket.connect");
    const listener = callbackAmong(second, third);
    if (listener !== undefined) this.once("connect", listener);
    connectSocket(this, typeof first === "object" ? optionsOf(first) : {});
    return this;
  },
  _read: readFromOutside, // enumerable
  _write(data, encoding, callback) { // enumerable
    if (maybe()) callback();
    else enqueueTask(() => callback(maybe() ? outsideError() : undefined));
  },
  _final(callback) { // enumerable
    enqueueTask(() => callback(maybe() ? outsideError() : undefined));
  },
  _destroy(error, callback) { // enumerable
    callback(error);
    enqueueTask(() => this.emit("close", !!error));
  },
  destroySoon() { // enumerable
    if (this.writable) this.end();
    if (this.writableFinished) this.destroy();
    else this.once("finish", this.destroy);
  },
  resetAndDestroy() { // enumerable
    startOperation("net.Socket.resetAndDestroy");
    return this.destroy(maybe() ? outsideError() : undefined);
  },
  setTimeout(milliseconds, callback) { // enumerable
    startOperation("net.Socket.setTimeout");
    this.timeout = milliseconds;
    if (callback !== undefined) this.once("timeout", callback);
    whenever(() => this.emit("timeout"));
    return this;
  },
  setNoDelay: returnReceiver, // enumerable
  setKeepAlive: returnReceiver, // enumerable
  ref: returnReceiver, // enumerable
  unref: returnReceiver, // enumerable
  address() { // enumerable
    return maybe() ? anyAddress() : {};
  },
  get connecting: maybe,
  set connecting: returnReceiver,
  get pending: maybe,
  get readyState() {
    return maybe() ? (maybe() ? "opening" : "open") : maybe() ? "closed" : maybe() ? "readOnly" : "writeOnly";
  },
  get bufferSize: anyPeerPort,
  get bytesRead: anyCount,
  get bytesWritten: anyCount,
  get remoteAddress: anyPeerText,
  get remoteFamily: anyPeerText,
  get remotePort: anyPeerPort,
  get localAddress: anyPeerText,
  get localFamily: anyPeerText,
  get localPort: anyPeerPort,
};

function acceptConnection(server) {
  const socket = new Socket({ allowHalfOpen: server.allowHalfOpen });
  socket.server = server;
  receiveFrom(socket, networkBytes, Socket);
  server.emit("connection", socket);
}

NetServer = {
  __proto__: EventEmitter,
  $constructor(given, listener) {
    const server = emitterFor(NetServer, this, new.target);
    server.allowHalfOpen = optionsOf(given).allowHalfOpen ?? false;
    server.$address = null;
    const onConnection = callbackAmong(given, listener);
    if (onConnection !== undefined) server.on("connection", onConnection);
    return server;
  },
  name: "Server", // read-only
};

NetServer.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: NetServer,
  listen(first, second, third, fourth) { // enumerable, length 0
    startOperation("net.Server.listen");
    const listener = callbackAmong(first, second, third, fourth);
    if (listener !== undefined) this.once("listening", listener);
    const options = typeof first === "object" ? optionsOf(first) : {};
    const path = typeof first === "string" ? first : options.path;
    this.$address = typeof path === "string" && maybe() ? path : anyAddress();
    whenAborted(options.signal, () => this.close());
    whenever(() => {
      if (maybe()) this.emit("listening");
      else if (maybe()) this.emit("error", outsideError());
      else if (maybe()) acceptConnection(this);
      else dropConnection(this);
    });
    return this;
  },
  close(callback) { // enumerable
    if (typeof callback === "function") {
      const wasListening = this.listening;
      this.once("close", () => (wasListening ? callback() : callback(codedError("ERR_SERVER_NOT_RUNNING", "Server is not running."))));
    }
    this.$address = null;
    enqueueTick(() => this.emit("close"));
    return this;
  },
  [Symbol.asyncDispose]() {
    const promise = newPromise();
    this.close(() => resolvePromise(promise, undefined));
    return promise;
  },
  address() { // enumerable
    return maybe() ? this.$address : null;
  },
  get listening() { // enumerable
    return this.$address !== null && maybe();
  },
  getConnections(callback) { // enumerable
    enqueueTick(() => callback(null, anyCount()));
    return this;
  },
  ref: returnReceiver, // enumerable
  unref: returnReceiver, // enumerable
};

function dropConnection(server) {
  if (server.maxConnections === undefined) return;
  const text = networkText();
  const port = anyCount();
  const peer = { localAddress: text, localPort: port, localFamily: text, remoteAddress: text, remotePort: port, remoteFamily: text };
  server.emit("drop", maybe() ? peer : undefined);
}
