// Promise. Each reaction is a job of its own, which reads the slots of its own promise, so that an
// analysis keeps promises and their handlers apart. A value and a reason have a slot each.

function newPromise() {
  const promise = $create("PROMISE", Promise.prototype);
  startPromise(promise);
  return promise;
}

function startPromise(promise) {
  promise.$fulfilled = false;
  promise.$rejected = false;
  promise.$handled = false;
  promise.$reactions = undefined;
  return promise;
}

function isPromise(value) {
  return $isKind(value, "PROMISE");
}

// Has a job run once the promise is settled. In an analysis it may run at any turn, and then does
// nothing while the promise is pending.
function whenSettled(promise, job) {
  promise.$handled = true;
  if ($native.inAnalysis() || promise.$fulfilled || promise.$rejected) {
    enqueueMicrotask(job);
    return;
  }
  if (eventLoop.$context !== undefined) job = inThisContext(job);
  if (promise.$reactions === undefined) promise.$reactions = [job];
  else $append(promise.$reactions, job);
}

function releaseReactions(promise) {
  const reactions = promise.$reactions;
  if (reactions === undefined) return;
  promise.$reactions = undefined;
  // A reaction belongs to the context in which it was registered, not to this one.
  const context = eventLoop.$context;
  eventLoop.$context = undefined;
  for (let i = 0; i < reactions.length; i++) enqueueMicrotask($ownValue(reactions, i));
  eventLoop.$context = context;
}

function fulfillPromise(promise, value) {
  promise.$result = value;
  promise.$fulfilled = true;
  releaseReactions(promise);
}

function rejectPromise(promise, reason) {
  promise.$reason = reason;
  promise.$rejected = true;
  $native.noteThrow(promise, reason);
  releaseReactions(promise);
  if (promise.$handled) return;
  enqueue(rejectionQueue, () => {
    if (!promise.$handled) reportRejection(promise, promise.$reason);
  });
}

// The reason, with the place where it arose as the one to report if it is thrown on.
function reasonOf(promise) {
  $native.recallThrow(promise, promise.$reason);
  return promise.$reason;
}

// The caller sees to it that a promise is resolved or rejected only once. This calls no helper
// with both arguments: an analysis would share that among its callers, and mix their values.
function resolvePromise(promise, value) {
  if ($isKind(value, "PROMISE")) {
    resolveWithPromise(promise, value);
    return;
  }
  let then = undefined;
  try {
    if ($isObject(value)) then = value.then;
  } catch (error) {
    rejectPromise(promise, error);
    return;
  }
  if (typeof then === "function") {
    followThenable(promise, value, then);
    return;
  }
  promise.$result = value;
  promise.$fulfilled = true;
  releaseReactions(promise);
}

function resolveWithPromise(promise, source) {
  let then;
  try {
    if (source === promise) throw typeError("Chaining cycle detected for promise #<Promise>");
    then = source.then;
  } catch (error) {
    rejectPromise(promise, error);
    return;
  }
  if (then === $intrinsic("Promise.prototype.then")) enqueueMicrotask(() => adopt(promise, source));
  else if (typeof then === "function") followThenable(promise, source, then);
  else fulfillPromise(promise, source);
}

function followThenable(promise, thenable, then) {
  enqueueMicrotask(() => callWithResolvers(promise, then, thenable));
}

// Does what the original `then` would, without the functions and the promise that nothing can see.
function adopt(promise, source) {
  let species;
  try {
    species = promiseSpecies(source);
    if (species !== Promise) {
      const resolvers = newResolvers(promise);
      thenForSubclass(source, newCapability(species), resolvers.resolve, resolvers.reject);
      return;
    }
  } catch (error) {
    rejectPromise(promise, error);
    return;
  }
  whenSettled(source, () => {
    if (source.$fulfilled) resolvePromise(promise, source.$result);
    else if (source.$rejected) rejectPromise(promise, reasonOf(source));
  });
}

// The commas keep the functions nameless.
function newResolvers(promise) {
  let resolved = false;
  return {
    promise,
    resolve: (0, (value) => {
      if (resolved) return;
      resolved = true;
      resolvePromise(promise, value);
    }),
    reject: (0, (reason) => {
      if (resolved) return;
      resolved = true;
      rejectPromise(promise, reason);
    }),
  };
}

function callWithResolvers(promise, callback, receiver) {
  const resolvers = newResolvers(promise);
  try {
    $call(callback, receiver, resolvers.resolve, resolvers.reject);
  } catch (error) {
    $call(resolvers.reject, undefined, error);
  }
}

// A promise of any constructor, with its `resolve` and `reject`.
function newCapability(constructor) {
  if (constructor === Promise) return newResolvers(newPromise());
  if (!$isConstructor(constructor)) throw typeError($native.showKey(constructor) + " is not a constructor");
  let resolve = undefined;
  let reject = undefined;
  const promise = new constructor((onValue, onReason) => {
    if (resolve !== undefined || reject !== undefined) {
      throw typeError("Promise executor has already been invoked with non-undefined arguments");
    }
    resolve = onValue;
    reject = onReason;
  });
  if (typeof resolve !== "function" || typeof reject !== "function") {
    throw typeError("Promise resolve or reject function is not callable");
  }
  return { promise, resolve, reject };
}

