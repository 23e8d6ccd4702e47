// A server that replaces the prototypes of its messages, as express does, and a client with its own agent.
const http = require("http");

const requests = Object.create(http.IncomingMessage.prototype, { kind: { get: function kind() { return this.headers["x-kind"]; } } });
const responses = Object.create(http.ServerResponse.prototype);
responses.writeHead = function writeHead(...values) {
  return http.ServerResponse.prototype.writeHead.apply(this, values);
};
const routes = {
  "/echo": function echo(request, response) {
    response.setHeader("x-kind", { toString: function describe() { return "echo"; } });
    response.on("finish", function finished() {}).on("close", function closed() {});
    request.on("data", function gotBody(chunk) { response.write(chunk, function wrote() {}); });
    request.on("end", function gotAll() { response.end(function ended() {}); });
  },
};

const server = http.createServer(function handle(request, response) {
  Object.setPrototypeOf(request, requests);
  Object.setPrototypeOf(response, responses);
  if (request.kind === "test" && http.METHODS.includes(request.method)) routes[request.url](request, response);
});
server.on("connection", function connected() {});
server.on("upgrade", function upgrade(request, socket) {
  socket.end(`HTTP/1.1 101 ${http.STATUS_CODES[101]}\r\nConnection: upgrade\r\nUpgrade: test\r\n\r\n`);
});

class OwnAgent extends http.Agent {
  createConnection(options, callback) { return super.createConnection(options, callback); }
}

server.listen(0, "127.0.0.1", function listening() {
  const target = { host: "127.0.0.1", port: server.address().port, agent: new OwnAgent() };
  const headers = { "x-kind": "test", expect: "100-continue" };
  const request = http.request({ ...target, method: "POST", path: "/echo", headers }, function answered(response) {
    if (response.statusCode === 200) (function ok() {})();
    response.on("data", function got() {}).on("end", function complete() { switchProtocols(target); });
  });
  request.on("socket", function assigned() {}).on("close", function requestClosed() {});
  request.on("continue", function proceed() { request.end("body"); });
});

function switchProtocols(target) {
  http.get({ ...target, headers: { connection: "upgrade", upgrade: "test" } }).on("upgrade", function switched(response, socket) {
    socket.destroy();
    server.close(function stopped() {});
  });
}
