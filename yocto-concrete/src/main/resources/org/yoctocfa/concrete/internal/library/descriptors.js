// Property descriptors: reading them, checking them against a property, and applying them.
// A *record* is a descriptor kept in slots, where no program can see or disturb it.

// A descriptor for the program, or undefined.
function describe(object, key) {
  if ($isKind(object, "PROXY")) return describeRecord(proxyRecord(object, key));
  if (!$hasOwn(object, key)) return undefined;
  if ($isKind(object, "NAMESPACE")) return describeRecord(exportRecord(object, key));
  const enumerable = $isEnumerable(object, key);
  const configurable = $isConfigurable(object, key);
  if ($isAccessor(object, key)) {
    return { get: $ownGetter(object, key), set: $ownSetter(object, key), enumerable, configurable };
  }
  return { value: $ownValue(object, key), writable: $isWritable(object, key), enumerable, configurable };
}

function describeRecord(record) {
  if (record === undefined) return undefined;
  const enumerable = !!record.$enumerable;
  const configurable = !!record.$configurable;
  if (record.$hasGetter || record.$hasSetter) {
    return { get: record.$getter, set: record.$setter, enumerable, configurable };
  }
  return { value: record.$value, writable: !!record.$writable, enumerable, configurable };
}

// The record of an own property, or undefined.
function ownRecord(object, key) {
  if ($isKind(object, "PROXY")) return proxyRecord(object, key);
  if (!$hasOwn(object, key)) return undefined;
  if ($isKind(object, "NAMESPACE")) return exportRecord(object, key);
  const enumerable = $isEnumerable(object, key);
  const configurable = $isConfigurable(object, key);
  return $isAccessor(object, key)
    ? accessorRecord($ownGetter(object, key), $ownSetter(object, key), enumerable, configurable)
    : dataRecord(true, $ownValue(object, key), $isWritable(object, key), enumerable, configurable);
}

function dataRecord(hasValue, value, writable, enumerable, configurable) {
  return {
    $hasValue: hasValue, $value: value, $writable: writable, $enumerable: enumerable, $configurable: configurable,
    $hasGetter: false, $getter: undefined, $hasSetter: false, $setter: undefined,
  };
}

function accessorRecord(getter, setter, enumerable, configurable) {
  return {
    $hasValue: false, $value: undefined, $writable: undefined, $enumerable: enumerable, $configurable: configurable,
    $hasGetter: true, $getter: getter, $hasSetter: true, $setter: setter,
  };
}

// Takes a user's descriptor into a record. A flag that it leaves out is undefined.
function readDescriptor(from) {
  if (!$isObject(from)) throw typeError("Property description must be an object: " + $native.showKey(from));
  const change = $create("OBJECT", null);
  change.$enumerable = "enumerable" in from ? !!from.enumerable : undefined;
  change.$configurable = "configurable" in from ? !!from.configurable : undefined;
  change.$hasValue = "value" in from;
  change.$value = change.$hasValue ? from.value : undefined;
  change.$writable = "writable" in from ? !!from.writable : undefined;
  change.$hasGetter = "get" in from;
  const getter = change.$hasGetter ? from.get : undefined;
  if (getter !== undefined && typeof getter !== "function") {
    throw typeError("Getter must be a function: " + $native.showKey(getter));
  }
  change.$getter = getter;
  change.$hasSetter = "set" in from;
  const setter = change.$hasSetter ? from.set : undefined;
  if (setter !== undefined && typeof setter !== "function") {
    throw typeError("Setter must be a function: " + $native.showKey(setter));
  }
  change.$setter = setter;
  if ((change.$hasGetter || change.$hasSetter) && (change.$hasValue || change.$writable !== undefined)) {
    throw typeError(
      "Invalid property descriptor. Cannot both specify accessors and a value or writable attribute",
    );
  }
  return change;
}

function defineAll(object, descriptors) {
  const from = toObject(descriptors);
  const keys = ownKeys(from);
  const changes = $create("OBJECT", null);
  for (let i = 0; i < keys.length; i++) readChange(from, $ownValue(keys, i), changes);
  for (let i = 0; i < keys.length; i++) makeChange(changes, $ownValue(keys, i), object);
}

function readChange(from, key, changes) { // per name
  if (!$isEnumerable(from, key)) return;
  $defineValue(changes, key, readDescriptor(ownProperty(from, key)), true, true, true);
}

function makeChange(changes, key, object) { // per name
  if ($hasOwn(changes, key)) define(object, key, $ownValue(changes, key));
}

function copyDescriptor(object, key, descriptors) { // per name
  const descriptor = describe(object, key);
  if (descriptor !== undefined) $defineValue(descriptors, key, descriptor, true, true, true);
}

function define(object, key, change) {
  if (tryDefine(object, key, change)) return;
  if ($isKind(object, "PROXY")) throw trapRefusal("defineProperty", key);
  throw $hasOwn(object, key) ? cannotRedefine(key) : noRoomFor(key);
}

