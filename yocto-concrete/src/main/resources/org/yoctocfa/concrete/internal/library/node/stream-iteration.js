// From iterables to readable streams, and back.

function readableFrom(iterable, options) {
  const settings = { objectMode: true, highWaterMark: 1, ...options };
  if (typeof iterable === "string" || ($isKind(iterable, "TYPED_ARRAY") && iterable instanceof Buffer)) {
    const whole = new Readable({ objectMode: true, ...options });
    whole._read = () => {
      whole.push(iterable);
      whole.push(null);
    };
    return whole;
  }
  if (!isAnyIterable(iterable)) throw invalidArgType("iterable", "an instance of Iterable", iterable);
  const isAsync = !!iterable[Symbol.asyncIterator];
  const iterator = isAsync ? iterable[Symbol.asyncIterator]() : iterable[Symbol.iterator]();
  const stream = new Readable(settings);
  let reading = false;
  const fail = (error) => {
    stream.destroy(error);
  };
  // Gives whether to go on.
  const offer = (chunk) => {
    reading = chunk !== null && stream.push(chunk);
    if (chunk === null) fail(codedTypeError("ERR_STREAM_NULL_VALUES", "May not write null values to stream"));
    return reading;
  };
  const take = (result) => {
    if (result.done) {
      stream.push(null);
    } else if (!isAsync && typeof result.value?.then === "function") {
      awaitValue(result.value, (chunk) => pull(() => offer(chunk)), fail);
    } else {
      return offer(result.value);
    }
    return false;
  };
  const pull = (first) => {
    try {
      if (first !== undefined && !first()) return;
      if (isAsync) awaitValue(iterator.next(), (result) => pull(() => take(result)), fail);
      else while (take(iterator.next()));
    } catch (error) {
      fail(error);
    }
  };
  stream._read = () => {
    if (reading) return;
    reading = true;
    pull(undefined);
  };
  stream._destroy = (error, callback) => {
    const report = (outcome) => enqueueTick(() => callback(outcome));
    awaitValue(closeSource(iterator, error), () => report(error), (thrown) => report(thrown || error));
  };
  return stream;
}

function isAnyIterable(value) {
  return value != null && (typeof value[Symbol.asyncIterator] === "function" || typeof value[Symbol.iterator] === "function");
}

// Throws an error into an iterator, if there is one, and then closes it unless that has ended it.
function closeSource(iterator, error) {
  const promise = newPromise();
  const fail = (thrown) => rejectPromise(promise, thrown);
  const succeed = () => resolvePromise(promise, undefined);
  const close = () => {
    try {
      if (typeof iterator.return !== "function") succeed();
      else awaitValue(iterator.return(), (result) => awaitValue(result?.value, succeed, fail), fail);
    } catch (thrown) {
      fail(thrown);
    }
  };
  try {
    if (error == null || typeof iterator.throw !== "function") close();
    else awaitValue(iterator.throw(error), (result) => awaitValue(result?.value, result?.done ? succeed : close, fail), fail);
  } catch (thrown) {
    fail(thrown);
  }
  return promise;
}

// Like an async generator, the iterator starts at its first `next` and serves one request at a time.
function iterateStream(stream, destroysOnReturn) { // per object
  const requests = [];
  let stopWatching = null;
  let sleeping = false;
  let over = false;
  // Null once the stream has ended well.
  let error;
  const wake = () => {
    if (sleeping) enqueueMicrotask(serve);
    sleeping = false;
  };
  const start = () => {
    stream.on("readable", wake);
    stopWatching = watchStream(stream, { writable: false }, (found) => {
      error = found || null;
      wake();
    });
  };
  const leave = () => {
    const running = !over && stopWatching !== null;
    over = true;
    if (!running) return;
    if ((error || destroysOnReturn) && (error === undefined || stream._readableState.autoDestroy)) {
      destroyAnyStream(stream, null);
    } else {
      stream.off("readable", wake);
      stopWatching();
    }
  };
  const answer = (failed, outcome) => {
    const { promise } = $ownValue(requests, 0);
    $splice(requests, 0, 1, []);
    if (failed) rejectPromise(promise, outcome);
    else resolvePromise(promise, outcome);
    if (requests.length > 0) serve();
  };
  const fail = (thrown) => {
    if (!over) error ||= thrown;
    leave();
    answer(true, thrown);
  };
  const close = (value) => {
    leave();
    answer(false, { value, done: true });
  };
  const serve = () => {
    const request = $ownValue(requests, 0);
    if (request.kind === "throw") return fail(request.value);
    if (request.kind === "return") return awaitValue(request.value, close, fail);
    if (over) return close(undefined);
    let chunk;
    try {
      if (stopWatching === null) start();
      chunk = stream.destroyed ? null : stream.read();
    } catch (thrown) {
      return fail(thrown);
    }
    if (chunk !== null) awaitValue(chunk, (value) => answer(false, { value, done: false }), fail);
    else if (error) fail(error);
    else if (error === null) close(undefined);
    else sleeping = true;
  };
  const ask = (kind, value) => {
    const promise = newPromise();
    $append(requests, { kind, value, promise });
    if (requests.length === 1) serve();
    return promise;
  };
  return {
    __proto__: AsyncIteratorPrototype,
    stream,
    next: () => ask("next", undefined),
    return: (value) => ask("return", value),
    throw: (value) => ask("throw", value),
  };
}
