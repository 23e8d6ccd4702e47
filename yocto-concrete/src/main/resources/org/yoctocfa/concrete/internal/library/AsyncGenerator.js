// Async generators. As with a generator, the object is the frame of its function. Its requests wait
// in a list from `$first` to `$last`; the first is being answered while `$running`.

AsyncGeneratorFunction = {
  __proto__: Function,
  $constructor(...texts) { // length 1
    return makeFunction($loadFunction("async function*", parameterText(texts), bodyText(texts)), new.target);
  },
};

AsyncGeneratorFunction.prototype = {
  __proto__: Function.prototype,
  prototype: AsyncGenerator.prototype, // read-only
  constructor: AsyncGeneratorFunction, // read-only
  [Symbol.toStringTag]: "AsyncGeneratorFunction", // read-only
};

AsyncGenerator.prototype = {
  __proto__: AsyncIteratorPrototype,
  constructor: AsyncGeneratorFunction.prototype, // read-only
  next(value) {
    if (!$isKind(this, "ASYNC_GENERATOR")) return rejectedCall(notAGenerator("next", this));
    return addRequest(this, { $mode: "next", $sent: value });
  },
  return(value) {
    if (!$isKind(this, "ASYNC_GENERATOR")) return rejectedCall(notAGenerator("return", this));
    return addRequest(this, { $mode: "return", $returned: value });
  },
  throw(value) {
    if (!$isKind(this, "ASYNC_GENERATOR")) return rejectedCall(notAGenerator("throw", this));
    return addRequest(this, { $mode: "throw", $thrown: value });
  },
  [Symbol.toStringTag]: "AsyncGenerator", // read-only
};

function startAsyncGenerator(generator) {
  startGenerator(generator);
  generator.$first = null;
  generator.$last = null;
  generator.$delegation = null;
}

function addRequest(generator, request) {
  const promise = newPromise();
  request.$promise = promise;
  request.$after = null;
  const last = generator.$last;
  if (last === null) generator.$first = request;
  else last.$after = request;
  generator.$last = request;
  if (generator.$running) return promise;
  generator.$running = true;
  if (!generator.$started && request.$mode !== "next") generator.$done = true;
  generator.$started = true;
  if (generator.$done) {
    drainRequests(generator);
    return promise;
  }
  takeRequest(generator, request);
  const delegation = generator.$delegation;
  if (delegation === null) $call(generator.$body, undefined);
  else resumeDelegation(generator, delegation);
  return promise;
}

function takeRequest(generator, request) {
  const mode = request.$mode;
  if (mode === "next") generator.$sent = request.$sent;
  else if (mode === "throw") generator.$thrown = request.$thrown;
  else generator.$returned = request.$returned;
  generator.$mode = mode;
}

// Removes the first request, and gives its promise.
function removeRequest(generator) {
  const request = generator.$first;
  if (request === null) return newPromise();
  const after = request.$after;
  generator.$first = after;
  if (after === null) generator.$last = null;
  return request.$promise;
}

// Answers a request. Gives true if another is waiting, and the frame then says how to go on.
function yieldAsync(generator, value) {
  resolveWithResult(removeRequest(generator), { value, done: false });
  const request = generator.$first;
  if (request === null) {
    generator.$running = false;
    return false;
  }
  takeRequest(generator, request);
  return true;
}

function finishAsyncGenerator(generator, value) {
  generator.$done = true;
  resolveWithResult(removeRequest(generator), { value, done: true });
  drainRequests(generator);
}

function failAsyncGenerator(generator, reason) {
  generator.$done = true;
  rejectPromise(removeRequest(generator), reason);
  drainRequests(generator);
}

