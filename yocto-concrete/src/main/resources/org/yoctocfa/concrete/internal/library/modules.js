// What the code that loads modules calls. Lowering writes that code for each file; see Glue.java.

// What has been done to each module.
moduleStates = {
  __proto__: null,
};

requireCache = {
  __proto__: null,
};

// CommonJS

function startModule(module, parent, require) {
  $defineValue(module, "parent", parent, true, false, true);
  $defineValue(module, "require", require, true, false, true);
  module.$children = $ownValue(module, "children");
  if (parent) $append(parent.$children, module);
}

// For a file that replaces its exports before anything can look. It only keeps their turn among the keys.
function reserveExports(module) {
  if (!$native.inAnalysis()) $defineValue(module, "exports", undefined, true, true, true);
}

function finishModule(module) {
  if ($isWritable(module, "loaded")) module.loaded = true;
}

function adoptModule(parent, module) {
  if (!parent) return;
  const children = parent.$children;
  for (let i = 0; i < children.length; i++) {
    if (children[i] === module) return;
  }
  $append(children, module);
}

// Node forgets a module that throws, and runs it afresh when it is next required.
function forgetModule(parent, module, filename) {
  delete requireCache[filename];
  if (!parent || $native.inAnalysis()) return;
  const children = parent.$children;
  for (let i = 0; i < children.length; i++) {
    if ($isPacked(children) && $ownValue(children, i) === module) $splice(children, i, 1, []);
  }
}

function invalidModuleId(id) {
  return invalidArgType("id", "of type string", id);
}

function equipRequire(require, folder, main) {
  const resolve = (request, options) => resolveRequest(folder, request, options);
  const paths = (request) => searchedFolders(folder, request);
  $defineValue(resolve, "paths", paths, true, true, true);
  $defineValue(require, "resolve", resolve, true, true, true);
  $defineValue(require, "main", main, true, true, true);
  $defineAccessor(require, "extensions", requireExtensions, undefined, true, true);
  $defineValue(require, "cache", requireCache, true, true, true);
}

// A program may look at Node's loaders. To change one makes any later `require` unknown code.
function requireExtensions() {
  return loaderGuard.$guarded ??= newProxy(loaders, loaderGuard);
}

loaders = {
  __proto__: null,
  ".js": loadWithNode, // enumerable
  ".json": loadWithNode, // enumerable
  ".node": loadWithNode, // enumerable
};

function loadWithNode(module, filename) {
  return $unmodelled("require.extensions", module, filename);
}

loaderGuard = {
  __proto__: null,
  defineProperty(table, extension, descriptor) {
    return $unmodelled("require.extensions", descriptor);
  },
  deleteProperty() {
    return $unmodelled("require.extensions");
  },
  $guarded: undefined,
};

