// structuredClone. `clones` is a table of the objects met so far, so that sharing and cycles are kept.

function structuredClone(value, options) { // length 0
  if ($count() === 0) throw codedTypeError("ERR_MISSING_ARGS", "The value argument must be specified");
  if (options != null && !$isObject(options)) throw cloneArgumentError("Options cannot be converted to a dictionary");
  const transfer = options?.transfer;
  const moved = transfer === undefined ? undefined : transferList(transfer);
  const clone = cloneValue(value, newTable($create("MAP", null)));
  if (moved !== undefined) for (let i = 0; i < moved.length; i++) detachBuffer($ownValue(moved, i));
  return clone;
}

function cloneArgumentError(reason) {
  return codedTypeError("ERR_INVALID_ARG_TYPE", "Failed to execute 'structuredClone': " + reason);
}

function dataCloneError(message) {
  return new DOMException(message, "DataCloneError");
}

function transferList(transfer) {
  if (!$isObject(transfer) || typeof transfer[Symbol.iterator] !== "function") {
    throw cloneArgumentError("transfer in Options can not be converted to sequence.");
  }
  const buffers = [];
  for (const buffer of transfer) {
    if (!$isKind(buffer, "ARRAY_BUFFER")) throw dataCloneError("Found invalid value in transferList.");
    if (buffer.$detached) throw dataCloneError("An ArrayBuffer is detached and could not be cloned");
    if ($native.tableHas(buffers, buffer)) throw dataCloneError("Transfer list contains duplicate ArrayBuffer");
    $native.tableInsert(buffers, buffer);
    $append(buffers, buffer);
  }
  return buffers;
}

function cloneValue(value, clones) {
  if (typeof value === "symbol" || typeof value === "function") throw notCloneable(value);
  if (!$isObject(value)) return value;
  const position = $native.tableFind(clones, value);
  if (position !== undefined) return $ownValue(clones.$values, position);
  if ($isKind(value, "PROXY")) throw notCloneable(value);
  if ($isKind(value, "ARRAY")) {
    const array = [];
    setLength(array, value.length);
    return cloneProperties(value, noteClone(clones, value, array), clones);
  }
  if ($isKind(value, "OBJECT")) return cloneProperties(value, noteClone(clones, value, {}), clones);
  if ($isKind(value, "ARGUMENTS")) return cloneProperties(value, noteClone(clones, value, {}), clones);
  if ($isKind(value, "MAP")) return cloneEntries(value, newTable($create("MAP", Map.prototype)), clones);
  if ($isKind(value, "SET")) return cloneEntries(value, newSetTable($create("SET", Set.prototype)), clones);
  if ($isKind(value, "ERROR")) return cloneError(value, clones);
  if ($isKind(value, "TYPED_ARRAY")) return noteClone(clones, value, cloneView(value, clones));
  if ($isKind(value, "DATA_VIEW")) {
    const view = $create("DATA_VIEW", DataView.prototype);
    view.$bytes = cloneView(value.$bytes, clones);
    return noteClone(clones, value, view);
  }
  return noteClone(clones, value, cloneLeaf(value));
}

function noteClone(clones, original, clone) {
  $defineValue(clones.$values, $native.tableInsert(clones, original), clone, true, true, true);
  return clone;
}

function notCloneable(value) {
  return dataCloneError($native.showKey(value) + " could not be cloned.");
}

// An object that holds no other.
function cloneLeaf(value) {
  if ($isKind(value, "ARRAY_BUFFER")) return cloneArrayBuffer(value);
  if ($isKind(value, "SHARED_ARRAY_BUFFER")) return cloneSharedBuffer(value);
  if ($isKind(value, "REGEXP")) return newRegExp(RegExp.prototype, value.$source, value.$flags);
  if ($isKind(value, "DATE")) {
    const date = $create("DATE", Date.prototype);
    date.$time = value.$time;
    return date;
  }
  if ($isKind(value, "BOOLEAN") || $isKind(value, "NUMBER") || $isKind(value, "BIGINT") || $isKind(value, "STRING")) {
    return $toObject(value.$value);
  }
  throw notCloneable(value);
}

function cloneProperties(original, clone, clones) {
  const names = $enumerableNames(original);
  for (let i = 0; i < names.length; i++) {
    const name = $ownValue(names, i);
    if ($hasOwn(original, name)) $defineValue(clone, name, cloneValue(ownProperty(original, name), clones), true, true, true);
  }
  return clone;
}

function cloneEntries(original, clone, clones) {
  noteClone(clones, original, clone);
  // A getter within an entry may change the collection.
  const keys = [];
  const values = [];
  tableForEach(original, (value, key) => {
    $append(keys, key);
    $append(values, value);
  });
  for (let i = 0; i < keys.length; i++) {
    const position = tableAdd(clone, cloneValue($ownValue(keys, i), clones));
    if ($isKind(clone, "MAP")) $defineValue(clone.$values, position, cloneValue($ownValue(values, i), clones), true, true, true);
  }
  return clone;
}

function cloneError(original, clones) {
  const error = noteClone(clones, original, $create("ERROR", standardErrorPrototype($toString(original.name))));
  const stack = original.stack;
  $defineValue(error, "stack", typeof stack === "string" ? stack : undefined, true, false, true);
  if ($hasOwn(original, "message") && !$isAccessor(original, "message")) {
    $defineValue(error, "message", $toString($ownValue(original, "message")), true, false, true);
  }
  if ($hasOwn(original, "cause") && !$isAccessor(original, "cause")) {
    $defineValue(error, "cause", cloneValue($ownValue(original, "cause"), clones), true, false, true);
  }
  return error;
}

function standardErrorPrototype(name) {
  if (name === "EvalError") return EvalError.prototype;
  if (name === "RangeError") return RangeError.prototype;
  if (name === "ReferenceError") return ReferenceError.prototype;
  if (name === "SyntaxError") return SyntaxError.prototype;
  if (name === "TypeError") return TypeError.prototype;
  return name === "URIError" ? URIError.prototype : Error.prototype;
}

function cloneArrayBuffer(buffer) {
  if (buffer.$detached) throw dataCloneError("An ArrayBuffer is detached and could not be cloned");
  const clone = allocateBuffer($create("ARRAY_BUFFER", ArrayBuffer.prototype), 0, buffer.$maximum);
  $native.resizeBlock(clone, $native.blockLength(buffer));
  $native.copyBlock(clone, buffer, 0, Infinity);
  return clone;
}

function cloneSharedBuffer(buffer) {
  const clone = allocateBuffer($create("SHARED_ARRAY_BUFFER", SharedArrayBuffer.prototype), 0, buffer.$maximum);
  $native.shareBlock(clone, buffer);
  return clone;
}

function cloneView(view, clones) {
  const buffer = cloneValue(view.$buffer, clones);
  if (isOutOfBounds(view) || !isAnyArrayBuffer(buffer)) throw notCloneable(view);
  const length = view.$tracks ? -1 : $native.viewLength(view);
  return newView(view.$type, view.$type.prototype, buffer, $native.viewOffset(view), length);
}
