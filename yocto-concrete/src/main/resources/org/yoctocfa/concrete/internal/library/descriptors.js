// Property descriptors: reading them, checking them against a property, and applying them.

function describe(object, key) {
  const enumerable = $isEnumerable(object, key);
  const configurable = $isConfigurable(object, key);
  if ($isAccessor(object, key)) {
    return { get: $ownGetter(object, key), set: $ownSetter(object, key), enumerable, configurable };
  }
  return { value: $ownValue(object, key), writable: $isWritable(object, key), enumerable, configurable };
}

// Takes a user's descriptor into slots. A flag that it leaves out is undefined.
function readDescriptor(from) {
  if (!$isObject(from)) throw typeError("Property description must be an object: " + $native.showKey(from));
  const change = $create("OBJECT", null);
  change.$enumerable = "enumerable" in from ? !!from.enumerable : undefined;
  change.$configurable = "configurable" in from ? !!from.configurable : undefined;
  change.$hasValue = "value" in from;
  change.$value = from.value;
  change.$writable = "writable" in from ? !!from.writable : undefined;
  change.$hasGetter = "get" in from;
  const getter = from.get;
  if (getter !== undefined && typeof getter !== "function") {
    throw typeError("Getter must be a function: " + $native.showKey(getter));
  }
  change.$getter = getter;
  change.$hasSetter = "set" in from;
  const setter = from.set;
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
  const changes = [];
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (!$isEnumerable(from, key)) continue;
    const change = readDescriptor(ownProperty(from, key));
    change.$key = key;
    $append(changes, change);
  }
  for (let i = 0; i < changes.length; i++) {
    const change = $ownValue(changes, i);
    define(object, change.$key, change);
  }
}

function define(object, key, change) {
  if (!$hasOwn(object, key)) {
    requireRoom(object, key);
    const enumerable = !!change.$enumerable;
    const configurable = !!change.$configurable;
    if (change.$hasGetter || change.$hasSetter) {
      $defineAccessor(object, key, change.$getter, change.$setter, enumerable, configurable);
    } else {
      $defineValue(object, key, change.$value, !!change.$writable, enumerable, configurable);
    }
  } else if ($isKind(object, "ARRAY") && key === "length" && change.$hasValue) {
    const length = toArrayLength(change.$value);
    requireAllowed(object, key, change, length);
    resize(object, length, change.$writable ?? $isWritable(object, key));
  } else {
    if (!$isConfigurable(object, key)) requireAllowed(object, key, change, change.$value);
    redefine(object, key, change);
  }
}

// Fails unless a property that is not there yet may be added.
function requireRoom(object, key) {
  const full =
    !$isExtensible(object) ||
    ($isKind(object, "ARRAY") &&
      !$isWritable(object, "length") &&
      typeof key !== "symbol" &&
      $native.arrayIndex($toString(key)) >= object.length);
  if (full) throw typeError("Cannot define property " + $native.showKey(key) + ", object is not extensible");
}

// Fails unless a property that is not configurable may take the change.
function requireAllowed(object, key, change, value) {
  let allowed =
    !change.$configurable &&
    (change.$enumerable === undefined || change.$enumerable === $isEnumerable(object, key));
  if ($isAccessor(object, key)) {
    allowed &&=
      !change.$hasValue &&
      change.$writable === undefined &&
      (!change.$hasGetter || change.$getter === $ownGetter(object, key)) &&
      (!change.$hasSetter || change.$setter === $ownSetter(object, key));
  } else if (change.$hasGetter || change.$hasSetter) {
    allowed = false;
  } else if (!$isWritable(object, key)) {
    allowed &&= !change.$writable && (!change.$hasValue || sameValue(value, $ownValue(object, key)));
  }
  if (!allowed) throw cannotRedefine(key);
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
  if (!$hasOwn(object, key)) requireRoom(object, key);
  else if (!$isConfigurable(object, key)) throw cannotRedefine(key);
  $defineValue(object, key, value, true, true, true);
}

function cannotRedefine(key) {
  return typeError("Cannot redefine property: " + $native.showKey(key));
}

// Seals an object, and freezes it too unless its values stay `writable`.
function restrict(object, writable) {
  $preventExtensions(object);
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
    if ($isConfigurable(object, key)) return false;
    if (!writable && !$isAccessor(object, key) && $isWritable(object, key)) return false;
  }
  return true;
}