function resolveRequest(folder, request, options) {
  if (typeof request !== "string") throw invalidArgType("request", "of type string", request);
  const folders = $isObject(options) ? options.paths : undefined;
  if (folders === undefined) return resolvedBy($resolveRequire(folder, request));
  if (!$isKind(folders, "ARRAY")) throw codedTypeError("ERR_INVALID_ARG_VALUE", "The property 'options.paths' is invalid");
  for (let i = 0; i < folders.length; i++) {
    const start = folders[i];
    if (typeof start !== "string") throw invalidArgType("paths[" + i + "]", "of type string", start);
    try {
      return resolvedBy($resolveRequire(start, request));
    } catch (error) {
      if (error.code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw codedError("MODULE_NOT_FOUND", "Cannot find module '" + request + "'");
}

// To resolve a name that the analysis does not know runs nothing, so it need not give up.
function resolvedBy(resolver) {
  if (resolver !== undefined) return resolver();
  if ($native.anyBoolean()) return $native.anyString();
  throw $native.anyBoolean() ? codedError($native.anyString(), $native.anyString()) : codedTypeError($native.anyString(), $native.anyString());
}

function searchedFolders(folder, request) {
  if (typeof request !== "string") throw invalidArgType("request", "of type string", request);
  const list = $searchedFolders(folder, request);
  if (list !== undefined) return list();
  const folders = [];
  while ($native.anyBoolean()) $append(folders, $native.anyString());
  return $native.anyBoolean() ? folders : null;
}

// What `createRequire` of node:module does.
function createRequire(filename) {
  const text = $isObject(filename) ? filename.href : filename;
  if (typeof text === "string") {
    const make = $requireFrom(text);
    if (make === undefined) return $unmodelled("createRequire of a computed path");
    const require = make();
    if (require !== undefined) return require;
  }
  throw codedTypeError("ERR_INVALID_ARG_VALUE", "The argument 'filename' must be a file URL object, file URL string, or absolute path string");
}

// ES modules

// Node starts an ES module from a promise job, so the jobs that it makes come before the ticks.
function startEsEntry() {
  afterEntry.$inJob = true;
}

function namedExport(exports, name) {
  if (exports == null) throw typeError("Cannot convert undefined or null to object");
  if (describe($toObject(exports), name) === undefined) return undefined;
  try {
    return exports[name];
  } catch {
    return undefined;
  }
}

function newImportMeta(url, dirname, filename, main) {
  const resolve = (specifier) => resolvedBy($resolveImport(dirname, $toString(specifier)));
  return filename === undefined ? { __proto__: null, main, resolve, url } : { __proto__: null, dirname, filename, main, resolve, url };
}

// The record of a property that a namespace has.
function exportRecord(namespace, key) {
  const isExport = typeof key !== "symbol";
  return dataRecord(true, namespace[key], isExport, isExport, false);
}

// To ask anything about an export throws while its variable is not initialized.
function checkExport(namespace, key) {
  namespace[key];
}

function checkExports(namespace) {
  const names = $ownNames(namespace);
  for (let i = 0; i < names.length; i++) namespace[$ownValue(names, i)];
}

function refuseFreezing(namespace) {
  const names = $ownNames(namespace);
  if (names.length > 0) throw cannotRedefine($ownValue(names, 0));
}

// What the inspector shows in place of a namespace, since it runs no getter.
function namespaceAsShown(line, namespace) {
  const shown = $create("NAMESPACE", null);
  const names = $ownNames(namespace);
  for (let i = 0; i < names.length; i++) {
    const name = $ownValue(names, i);
    let value;
    try {
      value = namespace[name];
    } catch {
      value = {};
      $native.noteCustom(line, value, "<uninitialized>");
    }
    $defineValue(shown, name, value, true, true, false);
  }
  $native.noteCustom(line, namespace, shown);
  return shown;
}

// A namespace takes only a definition that changes nothing.
function defineExport(namespace, key, change) {
  if (!$hasOwn(namespace, key)) return false;
  const current = exportRecord(namespace, key);
  if (!allows(current, change, change.$value)) return false;
  return (change.$writable ?? current.$writable) === current.$writable && (!change.$hasValue || sameValue(change.$value, current.$value));
}

function asyncModuleError(filename) {
  return codedError("ERR_REQUIRE_ASYNC_MODULE", "require() cannot be used on an ESM graph with top-level await. Use import() instead. Requiring " + filename);
}

function moduleCycleError(filename) {
  return codedError("ERR_REQUIRE_CYCLE_MODULE", "Cannot require() ES Module " + filename + " in a cycle.");
}

// `find` gives what RequestLoader.java describes, or undefined if the analysis does not know the text.
function importModule(find, specifier, options) {
  const promise = newPromise();
  try {
    const text = $toString(specifier);
    const load = find(text, options === undefined ? "" : importAttribute(options));
    if (load === undefined) resolvePromise(promise, $unmodelled("import() of a computed path"));
    else importLater(load, promise);
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}

// An error is made at once, so that it has the place of the call, but is reported later, as in Node.
function importLater(load, promise) {
  try {
    const evaluate = load();
    enqueueTask(() => {
      try {
        evaluate(promise);
      } catch (error) {
        rejectPromise(promise, error);
      }
    });
  } catch (error) {
    const failure = newPromise();
    failure.$handled = true;
    rejectPromise(failure, error);
    enqueueTask(() => rejectPromise(promise, reasonOf(failure)));
  }
}

// Node knows one attribute. So this gives, as "key=value", any other if there is one.
function importAttribute(options) {
  if (!$isObject(options)) throw typeError("The second argument of import() must be an object");
  const attributes = options.with;
  if (attributes === undefined) return "";
  if (!$isObject(attributes)) throw typeError("The 'with' option must be an object");
  const keys = $enumerableNames(attributes);
  let found = "";
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    const value = attributes[key];
    if (typeof value !== "string") throw typeError("Import attribute value must be a string");
    if (found === "" || key !== "type") found = key + "=" + value;
  }
  return found;
}
