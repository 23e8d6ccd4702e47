// A server with message classes of its own, and a client, joined by streams in place of sockets.
const http = require("http");
const { Duplex, finished } = require("stream");

class Question extends http.IncomingMessage {
  topic() { return this.url; }
}
class Answer extends http.ServerResponse {
  setHeader(name, value) { return super.setHeader(name, value); }
}
const server = http.createServer({ IncomingMessage: Question, ServerResponse: Answer }, async function handle(request, response) {
  finished(response, function sent() {});
  for await (const chunk of request) (function gotChunk() {})();
  response.setHeader("a", "b").writeHead(200, { topic: request.topic() }).end("text");
});

const near = new Duplex({ read() {}, write: function ask(chunk, encoding, done) { far.push(chunk); done(); } });
const far = new Duplex({ read() {}, write: function answer(chunk, encoding, done) { near.push(chunk); done(); } });
server.emit("connection", far);
http.request({ method: "POST", createConnection: function join() { return near; } }, function answered(response) {
  response.resume().on("end", function ended() {});
}).end("body", function flushed() {});
