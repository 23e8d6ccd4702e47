// How a stream is constructed, fails and is destroyed. A duplex stream has two states to keep in step.
// The callbacks that a stream's methods get are made once, with the stream: an analysis would
// otherwise make one for each call of the program that can lead there.

// What the constructors share, once the stream has its states. `state` is either.
function startStream(stream, state, options) {
  $call(EventEmitter.init, stream, options);
  state.$stream = stream;
  if (options) {
    if (typeof options.destroy === "function") stream._destroy = options.destroy;
    if (typeof options.construct === "function") stream._construct = options.construct;
    if (options.signal) destroyOnAbort(options.signal, stream);
  }
  if (typeof stream._construct !== "function") return;
  markConstructed(stream, false);
  enqueueTick(() => constructStream(stream, state));
}

function markConstructed(stream, constructed) { // per object
  if (stream._readableState) stream._readableState.constructed = constructed;
  if (stream._writableState) stream._writableState.constructed = constructed;
}

function constructStream(stream, state) { // per object
  let called = false;
  const afterConstruct = (error) => {
    if (called) return failStream(stream, error ?? calledTwice(), false);
    called = true;
    markConstructed(stream, true);
    if (state.destroyed) return callDestroy(stream, state, state.errored ?? error);
    if (error) return failStream(stream, error, true);
    if (stream._readableState?.needReadable) readMoreSoon(stream, stream._readableState);
    if (stream._writableState) continueWriting(stream, stream._writableState);
  };
  try {
    stream._construct((error) => enqueueTick(() => afterConstruct(error)));
  } catch (error) {
    enqueueTick(() => afterConstruct(error));
  }
}

function destroyOnAbort(signal, stream) {
  const onAbort = () => {
    stream.destroy(abortError(signal.reason));
  };
  if (signal.aborted) return onAbort();
  signal.addEventListener("abort", onAbort, { once: true });
  streamFinished(stream, () => signal.removeEventListener("abort", onAbort));
}

function destroyStream(stream, error, callback) { // per object
  const reading = stream._readableState;
  const writing = stream._writableState;
  if (reading?.destroyed || writing?.destroyed) {
    if (typeof callback === "function") callback();
    return;
  }
  if (error) noteStreamError(stream, error);
  if (reading) reading.destroyed = true;
  if (writing) writing.destroyed = true;
  const state = writing ?? reading;
  if (typeof callback === "function") state.destroyCallback = callback;
  if (state.constructed) callDestroy(stream, state, error);
}

function callDestroy(stream, state, error) { // per object
  try {
    stream._destroy(error || null, state.onDestroyed);
  } catch (thrown) {
    state.onDestroyed(thrown);
  }
}

function afterDestroy(stream, state, error) { // per object
  if (state.closed) return;
  if (error) noteStreamError(stream, error);
  if (stream._readableState) stream._readableState.closed = true;
  if (stream._writableState) stream._writableState.closed = true;
  const callback = state.destroyCallback;
  if (callback !== null) callback(error);
  enqueueTick(() => {
    if (error) emitStreamError(stream, error);
    if (stream._readableState) stream._readableState.closeEmitted = true;
    if (stream._writableState) stream._writableState.closeEmitted = true;
    if (state.emitClose) stream.emit("close");
  });
}

function noteStreamError(stream, error) { // per object
  if (stream._readableState) stream._readableState.errored ||= error;
  if (stream._writableState) stream._writableState.errored ||= error;
}

function emitStreamError(stream, error) { // per object
  const reading = stream._readableState;
  const writing = stream._writableState;
  if (reading?.errorEmitted || writing?.errorEmitted) return;
  if (reading) reading.errorEmitted = true;
  if (writing) writing.errorEmitted = true;
  stream.emit("error", error);
}

// Destroys a stream with an error, or only emits that if the stream does not destroy itself.
function failStream(stream, error, later) { // per object
  const reading = stream._readableState;
  const writing = stream._writableState;
  if (reading?.destroyed || writing?.destroyed) return;
  if (reading?.autoDestroy || writing?.autoDestroy) {
    stream.destroy(error);
  } else if (error) {
    noteStreamError(stream, error);
    if (later) enqueueTick(() => emitStreamError(stream, error));
    else emitStreamError(stream, error);
  }
}

function undestroyStream() {
  const reading = this._readableState;
  const writing = this._writableState;
  if (reading) {
    reviveState(reading);
    reading.reading = false;
    reading.ended = reading.endEmitted = reading.readable === false;
  }
  if (writing) {
    reviveState(writing);
    writing.finalCalled = writing.prefinished = false;
    writing.ended = writing.ending = writing.finished = writing.writable === false;
  }
}

function reviveState(state) {
  state.constructed = true;
  state.closed = state.closeEmitted = state.destroyed = state.errorEmitted = false;
  state.errored = state.destroyCallback = null;
}

// Destroys a stream of any age, by the means that it has.
function destroyAnyStream(stream, error) { // per object
  if (!stream || isDestroyedStream(stream)) return;
  if (!error && (isStillReadable(stream) || isStillWritable(stream))) error = abortError(undefined);
  if (isClientRequest(stream)) {
    stream.abort();
  } else if (typeof stream.destroy === "function") {
    stream.destroy(error);
  } else if (typeof stream.close === "function") {
    stream.close();
  } else {
    enqueueTick(() => {
      if (error) stream.emit("error", error);
      stream.emit("close");
    });
  }
}

function disposeOfStream(stream, complete) {
  let error = null;
  if (!stream.destroyed) {
    if (!complete) error = abortError(undefined);
    stream.destroy(error);
  }
  const promise = newPromise();
  streamFinished(stream, (found) => {
    if (found && found !== error) rejectPromise(promise, found);
    else resolvePromise(promise, null);
  });
  return promise;
}
