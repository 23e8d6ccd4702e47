// What fs tells of files and folders, and of changes to them.

function anySize(options) {
  return optionsOf(options).bigint ? BigInt(anyCount()) * BigInt($native.anyNumber() | 0) : $native.anyNumber();
}

function anyStats(options) {
  const n = anySize(options);
  const stats = {
    __proto__: Stats.prototype,
    dev: n, mode: n, nlink: n, uid: n, gid: n, rdev: n, blksize: n, ino: n, size: n, blocks: n,
    atimeMs: n, mtimeMs: n, ctimeMs: n, birthtimeMs: n,
  };
  if (typeof n !== "number") stats.atimeNs = stats.mtimeNs = stats.ctimeNs = stats.birthtimeNs = n;
  return stats;
}

function statsIfAny(options) {
  return optionsOf(options).throwIfNoEntry === false && maybe() ? undefined : anyStats(options);
}

function anyFileSystemStats(options) {
  const n = anySize(options);
  return { type: n, bsize: n, blocks: n, bfree: n, bavail: n, files: n, ffree: n };
}

Stats = {
  $constructor(...values) { // length 14
    return useUnknownConstructor("fs.Stats", this, new.target, values);
  },
};

Stats.prototype = {
  constructor: Stats,
  isDirectory() { // enumerable
    return maybe();
  },
  isFile() { // enumerable
    return maybe();
  },
  isBlockDevice() { // enumerable
    return maybe();
  },
  isCharacterDevice() { // enumerable
    return maybe();
  },
  isSymbolicLink() { // enumerable
    return maybe();
  },
  isFIFO() { // enumerable
    return maybe();
  },
  isSocket() { // enumerable
    return maybe();
  },
  get atime() { // enumerable
    return new Date($native.anyNumber());
  },
  set atime(value) {
    $defineValue(this, "atime", value, true, true, true);
  },
  get mtime() { // enumerable
    return new Date($native.anyNumber());
  },
  set mtime(value) {
    $defineValue(this, "mtime", value, true, true, true);
  },
  get ctime() { // enumerable
    return new Date($native.anyNumber());
  },
  set ctime(value) {
    $defineValue(this, "ctime", value, true, true, true);
  },
  get birthtime() { // enumerable
    return new Date($native.anyNumber());
  },
  set birthtime(value) {
    $defineValue(this, "birthtime", value, true, true, true);
  },
};

function anyDirent(options) {
  return { __proto__: Dirent.prototype, name: anyFileName(options), parentPath: fileText(), path: fileText() };
}

Dirent = {
  $constructor(name, type, path) {
    touchWorld("fs.Dirent");
    return { __proto__: prototypeFor(new.target, Dirent.prototype), name, parentPath: path, path };
  },
};

Dirent.prototype = {
  constructor: Dirent,
  isDirectory() {
    return maybe();
  },
  isFile() {
    return maybe();
  },
  isBlockDevice() {
    return maybe();
  },
  isCharacterDevice() {
    return maybe();
  },
  isSymbolicLink() {
    return maybe();
  },
  isFIFO() {
    return maybe();
  },
  isSocket() {
    return maybe();
  },
};

function anyDir(path, options) {
  const dir = { __proto__: Dir.prototype };
  dir.$path = path;
  dir.$entry = anyDirent(options);
  return dir;
}

Dir = {
  $constructor(...values) { // length 3
    return useUnknownConstructor("fs.Dir", this, new.target, values);
  },
};

Dir.prototype = {
  constructor: Dir,
  get path() {
    return this.$path;
  },
  read(callback) {
    const entry = maybe() ? this.$entry : null;
    if (callback === undefined) return settleLater(entry);
    callBackLater(fileCallback("Dir.read", callback), entry);
  },
  readSync() {
    return fileResult("Dir.readSync", maybe() ? this.$entry : null);
  },
  close(callback) {
    if (callback === undefined) return settleLater(undefined);
    callBackLater(callback);
  },
  closeSync() {
    blockingOperation("Dir.closeSync");
  },
  entries() {
    return outsideIterator(this.$entry);
  },
  [Symbol.asyncIterator]() {
    return outsideIterator(this.$entry);
  },
  [Symbol.dispose]() {
    this.closeSync();
  },
  [Symbol.asyncDispose]() {
    return this.close();
  },
};

function anyChange() {
  return maybe() ? "rename" : "change";
}

function watchChanges(options, listener) {
  blockingOperation("fs.watch");
  const watcher = new FSWatcher();
  if (listener !== undefined) watcher.addListener("change", listener);
  whenever(() => watcher.emit("change", anyChange(), maybe() ? anyFileName(options) : null));
  whenever(() => watcher.emit("error", outsideError()));
  whenAborted(options.signal, () => watcher.close());
  return watcher;
}

FSWatcher = {
  __proto__: EventEmitter,
  $constructor() {
    return emitterFor(FSWatcher, this, new.target);
  },
};

FSWatcher.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: FSWatcher,
  close() {
    if (maybe()) enqueueTick(() => this.emit("close"));
  },
  ref: returnReceiver,
  unref: returnReceiver,
};

function watchStats(options, listener) {
  const watcher = new StatWatcher();
  watcher.addListener("change", listener);
  whenever(() => watcher.emit("change", anyStats(options), anyStats(options)));
  whenever(() => watcher.emit("stop"));
  return watcher;
}

StatWatcher = {
  __proto__: EventEmitter,
  $constructor() {
    return emitterFor(StatWatcher, this, new.target);
  },
};

StatWatcher.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: StatWatcher,
  stop() {
  },
  ref: returnReceiver,
  unref: returnReceiver,
};
