// The module readline. Each chunk of input may give any lines. Moving the cursor is real.

node:readline = {
  Interface: ReadlineInterface, // enumerable
  createInterface(input, output, completer, terminal) { // enumerable
    return new ReadlineInterface(input, output, completer, terminal);
  },
  clearLine(stream, direction, callback) { // enumerable
    return writeControl(stream, direction < 0 ? "\x1b[1K" : direction > 0 ? "\x1b[0K" : "\x1b[2K", callback);
  },
  clearScreenDown(stream, callback) { // enumerable
    return writeControl(stream, "\x1b[0J", callback);
  },
  cursorTo(stream, x, y, callback) { // enumerable
    if (x !== x || y !== y) throw invalidArgValue(x !== x ? "x" : "y", NaN);
    if (stream != null && typeof x !== "number" && typeof y === "number") {
      throw codedTypeError("ERR_INVALID_CURSOR_POS", "Cannot set cursor row without setting its column");
    }
    let control = "";
    if (typeof x === "number") control = typeof y === "number" ? `\x1b[${y + 1};${x + 1}H` : `\x1b[${x + 1}G`;
    return writeControl(stream, control, typeof y === "function" ? y : callback);
  },
  moveCursor(stream, dx, dy, callback) { // enumerable
    const across = dx < 0 ? `\x1b[${-dx}D` : dx > 0 ? `\x1b[${dx}C` : "";
    const down = dy < 0 ? `\x1b[${-dy}A` : dy > 0 ? `\x1b[${dy}B` : "";
    return writeControl(stream, across + down, callback);
  },
  emitKeypressEvents(stream, lines) { // enumerable, length 1
    touchWorld("readline.emitKeypressEvents");
    emitKeys(stream);
  },
  promises: node:readline/promises, // enumerable
};

node:readline/promises = {
  Interface: ReadlinePromisesInterface, // enumerable
  createInterface(input, output, completer, terminal) { // enumerable
    return new ReadlinePromisesInterface(input, output, completer, terminal);
  },
};

function writeControl(stream, control, callback) {
  if (callback !== undefined) checkFunction(callback, "callback");
  if (stream != null && control !== "") return stream.write(control, callback);
  if (callback !== undefined) enqueueTick(() => callback(null));
  return true;
}

function emitKeys(stream) {
  stream.on("data", (chunk) => {
    const text = maybe() ? textFrom(chunk) : undefined;
    const key = { sequence: textFrom(chunk), name: text, code: text, ctrl: maybe(), meta: maybe(), shift: maybe() };
    while (maybe()) stream.emit("keypress", text, key);
    // A lone escape is given after a pause.
    whenever(() => stream.emit("keypress", text, key));
  });
}

function initLines(lines, source, output, completer, terminal) {
  startOperation("readline.Interface");
  const options = source.input ? optionsOf(source) : { input: source, output, completer, terminal };
  const input = options.input;
  lines.input = input;
  lines.output = options.output;
  lines.completer = options.completer;
  lines.terminal = !!(options.terminal ?? options.output?.isTTY);
  lines.history = options.history ?? [];
  lines.line = "";
  lines.cursor = anyCount();
  lines.$prompt = options.prompt ?? "> ";
  lines.$answer = undefined;
  input.on("error", (error) => lines.emit("error", error));
  input.on("data", (chunk) => receiveLines(lines, chunk));
  input.on("end", () => {
    if (maybe()) lines.emit("line", textFrom(lines.line));
    lines.close();
  });
  if (lines.terminal) {
    emitKeys(input);
    input.on("keypress", (text) => receiveLines(lines, text));
    input.setRawMode?.(true);
  }
  whenAborted(options.signal, () => lines.close());
  input.resume();
  return lines;
}

function receiveLines(lines, chunk) {
  while (maybe()) {
    const line = textFrom(chunk);
    const answer = lines.$answer;
    lines.line = maybe() ? line : "";
    if (lines.terminal) editLine(lines, line);
    if (answer === undefined || maybe()) lines.emit("line", line);
    else answer(line);
  }
}

