// Three injections, each beside a safe look-alike. Analyze this server; do not run it.
const { exec, execFile } = require("child_process");
const fs = require("fs");
const path = require("path");
const express = require("express");

const app = express();

app.get("/ping", (request, response) => {
  exec("ping -c 1 " + request.query.host, (error, output) => response.send(output)); // injection
});
app.get("/safe/ping", (request, response) => {
  execFile("ping", ["-c", "1", "--", request.query.host], (error, output) => response.send(output));
});

app.get("/notes/:name", (request, response) => {
  fs.readFile(path.join("notes", request.params.name), "utf8", (error, text) => response.send(text)); // injection
});
app.get("/safe/notes/:name", (request, response) => {
  fs.readFile(path.join("notes", path.basename(request.params.name)), "utf8", (error, text) => response.send(text));
});

app.get("/double", (request, response) => {
  response.json(eval("2 * " + request.query.n)); // injection
});
app.get("/safe/double", (request, response) => {
  response.json(eval("2 * " + Number(request.query.n)));
});

app.listen(8080, "127.0.0.1");
