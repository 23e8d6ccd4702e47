// Three injections, each beside a safe look-alike. Analyze this server; do not run it.
const { exec, execFile, spawn } = require("child_process");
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

app.get("/search", (request, response) => {
  spawn("grep", ["-r", request.query.word, "notes"], { shell: true }).on("close", () => response.end()); // injection
});
app.get("/safe/search", (request, response) => {
  spawn("head", ["-n", Number(request.query.lines), "notes/all"], { shell: true }).on("close", () => response.end());
});

app.listen(8080, "127.0.0.1");
