// fs.ReadStream and fs.WriteStream, which work through the members of fs or of `options.fs`.

function initFileStream(stream, path, options, flags) {
  const fd = options.fd;
  stream.$fs = options.fs ?? $intrinsic("node:fs");
  stream.$handle = $isObject(fd) ? fd : undefined;
  stream.fd = $isObject(fd) ? fd.fd : (fd ?? null);
  stream.path = $isObject(path) && "href" in path ? textFrom(path) : path;
  stream.flags = options.flags ?? flags;
  stream.mode = options.mode ?? 0o666;
  stream.start = options.start;
  stream.pos = options.start === undefined ? undefined : anyCount();
  if ($isObject(fd)) fd.on("close", () => stream.close());
  return stream;
}

function fileStreamOptions(options) {
  return {
    encoding: options.encoding,
    defaultEncoding: options.encoding,
    highWaterMark: options.highWaterMark,
    emitClose: options.emitClose,
    signal: options.signal,
    autoDestroy: options.autoClose ?? true,
  };
}

function openFileStream(callback) {
  if (typeof this.fd === "number") {
    callback();
  } else if (this.open !== openNothing) {
    // A subclass that replaces `open` emits "open" or "error" itself, and so ends the construction.
    this.open();
    enqueueTask(() => callback(maybe() ? outsideError() : undefined));
  } else {
    this.$fs.open(this.path, this.flags, this.mode, (error, fd) => {
      if (error) return callback(error);
      this.fd = fd;
      callback();
      this.emit("open", fd);
      this.emit("ready");
    });
  }
}

function openNothing() {
}

function closeFileStream(error, callback) {
  const close = () => {
    const fd = this.fd;
    this.fd = null;
    if (!fd) callback(error);
    else if (this.$handle !== undefined) awaitValue(this.$handle.close(), () => callback(error), callback);
    else this.$fs.close(fd, (closeError) => callback(closeError || error));
  };
  if (this.flush && this.fd) this.$fs.fsync(this.fd, close);
  else close();
}

function isFileStreamPending() {
  return this.fd === null;
}

FileReadStream = {
  __proto__: Readable,
  $constructor(path, given) {
    startOperation("fs.ReadStream");
    const options = optionsOf(given);
    const stream = streamFor(FileReadStream, this, new.target, Readable, fileStreamOptions(options));
    stream.end = options.end ?? Infinity;
    stream.bytesRead = anyCount();
    return initFileStream(stream, path, options, "r");
  },
  name: "ReadStream", // read-only
};

FileReadStream.prototype = {
  __proto__: Readable.prototype,
  constructor: FileReadStream,
  open: openNothing, // enumerable
  _construct: openFileStream, // enumerable
  _destroy: closeFileStream, // enumerable
  _read(size) { // enumerable
    if (maybe()) return void this.push(null);
    this.$fs.read(this.fd, fileBytes(), 0, anyCount(), this.pos, (error) => {
      this.bytesRead = anyCount();
      if (error) this.destroy(error);
      else this.push(maybe() ? fileBytes() : null);
    });
  },
  close(callback) { // enumerable
    if (typeof callback === "function") $call($intrinsic("node:stream.finished"), undefined, this, callback);
    this.destroy();
  },
  get pending: isFileStreamPending,
  get autoClose() {
    return maybe();
  },
  set autoClose(value) {
  },
};

FileWriteStream = {
  __proto__: Writable,
  $constructor(path, given) {
    startOperation("fs.WriteStream");
    const options = optionsOf(given);
    const stream = streamFor(FileWriteStream, this, new.target, Writable, fileStreamOptions(options));
    stream.flush = options.flush ?? false;
    stream.bytesWritten = anyCount();
    return initFileStream(stream, path, options, "w");
  },
  name: "WriteStream", // read-only
};

FileWriteStream.prototype = {
  __proto__: Writable.prototype,
  constructor: FileWriteStream,
  open: openNothing, // enumerable
  _construct: openFileStream, // enumerable
  _destroy: closeFileStream, // enumerable
  _write(data, encoding, callback) { // enumerable
    const fs = this.$fs;
    const written = (error) => {
      this.bytesWritten = anyCount();
      callback(error);
    };
    // Node gathers the chunks that wait, if it can.
    if (typeof fs.writev === "function" && maybe()) fs.writev(this.fd, [data], this.pos, written);
    else fs.write(this.fd, data, 0, anyCount(), this.pos, written);
  },
  close(callback) { // enumerable
    if (callback) {
      if (this.closed) return enqueueTick(() => callback());
      this.on("close", callback);
    }
    if (!this.autoClose) this.on("finish", this.destroy);
    this.end();
  },
  destroySoon(chunk, encoding, callback) { // enumerable
    return this.end(chunk, encoding, callback);
  },
  get pending: isFileStreamPending,
  get autoClose() {
    return maybe();
  },
  set autoClose(value) {
  },
};
