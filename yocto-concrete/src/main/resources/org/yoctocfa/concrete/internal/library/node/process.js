// process. A run is one of Node 22 on Linux, with an empty environment and no arguments. An analysis
// allows for any platform, environment and arguments.

process = {
  __proto__: EventEmitter.prototype,
  title: "node", // enumerable
  get version() {
    return hostText("v22.22.3");
  },
  get versions() {
    return processVersions;
  },
  get arch() {
    return hostText("x64");
  },
  get platform() {
    return hostText("linux");
  },
  release: processRelease, // enumerable
  env: processEnv, // enumerable
  get argv() {
    if (!$native.inAnalysis() && process.$argv === undefined) {
      $append(processArgv, "/usr/bin/node");
      $append(processArgv, $native.entryFile());
    }
    return process.$argv ??= processArgv;
  },
  set argv(list) {
    process.$argv = list;
  },
  $argv: undefined,
  execArgv: processExecArgv, // enumerable
  get argv0() {
    return hostText("node");
  },
  get execPath() {
    return hostText("/usr/bin/node");
  },
  get pid() {
    return $native.anyNumber() + 2;
  },
  get ppid() {
    return $native.anyNumber() + 1;
  },
  // The event loop looks here for listeners, and has to run once there may be some.
  get _events() {
    afterEntry.$run = runEventLoop;
    return eventLoop.$listeners ??= { __proto__: null };
  },
  set _events(listeners) {
    afterEntry.$run = runEventLoop;
    eventLoop.$listeners = listeners;
  },
  _eventsCount: 0, // enumerable
  domain: null, // enumerable
  features: processFeatures, // enumerable, read-only
  config: processConfig, // enumerable, read-only
  debugPort: 9229, // enumerable
  get sourceMapsEnabled() { // enumerable
    return $native.anyBoolean();
  },
  getBuiltinModule(name) { // enumerable
    return Module.isBuiltin(checkString(name, "id")) ? createRequire("file:///index.js")(name) : undefined;
  },
  hasUncaughtExceptionCaptureCallback() { // enumerable
    return false;
  },
  abort() { // enumerable
    $native.exit(134);
  },
  get _exiting() {
    return eventLoop.$exiting;
  },
  get exitCode() {
    return eventLoop.$exitCode;
  },
  set exitCode(code) {
    afterEntry.$run = runEventLoop;
    eventLoop.$exitCode = checkedExitCode(code);
  },
  get stdout() { // enumerable
    return (consoleState.$stdout = openedWriter(standardOutput));
  },
  get stderr() { // enumerable
    return (consoleState.$stderr = openedWriter(standardError));
  },
  get stdin() { // enumerable
    return process.$stdin ??= new StandardReader(0);
  },
  $stdin: undefined,
  exit(code) { // enumerable
    if (code !== undefined) eventLoop.$exitCode = checkedExitCode(code);
    emitExit();
    process.reallyExit(eventLoop.$exitCode ?? 0);
  },
  reallyExit(code) { // enumerable, length 0
    $native.exit(typeof code === "number" ? code : 0);
  },
  kill() { // enumerable, length 2
    touchWorld("process.kill");
    if ($native.anyBoolean()) throw codedError($native.anyString(), $native.anyString());
    return true;
  },
  nextTick(callback, ...values) { // enumerable
    if (typeof callback !== "function") throw invalidArgType("callback", "of type function", callback);
    enqueueTick(() => {
      $apply(callback, undefined, values);
    });
  },
  cwd() { // enumerable
    return $native.workingFolder();
  },
  uptime() { // enumerable
    return $native.uptime() / 1000;
  },
  hrtime: hrtime, // enumerable
  memoryUsage, // enumerable
  availableMemory() { // enumerable
    return hostNumber(1073741824);
  },
  constrainedMemory() { // enumerable
    return hostNumber(0);
  },
  cpuUsage() { // enumerable, length 1
    return { user: $native.anyNumber(), system: $native.anyNumber() };
  },
  getuid() { // enumerable
    return $native.anyNumber() + 1000;
  },
  geteuid() { // enumerable
    return $native.anyNumber() + 1000;
  },
  getgid() { // enumerable
    return $native.anyNumber() + 1000;
  },
  getegid() { // enumerable
    return $native.anyNumber() + 1000;
  },
  umask(mask) { // enumerable
    if (mask !== undefined) touchWorld("process.umask");
    return $native.anyNumber() + 18;
  },
  chdir(folder) { // enumerable
    touchWorld("process.chdir");
    if ($native.anyBoolean()) throw $newError("Error", $native.anyString());
  },
  emitWarning(warning, type, code) { // enumerable, length 4
    const error = typeof warning === "string" ? newWarning(warning, type, code) : warning;
    if (!$isKind(error, "ERROR")) throw invalidArgType("warning", "of type string or an instance of Error", error);
    if (error.name === "DeprecationWarning" && process.noDeprecation) return;
    enqueueTick(() => {
      const label = typeof error.code === "string" ? "[" + error.code + "] " : "";
      $native.printError(0, "(node:2) " + label + $toString(error));
      if (eventLoop.$listeners !== undefined) process.emit("warning", error);
    });
  },
  [Symbol.toStringTag]: "process", // permanent
};

