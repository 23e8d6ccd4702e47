// The algebra of sets. The other operand is anything with `size`, `has` and `keys`.

function setLike(method, set, other) {
  if (!$isKind(set, "SET")) throw incompatibleReceiver("Set.prototype." + method, set);
  if (!$isObject(other)) throw typeError("Set.prototype." + method + " argument must be an object");
  const size = +other.size;
  if (size !== size) throw typeError("The .size property must not be NaN");
  if (size <= -1) throw rangeError("'" + size + "' is an invalid size");
  const has = other.has;
  if (typeof has !== "function") throw notAFunction(has);
  const keys = other.keys;
  if (typeof keys !== "function") throw notAFunction(keys);
  return { object: other, size: $native.toInteger(size), has, keys, iterator: undefined, next: undefined };
}

function openKeys(other) {
  other.iterator = startIterator(other.object, other.keys);
  other.next = other.iterator.next;
}

// Whether the test holds for all the other's keys. It stops at the first for which it does not.
function everyKey(other, test) {
  for (;;) {
    const key = iteratorStep(other.iterator, other.next);
    if (key === iterationEnd) return true;
    if (!test(key)) {
      closeIterator(other.iterator);
      return false;
    }
  }
}

function everyMember(set, test) {
  for (let at = $native.tableAdvance(set, 0); at !== Infinity; at = $native.tableAdvance(set, at)) {
    if (!test($ownValue(set.$keys, $native.tablePosition(set, at)))) return false;
  }
  return true;
}

function copyOfSet(set) {
  const copy = newSetTable($create("SET", Set.prototype));
  everyMember(set, (member) => tableAdd(copy, member) !== undefined);
  return copy;
}

function setUnion(set, other) {
  openKeys(other);
  const result = copyOfSet(set);
  everyKey(other, (key) => tableAdd(result, key) !== undefined);
  return result;
}

function setIntersection(set, other) {
  const result = newSetTable($create("SET", Set.prototype));
  if ($native.tableSize(set) <= other.size) {
    everyMember(set, (member) => !$call(other.has, other.object, member) || tableAdd(result, member) !== undefined);
  } else {
    openKeys(other);
    everyKey(other, (key) => !$native.tableHas(set, key) || tableAdd(result, key) !== undefined);
  }
  return result;
}

function setDifference(set, other) {
  const result = copyOfSet(set);
  const remove = (key) => {
    $native.tableRemove(result, key);
    return true;
  };
  if ($native.tableSize(set) <= other.size) {
    everyMember(result, (member) => !$call(other.has, other.object, member) || remove(member));
  } else {
    openKeys(other);
    everyKey(other, remove);
  }
  return result;
}

function setSymmetricDifference(set, other) {
  openKeys(other);
  const result = copyOfSet(set);
  everyKey(other, (key) => {
    if ($native.tableHas(set, key)) $native.tableRemove(result, key);
    else tableAdd(result, key);
    return true;
  });
  return result;
}

function isSubset(set, other) {
  return $native.tableSize(set) <= other.size && everyMember(set, (member) => $call(other.has, other.object, member));
}

function isSuperset(set, other) {
  if ($native.tableSize(set) < other.size) return false;
  openKeys(other);
  return everyKey(other, (key) => $native.tableHas(set, key));
}

function areDisjoint(set, other) {
  if ($native.tableSize(set) <= other.size) return everyMember(set, (member) => !$call(other.has, other.object, member));
  openKeys(other);
  return everyKey(other, (key) => !$native.tableHas(set, key));
}
