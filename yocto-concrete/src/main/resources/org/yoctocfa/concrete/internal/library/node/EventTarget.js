// EventTarget and its events. A target keeps a list of registrations under each type's name.

EventTarget = {
  $constructor() {
    if (new.target === undefined) throw classNeedsNew("EventTarget");
    return asEventTarget($create("OBJECT", prototypeFor(new.target, EventTarget.prototype)));
  },
};

EventTarget.prototype = {
  constructor: EventTarget,
  addEventListener(...values) { // enumerable, forwards, length 2
    checkEventTarget(this);
    if (values.length < 2) throw missingArguments('"type" and "listener" arguments');
    addTargetListener(this, $toString($ownValue(values, 0)), $ownValue(values, 1), values[2]);
  },
  removeEventListener(type, listener, options) { // enumerable, length 2
    checkEventTarget(this);
    removeTargetListener(this, $toString(type), listener, options?.capture === true);
  },
  dispatchEvent(event) { // enumerable, forwards
    checkEventTarget(this);
    if (!(event instanceof Event)) throw invalidArgType("event", "an instance of Event", event);
    if (event.$dispatching) {
      throw codedError("ERR_EVENT_RECURSION", 'The event "' + event.$type + '" is already being dispatched');
    }
    fireEvent(this, event);
    return !event.$prevented;
  },
  [nodeSymbols.inspect](depth, options) {
    return showFields(this, {}, depth, options);
  },
  [Symbol.toStringTag]: "EventTarget", // read-only
};

function asEventTarget(target) {
  target.$listeners = $create("OBJECT", null);
  target.$maxListeners = emitterDefaults.$maxListeners;
  return target;
}

function checkEventTarget(value) {
  if (!$isObject(value) || !$native.hasSlot(value, "listeners")) throw invalidThis("EventTarget");
}

function addTargetListener(target, type, listener, options) {
  if (listener == null) return;
  if (!$isObject(listener)) throw invalidArgType("listener", "an instance of EventListener", listener);
  const once = $isObject(options) && !!options.once;
  const capture = $isObject(options) ? !!options.capture : options === true;
  const signal = $isObject(options) ? options.signal : undefined;
  checkSignal(signal, "options.signal");
  if (signal?.aborted) return;
  signal?.addEventListener("abort", () => removeTargetListener(target, type, listener, capture), { once: true });
  const list = (target.$listeners[type] ??= []);
  if (findRegistration(list, listener, capture) < 0) $append(list, { listener, capture, once, removed: false });
}

function removeTargetListener(target, type, listener, capture) {
  const list = target.$listeners[type];
  const at = list === undefined ? -1 : findRegistration(list, listener, capture);
  if (at >= 0) removeElement(list, at).removed = true;
}

function findRegistration(list, listener, capture) {
  for (let i = 0; i < list.length; i++) {
    if ($ownValue(list, i).listener === listener && $ownValue(list, i).capture === capture) return i;
  }
  return -1;
}

function listenersOfTarget(target, type) {
  const list = target.$listeners[type] ?? [];
  const listeners = [];
  for (let i = 0; i < list.length; i++) $append(listeners, $ownValue(list, i).listener);
  return listeners;
}

// What a listener throws, or rejects with, is an uncaught exception of the next tick.
function fireEvent(target, event) {
  event.$target = target;
  const list = target.$listeners[event.$type];
  if (list === undefined) return;
  const due = [];
  for (let i = 0; i < list.length; i++) $append(due, $ownValue(list, i));
  event.$dispatching = true;
  for (let i = 0; i < due.length && !event.$stopped; i++) {
    const { listener, capture, once, removed } = $ownValue(due, i);
    if (removed) continue;
    if (once) target.removeEventListener(event.$type, listener, { capture });
    try {
      const result = typeof listener === "function" ? $call(listener, target, event) : listener.handleEvent?.(event);
      if ($isObject(result) && typeof result.then === "function") result.then(undefined, throwNextTick);
    } catch (error) {
      throwNextTick(error);
    }
  }
  event.$dispatching = false;
}

