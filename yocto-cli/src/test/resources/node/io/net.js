// An echo server on the loopback interface.
const net = require("net");

const server = net.createServer(function accepted(socket) {
  if (net.isIP(socket.remoteAddress) === 4) (function isVersion4() {})();
  socket.on("end", function peerEnded() {}).pipe(socket);
});
server.listen(0, "127.0.0.1", function listening() {
  const { port } = server.address();
  const lookup = (host, options, callback) => callback(null, "127.0.0.1", 4);
  const client = net.connect({ port, host: "echo.test", family: 4, lookup }, function connected() {
    client.write("ping", function sent() {});
  });
  client.setEncoding("utf8");
  client.on("lookup", function lookedUp() {}).on("ready", function ready() {});
  client.on("data", function received(text) {
    if (text === "ping") client.setTimeout(5, function idle() { client.end(); });
  });
  client.on("close", function closed(hadError) {
    if (hadError === false) server.close(function stopped() {});
  });
  net.createServer().listen(port, "127.0.0.1").on("error", function taken(error) {
    if (error.code === "EADDRINUSE") (function inUse() {})();
  });
});
