// fetch from a server on the loopback interface.
const http = require("http");

const actions = { greet() {} };
const server = http.createServer(function handle(request, response) {
  response.setHeader("content-type", "application/json");
  request.pipe(response);
});

server.listen(0, "127.0.0.1", async function listening() {
  const url = `http://127.0.0.1:${server.address().port}/`;
  const body = { toString: function serialize() { return '{"action": "greet"}'; } };
  const response = await fetch(new Request(url, { method: "POST", body, headers: new Headers([["connection", "close"]]) }));
  response.headers.forEach(function header() {});
  if (response.ok && response.headers.get("content-type") === "application/json") actions[(await response.json()).action]();
  await fetch(url, { signal: AbortSignal.abort({ explain() {} }) }).catch(function aborted(reason) { reason.explain(); });
  await new Response("no JSON").json().catch(function malformed(error) {
    if (error instanceof SyntaxError) (function isSyntaxError() {})();
  });
  const echo = await fetch(url, { method: "POST", body: new Blob(["tea"]), headers: { connection: "close" } });
  for await (const chunk of echo.body) chunk.forEach(function eachByte() {});
  server.close();
});
