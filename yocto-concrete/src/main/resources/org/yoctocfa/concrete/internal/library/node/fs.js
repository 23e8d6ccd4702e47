// The module fs, with callbacks and blocking. An operation may fail, or give any result of its kind.

node:fs = {
  access(path, mode, callback) { // enumerable
    callBackLater(fileCallback("fs.access", mode, callback));
  },
  accessSync(path, mode) { // enumerable
    blockingOperation("fs.accessSync");
  },
  appendFile(path, data, options, callback) { // enumerable
    const done = fileCallback("fs.appendFile", options, callback);
    $intrinsic("node:fs").writeFile(path, data, optionsOf(options), done);
  },
  appendFileSync(path, data, options) { // enumerable
    startOperation("fs.appendFileSync");
    $intrinsic("node:fs").writeFileSync(path, data, optionsOf(options));
  },
  chmod(path, mode, callback) { // enumerable
    callBackLater(fileCallback("fs.chmod", callback));
  },
  chmodSync(path, mode) { // enumerable
    blockingOperation("fs.chmodSync");
  },
  chown(path, uid, gid, callback) { // enumerable
    callBackLater(fileCallback("fs.chown", callback));
  },
  chownSync(path, uid, gid) { // enumerable
    blockingOperation("fs.chownSync");
  },
  close(fd, callback) { // enumerable
    callBackLater(fileCallback("fs.close", callback, throwIfError));
  },
  closeSync(fd) { // enumerable
    blockingOperation("fs.closeSync");
  },
  copyFile(source, destination, mode, callback) { // enumerable
    callBackLater(fileCallback("fs.copyFile", mode, callback));
  },
  copyFileSync(source, destination, mode) { // enumerable
    blockingOperation("fs.copyFileSync");
  },
  cp(source, destination, options, callback) { // enumerable
    const done = fileCallback("fs.cp", options, callback);
    awaitValue(copyTree(optionsOf(options)), () => done(null), done);
  },
  cpSync(source, destination, options) { // enumerable
    blockingOperation("fs.cpSync");
    copyTreeSync(optionsOf(options));
  },
  createReadStream(path, options) { // enumerable
    return new FileReadStream(path, options);
  },
  createWriteStream(path, options) { // enumerable
    return new FileWriteStream(path, options);
  },
  exists: fsExists, // enumerable
  existsSync(path) { // enumerable
    touchWorld("fs.existsSync");
    return maybe();
  },
  fchmod(fd, mode, callback) { // enumerable
    callBackLater(fileCallback("fs.fchmod", callback));
  },
  fchmodSync(fd, mode) { // enumerable
    blockingOperation("fs.fchmodSync");
  },
  fchown(fd, uid, gid, callback) { // enumerable
    callBackLater(fileCallback("fs.fchown", callback));
  },
  fchownSync(fd, uid, gid) { // enumerable
    blockingOperation("fs.fchownSync");
  },
  fdatasync(fd, callback) { // enumerable
    callBackLater(fileCallback("fs.fdatasync", callback));
  },
  fdatasyncSync(fd) { // enumerable
    blockingOperation("fs.fdatasyncSync");
  },
  fstat(fd, options, callback) { // enumerable
    callBackLater(fileCallback("fs.fstat", options, callback), anyStats(options));
  },
  fstatSync(fd, options) { // enumerable
    return fileResult("fs.fstatSync", anyStats(options));
  },
  fsync(fd, callback) { // enumerable
    callBackLater(fileCallback("fs.fsync", callback));
  },
  fsyncSync(fd) { // enumerable
    blockingOperation("fs.fsyncSync");
  },
  ftruncate(fd, size, callback) { // enumerable
    callBackLater(fileCallback("fs.ftruncate", size, callback));
  },
  ftruncateSync(fd, size) { // enumerable
    blockingOperation("fs.ftruncateSync");
  },
  futimes(fd, atime, mtime, callback) { // enumerable
    callBackLater(fileCallback("fs.futimes", callback));
  },
  futimesSync(fd, atime, mtime) { // enumerable
    blockingOperation("fs.futimesSync");
  },
  glob(pattern, options, callback) { // enumerable
    callBackLater(fileCallback("fs.glob", options, callback), globMatches(options));
  },
  globSync(pattern, options) { // enumerable
    return fileResult("fs.globSync", globMatches(options));
  },
  lchown(path, uid, gid, callback) { // enumerable
    callBackLater(fileCallback("fs.lchown", callback));
  },
  lchownSync(path, uid, gid) { // enumerable
    blockingOperation("fs.lchownSync");
  },
  link(existing, path, callback) { // enumerable
    callBackLater(fileCallback("fs.link", callback));
  },
  linkSync(existing, path) { // enumerable
    blockingOperation("fs.linkSync");
  },
  lstat(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.lstat", options, callback), anyStats(options));
  },
  lstatSync(path, options) { // enumerable
    return fileResult("fs.lstatSync", statsIfAny(options));
  },
  lutimes(path, atime, mtime, callback) { // enumerable
    callBackLater(fileCallback("fs.lutimes", callback));
  },
  lutimesSync(path, atime, mtime) { // enumerable
    blockingOperation("fs.lutimesSync");
  },
  mkdir(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.mkdir", options, callback), firstFolderMade(options));
  },
  mkdirSync(path, options) { // enumerable
    return fileResult("fs.mkdirSync", firstFolderMade(options));
  },
  mkdtemp(prefix, options, callback) { // enumerable
    callBackLater(fileCallback("fs.mkdtemp", options, callback), anyFileName(options));
  },
  mkdtempSync(prefix, options) { // enumerable
    return fileResult("fs.mkdtempSync", anyFileName(options));
  },
  open(path, flags, mode, callback) { // enumerable
    callBackLater(fileCallback("fs.open", flags, mode, callback), anyCount());
  },
  opendir(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.opendir", options, callback), anyDir(path, options));
  },
  opendirSync(path, options) { // enumerable
    return fileResult("fs.opendirSync", anyDir(path, options));
  },
  openSync(path, flags, mode) { // enumerable
    return fileResult("fs.openSync", anyCount());
  },
  read: fsRead, // enumerable
  readdir(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.readdir", options, callback), folderEntries(options));
  },
  readdirSync(path, options) { // enumerable
    return fileResult("fs.readdirSync", folderEntries(options));
  },
  readFile(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.readFile", options, callback), fileContent(options));
  },
  readFileSync(path, options) { // enumerable
    touchWorld("fs.readFileSync");
    return readWholeFileSync(path, options);
  },
  readlink(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.readlink", options, callback), anyFileName(options));
  },
  readlinkSync(path, options) { // enumerable
    return fileResult("fs.readlinkSync", anyFileName(options));
  },
  readSync(fd, buffer, offset, length, position) { // enumerable
    return fileResult("fs.readSync", receiveInto(buffer, fileBytes()));
  },
  readv: fsReadv, // enumerable
  readvSync(fd, buffers, position) { // enumerable
    return fileResult("fs.readvSync", receiveInto(buffers[anyCount()], fileBytes()));
  },
  realpath: fsRealpath, // enumerable
  realpathSync: fsRealpathSync, // enumerable
  rename(from, to, callback) { // enumerable
    callBackLater(fileCallback("fs.rename", callback));
  },
  renameSync(from, to) { // enumerable
    blockingOperation("fs.renameSync");
  },
  rm(path, options, callback) { // enumerable
    removeTree(path, fileCallback("fs.rm", options, callback));
  },
  rmdir(path, options, callback) { // enumerable
    const done = fileCallback("fs.rmdir", options, callback);
    if (optionsOf(options).recursive) removeTree(path, done);
    else callBackLater(done);
  },
  rmdirSync(path, options) { // enumerable
    blockingOperation("fs.rmdirSync");
    if (optionsOf(options).recursive) removeTreeSync(path);
  },
  rmSync(path, options) { // enumerable
    blockingOperation("fs.rmSync");
    removeTreeSync(path);
  },
  stat(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.stat", options, callback), anyStats(options));
  },
  statfs(path, options, callback) { // enumerable
    callBackLater(fileCallback("fs.statfs", options, callback), anyFileSystemStats(options));
  },
  statfsSync(path, options) { // enumerable
    return fileResult("fs.statfsSync", anyFileSystemStats(options));
  },
  statSync(path, options) { // enumerable
    return fileResult("fs.statSync", statsIfAny(options));
  },
  symlink(target, path, type, callback) { // enumerable
    callBackLater(fileCallback("fs.symlink", type, callback));
  },
  symlinkSync(target, path, type) { // enumerable
    blockingOperation("fs.symlinkSync");
  },
  truncate(path, size, callback) { // enumerable
    truncateFile(path, fileCallback("fs.truncate", size, callback));
  },
  truncateSync(path, size) { // enumerable
    startOperation("fs.truncateSync");
    truncateFileSync(path, size);
  },
  unlink(path, callback) { // enumerable
    callBackLater(fileCallback("fs.unlink", callback));
  },
  unlinkSync(path) { // enumerable
    blockingOperation("fs.unlinkSync");
  },
  unwatchFile(path, listener) { // enumerable
    startOperation("fs.unwatchFile");
  },
  utimes(path, atime, mtime, callback) { // enumerable
    callBackLater(fileCallback("fs.utimes", callback));
  },
  utimesSync(path, atime, mtime) { // enumerable
    blockingOperation("fs.utimesSync");
  },
  watch(path, options, listener) { // enumerable
    return watchChanges(optionsOf(options), callbackAmong(options, listener));
  },
  watchFile(path, options, listener) { // enumerable
    return watchStats(options, fileCallback("fs.watchFile", options, listener));
  },
  write: fsWrite, // enumerable
  writeFile(path, data, options, callback) { // enumerable
    writeWholeFile(path, data, optionsOf(options), fileCallback("fs.writeFile", options, callback));
  },
  writeFileSync(path, data, options) { // enumerable
    blockingOperation("fs.writeFileSync");
    writeWholeFileSync(path, data, optionsOf(options));
  },
  writeSync(fd, buffer, offset, length, position) { // enumerable
    return fileResult("fs.writeSync", anyCount());
  },
  writev: fsWritev, // enumerable
  writevSync(fd, buffers, position) { // enumerable
    return fileResult("fs.writevSync", anyCount());
  },
  lchmod: undefined, // enumerable
  lchmodSync: undefined, // enumerable
  Dir, Dirent, Stats, FileReadStream, FileWriteStream, // enumerable
  ReadStream: FileReadStream, // enumerable
  WriteStream: FileWriteStream, // enumerable
  F_OK: 0, // enumerable constant
  R_OK: 4, // enumerable constant
  W_OK: 2, // enumerable constant
  X_OK: 1, // enumerable constant
  constants: fsConstants, // enumerable constant
  promises: node:fs/promises, // enumerable
};
