// Map, Set and their weak kinds. Keys and values sit in lists of the collection's own, where an
// analysis sees them; a native table knows the position and the order of each key. To an analysis a
// position may be any kind of property key, so the library never computes with one.

function newTable(table) {
  table.$keys = [];
  table.$values = [];
  return table;
}

function newSetTable(table) {
  const members = [];
  table.$keys = members;
  table.$values = members;
  return table;
}

function needsNew(name) {
  return typeError("Constructor " + name + " requires 'new'");
}

function addEntries(map, entries) {
  const set = map.set;
  if (typeof set !== "function") throw notAFunction(set);
  requireIterable(entries);
  for (const entry of entries) {
    if (!$isObject(entry)) throw notAnEntry(entry);
    $call(set, map, entry[0], entry[1]);
  }
  return map;
}

function addMembers(set, members) {
  const add = set.add;
  if (typeof add !== "function") throw notAFunction(add);
  requireIterable(members);
  for (const member of members) $call(add, set, member);
  return set;
}

function tableGet(table, key) {
  const position = $native.tableFind(table, key);
  return position === undefined ? undefined : $ownValue(table.$values, position);
}

// Stores the key, with -0 as 0, and gives its position.
function tableAdd(table, key) {
  const position = $native.tableInsert(table, key);
  $defineValue(table.$keys, position, typeof key === "number" ? key + 0 : key, true, true, true);
  return position;
}

function tableForEach(table, callback, receiver) {
  if (typeof callback !== "function") throw notAFunction(callback);
  for (let at = $native.tableAdvance(table, 0); at !== Infinity; at = $native.tableAdvance(table, at)) {
    const position = $native.tablePosition(table, at);
    $call(callback, receiver, $ownValue(table.$values, position), $ownValue(table.$keys, position), table);
  }
}

function canBeHeldWeakly(key) {
  return $isObject(key) || (typeof key === "symbol" && !isRegistered(key));
}

Map = {
  $constructor(entries) { // length 0
    if (new.target === undefined) throw needsNew("Map");
    const map = newTable($create("MAP", prototypeFor(new.target, Map.prototype)));
    return entries == null ? map : addEntries(map, entries);
  },
  groupBy(items, keyOf) {
    if (typeof keyOf !== "function") throw notAFunction(keyOf);
    const groups = newTable($create("MAP", Map.prototype));
    let index = 0;
    for (const item of items) {
      const key = keyOf(item, index++);
      const group = tableGet(groups, key) ?? [];
      $append(group, item);
      $defineValue(groups.$values, tableAdd(groups, key), group, true, true, true);
    }
    return groups;
  },
  get [Symbol.species]() {
    return this;
  },
};

Map.prototype = {
  constructor: Map,
  get(key) {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.get", this);
    return tableGet(this, key);
  },
  set(key, value) {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.set", this);
    $defineValue(this.$values, tableAdd(this, key), value, true, true, true);
    return this;
  },
  has(key) {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.has", this);
    return $native.tableHas(this, key);
  },
  delete(key) {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.delete", this);
    return $native.tableRemove(this, key);
  },
  clear() {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.clear", this);
    $native.tableClear(this);
  },
  entries() {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.entries", this);
    return startTableIterator($create("MAP_ITERATOR", MapIteratorPrototype), this, true, true);
  },
  forEach(callback, receiver) { // length 1
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.forEach", this);
    tableForEach(this, callback, receiver);
  },
  keys() {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.keys", this);
    return startTableIterator($create("MAP_ITERATOR", MapIteratorPrototype), this, true, false);
  },
  get size() {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("get Map.prototype.size", this);
    return $native.tableSize(this);
  },
  values() {
    if (!$isKind(this, "MAP")) throw incompatibleReceiver("Map.prototype.values", this);
    return startTableIterator($create("MAP_ITERATOR", MapIteratorPrototype), this, false, true);
  },
  [Symbol.toStringTag]: "Map", // read-only
  [Symbol.iterator]: Map.prototype.entries,
};

Set = {
  $constructor(members) { // length 0
    if (new.target === undefined) throw needsNew("Set");
    const set = newSetTable($create("SET", prototypeFor(new.target, Set.prototype)));
    return members == null ? set : addMembers(set, members);
  },
  get [Symbol.species]() {
    return this;
  },
};

