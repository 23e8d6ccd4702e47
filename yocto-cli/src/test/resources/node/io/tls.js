// TLS on the loopback interface, directly and over a stream of the program's.
const net = require("net");
const tls = require("tls");
const { Duplex } = require("stream");

const key = Buffer.alloc(32, 1);
const shared = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };
const client = {
  ...shared,
  pskCallback: function clientKey() { return { psk: key, identity: "test" }; },
  checkServerIdentity: function trust() {},
};

const server = tls.createServer({ ...shared, pskCallback: function serverKey() { return key; } }, function serve(socket) {
  socket.end("secret");
});

function tunnel(port) {
  const plain = net.connect(port, "127.0.0.1");
  const carrier = new Duplex({
    read: function pull() {},
    write: function forward(data, encoding, done) { plain.write(data, done); },
    destroy: function close(error, done) { plain.destroy(); done(error); },
  });
  plain.on("data", function back(data) { carrier.push(data); });
  const socket = tls.connect({ ...client, socket: carrier }, function tunnelled() {});
  socket.on("data", function gotThrough() { socket.destroy(); server.close(); });
}

server.listen(0, "127.0.0.1", function listening() {
  const { port } = server.address();
  const socket = tls.connect(port, "127.0.0.1", client, function secured() {
    if (socket instanceof tls.TLSSocket && socket.encrypted) (function isSecure() {})();
  });
  socket.on("data", function got() {}).on("close", function closed() { tunnel(port); });
});
