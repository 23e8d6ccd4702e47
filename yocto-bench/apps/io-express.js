const express = require("express");
const http = require("http");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const app = express();
  app.use(function stamp(request, response, next) { response.set("x-shop", "open"); next(); });
  app.get("/items/:id", function item(request, response) { response.json({ id: request.params.id, q: request.query.q }); });
  const server = app.listen(0, "127.0.0.1", () => {
    http.get({ host: "127.0.0.1", port: server.address().port, path: input("/items/7?q=tea"), agent: false }, (response) => {
      response.on("data", (chunk) => console.log(String(chunk))).on("end", () => server.close());
    });
  });
} while (process.env.APP_AGAIN);