Set.prototype = {
  constructor: Set,
  has(member) {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.has", this);
    return $native.tableHas(this, member);
  },
  add(member) {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.add", this);
    tableAdd(this, member);
    return this;
  },
  delete(member) {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.delete", this);
    return $native.tableRemove(this, member);
  },
  clear() {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.clear", this);
    $native.tableClear(this);
  },
  entries() {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.entries", this);
    return startTableIterator($create("SET_ITERATOR", SetIteratorPrototype), this, true, true);
  },
  forEach(callback, receiver) { // length 1
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.forEach", this);
    tableForEach(this, callback, receiver);
  },
  get size() {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("get Set.prototype.size", this);
    return $native.tableSize(this);
  },
  values() {
    if (!$isKind(this, "SET")) throw incompatibleReceiver("Set.prototype.values", this);
    return startTableIterator($create("SET_ITERATOR", SetIteratorPrototype), this, false, true);
  },
  keys: Set.prototype.values,
  union(other) {
    return setUnion(this, setLike("union", this, other));
  },
  intersection(other) {
    return setIntersection(this, setLike("intersection", this, other));
  },
  difference(other) {
    return setDifference(this, setLike("difference", this, other));
  },
  symmetricDifference(other) {
    return setSymmetricDifference(this, setLike("symmetricDifference", this, other));
  },
  isSubsetOf(other) {
    return isSubset(this, setLike("isSubsetOf", this, other));
  },
  isSupersetOf(other) {
    return isSuperset(this, setLike("isSupersetOf", this, other));
  },
  isDisjointFrom(other) {
    return areDisjoint(this, setLike("isDisjointFrom", this, other));
  },
  [Symbol.toStringTag]: "Set", // read-only
  [Symbol.iterator]: Set.prototype.values,
};

WeakMap = {
  $constructor(entries) { // length 0
    if (new.target === undefined) throw needsNew("WeakMap");
    const map = $create("WEAK_MAP", prototypeFor(new.target, WeakMap.prototype));
    map.$values = [];
    return entries == null ? map : addEntries(map, entries);
  },
};

WeakMap.prototype = {
  constructor: WeakMap,
  delete(key) {
    if (!$isKind(this, "WEAK_MAP")) throw incompatibleReceiver("WeakMap.prototype.delete", this);
    return $native.tableRemove(this, key);
  },
  get(key) {
    if (!$isKind(this, "WEAK_MAP")) throw incompatibleReceiver("WeakMap.prototype.get", this);
    return tableGet(this, key);
  },
  set(key, value) {
    if (!$isKind(this, "WEAK_MAP")) throw incompatibleReceiver("WeakMap.prototype.set", this);
    if (!canBeHeldWeakly(key)) throw typeError("Invalid value used as weak map key");
    $defineValue(this.$values, $native.tableInsert(this, key), value, true, true, true);
    return this;
  },
  has(key) {
    if (!$isKind(this, "WEAK_MAP")) throw incompatibleReceiver("WeakMap.prototype.has", this);
    return $native.tableHas(this, key);
  },
  [Symbol.toStringTag]: "WeakMap", // read-only
};

WeakSet = {
  $constructor(members) { // length 0
    if (new.target === undefined) throw needsNew("WeakSet");
    const set = $create("WEAK_SET", prototypeFor(new.target, WeakSet.prototype));
    return members == null ? set : addMembers(set, members);
  },
};

WeakSet.prototype = {
  constructor: WeakSet,
  delete(member) {
    if (!$isKind(this, "WEAK_SET")) throw incompatibleReceiver("WeakSet.prototype.delete", this);
    return $native.tableRemove(this, member);
  },
  has(member) {
    if (!$isKind(this, "WEAK_SET")) throw incompatibleReceiver("WeakSet.prototype.has", this);
    return $native.tableHas(this, member);
  },
  add(member) {
    if (!$isKind(this, "WEAK_SET")) throw incompatibleReceiver("WeakSet.prototype.add", this);
    if (!canBeHeldWeakly(member)) throw typeError("Invalid value used in weak set");
    $native.tableInsert(this, member);
    return this;
  },
  [Symbol.toStringTag]: "WeakSet", // read-only
};