function throwNextTick(error) {
  enqueueTick(() => {
    throw error;
  });
}

Event = {
  $constructor(...values) { // length 1
    if (new.target === undefined) throw classNeedsNew("Event");
    if (values.length === 0) throw missingArguments('"type" argument');
    return newEvent(prototypeFor(new.target, Event.prototype), $toString($ownValue(values, 0)), values[1]);
  },
  NONE: 0, // enumerable, constant
  CAPTURING_PHASE: 1, // enumerable, constant
  AT_TARGET: 2, // enumerable, constant
  BUBBLING_PHASE: 3, // enumerable, constant
};

Event.prototype = {
  constructor: Event,
  initEvent(type, bubbles, cancelable) { // enumerable, length 1
    if (this.$dispatching) return;
    this.$type = $toString(type);
    this.$bubbles = !!bubbles;
    this.$cancelable = !!cancelable;
  },
  stopImmediatePropagation() { // enumerable
    this.$stopped = true;
    this.$cancelBubble = true;
  },
  preventDefault() { // enumerable
    if (this.$cancelable) this.$prevented = true;
  },
  get target() { // enumerable
    return this.$target;
  },
  get currentTarget() { // enumerable
    return this.$dispatching ? this.$target : null;
  },
  get srcElement() { // enumerable
    return this.$target;
  },
  get type() { // enumerable
    return this.$type;
  },
  get cancelable() { // enumerable
    return this.$cancelable;
  },
  get defaultPrevented() { // enumerable
    return this.$prevented;
  },
  get timeStamp() { // enumerable
    return this.$timeStamp;
  },
  composedPath() { // enumerable
    return this.$dispatching ? [this.$target] : [];
  },
  get returnValue() { // enumerable
    return !this.$prevented;
  },
  get bubbles() { // enumerable
    return this.$bubbles;
  },
  get composed() { // enumerable
    return this.$composed;
  },
  get eventPhase() { // enumerable
    return this.$dispatching ? 2 : 0;
  },
  get cancelBubble() { // enumerable
    return this.$cancelBubble;
  },
  set cancelBubble(value) {
    if (value) this.$cancelBubble = true;
  },
  stopPropagation() { // enumerable
    this.$cancelBubble = true;
  },
  get isTrusted() { // enumerable
    return this.$trusted;
  },
  [nodeSymbols.inspect](depth, options) {
    const fields = { type: this.$type, defaultPrevented: this.$prevented, cancelable: this.$cancelable, timeStamp: this.$timeStamp };
    return showFields(this, fields, depth, options);
  },
  [Symbol.toStringTag]: "Event", // read-only
};

function newEvent(prototype, type, options) {
  if (options != null) checkObject(options, "options");
  const event = $create("OBJECT", prototype);
  event.$type = type;
  event.$bubbles = !!options?.bubbles;
  event.$cancelable = !!options?.cancelable;
  event.$composed = !!options?.composed;
  event.$timeStamp = $native.uptime();
  event.$target = null;
  event.$dispatching = event.$stopped = event.$prevented = event.$cancelBubble = event.$trusted = false;
  return event;
}

CustomEvent = {
  __proto__: Event,
  $constructor(...values) { // length 1
    if (new.target === undefined) throw classNeedsNew("CustomEvent");
    if (values.length === 0) throw missingArguments('"type" argument');
    const event = newEvent(prototypeFor(new.target, CustomEvent.prototype), $toString($ownValue(values, 0)), values[1]);
    event.$detail = values[1]?.detail ?? null;
    return event;
  },
};

CustomEvent.prototype = {
  __proto__: Event.prototype,
  constructor: CustomEvent,
  get detail() { // enumerable
    return this.$detail;
  },
  [Symbol.toStringTag]: "CustomEvent", // read-only
};
