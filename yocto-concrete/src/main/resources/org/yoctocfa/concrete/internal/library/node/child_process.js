// The module child_process. A child may fail to start, write any bytes, send any message and exit.

node:child_process = {
  ChildProcess, exec, execFile, // enumerable
  execFileSync(file, args, options) { // enumerable
    return outputOfChild("child_process.execFileSync", commandOptions(file, args, options));
  },
  execSync(command, options) { // enumerable
    return outputOfChild("child_process.execSync", optionsOf(options));
  },
  fork(path, args, given) { // enumerable, length 1
    const options = childOptions(args, given);
    return spawnChild("child_process.fork", path, args, options, options.stdio ?? (options.silent ? "pipe" : "inherit"), true);
  },
  spawn(command, args, given) { // enumerable
    const options = commandOptions(command, args, given);
    return spawnChild("child_process.spawn", command, args, options, options.stdio, $isObject(options.stdio));
  },
  spawnSync(command, args, given) { // enumerable
    startOperation("child_process.spawnSync");
    return childResult(commandOptions(command, args, given));
  },
};

// The list of arguments is optional. Node converts each argument and each variable to a string.
function childOptions(args, given) {
  const hasArgs = $isKind(args, "ARRAY");
  const options = optionsOf(hasArgs || args == null ? given : args);
  for (let i = 0; hasArgs && i < args.length; i++) $toString(args[i]);
  const env = options.env;
  for (const name in env) $toString(env[name]);
  return options;
}

// Under the option `shell`, or given to an interpreter, the arguments are code too.
function commandOptions(command, args, given) {
  const options = childOptions(args, given);
  if ($isKind(args, "ARRAY") && (options.shell || isInterpreter(command))) runInShell(args);
  return options;
}

function isInterpreter(command) {
  if (typeof command !== "string") return false;
  const name = $native.slice(command, $native.lastIndexOf(command, "/", command.length) + 1, command.length);
  const known = " sh bash dash ksh zsh cmd cmd.exe powershell powershell.exe pwsh node python python3 perl ruby ";
  return $native.includes(known, " " + name + " ", 0);
}

// It does nothing, and is here for labels to be watched at.
function runInShell(args) {
}

function childOutput(encoding) {
  return isTextEncoding(encoding) ? childText() : childBytes();
}

function anyExitCode() {
  return maybe() ? $native.anyNumber() : null;
}

function anySignalName() {
  return maybe() ? $native.anyString() : null;
}

// There is no output if the child did not start, or wrote elsewhere.
function childResult(options) {
  const output = maybe() ? childOutput(options.encoding) : maybe() ? null : undefined;
  const result = {
    status: anyExitCode(), signal: anySignalName(), pid: anyCount(),
    output: maybe() ? [null, output, output] : null, stdout: output, stderr: output,
  };
  if (maybe()) result.error = spawnError();
  return result;
}

function spawnError() {
  const error = outsideError();
  if (maybe()) error.spawnargs = [$native.anyString()];
  return error;
}

function outputOfChild(name, options) {
  startOperation(name);
  if (maybe()) throw $call($intrinsic("Object.assign"), undefined, spawnError(), childResult(options));
  return options.stdio === undefined || options.stdio === "pipe" || maybe() ? childOutput(options.encoding) : null;
}

function spawnChild(name, file, args, options, stdio, mayHaveChannel) {
  blockingOperation(name);
  const child = newChild(stdio);
  child.spawn({ ...options, file, args, stdio });
  if (mayHaveChannel) openChannel(child, options);
  if (options.timeout) whenever(() => child.kill(options.killSignal));
  whenAborted(options.signal, (error) => {
    child.kill(options.killSignal);
    child.emit("error", error);
  });
  return child;
}

function newChild(stdio) {
  const pipe = new Socket();
  receiveFrom(pipe, childBytes, Socket);
  const input = new Socket();
  receiveFrom(input, childBytes, Socket);
  const isPiped = stdio === undefined || stdio === "pipe" || (stdio !== "inherit" && stdio !== "ignore" && maybe());
  const stdin = isPiped ? input : null;
  // The two outputs are made apart, so that each keeps its own listeners.
  const errors = new Socket();
  receiveFrom(errors, childBytes, Socket);
  const stdout = isPiped ? pipe : null;
  const stderr = isPiped ? errors : null;
  const streams = [stdin, stdout, stderr];
  while ($isObject(stdio) && maybe()) $append(streams, stdout);
  const child = {
    __proto__: ChildProcess.prototype,
    _events: $create("OBJECT", null), _eventsCount: 0,
    stdin, stdout, stderr, stdio: streams,
    pid: maybe() ? anyCount() : undefined, exitCode: anyExitCode(), signalCode: anySignalName(),
    killed: maybe(), connected: maybe(), spawnfile: $native.anyString(), spawnargs: [$native.anyString()],
  };
  while (maybe()) $append(child.spawnargs, $native.anyString());
  return child;
}

