// How chunks reach a writable stream's `_write`, when their callbacks run, and how it finishes.

// Gives whether there is room for more, or the error that the write has met.
function writeToStream(stream, chunk, encoding, callback) { // per object
  const state = stream._writableState;
  if (chunk === null) throw codedTypeError("ERR_STREAM_NULL_VALUES", "May not write null values to stream");
  if (!state.objectMode) {
    if (encoding && encoding !== "buffer" && !Buffer.isEncoding(encoding)) throw unknownStreamEncoding(encoding);
    encoding ||= state.defaultEncoding;
    if (typeof chunk !== "string" || state.decodeStrings) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunkAsBuffer(chunk);
      if (bytes === undefined) throw notAChunk(chunk);
      chunk = bytes;
      encoding = "buffer";
    }
  }
  if (state.ending || state.destroyed) {
    const error = state.ending ? codedError("ERR_STREAM_WRITE_AFTER_END", "write after end") : alreadyDestroyed("write");
    if (callback !== null) enqueueTick(() => callback(error));
    failStream(stream, error, true);
    return error;
  }
  state.pendingcb++;
  const size = state.objectMode ? 1 : chunk.length;
  state.length += size;
  if (state.writing || state.corked > 0 || state.errored || !state.constructed) {
    $append(state.buffered, { chunk, encoding, callback });
  } else {
    startWrite(state, size);
    $append(state.writeCallbacks, callback);
    stream._write(chunk, encoding, state.onwrite);
    state.sync = false;
  }
  const hasRoom = state.length < state.highWaterMark || state.length === 0;
  if (!hasRoom) state.needDrain = true;
  return hasRoom && !state.errored && !state.destroyed;
}

function startWrite(state, size) {
  state.writelen = size;
  state.writing = state.sync = true;
}

function continueWriting(stream, state) { // per object
  if (!state.writing) writeBuffered(stream);
  if (state.ending) finishIfDone(stream, state, false);
}

function writeBuffered(stream) { // per object
  const state = stream._writableState;
  const buffered = state.buffered;
  if (buffered.length === 0 || state.corked > 0 || state.bufferProcessing || state.destroyed || !state.constructed) return;
  state.bufferProcessing = true;
  if (buffered.length > 1 && stream._writev) {
    const requests = [];
    requests.allBuffers = true;
    for (let i = 0; i < buffered.length; i++) {
      const request = $ownValue(buffered, i);
      $append(requests, request);
      $append(state.writeCallbacks, request.callback);
      if (request.encoding !== "buffer") requests.allBuffers = false;
    }
    $splice(buffered, 0, buffered.length, []);
    startWrite(state, state.length);
    stream._writev(requests, state.onwrite);
    state.sync = false;
  }
  while (buffered.length > 0 && !state.writing && !state.destroyed) {
    const { chunk, encoding, callback } = $ownValue(buffered, 0);
    $splice(buffered, 0, 1, []);
    startWrite(state, state.objectMode ? 1 : chunk.length);
    $append(state.writeCallbacks, callback);
    stream._write(chunk, encoding, state.onwrite);
    state.sync = false;
  }
  state.bufferProcessing = false;
}

// The callback of `_write`. If that has not returned yet, the writer is told in the next tick.
function afterWriteMethod(stream, state, error) { // per object
  if (!state.writing) return failStream(stream, calledTwice(), false);
  const sync = state.sync;
  const callbacks = [];
  for (let i = 0; i < state.writeCallbacks.length; i++) $append(callbacks, $ownValue(state.writeCallbacks, i));
  $splice(state.writeCallbacks, 0, callbacks.length, []);
  state.writing = false;
  state.length -= state.writelen;
  state.writelen = 0;
  if (error) {
    noteStreamError(stream, error);
    if (sync) enqueueTick(() => afterFailedWrite(stream, state, callbacks, error));
    else afterFailedWrite(stream, state, callbacks, error);
    return;
  }
  writeBuffered(stream);
  if (!sync) return afterWrites(stream, state, callbacks, 1);
  const callback = callbacks.length === 1 ? $ownValue(callbacks, 0) : undefined;
  if (state.lastCallback === callback && state.repeats > 0) {
    // Writes in a row that have one callback share a tick.
    state.repeats++;
  } else if (callback === null && !state.destroyed && !(state.needDrain && state.length === 0)) {
    state.pendingcb--;
    if (state.ending) finishIfDone(stream, state, true);
  } else if (state.repeats > 0 || callback === undefined) {
    state.lastCallback = false;
    enqueueTick(() => afterWrites(stream, state, callbacks, 1));
  } else {
    state.lastCallback = callback;
    state.repeats = 1;
    enqueueTick(() => {
      const times = state.repeats;
      state.repeats = 0;
      afterWrites(stream, state, callbacks, times);
    });
  }
}

