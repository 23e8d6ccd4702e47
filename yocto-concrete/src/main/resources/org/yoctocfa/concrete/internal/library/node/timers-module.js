// node:timers and node:timers/promises.

node:timers = {
  setTimeout, clearTimeout, setImmediate, clearImmediate, setInterval, clearInterval, // enumerable
  promises: node:timers/promises, // enumerable
};

node:timers/promises = {
  setTimeout(delay, value, options) { // enumerable, length 2
    const promise = newPromise();
    if (mayStartTimer(promise, options)) {
      watchTimer(promise, setTimeout(() => resolvePromise(promise, value), delay), options, clearTimeout);
    }
    return promise;
  },
  setImmediate(value, options) { // enumerable, length 1
    const promise = newPromise();
    if (mayStartTimer(promise, options)) {
      watchTimer(promise, setImmediate(() => resolvePromise(promise, value)), options, clearImmediate);
    }
    return promise;
  },
  setInterval(delay, value, options) { // enumerable, length 2
    return (async function* () {
      checkTimerOptions(options);
      const signal = options?.signal;
      let due = 0;
      let wake = Function.prototype;
      const timer = setInterval(() => wake(due++), delay);
      const onAbort = () => wake(clearInterval(timer));
      if (options?.ref === false) timer.unref();
      signal?.addEventListener("abort", onAbort, { once: true });
      try {
        while (!signal?.aborted) {
          if (due === 0) await new Promise((resolve) => (wake = resolve));
          for (; due > 0; due--) yield value;
        }
        throw abortError(signal.reason);
      } finally {
        clearInterval(timer);
        signal?.removeEventListener("abort", onAbort);
      }
    })();
  },
  scheduler: timerScheduler, // enumerable
};

timerScheduler = {
  yield() {
    return $intrinsic("node:timers/promises.setImmediate")();
  },
  wait(delay, options) {
    return $intrinsic("node:timers/promises.setTimeout")(delay, undefined, options);
  },
};

function checkTimerOptions(options) {
  if (options === undefined) return;
  checkObject(options, "options");
  checkSignal(options.signal, "options.signal");
  if (options.ref !== undefined && typeof options.ref !== "boolean") {
    throw invalidArgType("options.ref", "of type boolean", options.ref);
  }
  if (options.signal?.aborted) throw abortError(options.signal.reason);
}

function mayStartTimer(promise, options) {
  try {
    checkTimerOptions(options);
    return true;
  } catch (error) {
    rejectPromise(promise, error);
    return false;
  }
}

function watchTimer(promise, timer, options, clear) {
  if (options?.ref === false) timer.unref();
  const signal = options?.signal;
  if (signal === undefined) return;
  const onAbort = () => {
    if (timer._destroyed) return;
    clear(timer);
    rejectPromise(promise, abortError(signal.reason));
  };
  const forget = () => signal.removeEventListener("abort", onAbort);
  signal.addEventListener("abort", onAbort);
  awaitValue(promise, forget, forget);
}
