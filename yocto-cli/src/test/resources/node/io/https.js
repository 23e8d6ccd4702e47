// TLS on the loopback interface, with a shared key in place of a certificate.
const https = require("https");

const key = Buffer.alloc(32, 1);
const tls = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };

const server = https.createServer({ ...tls, pskCallback: function serverKey() { return key; } }, function handle(request, response) {
  if (request.socket.encrypted) (function isSecure() {})();
  response.writeHead(200, { "content-type": "text/plain" }).end("secret");
});
server.on("secureConnection", function shookHands() {});
server.listen(0, "127.0.0.1", function listening() {
  const agent = new https.Agent({
    ...tls,
    pskCallback: function clientKey() { return { psk: key, identity: "test" }; },
    checkServerIdentity: function trust() {},
  });
  https.get(`https://127.0.0.1:${server.address().port}/`, { agent }, function answered(response) {
    response.on("data", function got() {}).on("end", function ended() { server.close(); });
  }).on("socket", function assigned(socket) {
    socket.on("secureConnect", function secured() {});
  });
});
