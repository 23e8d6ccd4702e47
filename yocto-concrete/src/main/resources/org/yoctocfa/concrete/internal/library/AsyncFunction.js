// Async functions, `await` and `for await`. Calling a frame's `$body` resumes its function.

AsyncFunction = {
  __proto__: Function,
  $constructor(...texts) { // length 1
    return makeFunction($loadFunction("async function", parameterText(texts), bodyText(texts)), new.target);
  },
};

AsyncFunction.prototype = {
  __proto__: Function.prototype,
  constructor: AsyncFunction, // read-only
  [Symbol.toStringTag]: "AsyncFunction", // read-only
};

function rejectedCall(reason) {
  const promise = newPromise();
  rejectPromise(promise, reason);
  return promise;
}

// Each `await` has an outcome of its own, so that an analysis keeps their values apart.
function awaitIn(frame, value) {
  const outcome = { __proto__: null };
  awaitValue(
    value,
    (sent) => {
      outcome.$mode = "next";
      outcome.$sent = sent;
      $call(frame.$body, undefined);
    },
    (thrown) => {
      outcome.$mode = "throw";
      outcome.$thrown = thrown;
      $call(frame.$body, undefined);
    },
  );
  return outcome;
}

AsyncIteratorPrototype = {
  [Symbol.asyncIterator]() {
    return this;
  },
};

function getAsyncIterator(iterable, description) {
  const method = iterable == null ? undefined : iterable[Symbol.asyncIterator];
  if (method == null) {
    const fallback = iterable == null ? undefined : iterable[Symbol.iterator];
    if (typeof fallback !== "function") throw typeError(description + " is not async iterable");
    const iterator = startIterator(iterable, fallback);
    return { __proto__: AsyncFromSyncIteratorPrototype, $iterator: iterator, $next: iterator.next };
  }
  if (typeof method !== "function") throw typeError(description + " is not async iterable");
  const iterator = $call(method, iterable);
  if ($isObject(iterator)) return iterator;
  throw typeError("Result of the Symbol.asyncIterator method is not an object");
}

function callNext(iterator, next) {
  return $call(next, iterator);
}

// What an iterator's `return` gives, or `iterationEnd` if it has none.
function callReturn(iterator) {
  const close = iterator.return;
  return close == null ? iterationEnd : $call(close, iterator);
}

// No program sees these objects. Each method hands on only the arguments that it was given.
AsyncFromSyncIteratorPrototype = {
  __proto__: null,
  next(value) {
    const promise = newPromise();
    try {
      const iterator = this.$iterator;
      settleWithResult(promise, $count() === 0 ? $call(this.$next, iterator) : $call(this.$next, iterator, value));
    } catch (error) {
      rejectPromise(promise, error);
    }
    return promise;
  },
  return(value) {
    const promise = newPromise();
    try {
      const iterator = this.$iterator;
      const method = iterator.return;
      if (method == null) resolveWithResult(promise, { value, done: true });
      else settleWithResult(promise, $count() === 0 ? $call(method, iterator) : $call(method, iterator, value));
    } catch (error) {
      rejectPromise(promise, error);
    }
    return promise;
  },
  throw(value) {
    const promise = newPromise();
    try {
      const iterator = this.$iterator;
      const method = iterator.throw;
      if (method == null) rejectPromise(promise, value);
      else settleWithResult(promise, $call(method, iterator, value));
    } catch (error) {
      rejectPromise(promise, error);
    }
    return promise;
  },
};

function settleWithResult(promise, result) {
  const reject = (reason) => rejectPromise(promise, reason);
  const step = valueOfResult(result);
  if (step !== iterationEnd) {
    awaitValue(step, (value) => resolveWithResult(promise, { value, done: false }), reject);
    return;
  }
  const last = result.value;
  const finish = (value) => resolveWithResult(promise, { value, done: true });
  // Both take one turn. This way an analysis does not mix a last `undefined` with the other values.
  if ($isObject(last)) awaitValue(last, finish, reject);
  else enqueueMicrotask(() => finish(last));
}

// An analysis keeps the results apart from their values, which `resolvePromise` would mix.
function resolveWithResult(promise, result) {
  if ("then" in result) resolvePromise(promise, result);
  else fulfillPromise(promise, result);
}