// What keys may do on a terminal.
function editLine(lines, line) {
  if (maybe()) lines._writeToOutput(line);
  if (maybe()) $append(lines.history, line);
  if (maybe()) lines.emit("history", lines.history);
  if (maybe()) lines.emit("SIGINT");
  if (maybe()) lines.emit("SIGTSTP");
  whenever(() => lines.emit("SIGCONT"));
  if (maybe()) lines.close();
  if (maybe() && typeof lines.completer === "function") {
    lines.pause();
    lines.completer(line, () => lines.resume());
  }
}

function askQuestion(lines, query, answer) {
  if (lines.closed) throw codedError("ERR_USE_AFTER_CLOSE", "readline was closed");
  lines.$answer = answer;
  lines.setPrompt(query);
  lines.prompt();
}

function promiseOfAnswer(lines, query, options) {
  const promise = newPromise();
  try {
    askQuestion(lines, query, (line) => resolvePromise(promise, line));
    whenAborted(options?.signal, (error) => rejectPromise(promise, error));
    if (lines.terminal) whenever(() => rejectPromise(promise, abortError(undefined)));
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}

LinesPrototype = {
  __proto__: EventEmitter.prototype,
  setPrompt(prompt) {
    this.$prompt = prompt;
  },
  getPrompt() {
    return this.$prompt;
  },
  prompt(preserveCursor) {
    if (this.paused) this.resume();
    this._writeToOutput(this.$prompt);
  },
  write(data, key) {
    if (this.paused) this.resume();
    receiveLines(this, data);
  },
  pause() {
    this.input.pause();
    this.paused = true;
    this.emit("pause");
    return this;
  },
  resume() {
    this.input.resume();
    this.paused = false;
    this.emit("resume");
    return this;
  },
  close() {
    if (this.closed && maybe()) return;
    this.pause();
    if (this.terminal) this.input.setRawMode?.(false);
    this.closed = true;
    this.emit("close");
  },
  clearLine() {
    this._writeToOutput("\r\n");
  },
  getCursorPos() {
    return { cols: anyCount(), rows: anyCount() };
  },
  get columns() {
    return this.output?.columns || Infinity;
  },
  _writeToOutput(text) {
    this.output?.write(maybe() ? text : $native.anyString());
  },
  [Symbol.asyncIterator]() {
    const iterator = outsideIterator(textFrom(this.line));
    this.on("line", (line) => (iterator.$value = line));
    return iterator;
  },
  [Symbol.dispose]() {
    this.close();
  },
};

ReadlineInterface = {
  __proto__: EventEmitter,
  $constructor(input, output, completer, terminal) {
    return initLines(emitterFor(ReadlineInterface, this, new.target), input, output, completer, terminal);
  },
  name: "Interface", // read-only
};

ReadlineInterface.prototype = {
  __proto__: LinesPrototype,
  constructor: ReadlineInterface,
  question: readlineQuestion, // enumerable
};

readlineQuestion = {
  $function(query, options, callback) {
    askQuestion(this, query, callbackAmong(options, callback));
  },
  name: "question", // read-only
  [nodeSymbols.promisify](query, options) {
    return promiseOfAnswer(this, query, options);
  },
};

ReadlinePromisesInterface = {
  __proto__: EventEmitter,
  $constructor(input, output, completer, terminal) { // length 0
    if (new.target === undefined) throw classNeedsNew("Interface");
    return initLines(emitterFor(ReadlinePromisesInterface, this, new.target), input, output, completer, terminal);
  },
  name: "Interface", // read-only
};

ReadlinePromisesInterface.prototype = {
  __proto__: LinesPrototype,
  constructor: ReadlinePromisesInterface,
  question(query, options) { // length 1
    return promiseOfAnswer(this, query, options);
  },
};