function openChannel(child, options) {
  child.channel = maybe() ? { ref: returnReceiver, unref: returnReceiver } : null;
  child.send = sendToChild;
  child.disconnect = disconnectChild;
  whenever(() => {
    // The other serialization can carry maps, dates and buffers, and a message can bring a socket.
    const message = options.serialization === "advanced" ? $unmodelled("child_process.serialization") : dataFrom(childText());
    child.emit("message", message, maybe() ? anyPassedSocket() : undefined);
  });
  whenever(() => child.emit("disconnect"));
}

function anyPassedSocket() {
  const socket = new Socket();
  receiveFrom(socket, networkBytes, Socket);
  return socket;
}

function sendToChild(message, handle, options, given) {
  startOperation("ChildProcess.send");
  $call($intrinsic("JSON.stringify"), undefined, message);
  const callback = callbackAmong(handle, options, given);
  if (callback !== undefined) callBackLater(callback);
  return maybe();
}

function disconnectChild() {
  if (maybe()) this.emit("error", outsideError());
}

ChildProcess = {
  __proto__: EventEmitter,
  $constructor(...values) {
    return useUnknownConstructor("child_process.ChildProcess", this, new.target, values);
  },
};

ChildProcess.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: ChildProcess,
  spawn(options) { // enumerable
    blockingOperation("ChildProcess.spawn");
    enqueueTick(() => (maybe() ? this.emit("spawn") : this.emit("error", spawnError())));
    whenever(() => {
      if (maybe()) this.emit("error", outsideError());
      else if (maybe()) this.emit("exit", anyExitCode(), anySignalName());
      else this.emit("close", anyExitCode(), anySignalName());
    });
    return 0;
  },
  kill(signal) { // enumerable
    blockingOperation("ChildProcess.kill");
    if (maybe()) this.emit("error", outsideError());
    return maybe();
  },
  [Symbol.dispose]() {
    this.kill();
  },
  ref() { // enumerable
  },
  unref() { // enumerable
  },
};

exec = {
  $function(command, options, callback) {
    startOperation("child_process.exec");
    return $intrinsic("node:child_process").execFile(command, { ...optionsOf(options), shell: true }, callbackAmong(options, callback));
  },
  [nodeSymbols.promisify](command, options) {
    return promiseOfOutput((callback) => exec(command, options, callback));
  },
};

execFile = {
  $function(file, args, given, callback) {
    const options = commandOptions(file, args, given);
    const child = spawnChild("child_process.execFile", file, args, options, "pipe", false);
    const done = callbackAmong(args, given, callback);
    const encoding = options.encoding === undefined ? "utf8" : options.encoding;
    if (isTextEncoding(encoding)) {
      child.stdout.setEncoding(encoding);
      child.stderr.setEncoding(encoding);
    }
    whenever(() => child.kill(options.killSignal));
    if (done !== undefined) enqueueTask(() => done(maybe() ? exitError() : null, childOutput(encoding), childOutput(encoding)));
    return child;
  },
  [nodeSymbols.promisify](file, args, options) {
    return promiseOfOutput((callback) => execFile(file, args, options, callback));
  },
};

// The message quotes what the child wrote on standard error.
function exitError() {
  const error = spawnError();
  error.message = childText();
  error.code = maybe() ? anyExitCode() : $native.anyString();
  error.killed = maybe();
  error.signal = anySignalName();
  error.cmd = $native.anyString();
  return error;
}

function promiseOfOutput(start) {
  const promise = newPromise();
  promise.child = start((error, stdout, stderr) => {
    if (error === null) return resolvePromise(promise, { stdout, stderr });
    error.stdout = stdout;
    error.stderr = stderr;
    rejectPromise(promise, error);
  });
  return promise;
}