function hostText(inRun) {
  return $native.inAnalysis() ? $native.anyString() : inRun;
}

// An analysis reads `$anyStrings` as: any string may be there, under any name or at any index.
processEnv = {
  $anyStrings: true,
};

processArgv = {
  __proto__: Array.prototype,
  $kind: "ARRAY",
  $anyStrings: true,
  length: 0, // permanent
};

processExecArgv = {
  __proto__: Array.prototype,
  $kind: "ARRAY",
  $anyStrings: true,
  length: 0, // permanent
};

processVersions = {
  $anyStrings: true,
  node: "22.22.3", // enumerable
  v8: "12.4.254.21-node.56", // enumerable
  uv: "1.52.1", // enumerable
  modules: "127", // enumerable
};

memoryUsage = {
  $function() {
    const bytes = $native.anyNumber();
    return { rss: bytes, heapTotal: bytes, heapUsed: bytes, external: bytes, arrayBuffers: bytes };
  },
  rss() { // enumerable
    return $native.anyNumber();
  },
};

processFeatures = {
  inspector: true, // enumerable
  debug: false, // enumerable
  uv: true, // enumerable
  ipv6: true, // enumerable
  tls_alpn: true, // enumerable
  tls_sni: true, // enumerable
  tls_ocsp: true, // enumerable
  tls: true, // enumerable
  cached_builtins: true, // enumerable
  get require_module() { // enumerable
    return !$native.anyBoolean();
  },
  get typescript() { // enumerable
    return $native.anyBoolean() ? false : hostText("strip");
  },
};

// The settings with which Node was built.
processConfig = {
  get target_defaults: buildSettings, // enumerable
  get variables: buildSettings, // enumerable
};

function buildSettings() {
  return dataFrom(hostText("{}")) ?? {};
}

processRelease = {
  name: "node", // enumerable
  lts: "Jod", // enumerable
};

function checkedExitCode(code) {
  if (code == null) return undefined;
  const number = typeof code === "number" ? code : typeof code === "string" && code !== "" ? +code : NaN;
  if (number % 1 === 0) return number;
  throw invalidArgType("code", "of type number", code);
}

hrtime = {
  $function(earlier) {
    let nanoseconds = $native.floor($native.uptime() * 1e6);
    if (earlier !== undefined) nanoseconds -= earlier[0] * 1e9 + earlier[1];
    const seconds = $native.floor(nanoseconds / 1e9);
    return [seconds, nanoseconds - seconds * 1e9];
  },
  bigint() { // enumerable
    return BigInt($native.floor($native.uptime() * 1e6));
  },
};

function newWarning(message, type, code) {
  const warning = constructError(undefined, Error.prototype, message, undefined);
  if ($isObject(type) && typeof type !== "function") {
    code = type.code;
    if (typeof type.detail === "string") warning.detail = type.detail;
    type = type.type;
  }
  warning.name = typeof type === "string" && type !== "" ? type : "Warning";
  if (typeof code === "string") warning.code = code;
  return warning;
}
