const querystring = require("querystring");
const url = require("url");

const base = "https://user:pw@example.org:8443/a/b/c?q=1#top";
for (const text of ["", "../x y?a'b#c d", "//other/./%2e%2E/z", "?new", "HTTP://EXAMPLE.com:80\\p", "http://0x7f.1/", "http://[0:0::1:0:0:0]:8/",
  "http://[::ffff:1.2.3.4]", "http://münchen.example/é", "file:///C|/../x", "file://localhost/etc", "mailto:a@b?s", "git://host/a/../b",
  "blob:https://a.example/id", "web+x:/.//p", "http://a b/", "http://h:70000", "http://1.2.3.256", "http://"]) {
  const one = URL.parse(text, base);
  console.log(one && [one.href, one.origin, one.host, one.pathname, one.search, one.hash].join(" | "));
}
const changing = new URL(base);
const params = changing.searchParams;
for (const [name, value] of [["protocol", "http"], ["protocol", "git"], ["port", "80x"], ["host", "b.example:81/x"], ["hostname", "c:1"],
  ["username", "a@b"], ["password", ""], ["pathname", "x?y"], ["search", "b=2&a=1+1&b=3"], ["hash", ""]]) {
  changing[name] = value;
  console.log(changing.href);
}
params.append("c d", "é&");
params.set("b", "4");
params.sort();
console.log(params.get("a"), params.getAll("b"), params.has("b", "2"), params.size, [...params.keys()], JSON.stringify(changing));
params.delete("a");
console.log(changing, String(new URLSearchParams({ a: 1 })), new URLSearchParams([["x", "y"]]), new URLSearchParams("?%zz=%C3").get("%zz"));
try { new URL("nowhere"); } catch (error) { console.log(error.code, error.input); }

for (const text of ["http://u%20:p@Host.example:8080/p a?x=1#h", "/only/path?y='", "//not/host", "mailto:a@b.example", "http://[::1]:1", "a/b#c", "?"]) {
  console.log(JSON.stringify(url.parse(text)));
}
console.log(url.parse("/?a=1&a=2", true).query, url.parse("//host/x", false, true).host, new url.Url().href);
console.log(url.format({ protocol: "https", hostname: "::1", port: 1, pathname: "a#", query: { b: [1, 2] }, hash: "h" }));
console.log(url.format(new URL("https://a:b@münchen.example/?q#f"), { auth: false, fragment: false, unicode: true }));
console.log(url.resolve("/one/two", "three"), url.resolve("http://a.example/b", "/c"), url.resolve("a/b", "../../c"));
console.log(url.pathToFileURL("/a b/#%/").href, url.fileURLToPath("file:///a%20b"), url.domainToASCII("é.example"));
console.log(url.urlToHttpOptions(new URL(base)));

console.log(querystring.parse("a=1&b=x+y%21&a=2&&c&%zz=="), querystring.parse("a:1;b:2", ";", ":", { maxKeys: 1 }));
console.log(querystring.parse("a=b", null, null, { decodeURIComponent: (text) => text.toUpperCase() }));
console.log(querystring.stringify({ a: [1, "x y"], b: null, c: true, d: [] }), querystring.escape("é"), querystring.unescape("%41%"));
