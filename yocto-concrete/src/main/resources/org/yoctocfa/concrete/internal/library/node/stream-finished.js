// `stream.finished`, and what can be told of a stream that may be older than these classes.

function isNodeStream(value) {
  if (!$isObject(value)) return false;
  if (value._readableState || value._writableState) return true;
  return typeof value.on === "function" && (typeof value.write === "function" || typeof value.pipe === "function");
}

function hasReadableSide(stream) {
  if (!$isObject(stream) || typeof stream.pipe !== "function" || typeof stream.on !== "function") return false;
  return !stream._writableState || (!!stream._readableState && stream._readableState.readable !== false);
}

function hasWritableSide(stream) {
  if (!$isObject(stream) || typeof stream.write !== "function" || typeof stream.on !== "function") return false;
  return !stream._readableState || stream._writableState?.writable !== false;
}

function isClientRequest(stream) {
  return !!stream.setHeader && typeof stream.abort === "function";
}

function isDestroyedStream(stream) {
  return !!(stream.destroyed || (stream._writableState || stream._readableState)?.destroyed);
}

function isStillReadable(stream) {
  return !isDestroyedStream(stream) && hasReadableSide(stream) && stream.readable === true && !hasEnded(stream, true);
}

function isStillWritable(stream) {
  if (isDestroyedStream(stream) || !hasWritableSide(stream) || stream.writable !== true) return false;
  return stream.writableEnded !== true && !stream._writableState?.ended;
}

// Unless `strictly`, it is enough that only the event is still to come.
function hasEnded(stream, strictly) {
  const state = stream._readableState;
  return !!state && !state.errored && !!(state.endEmitted || (!strictly && state.ended && state.length === 0));
}

function hasFinished(stream, strictly) {
  if (stream.writableFinished === true) return true;
  const state = stream._writableState;
  return !!state && !state.errored && !!(state.finished || (!strictly && state.ended && state.length === 0));
}

streamFinished = {
  $function(stream, options, callback) {
    if (callback === undefined) return watchStream(stream, undefined, options);
    if (options != null) checkObject(options, "options");
    return watchStream(stream, options, callback);
  },
  name: "eos", // read-only
  [nodeSymbols.promisify]: promiseOfFinished, // enumerable
};

// Calls back once the sides asked for are done, or never will be. Gives a function that stops watching.
function watchStream(stream, options, callback) { // per object
  checkFunction(callback, "callback");
  const signal = options?.signal;
  checkSignal(signal, "options.signal");
  if (!isNodeStream(stream)) throw notAStream(stream);
  const reads = options?.readable ?? hasReadableSide(stream);
  const writes = options?.writable ?? hasWritableSide(stream);
  const reading = stream._readableState;
  const writing = stream._writableState;
  const state = writing || reading;
  const watchesAll = reads === hasReadableSide(stream) && writes === hasWritableSide(stream);
  let awaitsClose = watchesAll && !!state?.autoDestroy && !!state.emitClose && state.closed === false;
  let finished = hasFinished(stream, false);
  let ended = hasEnded(stream, false);
  let answered = false;
  const answer = (...error) => {
    if (answered) return;
    answered = true;
    signal?.removeEventListener("abort", onAbort);
    $apply(callback, stream, error);
  };
  const onFinish = () => {
    finished = true;
    if (stream.destroyed) awaitsClose = false;
    if (!(awaitsClose && (reads || !stream.readable)) && (!reads || ended)) answer();
  };
  const onEnd = () => {
    ended = true;
    if (stream.destroyed) awaitsClose = false;
    if (!(awaitsClose && (writes || !stream.writable)) && (!writes || finished)) answer();
  };
  const onOldEnd = () => {
    if (!stream.writable) onFinish();
  };
  const onError = (error) => answer(error);
  const onClose = () => {
    const error = writing?.errored || reading?.errored;
    const endless = reads && !ended && typeof stream.pause === "function" && hasReadableSide(stream) && !hasEnded(stream, false);
    if (error && error !== true) answer(error);
    else if (endless || (writes && !finished && !hasFinished(stream, false))) answer(prematureClose());
    else answer();
  };
  const onAbort = () => {
    unlisten();
    answer(abortError(signal.reason));
  };
  const unlisten = () => {
    stream.removeListener("aborted", onClose);
    stream.removeListener("complete", onFinish);
    stream.removeListener("abort", onClose);
    stream.removeListener("end", onOldEnd);
    stream.removeListener("close", onOldEnd);
    stream.removeListener("finish", onFinish);
    stream.removeListener("end", onEnd);
    stream.removeListener("error", onError);
    stream.removeListener("close", onClose);
  };
  if (isClientRequest(stream)) {
    stream.on("complete", onFinish);
    if (!awaitsClose) stream.on("abort", onClose);
  } else if (writes && !writing) {
    stream.on("end", onOldEnd);
    stream.on("close", onOldEnd);
  }
  if (!awaitsClose && typeof stream.aborted === "boolean") stream.on("aborted", onClose);
  stream.on("end", onEnd);
  stream.on("finish", onFinish);
  if (options?.error !== false) stream.on("error", onError);
  stream.on("close", onClose);
  const settledWriter = !reads && (!awaitsClose || isStillReadable(stream)) && (finished || stream.writable === false);
  const settledReader = !writes && (!awaitsClose || isStillWritable(stream)) && (ended || stream.readable === false);
  const failed = writing?.errorEmitted || reading?.errorEmitted;
  if (state?.closed || (failed ? !awaitsClose : (settledWriter && !writing?.pendingcb) || settledReader)) enqueueTick(onClose);
  if (signal?.aborted) enqueueTick(onAbort);
  else signal?.addEventListener("abort", onAbort, { once: true });
  return () => {
    answered = true;
    unlisten();
  };
}

function promiseOfFinished(stream, options) {
  const promise = newPromise();
  try {
    const stop = watchStream(stream, options, (error) => {
      if (options?.cleanup) stop();
      if (error) rejectPromise(promise, error);
      else resolvePromise(promise, undefined);
    });
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}
