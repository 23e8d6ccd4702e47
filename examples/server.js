// A server with one injection. Try: yocto analyze --taint node examples/server.js
const { exec, execFile } = require("child_process");
const http = require("http");

const ping = (host) => "ping -c 1 " + host;

http.createServer((request, response) => {
  const host = request.url.slice(1);
  exec(ping(host), (error, output) => response.write(output));
  execFile("ping", ["-c", "1", "--", host], (error, output) => response.end(output));
}).listen(8080, "127.0.0.1");
