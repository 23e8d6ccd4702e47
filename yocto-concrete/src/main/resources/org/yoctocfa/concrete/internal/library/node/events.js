// node:events. As in Node, `_events` holds a function or a list under each event's name. A list is
// changed in place, so that an analysis never finds one event's listeners under another's name.

node:events = EventEmitter = {
  $constructor(options) {
    const emitter = new.target === undefined ? this : newEmitter(prototypeFor(new.target, EventEmitter.prototype));
    $call(EventEmitter.init, emitter, options);
    return new.target === undefined ? undefined : emitter;
  },
  addAbortListener: addAbortListener, // enumerable
  once: nextEvent, // enumerable
  on: iterateEvents, // enumerable
  getEventListeners(emitter, type) { // enumerable
    if (typeof emitter.listeners === "function") return emitter.listeners(type);
    if (emitter instanceof EventTarget) return listenersOfTarget(emitter, type);
    throw notAnEmitter(emitter);
  },
  getMaxListeners(emitter) { // enumerable
    if (typeof emitter?.getMaxListeners === "function") return listenerLimit(emitter);
    if (emitter instanceof EventTarget) return emitter.$maxListeners;
    throw notAnEmitter(emitter);
  },
  EventEmitter: EventEmitter, // enumerable
  usingDomains: false, // enumerable
  captureRejectionSymbol: nodeSymbols.rejection, // enumerable
  get captureRejections() { // enumerable
    return EventEmitter.prototype[emitterSymbols.capture];
  },
  set captureRejections(value) {
    if (typeof value !== "boolean") throw invalidArgType("EventEmitter.captureRejections", "of type boolean", value);
    EventEmitter.prototype[emitterSymbols.capture] = value;
  },
  errorMonitor: emitterSymbols.errorMonitor, // enumerable
  get defaultMaxListeners() { // enumerable
    return emitterDefaults.$maxListeners;
  },
  set defaultMaxListeners(limit) {
    emitterDefaults.$maxListeners = checkListenerLimit(limit, "defaultMaxListeners");
  },
  setMaxListeners(limit = emitterDefaults.$maxListeners, ...emitters) { // enumerable, length 0
    checkListenerLimit(limit, "setMaxListeners");
    if (emitters.length === 0) emitterDefaults.$maxListeners = limit;
    for (let i = 0; i < emitters.length; i++) {
      const emitter = $ownValue(emitters, i);
      if (typeof emitter.setMaxListeners === "function") emitter.setMaxListeners(limit);
      else if (emitter instanceof EventTarget) emitter.$maxListeners = limit;
      else throw invalidArgType("eventTargets", "an instance of EventEmitter or EventTarget", emitter);
    }
  },
  init(options) { // enumerable
    if (this._events === undefined || this._events === $getPrototype(this)?._events) {
      this._events = $create("OBJECT", null);
      this._eventsCount = 0;
    }
    this._maxListeners ||= undefined;
    this[emitterSymbols.shapeMode] = false;
    const capture = options?.captureRejections;
    if (capture && capture !== true) throw invalidArgType("options.captureRejections", "of type boolean", capture);
    this[emitterSymbols.capture] = capture ? true : EventEmitter.prototype[emitterSymbols.capture];
  },
  listenerCount(emitter, type) { // enumerable
    if (typeof emitter.listenerCount === "function") return emitter.listenerCount(type);
    return countListeners(emitter, type);
  },
};

