// Events as promises: `events.once`, `events.on` and `events.addAbortListener`.

function listenToEither(emitter, type, listener, once) { // forwards
  if (typeof emitter.on === "function") {
    if (once) emitter.once(type, listener);
    else emitter.on(type, listener);
  } else if (typeof emitter.addEventListener === "function") {
    emitter.addEventListener(type, listener, { once });
  } else {
    throw invalidArgType("emitter", "an instance of EventEmitter", emitter);
  }
}

function stopListeningToEither(emitter, type, listener) {
  if (typeof emitter.removeListener === "function") emitter.removeListener(type, listener);
  else emitter.removeEventListener(type, listener);
}

function nextEvent(emitter, type, options) { // length 2
  const promise = newPromise();
  try {
    if (options !== undefined) checkObject(options, "options");
    const signal = options?.signal;
    checkSignal(signal, "options.signal");
    if (signal?.aborted) throw abortError(signal.reason);
    const watchesErrors = type !== "error" && typeof emitter.once === "function";
    const stop = () => {
      stopListeningToEither(emitter, type, onEvent);
      if (watchesErrors) emitter.removeListener("error", onError);
      signal?.removeEventListener("abort", onAbort);
    };
    const onEvent = (...values) => {
      stop();
      resolvePromise(promise, values);
    };
    const onError = (error) => {
      stop();
      rejectPromise(promise, error);
    };
    const onAbort = () => onError(abortError(signal.reason));
    listenToEither(emitter, type, onEvent, true);
    if (watchesErrors) emitter.once("error", onError);
    signal?.addEventListener("abort", onAbort, { once: true });
  } catch (error) {
    rejectPromise(promise, error);
  }
  // Node's is an async function that returns this promise, which takes two more turns.
  const outer = newPromise();
  resolvePromise(outer, promise);
  return outer;
}

function iterateEvents(emitter, type, options) { // length 2
  if (options !== undefined) checkObject(options, "options");
  const signal = options?.signal;
  checkSignal(signal, "options.signal");
  if (signal?.aborted) throw abortError(signal.reason);
  const closers = options?.close ?? [];
  const most = options?.highWaterMark ?? Infinity;
  const least = options?.lowWaterMark ?? 1;
  const watchesErrors = type !== "error" && typeof emitter.on === "function";
  const unread = [];
  const waiting = [];
  const errors = [];
  let paused = false;
  let finished = false;
  const onEvent = (...values) => {
    if (waiting.length > 0) return resolvePromise(removeElement(waiting, 0), { value: values, done: false });
    $append(unread, values);
    if (!paused && unread.length > most) {
      paused = true;
      emitter.pause();
    }
  };
  const onError = (error) => {
    if (waiting.length > 0) rejectPromise(removeElement(waiting, 0), error);
    else $append(errors, error);
    close();
  };
  const onAbort = () => onError(abortError(signal.reason));
  const close = () => {
    finished = true;
    signal?.removeEventListener("abort", onAbort);
    stopListeningToEither(emitter, type, onEvent);
    if (watchesErrors) emitter.removeListener("error", onError);
    for (let i = 0; i < closers.length; i++) stopListeningToEither(emitter, closers[i], close);
    while (waiting.length > 0) resolvePromise(removeElement(waiting, 0), { value: undefined, done: true });
    return promiseResolve(Promise, { value: undefined, done: true });
  };
  listenToEither(emitter, type, onEvent, false);
  if (watchesErrors) emitter.on("error", onError);
  for (let i = 0; i < closers.length; i++) listenToEither(emitter, closers[i], close, false);
  signal?.addEventListener("abort", onAbort, { once: true });
  return {
    __proto__: AsyncIteratorPrototype,
    next() {
      if (finished && unread.length === 0 && errors.length === 0) return close();
      const promise = newPromise();
      if (unread.length > 0) {
        resolvePromise(promise, { value: removeElement(unread, 0), done: false });
        if (paused && unread.length < least) {
          paused = false;
          emitter.resume();
        }
      } else if (errors.length > 0) {
        rejectPromise(promise, removeElement(errors, 0));
      } else {
        $append(waiting, promise);
      }
      return promise;
    },
    return() {
      return close();
    },
    throw(error) {
      if (!(error instanceof Error)) throw invalidArgType("EventEmitter.AsyncIterator", "an instance of Error", error);
      onError(error);
    },
  };
}

function addAbortListener(signal, listener) {
  if (signal === undefined) throw invalidArgType("signal", "an instance of AbortSignal", signal);
  checkSignal(signal, "signal");
  checkFunction(listener, "listener");
  if (signal.aborted) enqueueMicrotask(() => listener());
  else signal.addEventListener("abort", listener, { once: true });
  return {
    __proto__: null,
    [Symbol.dispose]() {
      signal.removeEventListener("abort", listener);
    },
  };
}
