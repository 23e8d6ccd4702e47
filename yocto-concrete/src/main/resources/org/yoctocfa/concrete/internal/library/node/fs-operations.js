// The operations of fs that take more than a line. Where Node builds one from other members of the
// module, so does its model, because packages such as graceful-fs replace those members.

function fileCallback(name, first, second, third, fourth, fifth) {
  startOperation(name);
  const callback = callbackAmong(first, second, third, fourth, fifth);
  if (callback === undefined) throw argumentError();
  return callback;
}

function fileResult(name, value) {
  blockingOperation(name);
  return value;
}

function throwIfError(error) {
  if (error) throw error;
}

function fileContent(options) {
  return isTextEncoding(optionsOf(options).encoding) ? fileText() : fileBytes();
}

function anyFileName(options) {
  return optionsOf(options).encoding === "buffer" ? fileBytes() : fileText();
}

function firstFolderMade(options) {
  return optionsOf(options).recursive && maybe() ? fileText() : undefined;
}

function folderEntry(options) {
  return optionsOf(options).withFileTypes ? anyDirent(options) : anyFileName(options);
}

function folderEntries(options) {
  const entries = [];
  while (maybe()) $append(entries, folderEntry(options));
  return entries;
}

function globMatch(options) {
  const exclude = optionsOf(options).exclude;
  if (typeof exclude === "function") {
    while (maybe()) exclude(folderEntry(options));
    whenever(() => exclude(folderEntry(options)));
  }
  return folderEntry(options);
}

function globMatches(options) {
  const matches = [];
  while (maybe()) $append(matches, globMatch(options));
  return matches;
}

// The buffer that `read` fills: its argument, that of its options, or a new one.
function readTarget(target) {
  if (typeof target !== "object" || target === null) return fileBytes();
  return "byteLength" in target ? target : (target.buffer ?? fileBytes());
}

function readWholeFileSync(path, options) {
  const fs = $intrinsic("node:fs");
  const encoding = optionsOf(options).encoding;
  blockingOperation("fs.readFileSync");
  if (encoding !== "utf8" && encoding !== "utf-8") {
    const fd = typeof path === "number" ? path : fs.openSync(path, optionsOf(options).flag ?? "r", 0o666);
    try {
      do fs.readSync(fd, fileBytes(), anyCount(), anyCount());
      while (maybe());
    } finally {
      if (typeof path !== "number") fs.closeSync(fd);
    }
  }
  return fileContent(options);
}

function writeWholeFile(path, data, options, callback) {
  const fs = $intrinsic("node:fs");
  const buffer = typeof data === "string" ? bytesFrom(data) : data;
  const writeTo = (fd) => {
    const finish = (error) => {
      if (typeof path === "number") callback(error);
      else fs.close(fd, (closeError) => callback(error ?? closeError));
    };
    fs.write(fd, buffer, anyCount(), anyCount(), null, (error) => {
      if (error) finish(error);
      else if (maybe()) writeTo(fd);
      else if (options.flush) fs.fsync(fd, finish);
      else finish(null);
    });
  };
  if (options.signal?.aborted) callback(abortError(options.signal.reason));
  else if (typeof path === "number") writeTo(path);
  else fs.open(path, $native.anyString(), options.mode ?? 0o666, (error, fd) => (error ? callback(error) : writeTo(fd)));
}

function writeWholeFileSync(path, data, options) {
  if (typeof data === "string" && maybe()) return;
  const fs = $intrinsic("node:fs");
  const fd = typeof path === "number" ? path : fs.openSync(path, $native.anyString(), options.mode ?? 0o666);
  try {
    while (maybe()) fs.writeSync(fd, typeof data === "string" ? bytesFrom(data) : data, anyCount(), anyCount());
    if (options.flush) fs.fsyncSync(fd);
  } finally {
    if (typeof path !== "number") fs.closeSync(fd);
  }
}

function truncateFile(path, callback) {
  const fs = $intrinsic("node:fs");
  if (typeof path === "number") return fs.ftruncate(path, anyCount(), callback);
  fs.open(path, "r+", (error, fd) => {
    if (error) callback(error);
    else callBackLater((failure) => fs.close(fd, (closeError) => callback(failure ?? closeError)));
  });
}

function truncateFileSync(path, size) {
  const fs = $intrinsic("node:fs");
  const fd = typeof path === "number" ? path : fs.openSync(path, "r+");
  try {
    fs.ftruncateSync(fd, size ?? 0);
  } finally {
    if (typeof path !== "number") fs.closeSync(fd);
  }
}

