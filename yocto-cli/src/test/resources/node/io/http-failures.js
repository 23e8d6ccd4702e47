// Requests on the loopback interface that time out, are aborted or are malformed.
const http = require("http");
const net = require("net");

const server = http.createServer(function handle(request, response) {
  request.on("close", function requestClosed() {});
  request.socket.on("close", function socketClosed() {});
  response.on("close", function responseClosed() { if (!response.writableEnded) (function unanswered() {})(); });
  if (request.url === "/half") response.write("half");
});
server.on("clientError", function malformed(error, socket) { socket.destroy(); });
server.listen(0, "127.0.0.1", function listening() {
  const target = { host: "127.0.0.1", port: server.address().port };
  const reason = Object.assign(new Error("slow"), { explain() {} });
  const slow = http.get({ ...target, timeout: 20 });
  slow.on("timeout", function late() { slow.destroy(reason); });
  slow.on("error", function failed(error) { error.explain(); half(); });

  function half() {
    const controller = new AbortController();
    http.get({ ...target, path: "/half", signal: controller.signal }, function answered(response) {
      response.on("aborted", function cut() {}).on("error", function broken() {});
      response.on("close", function closed() { if (!response.complete && response.destroyed) garbage(); });
      controller.abort();
    }).on("error", function aborted(error) { if (error.name === "AbortError") (function isAbort() {})(); });
  }
  function garbage() {
    net.connect(target).end("garbage\r\n\r\n").resume().on("close", function over() { server.close(); });
  }
});
