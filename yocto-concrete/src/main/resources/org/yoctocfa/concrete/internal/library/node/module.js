// node:module. The loader's hooks have no model.

node:module = Module = {
  $constructor(...values) { // length 0
    return $unmodelled("node:module", values);
  },
  isBuiltin(name) { // enumerable
    if (typeof name !== "string" || $native.includes(name, " ", 0)) return false;
    const prefixed = $native.startsWith(name, "node:", 0);
    const names = " " + builtinModuleNames() + (prefixed ? " sea sqlite test test/reporters " : " ");
    return $native.includes(names, " " + $native.slice(name, prefixed ? 5 : 0, name.length) + " ", 0);
  },
  createRequire, Module, // enumerable
  get builtinModules() { // enumerable
    return Module.$names ??= $native.split(builtinModuleNames(), " ", 100);
  },
  $names: undefined,
  get _extensions: requireExtensions, // enumerable
};

// A module has `parent` and `require` of its own.
Module.prototype = {
  constructor: Module,
  isPreloading: false,
  $absent: `parent load require _compile`,
};

function builtinModuleNames() {
  return "_http_agent _http_client _http_common _http_incoming _http_outgoing _http_server _stream_duplex "
    + "_stream_passthrough _stream_readable _stream_transform _stream_wrap _stream_writable _tls_common "
    + "_tls_wrap assert assert/strict async_hooks buffer child_process cluster console constants crypto dgram "
    + "diagnostics_channel dns dns/promises domain events fs fs/promises http http2 https inspector "
    + "inspector/promises module net os path path/posix path/win32 perf_hooks process punycode querystring "
    + "readline readline/promises repl stream stream/consumers stream/promises stream/web string_decoder sys "
    + "timers timers/promises tls trace_events tty url util util/types v8 vm wasi worker_threads zlib";
}
