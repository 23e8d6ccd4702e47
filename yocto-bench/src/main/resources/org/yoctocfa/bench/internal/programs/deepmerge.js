var defaults = { server: { port: 80, hosts: ["a"] }, debug: false };
var settings = library.all([defaults, { server: { hosts: ["b"] } }, { debug: true }]);
var replaced = library(defaults, settings, {
  arrayMerge: function (older, newer) {
    return newer;
  },
});
console.log(settings.server.port, settings.server.hosts.join(" "), replaced.server.hosts.length);
