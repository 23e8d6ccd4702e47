// The module fs/promises.

node:fs/promises = {
  access(path, mode) { // enumerable
    return filePromise("fs.promises.access", undefined);
  },
  appendFile(path, data, options) { // enumerable
    touchWorld("fs.promises.appendFile");
    return drainChunks(data);
  },
  chmod(path, mode) { // enumerable
    return filePromise("fs.promises.chmod", undefined);
  },
  chown(path, uid, gid) { // enumerable
    return filePromise("fs.promises.chown", undefined);
  },
  copyFile(source, destination, mode) { // enumerable
    return filePromise("fs.promises.copyFile", undefined);
  },
  cp(source, destination, options) { // enumerable
    touchWorld("fs.promises.cp");
    return copyTree(optionsOf(options));
  },
  glob(pattern, options) { // enumerable
    touchWorld("fs.promises.glob");
    return outsideIterator(globMatch(options));
  },
  lchmod(path, mode) { // enumerable
    return filePromise("fs.promises.lchmod", undefined);
  },
  lchown(path, uid, gid) { // enumerable
    return filePromise("fs.promises.lchown", undefined);
  },
  link(existing, path) { // enumerable
    return filePromise("fs.promises.link", undefined);
  },
  lstat(path, options) { // enumerable
    return filePromise("fs.promises.lstat", anyStats(options));
  },
  lutimes(path, atime, mtime) { // enumerable
    return filePromise("fs.promises.lutimes", undefined);
  },
  mkdir(path, options) { // enumerable
    return filePromise("fs.promises.mkdir", firstFolderMade(options));
  },
  mkdtemp(prefix, options) { // enumerable
    return filePromise("fs.promises.mkdtemp", anyFileName(options));
  },
  open(path, flags, mode) { // enumerable
    return filePromise("fs.promises.open", anyFileHandle());
  },
  opendir(path, options) { // enumerable
    return filePromise("fs.promises.opendir", anyDir(path, options));
  },
  readdir(path, options) { // enumerable
    return filePromise("fs.promises.readdir", folderEntries(options));
  },
  readFile(path, options) { // enumerable
    return filePromise("fs.promises.readFile", fileContent(options));
  },
  readlink(path, options) { // enumerable
    return filePromise("fs.promises.readlink", anyFileName(options));
  },
  realpath(path, options) { // enumerable
    return filePromise("fs.promises.realpath", anyFileName(options));
  },
  rename(from, to) { // enumerable
    return filePromise("fs.promises.rename", undefined);
  },
  rm(path, options) { // enumerable
    touchWorld("fs.promises.rm");
    return promiseToRemove(path, optionsOf(options));
  },
  rmdir(path, options) { // enumerable
    touchWorld("fs.promises.rmdir");
    return promiseToRemove(path, optionsOf(options));
  },
  stat(path, options) { // enumerable
    return filePromise("fs.promises.stat", anyStats(options));
  },
  statfs(path, options) { // enumerable
    return filePromise("fs.promises.statfs", anyFileSystemStats(options));
  },
  symlink(target, path, type) { // enumerable
    return filePromise("fs.promises.symlink", undefined);
  },
  truncate(path, size) { // enumerable
    return filePromise("fs.promises.truncate", undefined);
  },
  unlink(path) { // enumerable
    return filePromise("fs.promises.unlink", undefined);
  },
  utimes(path, atime, mtime) { // enumerable
    return filePromise("fs.promises.utimes", undefined);
  },
  watch(path, options) { // enumerable
    touchWorld("fs.promises.watch");
    return outsideIterator({ eventType: anyChange(), filename: maybe() ? anyFileName(options) : null });
  },
  writeFile(path, data, options) { // enumerable
    touchWorld("fs.promises.writeFile");
    return drainChunks(data);
  },
  constants: fsConstants, // enumerable
};

function filePromise(name, value) {
  touchWorld(name);
  return settleLater(value);
}

function promiseToRemove(path, options) {
  const promise = newPromise();
  enqueueTask(() => {
    try {
      removeTree(path, (error) => (error ? rejectPromise(promise, error) : resolvePromise(promise, undefined)));
    } catch (error) {
      rejectPromise(promise, error);
    }
  });
  return promise;
}

function anyFileHandle() {
  return { __proto__: FileHandle.prototype, _events: $create("OBJECT", null), _eventsCount: 0, fd: $native.anyNumber() };
}

FileHandle = {
  __proto__: EventEmitter,
  $constructor() {
    throw illegalConstructor();
  },
};

FileHandle.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: FileHandle,
  chmod(mode) {
    return settleLater(undefined);
  },
  chown(uid, gid) {
    return settleLater(undefined);
  },
  datasync() {
    return settleLater(undefined);
  },
  sync() {
    return settleLater(undefined);
  },
  truncate(size) {
    return settleLater(undefined);
  },
  utimes(atime, mtime) {
    return settleLater(undefined);
  },
  readFile(options) {
    return settleLater(fileContent(options));
  },
  stat(options) {
    return settleLater(anyStats(options));
  },
  write(buffer, offset, length, position) {
    return settleLater({ bytesWritten: anyCount(), buffer });
  },
  writev(buffers, position) {
    return settleLater({ bytesWritten: anyCount(), buffers });
  },
  readv(buffers, position) {
    return settleLater({ bytesRead: receiveInto(buffers[anyCount()], fileBytes()), buffers });
  },
  appendFile(data, options) {
    return drainChunks(data);
  },
  writeFile(data, options) {
    return drainChunks(data);
  },
  read(target, offset, length, position) {
    const buffer = readTarget(target);
    return settleLater({ bytesRead: receiveInto(buffer, fileBytes()), buffer });
  },
  close() {
    if (maybe()) this.emit("close");
    return settleLater(undefined);
  },
  [Symbol.asyncDispose]() {
    return this.close();
  },
  createReadStream(options) {
    return new FileReadStream(undefined, { ...options, fd: this });
  },
  createWriteStream(options) {
    return new FileWriteStream(undefined, { ...options, fd: this });
  },
  readLines(options) {
    return new ReadlineInterface({ input: this.createReadStream(options), crlfDelay: Infinity });
  },
  $absent: `getAsyncId() readableWebStream()`,
};
