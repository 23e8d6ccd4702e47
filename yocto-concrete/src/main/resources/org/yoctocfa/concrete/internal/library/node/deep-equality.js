// The comparison behind `assert.deepEqual`, `assert.deepStrictEqual` and `util.isDeepStrictEqual`.

function deeplyEqual(left, right, strict) {
  // The pairs being compared, which count as equal when a cycle leads back to them.
  return equalValues(left, right, { strict, lefts: [], rights: [] });
}

function equalValues(left, right, comparison) {
  const leftIsObject = typeof left === "object" && left !== null;
  const rightIsObject = typeof right === "object" && right !== null;
  if (leftIsObject && rightIsObject) return left === right || equalObjects(left, right, comparison);
  if (comparison.strict) return sameValue(left, right);
  return !leftIsObject && !rightIsObject && (left == right || (left !== left && right !== right));
}

function equalObjects(left, right, comparison) {
  if (comparison.strict && Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
  const describe = $intrinsic("Object.prototype.toString");
  if ($call(describe, left) !== $call(describe, right) || isArray(left) !== isArray(right)) return false;
  const { lefts, rights } = comparison;
  for (let i = 0; i < lefts.length; i++) {
    if ($ownValue(lefts, i) === left && $ownValue(rights, i) === right) return true;
  }
  $append(lefts, left);
  $append(rights, right);
  const equal = equalInsides(left, right, comparison) && equalProperties(left, right, comparison);
  $splice(lefts, lefts.length - 1, 1, []);
  $splice(rights, rights.length - 1, 1, []);
  return equal;
}

// Compares what objects of a kind have beside their enumerable properties.
function equalInsides(left, right, comparison) {
  if (isArray(left) || $isKind(left, "TYPED_ARRAY")) return left.length === right.length;
  if ($isKind(left, "DATE")) return $isKind(right, "DATE") && left.$time === right.$time;
  if ($isKind(left, "REGEXP")) {
    return $isKind(right, "REGEXP") && left.source === right.source && left.flags === right.flags && left.lastIndex === right.lastIndex;
  }
  if ($isKind(left, "ERROR") || left instanceof Error) {
    if (left.message !== right.message || left.name !== right.name) return false;
    return equalValues(left.cause, right.cause, comparison) && equalValues(left.errors, right.errors, comparison);
  }
  if (isBoxed(left)) return isBoxed(right) && sameValue(left.$value, right.$value);
  if ($isKind(left, "MAP")) return $isKind(right, "MAP") && equalTables(left, right, comparison);
  if ($isKind(left, "SET")) return $isKind(right, "SET") && equalTables(left, right, comparison);
  if ($isKind(left, "DATA_VIEW")) return $isKind(right, "DATA_VIEW") && equalBytes(viewAsBytes(left), viewAsBytes(right));
  if ($isKind(left, "ARRAY_BUFFER") || $isKind(left, "SHARED_ARRAY_BUFFER")) {
    return equalBytes(new Uint8Array(left), new Uint8Array(right));
  }
  if (!$isKind(left, "PROXY") && inheritsFrom(left, URL.prototype)) return left.href === right.href;
  return !$isKind(left, "WEAK_MAP") && !$isKind(left, "WEAK_SET");
}

function viewAsBytes(view) {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

function equalBytes(left, right) {
  for (let i = 0; i < left.length; i++) {
    if (left[i] !== right[i]) return false;
  }
  return left.length === right.length;
}

// Each entry on the left takes up one on the right. A member of a set is its own value.
function equalTables(left, right, comparison) {
  const unmatched = [];
  let equal = true;
  tableForEach(right, (value, key) => {
    if ($isObject(key) || !comparison.strict) $append(unmatched, { key, value });
  });
  tableForEach(left, (value, key) => {
    if (!equal) return;
    if (comparison.strict && !$isObject(key)) {
      equal = $native.tableHas(right, key) && equalValues(value, tableGet(right, key), comparison);
      return;
    }
    for (let i = 0; i < unmatched.length; i++) {
      const other = $ownValue(unmatched, i);
      if (equalValues(key, other.key, comparison) && ($isKind(left, "SET") || equalValues(value, other.value, comparison))) {
        $splice(unmatched, i, 1, []);
        return;
      }
    }
    equal = false;
  });
  return equal && $native.tableSize(left) === $native.tableSize(right);
}

function equalProperties(left, right, comparison) {
  const keys = comparedKeys(left, comparison.strict);
  if (keys.length !== comparedKeys(right, comparison.strict).length) return false;
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (!$call($intrinsic("Object.prototype.propertyIsEnumerable"), right, key)) return false;
    if (!equalValues(left[key], right[key], comparison)) return false;
  }
  return true;
}

function comparedKeys(object, symbolsToo) {
  const keys = Object.keys(object);
  const symbols = symbolsToo ? Object.getOwnPropertySymbols(object) : [];
  for (let i = 0; i < symbols.length; i++) {
    const symbol = $ownValue(symbols, i);
    if ($call($intrinsic("Object.prototype.propertyIsEnumerable"), object, symbol)) $append(keys, symbol);
  }
  return keys;
}
