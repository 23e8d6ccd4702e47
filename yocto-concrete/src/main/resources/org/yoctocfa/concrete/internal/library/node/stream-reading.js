// How chunks enter a readable stream's buffer and leave it, and when its events are emitted.
// Nearly every step can lead to every other, so an analysis copies them per stream, not per call.

// `push`, or `unshift` if the chunk goes to the front.
function takeChunk(stream, chunk, encoding, front) { // per object
  const state = stream._readableState;
  if (chunk === null) {
    state.reading = false;
    endOfInput(stream, state);
    return false;
  }
  let decoded = true;
  if (!state.objectMode && chunk !== undefined) {
    const given = encoding || state.defaultEncoding;
    if (typeof chunk !== "string" || given !== state.encoding) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk, given) : chunkAsBuffer(chunk);
      if (bytes === undefined) return refuseChunk(stream, notAChunk(chunk));
      decoded = front && typeof chunk === "string" && state.encoding !== null;
      chunk = decoded ? bytes.toString(state.encoding) : bytes;
    }
  }
  if (state.objectMode || (chunk !== undefined && chunk.length > 0)) {
    if (front && state.endEmitted) {
      return refuseChunk(stream, codedError("ERR_STREAM_UNSHIFT_AFTER_END_EVENT", "stream.unshift() after end event"));
    }
    if (!front && state.ended) return refuseChunk(stream, codedError("ERR_STREAM_PUSH_AFTER_EOF", "stream.push() after EOF"));
    if (state.destroyed || state.errored) return false;
    if (!front) state.reading = false;
    if (!front && state.decoder !== null && (state.objectMode ? !encoding : !decoded)) chunk = state.decoder.write(chunk);
    if (state.objectMode || chunk.length > 0) deliverChunk(stream, state, chunk, front);
    readMoreSoon(stream, state);
  } else if (!front) {
    state.reading = false;
    readMoreSoon(stream, state);
  }
  return !state.ended && (state.length < state.highWaterMark || state.length === 0);
}

function refuseChunk(stream, error) { // per object
  failStream(stream, error, false);
  return false;
}

function deliverChunk(stream, state, chunk, front) { // per object
  if (state.flowing && state.length === 0 && !state.sync && countListeners(stream, "data") > 0) {
    emitData(stream, state, chunk);
    return;
  }
  state.length += state.objectMode ? 1 : chunk.length;
  if (front) $splice(state.buffer, 0, 0, [chunk]);
  else $append(state.buffer, chunk);
  if (state.needReadable) announceReadable(stream);
}

function emitData(stream, state, chunk) { // per object
  $splice(state.awaitDrainWriters, 0, state.awaitDrainWriters.length, []);
  state.dataEmitted = true;
  stream.emit("data", chunk);
}

function endOfInput(stream, state) { // per object
  if (state.ended) return;
  const rest = state.decoder === null ? "" : state.decoder.end();
  if (rest !== "") {
    $append(state.buffer, rest);
    state.length += state.objectMode ? 1 : rest.length;
  }
  state.ended = true;
  if (state.sync) return announceReadable(stream);
  state.needReadable = false;
  state.emittedReadable = true;
  emitReadable(stream, state);
}

function announceReadable(stream) { // per object
  const state = stream._readableState;
  state.needReadable = false;
  if (state.emittedReadable) return;
  state.emittedReadable = true;
  enqueueTick(() => emitReadable(stream, state));
}

function emitReadable(stream, state) { // per object
  if (!state.destroyed && !state.errored && (state.length > 0 || state.ended)) {
    stream.emit("readable");
    state.emittedReadable = false;
  }
  if (!state.flowing && !state.ended && state.length <= state.highWaterMark) state.needReadable = true;
  letFlow(stream, state);
}

function letFlow(stream, state) { // per object
  while (state.flowing && stream.read() !== null);
}

// Fills the buffer up to its mark, for as long as `_read` answers at once.
function readMoreSoon(stream, state) { // per object
  if (state.readingMore || state.reading || !state.constructed) return;
  state.readingMore = true;
  enqueueTick(() => {
    while (!state.ended && !state.reading && (state.length < state.highWaterMark || (state.flowing && state.length === 0))) {
      const before = state.length;
      stream.read(0);
      if (state.length === before) break;
    }
    state.readingMore = false;
  });
}

