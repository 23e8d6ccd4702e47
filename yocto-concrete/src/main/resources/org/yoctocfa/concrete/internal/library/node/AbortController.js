// AbortController and AbortSignal.

AbortController = {
  $constructor() {
    if (new.target === undefined) throw classNeedsNew("AbortController");
    const controller = $create("OBJECT", prototypeFor(new.target, AbortController.prototype));
    controller.$signal = newAbortSignal();
    return controller;
  },
};

AbortController.prototype = {
  constructor: AbortController,
  get signal() { // enumerable
    return this.$signal;
  },
  abort(reason) { // enumerable, length 0
    abortSignal(this.$signal, reason === undefined ? usualAbortReason() : reason);
  },
  [nodeSymbols.inspect](depth, options) {
    return showFields(this, { signal: this.$signal }, depth, options);
  },
  [Symbol.toStringTag]: "AbortController", // read-only
};

AbortSignal = {
  __proto__: EventTarget,
  $constructor() {
    throw illegalConstructor();
  },
  abort(reason) { // length 0
    const signal = newAbortSignal();
    abortSignal(signal, reason === undefined ? usualAbortReason() : reason);
    return signal;
  },
  timeout(delay) {
    if (typeof delay !== "number") throw invalidArgType("delay", "of type number", delay);
    if (delay >>> 0 !== delay) throw outOfRange("delay", ">= 0 && <= 4294967295", delay);
    const signal = newAbortSignal();
    const expire = () => abortSignal(signal, new DOMException("The operation was aborted due to timeout", "TimeoutError"));
    setTimeout(expire, delay).unref();
    return signal;
  },
  any(signals) {
    if (!$isObject(signals)) throw invalidArgType("signals", "an instance of Array", signals);
    const combined = newAbortSignal();
    for (const signal of signals) {
      if (!(signal instanceof AbortSignal)) throw invalidArgType("signals[0]", "an instance of AbortSignal", signal);
      if (signal.$aborted) abortSignal(combined, signal.$reason);
      else $append(signal.$dependants, combined);
    }
    return combined;
  },
};

AbortSignal.prototype = {
  __proto__: EventTarget.prototype,
  constructor: AbortSignal,
  get aborted() { // enumerable
    return this.$aborted;
  },
  get reason() { // enumerable
    return this.$reason;
  },
  throwIfAborted() {
    if (this.$aborted) throw this.$reason;
  },
  get onabort() { // enumerable
    return this.$onabort;
  },
  set onabort(handler) {
    this.$onabort = handler;
    addTargetListener(this, "abort", callAbortHandler, undefined);
  },
  [nodeSymbols.inspect](depth, options) {
    return showFields(this, { aborted: this.$aborted }, depth, options);
  },
  [Symbol.toStringTag]: "AbortSignal", // read-only
};

function newAbortSignal() {
  const signal = asEventTarget($create("OBJECT", AbortSignal.prototype));
  signal.$aborted = false;
  signal.$reason = undefined;
  signal.$onabort = null;
  signal.$dependants = [];
  return signal;
}

function callAbortHandler(event) {
  return typeof this.$onabort === "function" ? $call(this.$onabort, this, event) : undefined;
}

function usualAbortReason() {
  return new DOMException("This operation was aborted", "AbortError");
}

// All the signals that depend on this one are aborted before the first listener runs.
function abortSignal(signal, reason) {
  const due = [signal];
  const aborted = [];
  for (let i = 0; i < due.length; i++) {
    const each = $ownValue(due, i);
    if (each.$aborted) continue;
    each.$aborted = true;
    each.$reason = reason;
    $append(aborted, each);
    for (let j = 0; j < each.$dependants.length; j++) $append(due, $ownValue(each.$dependants, j));
  }
  for (let i = 0; i < aborted.length; i++) {
    const event = newEvent(Event.prototype, "abort", undefined);
    event.$trusted = true;
    $ownValue(aborted, i).dispatchEvent(event);
  }
}