function removeTree(path, callback) {
  const fs = $intrinsic("node:fs");
  const step = () => {
    const file = maybe() ? path : fileBytes();
    if (maybe()) callback(maybe() ? outsideError() : maybe() ? null : undefined);
    else if (maybe()) fs.lstat(file, step);
    else if (maybe()) fs.readdir(file, "buffer", step);
    else if (maybe()) fs.rmdir(file, step);
    else fs.unlink(file, step);
  };
  fs.lstat(path, step);
}

function removeTreeSync(path) {
  const fs = $intrinsic("node:fs");
  while (maybe()) {
    const file = maybe() ? path : fileBytes();
    try {
      if (maybe()) fs.lstatSync(file, { bigint: false, throwIfNoEntry: maybe() });
      else if (maybe()) fs.readdirSync(file, "buffer");
      else if (maybe()) fs.rmdirSync(file);
      else fs.unlinkSync(file);
    } catch (error) {
      if (maybe()) throw error;
    }
  }
}

function copyTree(options) {
  const promise = settleLater(undefined);
  const filter = options.filter;
  if (typeof filter === "function") {
    const fail = (error) => rejectPromise(promise, error);
    const ask = () => {
      try {
        awaitValue(filter(fileText(), fileText()), () => {}, fail);
      } catch (error) {
        fail(error);
      }
    };
    if (maybe()) ask();
    whenever(ask);
  }
  return promise;
}

function copyTreeSync(options) {
  while (typeof options.filter === "function" && maybe()) {
    options.filter(fileText(), fileText());
    blockingOperation("fs.cpSync");
  }
}

// These members have properties of their own. `util.promisify` gives most of them an object.

fsExists = {
  $function(path, callback) {
    touchWorld("fs.exists");
    checkFunction(callback, "cb");
    try {
      $intrinsic("node:fs").access(path, 0, (error) => callback(!error));
    } catch {
      callback(false);
    }
  },
  name: "exists", // read-only
  [nodeSymbols.promisify](path) {
    const promise = newPromise();
    $intrinsic("node:fs").exists(path, (exists) => resolvePromise(promise, exists));
    return promise;
  },
};

fsRead = {
  $function(fd, target, offset, length, position, callback) {
    const buffer = readTarget(target);
    const done = fileCallback("fs.read", target, offset, length, position, callback);
    transferLater(done, receiveInto(buffer, fileBytes()), buffer);
  },
  name: "read", // read-only
  [nodeSymbols.promisify](fd, target) {
    const buffer = readTarget(target);
    return filePromise("fs.read", { bytesRead: receiveInto(buffer, fileBytes()), buffer });
  },
};

fsReadv = {
  $function(fd, buffers, position, callback) {
    const done = fileCallback("fs.readv", position, callback);
    transferLater(done, receiveInto(buffers[anyCount()], fileBytes()), buffers);
  },
  name: "readv", // read-only
  [nodeSymbols.promisify](fd, buffers) {
    return filePromise("fs.readv", { bytesRead: receiveInto(buffers[anyCount()], fileBytes()), buffers });
  },
};

fsWrite = {
  $function(fd, buffer, offset, length, position, callback) {
    transferLater(fileCallback("fs.write", offset, length, position, callback), anyCount(), buffer);
  },
  name: "write", // read-only
  [nodeSymbols.promisify](fd, buffer) {
    return filePromise("fs.write", { bytesWritten: anyCount(), buffer });
  },
};

fsWritev = {
  $function(fd, buffers, position, callback) {
    transferLater(fileCallback("fs.writev", position, callback), anyCount(), buffers);
  },
  name: "writev", // read-only
  [nodeSymbols.promisify](fd, buffers) {
    return filePromise("fs.writev", { bytesWritten: anyCount(), buffer: buffers });
  },
};

// The callback of a read or a write gets the count and the buffer even with an error.
function transferLater(callback, count, buffer) {
  enqueueTask(() => callback(maybe() ? outsideError() : null, count, buffer));
}

fsRealpath = {
  $function(path, options, callback) {
    const fs = $intrinsic("node:fs");
    const done = fileCallback("fs.realpath", options, callback);
    const step = (error) => {
      if (error) done(error);
      else if (maybe()) done(null, anyFileName(options));
      else if (maybe()) fs.lstat(fileText(), step);
      else if (maybe()) fs.stat(fileText(), step);
      else fs.readlink(fileText(), step);
    };
    enqueueTick(() => step(null));
    if (maybe()) fs.lstat(fileText(), step);
  },
  name: "realpath", // read-only
  native(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.realpath.native", options, callback), anyFileName(options));
  },
};

fsRealpathSync = {
  $function(path, options) {
    return fileResult("fs.realpathSync", anyFileName(options));
  },
  name: "realpathSync", // read-only
  native(path, options) { // enumerable
    return fileResult("fs.realpathSync.native", anyFileName(options));
  },
};
