// node:path, of a POSIX system. Natives do the work on texts, so an analysis folds it on constants.

node:path/posix = node:path = {
  resolve(...paths) { // enumerable
    return resolvePaths("/", paths);
  },
  normalize(path) { // enumerable
    return $native.pathNormalize("/", checkString(path, "path"));
  },
  isAbsolute(path) { // enumerable
    return $native.pathIsAbsolute("/", checkString(path, "path"));
  },
  join(...paths) { // enumerable
    return joinPaths("/", paths);
  },
  relative(from, to) { // enumerable
    return relativePath("/", from, to);
  },
  toNamespacedPath(path) { // enumerable
    return path;
  },
  dirname(path) { // enumerable
    return $native.pathDirname("/", checkString(path, "path"));
  },
  basename(path, suffix) { // enumerable
    return $native.pathBasename("/", checkString(path, "path"), suffix === undefined ? "" : checkString(suffix, "suffix"));
  },
  extname(path) { // enumerable
    return $native.pathExtension("/", $native.pathBasename("/", checkString(path, "path"), ""));
  },
  format(parts) { // enumerable
    return formatPath("/", parts);
  },
  parse(path) { // enumerable
    return parsePath("/", checkString(path, "path"));
  },
  sep: "/", // enumerable
  delimiter: ":", // enumerable
  win32: node:path/win32, // enumerable
  posix: node:path, // enumerable
};

node:path/win32 = {
  resolve(...paths) { // enumerable
    return resolvePaths("\\", paths);
  },
  normalize(path) { // enumerable
    return $native.pathNormalize("\\", checkString(path, "path"));
  },
  isAbsolute(path) { // enumerable
    return $native.pathIsAbsolute("\\", checkString(path, "path"));
  },
  join(...paths) { // enumerable
    return joinPaths("\\", paths);
  },
  relative(from, to) { // enumerable
    return relativePath("\\", from, to);
  },
  toNamespacedPath(path) { // enumerable
    if (typeof path !== "string" || path === "") return path;
    return $native.pathNamespaced("\\", wholePath("\\", path));
  },
  dirname(path) { // enumerable
    return $native.pathDirname("\\", checkString(path, "path"));
  },
  basename(path, suffix) { // enumerable
    return $native.pathBasename("\\", checkString(path, "path"), suffix === undefined ? "" : checkString(suffix, "suffix"));
  },
  extname(path) { // enumerable
    return $native.pathExtension("\\", $native.pathBasename("\\", checkString(path, "path"), ""));
  },
  format(parts) { // enumerable
    return formatPath("\\", parts);
  },
  parse(path) { // enumerable
    return parsePath("\\", checkString(path, "path"));
  },
  sep: "\", // enumerable
  delimiter: ";", // enumerable
  win32: node:path/win32, // enumerable
  posix: node:path, // enumerable
};

// The first parts are taken one by one, since a loop would blur them for an analysis.
function joinPaths(separator, paths) {
  let path = pathPart(paths, 0);
  if (paths.length > 1) path = $native.pathAppend(separator, path, pathPart(paths, 1));
  if (paths.length > 2) path = $native.pathAppend(separator, path, pathPart(paths, 2));
  if (paths.length > 3) path = $native.pathAppend(separator, path, pathPart(paths, 3));
  if (paths.length > 4) path = $native.pathAppend(separator, path, pathPart(paths, 4));
  for (let i = 5; i < paths.length; i++) path = $native.pathAppend(separator, path, pathPart(paths, i));
  return $native.pathNormalize(separator, path);
}

// From right to left, until the path is complete: the parts before that are not even checked.
function resolvePaths(separator, paths) {
  let path = "";
  for (let i = paths.length - 1; i > 4 && !$native.pathIsComplete(separator, path); i--) {
    path = leadingTo(separator, paths, i, path);
  }
  path = leadingTo(separator, paths, 4, path);
  path = leadingTo(separator, paths, 3, path);
  path = leadingTo(separator, paths, 2, path);
  path = leadingTo(separator, paths, 1, path);
  path = leadingTo(separator, paths, 0, path);
  return wholePath(separator, path);
}

function leadingTo(separator, paths, index, path) {
  if (index >= paths.length || $native.pathIsComplete(separator, path)) return path;
  const folder = $ownValue(paths, index);
  if (typeof folder !== "string") throw invalidArgType("paths[" + index + "]", "of type string", folder);
  return $native.pathFollow(separator, folder, path);
}

function pathPart(paths, index) {
  if (index >= paths.length) return "";
  const part = $ownValue(paths, index);
  if (typeof part !== "string") throw invalidArgType("path", "of type string", part);
  return part;
}

function relativePath(separator, from, to) {
  if (typeof from !== "string") throw invalidArgType("from", "of type string", from);
  if (typeof to !== "string") throw invalidArgType("to", "of type string", to);
  if (from === to) return "";
  return $native.pathRelative(separator, wholePath(separator, from), wholePath(separator, to));
}

function wholePath(separator, path) {
  if (!$native.pathIsComplete(separator, path)) path = $native.pathFollow(separator, $toString(process.cwd()), path);
  return $native.pathSettle(separator, path);
}

function parsePath(separator, path) {
  const base = $native.pathBase(separator, path);
  const ext = $native.pathExtension(separator, base);
  const name = $native.slice(base, 0, base.length - ext.length);
  return { root: $native.pathRoot(separator, path), dir: $native.pathFolder(separator, path), base, ext, name };
}

function formatPath(separator, parts) {
  checkObject(parts, "pathObject");
  const folder = parts.dir || parts.root;
  const extension = $toString(parts.ext || "");
  const dot = extension === "" || extension[0] === "." ? "" : ".";
  const base = parts.base || `${parts.name || ""}${dot}${extension}`;
  if (!folder) return base;
  return folder === parts.root ? `${folder}${base}` : `${folder}${separator}${base}`;
}
