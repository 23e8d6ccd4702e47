// The standard streams of `process`, and node:tty. A run has no terminal; an analysis allows for one.
// Output is written at once, so those two streams need none of the buffering of a Writable.

standardOutput = {
  __proto__: StandardWriter.prototype,
  _events: standardOutputEvents, // enumerable
  fd: 1, // enumerable
  $isTTY: undefined,
  $columns: undefined,
  $rows: undefined,
};

standardOutputEvents = {
  __proto__: null,
};

standardError = {
  __proto__: StandardWriter.prototype,
  _events: standardErrorEvents, // enumerable
  fd: 2, // enumerable
  $isTTY: undefined,
  $columns: undefined,
  $rows: undefined,
};

standardErrorEvents = {
  __proto__: null,
};

StandardWriter = {
  __proto__: Writable,
  $constructor(fd) {
    if (fd !== 1 && fd !== 2) touchWorld("node:tty.WriteStream");
    return fd === 2 ? standardError : standardOutput;
  },
  name: "WriteStream", // read-only
};

StandardWriter.prototype = {
  __proto__: Writable.prototype,
  constructor: StandardWriter,
  _isStdio: true,
  writable: true,
  readable: false,
  write(chunk, encoding, callback) { // enumerable
    if (chunk === null) throw codedTypeError("ERR_STREAM_NULL_VALUES", "May not write null values to stream");
    if (typeof chunk !== "string" && chunkAsBuffer(chunk) === undefined) throw notAChunk(chunk);
    this._write(chunk, typeof encoding === "string" ? encoding : "utf8", Function.prototype);
    const done = typeof encoding === "function" ? encoding : callback;
    if (typeof done === "function") enqueueTick(() => done(null));
    return !$native.anyBoolean();
  },
  _write(chunk, encoding, callback) { // enumerable
    if (!$native.inAnalysis()) {
      const isText = typeof chunk === "string" && (encoding === "utf8" || encoding === "utf-8");
      const bytes = isText ? undefined : (chunkAsBuffer(chunk) ?? Buffer.from(chunk, encoding));
      // A character may be split between two writes.
      $native.write(this.fd === 2, isText ? chunk : (this.$decoder ??= new StringDecoder("utf8")).write(bytes));
    }
    callback();
  },
  end(chunk, encoding, callback) { // enumerable
    if (chunk != null && typeof chunk !== "function") this.write(chunk, typeof encoding === "string" ? encoding : undefined);
    const done = typeof chunk === "function" ? chunk : typeof encoding === "function" ? encoding : callback;
    enqueueTick(() => {
      if (typeof done === "function") done(null);
      this.emit("finish");
      this.destroy();
    });
    return this;
  },
  // The stream stays open, as in Node.
  destroy(error) { // enumerable
    enqueueTick(() => {
      if (error) this.emit("error", error);
      this.emit("close");
    });
    return this;
  },
  cork() { // enumerable
  },
  uncork() { // enumerable
  },
  setDefaultEncoding() { // enumerable, length 1
    return this;
  },
  get isTTY() {
    return this.$isTTY ?? ($native.anyBoolean() || undefined);
  },
  set isTTY(value) {
    this.$isTTY = value;
  },
  get columns() {
    return this.$columns ?? terminalSize();
  },
  set columns(value) {
    this.$columns = value;
  },
  get rows() {
    return this.$rows ?? terminalSize();
  },
  set rows(value) {
    this.$rows = value;
  },
  getWindowSize() { // enumerable
    return [this.columns, this.rows];
  },
  getColorDepth() { // enumerable
    return hostNumber(1);
  },
  hasColors() { // enumerable, length 2
    return $native.anyBoolean();
  },
  cursorTo(x, y, callback) { // enumerable
    const moves = typeof y === "number" ? "\x1b[" + (y + 1) + ";" + (x + 1) + "H" : "\x1b[" + (x + 1) + "G";
    return this.write(moves, typeof y === "function" ? y : callback);
  },
  moveCursor(dx, dy, callback) { // enumerable
    const across = dx < 0 ? "\x1b[" + -dx + "D" : dx > 0 ? "\x1b[" + dx + "C" : "";
    return this.write(across + (dy < 0 ? "\x1b[" + -dy + "A" : dy > 0 ? "\x1b[" + dy + "B" : ""), callback);
  },
  clearLine(direction, callback) { // enumerable
    return this.write(direction < 0 ? "\x1b[1K" : direction > 0 ? "\x1b[0K" : "\x1b[2K", callback);
  },
  clearScreenDown(callback) { // enumerable
    return this.write("\x1b[0J", callback);
  },
};

// A pipe or a terminal may fill up, break or be resized at any time.
function openedWriter(stream) {
  if ($native.anyBoolean()) {
    enqueueTask(() => {
      if (stream._events.drain !== undefined) stream.emit("drain");
      if (stream._events.resize !== undefined) stream.emit("resize");
      if (stream._events.error !== undefined) stream.emit("error", codedError("EPIPE", "write EPIPE"));
    });
  }
  return stream;
}

// The console writes to a stream whose methods the program has replaced. Gives whether it has.
function printsThrough(stream, text) {
  const write = stream.write;
  if (write === $intrinsic("StandardWriter.prototype.write") && stream._write === $intrinsic("StandardWriter.prototype._write")) return false;
  const indent = $native.fill(" ", 2 * consoleState.$depth);
  $call(write, stream, indent + $native.replaceEach(text, "\n", "\n" + indent) + "\n", Function.prototype);
  return true;
}

function terminalSize() {
  return $native.anyBoolean() ? $native.anyNumber() : undefined;
}

StandardReader = {
  __proto__: Readable,
  $constructor(fd) {
    const state = newReadableState(undefined, false);
    const stream = newReadable(prototypeFor(new.target, StandardReader.prototype), state);
    startStream(stream, state, undefined);
    stream.fd = fd;
    stream.isRaw = false;
    if ($native.anyBoolean()) stream.isTTY = true;
    return stream;
  },
  name: "ReadStream", // read-only
};

StandardReader.prototype = {
  __proto__: Readable.prototype,
  constructor: StandardReader,
  _read() { // enumerable, length 1
    touchWorld("process.stdin");
    enqueueTask(() => {
      if ($native.anyBoolean()) this.destroy(codedError($native.anyString(), $native.anyString()));
      else this.push($native.anyBoolean() ? Buffer.from($native.anyString()) : null);
    });
  },
  setRawMode(mode) { // enumerable
    this.isRaw = !!mode;
    return this;
  },
  ref() { // enumerable
    return this;
  },
  unref() { // enumerable
    return this;
  },
};

node:tty = {
  isatty(fd) { // enumerable
    return typeof fd === "number" && $native.anyBoolean();
  },
  ReadStream: StandardReader, // enumerable
  WriteStream: StandardWriter, // enumerable
};