// The standard's [[DefineOwnProperty]].
function tryDefine(object, key, change) {
  if ($isKind(object, "PROXY")) return proxyDefine(object, key, change);
  if ($isKind(object, "NAMESPACE")) return defineExport(object, key, change);
  if ($isKind(object, "TYPED_ARRAY") && isElementKey(key)) return defineElement(object, key, change);
  if (!$hasOwn(object, key)) {
    if (!hasRoom(object, key)) return false;
    const enumerable = !!change.$enumerable;
    const configurable = !!change.$configurable;
    if (change.$hasGetter || change.$hasSetter) {
      $defineAccessor(object, key, change.$getter, change.$setter, enumerable, configurable);
    } else {
      $defineValue(object, key, change.$value, !!change.$writable, enumerable, configurable);
    }
  } else if ($isKind(object, "ARRAY") && key === "length" && change.$hasValue) {
    const length = toArrayLength(change.$value);
    if (!allows(ownRecord(object, key), change, length)) return false;
    $defineValue(object, "length", length, change.$writable ?? $isWritable(object, key), false, false);
    // An element that cannot be deleted may have been in the way.
    const last = object.length - 1;
    return !(last >= length && $hasOwn(object, last) && !$isConfigurable(object, last));
  } else {
    if (!$isConfigurable(object, key) && !allows(ownRecord(object, key), change, change.$value)) return false;
    redefine(object, key, change);
  }
  return true;
}

// Whether a property that is not there yet may be added.
function hasRoom(object, key) {
  if (!$isExtensible(object)) return false;
  return !(
    $isKind(object, "ARRAY") &&
    !$isWritable(object, "length") &&
    typeof key !== "symbol" &&
    $native.arrayIndex($toString(key)) >= object.length
  );
}

// Fails unless a plain property may be added, or may replace the one that is there. A proxy's trap decides later.
function requireDefinable(object, key) {
  if ($isKind(object, "PROXY")) return;
  if ($hasOwn(object, key)) {
    if (!$isConfigurable(object, key)) throw cannotRedefine(key);
  } else if (!hasRoom(object, key)) {
    throw noRoomFor(key);
  }
}

function noRoomFor(key) { // shared
  return typeError("Cannot define property " + $native.showKey(key) + ", object is not extensible");
}

// Whether the property with the `current` record may take the change.
function allows(current, change, value) {
  if (current === undefined || current.$configurable) return true;
  if (change.$configurable) return false;
  if (change.$enumerable !== undefined && change.$enumerable !== current.$enumerable) return false;
  if (current.$hasGetter) {
    return (
      !change.$hasValue &&
      change.$writable === undefined &&
      (!change.$hasGetter || change.$getter === current.$getter) &&
      (!change.$hasSetter || change.$setter === current.$setter)
    );
  }
  if (change.$hasGetter || change.$hasSetter) return false;
  return current.$writable || (!change.$writable && (!change.$hasValue || sameValue(value, current.$value)));
}

function redefine(object, key, change) {
  const enumerable = change.$enumerable ?? $isEnumerable(object, key);
  const configurable = change.$configurable ?? $isConfigurable(object, key);
  const isAccessor = change.$hasGetter || change.$hasSetter;
  if ($isAccessor(object, key)) {
    if (change.$hasValue || change.$writable !== undefined) {
      $defineValue(object, key, change.$value, !!change.$writable, enumerable, configurable);
    } else {
      const getter = change.$hasGetter ? change.$getter : $ownGetter(object, key);
      const setter = change.$hasSetter ? change.$setter : $ownSetter(object, key);
      $defineAccessor(object, key, getter, setter, enumerable, configurable);
    }
  } else if (isAccessor) {
    $defineAccessor(object, key, change.$getter, change.$setter, enumerable, configurable);
  } else {
    const value = change.$hasValue ? change.$value : $ownValue(object, key);
    $defineValue(object, key, value, change.$writable ?? $isWritable(object, key), enumerable, configurable);
  }
}

// Adds a plain property to an object that the user's code may have made or changed.
function createProperty(object, key, value) {
  if ($isKind(object, "TYPED_ARRAY")) return define(object, key, dataRecord(true, value, true, true, true));
  requireDefinable(object, key);
  $defineValue(object, key, value, true, true, true);
}

function cannotRedefine(key) { // shared
  return typeError("Cannot redefine property: " + $native.showKey(key));
}

// Seals an object, and freezes it too unless its values stay `writable`.
function restrict(object, writable) {
  if ($isKind(object, "PROXY")) return restrictProxy(object, writable);
  if ($isKind(object, "NAMESPACE") && !writable) refuseFreezing(object);
  $preventExtensions(object);
  if ($isKind(object, "TYPED_ARRAY")) requireNoElements(object, writable ? "seal" : "freeze");
  const keys = ownKeys(object);
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    const enumerable = $isEnumerable(object, key);
    if ($isAccessor(object, key)) {
      $defineAccessor(object, key, $ownGetter(object, key), $ownSetter(object, key), enumerable, false);
    } else {
      $defineValue(object, key, $ownValue(object, key), writable && $isWritable(object, key), enumerable, false);
    }
  }
}

function isRestricted(object, writable) {
  if ($isExtensible(object)) return false;
  const keys = ownKeys(object);
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    const record = ownRecord(object, key);
    if (record !== undefined && (record.$configurable || (!writable && record.$writable))) return false;
  }
  return true;
}