EventEmitter.prototype = {
  constructor: EventEmitter,
  _events: undefined, // enumerable
  _eventsCount: 0, // enumerable
  _maxListeners: undefined, // enumerable
  setMaxListeners(limit) { // enumerable
    this._maxListeners = checkListenerLimit(limit, "setMaxListeners");
    return this;
  },
  getMaxListeners() { // enumerable
    return listenerLimit(this);
  },
  emit(type, ...values) { // enumerable
    const events = this._events;
    if (type === "error") announceError(this, events, values);
    if (events === undefined) return false;
    const found = events[type];
    if (found === undefined) return false;
    if (typeof found === "function") {
      const result = $apply(found, this, values);
      if (result != null && this[emitterSymbols.capture]) captureRejection(this, result, type, values);
      return true;
    }
    const listeners = [];
    for (let i = 0; i < found.length; i++) $append(listeners, $ownValue(found, i));
    for (let i = 0; i < listeners.length; i++) {
      const result = $apply($ownValue(listeners, i), this, values);
      if (result != null && this[emitterSymbols.capture]) captureRejection(this, result, type, values);
    }
    return true;
  },
  addListener(type, listener) { // enumerable, forwards
    addEmitterListener(this, type, listener, false);
    return this;
  },
  on: EventEmitter.prototype.addListener, // enumerable
  prependListener(type, listener) { // enumerable, forwards
    addEmitterListener(this, type, listener, true);
    return this;
  },
  once(type, listener) { // enumerable, forwards
    this.on(type, listenerForOnce(this, type, listener));
    return this;
  },
  prependOnceListener(type, listener) { // enumerable, forwards
    this.prependListener(type, listenerForOnce(this, type, listener));
    return this;
  },
  removeListener(type, listener) { // enumerable
    if (typeof listener !== "function") throw invalidArgType("listener", "of type function", listener);
    const events = this._events;
    const found = events?.[type];
    if (found === undefined) return this;
    if (typeof found === "function") {
      if (found !== listener && found.listener !== listener) return this;
    } else {
      let at = found.length - 1;
      while (at >= 0 && $ownValue(found, at) !== listener && $ownValue(found, at).listener !== listener) at--;
      if (at < 0) return this;
      $splice(found, at, 1, []);
    }
    if (typeof found === "function" || found.length === 0) {
      delete events[type];
      this._eventsCount--;
    }
    if (events.removeListener !== undefined || (type === "removeListener" && this._eventsCount === 0)) {
      this.emit("removeListener", type, typeof found === "function" ? (found.listener ?? listener) : listener);
    }
    return this;
  },
  off: EventEmitter.prototype.removeListener, // enumerable
  removeAllListeners(...types) { // enumerable, length 1
    const events = this._events;
    if (events === undefined) return this;
    if (types.length === 0) {
      const names = ownKeys(events);
      for (let i = 0; i < names.length; i++) {
        const name = $ownValue(names, i);
        if (events.removeListener === undefined) delete events[name];
        else if (name !== "removeListener") this.removeAllListeners(name);
      }
      if (events.removeListener !== undefined) this.removeAllListeners("removeListener");
      this._eventsCount = 0;
      return this;
    }
    const type = $ownValue(types, 0);
    if (events.removeListener !== undefined) {
      const listeners = listenersOf(this, type, false);
      for (let i = listeners.length - 1; i >= 0; i--) this.removeListener(type, $ownValue(listeners, i));
    } else if (events[type] !== undefined) {
      delete events[type];
      this._eventsCount--;
    }
    return this;
  },
  listeners(type) { // enumerable, forwards
    return listenersOf(this, type, true);
  },
  rawListeners(type) { // enumerable, forwards
    return listenersOf(this, type, false);
  },
  listenerCount(type, listener) { // enumerable
    if (listener == null) return countListeners(this, type);
    const listeners = listenersOf(this, type, false);
    let count = 0;
    for (let i = 0; i < listeners.length; i++) {
      if ($ownValue(listeners, i) === listener || $ownValue(listeners, i).listener === listener) count++;
    }
    return count;
  },
  eventNames() { // enumerable
    const events = this._events;
    return events === undefined ? [] : ownKeys(events);
  },
  [emitterSymbols.capture]: false,
};

emitterSymbols = {
  capture: $symbol("kCapture"),
  shapeMode: $symbol("shapeMode"),
  errorMonitor: $symbol("events.errorMonitor"),
};

emitterDefaults = {
  $maxListeners: 10,
};

// In a literal, an analysis knows that the fields are never missing.
function newEmitter(prototype) {
  return { __proto__: prototype, _events: $create("OBJECT", null), _eventsCount: 0, _maxListeners: prototype._maxListeners };
}