function promiseSpecies(promise) {
  const constructor = promise.constructor;
  if (constructor === undefined) return Promise;
  if (!$isObject(constructor)) throw typeError("The .constructor property is not an object");
  const species = constructor[Symbol.species];
  if (species == null) return Promise;
  if (!$isConstructor(species)) throw typeError("object.constructor[Symbol.species] is not a constructor");
  return species;
}

function promiseResolve(constructor, value) {
  if (!$isKind(value, "PROMISE")) return promiseOf(constructor, value);
  return value.constructor === constructor ? value : promiseOf(constructor, value);
}

function promiseOf(constructor, value) {
  if (constructor === Promise) {
    const promise = newPromise();
    resolvePromise(promise, value);
    return promise;
  }
  const capability = newCapability(constructor);
  $call(capability.resolve, undefined, value);
  return capability.promise;
}

// What `await` does. It throws if a promise's `constructor` does; the handlers must not.
function awaitValue(value, onFulfilled, onRejected) {
  const promise = promiseResolve(Promise, value);
  whenSettled(promise, () => {
    if (promise.$fulfilled) onFulfilled(promise.$result);
    else if (promise.$rejected) onRejected(reasonOf(promise));
  });
}

function thenForSubclass(promise, capability, onFulfilled, onRejected) {
  whenSettled(promise, () => {
    let value;
    try {
      if (promise.$fulfilled) value = typeof onFulfilled === "function" ? onFulfilled(promise.$result) : promise.$result;
      else if (!promise.$rejected) return;
      else if (typeof onRejected === "function") value = onRejected(reasonOf(promise));
      else throw reasonOf(promise);
    } catch (error) {
      $call(capability.reject, undefined, error);
      return;
    }
    $call(capability.resolve, undefined, value);
  });
  return capability.promise;
}

Promise = {
  $constructor(executor) {
    if (new.target === undefined) throw typeError("Promise constructor cannot be invoked without 'new'");
    if (typeof executor !== "function") throw typeError("Promise resolver " + $native.showKey(executor) + " is not a function");
    const promise = startPromise($create("PROMISE", prototypeFor(new.target, Promise.prototype)));
    callWithResolvers(promise, executor, undefined);
    return promise;
  },
  all(promises) {
    return combinePromises(this, promises, followAll);
  },
  allSettled(promises) {
    return combinePromises(this, promises, followAllSettled);
  },
  any(promises) {
    return combinePromises(this, promises, followAny);
  },
  resolve(value) {
    if (!$isObject(this)) throw typeError("PromiseResolve called on non-object");
    return promiseResolve(this, value);
  },
  withResolvers() {
    return newCapability(this);
  },
  race(promises) {
    return combinePromises(this, promises, followRace);
  },
  reject(reason) {
    const capability = newCapability(this);
    $call(capability.reject, undefined, reason);
    return capability.promise;
  },
  get [Symbol.species]() {
    return this;
  },
};

Promise.prototype = {
  constructor: Promise,
  then(onFulfilled, onRejected) {
    const promise = this;
    if (!$isKind(promise, "PROMISE")) throw incompatibleReceiver("Promise.prototype.then", promise);
    const species = promiseSpecies(promise);
    if (species !== Promise) return thenForSubclass(promise, newCapability(species), onFulfilled, onRejected);
    const next = startPromise($create("PROMISE", Promise.prototype));
    whenSettled(promise, () => {
      const onValue = onFulfilled;
      const onReason = onRejected;
      let value;
      try {
        if (promise.$fulfilled) value = typeof onValue === "function" ? onValue(promise.$result) : promise.$result;
        else if (!promise.$rejected) return;
        else if (typeof onReason === "function") value = onReason(reasonOf(promise));
        else throw reasonOf(promise);
      } catch (error) {
        rejectPromise(next, error);
        return;
      }
      resolvePromise(next, value);
    });
    return next;
  },
  catch(onRejected) {
    return this.then(undefined, onRejected);
  },
  finally(onFinally) {
    if (!$isObject(this)) throw typeError("Promise.prototype.finally called on a non-object");
    const species = promiseSpecies(this);
    if (typeof onFinally !== "function") return this.then(onFinally, onFinally);
    return this.then(
      (value) => thenGive(promiseResolve(species, onFinally()), value),
      (reason) => promiseResolve(species, onFinally()).then(() => {
        throw reason;
      }));
  },
  [Symbol.toStringTag]: "Promise", // read-only
};

// `promise.then(() => value)`, written out so that an analysis keeps it apart from the outer `then`.
function thenGive(promise, value) {
  const then = promise.then;
  if (then !== $intrinsic("Promise.prototype.then") || !$isKind(promise, "PROMISE")) return $call(then, promise, () => value);
  const species = promiseSpecies(promise);
  if (species !== Promise) return thenForSubclass(promise, newCapability(species), () => value, undefined);
  const next = newPromise();
  whenSettled(promise, () => {
    if (promise.$fulfilled) resolvePromise(next, value);
    else if (promise.$rejected) rejectPromise(next, reasonOf(promise));
  });
  return next;
}
