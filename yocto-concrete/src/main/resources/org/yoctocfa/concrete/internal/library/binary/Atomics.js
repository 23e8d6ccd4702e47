// Atomics. There is one thread, so each operation is a plain read and write, and nobody ends a wait.

Atomics = {
  load(array, index) {
    const at = atomicIndex(array, index);
    requireStillInRange(array, at);
    return $ownValue(array, at);
  },
  store(array, index, value) {
    const at = atomicIndex(array, index);
    const element = atomicOperand(array, value);
    requireStillInRange(array, at);
    array[at] = element;
    return element;
  },
  add(array, index, value) {
    return atomicUpdate(array, index, value, (old, operand) => old + operand);
  },
  sub(array, index, value) {
    return atomicUpdate(array, index, value, (old, operand) => old - operand);
  },
  and(array, index, value) {
    return atomicUpdate(array, index, value, (old, operand) => old & operand);
  },
  or(array, index, value) {
    return atomicUpdate(array, index, value, (old, operand) => old | operand);
  },
  xor(array, index, value) {
    return atomicUpdate(array, index, value, (old, operand) => old ^ operand);
  },
  exchange(array, index, value) {
    return atomicUpdate(array, index, value, (old, operand) => operand);
  },
  compareExchange(array, index, expected, replacement) {
    const at = atomicIndex(array, index);
    const wanted = newTypedArray(array.$type, null, 1);
    wanted[0] = atomicOperand(array, expected);
    const element = atomicOperand(array, replacement);
    requireStillInRange(array, at);
    const old = $ownValue(array, at);
    if (old === wanted[0]) array[at] = element;
    return old;
  },
  isLockFree(size) {
    const bytes = $native.toInteger(+size);
    return bytes === 1 || bytes === 2 || bytes === 4 || bytes === 8;
  },
  wait(array, index, value, timeout) {
    const delay = waitingTime(array, index, value, timeout);
    if (delay === Infinity) touchWorld("Atomics.wait without a timeout");
    return delay === undefined ? "not-equal" : "timed-out";
  },
  waitAsync(array, index, value, timeout) {
    const delay = waitingTime(array, index, value, timeout);
    if (delay === undefined || delay === 0) return { async: false, value: delay === 0 ? "timed-out" : "not-equal" };
    return $unmodelled("Atomics.waitAsync");
  },
  notify(array, index, count) {
    requireWaitable(array);
    atomicIndex(array, index);
    +count;
    return 0;
  },
  [Symbol.toStringTag]: "Atomics", // read-only
};

function atomicIndex(array, index) {
  const type = $isKind(array, "TYPED_ARRAY") ? array.$type : undefined;
  if (type === undefined || type === Float32Array || type === Float64Array || type === Uint8ClampedArray) {
    throw typeError($native.showKey(array) + " is not an integer typed array.");
  }
  const length = validLength(array, "an atomic operation");
  const at = toIndex(index, "Invalid atomic access index");
  if (at >= length) throw rangeError("Invalid atomic access index");
  return at;
}

function atomicOperand(array, value) {
  return array.$isBig ? toBigInt(value) : $native.toInteger(+value);
}

// A conversion may have resized the buffer.
function requireStillInRange(array, at) {
  if (at >= validLength(array, "an atomic operation")) throw rangeError("Invalid atomic access index");
}

function atomicUpdate(array, index, value, combine) {
  const at = atomicIndex(array, index);
  const operand = array.$isBig ? toBigInt(value) : value | 0;
  requireStillInRange(array, at);
  const old = $ownValue(array, at);
  array[at] = combine(old, operand);
  return old;
}

function requireWaitable(array) {
  if (!$isKind(array, "TYPED_ARRAY") || (array.$type !== Int32Array && array.$type !== BigInt64Array)) {
    throw typeError($native.showKey(array) + " is not an int32 or BigInt64 typed array.");
  }
}

// In milliseconds, or undefined if the element is not the value to wait on.
function waitingTime(array, index, value, timeout) {
  requireWaitable(array);
  if (!$isKind(array.$buffer, "SHARED_ARRAY_BUFFER")) {
    throw typeError($native.showKey(array) + " is not a shared typed array.");
  }
  const at = atomicIndex(array, index);
  const expected = array.$isBig ? $native.truncateBigInt(toBigInt(value), 64, true) : value | 0;
  const delay = +timeout;
  if (array[at] !== expected) return undefined;
  return $native.isNaN(delay) ? Infinity : $native.max(delay, 0);
}