function addEmitterListener(emitter, type, listener, first) {
  if (typeof listener !== "function") throw invalidArgType("listener", "of type function", listener);
  if (emitter._events?.newListener !== undefined) emitter.emit("newListener", type, listener.listener ?? listener);
  let events = emitter._events;
  if (events === undefined) {
    events = emitter._events = $create("OBJECT", null);
    emitter._eventsCount = 0;
  }
  let found = events[type];
  if (found === undefined) {
    events[type] = listener;
    emitter._eventsCount++;
    return;
  }
  if (typeof found === "function") found = events[type] = first ? [listener, found] : [found, listener];
  else if (first) $splice(found, 0, 0, [listener]);
  else $append(found, listener);
  const limit = listenerLimit(emitter);
  if (limit > 0 && found.length > limit && !found.warned) {
    found.warned = true;
    warnOfLeak(emitter, type, found.length, limit);
  }
}

function warnOfLeak(emitter, type, count, limit) {
  const added = count + " " + $native.showKey(type) + " listeners added to " + $native.inspect(emitter, -1);
  const advice = ". MaxListeners is " + limit + ". Use emitter.setMaxListeners() to increase limit";
  const warning = new Error("Possible EventEmitter memory leak detected. " + added + advice);
  warning.name = "MaxListenersExceededWarning";
  warning.emitter = emitter;
  warning.type = type;
  warning.count = count;
  process.emitWarning(warning);
}

function listenerForOnce(emitter, type, listener) {
  if (typeof listener !== "function") throw invalidArgType("listener", "of type function", listener);
  let fired = false;
  const onceWrapper = (...values) => {
    if (fired) return undefined;
    emitter.removeListener(type, onceWrapper);
    fired = true;
    return $apply(listener, emitter, values);
  };
  onceWrapper.listener = listener;
  return onceWrapper;
}

function listenersOf(emitter, type, unwrapped) {
  const found = emitter._events?.[type];
  const listeners = [];
  if (typeof found === "function") {
    $append(listeners, unwrapped ? (found.listener ?? found) : found);
  } else if (found !== undefined) {
    for (let i = 0; i < found.length; i++) {
      const listener = $ownValue(found, i);
      $append(listeners, unwrapped ? (listener.listener ?? listener) : listener);
    }
  }
  return listeners;
}

function countListeners(emitter, type) {
  const found = emitter._events?.[type];
  return found === undefined ? 0 : typeof found === "function" ? 1 : found.length;
}

function listenerLimit(emitter) {
  return emitter._maxListeners ?? emitterDefaults.$maxListeners;
}

function checkListenerLimit(limit, name) {
  if (typeof limit !== "number") throw invalidArgType(name, "of type number", limit);
  if (!(limit >= 0)) throw outOfRange(name, ">= 0", limit);
  return limit;
}

// Tells the monitors of an error, and throws it if nothing listens.
function announceError(emitter, events, values) {
  if (events !== undefined) {
    if (events[emitterSymbols.errorMonitor] !== undefined) {
      $apply(emitter.emit, emitter, afterBound([emitterSymbols.errorMonitor], values));
    }
    if (events.error !== undefined) return;
  }
  const error = values[0];
  if ($isObject(error) && inheritsFrom(error, Error.prototype)) throw error;
  const unhandled = codedError("ERR_UNHANDLED_ERROR", "Unhandled error. (" + inspectValue(error) + ")");
  unhandled.context = error;
  throw unhandled;
}

function captureRejection(emitter, result, type, values) {
  try {
    const then = result.then;
    if (typeof then !== "function") return;
    $call(then, result, undefined, (error) => {
      enqueueTick(() => emitRejection(emitter, error, type, values));
    });
  } catch (error) {
    emitter.emit("error", error);
  }
}

function emitRejection(emitter, error, type, values) {
  const handler = emitter[nodeSymbols.rejection];
  if (typeof handler === "function") {
    $apply(handler, emitter, afterBound([error, type], values));
    return;
  }
  // A listener for errors that rejects in its turn must not start this again.
  emitter[emitterSymbols.capture] = false;
  try {
    emitter.emit("error", error);
  } finally {
    emitter[emitterSymbols.capture] = true;
  }
}

function notAnEmitter(value) {
  return invalidArgType("emitter", "an instance of EventEmitter or EventTarget", value);
}