function resumeSoon(stream) { // per object
  const state = stream._readableState;
  if (state.resumeScheduled) return;
  state.resumeScheduled = true;
  enqueueTick(() => {
    if (!state.reading) stream.read(0);
    state.resumeScheduled = false;
    stream.emit("resume");
    letFlow(stream, state);
    if (state.flowing && !state.reading) stream.read(0);
  });
}

// Once no one listens for "readable", the listeners for "data" have their turn.
function reviewListeners(stream) { // per object
  const state = stream._readableState;
  state.readableListening = stream.listenerCount("readable") > 0;
  if (state.resumeScheduled && state.paused === false) state.flowing = true;
  else if (countListeners(stream, "data") > 0) stream.resume();
  else if (!state.readableListening) state.flowing = null;
}

function readFromStream(stream, size) { // per object
  const state = stream._readableState;
  const wanted = size === undefined ? NaN : typeof size === "number" ? size - (size % 1) : parseInt(size, 10);
  if (wanted > state.highWaterMark) state.highWaterMark = markFor(wanted);
  if (wanted !== 0) state.emittedReadable = false;
  const full = state.length > 0 && state.length >= state.highWaterMark;
  if (wanted === 0 && state.needReadable && (full || state.ended)) {
    if (state.length === 0 && state.ended) emitEndSoon(stream, state);
    else announceReadable(stream);
    return null;
  }
  let count = readableCount(state, wanted);
  if (count === 0 && state.ended) {
    if (state.length === 0) emitEndSoon(stream, state);
    return null;
  }
  const hungry = state.needReadable || state.length === 0 || state.length - count < state.highWaterMark;
  if (hungry && !state.ended && !state.reading && !state.destroyed && !state.errored && state.constructed) {
    callRead(stream, state);
    if (!state.reading) count = readableCount(state, wanted);
  }
  const chunk = count > 0 && state.length > 0 ? takeFromBuffer(state, count) : null;
  if (chunk === null) {
    if (state.length <= state.highWaterMark) state.needReadable = true;
    count = 0;
  }
  state.length -= count;
  if (state.length === 0) {
    if (!state.ended) state.needReadable = true;
    else if (wanted !== count) emitEndSoon(stream, state);
  }
  if (chunk !== null && !state.errorEmitted && !state.closeEmitted) emitData(stream, state, chunk);
  return chunk;
}

function callRead(stream, state) { // per object
  state.reading = state.sync = true;
  if (state.length === 0) state.needReadable = true;
  try {
    stream._read(state.highWaterMark);
  } catch (error) {
    failStream(stream, error, false);
  }
  state.sync = false;
}

function markFor(size) {
  if (size > 1073741824) throw outOfRange("size", "<= 1GiB", size);
  let mark = 1;
  while (mark < size) mark *= 2;
  return mark;
}

// How much of the buffer a read takes. NaN asks for no size in particular.
function readableCount(state, wanted) {
  if (wanted <= 0 || (state.length === 0 && state.ended)) return 0;
  if (state.objectMode) return 1;
  if (wanted !== wanted) return state.flowing && state.length > 0 ? $ownValue(state.buffer, 0).length : state.length;
  return wanted <= state.length ? wanted : state.ended ? state.length : 0;
}

function takeFromBuffer(state, count) {
  const buffer = state.buffer;
  const first = $ownValue(buffer, 0);
  if (state.objectMode || first.length === count) {
    $splice(buffer, 0, 1, []);
    return first;
  }
  const parts = [];
  for (let missing = count; missing > 0; ) {
    const part = $ownValue(buffer, 0);
    $append(parts, part.length > missing ? part.slice(0, missing) : part);
    $splice(buffer, 0, 1, part.length > missing ? [part.slice(missing)] : []);
    missing -= part.length;
  }
  if (parts.length === 1) return $ownValue(parts, 0);
  return state.decoder === null ? Buffer.concat(parts) : parts.join("");
}

function emitEndSoon(stream, state) { // per object
  if (state.endEmitted) return;
  state.ended = true;
  enqueueTick(() => {
    if (state.errored || state.closeEmitted || state.endEmitted || state.length > 0) return;
    state.endEmitted = true;
    stream.emit("end");
    const writing = stream._writableState;
    if (stream.writable && stream.allowHalfOpen === false) {
      enqueueTick(() => {
        if (stream.writable && !stream.writableEnded && !stream.destroyed) stream.end();
      });
    } else if (state.autoDestroy && (!writing || (writing.autoDestroy && (writing.finished || writing.writable === false)))) {
      stream.destroy();
    }
  });
}