// Answers the requests that come after the end.
function drainRequests(generator) {
  for (let request = generator.$first; request !== null; request = generator.$first) {
    const mode = request.$mode;
    if (mode === "next") {
      resolveWithResult(removeRequest(generator), { value: undefined, done: true });
    } else if (mode === "throw") {
      rejectPromise(removeRequest(generator), request.$thrown);
    } else {
      try {
        awaitValue(
          request.$returned,
          (value) => finishAsyncGenerator(generator, value),
          (reason) => failAsyncGenerator(generator, reason),
        );
        return;
      } catch (error) {
        rejectPromise(removeRequest(generator), error);
      }
    }
  }
  generator.$running = false;
}

// yield*. The body stays suspended until the delegation is over, and then finds there how to go on.

function delegateAsync(generator, iterable, description) {
  const iterator = getAsyncIterator(iterable, description);
  const delegation = { $iterator: iterator, $next: iterator.next };
  awaitDelegate(generator, delegation, $call(delegation.$next, iterator, undefined), false);
  generator.$delegation = delegation;
  return delegation;
}

function awaitDelegate(generator, delegation, answer, returns) {
  awaitValue(
    answer,
    (result) => takeDelegated(generator, delegation, result, returns),
    (reason) => throwFromDelegation(generator, delegation, reason),
  );
}

function takeDelegated(generator, delegation, result, returns) {
  let step, value;
  try {
    step = valueOfResult(result);
    if (step === iterationEnd) value = result.value;
  } catch (error) {
    throwFromDelegation(generator, delegation, error);
    return;
  }
  if (step !== iterationEnd) {
    if (yieldAsync(generator, step)) resumeDelegation(generator, delegation);
  } else if (returns) {
    returnFromDelegation(generator, delegation, value);
  } else {
    delegation.$sent = value;
    leaveDelegation(generator, delegation, "next");
  }
}

function resumeDelegation(generator, delegation) {
  const mode = generator.$mode;
  if (mode === "next") {
    try {
      awaitDelegate(generator, delegation, $call(delegation.$next, delegation.$iterator, generator.$sent), false);
    } catch (error) {
      throwFromDelegation(generator, delegation, error);
    }
  } else if (mode === "throw") {
    throwToDelegate(generator, delegation, generator.$thrown);
  } else {
    try {
      awaitValue(
        generator.$returned,
        (value) => returnToDelegate(generator, delegation, value),
        (reason) => throwToDelegate(generator, delegation, reason),
      );
    } catch (error) {
      throwToDelegate(generator, delegation, error);
    }
  }
}

function throwToDelegate(generator, delegation, thrown) {
  const iterator = delegation.$iterator;
  const fail = (reason) => throwFromDelegation(generator, delegation, reason);
  const message = "The iterator does not provide a 'throw' method";
  try {
    const method = iterator.throw;
    if (method != null) {
      awaitDelegate(generator, delegation, $call(method, iterator, thrown), false);
      return;
    }
    const closing = callReturn(iterator);
    if (closing === iterationEnd) throw typeError(message);
    awaitValue(closing, () => fail(typeError(message)), fail);
  } catch (error) {
    fail(error);
  }
}

function returnToDelegate(generator, delegation, returned) {
  const iterator = delegation.$iterator;
  try {
    const method = iterator.return;
    if (method != null) {
      awaitDelegate(generator, delegation, $call(method, iterator, returned), true);
      return;
    }
    awaitValue(
      returned,
      (value) => returnFromDelegation(generator, delegation, value),
      (reason) => throwFromDelegation(generator, delegation, reason),
    );
  } catch (error) {
    throwFromDelegation(generator, delegation, error);
  }
}

function returnFromDelegation(generator, delegation, value) {
  delegation.$returned = value;
  leaveDelegation(generator, delegation, "return");
}

function throwFromDelegation(generator, delegation, reason) {
  delegation.$thrown = reason;
  leaveDelegation(generator, delegation, "throw");
}

function leaveDelegation(generator, delegation, mode) {
  delegation.$mode = mode;
  generator.$delegation = null;
  $call(generator.$body, undefined);
}