function afterWrites(stream, state, callbacks, times) { // per object
  if (state.needDrain && state.length === 0 && !state.ending && !state.destroyed) {
    state.needDrain = false;
    stream.emit("drain");
  }
  for (; times > 0; times--) callWriters(state, callbacks, null);
  if (state.destroyed) failBuffered(state);
  if (state.ending) finishIfDone(stream, state, true);
}

function afterFailedWrite(stream, state, callbacks, error) { // per object
  callWriters(state, callbacks, error);
  failBuffered(state);
  failStream(stream, error, false);
}

function callWriters(state, callbacks, error) {
  for (let i = 0; i < callbacks.length; i++) {
    const callback = $ownValue(callbacks, i);
    state.pendingcb--;
    if (callback !== null) callback(error);
  }
}

function abandonWrites(stream) { // per object
  const state = stream._writableState;
  if (!state.destroyed && (state.buffered.length > 0 || state.onFinished.length > 0)) enqueueTick(() => failBuffered(state));
}

// Tells those who wait that their chunks will never be written.
function failBuffered(state) {
  if (state.writing) return;
  while (state.buffered.length > 0) {
    const { chunk, callback } = $ownValue(state.buffered, 0);
    $splice(state.buffered, 0, 1, []);
    state.length -= state.objectMode ? 1 : chunk.length;
    if (callback !== null) callback(state.errored ?? alreadyDestroyed("write"));
  }
  if (state.onFinished.length > 0) callEnders(state, state.errored ?? alreadyDestroyed("end"));
}

function callEnders(state, error) {
  while (state.onFinished.length > 0) {
    const callback = $ownValue(state.onFinished, 0);
    $splice(state.onFinished, 0, 1, []);
    callback(error);
  }
}

function endStream(stream, chunk, encoding, callback) { // per object
  const state = stream._writableState;
  let error;
  if (chunk != null) {
    const outcome = writeToStream(stream, chunk, encoding, null);
    if (typeof outcome !== "boolean") error = outcome;
  }
  if (state.corked > 0) {
    state.corked = 1;
    stream.uncork();
  }
  if (error === undefined) {
    if (!state.ending && !state.errored) {
      state.ending = true;
      finishIfDone(stream, state, true);
      state.ended = true;
    } else if (state.finished) {
      error = codedError("ERR_STREAM_ALREADY_FINISHED", "Cannot call end after a stream was finished");
    } else if (state.destroyed) {
      error = alreadyDestroyed("end");
    }
  }
  if (typeof callback !== "function") return;
  if (error !== undefined || state.errored || state.finished) enqueueTick(() => callback(error ?? state.errored));
  else $append(state.onFinished, callback);
}

function canFinish(state) {
  const idle = state.length === 0 && state.buffered.length === 0 && !state.writing;
  const sound = !state.destroyed && !state.errored && !state.errorEmitted && !state.closeEmitted;
  return state.ending && state.constructed && !state.finished && idle && sound;
}

function finishIfDone(stream, state, later) { // per object
  if (!canFinish(state)) return;
  if (!state.finalCalled && !state.prefinished) callFinal(stream, state);
  if (state.pendingcb > 0) return;
  state.pendingcb++;
  const finish = () => {
    if (canFinish(state)) emitFinish(stream, state);
    else state.pendingcb--;
  };
  if (later) enqueueTick(finish);
  else finish();
}

function callFinal(stream, state) { // per object
  state.finalCalled = true;
  if (typeof stream._final !== "function") {
    state.prefinished = true;
    stream.emit("prefinish");
    return;
  }
  state.sync = true;
  state.finalAnswered = false;
  state.pendingcb++;
  try {
    stream._final(state.onFinal);
  } catch (error) {
    state.onFinal(error);
  }
  state.sync = false;
}

function afterFinal(stream, state, error) { // per object
  if (state.finalAnswered) return failStream(stream, error ?? calledTwice(), false);
  state.finalAnswered = true;
  state.pendingcb--;
  if (error) {
    callEnders(state, error);
    failStream(stream, error, state.sync);
  } else if (canFinish(state)) {
    state.prefinished = true;
    stream.emit("prefinish");
    state.pendingcb++;
    enqueueTick(() => emitFinish(stream, state));
  }
}

function emitFinish(stream, state) { // per object
  state.pendingcb--;
  state.finished = true;
  callEnders(state, null);
  stream.emit("finish");
  const reading = stream._readableState;
  if (state.autoDestroy && (!reading || (reading.autoDestroy && (reading.endEmitted || reading.readable === false)))) {
    stream.destroy();
  }
}
